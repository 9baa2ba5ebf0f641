import type { FastifyInstance } from 'fastify'
import FindMyWay from 'find-my-way'
import { isRouted, type ConstraintValues } from '../fastify/find-route'
import type { RouterOptions } from '../fastify/router-options'
import type { Strategy } from '../fastify/strategies'
import type { Route } from './route-index'

type Router = FindMyWay.Instance<FindMyWay.HTTPVersion.V1>

// Clients choose which sets of routes compete, so the routers made for those sets are limited.
const MOST_TIE_BREAKERS = 500

function noop (): void {}

/** Asks the app's router where it would send a request. */
export class Dispatch {
  readonly #fastify: FastifyInstance
  readonly #options: RouterOptions
  readonly #strategies: Strategy[]
  readonly #tieBreakers = new Map<string, Router>()

  constructor (fastify: FastifyInstance, options: RouterOptions, strategies: Strategy[]) {
    this.#fastify = fastify
    this.#options = options
    this.#strategies = strategies
  }

  /** For each method that the router would dispatch, the candidate that would get the request. */
  winners (path: string, candidates: Route[], values: ConstraintValues): Route[] {
    const winners: Route[] = []
    const asked: string[] = []
    for (const route of candidates) {
      const { method } = route
      if (asked.includes(method)) continue
      asked.push(method)
      if (!isRouted(this.#fastify, method, path, values)) continue
      const rivals = candidates.filter((other) => other.method === method)
      winners.push(rivals.length === 1 ? route : this.#breakTie(method, path, rivals, values) ?? route)
    }
    return winners
  }

  /** `findRoute` does not say which route it found. The same router library, given only the rivals, does. */
  #breakTie (method: string, path: string, rivals: Route[], values: ConstraintValues): Route | undefined {
    const key = rivals.map(({ position }) => position).join()
    let router = this.#tieBreakers.get(key)
    if (router === undefined) {
      if (this.#tieBreakers.size === MOST_TIE_BREAKERS) this.#tieBreakers.clear()
      this.#tieBreakers.set(key, router = this.#routerOf(rivals))
    }
    return router.find(method as FindMyWay.HTTPMethod, path, values)?.store as Route | undefined
  }

  #routerOf (routes: Route[]): Router {
    const router = FindMyWay({ ...this.#options, allowUnsafeRegex: true })
    // The router writes to a strategy that it is given.
    for (const strategy of this.#strategies) router.addConstraintStrategy(Object.create(strategy) as FindMyWay.ConstraintStrategy<FindMyWay.HTTPVersion.V1>)
    for (const route of routes.toSorted((a, b) => a.position - b.position)) {
      try {
        router.on(route.method as FindMyWay.HTTPMethod, route.url, { constraints: route.constraints ?? {} }, noop, route)
      } catch {
        // A duplicate that the app's router refused too, or a constraint whose strategy was reported as unknown.
      }
    }
    return router
  }
}
