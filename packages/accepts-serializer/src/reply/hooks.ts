// The hooks that a reply passes, in their order. Each is synchronous unless a format's body comes late, so that
// `reply.sent` is true as soon as it would be on plain Fastify.

import { keepHead, ownSerializerOf, setOwnSerializer } from '@routewright/route-schema/internal'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { acceptsAny, isConcrete, parseAccept } from '../negotiation/accept'
import { representationOf, type Representation } from '../negotiation/format'
import { JSON_CONTENT_TYPE } from '../negotiation/media-types'
import { isDefaultNotFound, acceptsSerializerErrorBody } from './default-errors'
import { isUnsafe, refuse } from './early-refusal'
import { routeOf, type Route } from './route'
import { hasOwnHooks } from './seen-routes'
import { serialize, withdrawSerializer } from './serialize'
import { acceptOf, labelOf, stateOf, type PayloadDone, type ReplyState } from './state'
import { varyOnAccept } from './vary'

const PLAIN_JSON = representationOf(JSON_CONTENT_TYPE, undefined)

export function acceptsSerializerOnRequest (_request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  stateOf(reply).earlierSerializer = ownSerializerOf(reply)
  done()
}

export function acceptsSerializerNoteAccept (_request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  stateOf(reply)
  done()
}

/** Labels data with the type that the client asks for. It is encoded later, once every other hook has seen it as data. */
export function acceptsSerializerPreSerialization (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: PayloadDone): void {
  const state = stateOf(reply)
  const route = routeOf(request)
  const own = ownSerializerOf(reply)
  const hasAppSerializer = own !== undefined && own !== serialize

  // Fastify keeps the app's `reply.serializer()` for an error handler's answer, so that answer cannot be given another type.
  if (isOpenToNegotiation(reply, state) && !(hasAppSerializer && state.isReplacement) && negotiates(request, reply, route, payload)) {
    state.varies = true
    const representation = choose(request, reply, route, state)
    if (representation === undefined) {
      keepHead(reply)
      return done(refuse(reply, route.negotiatorFor(reply.statusCode).allowed()))
    }
    if (representation.contentType !== JSON_CONTENT_TYPE) reply.type(representation.contentType)
    state.representation = representation
  }

  // A serializer from an earlier hook writes only JSON, so the plugin's takes over and encodes that JSON in the format.
  if (!hasAppSerializer || (own === state.earlierSerializer && state.representation?.format !== undefined)) {
    state.route = route
    setOwnSerializer(reply, serialize)
  }
  done()
}

/** Whether neither the sender nor an earlier `preSerialization` hook has chosen a type. Fastify's default does not count. */
function isOpenToNegotiation (reply: FastifyReply, { payloadKind }: ReplyState): boolean {
  if (payloadKind === 'labelled') return false
  const contentType = reply.getHeader('content-type')
  return contentType === JSON_CONTENT_TYPE || labelOf(contentType) === undefined
}

function negotiates (request: FastifyRequest, reply: FastifyReply, route: Route, payload: unknown): boolean {
  return route.negotiatesErrors || (route.negotiates && !isDefaultNotFound(request, reply, payload))
}

/** Gives `undefined` for a 406. */
function choose (request: FastifyRequest, reply: FastifyReply, route: Route, state: ReplyState): Representation | undefined {
  const { statusCode } = reply
  const accept = acceptOf(request, state)
  const negotiator = route.negotiatorFor(statusCode)
  const chosen = negotiator.choose(accept)
  if (chosen !== undefined) return chosen

  // A 406 must not hide an error, a redirect or a change that has been made.
  const mustAnswer = statusCode >= 300 || statusCode === 204 || isUnsafe(request.method) ||
    acceptsAny(parseAccept(accept), negotiator.declared.filter(isConcrete))
  return mustAnswer ? negotiator.representations[0] ?? PLAIN_JSON : undefined
}

export function acceptsSerializerOnSend (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: PayloadDone): void {
  const state = stateOf(reply)
  if (state.varies || (reply.statusCode === 304 && standsForData(request, reply, payload))) varyOnAccept(reply)
  const { lateBody } = state
  withdrawSerializer(reply, state)

  // An earlier hook may have put a body of its own in the place of the late one.
  if (lateBody !== undefined && payload === lateBody.standIn) {
    return lateBody.whenReady((body) => done(null, body), (error) => {
      // Fastify would keep a 4xx that the handler had set.
      reply.code(500)
      done(error)
    })
  }
  if (state.payloadKind === 'error' && !hasOwnHooks(request)) acceptsSerializerErrorBody(request, reply, payload, done)
  else done()
}

/** A 304 needs the Vary of the response that it stands for. It is for data, unless it has a file's stream or a page's type. */
function standsForData (request: FastifyRequest, reply: FastifyReply, payload: unknown): boolean {
  const mediaType = labelOf(reply.getHeader('content-type')) ?? 'text/plain'
  return (payload ?? '') === '' && mediaType === 'text/plain' && routeOf(request).negotiates
}
