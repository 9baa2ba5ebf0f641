import { isRecord, type Wire } from '@routewright/route-schema'
import { exactValue, type SchemaNode } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { invalidOption, MissingLibraryError } from '../errors'
import type { FormatOptions, SerializerConfig } from '../types'

/** What a built-in format can do beyond its `serializer`. */
export interface Abilities {
  /**
   * How an API document describes its output: `'data'` by the route's own schema, `'text'` and `'binary'` as a string.
   * Every built-in format has this, and users' serializers do not.
   */
  document?: 'data' | 'text' | 'binary'
  /** For a format that writes a sequence: OpenAPI 3.2's `itemSchema`, given the schema of one item of the data. */
  describeItem?: (item: unknown) => unknown
  /** Encodes a payload with the help of its schema, in place of `serializer(wire.value(payload))`. */
  encode?: (payload: unknown, wire: Wire, reply: FastifyReply) => Chunk
  /** Starts one response's list. `wire` is that of the array response, and is `undefined` under `raw`. */
  list?: (reply: FastifyReply, wire: Wire | undefined) => ListWriter
  parser?: BodyParser
  /** A Buffer under a string schema reaches the client as bytes, and so need not be UTF-8. */
  keepsBytes?: boolean
  /** The characters that the format cannot hold, and writes as U+FFFD. */
  replaces?: RegExp
  /** Set if the format's output is the route's own JSON. It says whether `JSON.stringify` or the route's serializer writes that. */
  routeJson?: 'stringify' | 'serializer'
  /** The format is not offered for errors, as when it has a fixed message that an error's body would not fit. */
  successOnly?: boolean
}

/** Half of a surrogate pair, which UTF-8 cannot hold. */
export const LONE_SURROGATE = /\p{Surrogate}/u

export type Chunk = string | Uint8Array

/** Writes an array that is not empty piece by piece. The pieces, joined, decode to the same data as the whole array would. */
export interface ListWriter {
  /** Takes one or more filtered items, the first of which has `index` in the list. At 0 it also opens the document. */
  write: (items: unknown[], index: number) => Chunk
  closing?: Chunk
  /** Whether each item comes as its JSON text. */
  takesJson?: boolean
  /** Set for a live feed: `text` opens the response at once, and is repeated every `interval` ms unless that is 0. */
  heartbeat?: { text: string, interval: number }
}

export interface BodyParser {
  /** The format's name in an error message. */
  name: string
  /** Throws an error whose message completes "Body is not valid <name>: ". */
  parse: (body: Buffer, context: BodyContext) => unknown
}

export interface BodyContext {
  contentType: string
  bodyLimit: number
  onProtoPoisoning: string | undefined
  onConstructorPoisoning: string | undefined
  /** The schema that the body will be validated by, where one is known. */
  schema: () => SchemaNode | undefined
}

/** Keyed by the function, so that they follow it into `{ ...yaml(), type }` and are dropped when it is replaced. */
const abilitiesBySerializer = new WeakMap<object, Abilities>()

export function abilitiesOf (serializer: object): Abilities {
  return abilitiesBySerializer.get(serializer) ?? {}
}

/** Unless it has an `encode` of its own, the format's `serializer` gets the wire value with big integers as BigInt. */
export function defineFormat (
  types: readonly string[],
  options: FormatOptions,
  serializer: (body: unknown) => Chunk,
  abilities: Abilities = {}
): SerializerConfig {
  abilitiesBySerializer.set(serializer, { encode: (payload, wire, reply) => serializer(exactValue(wire, payload, reply)), ...abilities })
  return { type: options.type ?? [...types], raw: options.raw ?? false, serializer }
}

/** Checks a format's options against the `typeof` of each. `type` and `raw` are checked with the rest of the entry. */
export function checkFormatOptions (format: string, options: unknown, kinds: Record<string, 'string' | 'boolean' | 'any'> = {}): void {
  if (!isRecord(options)) throw invalidOption(`the options of ${format}()`, 'an object', options)
  const names = ['type', 'raw', ...Object.keys(kinds)]
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) throw invalidOption(`an option of ${format}()`, `one of ${names.join(', ')}`, name)
    const actual: string = typeof value
    const expected = kinds[name] ?? actual
    if (value !== undefined && expected !== 'any' && actual !== expected) throw invalidOption(`the ${name} option of ${format}()`, `a ${expected}`, value)
  }
}

/** Loads an optional peer. `load` holds a literal `require`, which bundlers can follow. */
export function loadLibrary<Library> (format: string, name: string, load: () => unknown): Library {
  try {
    return load() as Library
  } catch (error) {
    const isMissing = isRecord(error) && error.code === 'MODULE_NOT_FOUND' && String(error.message).includes(`'${name}`)
    throw isMissing ? new MissingLibraryError(format, name, name) : error
  }
}
