import type { FastifyReply } from 'fastify'
import { cached } from '../cached'
import type { Finding } from '../check/findings'
import type { Settings } from '../settings'
import type { SchemaOutput } from '../standard-schema/output'
import type { ResponseValidationError } from '../types'
import { createFailure } from './failure'
import { report } from './report'
import type { RouteValidator } from './route-validator'
import { kError, kFailure, kReported, kSampled, type TrackedReply } from './tracked-reply'

/** Applies one route's settings: which replies are checked, and what is done about a finding. */
export class Policy {
  readonly validator: RouteValidator
  readonly settings: Settings
  readonly warnOnce = cached((message: string, reply: FastifyReply, fields: object = {}) => {
    reply.log.warn({ ...fields, route: reply.request.routeOptions.url }, message)
  })

  constructor (validator: RouteValidator) {
    this.validator = validator
    this.settings = validator.settings
  }

  /** The sample is drawn once for each reply. */
  isChecked (reply: TrackedReply): boolean {
    const { enabled, sampleRate } = this.settings
    return enabled && reply[kFailure] === undefined && (sampleRate === 1 || (reply[kSampled] ??= Math.random() < sampleRate))
  }

  /** Gives `undefined` if the check itself fails. */
  attempt<Result> (reply: FastifyReply, check: () => Result): Result | undefined {
    try {
      return check()
    } catch (error) {
      // If the payload is at fault, as with a getter that throws, Fastify's serializer is about to fail on it too.
      this.warnOnce('A response of this route could not be checked.', reply, { err: error })
      return undefined
    }
  }

  /** Runs a Standard Schema. Without a `value`, nothing of the payload is safe to send. It throws where the library throws. */
  produce (reply: TrackedReply, output: SchemaOutput, payload: unknown, isChecked: boolean): { value: unknown, finding: Finding | undefined } {
    const isReported = this.settings.mode === 'report'
    const verdict = !isChecked ? output.unchecked(payload) : isReported ? output.reported(payload) : output.checked(payload)
    if (verdict.finding !== undefined) {
      // In `enforce` mode only the answer to an error can still be sent.
      const mayBeSent = isReported || reply[kError] !== undefined
      return { value: mayBeSent ? output.salvaged(payload) : undefined, finding: verdict.finding }
    }
    const finding = isChecked ? this.attempt(reply, () => this.validator.checkOutput(output, payload, verdict.value, reply)) : undefined
    return { value: verdict.value, finding }
  }

  /** Returns whether the mode asks for the reply to be refused. */
  report (reply: TrackedReply, finding: Finding): boolean {
    if (reply[kReported] !== true) report(finding, reply, this.settings)
    reply[kReported] = true
    return this.settings.mode === 'enforce'
  }

  /** The error that takes the place of the reply's body. */
  refuse (reply: TrackedReply, finding: Finding): ResponseValidationError {
    if (!reply.raw.headersSent) reply.code(500)
    const { method, routeOptions } = reply.request
    return (reply[kFailure] = createFailure(finding, this.settings.exposeDetails, reply[kError], `${method} ${routeOptions.url}`))
  }
}
