import { isWithin } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { HeaderCache } from './header-cache'
import type { Settings } from './options'
import { segmentsOf, type Segment } from './router/paths'
import type { Route } from './router/route-index'
import type { Routing } from './router/routing'

const READING = ['GET', 'HEAD']

/** Works out which methods a request's URL allows, for the scope that the plugin was registered in. */
export class AllowedMethods {
  readonly #cache: HeaderCache
  readonly #scope: FastifyInstance
  readonly #settings: Settings
  readonly #routing: Routing
  readonly #prefix: Segment[]

  constructor (scope: FastifyInstance, settings: Settings, routing: Routing) {
    this.#cache = new HeaderCache(routing)
    this.#scope = scope
    this.#settings = settings
    this.#routing = routing
    this.#prefix = segmentsOf(scope.prefix, routing.options).filter(({ text }) => text !== '')
    routing.advertisers.push((request) => this.advertises(request) && isWithin(scope, request.server))
  }

  /** Whether a request to one of the scope's routes gets the header. */
  advertises (request: FastifyRequest): boolean {
    return !request.is404 && (this.#settings.onSuccess || request.method === 'OPTIONS')
  }

  /** The header for a matched request, if there is anything to list. */
  forMatched (request: FastifyRequest): string | undefined {
    const { config } = request.routeOptions
    return (this.#cache.get(request, config) ?? this.#workOut(request, config)) || undefined
  }

  /** The header for a matched request that the app itself has answered with 405. An empty one says that no method is allowed. */
  forRefusedByApp (request: FastifyRequest): string | undefined {
    const winners = this.#routing.winners(request, this.#routing.candidates(request))
    const route = winners.find(({ method }) => method === request.method)
    const methods = this.#list(winners)
    if (route === undefined || methods.length === 0) return undefined

    // A handler that serves both GET and HEAD refuses both.
    const isRefused = (other: Route): boolean => other === route ||
      (READING.includes(route.method) && READING.includes(other.method) && other.handler === route.handler)
    const refused = winners.filter(isRefused).map(({ method }) => method)
    return methods.filter((method) => !refused.includes(method)).join(', ')
  }

  /** The methods for a request that matched no route. None if its URL is unknown to this scope. */
  forUnmatched (request: FastifyRequest, done: (methods: string[]) => void): void {
    const candidates = this.#routing.candidates(request)
    if (!this.#isKnown(candidates)) return done([])
    this.#routing.prepare(request, () => {
      const winners = this.#routing.winners(request, candidates)
      // If the request's own method would be dispatched, a hook changed the request after the router turned it down.
      const isRefused = this.#isKnown(winners) && winners.every(({ method }) => method !== request.method)
      done(isRefused ? this.#list(winners) : [])
    }, candidates)
  }

  #workOut (request: FastifyRequest, config: { url: string }): string {
    const candidates = this.#routing.candidates(request)
    const winners = this.#routing.winners(request, candidates)
    const route = winners.find(({ method }) => method === request.method)
    if (route === undefined) return ''

    const header = this.#list(winners).join(', ')
    this.#cache.set(request, config, route, candidates, header)
    return header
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

  /** Whether any of the routes makes its URL a known resource of this scope, so that another method gets 405 and not 404. */
  #isKnown (routes: Route[]): boolean {
    return routes.some((route) => !route.hidden && (!route.wildcard || this.#settings.send405ForWildcard) && this.#owns(route))
  }

  #owns (route: Route): boolean {
    if (route.owner !== undefined) return isWithin(this.#scope, route.owner)
    const segments = this.#routing.index.segmentsOf(route)
    return this.#prefix.every(({ text }, depth) => segments[depth]?.text === text)
  }
}
