// A request that may change something gets its 406 before the handler runs, or not at all. Only the route's declaration
// can tell that early whether the answer will be data. A route that declares none may send anything, as a proxy does.

import { mediaTypeOf } from '@routewright/route-schema'
import { markErrorReply } from '@routewright/route-schema/internal'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { notAcceptable } from '../errors'
import { acceptsAny, parseAccept } from '../negotiation/accept'
import { hasBody, mayBeOfAnyType, successResponses } from '../negotiation/declared'
import { routeOf, type Route, type Successes } from './route'
import { acceptOf, stateOf } from './state'

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PROPFIND', 'REPORT', 'SEARCH'])

export function isUnsafe (method: string): boolean {
  return !SAFE_METHODS.has(method)
}

export function acceptsSerializerPreHandler (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const successes = isUnsafe(request.method) && !request.is404 ? successesOf(routeOf(request)) : null
  if (successes === null) return done()

  const { negotiators, declaredTypes } = successes
  const accept = acceptOf(request, stateOf(reply))
  if (negotiators.some((negotiator) => negotiator.choose(accept) !== undefined) || acceptsAny(parseAccept(accept), declaredTypes)) return done()
  done(refuse(reply, [...new Set(negotiators.flatMap((negotiator) => negotiator.allowed()))]))
}

/** A hook of the whole scope, for the routes that were declared before the plugin was imported. */
export function acceptsSerializerPreHandlerFallback (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  if (isUnsafe(request.method) && !routeOf(request).hasOwnHooks) acceptsSerializerPreHandler(request, reply, done)
  else done()
}

/** Prepares the reply for a 406, and gives the error to raise. */
export function refuse (reply: FastifyReply, allowed: string[]): Error {
  stateOf(reply).varies = true
  // `describeFormats()` documents it, so a strict check of responses lets it through.
  markErrorReply(reply.code(406), { isDeclared: true, hasOwnSchema: false })
  return notAcceptable(allowed)
}

/** Gives `null` for a route that is never refused early. */
export function successesOf (route: Route): Successes | null {
  if (route.successes === undefined) route.successes = route.negotiates ? readSuccesses(route) : null
  return route.successes
}

function readSuccesses (route: Route): Successes | null {
  const responses = successResponses(route.responses.declared)
  const withBody = responses.filter(hasBody)
  if (responses.length === 0 ? !route.hasOwnFormats : withBody.length === 0 || withBody.some(mayBeOfAnyType)) return null

  const negotiators = responses.length === 0 ? [route.negotiatorFor(200)] : responses.map((response) => route.formatList.negotiatorFor(response, false))
  const { produces } = route.schema as { produces?: unknown } | undefined ?? {}
  const produced = Array.isArray(produces) ? produces.flatMap((type) => mediaTypeOf(type) ?? []) : []
  return { negotiators, declaredTypes: [...negotiators.flatMap((negotiator) => negotiator.declared), ...produced] }
}
