import { lineage, type EarlierRoute } from '@routewright/route-schema'
import { recordNewApps, RouteLocator, routePart, routesOf, traceRoute, type RouteListener, type RouteRecord, type RouteTrace } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import type { RuleLevel } from './levels'
import { readRouteConfig, type RuleLevels, type Settings } from './options'
import { Report } from './report/report'
import { PatternReader } from './route/pattern'
import { Route, type Declaration } from './route/route'
import { RULE_NAMES, RULES, type RuleName } from './rules'

const traces = routePart<RouteTrace>('routeCheck.trace')

const keepTrace: RouteListener = (route, hook) => {
  if (!route.isGeneratedHead) traces.set(route, traceRoute(route.options, hook))
}

recordNewApps(keepTrace)

/** The routes and the registrations of one app. However often the plugin is registered, there is one report. */
export class Audit {
  readonly #overrides: RuleLevels
  readonly #registrations = new Map<FastifyInstance, Settings[]>()
  readonly #scopes = new Set<FastifyInstance>()
  readonly #declarations = new Map<RouteRecord, Declaration>()

  /** @param overrides Levels that override those of every registration. */
  constructor (overrides: RuleLevels = {}) {
    this.#overrides = overrides
  }

  /** Adds a registration. Returns the routes that it cannot see, because the app is older than this module. */
  watch (scope: FastifyInstance, settings: Settings): EarlierRoute[] {
    this.#registrations.set(scope, [...this.#registrations.get(scope) ?? [], settings])
    if (this.#scopes.has(scope)) return []
    const scopes = this.#scopes.add(scope)
    scope.addHook('onRegister', function routeCheckOnRegister (child) { scopes.add(child) })

    const routes = routesOf(scope)
    routes.onDeclared(keepTrace)
    return routes.cover(scope, (record) => {
      if (record.isGeneratedHead || this.#declarations.has(record)) return
      // A route has no trace if another plugin recorded it before this module was imported.
      const trace = traces.get(record) ?? { handler: record.options.handler }
      this.#declarations.set(record, { record, url: record.options.url, trace })
    })
  }

  /** The scopes that it watches, parents first. */
  get scopes (): FastifyInstance[] {
    return [...this.#scopes]
  }

  /** Runs the rules, and frees all that was collected. */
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
    const report = new Report([...this.#registrations.values()].flat())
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
      // The app cannot change a package's own route, so only a fault that breaks it outright is reported.
      if (problems.length === 0 || (rule.level !== 'error' && route.isOwnedByPackage)) continue
      // Several variants of a schema can give the same problem.
      const distinct = new Map(problems.map((problem) => [problem.message, problem]))
      for (const problem of distinct.values()) report.add(name, level, problem, chain, route)
    }
    if (route.unreadable !== undefined) report.skip(route, route.unreadable)
  }

  #checkApp (routes: readonly Route[], report: Report): void {
    const { scopes } = this
    for (const name of RULE_NAMES) {
      const rule = RULES[name]
      if (!('checkApp' in rule) || scopes.every((scope) => this.#level(name, this.#chain(scope)) === 'off')) continue
      for (const problem of rule.checkApp(scopes, routes)) {
        const chain = this.#chain(problem.scope)
        const level = this.#level(name, chain)
        if (level !== 'off') report.add(name, level, problem, chain)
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
