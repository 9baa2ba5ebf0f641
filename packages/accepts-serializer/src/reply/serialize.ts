import type { Wire } from '@routewright/route-schema'
import {
  isAsyncList, jsonText, keepHead, markListWriter, ownSerializerOf, provable, setBytesTest, setOwnSerializer, type ReplySerializer
} from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { NoSchemaForTypeError } from '../errors'
import { jsonOf } from '../formats/json-text'
import { findRepresentation, type Format, type Representation } from '../negotiation/format'
import { JSON_TYPE } from '../negotiation/media-types'
import { encodeData, encodePayload, isReady, parseFor, type Body } from './encode'
import { LateBody } from './late-body'
import { ListStatus } from './lists/list-status'
import { writeList } from './lists/write-list'
import type { Route } from './route'
import { labelOf, sourceOf, stateOf, type ReplyState } from './state'

/** No `content` map has this type, so looking it up gives the map's JSON entry, whatever that is called. */
const UNDECLARED_TYPE = ''

/**
 * The reply's serializer while data is on its way out. It goes by the Content-Type that the `preSerialization` hooks
 * have left: one of a format's types is written by that format, and any other is handed back to Fastify.
 */
export const serialize: ReplySerializer = function acceptsSerializerSerialize (payload) {
  return write(this, payload)
}

function write (reply: FastifyReply, payload: unknown): unknown {
  const state = stateOf(reply)
  const route = state.route as Route
  const contentType = reply.getHeader('content-type')
  const representation = representationFor(state, contentType)

  if (isAsyncList(payload) && state.earlierSerializer === undefined) {
    const body = startList(reply, state, representation?.format, representation?.mediaType ?? labelOf(contentType) ?? JSON_TYPE, payload)
    if (body !== undefined) return (state.lateBody = new LateBody(reply, body)).standIn
  }
  if (representation?.format !== undefined) return writeFormat(reply, state, representation.format, representation.mediaType, payload)
  if (route.formatList.stringifiesJson && state.earlierSerializer === undefined) {
    const wire = route.responses.wire(reply, representation?.mediaType ?? labelOf(contentType) ?? JSON_TYPE)
    if (wire !== undefined && provable(wire) !== undefined) return jsonText(wire, payload, reply)
  }
  return route.hasContentMap ? writeUnderContentMap(reply, state, labelOf(contentType) ?? JSON_TYPE, payload) : writeAsFastify(reply, state, payload)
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

/** Gives `undefined` where the response schema is not for a list. */
function startList (reply: FastifyReply, state: ReplyState, format: Format | undefined, mediaType: string, list: AsyncIterable<unknown>): Promise<Body> | undefined {
  const route = state.route as Route
  const ownWire = route.responses.wire(reply, mediaType)
  const wire = ownWire ?? route.responses.wire(reply, UNDECLARED_TYPE)
  const kind = wire === undefined ? format?.raw === true ? 'items' : 'none' : route.listKindOf(wire, reply)
  if (kind === 'none') return undefined
  const status = new ListStatus(reply, route.responses)
  const body = writeList({
    status,
    source: sourceOf(list, reply),
    reply,
    mediaType,
    format,
    wire,
    isItemwise: kind === 'items',
    collectLimit: route.settings.collectLimit,
    writeArray: (items) => format === undefined ? jsonOf(items, wire as Wire, reply) : encodePayload(format, mediaType, items, ownWire, reply)
  })
  status.settle()
  return body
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
  const { responses, negotiates } = state.route as Route
  if (responses.forStatus(reply.statusCode)?.entries[0]?.mediaKey === undefined) return writeAsFastify(reply, state, payload)
  const wire = responses.wire(reply, mediaType) ?? responses.wire(reply, UNDECLARED_TYPE)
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
  return isReady(body) ? body : (state.lateBody = new LateBody(reply, body)).standIn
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
  throw error
}
