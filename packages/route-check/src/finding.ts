import { isAbsolute, relative } from 'node:path'
import type { RuleName } from './rules'

export type Severity = 'error' | 'warn'

export interface Finding {
  rule: RuleName
  severity: Severity
  /** `GET`, or `GET,POST` for a route with several methods. `null` when the finding is not about a route. */
  method: string | null
  /** The URL as declared, with its prefix. `null` when the finding is not about a route. */
  url: string | null
  /** What will go wrong, and how to fix it. */
  message: string
  /** `/absolute/file.js:12`, where the route was declared. `null` when that is not known. */
  location: string | null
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

/** `GET /books/:id`, or `shared schema`. */
export function subjectOf ({ method, url }: Finding): string {
  return url === null ? 'shared schema' : `${method} ${url}`
}

export function countErrors (findings: readonly Finding[]): number {
  return findings.filter(({ severity }) => severity === 'error').length
}

/** `2 errors and 1 warning` */
export function summarize (findings: readonly Finding[]): string {
  const errors = countErrors(findings)
  const warnings = findings.length - errors
  return [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')].filter(Boolean).join(' and ')
}

export function counted (count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** Spells out control characters, so that a URL or a name cannot start a line or steer a terminal. */
export function printable (text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

/** Two lines: the route, its location and the rule; then the message. */
export function describe (finding: Finding): string[] {
  const where = finding.location === null ? '' : ` (${shortenPath(finding.location)})`
  return [`${subjectOf(finding)}${where} [${finding.rule}]`, finding.message].map(printable)
}
