// In an app that is older than the plugin's import, the first routes have no record and get no hooks of their own.
// Hooks of the whole scope serve them, and tell them from the other routes by name.

import type { FastifyInstance, RouteOptions } from 'fastify'

/** Decorates the plugin's scope with the names of the routes that it has seen, but only if it has missed any. */
export const kSeenRoutes = Symbol('accepts-serializer.seenRoutes')

type RouteName = Partial<Pick<RouteOptions, 'method' | 'url'>>

/** Whether the plugin has given a route hooks of its own. The not-found path, which has no URL, never has any. */
export function hasOwnHooks (route: RouteName, scope: FastifyInstance & { [kSeenRoutes]?: Set<string> }): boolean {
  return route.url !== undefined && (scope[kSeenRoutes]?.has(nameOf(route)) ?? true)
}

/** Fastify calls no hook for the `/api/` twin of a prefixed `/`, so the trailing slash is left out. */
export function nameOf ({ method, url = '' }: RouteName): string {
  return `${String(method)} ${url.length > 1 && url.endsWith('/') ? url.slice(0, -1) : url}`
}
