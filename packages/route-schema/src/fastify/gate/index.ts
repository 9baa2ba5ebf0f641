// An answered request goes no further. Fastify stops a request by reading `reply.sent`, which is true only once the
// response has ended. So whenever an answer has to wait, for a hook, a serializer or an error handler, a refused request
// would go on to its handler. A plugin that changes or fails an answer can cause such a wait, and cannot foresee it.
//
// The gate leaves `reply.sent` alone. It notes the first `send()` on the reply (answer.ts), refuses later ones (send.ts),
// and checks that note before each later hook and the handler (steps.ts). It adds no hook that a tracer would show.
//
// It needs Fastify's private class of replies and its route contexts, and refuses to load without them.
// test/lifecycle-model.test.js compares it with plain Fastify.

import type { FastifyInstance, FastifyReply } from 'fastify'
import { isRecord } from '../../schema/json-schema'
import { privateField, privateKey } from '../private-state'
import { kAnswer } from './answer'
import { keepRouteHooks } from './reply-use'
import { kSendListener, passToNotFound, sendThroughGate, type Send, type SendListener } from './send'
import { gateContext, gateHandler, kGated, type Context } from './steps'

export { holdAnswer, isAnswered, keepHead } from './answer'
export type { SendListener } from './send'
export { cancelSoon, discardStream, failOnObjects, isObjectStream, isTextOrBytes, isWebResponse, isWebStream } from './streams'
export { viewOf } from './view'

interface ReplyClass {
  new (): object
  prototype: { send: Send, callNotFound: (this: FastifyReply) => unknown }
}

/** Gates the replies of a scope and its children, those of routes that are declared already too. */
export function gateReplies (scope: FastifyInstance, listener?: SendListener): void {
  const Reply = privateField(scope, 'fastify.Reply') as ReplyClass | undefined
  const kContext = privateKey(Reply?.prototype, 'fastify.context')
  const kIsError = Reply && privateKey(new Reply(), 'fastify.reply.isError')
  if (Reply === undefined || kContext === undefined || kIsError === undefined) {
    const message = `Routewright cannot stop an answered request on Fastify ${scope.version}. Update the Routewright plugins.`
    throw Object.assign(new Error(message), { code: 'RW_UNSUPPORTED_FASTIFY' })
  }
  if (listener !== undefined) Object.assign(Reply.prototype, { [kSendListener]: listener })
  if (kGated in Reply.prototype) return

  const { send, callNotFound } = Reply.prototype
  const gateSteps = (reply: FastifyReply): void => {
    const context = (reply as unknown as Record<symbol, Context>)[kContext] as Context
    if (context[kGated] !== context) gateContext(context, reply.request.is404 ? 'notFound' : 'route')
  }
  // Without a decorator, Fastify would make the scope's replies from its parent's class.
  scope.decorateReply(kAnswer, null)
  Object.assign(Reply.prototype, {
    [kGated]: true,
    send (this: FastifyReply, payload?: unknown) {
      gateSteps(this)
      return sendThroughGate(this, payload, send, kIsError)
    },
    callNotFound (this: FastifyReply) {
      gateSteps(this)
      passToNotFound(this, callNotFound)
      return this
    }
  })
  gateHandlersAtStartUp(scope)
  keepRouteHooks(scope)
}

/**
 * Hooks get their gates at a route's first `send()`. A handler needs its gate earlier, to tell whether that `send()` is
 * the app's or carries what the handler returned. Fastify calls its not-found module's `setContext()` for each finished
 * route, so that is where it is done. Without this, the first `send()` counts as the app's, which is stricter but safe.
 */
function gateHandlersAtStartUp (scope: FastifyInstance): void {
  const notFound = privateField(scope, 'fastify.404')
  if (!isRecord(notFound) || typeof notFound.setContext !== 'function' || kGated in notFound) return
  const setContext = notFound.setContext as (instance: FastifyInstance, context: Context) => void
  const kNotFoundContext = privateKey(scope, 'fastify.404ContextKey')
  Object.assign(notFound, {
    [kGated]: true,
    setContext (instance: FastifyInstance, context: Context) {
      const notFoundContext = kNotFoundContext && Reflect.get(instance, kNotFoundContext) as Context | undefined
      if (notFoundContext !== undefined && kGated in notFoundContext.Reply.prototype) gateHandler(notFoundContext, 'notFound')
      if (kGated in context.Reply.prototype) gateHandler(context, 'route')
      setContext(instance, context)
    }
  })
}
