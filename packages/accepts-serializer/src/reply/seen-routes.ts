// In an app that is older than the plugin's import, the first routes have no record and get no hooks of their own.
// Hooks of the whole scope serve them, and tell them from the other routes by name.

import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'

/** Decorates the plugin's scope with the names of the routes that it has seen, but only if it has missed any. */
export const kSeenRoutes = Symbol('accepts-serializer.seenRoutes')

/** Whether the plugin has given a request's route hooks of its own. The not-found path, which has no URL, never has any. */
export function hasOwnHooks ({ routeOptions: { config }, server }: FastifyRequest): boolean {
  const seen = (server as FastifyInstance & { [kSeenRoutes]?: Set<string> })[kSeenRoutes]
  return config.url !== undefined && (seen?.has(nameOf(config)) ?? true)
}

/** Fastify calls no hook for the `/api/` twin of a prefixed `/`, so the trailing slash is left out. */
export function nameOf ({ method, url = '' }: Partial<Pick<RouteOptions, 'method' | 'url'>>): string {
  return `${String(method)} ${url.length > 1 && url.endsWith('/') ? url.slice(0, -1) : url}`
}
