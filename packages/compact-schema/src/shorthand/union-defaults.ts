import { isRecord, mapSubschemas, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf } from '@routewright/route-schema/internal'

/**
 * A `oneOf` or `anyOf` whose members may have defaults. Ajv refuses a default inside either, but fills one inside
 * `then`, so they move there:
 *
 *     { oneOf: [A, B], if: A, then: { type: 'object', properties: { size: { default: 1 } } } }
 */
export function choice (keyword: 'oneOf' | 'anyOf', members: SchemaObject[]): SchemaObject {
  let fillDefaults: SchemaObject | undefined
  for (const member of members.toReversed()) {
    const then = defaultsWithin(member)
    if (then !== undefined) fillDefaults = { if: withoutDefaults(member), then, ...fillDefaults && { else: fillDefaults } }
  }
  return { [keyword]: fillDefaults === undefined ? members : members.map(withoutDefaults), ...fillDefaults }
}

export function withoutDefaults (schema: JsonSchema): JsonSchema {
  if (typeof schema === 'boolean') return schema
  const copy = mapSubschemas(schema, withoutDefaults)
  delete copy.default
  // The member is tried before its defaults are filled in, so a field that has one may be missing.
  const fields = fieldsOf(schema)
  const hasDefault = (field: unknown): boolean => isRecord(field) && 'default' in field
  if (Array.isArray(copy.required)) copy.required = copy.required.filter((name) => !hasDefault(fields[String(name)]))
  return copy
}

/** A schema that fills the same defaults as `schema` and checks nothing more, or `undefined` if there are none. */
export function defaultsWithin (schema: unknown): SchemaObject | undefined {
  if (!isRecord(schema)) return undefined
  const found: SchemaObject = {}
  for (const keyword of ['items', 'additionalProperties', 'then', 'else']) {
    const inner = defaultsWithin(schema[keyword])
    if (inner !== undefined) found[keyword] = inner
  }
  if ('then' in found || 'else' in found) found.if = schema.if
  const allOf = Array.isArray(schema.allOf) ? schema.allOf.flatMap((part) => defaultsWithin(part) ?? []) : []
  if (allOf.length > 0) found.allOf = allOf

  const properties = Object.entries(fieldsOf(schema)).flatMap(([name, field]) => {
    const inner = isRecord(field) && 'default' in field ? { ...defaultsWithin(field), default: field.default } : defaultsWithin(field)
    return inner === undefined ? [] : [[name, inner] as const]
  })
  if (properties.length > 0) found.properties = Object.fromEntries(properties)

  if (Object.keys(found).length === 0) return undefined
  for (const keyword of ['type', 'nullable']) {
    if (keyword in schema) found[keyword] = schema[keyword]
  }
  return found
}
