import type { FastifyPluginOptions } from 'fastify'
import { invalidOption } from './errors'

export interface ProblemDetailsOptions extends FastifyPluginOptions {
  /** Set the scope's error handler. With `false`, set your own and call `sendProblem()` from it. Default: `true`. */
  errorHandler?: boolean
  /** Answer unknown URLs with a problem. Default: `true` in the root scope and in a scope with a prefix of its own. */
  notFoundHandler?: boolean
}

export function readFlag (options: ProblemDetailsOptions, name: 'errorHandler' | 'notFoundHandler'): boolean | undefined {
  const value: unknown = options[name]
  if (value === undefined || typeof value === 'boolean') return value
  throw invalidOption(name, 'true or false', value)
}
