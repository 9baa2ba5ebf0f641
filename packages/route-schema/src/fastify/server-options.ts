// Formats, keywords and serializer options that an app gave to `Fastify()` should count without being repeated to a
// plugin, but `initialConfig` leaves them out. So this reads them from Fastify's private state. If that moves, the
// result is empty, and a plugin then warns of each format and keyword that it does not know.

import type { FastifyInstance, FastifyServerOptions } from 'fastify'
import { isRecord } from '../schema/json-schema'
import { privateField } from './private-state'

export function serverOptionsOf (scope: FastifyInstance): FastifyServerOptions {
  const options = privateField(scope, 'fastify.options')
  return isRecord(options) ? options : {}
}
