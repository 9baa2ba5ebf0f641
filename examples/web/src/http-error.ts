import { schema } from '@routewright/compact-schema'

/** What Fastify's default error handler sends. */
export const errorBody = schema({ statusCode: 'integer', code: 'string?', error: 'string', message: 'string' })

export class HttpError extends Error {
  constructor (readonly statusCode: number, message: string, options?: ErrorOptions) {
    super(message, options)
  }
}
