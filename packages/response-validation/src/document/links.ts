// Resolves every reference of a document at start-up, so that a broken one stops the app and not a response. Only the
// parts that OpenAPI defines are read: an example or an extension may hold a `$ref` that is mere data.

import { isRecord, walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { baseOf, pointerSegment, References } from '@routewright/route-schema/internal'
import { DocumentReferenceError } from '../errors'

/** The keys of these are names that the author chose, and not fields of OpenAPI. */
const NAME_MAPS = new Set([
  'callbacks', 'content', 'encoding', 'examples', 'headers', 'parameters', 'pathItems', 'paths', 'requestBodies', 'responses',
  'securitySchemes', 'webhooks'
])
/** In these maps, too, a key that starts with `x-` is an extension. */
const EXTENSIBLE_MAPS = new Set(['paths', 'responses'])
const HOLDS_DATA = /^(?:example$|value$|x-)/
/** A value of `discriminator.mapping` that matches this is the name of a schema, and any other is a reference. */
const COMPONENT_NAME = /^[\w.-]+$/

const NO_SHARED_SCHEMAS = { getSchema: () => undefined, getSchemas: () => ({}) }

/** Where each reference of a document leads. The constructor throws if one leads nowhere, or out of the document. */
export class Links {
  readonly #document: SchemaObject
  readonly #targets = new Map<object, JsonSchema>()
  readonly #mappings = new Map<object, Map<string, JsonSchema>>()
  /** By base and reference. Most references of a large document are to a few schemas. */
  readonly #resolved = new Map<string, JsonSchema | undefined>()
  #references: References

  /** `readsIds` says that a schema's `$id` and `$anchor` count, as they do from OpenAPI 3.1 on. */
  constructor (document: SchemaObject, readsIds: boolean) {
    this.#document = document
    this.#references = new References(document, NO_SHARED_SCHEMAS)
    const schemas = this.#findSchemas()
    // The resolver looks for ids only under schema keywords, so it is given the document's schemas as an `allOf`.
    if (readsIds) this.#references = new References({ ...document, allOf: schemas }, NO_SHARED_SCHEMAS)
    this.#linkSchemas(schemas, readsIds)
    for (const holder of this.#targets.keys()) this.#refuseCircle(holder)
  }

  /** What an object's `$ref` points at, if it has one. */
  targetOf (holder: unknown): JsonSchema | undefined {
    return this.#targets.get(holder as object)
  }

  /** A path item, response or header, with its chain of references followed. */
  follow (value: unknown): SchemaObject {
    const own = isRecord(value) ? value : {}
    const target = this.targetOf(value)
    return target === undefined ? own : this.follow(target)
  }

  /** The schemas that a schema's `discriminator.mapping` names, by value. */
  mappingOf (schema: SchemaObject): ReadonlyMap<string, JsonSchema> {
    return this.#mappings.get(schema) ?? new Map()
  }

  /** Resolves the references outside schemas, such as those to responses and headers, and returns the outermost schemas. */
  #findSchemas (): unknown[] {
    const schemas: unknown[] = []
    const seen = new Set<unknown>()
    const follow = (holder: SchemaObject): unknown => typeof holder.$ref === 'string' ? this.#link(holder, holder.$ref, '') : undefined
    const visit = (value: unknown): void => {
      if (Array.isArray(value)) return value.forEach(visit)
      if (!isRecord(value) || seen.has(value)) return
      seen.add(value)
      visit(follow(value))
      for (const key in value) {
        const field = value[key]
        if (typeof field !== 'object' || HOLDS_DATA.test(key)) continue
        if (key === 'schema') schemas.push(field)
        else if (key === 'schemas') schemas.push(...Object.values(field ?? {}) as unknown[])
        // A link may be a reference, but its own `parameters` and `requestBody` are data.
        else if (key === 'links') Object.values(field ?? {}).filter(isRecord).forEach(follow)
        else visit(NAME_MAPS.has(key) && isRecord(field) ? namedIn(field, EXTENSIBLE_MAPS.has(key)) : field)
      }
    }
    visit(this.#document)
    return schemas
  }

  #linkSchemas (schemas: unknown[], readsIds: boolean): void {
    const seen = new Set<object>()
    const bases = new Map<object, string>()
    // A reference may point at a part that was not searched, such as an extension, so its target joins the queue.
    const queue = new Set(schemas)
    const visit = (schema: SchemaObject): void => {
      if (readsIds && schema.$id !== undefined) {
        const inner = baseOf(schema, bases.get(schema) ?? '')
        walkSchema(schema, (nested) => bases.set(nested, inner))
      }
      if (typeof schema.$ref === 'string') queue.add(this.#link(schema, schema.$ref, bases.get(schema) ?? ''))
      if (isRecord(schema.discriminator) && isRecord(schema.discriminator.mapping)) {
        const mapping = this.#readMapping(schema.discriminator.mapping, bases.get(schema) ?? '')
        this.#mappings.set(schema, mapping)
        for (const target of mapping.values()) queue.add(target)
      }
    }
    for (const schema of queue) walkSchema(schema, visit, seen)
  }

  #readMapping (mapping: SchemaObject, base: string): Map<string, JsonSchema> {
    return new Map(Object.entries(mapping).map(([value, name]) => {
      const ref = COMPONENT_NAME.test(String(name)) ? `#/components/schemas/${String(name)}` : String(name)
      return [value, this.#resolve(mapping, ref, base)]
    }))
  }

  #link (holder: SchemaObject, ref: string, base: string): JsonSchema {
    const target = this.#resolve(holder, ref, base)
    this.#targets.set(holder, target)
    return target
  }

  #resolve (holder: object, ref: string, base: string): JsonSchema {
    const key = `${base} ${ref}`
    if (!this.#resolved.has(key)) {
      // Generators leave an `$id` on a component, and still write `#/components/...` inside it.
      this.#resolved.set(key, (this.#references.resolve(ref, base) ?? this.#references.resolve(ref, ''))?.schema)
    }
    const problem = ref.startsWith('#') ? 'leads nowhere' : 'leaves the document. Nothing is fetched, so bundle the document first'
    return this.#resolved.get(key) ?? this.#fail(holder, ref, problem)
  }

  #refuseCircle (start: object): void {
    let steps = 0
    for (let next = this.targetOf(start); next !== undefined; next = this.targetOf(next)) {
      if (++steps > this.#targets.size) this.#fail(start, String((start as SchemaObject).$ref), 'leads round in a circle of references')
    }
  }

  #fail (holder: object, ref: string, problem: string): never {
    throw new DocumentReferenceError(JSON.stringify(ref), pointerTo(holder, this.#document, '#', new Set()), problem)
  }
}

function namedIn (map: SchemaObject, hasExtensions: boolean): unknown[] {
  return Object.keys(map).filter((name) => !(hasExtensions && name.startsWith('x-'))).map((name) => map[name])
}

/** Only an error needs an object's JSON pointer, so it is searched for then, and not kept up during the walk. */
function pointerTo (wanted: object, value: unknown, pointer: string, seen: Set<unknown>): string | undefined {
  if (value === wanted) return pointer
  if (typeof value !== 'object' || value === null || seen.has(value)) return undefined
  seen.add(value)
  for (const [key, child] of Object.entries(value)) {
    const found = pointerTo(wanted, child, `${pointer}/${pointerSegment(key)}`, seen)
    if (found !== undefined) return found
  }
  return undefined
}
