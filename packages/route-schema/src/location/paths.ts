// A location is `/absolute/file.js:12`.

import { isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** V8 names an ES module by its URL, and any other by its path. */
export function joinLocation (file: string, line: number | string): string {
  return `${file.startsWith('file://') ? fileURLToPath(file) : file}:${line}`
}

export function splitLocation (location: string): { file: string, line: number } {
  const colon = location.lastIndexOf(':')
  return { file: location.slice(0, colon), line: Number(location.slice(colon + 1)) }
}

/** `file` relative to `root` if it lies below it, else as it is. */
export function shortenPath (file: string, root = process.cwd()): string {
  if (!isAbsolute(file)) return file
  const path = relative(root, file)
  return /^\.\.(?:[\\/]|$)/.test(path) ? file : path
}

/** The installed package that holds a location. An app may itself run from `node_modules`, so the working directory does not count. */
export function packageOf (location: string): string | undefined {
  return /^(?:.*[\\/])?node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(shortenPath(location))?.[1]?.replace('\\', '/')
}

export function isInDependency (location: string): boolean {
  return packageOf(location) !== undefined
}
