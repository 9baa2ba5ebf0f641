import { definePart, setErrorFormat } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import { AlreadyRegisteredError, NAME } from './errors'
import { readFlag, type ProblemDetailsOptions } from './options'
import { blankSchema, PROBLEM_TYPE, type InvalidField, type Problem } from './problem/body'
import { defineProblem, type AnyProblemClass, type Occurrence, type ProblemClass, type ProblemError } from './problem/define'
import type { ProblemDefinition } from './problem/kind'
import { toProblem } from './problem/to-problem'
import { setErrorHandler } from './reply/error-handler'
import { ownsPrefix, setNotFoundHandler } from './reply/not-found'
import { sendProblem, writeProblem } from './reply/send'
import { prepareRoutes } from './routes/prepare'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The declared problems that the route can throw, for the API document and for `strict` validation. Default: none. */
    problems?: readonly AnyProblemClass[]
  }
}

const registered = definePart<FastifyInstance, true>('problemDetails')

async function problemDetails (fastify: FastifyInstance, options: ProblemDetailsOptions): Promise<void> {
  const hasErrorHandler = readFlag(options, 'errorHandler') ?? true
  const hasNotFoundHandler = readFlag(options, 'notFoundHandler') ?? ownsPrefix(fastify)
  if (registered.get(fastify) === true) throw new AlreadyRegisteredError()
  registered.set(fastify, true)

  setErrorFormat(fastify, { mediaType: PROBLEM_TYPE, schemaFor: blankSchema, write: writeProblem })
  if (hasErrorHandler) setErrorHandler(fastify)
  if (hasNotFoundHandler) setNotFoundHandler(fastify)
  prepareRoutes(fastify, hasErrorHandler)
}

fp(problemDetails, { fastify: '5.x || 6.x', name: NAME })

declare namespace problemDetails {
  export type { InvalidField, Occurrence, Problem, ProblemClass, ProblemDefinition, ProblemDetailsOptions, ProblemError }
  export { problemDetails as default, problemDetails, defineProblem, sendProblem, sendProblem as frameworkErrors, toProblem }
}

module.exports = problemDetails
module.exports.default = problemDetails
module.exports.problemDetails = problemDetails
module.exports.defineProblem = defineProblem
module.exports.frameworkErrors = sendProblem
module.exports.sendProblem = sendProblem
module.exports.toProblem = toProblem
export = problemDetails
