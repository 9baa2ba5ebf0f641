import createError from '@fastify/error'
import { inspect } from 'node:util'

export const NAME = '@routewright/problem-details'

const InvalidOptionError = createError<[name: string, expected: string, received: string]>(
  'RW_PROBLEM_INVALID_OPTION',
  `${NAME}: %s must be %s, received %s`,
  500,
  TypeError
)

export const AlreadyRegisteredError = createError('RW_PROBLEM_ALREADY_REGISTERED', `${NAME} is already registered in this scope`)

export const SecondErrorHandlerError = createError(
  'RW_PROBLEM_SECOND_ERROR_HANDLER',
  `${NAME} sets an error handler, your app sets one in the same scope, and Fastify allows only one. Register the plugin with ` +
  '{ errorHandler: false } and end your handler with problemDetails.sendProblem(error, request, reply), or set your handler in a child scope',
  500,
  TypeError
)

export const SecondNotFoundHandlerError = createError<[prefix: string]>(
  'RW_PROBLEM_SECOND_NOT_FOUND_HANDLER',
  `${NAME} has set the not-found handler of the prefix '%s'. To set yours in a child scope, register the plugin with { notFoundHandler: false }`
)

export const InvalidSchemaError = createError('RW_PROBLEM_INVALID_SCHEMA', 'The schema of the problem %s cannot be compiled: %s')

export const UnfitFieldsError = createError('RW_PROBLEM_UNFIT_FIELDS', 'The fields of the problem %s do not fit its schema: %s')

export function invalidOption (name: string, expected: string, received: unknown): Error {
  return new InvalidOptionError(name, expected, inspect(received, { depth: 1, breakLength: Infinity }))
}
