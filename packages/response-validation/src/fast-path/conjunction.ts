import { isRecord, type JsonSchema, type SchemaObject } from '@routewright/route-schema'

export interface LeafTest {
  validate: (value: unknown) => boolean
  /** A string that does not match this is valid, and need not go through `validate`. */
  uncommon?: RegExp
}

/** What reading a schema needs from Ajv, which stays the judge of every keyword but types, lists and the structural ones. */
export interface Keywords {
  constrains: (keyword: string) => boolean
  /** For a subschema that has no `$ref`. */
  compile: (schema: SchemaObject) => LeafTest
  resolve: (ref: string) => JsonSchema | undefined
}

/** Schemas that one value must all meet, with `$ref` and `allOf` unfolded and without annotations. */
export interface Conjunction {
  /** None of these has a union. */
  parts: SchemaObject[]
  /** Each has nothing but its `anyOf` or its `oneOf`. */
  unions: SchemaObject[]
  /** The types that every part allows, or `undefined` if no part names any. */
  types: string[] | undefined
  /** The parts' other keywords. */
  keywords: string[]
  /** They come from a branch of a `oneOf`, so a field that a default adds could make another branch fit as well. */
  isExclusive: boolean
}

/** Unions inside `allOf` multiply. A value that needs a combination past this many is checked in full. */
const MOST_CONJUNCTIONS = 5000

/** Gives the same object for the same schemas, so that a recursive schema comes to an end. */
export class Conjunctions {
  readonly #keywords: Keywords
  readonly #pieces = new Map<SchemaObject, Piece[] | undefined>()
  readonly #known = new Map<string, Conjunction>()
  #count = 0

  constructor (keywords: Keywords) {
    this.#keywords = keywords
  }

  /** `undefined` means that no value meets them, or that they cannot be read. */
  of (schemas: JsonSchema[], isExclusive: boolean): Conjunction | undefined {
    const lists = schemas.map((schema) => this.#unfold(schema))
    if (lists.includes(undefined)) return undefined
    const pieces = [...new Set((lists as Piece[][]).flat())]
    const key = `${isExclusive} ${pieces.map(({ id }) => id).join()}`
    if (!this.#known.has(key) && this.#known.size < MOST_CONJUNCTIONS) this.#known.set(key, combine(pieces, isExclusive))
    return this.#known.get(key)
  }

  /** Each default that the serializer may send for an absent field of this schema. It merges `allOf` in some places. */
  defaultsOf (schema: JsonSchema | undefined, seen = new Set<unknown>()): unknown[] {
    if (!isRecord(schema) || seen.has(schema)) return []
    seen.add(schema)
    const target = typeof schema.$ref === 'string' ? this.#keywords.resolve(schema.$ref) : undefined
    const nested = [target, ...(schema.allOf ?? []) as JsonSchema[]].flatMap((part) => this.defaultsOf(part, seen))
    return schema.default === undefined ? nested : [schema.default, ...nested]
  }

  #unfold (schema: JsonSchema | undefined): Piece[] | undefined {
    if (!isRecord(schema)) return schema === true ? [] : undefined
    if (!this.#pieces.has(schema)) {
      // A schema that is a part of itself finds this.
      this.#pieces.set(schema, undefined)
      this.#pieces.set(schema, this.#split(schema))
    }
    return this.#pieces.get(schema)
  }

  #split (schema: SchemaObject): Piece[] | undefined {
    const { $ref, allOf = [], anyOf, oneOf, ...own } = Object.fromEntries(Object.entries(schema).filter(([keyword]) => this.#constrains(keyword)))
    const unions = [anyOf && { anyOf }, oneOf && { oneOf }].filter(isRecord)
    const hasOwn = Object.keys(own).length > 0
    // What the serializer makes of keywords beside `$ref` depends on its version.
    if (typeof $ref === 'string') return hasOwn || unions.length > 0 || 'allOf' in schema ? undefined : this.#unfold(this.#keywords.resolve($ref))

    const nested = (allOf as JsonSchema[]).map((part) => this.#unfold(part))
    if (nested.includes(undefined)) return undefined
    return [...hasOwn ? [this.#piece(own, false)] : [], ...unions.map((union) => this.#piece(union, true)), ...(nested as Piece[][]).flat()]
  }

  #piece (schema: SchemaObject, isUnion: boolean): Piece {
    const piece = { id: this.#count++, schema, isUnion }
    this.#pieces.set(schema, [piece])
    return piece
  }

  #constrains (keyword: string): boolean {
    return keyword !== '$comment' && (keyword === 'type' || keyword === 'nullable' || this.#keywords.constrains(keyword))
  }
}

interface Piece { id: number, schema: SchemaObject, isUnion: boolean }

function combine (pieces: Piece[], isExclusive: boolean): Conjunction {
  const parts = pieces.filter(({ isUnion }) => !isUnion).map(({ schema }) => schema)
  const lists = parts.filter(({ type }) => type !== undefined).map(({ type, nullable }) => [type, nullable === true ? 'null' : []].flat() as string[])
  return {
    isExclusive,
    parts,
    unions: pieces.filter(({ isUnion }) => isUnion).map(({ schema }) => schema),
    types: lists[0]?.filter((type) => lists.every((list) => list.includes(type))),
    keywords: parts.flatMap(Object.keys).filter((keyword) => keyword !== 'type' && keyword !== 'nullable')
  }
}
