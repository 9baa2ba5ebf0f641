// From 5.12.9, Fastify marks the HEAD route that it generates for a GET route, with a flag that its types leave out. In
// other versions that route is known by its place: it comes right after its GET route, where Fastify would refuse a HEAD
// route of the app's own as a duplicate.

import type { FastifyInstance } from 'fastify'
import type { DeclaredOptions } from './late-changes'
import { serverOptionsOf } from './server-options'

interface Declaration {
  options: DeclaredOptions & { isGeneratedHeadRoute?: boolean }
  scope: FastifyInstance
  routePath: string
}

/** `previous` is the last route that the app itself declared. */
export function isGeneratedHead ({ options, scope, routePath }: Declaration, previous: Declaration | undefined): boolean {
  if (options.isGeneratedHeadRoute !== undefined) return options.isGeneratedHeadRoute
  if (options.method !== 'HEAD' || previous?.scope !== scope) return false
  const { method, exposeHeadRoute = serverOptionsOf(scope).exposeHeadRoutes, constraints } = previous.options
  // The `/api/` twin of a prefixed `/` gets a HEAD route too, and has by then written its own path into the options.
  const hasSamePath = routePath === previous.routePath || routePath === previous.options.routePath
  return exposeHeadRoute !== false && [method].flat().includes('GET') && hasSamePath && constraints === options.constraints
}
