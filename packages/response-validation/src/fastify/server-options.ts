// Formats, keywords and serializer options that an app gave to `Fastify()` should count without being repeated, but
// `initialConfig` leaves them out. So this finds the options under the private symbol that Fastify keeps them in.
// If that goes away the result is empty: each format and keyword is then named in a warning as unchecked.

import { isRecord } from '@routewright/route-schema'
import { privateField } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyServerOptions } from 'fastify'

export function serverOptionsOf (scope: FastifyInstance): FastifyServerOptions {
  const options = privateField(scope, 'fastify.options')
  return isRecord(options) ? options : {}
}
