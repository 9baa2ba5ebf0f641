import type { FastifyReply } from 'fastify'
import { privateField, privateKey } from '../private-state'
import { answerOf } from './answer'
import { sendThroughGate, type Send } from './send'
import { gateContext, kGated, type Context } from './steps'

/**
 * Gates one reply, just before its `send()`. It is for a plugin that changes only the answers to errors, so a route costs
 * nothing extra until its first error. A route without `onSend` hooks needs no gate, since a finished body cannot wait there.
 */
export function gateReply (reply: FastifyReply): void {
  const context = privateField(reply.request, 'fastify.context') as Context | undefined
  const kIsError = privateKey(reply, 'fastify.reply.isError')
  if (kGated in reply || !Array.isArray(context?.onSend) || kIsError === undefined) return

  if (context[kGated] !== context) gateContext(context, reply.request.is404 ? 'notFound' : 'route')
  // The error handler that is running now has no right to a second answer.
  answerOf(reply).nextErrorHandler = privateField(reply, 'fastify.reply.nextErrorHandler')
  const { send } = reply as { send: Send }
  Object.assign(reply, { [kGated]: true, send: (payload?: unknown) => sendThroughGate(reply, payload, send, kIsError) })
}
