import { errorHandlerUpdater, recordNewApps, routesOf, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { passingOnAnyThrow } from '../reply/error-handler'
import { listedKinds } from './declared'

recordNewApps()

/** Checks each route's `config.problems`, and gives the error handler to routes that were declared before the plugin loaded. */
export function prepareRoutes (fastify: FastifyInstance, hasErrorHandler: boolean): void {
  const updateErrorHandlers = errorHandlerUpdater(fastify)
  function problemDetailsOnError (_request: FastifyRequest, reply: FastifyReply, _error: unknown, done: () => void): void {
    updateErrorHandlers(reply)
    done()
  }

  const withProblems: RouteRecord[] = []
  const missed = routesOf(fastify).cover(fastify, (route, earlier) => {
    const { options } = route
    if (listedKinds(options).length > 0) withProblems.push(route)
    if (options.errorHandler !== undefined) options.errorHandler = passingOnAnyThrow(options.errorHandler)
    if (earlier && hasErrorHandler) options.onError = [problemDetailsOnError, options.onError ?? []].flat()
  })
  // Routes that are older than the import have no record, and only a hook on the whole scope reaches them.
  if (missed.length > 0 && hasErrorHandler) fastify.addHook('onError', problemDetailsOnError)

  // Error paths are seldom tested, so a broken schema stops the app from starting.
  fastify.addHook('onReady', async function problemDetailsOnReady () {
    for (const { options, scope } of withProblems.splice(0)) {
      for (const { fields } of listedKinds(options)) fields?.serializerFor(scope)
    }
  })
}
