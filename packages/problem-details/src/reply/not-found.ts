import { logNotFound, parentOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
import { SecondNotFoundHandlerError } from '../errors'
import { sendBody, writeProblem } from './send'

/** Fastify has one not-found handler for each prefix, so a scope without a prefix of its own shares its parent's. */
export function ownsPrefix (scope: FastifyInstance): boolean {
  return scope.prefix !== parentOf(scope)?.prefix
}

/** Answers unknown URLs under the scope's prefix with a problem, unless the app has a not-found handler of its own there. */
export function setNotFoundHandler (scope: FastifyInstance): void {
  try {
    // Without a prefix, Fastify lets its default handler be given hooks and still be replaced later. So a hook answers,
    // and the app remains free to set a handler.
    if (scope.prefix === '') scope.setNotFoundHandler({ preHandler: problemDetailsNotFound }, undefined as never)
    else setReplaceableHandler(scope)
  } catch {
    // The app has set one already. Fastify's error for that has no code to tell it by.
  }
}

/**
 * Under a prefix, Fastify allows one call of `setNotFoundHandler()`. So the app's later call is not passed on: it changes
 * the handler and the options of ours, which Fastify reads only when the app is ready.
 */
function setReplaceableHandler (scope: FastifyInstance): void {
  const options = { config: {} }
  let appHandler: RouteHandlerMethod | undefined
  scope.setNotFoundHandler(options as object, function problemDetailsOnNotFound (request, reply) {
    return (appHandler ?? problemDetailsNotFound).call(scope, request, reply)
  })

  // eslint-disable-next-line @typescript-eslint/unbound-method
  const original = scope.setNotFoundHandler
  scope.setNotFoundHandler = function setNotFoundHandler (this: FastifyInstance, ...args: unknown[]): unknown {
    if (this.prefix !== scope.prefix || appHandler !== undefined) return Reflect.apply(original, this, args)
    // Child scopes inherit this method. Their handler must run behind their own hooks, which ours does not have.
    if (this !== scope) throw new SecondNotFoundHandlerError(scope.prefix)
    const [given, handler] = (typeof args[0] === 'function' ? [{}, ...args] : args) as [{ config?: object }?, RouteHandlerMethod?]
    Object.assign(options, given, { config: Object.assign(options.config, given?.config) })
    appHandler = handler
    return this
  } as FastifyInstance['setNotFoundHandler']
}

/** As on plain Fastify, an unknown URL is no error: neither `onError` hooks nor error handlers hear of it. */
function problemDetailsNotFound (request: FastifyRequest, reply: FastifyReply): void {
  const messageFor = (url: string): string => `Route ${request.method}:${url} not found`
  logNotFound(messageFor(request.url), reply)
  // A query may hold a token, and it is never the reason that a URL is unknown.
  sendBody(writeProblem({ statusCode: 404, message: messageFor(request.url.replace(/[?#].*/s, '')) }, reply), reply)
}
