// problem-details gives every error of a scope one format. Plugins do not import each other, so those that write or
// describe an error body themselves find that format here.

import type { FastifyInstance, FastifyReply } from 'fastify'
import type { SchemaObject } from '../schema/json-schema'

const kErrorFormat = Symbol.for('routewright.errorFormat')

type Scope = FastifyInstance & { [kErrorFormat]?: ErrorFormat }

/** How a scope answers errors, in place of Fastify's `{ statusCode, error, message }`. */
export interface ErrorFormat {
  mediaType: string
  /** The JSON Schema of an ordinary error's body, for an API document. `statusKey` is such as `406` or `4xx`. */
  schemaFor: (statusKey: string) => SchemaObject
  /** Sets the reply's status and headers for an error, and returns the body. It does not send it. */
  write: (error: unknown, reply: FastifyReply) => string
}

/** Child scopes inherit it. */
export function setErrorFormat (scope: Scope, format: ErrorFormat): void {
  scope[kErrorFormat] = format
}

export function errorFormatOf (scope: Scope): ErrorFormat | undefined {
  return scope[kErrorFormat]
}
