// `addHttpMethod()` says whether a method has a body, but `supportedMethods` lists only the names. So this reads Fastify's
// private lists. If they move, the answer is still right for the methods that Fastify starts with.

import type { FastifyInstance } from 'fastify'
import { isRecord } from '../schema/json-schema'
import { privateField } from './private-state'

const BUILT_IN_BODYLESS = new Set(['GET', 'HEAD', 'TRACE'])

/** Whether Fastify reads the body of a request with this method. */
export function methodHasBody (scope: FastifyInstance, method: string): boolean {
  const methods = privateField(scope, 'fastify.acceptedHTTPMethods')
  const bodyless = isRecord(methods) && methods.bodyless instanceof Set ? methods.bodyless : BUILT_IN_BODYLESS
  return !bodyless.has(method)
}
