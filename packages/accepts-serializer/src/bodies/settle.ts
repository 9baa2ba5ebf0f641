// MessagePack, CBOR and YAML have values that JSON lacks, or that can be read in two ways. The readers leave those
// undecided, and this file settles each one by what the route's body schema wants in its place.

import type { SchemaObject } from '@routewright/route-schema'
import { fieldSchemasOf, itemSchemaOf, ownTypes, ownValues, shorten, type SchemaNode } from '@routewright/route-schema/internal'
import { fieldName, type Path } from '../errors'
import { RFC_3339 } from '../formats/timestamp'

/** An unquoted YAML value with its text as typed. It is used where the value would lose that text, as with `1.10` or a timestamp. */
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

/**
 * Replaces each BigInt and `Spelled` in freshly parsed data: by text where the schema asks for text, and otherwise by its
 * value, if JSON has one that is exact. `isUntyped` says that any number or boolean may be meant as text, as in YAML.
 */
export function settle (data: unknown, root: SchemaNode | undefined, isUntyped: boolean): unknown {
  const path: Path = []

  /** `declared` has the schemas that may apply to the value: several, where its parent is a union. */
  function visit (value: unknown, declared: unknown[]): unknown {
    if (isSettled(value)) return value
    if (typeof value !== 'object' || value instanceof Spelled) return settleScalar(value as Spelled | Spelled['value'], scalarSchemas(declared), path)

    const container = value as Record<string | number, unknown>
    const schemas = partsOf(declared, (branch) => mayMatch(branch, container))
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(container)) {
      if (isSettled(container[key])) continue
      path.push(key)
      container[key] = visit(container[key], schemas.flatMap((schema) => typeof key === 'number' ? itemSchemaOf(schema, key) : fieldSchemasOf(schema, key)))
      path.pop()
    }
    return value
  }

  function isSettled (value: unknown): boolean {
    if (typeof value === 'boolean' || Number.isFinite(value)) return !isUntyped || root === undefined
    return typeof value === 'string' || value === null || value instanceof Uint8Array
  }

  // The model keeps each node that it is asked for. It is asked for one schema at a time, since a client chooses how they combine.
  function partsOf (declared: unknown[], admits?: (branch: SchemaNode) => boolean): SchemaObject[] {
    return [...new Set(declared.flatMap((schema) => root?.at(schema).possibleParts(admits) ?? []))]
  }

  /** Where only an array will do, Fastify's validator puts a lone value into one, so the schema of its item counts. */
  function scalarSchemas (declared: unknown[]): SchemaObject[] {
    const schemas = partsOf(declared)
    const needsArray = schemas.flatMap(typesOf).every((type) => type === 'array' || type === 'null')
    return needsArray ? [...schemas, ...partsOf(schemas.map((schema) => itemSchemaOf(schema, 0)))] : schemas
  }

  return visit(data, [...root?.schemas ?? []])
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

function typesOf (schema: SchemaObject): string[] {
  return ownTypes(schema) ?? (ownValues(schema) ?? []).map((value) => typeof value)
}

/** Rules out a branch by what tells branches apart in practice: a required key, or a property with fixed texts. */
function mayMatch ({ required, fields }: SchemaNode, container: Record<string, unknown>): boolean {
  const isMissing = (key: string): boolean => !Object.hasOwn(container, key) && (fields.get(key)?.keyword('default') ?? []).length === 0
  const refuses = (part: SchemaObject, text: string): boolean => ownValues(part)?.every((value) => String(value) !== text) === true
  return !required.some(isMissing) && [...fields].every(([key, { parts }]) => {
    const value = container[key]
    return typeof value !== 'string' || !parts.some((part) => refuses(part, value))
  })
}
