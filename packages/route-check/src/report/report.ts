import type { BaselineEntry } from '@routewright/route-schema/internal'
import type { Settings } from '../options'
import type { Route } from '../route/route'
import type { RuleName } from '../rules'
import type { Problem, Severity } from '../rules/rule'
import type { Finding, FindingRecord } from './finding'

/** What the rules found in one app. */
export class Report {
  readonly records: FindingRecord[] = []
  /** The findings in the scope of each registration. */
  readonly byRegistration: Map<Settings, Set<Finding>>
  /** The routes whose params schema could not be read. */
  readonly skipped: Array<{ route: string, reason: string }> = []
  readonly routes: Array<{ route: Route, isIgnored: boolean }> = []
  readonly #appFindings = new Map<string, Finding>()
  /** A number for each item of a cause, since the command passes causes between processes as text. */
  readonly #causeItems = new Map<unknown, number>()

  constructor (registrations: readonly Settings[]) {
    this.byRegistration = new Map(registrations.map((settings) => [settings, new Set()]))
  }

  /** `registrations` are those that apply where the problem was found. */
  add (rule: RuleName, level: Severity, problem: Problem, registrations: readonly Settings[], route?: Route): void {
    const severity = problem.onlyWarn === true ? 'warn' : level
    const finding = problem.isOfApp === true ? this.#appFinding(rule, severity, problem) : this.#newFinding(rule, severity, problem, route)
    for (const settings of registrations) this.byRegistration.get(settings)?.add(finding)
  }

  #appFinding (rule: RuleName, severity: Severity, problem: Problem): Finding {
    const key = `${rule} ${problem.place}`
    const finding = this.#appFindings.get(key) ?? this.#newFinding(rule, severity, problem)
    this.#appFindings.set(key, finding)
    if (severity === 'error') finding.severity = severity
    return finding
  }

  #newFinding (rule: RuleName, severity: Severity, problem: Problem, route?: Route): Finding {
    const { message, cause, baselineRoute } = problem
    const finding = { rule, severity, method: route?.method ?? null, url: route?.url ?? null, message, location: route?.location ?? null }
    this.records.push({
      finding,
      // Only the command reads this, and a place takes a walk of the schema to work out.
      get entry () { return baselineEntry(baselineRoute ?? route, rule, problem.place) },
      cause: cause && [rule, severity, ...cause.map((item) => this.#numberOf(item))].join()
    })
    return finding
  }

  #numberOf (item: unknown): number | undefined {
    if (!this.#causeItems.has(item)) this.#causeItems.set(item, this.#causeItems.size)
    return this.#causeItems.get(item)
  }
}

/** The URL comes first, so that a sorted baseline keeps the entries of a resource together. */
function baselineEntry (route: Route | undefined, rule: RuleName, place: string): BaselineEntry {
  // Routes for two versions or hosts can have the same method and URL.
  const constraints = Object.entries(route?.options.constraints ?? {}).map(([name, value]) => `${name}=${String(value)}`).sort().join(' ')
  return { url: route?.url ?? null, method: route?.method ?? null, ...constraints === '' ? {} : { constraints }, rule, place }
}
