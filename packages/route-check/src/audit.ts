import { lineage, type EarlierRoute } from '@routewright/route-schema'
import { RouteLocator, traceRoute, watchRoutes } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import type { Finding } from './report/finding'
import type { RuleLevel, Severity } from './levels'
import { readRouteConfig, type RuleLevels, type Settings } from './options'
import { isGeneratedHead } from './route/generated-head'
import { PatternReader } from './route/pattern'
import { Route, type Declaration } from './route/route'
import { RULE_NAMES, RULES, type RuleName } from './rules'
import type { Problem } from './rules/rule'

export interface Report {
  findings: Finding[]
  /** The findings in the scope of each registration. */
  byRegistration: Map<Settings, Finding[]>
  /** The routes whose params schema could not be read, by reason. */
  skipped: Map<string, string[]>
  routes: Array<{ route: Route, isIgnored: boolean }>
}

const declared = watchRoutes((options, _scope, hook) => isGeneratedHead(options) ? undefined : traceRoute(options, hook))

/** The routes and the registrations of one app. However often the plugin is registered, there is one report. */
export class Audit {
  readonly #overrides: RuleLevels
  readonly #registrations = new Map<FastifyInstance, Settings[]>()
  readonly #scopes = new Set<FastifyInstance>()
  readonly #declarations = new Map<RouteOptions, Declaration>()

  /** @param overrides Levels that beat those of every registration. */
  constructor (overrides: RuleLevels = {}) {
    this.#overrides = overrides
  }

  /** Adds a registration. Returns the routes that it cannot see, because the app is older than this module. */
  watch (scope: FastifyInstance, settings: Settings): EarlierRoute[] {
    this.#registrations.set(scope, [...this.#registrations.get(scope) ?? [], settings])
    if (this.#scopes.has(scope)) return []
    const scopes = this.#scopes.add(scope)
    const declarations = this.#declarations

    scope.addHook('onRegister', (child) => { scopes.add(child) })
    return declared.cover(scope, function collectRoute (options, { note: trace }) {
      if (trace === undefined || declarations.has(options)) return
      const { url, routePath } = options
      declarations.set(options, { options, scope: this, url, routePath, trace })
    })
  }

  /** Runs the rules, and lets go of all that was collected. */
  finish (): Report {
    try {
      return this.#check()
    } finally {
      this.#declarations.clear()
      this.#registrations.clear()
      this.#scopes.clear()
    }
  }

  #check (): Report {
    const byRegistration = new Map([...this.#registrations.values()].flat().map((settings) => [settings, [] as Finding[]]))
    const report: Report = { findings: [], byRegistration, skipped: new Map(), routes: [] }
    const patterns = new PatternReader()
    const locator = new RouteLocator()
    const routes = [...this.#declarations.values()].map((declaration) => new Route(declaration, patterns, locator)).filter(({ isRoutable }) => isRoutable)
    const chains = new Map([...this.#scopes].map((scope) => [scope, this.#chain(scope)]))
    for (const route of routes) {
      const chain = chains.get(route.scope) ?? this.#chain(route.scope)
      const own = ownLevels(route, chain)
      report.routes.push({ route, isIgnored: own === false })
      if (own !== false) this.#checkRoute(route, routes, own, chain, report)
      route.releaseSlots()
    }
    this.#checkApp(routes, report)
    return report
  }

  #checkRoute (route: Route, routes: readonly Route[], own: RuleLevels, chain: readonly Settings[], report: Report): void {
    for (const name of RULE_NAMES) {
      const rule = RULES[name]
      const level = own[name] ?? this.#level(name, chain)
      if (level === 'off' || !('checkRoute' in rule)) continue
      const problems = rule.checkRoute(route, routes)
      // Of a package's own route, only what breaks it outright is worth hearing.
      if (problems.length === 0 || (rule.level !== 'error' && route.isOwnedByPackage)) continue
      // A schema that applies in several ways gives the same problem for each.
      const distinct = new Map(problems.map((problem) => [problem.message, problem]))
      for (const problem of distinct.values()) record(report, chain, toFinding(name, level, problem, route))
    }

    if (route.unreadable === undefined) return
    const skipped = report.skipped.get(route.unreadable) ?? []
    skipped.push(`${route.method} ${route.url}`)
    report.skipped.set(route.unreadable, skipped)
  }

  #checkApp (routes: readonly Route[], report: Report): void {
    const scopes = [...this.#scopes]
    for (const name of RULE_NAMES) {
      const rule = RULES[name]
      if (!('checkApp' in rule) || scopes.every((scope) => this.#level(name, this.#chain(scope)) === 'off')) continue
      for (const problem of rule.checkApp(scopes, routes)) {
        const chain = this.#chain(problem.scope)
        const level = this.#level(name, chain)
        if (level !== 'off') record(report, chain, toFinding(name, level, problem))
      }
    }
  }

  /** The registrations that apply in a scope, the nearest last. */
  #chain (scope: FastifyInstance): Settings[] {
    return lineage(scope).flatMap((ancestor) => this.#registrations.get(ancestor) ?? [])
  }

  #level (name: RuleName, chain: readonly Settings[]): RuleLevel {
    return this.#overrides[name] ?? chain.findLast(({ rules }) => name in rules)?.rules[name] ?? RULES[name].level
  }
}

/** The levels that a route sets for itself, or `false` if it is not to be checked. */
function ownLevels ({ method, url, schema, config }: Route, chain: readonly Settings[]): RuleLevels | false {
  const own = readRouteConfig(config.routeCheck, `${method} ${url}`)
  return own === false || chain.some(({ ignore }) => ignore.some((matches) => matches({ method, url, schema, config }))) ? false : own
}

function toFinding (rule: RuleName, level: Severity, { message, onlyWarn }: Problem, route?: Route): Finding {
  return {
    rule,
    severity: onlyWarn === true ? 'warn' : level,
    method: route?.method ?? null,
    url: route?.url ?? null,
    message,
    location: route?.location ?? null
  }
}

function record (report: Report, chain: readonly Settings[], finding: Finding): void {
  report.findings.push(finding)
  for (const settings of chain) report.byRegistration.get(settings)?.push(finding)
}
