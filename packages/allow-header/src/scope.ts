import type { FastifyInstance, FastifyReply } from 'fastify'

export function isWithin (scope: FastifyInstance, instance: FastifyInstance): boolean {
  return scope === instance || Object.prototype.isPrototypeOf.call(scope, instance)
}

/**
 * Fails an unmatched request through the error handler of `scope`. Unless the scope has a not-found handler,
 * Fastify runs such a request in an outer scope, where `fail` alone would reach only the outer error handler.
 */
export function failInScope (scope: FastifyInstance, error: Error, reply: FastifyReply, fail: (error: Error) => void): void {
  if (isWithin(scope, reply.server) || scope.errorHandler === reply.server.errorHandler) return fail(error)

  const handle = async (): Promise<void> => {
    const body: unknown = await Promise.resolve(scope.errorHandler(error, reply.request, reply))
    if (body !== undefined && !reply.sent) reply.send(body)
  }
  handle().catch(fail)
}
