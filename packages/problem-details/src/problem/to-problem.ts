import { isRecord } from '@routewright/route-schema'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { describeFailedValidation } from '../validation/invalid-fields'
import { blankProblem, type Problem } from './body'
import type { ProblemError } from './define'
import { isErrorStatus, kindOfError, type Kind } from './kind'

/**
 * The problem that answers an error, or any other thrown value. It neither logs nor sends. It throws if the fields of a
 * declared problem do not fit its schema.
 *
 * @param request Gives a 5xx its `requestId`, a `$ref` its scope, and failed validation the values that no message may repeat.
 * @param reply Its status counts where the error has none, as after `reply.code(404).send(new Error())`.
 */
export function toProblem (error: unknown, request?: FastifyRequest, reply?: FastifyReply): Problem {
  const kind = kindOfError(error)
  if (kind !== undefined) return declaredProblem(error as ProblemError, kind, request)

  const facts = isRecord(error) ? error : { message: error }
  const problem = blankProblem([facts.statusCode, facts.status, reply?.statusCode].map(asNumber).find(isErrorStatus) ?? 500)
  if (problem.status >= 500) return request === undefined ? problem : { ...problem, requestId: String(request.id) }
  // http-errors marks a message that is not for the client in this way.
  if (facts.expose === false) return problem
  return { ...problem, ...describeFailedValidation(facts, request) ?? textMember('detail', facts.message) }
}

function declaredProblem (error: ProblemError, { type, title, status, fields }: Kind, request: FastifyRequest | undefined): Problem {
  return {
    type,
    title,
    status,
    ...textMember('detail', error.detail),
    ...textMember('instance', error.instance),
    ...fields?.filter(error.fields, request?.server)
  }
}

/** Fastify takes a status that is a string of digits too. */
function asNumber (status: unknown): unknown {
  return typeof status === 'string' ? Number(status) : status
}

function textMember (name: 'detail' | 'instance', text: unknown): Partial<Problem> {
  return typeof text === 'string' && text !== '' ? { [name]: text } : {}
}
