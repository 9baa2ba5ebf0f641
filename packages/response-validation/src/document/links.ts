// Resolves every reference of a document at start-up, so that a broken one stops the app and not a response. Only the
// parts that OpenAPI defines are read: an example or an extension may hold a `$ref` that is mere data.

import { isRecord, walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { baseOf, pointerSegment, References } from '@routewright/route-schema/internal'
import { cached } from '../cached'
import { DocumentReferenceError } from '../errors'
import { anchorsBySchema, type Anchors } from './dynamic-scope'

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

/** Where each reference of a document leads. */
export interface Links {
  /** What an object's `$ref` points at, if it has one. */
  targetOf: (holder: unknown) => JsonSchema | undefined
  /** A path item, response or header, with its chain of references followed. */
  follow: (value: unknown) => SchemaObject
  /** The schemas that a schema's `discriminator.mapping` names, by value. */
  mappingOf: (schema: SchemaObject) => Array<[string, JsonSchema]>
  /** What a schema's `$dynamicRef` points at while these anchors are in force, if it has one. */
  dynamicTargetOf: (schema: SchemaObject, anchors: Anchors) => JsonSchema | undefined
  /** The dynamic anchors of the resource that a schema is in. */
  anchorsAround: (schema: SchemaObject) => Anchors | undefined
}

/** Throws if a reference leads nowhere, or out of the document. `readsIds` says that `$id` and anchors count, as they do from OpenAPI 3.1 on. */
export function readLinks (document: SchemaObject, readsIds: boolean): Links {
  const targets = new Map<unknown, JsonSchema>()
  const dynamicTargets = new Map<object, JsonSchema>()
  const mappings = new Map<object, Array<[string, JsonSchema]>>()
  const bases = new Map<object, string>()
  let references = new References(document, NO_SHARED_SCHEMAS)

  function fail (holder: unknown, ref: string, problem: string): never {
    throw new DocumentReferenceError(JSON.stringify(ref), pointerTo(holder, document, '#', new Set()), problem)
  }

  // Generators leave an `$id` on a component, and still write `#/components/...` inside it.
  const lookUp = cached((_key: string, ref: string, base: string) => (references.resolve(ref, base) ?? references.resolve(ref, ''))?.schema)
  function resolve (holder: object, ref: string, base = bases.get(holder) ?? ''): JsonSchema {
    const problem = ref.startsWith('#') ? 'leads nowhere' : 'leaves the document. Nothing is fetched, so bundle the document first'
    return lookUp(`${base} ${ref}`, ref, base) ?? fail(holder, ref, problem)
  }

  function link (holder: SchemaObject): JsonSchema | undefined {
    if (typeof holder.$ref === 'string') targets.set(holder, resolve(holder, holder.$ref))
    return targets.get(holder)
  }

  const outermost = findSchemas(document, link)
  // The resolver looks for ids only under schema keywords, so it is given the document's schemas as an `allOf`.
  if (readsIds) references = new References({ ...document, allOf: outermost }, NO_SHARED_SCHEMAS)

  // A reference may point at a part that was not searched, such as an extension, so its target joins the queue.
  const queue = new Set(outermost)
  function linkSchema (schema: SchemaObject): void {
    if (readsIds && schema.$id !== undefined) {
      const inner = baseOf(schema, bases.get(schema) ?? '')
      walkSchema(schema, (nested) => bases.set(nested, inner))
    }
    queue.add(link(schema))
    if (readsIds && typeof schema.$dynamicRef === 'string') queue.add(dynamicTargets.set(schema, resolve(schema, schema.$dynamicRef)).get(schema))
    const { mapping } = isRecord(schema.discriminator) ? schema.discriminator : {}
    if (!isRecord(mapping)) return
    mappings.set(schema, Object.entries(mapping).map(([value, name]) => {
      const target = resolve(mapping, COMPONENT_NAME.test(String(name)) ? `#/components/schemas/${String(name)}` : String(name), bases.get(schema))
      queue.add(target)
      return [value, target]
    }))
  }
  const seen = new Set<object>()
  for (const schema of queue) walkSchema(schema, linkSchema, seen)

  for (const holder of targets.keys()) {
    for (let next = targets.get(holder), steps = 0; next !== undefined; next = targets.get(next)) {
      if (++steps > targets.size) fail(holder, String((holder as SchemaObject).$ref), 'leads round in a circle of references')
    }
  }

  const resources = anchorsBySchema(dynamicTargets.size === 0 ? [] : outermost)
  const follow = (value: unknown): SchemaObject => targets.has(value) ? follow(targets.get(value)) : isRecord(value) ? value : {}
  return {
    targetOf: (holder) => targets.get(holder),
    follow,
    mappingOf: (schema) => mappings.get(schema) ?? [],
    anchorsAround: (schema) => resources.get(schema),
    dynamicTargetOf (schema, anchors) {
      const target = dynamicTargets.get(schema)
      // Unless it first leads to a dynamic anchor of its own name, it is an ordinary reference.
      const isDynamic = isRecord(target) && String(schema.$dynamicRef).endsWith(`#${String(target.$dynamicAnchor)}`)
      return isDynamic ? anchors.get(target.$dynamicAnchor) ?? target : target
    }
  }
}

/** The document's outermost schemas. `link` resolves each reference outside them, such as one to a response or a header. */
function findSchemas (document: SchemaObject, link: (holder: SchemaObject) => unknown): unknown[] {
  const schemas: unknown[] = []
  const seen = new Set<unknown>()
  function visit (value: unknown): void {
    if (Array.isArray(value)) return value.forEach(visit)
    if (!isRecord(value) || seen.has(value)) return
    seen.add(value)
    visit(link(value))
    for (const key in value) {
      const field = value[key]
      if (typeof field !== 'object' || HOLDS_DATA.test(key)) continue
      if (key === 'schema') schemas.push(field)
      else if (key === 'schemas') schemas.push(...Object.values(field ?? {}) as unknown[])
      // A link may be a reference, but its own `parameters` and `requestBody` are data.
      else if (key === 'links') Object.values(field ?? {}).filter(isRecord).forEach(link)
      else visit(NAME_MAPS.has(key) && isRecord(field) ? namedIn(field, EXTENSIBLE_MAPS.has(key)) : field)
    }
  }
  visit(document)
  return schemas
}

function namedIn (map: SchemaObject, hasExtensions: boolean): unknown[] {
  return Object.keys(map).filter((name) => !(hasExtensions && name.startsWith('x-'))).map((name) => map[name])
}

/** Only an error needs an object's JSON pointer, so it is searched for then, and not kept up during the walk. */
function pointerTo (wanted: unknown, value: unknown, pointer: string, seen: Set<unknown>): string | undefined {
  if (value === wanted) return pointer
  if (typeof value !== 'object' || value === null || seen.has(value)) return undefined
  seen.add(value)
  for (const [key, child] of Object.entries(value)) {
    const found = pointerTo(wanted, child, `${pointer}/${pointerSegment(key)}`, seen)
    if (found !== undefined) return found
  }
  return undefined
}
