import { logNotFound, parentOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { sendBody, writeProblem } from './send'

/** Fastify has one not-found handler for each prefix, so a scope without a prefix of its own shares its parent's. */
export function ownsPrefix (scope: FastifyInstance): boolean {
  return scope.prefix !== parentOf(scope)?.prefix
}

/** Answers unknown URLs under the scope's prefix with a problem, unless the app has a not-found handler of its own there. */
export function setNotFoundHandler (scope: FastifyInstance): void {
  try {
    // Without a prefix, Fastify lets its default handler be given hooks and still be replaced later. So a hook answers,
    // and the app remains free to set a handler. Under a prefix, only one call is allowed.
    if (scope.prefix === '') scope.setNotFoundHandler({ preHandler: problemDetailsNotFound }, undefined as never)
    else scope.setNotFoundHandler(problemDetailsNotFound)
  } catch {
    // The app has set one already. Fastify's error for that has no code to tell it by.
  }
}

/** As on plain Fastify, an unknown URL is no error: neither `onError` hooks nor error handlers hear of it. */
function problemDetailsNotFound (request: FastifyRequest, reply: FastifyReply): void {
  const message = `Route ${request.method}:${request.url} not found`
  logNotFound(message, reply)
  sendBody(writeProblem({ statusCode: 404, message }, reply), reply)
}
