// Reads the `params`, `querystring` or `headers` of a route or a default as JSON Schema that can be taken apart.

import { isDeepStrictEqual } from 'node:util'
import { dereference, hasRef, isRecord, toJsonSchema, walkSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf, ownTypes, readSchema } from '@routewright/route-schema/internal'
import { isTypeBox, withMarkOf } from '../detect/marks'
import { bundleLocalRefs, writtenOut, type SharedSchemas } from '../references/shared-schemas'
import { withoutId } from '../shorthand/union'

/** Why a default, or one keyword of it, does not apply. `reason` ends the sentence "did not apply ..., because". */
export interface Obstacle {
  reason: string
  keyword?: string
}

/** A part as it is merged, and whatever was left out of it. */
export interface Merged {
  part: unknown
  obstacles: Obstacle[]
}

export const NOT_JSON_SCHEMA: Obstacle = { reason: 'only shorthand and JSON Schema can be merged by field' }
export const NO_PLAIN_OBJECT: Obstacle = { reason: 'the default is no plain object of fields' }

/** Keywords that refuse nothing, so one schema's may replace another's. */
export const ANNOTATIONS = /^(?:\$comment|\$schema|title|description|examples?|default|deprecated|errorMessage|style|explode|x-.*)$/

/** A schema with one of these has fields that its `properties` do not show. */
const INDIRECT = ['allOf', 'anyOf', 'oneOf', '$ref', '$merge', '$patch']

/** A part as JSON Schema that can be merged with `others`, with a reference at its top written out. `undefined` for another library's. */
export function readPart (part: unknown, shared: SharedSchemas, others: SchemaObject[] = []): SchemaObject | undefined {
  const given = isTypeBox(part) ? part as SchemaObject : toJsonSchema(part)
  if (typeof given === 'boolean') return given ? {} : { not: {} }
  if (given === undefined) return undefined
  const schema = withMarkOf(given, movable(given, others))
  const { $ref, ...beside } = schema
  const target = typeof $ref === 'string' && !('properties' in beside) ? shared.resolve($ref) : undefined
  const written = target === undefined ? undefined : writtenOut(target)
  const overrides = (key: string): boolean => written?.[key] !== undefined && !ANNOTATIONS.test(key) && !isDeepStrictEqual(written[key], beside[key])
  return written === undefined || Object.keys(beside).some(overrides) ? schema : { ...written, ...beside }
}

/**
 * Merging moves a schema, drops some of its fields and joins its definitions with those of `others`. Where that could
 * change what its references into itself point at, their targets are copied to definitions with new names.
 */
function movable (schema: SchemaObject, others: SchemaObject[]): SchemaObject {
  if (!hasRef(schema)) return withoutId(schema)
  const bundle = bundleLocalRefs(schema)
  let isSafe = !others.flatMap(definitionNames).some((name) => definitionNames(schema).includes(name))
  walkSchema(schema, ({ $ref }) => { isSafe &&= typeof $ref !== 'string' || bundle.unresolved.includes($ref) || /^#\/(?:definitions|\$defs)\//.test($ref) })
  if (isSafe) return withoutId(schema)

  const renamed = (name: string): string => `${name}-${others.length}`
  const copy = { ...bundle.root, definitions: Object.fromEntries(Object.entries(bundle.definitions).map(([name, target]) => [renamed(name), target])) }
  walkSchema(copy, (node) => {
    if (typeof node.$ref === 'string' && dereference(bundle, node.$ref) !== undefined) node.$ref = renamed(node.$ref)
  })
  return copy
}

function definitionNames ({ definitions, $defs }: SchemaObject): string[] {
  return [definitions, $defs].filter(isRecord).flatMap((map) => Object.keys(map))
}

export function isPlainObject (schema: SchemaObject): boolean {
  return !INDIRECT.some((keyword) => keyword in schema) && ownTypes(schema)?.includes('object') !== false
}

/** The schema with only some of the fields in its `properties` and `required`. */
export function withFields (schema: SchemaObject, keeps: (name: string) => boolean, rename = (name: string) => name): SchemaObject {
  const fields = Object.entries(fieldsOf(schema)).filter(([name]) => keeps(name))
  return withMarkOf(schema, {
    ...schema,
    properties: Object.fromEntries(fields.map(([name, field]) => [rename(name), field])),
    required: listOf(schema.required).map(String).filter(keeps).map(rename)
  })
}

/** The names, in lower case, of the fields that a part has in any branch. */
export function fieldNamesOf (part: unknown, shared: SharedSchemas): string[] {
  const parts = readSchema(readPart(part, shared) ?? {}, shared).possibleParts()
  return parts.flatMap((each) => Object.keys(fieldsOf(each))).map((name) => name.toLowerCase())
}
