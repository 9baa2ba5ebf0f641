import { isRecord } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { validateHeaderName, validateHeaderValue } from 'node:http'
import { PROBLEM_TYPE } from '../problem/body'
import { kindOfError } from '../problem/kind'

/** These describe some other body: the one that failed, or that of an upstream response which the error stands for. */
const BODY_HEADERS = ['content-encoding', 'content-length', 'transfer-encoding']

/** Sets the headers of a problem's response, the error's own `headers` among them. */
export function setHeaders (reply: FastifyReply, error: unknown): void {
  // Of an unexpected 5xx, only the advice on when to try again is safe to pass on.
  const isPrivate = reply.statusCode >= 500 && kindOfError(error) === undefined
  for (const [name, value] of Object.entries(isRecord(error) && isRecord(error.headers) ? error.headers : {})) {
    if (value === undefined || (isPrivate && name.toLowerCase() !== 'retry-after')) continue
    if (isValidHeader(name, value)) reply.header(name, value)
    else reply.log.warn({ header: name }, 'problem-details left out a header of the error, since HTTP does not allow its name or value')
  }
  if (reply.raw.headersSent) return
  for (const name of BODY_HEADERS) reply.removeHeader(name)
  reply.type(`${PROBLEM_TYPE}; charset=utf-8`)
}

export function isValidHeader (name: string, value: unknown): boolean {
  try {
    validateHeaderName(name)
    validateHeaderValue(name, value as string)
    return true
  } catch {
    return false
  }
}
