import type { FastifyReply } from 'fastify'
import { isFastJsonStringify } from '../fastify/compilers'
import type { Serialize } from '../fastify/route-serializer'
import { readSerializerSetup, type SerializerSetup } from '../fastify/serializer-setup'
import { isAmbiguous } from '../schema/ambiguity'
import { bundleSchema } from '../schema/bundle'
import { toJsonSchema, type JsonSchema } from '../schema/json-schema'
import type { Declared } from '../schema/responses'
import type { Encoding } from './encode'
import type { InspectOptions } from './lenient-walk'
import { FastPath, type Inspection } from './fast-path'
import { readShape } from './read-shape'
import type { CompileSerializer } from './selectors'
import type { Shape } from './shape'

const AS_NUMBERS: InspectOptions = { keepsDigits: false, numericStrings: false }

/** Keyed by the route's compiled serializer, so that all plugins on a route share one projection, proof and warning. */
const builtInFastPaths = new WeakMap<Serialize, FastPath>()

// These keys are not exported, which keeps their fields out of the public class.
const kFastPath = Symbol('routewright.fastPath')
const kIsPlainJson = Symbol('routewright.isPlainJson')

/** The data that a client gets from one response schema of one route, or from a status that has none. */
export class Wire {
  /** The schema as the route declares it. */
  readonly schema: unknown
  readonly [kFastPath]: FastPath
  readonly [kIsPlainJson]: boolean
  readonly #hasBuiltInCompiler: boolean

  /** `reply` is any reply of the route with this status. It is not kept. */
  constructor (declared: Declared | undefined, reply: FastifyReply) {
    const setup = readSerializerSetup(reply)
    this.schema = declared?.schema
    this.#hasBuiltInCompiler = setup.hasBuiltInCompiler
    this[kIsPlainJson] = declared === undefined && !setup.hasReplySerializer
    const compiled = setup.hasReplySerializer ? undefined : declared && reply.getSerializationFunction(declared.statusKey, declared.mediaKey)
    this[kFastPath] = findFastPath(toJsonSchema(this.schema), compiled as Serialize | undefined, setup, reply)
  }

  /** What fast-json-stringify does with that schema, if it seems to be in use. An app's own compiler may have changed the schema. */
  get declaredShape (): Shape | undefined {
    return this[kFastPath].shape
  }

  /** The same shape under Fastify's own compiler, until it proves wrong. It is a guess: only `value()` says what may be sent. */
  get shape (): Shape | undefined {
    return this.#hasBuiltInCompiler && !this[kFastPath].isRetired ? this.declaredShape : undefined
  }

  /** The wire value: a fresh copy of what `JSON.parse` gives for the route's JSON. Throws where the serializer throws. */
  value (payload: unknown, reply: FastifyReply): unknown {
    return this[kFastPath].value(payload, reply, false)
  }

  /**
   * The wire value before fast-json-stringify's coercions: `1.7` stays where the schema has an integer, and a missing field
   * stays missing. Under any other serializer this is the wire value itself.
   */
  uncoerced (payload: unknown, reply: FastifyReply): unknown {
    return inspectPayload(this, payload, reply, AS_NUMBERS).value
  }

  /** What the route's JSON serializer writes: text, or bytes. Unlike `reply.serialize()`, it works under a `content` map. */
  json (payload: unknown, reply: FastifyReply): unknown {
    return this[kFastPath].serialize(payload, reply)
  }
}

/** Whether the route's serializer is `JSON.stringify`, as it is for a status without a schema. */
export function isPlainJson (wire: Wire): boolean {
  return wire[kIsPlainJson]
}

/** The wire value, with each integer past 2^53 as a BigInt of the digits that the route's JSON has. */
export function exactValue (wire: Wire, payload: unknown, reply: FastifyReply): unknown {
  return wire[kFastPath].value(payload, reply, true)
}

/** The text of the route's JSON, byte for byte. Where the projection is verified, `JSON.stringify` writes it. */
export function jsonText (wire: Wire, payload: unknown, reply: FastifyReply): string {
  return wire[kFastPath].text(payload, reply)
}

/** `exactValue` in a binary format. Where that is verified, it is written straight from the payload. */
export function wireBytes (wire: Wire, payload: unknown, reply: FastifyReply, encoding: Encoding): Buffer {
  return wire[kFastPath].bytes(payload, reply, encoding)
}

/** The wire value before coercions, and what else is wrong with the payload. */
export function inspectPayload (wire: Wire, payload: unknown, reply: FastifyReply, options: InspectOptions): Inspection {
  return wire[kFastPath].inspect(payload, reply, options)
}

/**
 * Gives `undefined` unless a fast path that follows the schema can be verified against this wire's serializer. Even then,
 * the serializer ignores the schema of an array that has `largeArraySize` items or more.
 */
export function provable (wire: Wire): { readonly largeArraySize: number } | undefined {
  return wire[kFastPath].isProvable ? wire[kFastPath] : undefined
}

function findFastPath (schema: JsonSchema | undefined, compiled: Serialize | undefined, setup: SerializerSetup, reply: FastifyReply): FastPath {
  const { hasBuiltInCompiler, largeArraySize } = setup
  const hasShape = schema !== undefined && compiled !== undefined && (hasBuiltInCompiler || isFastJsonStringify(compiled))
  if (!hasShape) return new FastPath(compiled, undefined, largeArraySize, false)
  if (!hasBuiltInCompiler) return new FastPath(compiled, shapeReader(schema, setup, reply), largeArraySize, false)

  let fastPath = builtInFastPaths.get(compiled)
  if (fastPath === undefined) {
    const isProvable = !setup.editsPayloads && !isAmbiguous(schema, reply.server)
    builtInFastPaths.set(compiled, fastPath = new FastPath(compiled, shapeReader(schema, setup, reply), largeArraySize, isProvable))
  }
  return fastPath
}

/** Gives a function that can be kept without keeping the reply. */
function shapeReader (schema: JsonSchema, { routeCompiler }: SerializerSetup, { server, request }: FastifyReply): () => Shape | undefined {
  const { method } = request
  const url = request.routeOptions.url ?? ''
  const compile: CompileSerializer = (part) => (routeCompiler ?? server.serializerCompiler)?.({ schema: part, method, url }) as ReturnType<CompileSerializer>
  return () => readShape(bundleSchema(schema, server), compile)
}
