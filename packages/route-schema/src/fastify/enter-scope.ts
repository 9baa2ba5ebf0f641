// Fastify runs an unmatched request in the scope that set the not-found handler for its URL, which is usually the root.
// A 405 belongs to the scope whose routes cause it, and no public API reaches that scope's chain of error handlers or
// its `onError` hooks. So this file does what `reply.callNotFound()` does, and gives the request another context. It
// finds Fastify's private keys by their descriptions. If one is gone, the request stays where it is, and the outer
// scope handles its error. allow-header's test/scopes.test.js fails then.

import type { FastifyInstance, FastifyReply } from 'fastify'
import { privateField, privateKey } from './private-state'
import { isWithin } from './scopes'

type Hook = (...args: unknown[]) => unknown

interface Class { prototype: object }

/** From now on, errors of this unmatched request are handled as those of a route in `scope`. */
export function enterScope (scope: FastifyInstance, reply: FastifyReply): void {
  const { request, server } = reply
  if (isWithin(scope, server)) return

  const contextKey = privateKey(request, 'fastify.context')
  const errorHandler = privateField(scope, 'fastify.errorHandler')
  const onError = (privateField(scope, 'fastify.hooks') as { onError?: Hook[] } | undefined)?.onError
  if (contextKey === undefined || errorHandler === undefined || onError === undefined) return

  const context = Object.create(Reflect.get(request, contextKey) as object) as object
  Reflect.set(request, contextKey, Object.assign(context, {
    server: scope,
    errorHandler,
    onError: onError.length === 0 ? null : onError.map((hook) => hook.bind(scope))
  }))

  // The scope's handlers may call its decorators. Those of an outer scope are inherited, so none of them is lost.
  if (!isWithin(server, scope)) return
  adopt(request, privateField(scope, 'fastify.Request') as Class | undefined)
  adopt(reply, privateField(scope, 'fastify.Reply') as Class | undefined)
}

function adopt (object: object, scoped: Class | undefined): void {
  if (scoped !== undefined) Object.setPrototypeOf(object, scoped.prototype)
}
