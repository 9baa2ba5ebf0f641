import { isRecord } from '@routewright/route-schema'
import type { FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { isConcrete, parseAccept } from './accept'
import { encodeData } from './encode'
import { offerOf, type Offer } from './entry'
import { notAcceptable } from './errors'
import { Exchange, kExchange, labelOf, takeOver, type Reply } from './exchange'
import { JSON_CONTENT_TYPE } from './media-types'
import { acceptsAny, kRoute, planOf, settingsOf, type RouteConfig, type RoutePlan } from './route-plan'
import { varyOnAccept } from './vary'

type Done = (error?: Error | null, payload?: unknown) => void

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PROPFIND', 'REPORT', 'SEARCH'])
const PLAIN_JSON = offerOf(JSON_CONTENT_TYPE, undefined)

export function isUnsafe (method: string): boolean {
  return !SAFE_METHODS.has(method)
}

export function onRequest (_request: FastifyRequest, reply: Reply, done: HookHandlerDoneFunction): void {
  takeOver(reply)
  done()
}

/** Whatever was chosen or set for the failed response says nothing about the error's. */
export function onError (_request: FastifyRequest, reply: Reply, _error: Error, done: () => void): void {
  const varies = reply[kExchange]?.varies === true
  const exchange = takeOver(reply)
  exchange.varies = varies
  exchange.hasDefaultErrorBody = true
  done()
}

/** A `preHandler` hook: a request that may change something is refused before it does. */
export function refuseEarly (request: FastifyRequest, reply: Reply, done: HookHandlerDoneFunction): void {
  const plan = isUnsafe(request.method) && !request.is404 ? planOf(request) : undefined
  const allowed = plan?.negotiates === true ? plan.refusal(acceptOf(request)) : undefined
  done(allowed === undefined ? undefined : refuse(reply, allowed))
}

/** The same, as a hook of the whole scope, for the routes that `onRoute` came too late for. */
export function refuseEarlyOnEarlierRoutes (request: FastifyRequest, reply: Reply, done: HookHandlerDoneFunction): void {
  if (isUnsafe(request.method) && (request.routeOptions.config as RouteConfig)[kRoute] === undefined) refuseEarly(request, reply, done)
  else done()
}

/** Labels an object. The reply's serializer encodes it later, once every other hook has seen it as an object. */
export function preSerialization (request: FastifyRequest, reply: Reply, payload: unknown, done: Done): void {
  let contentType = reply.getHeader('content-type')
  let exchange = reply[kExchange]
  if (exchange === null || exchange === undefined) {
    // An `onRequest` hook answered before the plugin's ran. Fastify has set JSON, unless that hook set a serializer.
    exchange = contentType === JSON_CONTENT_TYPE ? takeOver(reply) : (reply[kExchange] = new Exchange())
    if (contentType === JSON_CONTENT_TYPE) contentType = undefined
  }

  const plan = planOf(request)
  exchange.hasDefaultErrorBody = false
  if (contentType === undefined || labelOf(contentType) === undefined) {
    const negotiates = plan.negotiates && (plan.negotiatesErrors || !isDefaultNotFound(request, reply, payload))
    exchange.varies ||= negotiates
    exchange.offer = negotiates ? chooseOffer(request, reply, plan) : PLAIN_JSON
    reply.type(exchange.offer.contentType)
  }
  exchange.plan = plan
  done()
}

/** Throws the 406, which the hook runner hands to the error handler. */
function chooseOffer (request: FastifyRequest, reply: Reply, plan: RoutePlan): Offer {
  const { statusCode } = reply
  const accept = acceptOf(request)
  const negotiator = plan.negotiatorFor(statusCode)
  const offer = negotiator.choose(accept)
  if (offer !== undefined) return offer

  // A 406 must not hide an error, a redirect or a change that has been made.
  const [fallback = PLAIN_JSON] = negotiator.offers
  if (statusCode >= 300 || statusCode === 204) return fallback
  if (!isUnsafe(request.method) && !acceptsAny(parseAccept(accept), negotiator.declared.filter(isConcrete))) {
    throw refuse(reply, negotiator.allowed())
  }
  return fallback
}

export function onSend (request: FastifyRequest, reply: Reply, payload: unknown, done: Done): void {
  const exchange = reply[kExchange]
  if (exchange?.varies === true || (reply.statusCode === 304 && standsForObject(request, reply, payload))) varyOnAccept(reply)
  if (exchange === null || exchange === undefined) return done()

  const { deferred } = exchange
  // From here on a string that reaches the serializer is an error handler's, and final.
  exchange.plan = exchange.deferred = undefined
  if (deferred !== undefined && deferred.standIn === payload) {
    deferred.body.then((body) => done(null, body), done).catch(done)
  } else if (exchange.hasDefaultErrorBody && settingsOf(request.server).negotiateErrors) {
    exchange.hasDefaultErrorBody = false
    negotiateErrorBody(request, reply, payload).then((body) => done(null, body), done).catch(done)
  } else {
    done()
  }
}

/** Fastify's default error handler writes its JSON, already filtered, without `preSerialization` or a serializer. */
async function negotiateErrorBody (request: FastifyRequest, reply: Reply, json: unknown): Promise<unknown> {
  if (typeof json !== 'string' || reply.getHeader('content-type') !== JSON_CONTENT_TYPE) return json
  try {
    const plan = planOf(request)
    if (!plan.negotiates) return json
    varyOnAccept(reply)
    const offer = plan.negotiatorFor(reply.statusCode).choose(acceptOf(request))
    if (offer?.entry === undefined) return json
    const body = await encodeData(offer.entry, offer.mediaType, JSON.parse(json), reply)
    reply.type(offer.contentType).removeHeader('content-length')
    return body
  } catch (error) {
    request.log.warn({ err: error }, 'accepts-serializer could not encode an error, so it is sent as JSON')
    return json
  }
}

/** A bare 304 may stand for a negotiated response. One for a file or a page has a stream or that page's type. */
function standsForObject (request: FastifyRequest, reply: Reply, payload: unknown): boolean {
  const mediaType = labelOf(reply.getHeader('content-type')) ?? 'text/plain'
  return (payload ?? '') === '' && mediaType === 'text/plain' && planOf(request).negotiates
}

/** Unlike its other errors, Fastify sends this one as an object. */
function isDefaultNotFound (request: FastifyRequest, reply: Reply, payload: unknown): boolean {
  return reply.statusCode === 404 && request.is404 && isRecord(payload) && payload.error === 'Not Found' &&
    typeof payload.message === 'string' && payload.message.startsWith('Route ')
}

function refuse (reply: Reply, allowed: string[]): Error {
  (reply[kExchange] ?? takeOver(reply)).varies = true
  reply.code(406)
  return notAcceptable(allowed)
}

function acceptOf (request: FastifyRequest): string {
  // A headers schema can coerce the header to another type, and a hook can replace it.
  return String(request.headers.accept ?? request.raw.headers.accept ?? '')
}
