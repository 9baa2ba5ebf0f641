import { channel } from 'node:diagnostics_channel'
import type { FastifyReply } from 'fastify'
import { describe, type Finding } from '../check/findings'
import { replyMediaType } from './route-validator'
import type { Settings } from '../settings'
import type { Violation } from '../types'

const violations = channel('routewright.response-validation.violation')

/** Tells the log, the diagnostics channel and `onViolation`. */
export function report (finding: Finding, reply: FastifyReply, { mode, onViolation }: Settings): void {
  const { request, statusCode } = reply
  const facts = {
    route: request.routeOptions.url as string,
    method: request.method,
    statusCode,
    mediaType: replyMediaType(reply),
    errors: finding.errors
  }
  reply.log[mode === 'enforce' ? 'error' : 'warn']({ violation: facts }, `Invalid response: ${describe(finding)}`)

  const violation: Violation = { ...facts, errors: [...finding.errors], request }
  violations.publish(violation)
  if (onViolation === undefined) return
  new Promise((resolve) => { resolve(onViolation(violation)) })
    .catch((error: unknown) => { reply.log.error({ err: error }, 'onViolation failed') })
}
