import { isRecord, type Wire } from '@routewright/route-schema'
import { exactValue, parseExactly, viewOf } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import type { ReadableStream } from 'node:stream/web'
import { isAsyncFunction } from 'node:util/types'
import { messageOf, NoSchemaForTypeError, SerializerFailedError, SerializerResultError } from '../errors'
import type { Format } from '../negotiation/format'
import { warnOfReplacedText } from './replaced-text'

/** What Fastify can send. */
export type Body = string | Buffer | NodeJS.ReadableStream | ReadableStream

/** Whether all of the body is there. */
export function isReady (body: unknown): body is string | Buffer {
  return typeof body === 'string' || Buffer.isBuffer(body)
}

/** Encodes a handler's payload: its wire value, or with `raw` the payload itself. */
export function encodePayload (format: Format, mediaType: string, payload: unknown, wire: Wire | undefined, reply: FastifyReply): Body | Promise<Body> {
  if (format.raw) return encodeData(format, mediaType, payload, reply)
  if (wire === undefined) throw new NoSchemaForTypeError(mediaType, reply.statusCode)
  const { encode } = format.abilities
  if (encode === undefined) return encodeData(format, mediaType, format.bigint ? exactValue(wire, payload, reply) : wire.value(payload, reply), reply)
  const body = toBody(encode(payload, wire, reply), mediaType)
  warnOfReplacedText(format, body, () => exactValue(wire, payload, reply), reply)
  return body
}

/** The data in JSON that is filtered already, as a format takes it. */
export function parseFor (format: Format, json: string): unknown {
  return format.bigint ? parseExactly(json) : JSON.parse(json)
}

/** Encodes data that needs no more filtering. */
export function encodeData (format: Format, mediaType: string, data: unknown, reply: FastifyReply): Body | Promise<Body> {
  let result: unknown
  try {
    result = format.serializer.call(isAsyncFunction(format.serializer) ? viewOf(reply) : reply, data)
  } catch (error) {
    throw failure(error, mediaType)
  }
  warnOfReplacedText(format, result, () => data, reply)
  if (!isRecord(result) || typeof result.then !== 'function') return toBody(result, mediaType)
  return Promise.resolve<unknown>(result).then(
    (value) => toBody(value, mediaType),
    (error: unknown) => { throw failure(error, mediaType) }
  )
}

/** A serializer can throw anything. An error with a status is wrapped too, or Fastify would answer with that status. */
function failure (cause: unknown, mediaType: string): Error {
  if (cause instanceof Error && !('statusCode' in cause || 'status' in cause)) return cause
  return new SerializerFailedError(mediaType, messageOf(cause), { cause })
}

function toBody (result: unknown, mediaType: string): Body {
  if (isReady(result)) return result
  if (ArrayBuffer.isView(result)) return Buffer.from(result.buffer, result.byteOffset, result.byteLength)
  if (isRecord(result) && (typeof result.pipe === 'function' || typeof result.getReader === 'function')) return result as unknown as Body
  throw new SerializerResultError(mediaType, result === null ? 'null' : typeof result)
}
