import { isRecord } from '@routewright/route-schema'
import { keepHead } from '@routewright/route-schema/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { JSON_CONTENT_TYPE } from '../negotiation/media-types'
import { encodeData, isReady, parseFor, type Body } from './encode'
import { lateBodyOf } from './late-body'
import { routeOf } from './route'
import { acceptOf, stateOf, type PayloadDone } from './state'
import { varyOnAccept } from './vary'

/** Unlike its other errors, Fastify sends this one as an object. */
export function isDefaultNotFound (request: FastifyRequest, reply: FastifyReply, payload: unknown): boolean {
  return reply.statusCode === 404 && request.is404 && isRecord(payload) && payload.error === 'Not Found' &&
    typeof payload.message === 'string' && payload.message.startsWith('Route ')
}

/**
 * An `onSend` hook for `negotiateErrors`. Fastify's default error handler writes its JSON, already filtered, without
 * `preSerialization` or the reply's serializer, so it can only be encoded again.
 */
export function acceptsSerializerErrorBody (request: FastifyRequest, reply: FastifyReply, json: unknown, done: PayloadDone): void {
  const state = stateOf(reply)
  if (state.payloadKind !== 'error' || typeof json !== 'string' || reply.getHeader('content-type') !== JSON_CONTENT_TYPE) return done()
  const route = routeOf(request)
  if (!route.negotiatesErrors) return done()

  state.payloadKind = 'labelled'
  varyOnAccept(reply)
  const { format, mediaType, contentType } = route.negotiatorFor(reply.statusCode).choose(acceptOf(request, state)) ?? {}
  if (format === undefined || mediaType === undefined || contentType === undefined) return done()

  const sendEncoded = (body: unknown): void => {
    reply.type(contentType).removeHeader('content-length')
    done(null, body)
  }
  const sendJson = (error: unknown): void => {
    request.log.warn({ err: error }, 'accepts-serializer could not encode an error, so it is sent as JSON')
    done()
  }

  let body: Body | Promise<Body>
  try {
    body = encodeData(format, mediaType, parseFor(format, json), reply)
  } catch (error) {
    return sendJson(error)
  }
  if (!isReady(body)) return lateBodyOf(reply, body).whenReady(sendEncoded, sendJson)
  keepHead(reply)
  sendEncoded(body)
}
