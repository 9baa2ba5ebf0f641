import { warnAtStartup } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import type { Report } from '../audit'
import { checkFailed } from '../errors'
import { countErrors, describe } from './finding'
import { printable } from './text'

const MOST_NAMED = 10
const SKIPPED = 'RW_ROUTE_CHECK_SKIPPED'

/** Gives the warnings, calls each `onFindings`, and rejects if there is an error. */
export async function deliver ({ findings, byRegistration, skipped }: Report, fastify: FastifyInstance): Promise<void> {
  const notice = noticeOf(skipped)
  if (notice !== undefined) warnAtStartup(fastify, SKIPPED, notice, { skipped: [...skipped.values()].flat() })
  for (const finding of findings) {
    if (finding.severity === 'warn') warnAtStartup(fastify, 'RW_ROUTE_CHECK_FINDING', `route-check: ${describe(finding).join(' ')}`, { finding })
  }

  const failure = countErrors(findings) > 0 ? checkFailed(findings) : undefined
  try {
    for (const [{ onFindings }, own] of byRegistration) await onFindings?.(own)
  } catch (error) {
    if (failure === undefined) throw error
    failure.cause = error
  }
  if (failure !== undefined) throw failure
}

/** One line for all the schemas that could not be read. */
export function noticeOf (skipped: Report['skipped']): string | undefined {
  if (skipped.size === 0) return undefined
  const groups = [...skipped].map(([reason, routes]) => {
    const rest = routes.length > MOST_NAMED ? ` and ${routes.length - MOST_NAMED} more` : ''
    return `${routes.slice(0, MOST_NAMED).join(', ')}${rest} (${reason})`
  })
  return printable(`route-check skipped the params schemas that it cannot read: ${groups.join('; ')}`)
}
