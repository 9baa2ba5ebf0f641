// Fastify keeps error handlers as a chain of `{ func }` objects, each inheriting from the one to try next, and ending in
// its default handler. It has no API to read or extend that chain, or to log an error as its default handler does. Where
// the private state is not found, these functions change nothing. problem-details' tests fail if that happens.

import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { isRecord } from '../schema/json-schema'
import { kAnswer, type GatedReply } from './gate/answer'
import { privateField, privateKey } from './private-state'
import { parentOf } from './scopes'
import { serverOptionsOf } from './server-options'

export type ErrorHandler = (error: unknown, request: FastifyRequest, reply: FastifyReply) => unknown

interface Link { func: ErrorHandler }

interface LogController {
  isLogDisabled: (request: FastifyRequest) => boolean
  defaultErrorLog: (error: unknown, request: FastifyRequest, reply: FastifyReply) => void
  routeNotFound: (request: FastifyRequest, reply: FastifyReply) => void
}

/** The handler that was last given to `setErrorHandler()` in this very scope, if any. */
export function ownErrorHandlerOf (scope: FastifyInstance): ErrorHandler | undefined {
  const chain = chainOfScope(scope)
  const parent = parentOf(scope)
  // The root scope inherits only Fastify's default handler, which is the last link.
  const inherited = parent === undefined ? chain.slice(-1) : chainOfScope(parent)
  return chain.find((link) => !inherited.includes(link))?.func
}

/**
 * A route keeps the error handlers that its scope had when it was set up. The function that this returns, called from an
 * `onError` hook, gives an earlier route those that `scope` has now, behind any of the route's or a child scope's own.
 */
export function errorHandlerUpdater (scope: FastifyInstance): (reply: FastifyReply) => void {
  const scopeChain = chainOfScope(scope)
  const [first] = scopeChain
  return function updateErrorHandlers (reply) {
    const context = privateField(reply.request, 'fastify.context')
    if (!isRecord(context) || first === undefined) return
    const chain = chainFrom(context.errorHandler)
    if (chain.some(({ func }) => func === first.func)) return
    context.errorHandler = chain.filter((link) => !scopeChain.includes(link)).reduceRight((next, { func }) => linkBefore(next, func), first)
  }
}

/** For an error handler: if its own answer fails, as when an `onSend` hook throws, `func` gets that second error. */
export function setNextErrorHandler (reply: FastifyReply, func: ErrorHandler): void {
  const key = privateKey(reply, 'fastify.reply.nextErrorHandler')
  const next: unknown = key === undefined ? undefined : Reflect.get(reply, key)
  if (key === undefined || !isRecord(next)) return
  const link = linkBefore(next, func)
  Reflect.set(reply, key, link)
  // The gate would take this change for the start of another error handler, and let a second answer through.
  const answer = (reply as GatedReply)[kAnswer]
  if (answer?.nextErrorHandler === next) answer.nextErrorHandler = link
}

/**
 * Logs an error as Fastify's default handler does, by the reply's status. Unlike there, a 5xx is logged even if request
 * logging is disabled, since the caller keeps its cause from the client and it would be nowhere.
 */
export function logError (error: unknown, reply: FastifyReply): void {
  const { request } = reply
  const controller = logControllerOf(reply)
  const isDisabled = controller?.isLogDisabled(request) ?? isLoggingDisabled(request)
  if (controller !== undefined && !isDisabled) return controller.defaultErrorLog(error, request, reply)
  const message = isRecord(error) ? error.message as string | undefined : undefined
  if (reply.statusCode >= 500) reply.log.error({ req: request, res: reply, err: error }, message)
  else if (!isDisabled) reply.log.info({ res: reply, err: error }, message)
}

/** Whether the app builds the scope's validation errors itself, with a `schemaErrorFormatter`. If that is not known, it is taken to. */
export function hasSchemaErrorFormatter (scope: FastifyInstance): boolean {
  return privateField(scope, 'fastify.schemaErrorFormatter') !== null
}

/** Logs an unknown URL as Fastify's default not-found handler does. */
export function logNotFound (message: string, reply: FastifyReply): void {
  const controller = logControllerOf(reply)
  if (controller !== undefined) controller.routeNotFound(reply.request, reply)
  else if (!isLoggingDisabled(reply.request)) reply.log.info(message)
}

/** Older versions of Fastify have none, and go by the option `disableRequestLogging`. */
function logControllerOf (reply: FastifyReply): LogController | undefined {
  return privateField(reply.server, 'fastify.logController') as LogController | undefined
}

function isLoggingDisabled (request: FastifyRequest): boolean {
  const { disableRequestLogging: disabled } = serverOptionsOf(request.server)
  return typeof disabled === 'function' ? disabled(request) : disabled === true
}

function linkBefore (next: object, func: ErrorHandler): Link {
  return Object.assign(Object.create(next) as object, { func })
}

function chainOfScope (scope: FastifyInstance): Link[] {
  return chainFrom(privateField(scope, 'fastify.errorHandler'))
}

function chainFrom (link: unknown): Link[] {
  return isRecord(link) && typeof link.func === 'function' ? [link as unknown as Link, ...chainFrom(Object.getPrototypeOf(link))] : []
}
