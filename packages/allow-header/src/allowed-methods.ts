import type { FastifyInstance, FastifyRequest } from 'fastify'
import { HeaderMemory } from './header-memory'
import type { Settings } from './options'
import { pathOf, splitPattern, type Segment } from './paths'
import type { Route } from './route-index'
import type { Routing } from './routing'
import { isWithin } from './scope'

/** Works out which methods a request's URL allows, for the scope that the plugin was registered in. */
export class AllowedMethods {
  readonly memory: HeaderMemory
  readonly #scope: FastifyInstance
  readonly #settings: Settings
  readonly #routing: Routing
  readonly #prefix: Segment[]

  constructor (scope: FastifyInstance, settings: Settings, routing: Routing) {
    this.memory = new HeaderMemory(routing)
    this.#scope = scope
    this.#settings = settings
    this.#routing = routing
    this.#prefix = splitPattern(scope.prefix, routing.options).filter(({ text }) => text !== '')
  }

  /** The header for a matched request. Empty if there is nothing to list. */
  forMatched (request: FastifyRequest, config: { url: string }, done: (header: string) => void): void {
    const path = pathOf(request.url, this.#routing.options)
    const candidates = this.#routing.index.candidates(path)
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
    const path = pathOf(request.url, this.#routing.options)
    const candidates = this.#routing.index.candidates(path)
    if (!this.#isKnown(candidates)) return done([])
    this.#findWinners(request, path, candidates, (winners) => {
      // If the request's own method would be dispatched, a hook changed the request after the router turned it down.
      const isRefused = this.#isKnown(winners) && winners.every(({ method }) => method !== request.method)
      done(isRefused ? this.#list(winners) : [])
    })
  }

  #findWinners (request: FastifyRequest, path: string, candidates: Route[], done: (winners: Route[]) => void): void {
    this.#routing.constraints.derive(request.raw, (err, values) => {
      if (err === null) return done(this.#routing.dispatch.winners(path, candidates, values))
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
