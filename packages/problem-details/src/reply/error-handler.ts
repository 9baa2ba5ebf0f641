import { isRecord } from '@routewright/route-schema'
import { ownErrorHandlerOf } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { SecondErrorHandlerError } from '../errors'
import { sendProblem } from './send'

export function setErrorHandler (scope: FastifyInstance): void {
  const appHandler = ownErrorHandlerOf(scope)
  watchErrorHandlers(scope)
  scope.setErrorHandler(sendProblem)
  // The later handler runs first, and ours answers everything. So the app's is set again, or it would never run.
  if (appHandler !== undefined) scope.setErrorHandler(appHandler)
}

/**
 * If an error handler throws something that is no Error, Fastify sends that as data, with the status 200. A rejection goes
 * to the next handler whatever its value, so such a throw is turned into one.
 */
export function passingOnAnyThrow<Handler> (handler: Handler): Handler {
  if (typeof handler !== 'function' || handler === sendProblem) return handler
  return function problemDetailsErrorHandler (this: unknown, ...args: unknown[]): unknown {
    try {
      return Reflect.apply(handler, this, args)
    } catch (thrown) {
      if (thrown instanceof Error) throw thrown
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
      return Promise.reject(thrown)
    }
  } as Handler
}

/**
 * Sees each handler that is set from now on, here or in a child scope.
 *
 * Fastify 6 refuses a second error handler in one scope, as does Fastify 5 with `allowErrorHandlerOverride: false`. Its
 * message would puzzle someone who has set only one, so it is replaced, whichever of the two handlers comes first.
 */
function watchErrorHandlers (scope: FastifyInstance): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method
  const original = scope.setErrorHandler
  scope.setErrorHandler = function setErrorHandler (this: FastifyInstance, handler: unknown): unknown {
    try {
      return Reflect.apply(original, this, [passingOnAnyThrow(handler)])
    } catch (cause) {
      // Child scopes inherit this method, and a clash in one of them is between two handlers of the app's.
      const isOurs = this === scope && isRecord(cause) && cause.code === 'FST_ERR_ERROR_HANDLER_ALREADY_SET'
      throw isOurs ? new SecondErrorHandlerError({ cause }) : cause
    }
  } as FastifyInstance['setErrorHandler']
}
