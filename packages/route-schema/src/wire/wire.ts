import type { FastifyReply } from 'fastify'
import { isFastJsonStringify } from '../fastify/compilers'
import { serializeForRoute, type Serialize } from '../fastify/route-serializer'
import { readSerializerSetup, type SerializerSetup } from '../fastify/serializer-setup'
import { isAmbiguous } from '../schema/ambiguity'
import { bundleSchema } from '../schema/bundle'
import { toJsonSchema, type JsonSchema } from '../schema/json-schema'
import type { Declared } from '../schema/responses'
import type { Encoding } from './encode'
import { mayHoldBigInts, parseExactly, readJson } from './exact-json'
import type { InspectOptions } from './lenient-walk'
import { FastPath, NO_FAULTS, type Inspection } from './fast-path'
import { readShape } from './read-shape'
import type { CompileSerializer } from './selectors'
import type { Shape } from './shape'

const AS_NUMBERS: InspectOptions = { keepsDigits: false, numericStrings: false }

/** Keyed by the route's compiled serializer, so that all plugins on a route share one projection, proof and warning. */
const builtInFastPaths = new WeakMap<Serialize, FastPath | undefined>()

// These keys are not exported, which keeps their fields out of the public class.
const kFastPath = Symbol('routewright.fastPath')
const kIsPlainJson = Symbol('routewright.isPlainJson')

/** The data that a client gets from one response schema of one route, or from a status that has none. */
export class Wire {
  /** The schema as the route declares it. */
  readonly schema: unknown
  readonly [kFastPath]: FastPath | undefined
  readonly [kIsPlainJson]: boolean
  readonly #compiled: Serialize | undefined
  readonly #hasBuiltInCompiler: boolean

  /** `reply` is any reply of the route with this status. It is not kept. */
  constructor (declared: Declared | undefined, reply: FastifyReply) {
    const setup = readSerializerSetup(reply)
    this.schema = declared?.schema
    this.#hasBuiltInCompiler = setup.hasBuiltInCompiler
    this[kIsPlainJson] = declared === undefined && !setup.hasReplySerializer
    if (declared === undefined || setup.hasReplySerializer) return
    this.#compiled = reply.getSerializationFunction(declared.statusKey, declared.mediaKey) as Serialize | undefined
    if (this.#compiled === undefined) return
    this[kFastPath] = findFastPath(this.schema, this.#compiled, setup, reply)
  }

  /** What fast-json-stringify does with that schema, if it seems to be in use. An app's own compiler may have changed the schema. */
  get declaredShape (): Shape | undefined {
    return this[kFastPath]?.shape
  }

  /** The same shape under Fastify's own compiler, until it proves wrong. It is a guess: only `value()` says what may be sent. */
  get shape (): Shape | undefined {
    return this.#hasBuiltInCompiler && this[kFastPath]?.isRetired === false ? this.declaredShape : undefined
  }

  /** The wire value: a fresh copy of what `JSON.parse` gives for the route's JSON. Throws where the serializer throws. */
  value (payload: unknown, reply: FastifyReply): unknown {
    return this[kFastPath] === undefined ? JSON.parse(readJson(this.json(payload, reply))) : this[kFastPath].value(payload, reply, false)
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
    return this.#compiled === undefined ? serializeForRoute(reply, payload) : this.#compiled(payload)
  }
}

/** Whether the route's serializer is `JSON.stringify`, as it is for a status without a schema. */
export function isPlainJson (wire: Wire): boolean {
  return wire[kIsPlainJson]
}

/** The wire value, with each integer past 2^53 as a BigInt of the digits that the route's JSON has. */
export function exactValue (wire: Wire, payload: unknown, reply: FastifyReply): unknown {
  const fastPath = wire[kFastPath]
  return fastPath === undefined ? parseExactly(readJson(wire.json(payload, reply))) : fastPath.value(payload, reply, true)
}

/** The text of the route's JSON, byte for byte. Where the projection is verified, `JSON.stringify` writes it. */
export function jsonText (wire: Wire, payload: unknown, reply: FastifyReply): string {
  const fastPath = wire[kFastPath]
  return fastPath === undefined ? readJson(wire.json(payload, reply)) : fastPath.text(payload, reply)
}

/** `exactValue` in a binary format. Where that is verified, it is written straight from the payload. */
export function wireBytes (wire: Wire, payload: unknown, reply: FastifyReply, encoding: Encoding): Buffer {
  const fastPath = wire[kFastPath]
  return fastPath === undefined ? encoding.encode(exactValue(wire, payload, reply)) : fastPath.bytes(payload, reply, encoding)
}

/** The wire value before coercions, and what else is wrong with the payload. */
export function inspectPayload (wire: Wire, payload: unknown, reply: FastifyReply, options: InspectOptions): Inspection {
  const fastPath = wire[kFastPath]
  if (fastPath !== undefined) return fastPath.inspect(payload, reply, options)
  const json = readJson(wire.json(payload, reply))
  const hasBigInts = options.keepsDigits && mayHoldBigInts(json)
  return { value: hasBigInts ? parseExactly(json) : JSON.parse(json), faults: NO_FAULTS, hasBigInts }
}

/**
 * Gives `undefined` unless a fast path that follows the schema can be verified against this wire's serializer. Even then,
 * the serializer ignores the schema of an array that has `largeArraySize` items or more.
 */
export function provable (wire: Wire): { readonly largeArraySize: number } | undefined {
  const fastPath = wire[kFastPath]
  return fastPath?.isProvable === true ? fastPath : undefined
}

function findFastPath (declared: unknown, serialize: Serialize, setup: SerializerSetup, reply: FastifyReply): FastPath | undefined {
  if (!setup.hasBuiltInCompiler) return isFastJsonStringify(serialize) ? readFastPath(declared, serialize, setup, reply) : undefined
  if (!builtInFastPaths.has(serialize)) builtInFastPaths.set(serialize, readFastPath(declared, serialize, setup, reply))
  return builtInFastPaths.get(serialize)
}

function readFastPath (declared: unknown, serialize: Serialize, setup: SerializerSetup, reply: FastifyReply): FastPath | undefined {
  const schema = toJsonSchema(declared)
  if (schema === undefined) return undefined
  const { server } = reply
  const isProvable = setup.hasBuiltInCompiler && !setup.editsPayloads && !isAmbiguous(schema, bundleSchema(schema, server).sharedIds, server)
  return new FastPath(shapeReader(schema, setup, reply), serialize, setup.largeArraySize, isProvable)
}

/** Gives a function that can be kept without keeping the reply. */
function shapeReader (schema: JsonSchema, { routeCompiler }: SerializerSetup, { server, request }: FastifyReply): () => Shape | undefined {
  const { method } = request
  const url = request.routeOptions.url ?? ''
  const compile: CompileSerializer = (part) => (routeCompiler ?? server.serializerCompiler)?.({ schema: part, method, url }) as ReturnType<CompileSerializer>
  return () => readShape(bundleSchema(schema, server), compile)
}
