import type { FastifyInstance } from 'fastify'
import FindMyWay from 'find-my-way'
import { isRouted, type ConstraintValues } from '../fastify/find-route'
import type { RouterOptions } from '../fastify/router-options'
import type { Strategy } from '../fastify/strategies'
import type { Route } from './route-index'

type Router = FindMyWay.Instance<FindMyWay.HTTPVersion.V1>

// Clients choose which sets of routes compete, so the routers made for those sets are limited.
const MOST_TIE_BREAKERS = 500

/** For each method that the router would dispatch, the candidate that would get the request. */
export type Dispatch = (path: string, candidates: Route[], values: ConstraintValues) => Route[]

/** Asks the app's router where it would send a request. */
export function createDispatch (fastify: FastifyInstance, options: RouterOptions, strategies: Strategy[]): Dispatch {
  const tieBreakers = new Map<string, Router>()

  /** `findRoute` does not say which route it found. The same router library, given only the rivals, does. */
  function breakTie (method: string, path: string, rivals: Route[], values: ConstraintValues): Route | undefined {
    const key = rivals.map(({ position }) => position).join()
    let router = tieBreakers.get(key)
    if (router === undefined) {
      if (tieBreakers.size === MOST_TIE_BREAKERS) tieBreakers.clear()
      tieBreakers.set(key, router = routerOf(rivals, options, strategies))
    }
    return router.find(method as FindMyWay.HTTPMethod, path, values)?.store as Route | undefined
  }

  return (path, candidates, values) => [...new Set(candidates.map(({ method }) => method))]
    .filter((method) => isRouted(fastify, method, path, values))
    .map((method) => {
      const rivals = candidates.filter((route) => route.method === method) as [Route, ...Route[]]
      return rivals.length === 1 ? rivals[0] : breakTie(method, path, rivals, values) ?? rivals[0]
    })
}

function routerOf (routes: Route[], options: RouterOptions, strategies: Strategy[]): Router {
  const router = FindMyWay({ ...options, allowUnsafeRegex: true })
  // The router writes to a strategy that it is given.
  for (const strategy of strategies) router.addConstraintStrategy(Object.create(strategy) as FindMyWay.ConstraintStrategy<FindMyWay.HTTPVersion.V1>)
  for (const route of routes.toSorted((a, b) => a.position - b.position)) {
    try {
      router.on(route.method as FindMyWay.HTTPMethod, route.url, { constraints: route.constraints ?? {} }, () => {}, route)
    } catch {
      // A duplicate that the app's router refused too, or a constraint whose strategy was reported as unknown.
    }
  }
  return router
}
