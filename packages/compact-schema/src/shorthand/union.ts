// Fastify's Ajv coerces a value to the type of each subschema that it tries. Under `oneOf`, 1 then matches both
// `string` and `number` and is refused; under `anyOf` it becomes "1". Only `enum`, `nullable` and a list of types
// leave a matching value alone, so unions are built from those wherever a value could match two members.

import type { SchemaObject } from '@routewright/route-schema'
import { ownTypes, ownValues } from '@routewright/route-schema/internal'
import { choice } from './union-defaults'

export type Literal = string | number | boolean | null

const RESIST_NULLABLE = ['$id', '$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if']
const COERCED = new Set<unknown>(['string', 'number', 'integer', 'boolean', 'array', 'null'])

export function enumOf (literals: readonly Literal[]): SchemaObject {
  const values = [...new Set(literals)]
  const types = new Set(values.filter((value) => value !== null).map((value) => typeof value))
  if (types.size === 0) return { type: 'null' }
  if (types.size > 1) return { enum: values }

  const type = values.every((value) => value === null || Number.isInteger(value)) ? 'integer' : [...types][0]
  if (values.length === 1) return { type, const: values[0] }
  return { type: values.includes(null) ? [type, 'null'] : type, enum: values }
}

/** Whether `nullable` would not do: the schema has subschemas that refuse `null` all the same, or an `$id` that others refer to. */
export function resistsNullable (schema: SchemaObject): boolean {
  return RESIST_NULLABLE.some((keyword) => keyword in schema)
}

/** The schema, accepting `null` as well. */
export function orNull (schema: SchemaObject): SchemaObject {
  if (resistsNullable(schema)) {
    const { default: fallback, ...rest } = schema
    return { ...choice('anyOf', [{ enum: [null] }, rest]), ...fallback !== undefined && { default: fallback } }
  }

  const widened = { ...schema }
  const values = ownValues(schema)
  if (values !== undefined) {
    delete widened.const
    widened.enum = [...new Set([...values, null])]
  }
  if (Array.isArray(schema.type)) widened.type = [...new Set<unknown>(schema.type).add('null')]
  else if (schema.type !== undefined && schema.type !== 'null') widened.nullable = true
  return widened
}

/** Ajv takes two schemas with one `$id` for the same schema, so a copy or a variant must not keep it. */
export function withoutId ({ $id, ...schema }: SchemaObject): SchemaObject {
  return schema
}

/** A union that accepts a value of any member, and does not coerce a value that matches one as it is. */
export function unionOf (schemas: SchemaObject[]): SchemaObject {
  const members = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
  if (!overlap(members)) return choice('oneOf', members)

  const present = members.filter(({ type }) => type !== 'null').map(withoutNull)
  if (present.length === 0) return { type: 'null' }
  const union = present.length === 1 ? present[0] as SchemaObject : overlap(present) ? uncoercedFirst(present) : choice('oneOf', present)
  if (!members.some(acceptsNull)) return union
  const isSimple = typeof union.type === 'string' && ownValues(union) === undefined && !resistsNullable(union)
  return orNull(isSimple ? { ...union, type: [union.type] } : union)
}

/** Whether coercion could let one value match two members. */
function overlap (members: SchemaObject[]): boolean {
  if (members.some(({ type }) => type === 'null')) return true
  if (members.some(acceptsNull) && members.filter((member) => member.type !== 'object' || acceptsNull(member)).length > 1) return true
  const coercible = members.filter((member) => ownValues(member) !== undefined || ownTypes(member)?.some((type) => COERCED.has(type)))
  if (coercible.length < 2) return false
  // Members of one scalar type coerce a value in the same way, so they overlap only if one takes every value of that type.
  return coercible.some((member) => member.type !== coercible[0]?.type || member.type === 'array' || Object.keys(member).length === 1)
}

/** An `anyOf` that tries the members that cannot coerce before those that can. */
function uncoercedFirst (members: SchemaObject[]): SchemaObject {
  const exact: unknown[] = []
  const coercing: SchemaObject[] = []
  const others: SchemaObject[] = []
  const last: SchemaObject[] = []
  for (const member of members) {
    const values = ownValues(member)
    if (values !== undefined) {
      exact.push(...values)
    } else if (member.type === 'boolean') {
      // Booleans go into the enum, since Ajv warns of a list of types. The last member still turns a query's "true" into true.
      exact.push(true, false)
      last.push(member)
    } else {
      (COERCED.has(member.type) ? coercing : others).push(member)
    }
  }

  const ordered = [...exact.length > 0 ? [{ enum: [...new Set(exact)] }] : [], ...mergeTypes(coercing), ...others, ...last]
  return ordered.length === 1 ? ordered[0] as SchemaObject : choice('anyOf', ordered)
}

/** One schema with a list of types. Each type has its own keywords, so this works while no type occurs twice. */
function mergeTypes (members: SchemaObject[]): SchemaObject[] {
  const isBare = (type: string): boolean => members.some((member) => member.type === type && Object.keys(member).length === 1)
  const needed = members.filter(({ type }) => type !== 'integer' || !isBare('number'))
  const families = new Set(needed.map(({ type }) => type === 'integer' ? 'number' : type))
  const canMerge = families.size === needed.length && !needed.some(resistsNullable)
  if (needed.length < 2 || !canMerge) return needed
  const types = needed.map(({ type }) => type)
  // fast-json-stringify takes the first type that fits, and would join an array into a string.
  const type = families.has('array') && families.has('string') ? [...new Set(['array', ...types])] : types
  return [{ ...needed.reduce((merged, member) => ({ ...merged, ...member })), type }]
}

function acceptsNull (schema: SchemaObject): boolean {
  return schema.nullable === true || ownTypes(schema)?.includes('null') === true || ownValues(schema)?.includes(null) === true
}

function withoutNull (schema: SchemaObject): SchemaObject {
  const copy = { ...schema }
  delete copy.nullable
  if (Array.isArray(copy.enum)) copy.enum = copy.enum.filter((value) => value !== null)
  if (Array.isArray(copy.type)) {
    const types = copy.type.filter((type) => type !== 'null')
    copy.type = types.length === 1 ? types[0] : types
  }
  return copy
}
