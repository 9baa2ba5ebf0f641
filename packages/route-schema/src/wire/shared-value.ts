// Validation projects a payload, and a format would then project it again, calling each `toJSON` a second time. The first
// result can serve both, but only if none of the app's code runs in between: a hook that deletes a field from the payload
// must hide it from every format. So a value is passed on only within one synchronous call, and only once. The same goes
// for the word that a payload is valid, which validation gives where it has made no copy.

import type { FastifyReply } from 'fastify'

interface Handover {
  reply: FastifyReply
  owner?: object
  payload?: unknown
  value?: unknown
  isValid: boolean
}

let current: Handover | undefined

/** Runs `checkAndSend`. `isSafe` says that it goes from the check straight to the reply's serializer. */
export function sharingValue (reply: FastifyReply, isSafe: boolean, checkAndSend: () => void): void {
  const outer = current
  current = isSafe ? { reply, owner: undefined, payload: undefined, value: undefined, isValid: false } : undefined
  try {
    checkAndSend()
  } finally {
    current = outer
  }
}

/** `owner` stands for the serializer that `value` is the wire value of. */
export function keepValue (owner: object, payload: unknown, value: unknown, reply: FastifyReply): void {
  if (current?.reply === reply) current = { reply, owner, payload, value, isValid: false }
}

/** Notes that the validator of the serializer `owner` accepts the payload. */
export function keepValid (owner: object, payload: unknown, reply: FastifyReply): void {
  if (current?.reply === reply) current = { reply, owner, payload, value: undefined, isValid: true }
}

/** Gives `undefined` unless something was kept for this very payload. */
export function takeKept (owner: object, payload: unknown, reply: FastifyReply): Pick<Handover, 'value' | 'isValid'> | undefined {
  if (current?.owner !== owner || current.payload !== payload || current.reply !== reply) return undefined
  const kept = current
  current = undefined
  return kept
}
