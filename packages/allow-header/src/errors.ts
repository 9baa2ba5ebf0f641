import createError from '@fastify/error'

/** What the error handler receives for a 405. It has no `code`, since Fastify would add that to the response body. */
export class MethodNotAllowedError extends Error {
  override readonly name = 'MethodNotAllowedError'
  readonly statusCode = 405
  /** The methods of the `Allow` header, in its order. */
  readonly allow: string[]

  constructor (method: string, url: string, allow: readonly string[]) {
    super(`${method} ${url} not allowed. Examine 'Allow' header for supported methods.`)
    this.allow = [...allow]
  }
}

export const InvalidOptionError = createError<[string, string]>(
  'RW_ALLOW_INVALID_OPTION',
  '@routewright/allow-header: %s must be true or false, received %s',
  500,
  TypeError
)
