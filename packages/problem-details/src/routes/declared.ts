// Which problems are part of a route's contract. The API document and response-validation's `strict` both go by this.

import { isRecord, readResponses } from '@routewright/route-schema'
import { statusKeysFor } from '@routewright/route-schema/internal'
import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifySchema } from 'fastify'
import { invalidOption } from '../errors'
import { kindOfClass, kindOfError, type Kind } from '../problem/kind'

/** What this needs of a route. Both an `onRoute` hook's options and `request.routeOptions` have it. */
interface Route {
  method: string | string[]
  url?: string
  schema?: FastifySchema
  config?: FastifyContextConfig & { rateLimit?: unknown }
  handlerTimeout?: number
}

const METHODS_WITH_BODY = ['POST', 'PUT', 'PATCH', 'QUERY']
const METHODS_NEVER_PARSED = ['GET', 'HEAD', 'TRACE']
const BODY_STATUSES = [400, 413, 415]
/** Negotiation and rate limits refuse a request whatever its route does, so no route is blamed for these. */
const REFUSALS = [406, 429]

/** The kinds in a route's `config.problems`. Throws if that is no list of problems. */
export function listedKinds ({ method, url, config }: Route): Kind[] {
  const problems: unknown = config?.problems ?? []
  const kinds = Array.isArray(problems) ? problems.map(kindOfClass) : [undefined]
  if (!kinds.every((kind) => kind !== undefined)) {
    throw invalidOption(`config.problems of ${String(method)} ${String(url)}`, 'a list of classes from defineProblem()', problems)
  }
  return [...new Set(kinds)]
}

/** The statuses that Fastify can answer on a route's behalf, for a client that uses the route as it is meant. */
export function builtInStatuses ({ method, schema = {}, config, handlerTimeout }: Route, scope: FastifyInstance): number[] {
  const takesBody = schema.body !== undefined || [method].flat().some((name) => METHODS_WITH_BODY.includes(name))
  const validates = [schema.params, schema.querystring, (schema as { query?: unknown }).query, schema.headers].some((part) => part !== undefined)
  const timesOut = Boolean(handlerTimeout) || Boolean((scope.initialConfig as Partial<Route>).handlerTimeout)
  return [...takesBody ? BODY_STATUSES : validates ? [400] : [], ...config?.rateLimit ? [429] : [], 500, ...timesOut ? [503] : []]
}

/** Whether the problem that a reply is about to send for `error` is one that its route declares. */
export function isDeclared (error: unknown, { request, server, statusCode }: FastifyReply): boolean {
  const route: Route = request.routeOptions
  const kind = kindOfError(error)
  if (kind !== undefined) return Array.isArray(route.config?.problems) && route.config.problems.some((listed) => kindOfClass(listed) === kind)

  // Fastify also parses a body that is sent to a route such as DELETE, which the document does not invite.
  const isParsed = BODY_STATUSES.includes(statusCode) && !METHODS_NEVER_PARSED.includes(request.method)
  const isFastifys = isParsed || (isRecord(error) && String(error.code).startsWith('FST_ERR_'))
  const statusKeys = statusKeysFor(statusCode)
  return isFastifys || [...builtInStatuses(route, server), ...REFUSALS].includes(statusCode) ||
    readResponses(route.schema?.response).some(({ statusKey }) => statusKeys.includes(statusKey))
}
