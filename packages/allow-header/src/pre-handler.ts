import { isAnswered } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

/** A hook in either of Fastify's styles: it returns a promise, or it calls `done`. */
export type Hook = (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, done: (error?: unknown) => void) => unknown

/** Runs hooks as Fastify runs a route's. If one of them answers the request, the rest do not run and `done` is not called. */
export function runHooks (hooks: Hook[], scope: FastifyInstance, reply: FastifyReply, done: (error?: unknown) => void): void {
  const [hook, ...rest] = hooks
  if (hook === undefined) return done()

  let isOver = false
  function next (error?: unknown): void {
    if (isOver || isAnswered(reply)) return
    isOver = true
    if (error) done(error)
    else runHooks(rest, scope, reply, done)
  }
  // A hook that fails without a reason has still refused the request.
  const fail = (error: unknown): void => next(error || new Error('A preHandler hook failed without an error'))

  try {
    const result = hook.call(scope, reply.request, reply, next) as Partial<PromiseLike<unknown>> | null | undefined
    if (typeof result?.then === 'function') void result.then(() => next(), fail)
  } catch (error) {
    if (isOver) throw error
    fail(error)
  }
}
