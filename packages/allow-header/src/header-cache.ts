import type { FastifyRequest } from 'fastify'
import { hostOf, versionOf } from './router/constraints'
import type { Route } from './router/route-index'
import type { Routing } from './router/routing'

/**
 * A route's cached header. A request's *neighbours* are all the routes that might match its URL. A neighbour is *usual*
 * if it matches either every URL of the route or none, and the header holds for requests that have only those.
 */
interface Entry {
  route: Route
  header: string
  /** Whether some of the route's requests have other neighbours, as `/u/me` does among those of `/u/:id`. */
  hasExceptions: boolean
  /** Where host or version constraints take part, the values that `header` holds for. */
  only: { host: unknown, version: unknown } | undefined
}

const LONGEST_VALUE = 256

/** Spares a matched request the router's lookups. It holds one header for each pattern of a route, whatever clients send. */
export class HeaderCache {
  /** Keyed by the route's `config`, the one object that all of its requests show. */
  readonly #entries = new Map<object, Entry[]>()
  readonly #routing: Routing

  constructor (routing: Routing) {
    this.#routing = routing
  }

  /** This is the hot path. */
  get (request: FastifyRequest, config: object): string | undefined {
    const entries = this.#entries.get(config)
    if (entries === undefined) return undefined
    for (const { route, header, hasExceptions, only } of entries) {
      if (only !== undefined && (only.host !== hostOf(request.raw) || only.version !== versionOf(request.raw))) continue
      if (!hasExceptions) return header
      const neighbours = this.#routing.candidates(request)
      if (neighbours.includes(route) && this.#areUsual(neighbours, route)) return header
    }
    return undefined
  }

  /** Keeps the header that was worked out for a request to `route`, if it will hold for others. */
  set (request: FastifyRequest, config: { url: string }, route: Route, neighbours: Route[], header: string): void {
    // The URLs differ if a hook has rewritten the request since routing. The twin of a prefixed `/` shows its URL without the slash.
    const isRouted = route.declared === config.url || route.declared === `${config.url}/`
    if (!isRouted || request.url.startsWith('*') || !this.#areUsual(neighbours, route)) return

    const isConstrained = neighbours.some((other) => this.#routing.constraints.affect(other))
    const only = isConstrained ? { host: hostOf(request.raw), version: versionOf(request.raw) } : undefined
    if (only !== undefined && Object.values(only).some((value) => String(value).length > LONGEST_VALUE)) return

    const entries = this.#entries.get(config) ?? []
    const earlier = entries.find((entry) => entry.route.url === route.url)
    if (earlier !== undefined) {
      Object.assign(earlier, { route, header, only })
    } else {
      const isOptional = route.url !== route.declared
      const hasExceptions = isOptional || this.#routing.index.someOverlap(route, (other) => !this.#isUsual(other, route))
      this.#entries.set(config, entries.concat({ route, header, hasExceptions, only }))
    }
  }

  #areUsual (neighbours: Route[], route: Route): boolean {
    return neighbours.every((other) => this.#isUsual(other, route))
  }

  /** Whether `other` matches all or none of the requests to `route` that have the same host and version. */
  #isUsual (other: Route, route: Route): boolean {
    return !this.#routing.constraints.affectByCustom(other) && this.#routing.index.matchesAllOrNone(other, route)
  }
}
