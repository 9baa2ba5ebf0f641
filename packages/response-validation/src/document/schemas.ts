// Translates the document's schemas into the JSON Schema that a route would declare, so that the same code checks both.
// What the two have in common, such as `nullable` and `writeOnly`, is left to that code.

import { isRecord, mapSubschemas, type Bundle, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { definitionsFor, isSchema, listOf } from '@routewright/route-schema/internal'
import { Discriminators, selectionRules } from './discriminators'
import type { Links } from './links'

export type Dialect = '3.0' | '3.1'

/** OpenAPI 3.0 ignores what stands beside `$ref`. Documents put these there all the same, and mean them. */
const BESIDE_REF_IN_3_0 = ['nullable', 'writeOnly']
const BOUNDS = [['exclusiveMinimum', 'minimum'], ['exclusiveMaximum', 'maximum']] as const
/** The `$id` of each translated schema. It keeps `#/definitions/...` pointing into that schema, wherever it is embedded. */
const ID = 'urn:routewright:openapi-document'

export function isFromDocument (schema: unknown): schema is SchemaObject {
  return isRecord(schema) && schema.$id === ID
}

export class Schemas {
  readonly #dialect: Dialect
  readonly #links: Links
  readonly #names: Map<unknown, string>
  readonly #discriminators: Discriminators
  /** All that has been translated so far. Operations share most of their schemas. */
  readonly #bundle: Bundle = { root: true, definitions: {}, sharedIds: new Set(), unresolved: [] }
  readonly #refs = { whole: new Map<JsonSchema, SchemaObject>(), asParent: new Map<JsonSchema, SchemaObject>() }
  readonly #standalone = new Map<JsonSchema, SchemaObject>()
  /** Targets wait here, since recursion would overflow the stack on a long chain of references. */
  readonly #pending: Array<{ name: string, schema: JsonSchema, asParent: boolean }> = []
  readonly #inProgress = new Set<SchemaObject>()

  /** `components` is the document's `components.schemas`. */
  constructor (dialect: Dialect, links: Links, components: SchemaObject) {
    this.#dialect = dialect
    this.#links = links
    this.#names = new Map(Object.entries(components).map(([name, schema]) => [schema, name]))
    this.#discriminators = new Discriminators(links, this.#names)
  }

  /** A schema of the document as JSON Schema that needs nothing from outside. */
  standalone (given: JsonSchema): SchemaObject {
    // Responses that only refer to the same schema get the same object, and so share a validator.
    const schema = Object.keys(given).length === 1 ? this.#links.targetOf(given) ?? given : given
    let result = this.#standalone.get(schema)
    if (result === undefined) {
      const root = isRecord(schema) ? this.#translateKeywords(schema, false) : { allOf: [schema] }
      this.#translatePending()
      this.#standalone.set(schema, result = { ...root, $id: ID, definitions: definitionsFor(this.#bundle, [root]) })
    }
    return result
  }

  #translatePending (): void {
    for (let next = this.#pending.pop(); next !== undefined; next = this.#pending.pop()) {
      const { name, schema, asParent } = next
      this.#bundle.definitions[name] = isRecord(schema) ? this.#translateKeywords(schema, asParent) : schema
    }
  }

  #translate (schema: JsonSchema): JsonSchema {
    if (!isRecord(schema)) return schema
    // A parser may have replaced each `$ref` by the component itself, which can make a cycle. A reference is put back there.
    return this.#names.has(schema) || this.#inProgress.has(schema) ? this.#refTo(schema, false) : this.#translateKeywords(schema, false)
  }

  /** With `asParent` the schema's discriminator is left out, since it would lead back to the child that extends it. */
  #refTo (schema: JsonSchema, asParent: boolean): SchemaObject {
    const refs = asParent ? this.#refs.asParent : this.#refs.whole
    let ref = refs.get(schema)
    if (ref === undefined) {
      const name = `schema-${this.#refs.whole.size + this.#refs.asParent.size}`
      refs.set(schema, ref = { $ref: `#/definitions/${name}` })
      this.#pending.push({ name, schema, asParent })
    }
    return ref
  }

  #translateKeywords (schema: SchemaObject, asParent: boolean): SchemaObject {
    const target = this.#links.targetOf(schema)
    const discriminator = this.#discriminators.of(schema)
    const { $id, $anchor, $schema, $defs, definitions, $ref, allOf, ...own } = this.#dialect === '3.0' ? from30(schema) : from31(schema)
    if (discriminator?.keyword !== undefined) delete own[discriminator.keyword]

    this.#inProgress.add(schema)
    const result = mapSubschemas(own, (subschema) => this.#translate(subschema))
    if (target !== undefined) Object.assign(result, this.#refTo(target, this.#discriminators.leadsTo(target, schema)))
    const parts = listOf(allOf).filter(isSchema).map((part) => this.#translatePart(part, schema))
    if (discriminator !== undefined && !asParent) {
      parts.push(...selectionRules(discriminator, (member) => member === schema ? true : this.#refTo(member, false)))
    }
    this.#inProgress.delete(schema)
    return parts.length === 0 ? result : { ...result, allOf: parts }
  }

  #translatePart (part: JsonSchema, child: SchemaObject): JsonSchema {
    // This is for a parent that stands in `allOf` itself. A `$ref` to one is handled in #translateKeywords().
    return this.#discriminators.leadsTo(part, child) ? this.#refTo(part, true) : this.#translate(part)
  }
}

function from30 (schema: SchemaObject): SchemaObject {
  if (typeof schema.$ref === 'string') return Object.fromEntries(Object.entries(schema).filter(([keyword]) => BESIDE_REF_IN_3_0.includes(keyword)))
  const result = { ...schema }
  for (const [exclusive, inclusive] of BOUNDS) {
    if (typeof schema[exclusive] !== 'boolean') continue
    delete result[exclusive]
    if (!schema[exclusive] || schema[inclusive] === undefined) continue
    result[exclusive] = schema[inclusive]
    delete result[inclusive]
  }
  return result
}

/** OpenAPI 3.1 is JSON Schema 2020-12, in which `nullable` means nothing. */
function from31 ({ nullable, ...schema }: SchemaObject): SchemaObject {
  return schema
}
