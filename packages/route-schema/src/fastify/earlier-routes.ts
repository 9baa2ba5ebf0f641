import { nameSome } from '../shorten'
import type { FastifyInstance } from 'fastify'
import { warnAtStartup } from './warnings'

export interface EarlierRoute {
  method: string
  /** The pattern as the router holds it: lower-cased if case is ignored, and one route for each form of `:id?`. */
  url: string
}

const BRANCH = /^((?:│ {3}| {4})*)[├└]── (.*)$/

/**
 * The routes that the whole app has at this moment. Called while a plugin loads, these are the ones that its
 * `onRoute` hook will never see. Fastify lists routes only as a printed tree, so this reads that tree.
 */
export function routesDeclaredSoFar (fastify: FastifyInstance): EarlierRoute[] {
  const routes: EarlierRoute[] = []
  for (const method of fastify.supportedMethods) {
    const labels: string[] = []
    for (const line of fastify.printRoutes({ method }).split('\n')) {
      const [, indent, text] = BRANCH.exec(line) ?? []
      if (indent === undefined || text === undefined) continue
      const end = text.indexOf(` (${method})`)
      const label = end === -1 ? text : text.slice(0, end)
      labels.length = indent.length / 4
      // Routes that differ only in a param's name share a node, printed as `:id|:name`.
      labels.push(label === '(empty root node)' ? '' : label.replace(/\|:.*/, ''))
      if (end !== -1) routes.push({ method, url: labels.join('') })
    }
  }
  return routes
}

/** The routes that a scope with this prefix may have declared. */
export function routesUnderPrefix (routes: EarlierRoute[], prefix: string): EarlierRoute[] {
  const start = comparable(prefix)
  return routes.filter(({ url }) => prefix === '' || comparable(url).startsWith(start))
}

/**
 * Gives one warning that names the routes under the plugin's prefix that were declared before it loaded.
 * `consequence` says what that costs, as in "their schemas are not checked".
 */
export function warnOfEarlierRoutes (fastify: FastifyInstance, plugin: string, consequence: string): void {
  warnOfRoutes(fastify, plugin, consequence, routesUnderPrefix(routesDeclaredSoFar(fastify), fastify.prefix), '')
}

/** The same for the routes that a `RouteWatch` could not cover. */
export function warnOfMissedRoutes (fastify: FastifyInstance, plugin: string, consequence: string, missed: EarlierRoute[]): void {
  warnOfRoutes(fastify, plugin, consequence, missed, ', or import it before you create the app')
}

/** Routes for a message, as in "GET /a, POST /b and 3 more". */
export function nameRoutes (routes: EarlierRoute[]): string {
  return nameSome(namesOf(routes))
}

function warnOfRoutes (fastify: FastifyInstance, plugin: string, consequence: string, earlier: EarlierRoute[], otherFix: string): void {
  // The catch-all of a plugin such as @fastify/cors is no route of the app's own.
  const routes = earlier.filter(({ url }) => url !== '*')
  if (routes.length === 0) return
  const message = `${plugin} loaded after these routes were declared, so ${consequence}: ${nameRoutes(routes)}. ` +
    `If they are in its scope, await its register() before you declare them${otherFix}.`
  warnAtStartup(fastify, 'RW_EARLIER_ROUTES', message, { plugin, routes: namesOf(routes) })
}

/** Without its record, a HEAD route that Fastify generated is known only by the GET route of the same URL. */
export function withoutGeneratedHeads (routes: EarlierRoute[]): EarlierRoute[] {
  const gets = new Set(routes.filter(({ method }) => method === 'GET').map(({ url }) => url))
  return routes.filter(({ method, url }) => method !== 'HEAD' || !gets.has(url))
}

function namesOf (routes: EarlierRoute[]): string[] {
  return withoutGeneratedHeads(routes).map(({ method, url }) => `${method} ${url}`)
}

function comparable (path: string): string {
  return `${path}/`.toLowerCase().replace(/:[^/]*/g, ':').replace(/\/+/g, '/')
}
