import { channel } from 'node:diagnostics_channel'
import { appState } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import type { Finding } from '../check/findings'
import type { Settings } from '../settings'
import type { Violation } from '../types'
import { replyMediaType } from './route-validator'
import { ViolationLog } from './violation-log'

const violations = channel('routewright.response-validation.violation')

/** The plugin calls this as it loads, since the app takes no more hooks by the time of the first violation. */
export const violationLogOf = appState('violationLog', (root) => {
  const log = new ViolationLog()
  root.addHook('onClose', function responseValidationOnClose (_app, done) {
    log.summarize()
    done()
  })
  return log
})

/** Tells the log, the diagnostics channel and `onViolation`. */
export function report ({ errors }: Finding, reply: FastifyReply, settings: Settings): void {
  const { request, statusCode } = reply
  const { method } = request
  const route = request.routeOptions.url as string
  const mediaType = replyMediaType(reply)
  violationLogOf(reply.server).write({ route, method, statusCode, mediaType, errors }, reply, settings)

  const { onViolation } = settings
  const violation: Violation = { route, method, statusCode, mediaType, errors: [...errors], request }
  violations.publish(violation)
  if (onViolation === undefined) return
  new Promise((resolve) => { resolve(onViolation(violation)) })
    .catch((error: unknown) => { reply.log.error({ err: error }, 'onViolation failed') })
}
