import { dereference, isRecord, type Bundle, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, shorten } from '@routewright/route-schema/internal'
import { fieldName, type Path } from '../formats/field-path'
import { applicable } from '../formats/json-schema'
import { RFC_3339 } from '../formats/timestamp'

/** An unquoted YAML value whose text its value does not give back, such as `1.10`, or a timestamp. */
export class Spelled {
  readonly text: string
  readonly value: number | bigint | boolean | Date
  /** Whether a tag says that it is a timestamp. */
  readonly isTagged: boolean

  constructor (text: string, value: Spelled['value'], isTagged = false) {
    this.text = text
    this.value = value
    this.isTagged = isTagged
  }
}

const NO_SCHEMA: Bundle = { root: true, definitions: {}, sharedIds: new Set(), unresolved: [] }

/**
 * Gives each BigInt and `Spelled` in fresh data its JSON form, in place: text where the schema asks for text, and
 * otherwise its value, if JSON has one that is exact. `isUntyped` says that any number or boolean may be meant as text.
 */
export function settle (data: unknown, bundle: Bundle = NO_SCHEMA, isUntyped: boolean): unknown {
  const path: Path = []

  function visit (value: unknown, declared: unknown[]): unknown {
    if (isSettled(value)) return value
    if (typeof value !== 'object' || value instanceof Spelled) return settleScalar(value as Spelled | Spelled['value'], scalarSchemas(declared, bundle), path)

    const container = value as Record<string | number, unknown>
    const schemas = applicable(declared, bundle, (branch) => mayMatch(branch, container, bundle))
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(container)) {
      if (isSettled(container[key])) continue
      path.push(key)
      container[key] = visit(container[key], schemas.flatMap((schema) => typeof key === 'number' ? itemSchema(schema, key) : propertySchemas(schema, key)))
      path.pop()
    }
    return value
  }

  function isSettled (value: unknown): boolean {
    if (typeof value === 'boolean' || Number.isFinite(value)) return !isUntyped || bundle === NO_SCHEMA
    return typeof value === 'string' || value === null || value instanceof Uint8Array
  }

  return visit(data, [bundle.root])
}

/** Where only an array will do, Fastify's validator puts a lone value into one, so the schema of its item counts. */
function scalarSchemas (declared: unknown[], bundle: Bundle): SchemaObject[] {
  const schemas = applicable(declared, bundle)
  const needsArray = schemas.flatMap(typesOf).every((type) => type === 'array' || type === 'null')
  return needsArray ? [...schemas, ...applicable(schemas.map((schema) => itemSchema(schema, 0)), bundle)] : schemas
}

function settleScalar (scalar: Spelled | Spelled['value'], schemas: SchemaObject[], path: Path): unknown {
  const { text, value, isTagged } = scalar instanceof Spelled ? scalar : new Spelled(String(scalar), scalar)
  const types = schemas.flatMap(typesOf)
  const allowsText = types.includes('string')
  if (value instanceof Date) return settleTimestamp(text, value, isTagged, allowsText, schemas.map(({ format }) => format))
  if (typeof value === 'boolean') return allowsText && !types.includes('boolean') ? text : value

  const number = Number(value)
  const isExact = typeof value === 'bigint' ? String(number) === String(value) : Number.isFinite(number)
  const allowsNumber = types.includes('number') || (types.includes('integer') && Number.isInteger(number))
  // The text of a YAML body is what its author typed. A binary float has no text.
  const hasText = scalar instanceof Spelled || typeof value === 'bigint' || isExact
  if (allowsText && hasText && !(allowsNumber && isExact)) return text
  if (isExact) return number
  throw new RangeError(typeof value === 'bigint'
    ? `${fieldName('body', path)} is the integer ${shorten(text, 60)}, which a number cannot hold exactly. Its schema must allow a string`
    : `${fieldName('body', path)} is the number ${value}, which is not finite`)
}

/** A timestamp becomes ISO text. One without a tag stays as typed if it is ISO text already, or if any text will do. */
function settleTimestamp (text: string, date: Date, isTagged: boolean, allowsText: boolean, formats: unknown[]): string {
  const isDateOnly = !text.includes(':')
  if (isTagged) return isDateOnly && formats.includes('date') ? date.toISOString().slice(0, 10) : date.toISOString()
  if (isDateOnly || RFC_3339.test(text)) return text
  const wantsIso = formats.includes('date-time') || (formats.includes('iso-date-time') && !/^\S+$/.test(text))
  return wantsIso || (!allowsText && /\s/.test(text)) ? date.toISOString() : text
}

function typesOf (schema: SchemaObject): unknown[] {
  return schema.type === undefined ? (allowedValues(schema) ?? []).map((value) => typeof value) : [schema.type].flat()
}

function allowedValues (schema: unknown): unknown[] | undefined {
  if (!isRecord(schema)) return undefined
  return 'const' in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined
}

/** Rules out a branch by what tells branches apart in practice: a required key, or a property with fixed texts. */
function mayMatch (branch: unknown, container: Record<string, unknown>, bundle: Bundle): boolean {
  return applicable([branch], bundle, () => false).every((part) => {
    const { required } = part
    const declared = fieldsOf(part)
    const isMissing = (key: string): boolean => !Object.hasOwn(container, key) && !(isRecord(declared[key]) && 'default' in declared[key])
    if (Array.isArray(required) && (required as string[]).some(isMissing)) return false
    return Object.entries(declared).every(([key, property]) => {
      const schema = isRecord(property) && typeof property.$ref === 'string' ? dereference(bundle, property.$ref) : property
      return typeof container[key] !== 'string' || allowedValues(schema)?.some((value) => String(value) === container[key]) !== false
    })
  })
}

function itemSchema ({ prefixItems, items, additionalItems }: SchemaObject, index: number): unknown {
  if (Array.isArray(prefixItems)) return prefixItems[index] ?? items
  return Array.isArray(items) ? items[index] ?? additionalItems : items
}

function propertySchemas ({ properties, patternProperties, additionalProperties }: SchemaObject, key: string): unknown[] {
  const found = isRecord(properties) && Object.hasOwn(properties, key) ? [properties[key]] : []
  for (const [pattern, schema] of isRecord(patternProperties) ? Object.entries(patternProperties) : []) {
    if (matches(pattern, key)) found.push(schema)
  }
  return found.length > 0 ? found : [additionalProperties]
}

/** Ajv reads a pattern with the `u` flag, unless the app has turned that off for patterns that the flag refuses. */
function matches (pattern: string, key: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(key)
  } catch {
    return new RegExp(pattern).test(key)
  }
}
