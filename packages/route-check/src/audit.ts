import { lineage, type EarlierRoute } from '@routewright/route-schema'
import { recordNewApps, RouteLocator, routePart, routesOf, traceRoute, type RouteListener, type RouteRecord, type RouteTrace } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { readRouteConfig, type RuleLevels, type Settings } from './options'
import { Report } from './report/report'
import { Route, type Declaration } from './route/route'
import { RULE_NAMES, RULES } from './rules'
import { problemsOf, type RuleLevel } from './rules/rule'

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
    const locator = new RouteLocator()
    const routes = [...this.#declarations.values()].map((declaration) => new Route(declaration, locator)).filter(({ isRoutable }) => isRoutable)
    for (const route of routes) this.#checkRoute(route, routes, report)
    this.#checkApp(routes, report)
    return report
  }

  #checkRoute (route: Route, routes: readonly Route[], report: Report): void {
    const { method, url, schema, config } = route
    const chain = this.#chain(route.scope)
    const own = readRouteConfig(config.routeCheck, route.name)
    const isIgnored = own === false || chain.some(({ ignore }) => ignore.some((matches) => matches({ method, url, schema, config })))
    report.routes.push({ route, isIgnored })
    if (isIgnored) return

    const levels = { ...this.#levels(chain), ...own }
    for (const name of RULE_NAMES) {
      const level = levels[name] ?? RULES[name].level
      if (level === 'off') continue
      const problems = problemsOf(RULES[name], route, routes)
      // The app cannot change a package's own route, so only a fault that breaks it outright is reported.
      if (problems.length === 0 || (RULES[name].level !== 'error' && route.isOwnedByPackage)) continue
      // Several variants of a schema can give the same problem.
      const distinct = new Map(problems.map((problem) => [problem.message, problem]))
      for (const problem of distinct.values()) report.add(name, level, problem, chain, route)
    }
    if (route.unreadable !== undefined) report.skipped.push({ route: route.name, reason: route.unreadable })
    route.releaseSchemas()
  }

  #checkApp (routes: readonly Route[], report: Report): void {
    const { scopes } = this
    for (const name of RULE_NAMES) {
      const { app: check, level: byDefault } = RULES[name]
      const levelIn = (scope: FastifyInstance): RuleLevel => this.#levels(this.#chain(scope))[name] ?? byDefault
      if (check === undefined || scopes.every((scope) => levelIn(scope) === 'off')) continue
      for (const problem of check(scopes, routes)) {
        const level = levelIn(problem.scope)
        if (level !== 'off') report.add(name, level, problem, this.#chain(problem.scope))
      }
    }
  }

  /** The registrations that apply in a scope, the nearest last. */
  #chain (scope: FastifyInstance): Settings[] {
    return lineage(scope).flatMap((ancestor) => this.#registrations.get(ancestor) ?? [])
  }

  #levels (chain: readonly Settings[]): RuleLevels {
    return Object.assign({}, ...chain.map(({ rules }) => rules), this.#overrides) as RuleLevels
  }
}
