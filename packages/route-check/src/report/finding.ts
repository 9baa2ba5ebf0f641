import { shortenPath } from '@routewright/route-schema/internal'
import type { Severity } from '../levels'
import type { RuleName } from '../rules'
import { counted, printable } from './text'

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

/** Two lines: the route, its location and the rule; then the message. */
export function describe (finding: Finding): string[] {
  const where = finding.location === null ? '' : ` (${shortenPath(finding.location)})`
  return [`${subjectOf(finding)}${where} [${finding.rule}]`, finding.message].map(printable)
}
