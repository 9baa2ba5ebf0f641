import type { FastifyReply } from 'fastify'
import type { ResponseValidationError } from '../types'

export const kSerialized = Symbol('routewright.serialized')
export const kSampled = Symbol('routewright.sampled')
export const kReported = Symbol('routewright.reported')
export const kError = Symbol('routewright.error')
export const kFailure = Symbol('routewright.failure')

/** What the hooks remember of a reply. A conforming response sets no more than the first two. */
export interface TrackedReply extends FastifyReply {
  /** The body was an object, which has been checked before it became a string. */
  [kSerialized]?: boolean
  /** Whether `sampleRate` picked this reply. */
  [kSampled]?: boolean
  /** A violation has been reported for this body, so a later hook reports no second one. */
  [kReported]?: boolean
  /** The error that the reply is answering. */
  [kError]?: unknown
  /** The error that this plugin raised. Its answer is never checked. */
  [kFailure]?: ResponseValidationError
}
