// `reply.serializer(fn)` has no getter, yet a plugin must not replace a function that the app has set. So this calls
// that method once on an empty object, and sees under which key it stores its argument. Should Fastify come to store it
// in another way, every reply is reported to have none, and is filtered by its route's schema.

import type { FastifyReply } from 'fastify'

export type ReplySerializer = (this: FastifyReply, payload: unknown) => unknown

const NOWHERE = Symbol('routewright.nowhere')

/** Keyed by the method, since a process can hold two copies of Fastify, each with symbols of its own. */
const keys = new WeakMap<object, string | symbol>()

/** The function that was last given to `reply.serializer()`, if any. */
export function ownSerializerOf (reply: FastifyReply): ReplySerializer | undefined {
  const { serializer } = reply as { serializer: object }
  let key = keys.get(serializer)
  if (key === undefined) keys.set(serializer, key = findKey(reply))
  return (reply as unknown as Record<string | symbol, ReplySerializer | null | undefined>)[key] ?? undefined
}

/** `reply.serializer()`, whose types leave out that a serializer may return bytes or a stream, and that `null` unsets it. */
export function setOwnSerializer (reply: FastifyReply, serializer: ReplySerializer | undefined): void {
  reply.serializer((serializer ?? null) as (payload: unknown) => string)
}

function findKey (reply: FastifyReply): string | symbol {
  const blank: Record<string | symbol, unknown> = {}
  const marker = (): string => ''
  try {
    reply.serializer.call(blank, marker)
  } catch {
    return NOWHERE
  }
  return Reflect.ownKeys(blank).find((candidate) => blank[candidate] === marker) ?? NOWHERE
}
