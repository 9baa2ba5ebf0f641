import type { FastifyReply } from 'fastify'
import type { EventEmitter } from 'node:events'
import type { Http2Stream } from 'node:http2'
import { definePart } from './state'

const closeCallbacks = definePart<EventEmitter, Set<() => void>>('closeCallbacks')

/** Calls back once when a response is over, whether it was sent or its client has left; at once if that has happened. */
export function afterResponse (reply: FastifyReply, callback: () => void): void {
  const raw: FastifyReply['raw'] & { stream?: Http2Stream } = reply.raw
  // The response to an HTTP/2 HEAD request does not tell that its client has left. Its stream does.
  const emitters: EventEmitter[] = [(reply.request.method === 'HEAD' ? raw.stream : undefined) ?? raw]
  // Nor does a pipelined response that is still waiting for the connection.
  const connection = raw.socket === null ? reply.request.raw.socket : undefined
  if (connection !== undefined) emitters.push(connection)
  // An HTTP/2 response has no `destroyed` of its own.
  if (raw.destroyed || raw.stream?.closed === true || connection?.destroyed === true) return callback()

  const waiting = emitters.map(callbacksOf)
  const onClose = (): void => {
    for (const callbacks of waiting) callbacks.delete(onClose)
    callback()
  }
  for (const callbacks of waiting) callbacks.add(onClose)
}

/** All callbacks share one listener, since a streamed response comes close to the number at which Node warns of a leak. */
function callbacksOf (emitter: EventEmitter): Set<() => void> {
  const known = closeCallbacks.get(emitter)
  if (known !== undefined) return known
  const callbacks = closeCallbacks.set(emitter, new Set())
  emitter.once('close', () => { for (const callback of callbacks) callback() })
  return callbacks
}
