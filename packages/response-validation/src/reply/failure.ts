import { STATUS_CODES } from 'node:http'
import { FailedValidationError, SchemaNotDefinedError } from '../errors'
import { describe, type Finding } from '../check/findings'
import { kindOf } from '../check/kinds'
import type { ResponseValidationError } from '../types'

const GENERIC_MESSAGE = 'The response does not match its schema'
const SERIALIZATION_FAILED = '"code":"FST_ERR_FAILED_ERROR_SERIALIZATION"'

/** The error for a finding. `cause` is the error that the refused response was answering, if any. `route` is as in `GET /users`. */
export function createFailure (finding: Finding, exposeDetails: boolean, cause: unknown, route?: string): ResponseValidationError {
  const error = finding.undeclared === undefined
    ? new FailedValidationError(exposeDetails ? describe(finding) : GENERIC_MESSAGE)
    : new SchemaNotDefinedError(finding.undeclared)
  if (cause !== undefined) Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true })
  addFrames(error, finding, route)
  return Object.assign(error, { validation: finding.errors, validationContext: 'response' as const })
}

/**
 * An error tracker takes errors with the same message and stack for one, and the message cannot differ, since the client
 * gets it. So the stack starts with a frame for each fault, such as `at GET /users response/id type (schema)`.
 */
function addFrames (error: Error, { errors }: Finding, route = 'route'): void {
  // A path holds the keys of maps, which must not start a line of their own or pass for a file's name.
  const frames = errors.map((fault) => `\n    at ${`${route} response${kindOf(fault)}`.replace(/[\p{Cc}\u2028\u2029()]/gu, '_')} (schema)`)
  error.stack = error.stack?.replace(/(?=\n {4}at )|$/, () => frames.join(''))
}

/** The body that Fastify's default error handler sends when no schema is in the way. */
export function failureBody ({ code, message }: ResponseValidationError): string {
  return JSON.stringify({ statusCode: 500, code, error: STATUS_CODES[500], message })
}

/**
 * A `default` schema covers our 500 too, although it was written for other bodies. This says whether it has filtered the
 * error's code and message out of `body`. A body that the app's own error handler wrote does not count.
 */
export function isMangled (body: string, failure: ResponseValidationError, serialize: ((payload: Record<string, unknown>) => string) | undefined): boolean {
  if (body.includes(SERIALIZATION_FAILED)) return true
  if (serialize === undefined || body.includes(failure.code) || body.includes(JSON.stringify(failure.message))) return false
  const asDefaultHandlerSeesIt = Object.create(failure, { error: { value: STATUS_CODES[500] } }) as Record<string, unknown>
  try {
    return body === serialize(asDefaultHandlerSeesIt)
  } catch {
    return false
  }
}
