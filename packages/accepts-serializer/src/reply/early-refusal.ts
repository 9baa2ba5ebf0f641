// A request that may change something gets its 406 before the handler runs, or not at all. Only the route's declaration
// can tell that early whether the answer will be data. A route that declares none may send anything, as a proxy does.

import { mediaTypeOf } from '@routewright/route-schema'
import { markErrorReply } from '@routewright/route-schema/internal'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { cached } from '../cached'
import { notAcceptable } from '../errors'
import { acceptsAny, parseAccept } from '../negotiation/accept'
import { hasBody, mayBeOfAnyType, successResponses } from '../negotiation/declared'
import type { Negotiator } from '../negotiation/negotiator'
import { routeOf, type Route } from './route'
import { hasOwnHooks } from './seen-routes'
import { acceptOf, stateOf } from './state'

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PROPFIND', 'REPORT', 'SEARCH'])

/** What a route can answer with when it succeeds. */
interface Successes {
  negotiators: Negotiator[]
  /** The types that its handler may write itself. */
  declaredTypes: string[]
}

const successesByRoute = new WeakMap<Route, Successes | undefined>()

export function isUnsafe (method: string): boolean {
  return !SAFE_METHODS.has(method)
}

export function acceptsSerializerPreHandler (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const successes = isUnsafe(request.method) && !request.is404 ? successesOf(routeOf(request)) : undefined
  if (successes === undefined) return done()

  const { negotiators, declaredTypes } = successes
  const accept = acceptOf(request, stateOf(reply))
  if (negotiators.some((negotiator) => negotiator.choose(accept) !== undefined) || acceptsAny(parseAccept(accept), declaredTypes)) return done()
  done(refuse(reply, [...new Set(negotiators.flatMap((negotiator) => negotiator.allowed()))]))
}

/** A hook of the whole scope, for the routes that were declared before the plugin was imported. */
export function acceptsSerializerPreHandlerFallback (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  if (isUnsafe(request.method) && !hasOwnHooks(request)) acceptsSerializerPreHandler(request, reply, done)
  else done()
}

/** Prepares the reply for a 406, and gives the error to raise. */
export function refuse (reply: FastifyReply, allowed: string[]): Error {
  stateOf(reply).varies = true
  // `describeFormats()` documents it, so a strict check of responses lets it through.
  markErrorReply(reply.code(406), { isDeclared: true, hasOwnSchema: false })
  return notAcceptable(allowed)
}

/** Gives `undefined` for a route that is never refused early. */
export function successesOf (route: Route): Successes | undefined {
  return route.negotiates ? cached(successesByRoute, route, () => readSuccesses(route)) : undefined
}

function readSuccesses (route: Route): Successes | undefined {
  const responses = successResponses(route.responses.declared)
  const withBody = responses.filter(hasBody)
  if (responses.length === 0 ? !route.hasOwnFormats : withBody.length === 0 || withBody.some(mayBeOfAnyType)) return undefined

  const negotiators = responses.length === 0 ? [route.negotiatorFor(200)] : responses.map((response) => route.formatList.negotiatorFor(response, false))
  const { produces } = route.schema as { produces?: unknown } | undefined ?? {}
  const produced = Array.isArray(produces) ? produces.flatMap((type) => mediaTypeOf(type) ?? []) : []
  return { negotiators, declaredTypes: [...negotiators.flatMap((negotiator) => negotiator.declared), ...produced] }
}
