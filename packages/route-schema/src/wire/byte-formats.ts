// JSON sends a Buffer as its text, which loses bytes that are not UTF-8. Some formats send the bytes themselves.
// accepts-serializer knows which, and response-validation has to, so this is where they meet.

import type { FastifyReply } from 'fastify'
import { ownSerializerOf } from '../fastify/own-serializer'

// A registered symbol, since the two plugins may each bring a copy of this package.
const kKeepsBytes = Symbol.for('routewright.keepsBytes')

type BytesTest = (reply: FastifyReply) => boolean

/** Gives a reply serializer a way to say whether it is about to send a reply's Buffers as bytes. */
export function setBytesTest (serializer: object, test: BytesTest): void {
  Object.assign(serializer, { [kKeepsBytes]: test })
}

/** A reply serializer of the app's own gets the payload itself, so it is trusted with the bytes. */
export function keepsBytes (reply: FastifyReply): boolean {
  const serializer = ownSerializerOf(reply) as { [kKeepsBytes]?: BytesTest } | undefined
  return serializer !== undefined && (serializer[kKeepsBytes]?.(reply) ?? true)
}
