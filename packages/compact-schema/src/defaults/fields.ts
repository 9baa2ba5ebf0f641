import { isRecord, mapSubschemas, toJsonSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf } from '@routewright/route-schema/internal'
import { finish, isFinished, isTypeBox } from '../marks'
import { writtenOut, type SharedSchemas } from '../references/shared-schemas'

const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf']
/** A schema with one of these has fields that its `properties` do not show. */
const INDIRECT = [...COMPOSITIONS, '$ref', '$merge', '$patch']
const MAX_DEPTH = 20

/** Why a default does not apply, as the end of the sentence "did not apply the default headers, because ...". */
export class Obstacle {
  constructor (readonly reason: string) {}
}

const NOT_JSON_SCHEMA = new Obstacle('only shorthand and JSON Schema can be merged by field')
const NO_PLAIN_OBJECT = new Obstacle('the default is no plain object of fields')
const NO_ROOM = new Obstacle('the route declares a schema that cannot take further fields')

/** The default `params`, cut down to those that a URL has. `undefined` means that it has none of them. */
export function paramsFor (fallback: unknown, inUrl: ReadonlyMap<string, boolean>, shared: SharedSchemas): unknown {
  if (inUrl.size === 0) return undefined
  const object = readPart(fallback, shared)
  if (object === undefined) {
    // Zod calls an object's fields `shape`, and Valibot `entries`.
    const fields = isRecord(fallback) ? fallback.shape ?? fallback.entries : undefined
    if (!isRecord(fields)) return NOT_JSON_SCHEMA
    const present = Object.keys(fields).filter((name) => inUrl.has(name))
    if (present.length === 0) return undefined
    return present.length === Object.keys(fields).length ? fallback : NOT_JSON_SCHEMA
  }
  if (!isPlainObject(object)) return NO_PLAIN_OBJECT

  // The URL may have further params, which `additionalProperties: false` would take from the handler.
  const { additionalProperties, ...keywords } = object
  const present = Object.entries(fieldsOf(object)).filter(([name]) => inUrl.has(name))
  const required = requiredOf(object).filter((name) => inUrl.get(name) === true)
  return present.length === 0 ? undefined : { ...keywords, properties: Object.fromEntries(present), required }
}

/** A route's `params`, `querystring` or `headers`, with the fields of the default that it does not declare itself. */
export function mergeFields (declared: unknown, fallback: unknown, ignoresCase: boolean, shared: SharedSchemas): unknown {
  const [own, base] = [readPart(declared, shared), readPart(fallback, shared)]
  if (own === undefined || base === undefined) return NOT_JSON_SCHEMA
  if (!isPlainObject(base)) return NO_PLAIN_OBJECT
  if (own.type !== undefined && ![own.type].flat().includes('object')) return NO_ROOM

  const comparable = (name: string): string => ignoresCase ? name.toLowerCase() : name
  const parts = partsOf(own, shared, 0)
  const taken = new Set(parts.flatMap((part) => Object.keys(fieldsOf(part))).map(comparable))
  const isFree = (name: string): boolean => !taken.has(comparable(name))
  const properties = Object.fromEntries(Object.entries(fieldsOf(base)).filter(([name]) => isFree(name)))
  const required = requiredOf(base).filter(isFree)

  let merged: SchemaObject
  if (isPlainObject(own)) {
    merged = {
      ...base,
      ...own,
      type: own.type ?? 'object',
      properties: { ...properties, ...fieldsOf(own) },
      required: [...new Set([...required, ...requiredOf(own)])]
    }
  } else {
    // A closed member would remove or refuse the added fields.
    if (parts.some(({ additionalProperties = true }) => additionalProperties !== true)) return NO_ROOM
    merged = { allOf: [{ type: 'object', properties, required }, own] }
  }
  // The fields of both may refer to definitions at the top of their own schema.
  for (const keyword of ['definitions', '$defs'].filter((name) => name in base || name in own)) {
    merged[keyword] = Object.assign({}, base[keyword], own[keyword])
  }
  return isFinished(declared) ? finish(merged) : merged
}

/** A part as JSON Schema, without its `$id`, and with a reference written out. `undefined` for another library's schema. */
function readPart (part: unknown, shared: SharedSchemas): SchemaObject | undefined {
  const schema = isTypeBox(part) ? part as SchemaObject : toJsonSchema(part)
  if (typeof schema === 'boolean') return schema ? {} : { not: {} }
  const { $ref, ...beside } = schema ?? {}
  const target = typeof $ref === 'string' && !('properties' in beside) ? shared.resolve($ref) : undefined
  return target === undefined ? schema && withoutOwnId(schema) : { ...writtenOut(target), ...beside }
}

/** A schema and the members of its compositions, at any depth. */
function partsOf (schema: SchemaObject, shared: SharedSchemas, depth: number): SchemaObject[] {
  const members = depth > MAX_DEPTH ? [] : COMPOSITIONS.flatMap((keyword) => schema[keyword] ?? [])
  return [schema, ...members.flatMap((member) => partsOf(readPart(member, shared) ?? {}, shared, depth + 1))]
}

function isPlainObject (schema: SchemaObject): boolean {
  return !INDIRECT.some((keyword) => keyword in schema) && [schema.type ?? 'object'].flat().includes('object')
}

/** Ajv would take a merged schema with the `$id` of the original for the original. */
function withoutOwnId ({ $id, ...schema }: SchemaObject): SchemaObject {
  if (typeof $id !== 'string') return schema
  const local = (node: JsonSchema): JsonSchema => {
    if (typeof node === 'boolean') return node
    const copy = mapSubschemas(node, local)
    return typeof copy.$ref === 'string' && copy.$ref.startsWith(`${$id}#/`) ? { ...copy, $ref: copy.$ref.slice($id.length) } : copy
  }
  return local(schema) as SchemaObject
}

function requiredOf ({ required }: SchemaObject): string[] {
  return Array.isArray(required) ? required.map(String) : []
}
