import createError, { type FastifyError } from '@fastify/error'
import { describe, summarize, type Fault, type Finding } from './report/finding'

export interface RouteCheckError extends FastifyError {
  code: 'RW_ROUTE_CHECK_FAILED'
  /** Every finding, warnings included. */
  findings: Finding[]
}

export const InvalidOptionError = createError('RW_ROUTE_CHECK_INVALID_OPTION', 'route-check: %s', 500, TypeError)

const FailedError = createError('RW_ROUTE_CHECK_FAILED', 'route-check found %s:\n\n%s\n')

export function checkFailed (findings: Finding[], faults: readonly Fault[]): RouteCheckError {
  const entries = faults.map((fault) => `  ${fault.finding.severity.padEnd(5)}  ${describe(fault).join('\n         ')}`)
  const error = new FailedError(summarize(findings), entries.join('\n\n'))
  // Not enumerable: the message has them all, and Node and pino would print them a second time.
  return Object.defineProperty(error, 'findings', { value: findings, writable: true, configurable: true }) as RouteCheckError
}
