import { counted, nameSome, printable, shortenPath, type BaselineEntry } from '@routewright/route-schema/internal'
import { groupBy } from '../group-by'
import type { RuleName } from '../rules'
import type { Severity } from '../rules/rule'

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

/** A finding, with what is kept from the public type. It is plain data, so that it can be sent to another process. */
export interface FindingRecord {
  finding: Finding
  entry: BaselineEntry
  /** The same for the findings that one fault in a shared schema gives on each route. */
  cause: string | undefined
}

/** What a report tells in one item: a finding, and every route that has the same fault if there are many. */
export interface Fault {
  finding: Finding
  routes?: string[]
}

/** A fault that this many routes share is still told for each, with its file and line. Of more, this many are named. */
const FEW_ROUTES = 3

export function faultsOf (records: readonly FindingRecord[]): Fault[] {
  const byCause = groupBy(records, ({ cause }) => cause)
  const told = new Set<string>()
  return records.flatMap(({ finding, cause }): Fault[] => {
    if (cause === undefined) return [{ finding }]
    if (told.has(cause)) return []
    const routes = [...new Set(byCause.get(cause)?.map((record) => subjectOf(record.finding)))]
    if (routes.length <= FEW_ROUTES) return [{ finding }]
    told.add(cause)
    return [{ finding, routes }]
  })
}

/** The message, and for a shared fault a sentence on its routes. */
export function explain ({ finding: { message }, routes }: Fault): string[] {
  return routes === undefined ? [message] : [message, `${routes.length} routes have this fault: ${nameSome(routes, FEW_ROUTES)}.`]
}

/** `GET /books/:id`, `shared schema` or `app`. */
export function subjectOf ({ rule, method, url }: Finding | BaselineEntry): string {
  if (url !== null) return `${method} ${url}`
  return rule === 'unused-schema' ? 'shared schema' : 'app'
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

/** A line with the route, its location and the rule, and then the explanation. */
export function describe (fault: Fault): string[] {
  const { finding } = fault
  const where = finding.location === null ? '' : ` (${shortenPath(finding.location)})`
  return [`${subjectOf(finding)}${where} [${finding.rule}]`, ...explain(fault)].map(printable)
}
