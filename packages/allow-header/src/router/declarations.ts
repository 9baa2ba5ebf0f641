import { warnOfEarlierRoutes, type EarlierRoute } from '@routewright/route-schema'
import { hasSlashTwin, appOf, routesOf, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { NAME } from '../errors'
import { readFlag } from '../options'

/** One method at one URL pattern, as the app declared it. */
export interface Declaration {
  method: string
  url: string
  /** Undefined if not known. */
  constraints: Record<string, unknown> | undefined
  /** The scope that declared it. Undefined if not known. */
  owner: FastifyInstance | undefined
  /** Undefined if not known. */
  handler: unknown
  hidden: boolean
}

const USUAL_ORDER = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']
const UNCONSTRAINED = Object.freeze({})

/**
 * Starts to collect the routes of the whole app. The result hands them over, once and in registration order. Call it
 * when the app is ready, since until then other `onRoute` hooks may still change a route.
 */
export function collectDeclarations (fastify: FastifyInstance): () => Declaration[] {
  const routes: RouteRecord[] = []
  const missed = routesOf(fastify).cover(appOf(fastify), (route) => { routes.push(route) })

  if (missed.some(({ url }) => !url.endsWith('*'))) {
    warnOfEarlierRoutes(fastify, NAME, 'it lists them without knowing their order or their config.allowHeader (importing it before the app is created also avoids this)')
  }
  return () => [...declarationsOfMissed(missed.splice(0)), ...routes.splice(0).flatMap(declarationsIn)]
}

function declarationsIn ({ options, routePath, scope: owner }: RouteRecord): Declaration[] {
  const urls = hasSlashTwin(options, routePath) ? [options.prefix, options.url] : [options.url]
  const methods = Array.isArray(options.method) ? options.method : [options.method]
  const constraints = options.constraints ?? UNCONSTRAINED
  const hidden = readFlag(`config.allowHeader of ${methods.join()} ${options.url}`, options.config?.allowHeader) === false
  return methods.flatMap((method) => urls.map((url) => ({ method, url, constraints, owner, handler: options.handler, hidden })))
}

/** Of the routes of an app that was created before this module was imported, only methods and patterns are known. */
function declarationsOfMissed (routes: EarlierRoute[]): Declaration[] {
  const rank = (method: string): number => USUAL_ORDER.includes(method) ? USUAL_ORDER.indexOf(method) : USUAL_ORDER.length
  return routes
    .sort((a, b) => rank(a.method) - rank(b.method))
    .map(({ method, url }) => ({ method, url: url.replaceAll('%25', '%'), constraints: undefined, owner: undefined, handler: undefined, hidden: false }))
}
