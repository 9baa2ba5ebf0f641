// What one schema object says by its own keywords. model.ts puts these together across `$ref`, `allOf` and unions.

import { fieldsOf, isRecord, type SchemaObject } from './json-schema'

/** In the order in which fast-json-stringify tries them. */
const IMPLIED_TYPES: Array<[type: string, keywords: string[]]> = [
  ['object', ['properties', 'required', 'additionalProperties', 'patternProperties', 'maxProperties', 'minProperties', 'dependencies']],
  ['array', ['items', 'additionalItems', 'maxItems', 'minItems', 'uniqueItems', 'contains']],
  ['string', ['maxLength', 'minLength', 'pattern']],
  ['number', ['multipleOf', 'maximum', 'exclusiveMaximum', 'minimum', 'exclusiveMinimum']]
]

export function listOf (value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}

/** The names in `type`, or `undefined` if there is none. `nullable` is not counted. */
export function ownTypes ({ type }: SchemaObject): string[] | undefined {
  if (typeof type === 'string') return [type]
  return type === undefined ? undefined : listOf(type).filter((name) => typeof name === 'string')
}

/** The type that the serializer takes a schema without `type` to have. A validator infers none. */
export function impliedType (schema: SchemaObject): string | undefined {
  return IMPLIED_TYPES.find(([, keywords]) => keywords.some((keyword) => keyword in schema))?.[0]
}

/** The types that every list allows, where `undefined` allows all. An integer is also a number. */
export function commonTypes (lists: Array<readonly string[] | undefined>): string[] | undefined {
  const given = lists.filter((list) => list !== undefined)
  if (given.length < 2) return given[0] && [...new Set(given[0])]
  const isAllowed = (type: string): boolean => given.every((list) => list.includes(type) || (type === 'integer' && list.includes('number')))
  return [...new Set(given.flat())].filter(isAllowed)
}

/** The values of `const` or `enum`, or `undefined` if it has neither. Ajv's `{ $data }` is no value. */
export function ownValues (schema: SchemaObject): unknown[] | undefined {
  if (schema.const !== undefined) return isRecord(schema.const) && '$data' in schema.const ? undefined : [schema.const]
  return Array.isArray(schema.enum) ? schema.enum : undefined
}

/** The schemas that `properties` and `patternProperties` have for a field. If there is none, `additionalProperties` applies. */
export function listedSchemasOf (schema: SchemaObject, name: string): unknown[] {
  const declared = Object.hasOwn(fieldsOf(schema), name) ? [fieldsOf(schema)[name]] : []
  const patterns = isRecord(schema.patternProperties) ? Object.entries(schema.patternProperties) : []
  return [...declared, ...patterns.filter(([pattern]) => matches(pattern, name)).map(([, subschema]) => subschema)]
}

/** The schemas that a field must meet. */
export function fieldSchemasOf (schema: SchemaObject, name: string): unknown[] {
  const listed = listedSchemasOf(schema, name)
  return listed.length > 0 || schema.additionalProperties === undefined ? listed : [schema.additionalProperties]
}

/** The schema of the item at an index, if it has one. Tuples may be of either draft. */
export function itemSchemaOf ({ prefixItems, items, additionalItems }: SchemaObject, index: number): unknown {
  if (Array.isArray(prefixItems)) return prefixItems[index] ?? items
  return Array.isArray(items) ? items[index] ?? additionalItems : items
}

/** How many items at the start of a list have a schema of their own in any of these schemas. */
export function tupleLengthOf (schemas: readonly SchemaObject[]): number {
  return Math.max(0, ...schemas.map(({ prefixItems, items }) => listOf(prefixItems ?? items).length))
}

/** Ajv reads a pattern with the `u` flag, unless the app has turned that off for patterns that the flag refuses. */
function matches (pattern: string, name: string): boolean {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags).test(name)
    } catch {
      // The pattern is not valid with these flags.
    }
  }
  // Only a validator with a regex engine of its own takes such a pattern, and there it may well match.
  return true
}
