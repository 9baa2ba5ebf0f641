// Reads and writes the files that a user names on the command line. `name` is how a message calls the file.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** A file cannot be used. The message is for the user, and says what to do. */
export class FileError extends Error {
  override name = 'FileError'
}

/** `undefined` if there is no such file. */
export function readTextFile (file: string, name = file): string | undefined {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw new FileError(`cannot read ${name}: ${(error as Error).message}`)
  }
}

export function writeTextFile (file: string, text: string, name = file): void {
  try {
    createFolder(dirname(file))
    writeFileSync(file, text)
  } catch (error) {
    throw new FileError(`cannot write ${name}: ${(error as Error).message}`)
  }
}

/** Node's `recursive` option never returns on a file system that takes no new folders, such as /proc. */
function createFolder (folder: string): void {
  if (existsSync(folder)) return
  if (dirname(folder) !== folder) createFolder(dirname(folder))
  try {
    mkdirSync(folder)
  } catch (error) {
    // Another command may have just made it, or the path may end in "..".
    if (!existsSync(folder)) throw error
  }
}
