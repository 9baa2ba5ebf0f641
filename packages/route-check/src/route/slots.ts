import { isJsonType, isRecord, mediaTypeOf, readResponses, type Declared, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import type { SchemaNode } from '@routewright/route-schema/internal'
import type { FastifySchema } from 'fastify'
import { pathsIn } from '../schema/paths'
import { isZod, readJsonSchema, readStandardSchema, readZodSchema } from '../schema/read'
import { allVariants, type Variant } from '../schema/variants'

export type RequestPart = 'params' | 'querystring' | 'headers' | 'body'

/** One of the schemas in a route's declaration. It is read when a rule first asks for it. */
export class Slot {
  readonly part: RequestPart | 'response'
  /** As the app wrote it. */
  readonly schema: unknown
  /** Of a response: `200`, `2xx` or `default`. */
  readonly statusKey: string | undefined
  /** Its key in a `content` map. */
  readonly mediaKey: string | undefined
  readonly #scope: SchemaScope
  #reading?: { root: SchemaNode | undefined, isJsonSchema: boolean }
  #variants?: Variant[]
  #paths?: Map<SchemaObject, string>

  constructor (part: Slot['part'], entry: { schema: unknown, statusKey?: string, mediaKey?: string }, scope: SchemaScope) {
    this.part = part
    this.schema = entry.schema
    this.statusKey = part === 'response' ? entry.statusKey : undefined
    this.mediaKey = entry.mediaKey
    this.#scope = scope
  }

  /** `body` or `response 200 application/json`, for a baseline. */
  get key (): string {
    return [this.part, this.statusKey, this.mediaKey].filter((word) => word !== undefined).join(' ')
  }

  /** `The body schema` or `The schema of response 200`, to start a message with. */
  get subject (): string {
    const name = this.part === 'response' ? `The schema of response ${this.statusKey}` : `The ${this.part} schema`
    return this.mediaKey === undefined ? name : `${name} (${this.mediaKey})`
  }

  /** `undefined` for a kind of schema that cannot be read. */
  get root (): SchemaNode | undefined {
    return this.#read().root
  }

  /** Whether it is JSON Schema as written, and not what another library makes of its own kind. */
  get isJsonSchema (): boolean {
    return this.#read().isJsonSchema
  }

  get isZod (): boolean {
    return isZod(this.schema)
  }

  /** Whether it applies to JSON, and not only to another media type. */
  get isForJson (): boolean {
    return this.mediaKey === undefined || this.mediaKey === '*/*' || isJsonType(mediaTypeOf(this.mediaKey) ?? '')
  }

  /** Whether it is a response that has content. Fastify sends none with the other statuses, whatever their schemas say. */
  get isResponseBody (): boolean {
    return this.statusKey !== undefined && !/^(?:1..|204|205|304)$/.test(this.statusKey)
  }

  /** The variants at every path. */
  get variants (): Variant[] {
    return (this.#variants ??= this.root === undefined ? [] : allVariants(this.root))
  }

  /** The variants of the payload itself. */
  get rootVariants (): Variant[] {
    return this.variants.filter(({ path }) => path === '')
  }

  /** The path of a subschema for a baseline, which stays the same when the app puts its fields in another order. */
  stablePathOf (subschema: SchemaObject): string | undefined {
    this.#paths ??= this.root && pathsIn(this.root)
    return this.#paths?.get(subschema)
  }

  #read (): { root: SchemaNode | undefined, isJsonSchema: boolean } {
    if (this.#reading !== undefined) return this.#reading
    const json = readJsonSchema(this.schema, this.#scope)
    const root = json ?? readZodSchema(this.schema, this.#scope) ?? readStandardSchema(this.schema, this.#scope)
    return (this.#reading = { root, isJsonSchema: json !== undefined })
  }
}

export function slotsOf (schema: (FastifySchema & { query?: unknown }) | undefined, scope: SchemaScope): Slot[] {
  if (!isRecord(schema)) return []
  const { params, query, querystring = query, headers, body, response } = schema
  // A body has the form of one response: a schema, or a content map.
  const entriesOf = (responses: unknown): Declared[] => readResponses(responses).flatMap(({ entries }) => entries)
  return [
    new Slot('params', { schema: params }, scope),
    new Slot('querystring', { schema: querystring }, scope),
    new Slot('headers', { schema: headers }, scope),
    ...entriesOf({ body }).map((entry) => new Slot('body', entry, scope)),
    ...entriesOf(response).map((entry) => new Slot('response', entry, scope))
  ].filter((slot) => slot.schema !== undefined)
}
