import { gateReply, logError, markErrorReply, setNextErrorHandler, setOwnSerializer, stringifyExactly } from '@routewright/route-schema/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { toProblem } from '../problem/to-problem'
import { isDeclared } from '../routes/declared'
import { isValidHeader, setHeaders } from './headers'

/** Logs an error as Fastify would, and answers it with a problem. It has the signature of an error handler. */
export function sendProblem (error: unknown, _request: FastifyRequest, reply: FastifyReply): void {
  const body = writeProblem(error, reply)
  log(error, reply)
  sendBody(body, reply)
}

/** Sets the reply's status and headers for an error, and returns the problem as JSON. */
export function writeProblem (error: unknown, reply: FastifyReply): string {
  try {
    return write(error, reply)
  } catch (failure) {
    reply.log.error({ err: failure }, 'problem-details could not write a problem, and sends a 500 in its place')
    return write({ statusCode: 500 }, reply)
  }
}

function write (error: unknown, reply: FastifyReply): string {
  const problem = toProblem(error, reply.request, reply)
  setHeaders(reply.code(problem.status), error)
  // response-validation reads this mark.
  markErrorReply(reply, { isDeclared: isDeclared(error, reply), hasOwnSchema: true })
  return stringifyExactly(problem) as string
}

/** pino throws on a frozen error, or one with a failing getter. Fastify's default handler would then answer, with a message. */
function log (error: unknown, reply: FastifyReply): void {
  try {
    logError(error, reply)
  } catch (failure) {
    reply.log.error({ err: failure, stack: stackOf(error) }, 'problem-details could log only the stack of an error')
  }
}

function stackOf (error: unknown): unknown {
  try {
    return (error as Error).stack
  } catch {
    return undefined
  }
}

/**
 * A string bypasses the route's response schemas, which were written for other bodies and would empty this one. As with
 * Fastify's own error bodies, `preSerialization` hooks do not see it and `onSend` hooks do.
 */
export function sendBody (body: string, reply: FastifyReply): void {
  // A serializer that was set for the failed response would be given the string.
  setOwnSerializer(reply, undefined)
  setNextErrorHandler(reply, sendWithoutHooks)
  // While an `onSend` hook waits, Fastify does not count the reply as sent. The gate keeps the handler from running meanwhile.
  gateReply(reply)
  reply.send(body)
}

/**
 * Answers when sending a problem has failed too, as it does behind an `onSend` hook that always throws. Fastify's own
 * last resort also skips the hooks, but it would tell the client the error's message.
 */
function sendWithoutHooks (error: unknown, _request: FastifyRequest, reply: FastifyReply): void {
  const { raw } = reply
  // The status of the first problem says nothing about this error, and a 4xx would let its message out.
  const body = writeProblem(error, reply.code(500))
  log(error, reply)
  const headers = Object.entries(reply.getHeaders()).filter(([name, value]) => isValidHeader(name, value))
  if (raw.headersSent) raw.destroy()
  else raw.writeHead(reply.statusCode, { ...Object.fromEntries(headers), 'content-length': Buffer.byteLength(body) }).end(body)
}
