import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Constraints } from './constraints'
import type { Declaration, Strategy } from './declarations'
import { Dispatch } from './dispatch'
import type { Settings } from './options'
import { pathOf, readRouterOptions, splitPattern, type RouterOptions, type Segment } from './paths'
import { matchesAllOrNone, RouteIndex, type Route } from './route-index'
import { isWithin } from './scope'

/** The header of a route, for the requests that only its usual neighbours could match. */
interface Remembered {
  route: Route
  header: string
  /** Whether some of the route's requests have other neighbours, as `/u/me` does among those of `/u/:id`. */
  hasExceptions: boolean
}

/** Works out which methods a request's URL allows, for the scope that the plugin was registered in. */
export class AllowedMethods {
  readonly constraints: Constraints
  readonly #scope: FastifyInstance
  readonly #settings: Settings
  readonly #options: RouterOptions
  readonly #prefix: Segment[]
  readonly #index: RouteIndex
  readonly #dispatch: Dispatch
  /** Keyed by the route's `config`, the one object that a request's route always shows. */
  readonly #remembered = new Map<object, Remembered>()

  constructor (scope: FastifyInstance, settings: Settings, routes: Declaration[], strategies: Strategy[]) {
    this.#scope = scope
    this.#settings = settings
    this.#options = readRouterOptions(scope)
    this.#prefix = splitPattern(scope.prefix, this.#options).filter(({ text }) => text !== '')
    this.constraints = new Constraints(scope, strategies, routes)
    this.#index = new RouteIndex(routes, this.#options)
    this.#dispatch = new Dispatch(scope, this.#options, this.constraints.custom)
  }

  /** The header for a matched request, if an earlier request to its route settled it. This is the hot path. */
  recall (request: FastifyRequest, config: object): string | undefined {
    const remembered = this.#remembered.get(config)
    if (remembered === undefined) return undefined
    if (!remembered.hasExceptions) return remembered.header
    const candidates = this.#index.candidates(pathOf(request.url, this.#options))
    return this.#areUsual(candidates, remembered.route) ? remembered.header : undefined
  }

  /** The header for a matched request. Empty if there is nothing to list. */
  forMatched (request: FastifyRequest, config: { url: string }, done: (header: string) => void): void {
    const path = pathOf(request.url, this.#options)
    const candidates = this.#index.candidates(path)
    this.#findWinners(request, path, candidates, (winners) => {
      const route = winners.find(({ method }) => method === request.method)
      if (route === undefined) return done('')

      const header = this.#list(winners).join(', ')
      // The first two tests keep out a request that was changed after routing, and the asterisk of `OPTIONS *`.
      const isTypical = isDeclaredAs(route, config.url) && path.startsWith('/') && this.#areUsual(candidates, route)
      if (isTypical) {
        const hasExceptions = this.#index.someOverlap(route, (other) => !this.#isUsual(other, route))
        this.#remembered.set(config, { route, header, hasExceptions })
      }
      done(header)
    })
  }

  /** The methods for a request that matched no route. None if its URL is unknown to this scope. */
  forUnmatched (request: FastifyRequest, done: (methods: string[]) => void): void {
    const path = pathOf(request.url, this.#options)
    const candidates = this.#index.candidates(path)
    if (!this.#isKnown(candidates)) return done([])
    this.#findWinners(request, path, candidates, (winners) => {
      // If the request's own method would be dispatched, a hook changed the request after the router turned it down.
      const isRefused = this.#isKnown(winners) && winners.every(({ method }) => method !== request.method)
      done(isRefused ? this.#list(winners) : [])
    })
  }

  #findWinners (request: FastifyRequest, path: string, candidates: Route[], done: (winners: Route[]) => void): void {
    this.constraints.derive(request.raw, (err, values) => {
      if (err === null) return done(this.#dispatch.winners(path, candidates, values))
      request.log.warn({ err }, 'The Allow header is left out because a constraint could not be derived')
      done([])
    })
  }

  #list (winners: Route[]): string[] {
    const methods = winners
      .filter(({ hidden }) => !hidden)
      .sort((a, b) => Number(a.wildcard) - Number(b.wildcard) || a.position - b.position)
      .map(({ method }) => method)
    if (this.#settings.autoOptions && this.#isKnown(winners) && winners.every(({ method }) => method !== 'OPTIONS')) {
      methods.push('OPTIONS')
    }
    return methods
  }

  /** Whether any of the routes makes its URL a resource that this scope speaks for. */
  #isKnown (routes: Route[]): boolean {
    return routes.some((route) => !route.hidden && (!route.wildcard || this.#settings.send405ForWildcard) && this.#owns(route))
  }

  #owns ({ owner, segments }: Route): boolean {
    if (owner !== undefined) return isWithin(this.#scope, owner)
    return this.#prefix.every(({ text }, depth) => segments[depth]?.text === text)
  }

  #areUsual (neighbours: Route[], route: Route): boolean {
    return neighbours.every((other) => this.#isUsual(other, route))
  }

  /** Whether `other` bears on every request to `route` in the same way. */
  #isUsual (other: Route, route: Route): boolean {
    return !this.constraints.affect(other) && matchesAllOrNone(other, route, this.#options)
  }
}

/** Whether `route` is the only pattern served by the route with this `config.url`. A prefix's twin shows it without the slash. */
function isDeclaredAs (route: Route, url: string): boolean {
  return route.url === url || route.url === `${url}/`
}
