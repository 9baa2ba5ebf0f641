import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Constraints } from './constraints'
import type { Declaration, Strategy } from './declarations'
import { Dispatch } from './dispatch'
import { HeaderMemory } from './header-memory'
import type { Settings } from './options'
import { pathOf, readRouterOptions, splitPattern, type RouterOptions, type Segment } from './paths'
import { RouteIndex, type Route } from './route-index'
import { isWithin } from './scope'

/** Works out which methods a request's URL allows, for the scope that the plugin was registered in. */
export class AllowedMethods {
  readonly constraints: Constraints
  readonly memory: HeaderMemory
  readonly #scope: FastifyInstance
  readonly #settings: Settings
  readonly #options: RouterOptions
  readonly #prefix: Segment[]
  readonly #index: RouteIndex
  readonly #dispatch: Dispatch

  constructor (scope: FastifyInstance, settings: Settings, routes: Declaration[], strategies: Strategy[]) {
    this.#scope = scope
    this.#settings = settings
    this.#options = readRouterOptions(scope)
    this.#prefix = splitPattern(scope.prefix, this.#options).filter(({ text }) => text !== '')
    this.constraints = new Constraints(scope, strategies, routes)
    this.#index = new RouteIndex(routes, this.#options)
    this.#dispatch = new Dispatch(scope, this.#options, this.constraints.custom)
    this.memory = new HeaderMemory(this.#index, this.constraints, this.#options)
  }

  /** The header for a matched request. Empty if there is nothing to list. */
  forMatched (request: FastifyRequest, config: { url: string }, done: (header: string) => void): void {
    const path = pathOf(request.url, this.#options)
    const candidates = this.#index.candidates(path)
    this.#findWinners(request, path, candidates, (winners) => {
      const route = winners.find(({ method }) => method === request.method)
      if (route === undefined) return done('')

      const header = this.#list(winners).join(', ')
      this.memory.note(request, config, route, candidates, header)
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
}
