// Some errors are in an app's API document although no route declares them, such as accepts-serializer's 406. The plugin
// that sends one marks the reply, so that the plugins which compare replies with `schema.response` do not count it as a fault.

import type { FastifyReply } from 'fastify'

// A registered symbol, since the plugins may each bring a copy of this package.
const kErrorMark = Symbol.for('routewright.errorMark')

type MarkedReply = FastifyReply & { [kErrorMark]?: ErrorMark & { statusCode: number } }

/** What a plugin says of the error reply that it sends. */
export interface ErrorMark {
  /** Whether the API document has this reply, whatever the route's own `schema.response` says. */
  isDeclared: boolean
  /** Whether the body follows the plugin's schema, so that the route's schemas do not apply to it. */
  hasOwnSchema: boolean
}

/** Call this once the status is set. A reply that one plugin has declared stays declared when another writes its body. */
export function markErrorReply (reply: MarkedReply, { isDeclared, hasOwnSchema }: ErrorMark): void {
  reply[kErrorMark] = { statusCode: reply.statusCode, isDeclared: isDeclared || errorMarkOf(reply)?.isDeclared === true, hasOwnSchema }
}

/** The mark no longer counts once an error handler has changed the status. */
export function errorMarkOf (reply: MarkedReply): ErrorMark | undefined {
  const mark = reply[kErrorMark]
  return mark?.statusCode === reply.statusCode ? mark : undefined
}
