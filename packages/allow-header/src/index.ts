import { addUnmatchedHook, enterScope, isAnswered, isWebResponse, recordNewApps, routesOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest, onSendHookHandler } from 'fastify'
import fp from 'fastify-plugin'
import { AllowedMethods } from './allowed-methods'
import { MethodNotAllowedError, NAME } from './errors'
import { readOptions, type AllowOptions } from './options'
import { runHooks } from './pre-handler'
import { routingOf } from './router/routing'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` keeps the route out of `Allow`, and its URL gives no 405 on its account. Default: `true`. */
    allowHeader?: boolean
  }
}

recordNewApps()

async function allowHeader (fastify: FastifyInstance, options: AllowOptions): Promise<void> {
  const settings = readOptions(options)
  const routing = routingOf(fastify)
  let built: AllowedMethods | undefined
  const allowed = (): AllowedMethods => (built ??= new AllowedMethods(fastify, settings, routing()))

  // Built before the first request, so that a bad route config stops start-up.
  fastify.addHook('onReady', async function allowHeaderOnReady () { allowed() })

  // preParsing comes after every onRequest hook and before the body is read.
  addUnmatchedHook(fastify, function allowHeaderPreParsing (request, reply, _payload, done) {
    if (request.is404) allowed().forUnmatched(request, (methods) => answerUnmatched(methods, reply, done))
    else done()
  })

  // onSend also sees the replies that other hooks send early, whichever plugin was registered first.
  if (settings.onSuccess) fastify.addHook('onSend', allowHeaderOnSend)
  else addToOptionsRoutes(fastify, allowHeaderOnSend)

  /** It never waits, since a request goes on through its hooks until its reply has been written. */
  function allowHeaderOnSend (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: () => void): void {
    if (!allowed().advertises(request) || reply.hasHeader('allow')) return done()
    const header = statusOf(reply, payload) === 405 ? allowed().forRefusedByApp(request) : allowed().forMatched(request)
    if (header !== undefined) reply.header('allow', header)
    done()
  }

  function answerUnmatched (methods: string[], reply: FastifyReply, done: (error?: Error) => void): void {
    if (methods.length === 0 || isAnswered(reply)) return done()
    const { method, url } = reply.request
    const header = methods.join(', ')
    const isAutomatic = settings.autoOptions && method === 'OPTIONS'
    if (!isAutomatic && !settings.send405) {
      if (settings.onSuccess || method === 'OPTIONS') reply.header('allow', header)
      return done()
    }

    enterScope(fastify, reply)
    runHooks(settings.preHandlers, fastify, reply, (error) => {
      if (error !== undefined) return done(error as Error)
      reply.code(isAutomatic ? 204 : 405).header('allow', header)
      if (isAutomatic) reply.send()
      else done(new MethodNotAllowedError(method, url, methods))
    })
  }
}

/** Spares all other routes the hook, unless some OPTIONS route can be reached only by a hook on the whole scope. */
function addToOptionsRoutes (fastify: FastifyInstance, hook: onSendHookHandler): void {
  const missed = routesOf(fastify).cover(fastify, ({ options: route }) => {
    if ([route.method].flat().includes('OPTIONS')) route.onSend = [hook, route.onSend ?? []].flat()
  })
  if (missed.some(({ method }) => method === 'OPTIONS')) fastify.addHook('onSend', hook)
}

/** Fastify takes the status from a `Response` only after the `onSend` hooks. */
function statusOf (reply: FastifyReply, payload: unknown): number {
  return isWebResponse(payload) ? payload.status : reply.statusCode
}

fp(allowHeader, { fastify: '5.x || 6.x', name: NAME })

declare namespace allowHeader {
  export type { AllowOptions }
  export { allowHeader as default, allowHeader, allowHeader as FastifyAllowPlugin, MethodNotAllowedError }
}

module.exports = allowHeader
module.exports.default = allowHeader
module.exports.allowHeader = allowHeader
module.exports.FastifyAllowPlugin = allowHeader
module.exports.MethodNotAllowedError = MethodNotAllowedError
export = allowHeader
