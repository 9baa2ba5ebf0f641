import { inspect } from 'node:util'
import type { SchemaObject } from '@routewright/route-schema'
import type { JsonType, Shape } from '../payload/shape'

/**
 * A response schema under which Fastify sends every value of this shape as it is. Where the values say too little, as
 * with a field that was always `null`, it allows anything: a wrong guess would change what clients get.
 */
export function draftSchema (shape: Shape): SchemaObject {
  const types = shape.types.filter((type) => type !== 'null')
  const [first] = types
  // Between these two, the serializer would take a `Date` for an object, or an object with `toJSON()` for a string.
  if (first === undefined || (types.includes('object') && types.includes('string'))) return {}
  if (types.length === 1) return { ...draftType(first, shape), ...shape.types.includes('null') ? { type: [first, 'null'] } : {} }
  // In a list of types, the serializer would take a list or an object for a string.
  const hasContainer = types.includes('array') || types.includes('object')
  return hasContainer ? { anyOf: shape.types.map((type) => draftType(type, shape)) } : { type: shape.types }
}

/** A draft as source code, to go inside a route's `response`. */
export function draftSource ({ status, schema }: { status: number, schema: SchemaObject }, width: number): string {
  return `${status}: ${inspect(schema, { depth: null, maxArrayLength: null, breakLength: width, compact: 3 })}`
}

function draftType (type: JsonType, { items, fields = {}, required = [], values }: Shape): SchemaObject {
  if (type === 'array') return { type, items: draftSchema(items as Shape) }
  if (type !== 'object') return { type }
  if (values !== undefined) return { type, additionalProperties: draftSchema(values) }
  const names = Object.keys(fields)
  if (names.length === 0) return { type, additionalProperties: true }
  const properties = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, draftSchema(field)]))
  return { type, properties, ...required.length === 0 ? {} : { required: names.filter((name) => required.includes(name)) } }
}
