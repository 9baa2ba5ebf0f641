import {
  isAsyncList, jsonText, keepHead, markListWriter, ownSerializerOf, provable, setBytesTest, setOwnSerializer, type ReplySerializer
} from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { NoSchemaForTypeError } from '../errors'
import { findRepresentation, type Format, type Representation } from '../negotiation/format'
import { JSON_TYPE } from '../negotiation/media-types'
import { encodeData, encodePayload, isReady, parseFor, type Body } from './encode'
import { lateBodyOf } from './late-body'
import { writeList } from './lists/write-list'
import type { Route } from './route'
import { labelOf, stateOf, type ReplyState } from './state'

/**
 * The reply's serializer while data is on its way out. It goes by the Content-Type that the `preSerialization` hooks
 * have left: one of a format's types is written by that format, and any other is handed back to Fastify.
 */
export const serialize: ReplySerializer = function acceptsSerializerSerialize (payload) {
  const state = stateOf(this)
  const route = state.route as Route
  const contentType = this.getHeader('content-type')
  const { format, mediaType = labelOf(contentType) ?? JSON_TYPE } = representationFor(state, contentType) ?? {}
  const isRouteJson = state.earlierSerializer === undefined

  if (isRouteJson && isAsyncList(payload)) {
    // Without a schema to filter by, only a `raw` format can write the list.
    const kind = route.listKindFor(this, mediaType) ?? (format?.raw === true ? 'items' : 'none')
    if (kind !== 'none') return (state.lateBody = lateBodyOf(this, writeList(payload, this, route, format, mediaType))).standIn
  }
  if (format !== undefined) return writeFormat(this, state, format, mediaType, payload)
  if (isRouteJson && route.formatList.stringifiesJson) {
    const wire = route.responses.wire(this, mediaType)
    if (wire !== undefined && provable(wire) !== undefined) return jsonText(wire, payload, this)
  }
  return route.hasContentMap ? writeUnderContentMap(this, state, mediaType, payload) : writeAsFastify(this, state, payload)
}

markListWriter(serialize)
setBytesTest(serialize, (reply) => {
  const state = stateOf(reply)
  const format = representationFor(state, reply.getHeader('content-type'))?.format
  return state.earlierSerializer !== undefined || format?.raw === true || format?.abilities.keepsBytes === true
})

/** What was negotiated, unless a hook has labelled the reply otherwise since. */
function representationFor ({ representation, route }: ReplyState, contentType: unknown): Representation | undefined {
  if (representation !== undefined && representation.contentType === contentType) return representation
  const mediaType = labelOf(contentType)
  return mediaType === undefined || route === undefined ? undefined : findRepresentation(route.formatList.formats, mediaType)
}

/** Puts back the serializer that the app had set, if any, once the data has been written or has failed. */
export function withdrawSerializer (reply: FastifyReply, state: ReplyState): void {
  state.representation = state.lateBody = undefined
  if (state.route === undefined) return
  state.route = undefined
  if (ownSerializerOf(reply) === serialize) setOwnSerializer(reply, state.earlierSerializer)
}

function writeAsFastify (reply: FastifyReply, { earlierSerializer }: ReplyState, payload: unknown): unknown {
  setOwnSerializer(reply, earlierSerializer)
  try {
    return reply.serialize(payload)
  } finally {
    setOwnSerializer(reply, serialize)
  }
}

/** Fastify sends data unfiltered when a `content` map lacks the exact type, and `reply.serialize()` throws under a map. */
function writeUnderContentMap (reply: FastifyReply, state: ReplyState, mediaType: string, payload: unknown): unknown {
  const { responses, negotiates, wireFor } = state.route as Route
  if (responses.forStatus(reply.statusCode)?.entries[0]?.mediaKey === undefined) return writeAsFastify(reply, state, payload)
  const wire = wireFor(reply, mediaType)
  if (wire !== undefined) return wire.json(payload, reply)
  // An error's body is sent unfiltered, as Fastify sends it, since a 500 would hide that error.
  if (!negotiates || reply.statusCode >= 300) return JSON.stringify(payload)
  return fail(reply, new NoSchemaForTypeError(mediaType, reply.statusCode))
}

function writeFormat (reply: FastifyReply, state: ReplyState, format: Format, mediaType: string, payload: unknown): unknown {
  let body: Body | Promise<Body>
  try {
    body = state.earlierSerializer === undefined || format.raw
      ? encodePayload(format, mediaType, payload, format.raw ? undefined : (state.route as Route).responses.wire(reply, mediaType), reply)
      : transcode(reply, format, mediaType, state.earlierSerializer.call(reply, payload))
  } catch (error) {
    return fail(reply, error)
  }
  keepHead(reply)
  return isReady(body) ? body : (state.lateBody = lateBodyOf(reply, body)).standIn
}

/** Encodes what an earlier hook's serializer wrote. If that is no JSON, it goes out as it does on plain Fastify. */
function transcode (reply: FastifyReply, format: Format, mediaType: string, json: unknown): Body | Promise<Body> {
  let data: unknown
  try {
    data = parseFor(format, String(json))
  } catch {
    reply.removeHeader('content-type')
    return json as Body
  }
  return encodeData(format, mediaType, data, reply)
}

function fail (reply: FastifyReply, error: unknown): never {
  // Fastify would keep a 4xx that the handler had set.
  reply.code(500)
  keepHead(reply)
  throw error
}
