import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listedSchemasOf, ownTypes } from '@routewright/route-schema/internal'

/** Keywords that describe a value and rule none out. */
const ANNOTATIONS = new Set([
  '$anchor', '$comment', '$defs', '$id', '$schema', 'contentEncoding', 'contentMediaType', 'contentSchema', 'default',
  'definitions', 'deprecated', 'description', 'discriminator', 'errorMessage', 'example', 'examples', 'externalDocs',
  'headers', 'links', 'readOnly', 'summary', 'title', 'writeOnly', 'xml'
])

export const SAYS_WHAT_IS_INSIDE = ['$ref', 'additionalProperties', 'allOf', 'anyOf', 'if', 'oneOf', 'patternProperties', 'properties']

const OTHER_CONSTRAINTS = new Set([
  'additionalItems', 'const', 'contains', 'dependencies', 'dependentRequired', 'dependentSchemas', 'else', 'enum',
  'exclusiveMaximum', 'exclusiveMinimum', 'format', 'items', 'maxItems', 'maxLength', 'maxProperties', 'maximum',
  'minItems', 'minLength', 'minProperties', 'minimum', 'multipleOf', 'not', 'nullable', 'pattern', 'prefixItems',
  'propertyNames', 'required', 'then', 'type', 'unevaluatedItems', 'unevaluatedProperties', 'uniqueItems'
])

/** No rule finds fault with these on a scalar. Take a keyword off the list before you write a rule that does, and see `mirrorsUrl`. */
const HARMLESS = new Set(['type', 'nullable', 'format', 'pattern', 'default', 'title', 'description', 'example', 'examples', 'deprecated', 'readOnly'])
/** The type on which each of these keywords is plain. */
const DESCRIBES_CONTENT: Record<string, string> = { properties: 'object', required: 'object', additionalProperties: 'object', items: 'array' }

/** A schema such as `{ type: 'string', format: 'uri' }`. */
export function isPlainScalar (schema: unknown): boolean {
  if (!isRecord(schema) || ownTypes(schema)?.every((type) => type !== 'object' && type !== 'array') !== true) return false
  return Object.keys(schema).every((key) => HARMLESS.has(key))
}

/**
 * A plain scalar, or a list or an object that declares what it holds and is plain throughout. Most schemas are, and no rule
 * can find fault inside one, so the rules do not visit them. The depth is limited since an object can contain itself.
 */
export function isPlain (schema: unknown, depth = 0): boolean {
  if (!isRecord(schema) || (schema.type !== 'object' && schema.type !== 'array')) return isPlainScalar(schema)
  const { type, items, properties, additionalProperties = false } = schema
  const isPlainInside = (inner: unknown): boolean => depth < 4 && isPlain(inner, depth + 1)
  if (!Object.keys(schema).every((key) => HARMLESS.has(key) || DESCRIBES_CONTENT[key] === type)) return false
  if (type === 'array') return isPlainInside(items)
  return isRecord(properties) && additionalProperties === false &&
    requiredBy(schema).every((name) => Object.hasOwn(properties, name)) && Object.values(properties).every(isPlainInside)
}

export function isAnnotation (key: string): boolean {
  return ANNOTATIONS.has(key) || /^(?:~|x-)/.test(key)
}

/** Whether JSON Schema, OpenAPI or a schema library gives this key a meaning. */
export function isKeyword (key: string): boolean {
  return OTHER_CONSTRAINTS.has(key) || SAYS_WHAT_IS_INSIDE.includes(key) || isAnnotation(key) || key.startsWith('$')
}

export function hasOnlyKeywords (schema: SchemaObject): boolean {
  return Object.keys(schema).every(isKeyword)
}

/** The keys that stand where keywords should, in a schema that has no `properties`: fields, most likely. */
export function looseFields (schema: SchemaObject): string[] {
  if (hasOnlyKeywords(schema) || SAYS_WHAT_IS_INSIDE.some((keyword) => keyword in schema)) return []
  return Object.keys(schema).filter((key) => !isKeyword(key))
}

/** The values of a map, such as `patternProperties`. Anything else has none. */
export function valuesIn (map: unknown): unknown[] {
  return isRecord(map) ? Object.values(map) : []
}

export function declaredBy (schema: SchemaObject): string[] {
  const fields = fieldsOf(schema)
  return Object.keys(fields).filter((name) => fields[name] !== false)
}

export function requiredBy ({ required }: SchemaObject): string[] {
  return Array.isArray(required) ? required.filter((name) => typeof name === 'string') : []
}

/** Whether `properties` or `patternProperties` has this field, so that `additionalProperties` does not apply to it. */
export function lists (schema: SchemaObject, name: string): boolean {
  return Object.hasOwn(fieldsOf(schema), name) || listedSchemasOf(schema, name).length > 0
}

/** Whether it says that there are fields beyond those that it lists. Fastify's serializer then writes them. */
export function admitsOthers ({ additionalProperties }: SchemaObject): boolean {
  return additionalProperties !== undefined && additionalProperties !== false
}

export function hasType (value: unknown, type: unknown): boolean {
  if (type === 'integer') return Number.isInteger(value)
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)
}
