import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import spawn from 'cross-spawn'
import { DOCUMENT_FILE, FOLDER_VARIABLE } from '../observe/settings'
import { readRecords } from '../records/reader'
import { forwardSignals } from './signals'
import { UserError } from './user-error'

export type TestRun = ReturnType<typeof readRecords> & { status: number }

/** Runs the test command with the preload in each of its Node processes, and collects what they record. */
export async function runTests ([name = '', ...args]: string[], document: object | undefined): Promise<TestRun> {
  let child: ReturnType<typeof spawn> | undefined
  const folder = createFolder()
  // A signal no longer ends this process, so the folder is always removed.
  const stopForwarding = forwardSignals(() => child)
  try {
    if (document !== undefined) writeFileSync(join(folder, DOCUMENT_FILE), JSON.stringify(document))
    child = spawn(name, args, { stdio: 'inherit', env: environmentFor(folder) })
    const [code, signal] = await once(child, 'exit').catch((error: NodeJS.ErrnoException) => {
      throw new UserError(`cannot run "${name}": ${error.code === 'ENOENT' ? `no such command.${/\s/.test(name) ? ' Write the command without quotes.' : ''}` : error.message}`)
    }) as [number | null, NodeJS.Signals]
    // A shell reports a signal in the same way.
    return { status: code ?? 128 + constants.signals[signal], ...readRecords(folder) }
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    stopForwarding()
  }
}

function createFolder (): string {
  try {
    return mkdtempSync(join(tmpdir(), 'route-coverage-'))
  } catch (error) {
    throw new UserError(`cannot create a temporary folder: ${(error as Error).message}`)
  }
}

function environmentFor (folder: string): NodeJS.ProcessEnv {
  const { NODE_OPTIONS = '', PATH } = process.env
  const option = `--require "${join(__dirname, '../observe/preload.js').replace(/["\\]/g, '\\$&')}"`
  // Ours goes last, since under Yarn's Plug'n'Play an earlier preload is what makes our files readable.
  const environment = { ...process.env, NODE_OPTIONS: `${NODE_OPTIONS} ${option}`.trim(), [FOLDER_VARIABLE]: folder }
  return process.platform === 'win32' || PATH === undefined ? environment : { ...environment, PATH: writeNodeWrapper(folder, option) + delimiter + PATH }
}

/**
 * A script such as `NODE_OPTIONS=--experimental-vm-modules jest` overwrites the variable, and our preload with it. So a
 * `node` that comes first in PATH puts the preload back, and then runs the next `node` in PATH. Returns its folder.
 */
function writeNodeWrapper (folder: string, option: string): string {
  const bin = join(folder, 'bin')
  mkdirSync(bin)
  writeFileSync(join(bin, 'node'), [
    // Debian's sh drops variables with names such as `app.mode`. With -p, bash runs no start-up file.
    existsSync('/bin/bash') ? '#!/bin/bash -p' : '#!/bin/sh',
    `option=${quote(option)}`,
    'case "$NODE_OPTIONS" in *"$option"*) ;; *) export NODE_OPTIONS="$NODE_OPTIONS $option" ;; esac',
    `node=$(PATH=\${PATH##*${quote(bin + delimiter)}}; command -v node)`,
    `exec "\${node:-${process.execPath.replace(/["$`\\}]/g, '\\$&')}}" "$@"`,
    ''
  ].join('\n'), { mode: 0o755 })
  return bin
}

function quote (text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}
