import { nameSome, printable, warnAtStartup } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { checkFailed } from '../errors'
import { groupBy } from '../group-by'
import { countErrors, describe, faultsOf } from './finding'
import type { Report } from './report'

const MOST_NAMED = 10
const SKIPPED = 'RW_ROUTE_CHECK_SKIPPED'

/** Gives the warnings, calls each `onFindings`, and rejects if there is an error. */
export async function deliver ({ records, byRegistration, skipped }: Report, fastify: FastifyInstance): Promise<void> {
  const notice = noticeOf(skipped)
  if (notice !== undefined) warnAtStartup(fastify, SKIPPED, notice, { skipped: skipped.map(({ route }) => route) })
  const faults = faultsOf(records)
  for (const fault of faults) {
    if (fault.finding.severity === 'warn') warnAtStartup(fastify, 'RW_ROUTE_CHECK_FINDING', `route-check: ${describe(fault).join(' ')}`, fault)
  }

  const findings = records.map(({ finding }) => finding)
  const failure = countErrors(findings) > 0 ? checkFailed(findings, faults) : undefined
  try {
    for (const [{ onFindings }, own] of byRegistration) await onFindings?.([...own])
  } catch (error) {
    if (failure === undefined) throw error
    failure.cause = error
  }
  if (failure !== undefined) throw failure
}

/** One line for all the schemas that could not be read. */
export function noticeOf (skipped: Report['skipped']): string | undefined {
  if (skipped.length === 0) return undefined
  const groups = [...groupBy(skipped, ({ reason }) => reason)].map(([reason, group]) => `${nameSome(group.map(({ route }) => route), MOST_NAMED)} (${reason})`)
  return printable(`route-check skipped the params schemas that it cannot read: ${groups.join('; ')}`)
}
