import { isRecord } from '@routewright/route-schema'
import { shortenPath } from '@routewright/route-schema/internal'
import { groupBy } from '../group-by'
import type { Route } from '../route/route'
import type { RouteRule } from './rule'

/** The routes of each app by their operationId, so that no route has to be compared with all the others. */
const indexes = new WeakMap<readonly Route[], Map<string | undefined, Route[]>>()

export const duplicateOperationId: RouteRule = (route, routes) => {
  const id = operationIdOf(route)
  if (id === undefined) return []
  const harm = 'so the API document is invalid, and a client that is generated from it loses one of them'
  if (methodsOf(route).length > 1) {
    return [{ place: 'operationId', message: `Each method of the route gets the operationId "${id}", ${harm}. Declare a route for each method, with its own id.` }]
  }

  if (!indexes.has(routes)) indexes.set(routes, groupBy(routes, operationIdOf))
  const namesakes = indexes.get(routes)?.get(id) ?? []
  // Of two routes the later one is reported, unless the app cannot change that one.
  const other = namesakes.find((each, index) => canClash(each, route) && (index < namesakes.indexOf(route) || each.isOwnedByPackage))
  if (other === undefined) return []
  const where = other.location === null ? '' : ` (${shortenPath(other.location)})`
  return [{
    message: `${other.name}${where} has the operationId "${id}" too, ${harm}. Give each its own.`,
    place: 'operationId',
    // Swapping two declarations moves the finding to the other route, which must not make it a new one.
    baselineRoute: namesakes.toSorted((a, b) => a.name < b.name ? -1 : 1)[namesakes.indexOf(route)]
  }]
}

/** `undefined` also for a route that the document leaves out. */
function operationIdOf (route: Route): string | undefined {
  const schema: unknown = route.schema
  if (!isRecord(schema) || typeof schema.operationId !== 'string' || methodsOf(route).length === 0) return undefined
  const isHidden = schema.hide === true || (Array.isArray(schema.tags) && schema.tags.includes('X-HIDDEN'))
  return isHidden ? undefined : schema.operationId
}

/** @fastify/swagger leaves a HEAD route out, or gives it an id of its own. */
function methodsOf ({ options }: Route): string[] {
  return [options.method].flat().filter((method) => method !== 'HEAD')
}

/** Routes that differ only in their constraints are one operation, and each registration of @fastify/swagger has its own document. */
function canClash (a: Route, b: Route): boolean {
  return (a.method !== b.method || a.url !== b.url) && Reflect.get(a.scope, 'swagger') === Reflect.get(b.scope, 'swagger')
}
