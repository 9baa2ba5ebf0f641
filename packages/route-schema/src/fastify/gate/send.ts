// Decides which calls of `reply.send()` reach Fastify. The first one does. A later one does only if it has a right to
// replace the answer: it comes from an error handler, a timeout or a response hook, or gives up on an answer that has no body yet.

import type { FastifyReply } from 'fastify'
import { isRecord } from '../../schema/json-schema'
import { afterResponse } from '../after-response'
import { privateField } from '../private-state'
import { answerOf, type Answer } from './answer'
import { discardStream, failOnObjects, isStream } from './streams'
import { handOver } from './view'

export const kSendListener = Symbol.for('routewright.sendListener')

/** How a plugin follows the `send()` calls of its scope. */
export interface SendListener {
  /** Passes the payload, or another, on to Fastify with `send`. To do so later, it calls `holdAnswer()` first. */
  accepted: (reply: FastifyReply, payload: unknown, send: (payload: unknown) => void) => void
  /** Gets a payload that came too late, and that nothing will read. */
  dropped: (reply: FastifyReply, payload: unknown) => void
}

export type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

export function listenerOf (reply: FastifyReply & { [kSendListener]?: SendListener }): SendListener | undefined {
  return reply[kSendListener]
}

/** Hot path. `kIsError` is the flag by which Fastify tells its own `send()` that the payload was thrown. */
export function sendThroughGate (reply: FastifyReply, payload: unknown, send: Send, kIsError: symbol): FastifyReply {
  const answer = answerOf(reply)
  const { turn, stopped } = answer
  let { result } = answer
  const isThrown = (reply as unknown as Record<symbol, unknown>)[kIsError] === true
  answer.result = undefined

  if (reply.sent) {
    listenerOf(reply)?.dropped(reply, payload)
    return send.call(reply, payload)
  }
  if (stopped !== 'none') {
    // During `onError` hooks Fastify's `send()` throws. A hook gets that error, but in other code it could end the process.
    const isBusy = privateField(reply, 'fastify.reply.isRunningOnErrorHook') === true
    if (isBusy && answer.admits === 'anything') return send.call(reply, payload)
    // An error handler without a gate, such as Fastify's default one, has just started, so this call is its answer.
    if (result !== 'late' && hasErrorHandlerStarted(answer)) {
      answer.open()
      result = 'due'
    }
    if (isBusy || result === 'late' || !mayReplace(answer, payload, isThrown)) {
      // Left set, the flag would make an error of the next answer.
      Reflect.set(reply, kIsError, false)
      return drop(answer, payload, result === undefined && !isThrown)
    }
  }

  answer.resume()
  answer.turn++
  answer.stopped = 'all'
  answer.senderRunsOn ||= isThrown ? isTimeout(payload) : result === undefined && !isRequestError(reply, payload)
  answer.payload = payload
  if (answer.senderRunsOn) answer.noteActiveSender()
  const deliver = (body: unknown): void => {
    failOnObjects(body)
    send.call(reply, answer.payload = body)
    if (answer.turn === turn + 1) answer.pause()
  }
  const listener = listenerOf(reply)
  try {
    if (listener === undefined) deliver(payload)
    else listener.accepted(reply, payload, deliver)
  } catch (error) {
    // As on plain Fastify, a call that throws is no answer.
    answer.open()
    answer.stopped = stopped
    throw error
  }
  return reply
}

/** Ends the route's part, and leaves the answer to the not-found handler. */
export function passToNotFound (reply: FastifyReply, callNotFound: (this: FastifyReply) => unknown): void {
  const answer = answerOf(reply)
  if (answer.admits !== 'anything' && !mayRefuse(answer, 404)) return answer.undoLateChanges('send')
  answer.turn++
  answer.stopped = 'route'
  handOver(reply, (ownReply) => callNotFound.call(ownReply))
}

/** Whether Fastify has started an error handler since the last call. It sets `false` when it has run out of them. */
export function hasErrorHandlerStarted (answer: Answer): boolean {
  const known = answer.nextErrorHandler
  answer.nextErrorHandler = privateField(answer.reply, 'fastify.reply.nextErrorHandler')
  return answer.nextErrorHandler !== known && answer.nextErrorHandler !== false
}

function mayReplace (answer: Answer, payload: unknown, isThrown: boolean): boolean {
  const { reply } = answer
  if (answer.admits === 'anything') return true
  if (reply.raw.headersSent) return false
  if (isThrown && isTimeout(payload)) return true
  if (!isThrown && mayRefuse(answer, payload instanceof Error ? 500 : reply.statusCode)) return true
  // The app's stream has failed before its first byte, and the app's `error` listener answers in its place.
  if (isStream(answer.payload) && Boolean(Reflect.get(answer.payload, 'errored'))) return true

  // A silent stream or an error handler may never give a body, so the app may give up on it, as a timeout of its own does.
  // That takes an error or a new error status: data that follows a refusal must not get through.
  const hasNoBody = answer.waitsFor === 'handler' || (answer.waitsFor !== 'hook' && isStream(answer.payload))
  const isFailure = payload instanceof Error || (reply.statusCode >= 400 && reply.statusCode !== answer.statusCode)
  return hasNoBody && isFailure && !isThrown
}

/** A refusal has a status of a higher class than the answer that it replaces, which must not be an error itself. */
function mayRefuse (answer: Answer, statusCode: number): boolean {
  if (answer.admits !== 'a refusal' || answer.isSenderActive) return false
  return answer.statusCode < 400 && Math.floor(statusCode / 100) > Math.floor(answer.statusCode / 100)
}

function isTimeout (error: unknown): boolean {
  return isRecord(error) && error.code === 'FST_ERR_HANDLER_TIMEOUT'
}

/** Fastify sends these between two steps, when no code of the app's is running. Under `attachValidation` the app does. */
function isRequestError (reply: FastifyReply, error: unknown): boolean {
  if (!(error instanceof Error) || error === reply.request.validationError) return false
  return 'validationContext' in error || String((error as { code?: unknown }).code).startsWith('FST_ERR_CTP_')
}

function drop (answer: Answer, payload: unknown, isCalledByApp: boolean): FastifyReply {
  const { reply } = answer
  const action = isCalledByApp ? 'send' : payload === undefined ? 'end' : 'result'
  answer.undoLateChanges(action)
  // Fastify makes this call for an async handler that does not `return reply`, which is no mistake.
  if (action === 'end') return reply
  const message = 'Reply was already sent. Did you forget to "return reply"?'
  reply.log.warn({ err: payload instanceof Error ? payload : Object.assign(new Error(message), { code: 'FST_ERR_REP_ALREADY_SENT' }) }, message)
  // Not at once, since the first answer may be reading this very stream.
  afterResponse(reply, () => discardStream(payload))
  listenerOf(reply)?.dropped(reply, payload)
  return reply
}
