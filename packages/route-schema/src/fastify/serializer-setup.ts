// An app's own serializer or compiler can hide a field by value, by status or by request, so no number of responses shows
// what it will do with the next. Fastify has no getter that says whether a route has one, or for `serializerOpts`. So this
// reads them from Fastify's private state. Whatever it cannot find counts as the app's own, and is then asked each time.

import type { FastifyInstance, FastifyReply } from 'fastify'
import { isRecord } from '../schema/json-schema'
import { privateField } from './private-state'

/** fast-json-stringify's default for `largeArraySize`. */
const LARGE_ARRAY_SIZE = 20_000

/** With these in `serializerOpts.ajv`, trying a union's branch changes the payload or takes a value of another type. */
const EDITING_OPTIONS = ['coerceTypes', 'removeAdditional', 'useDefaults']

/** Who writes a route's JSON. */
export interface SerializerSetup {
  /** `setReplySerializer()` may have replaced the route's schemas. */
  hasReplySerializer: boolean
  /** The schemas were compiled by the compiler that Fastify brings, and nothing wraps it. */
  hasBuiltInCompiler: boolean
  /** The route's own `serializerCompiler`. */
  routeCompiler: Parameters<FastifyInstance['setSerializerCompiler']>[0] | undefined
  /** An array of this length or more is written without its schema. */
  largeArraySize: number
  /** The validator that chooses between branches does more than look. */
  editsPayloads: boolean
}

export function readSerializerSetup (reply: FastifyReply): SerializerSetup {
  const context = privateField(reply.request, 'fastify.context')
  const options = privateField(reply.server, 'fastify.options')
  const routeCompiler = isRecord(context) ? context.serializerCompiler as SerializerSetup['routeCompiler'] | null : undefined
  const { serializerOpts } = isRecord(options) ? options : {} as Record<string, unknown>
  const ajvOptions = isRecord(serializerOpts) ? serializerOpts.ajv : undefined
  return {
    hasReplySerializer: Boolean(privateField(context, 'fastify.replySerializerDefault', true)),
    hasBuiltInCompiler: startsWithBuiltInCompiler(options) && routeCompiler === null && keepsBuiltInCompiler(privateField(reply.server, 'fastify.schemaController')),
    routeCompiler: routeCompiler ?? undefined,
    largeArraySize: largeArraySizeOf(serializerOpts),
    editsPayloads: isRecord(ajvOptions) && EDITING_OPTIONS.some((name) => Boolean(ajvOptions[name]))
  }
}

/** Early releases of Fastify 5 do not set the controller's flag for a `buildSerializer` in the server's options. */
function startsWithBuiltInCompiler (options: unknown): boolean {
  return isRecord(options) && !builderOf(options.schemaController)
}

/** `setSchemaController()` swaps the builder without setting the flag, so each scope is also compared with its parent. */
function keepsBuiltInCompiler (controller: unknown): boolean {
  if (!isRecord(controller) || controller.isCustomSerializerCompiler !== false || builderOf(controller) === undefined) return false
  const { parent } = controller
  if (parent === undefined) return true
  return builderOf(controller) === builderOf(parent) && keepsBuiltInCompiler(parent)
}

function builderOf (controller: unknown): unknown {
  return isRecord(controller) && isRecord(controller.compilersFactory) ? controller.compilersFactory.buildSerializer : undefined
}

function largeArraySizeOf (options: unknown): number {
  if (!isRecord(options) || options.largeArrayMechanism !== 'json-stringify') return Infinity
  const size = options.largeArraySize as string | number | bigint | undefined
  return size ? Number.parseInt(String(size), 10) : LARGE_ARRAY_SIZE
}
