import { isRecord, mapSubschemas, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { baseOf, fieldsOf, listOf, References, resolveRef } from '@routewright/route-schema/internal'
import { isDeepStrictEqual } from 'node:util'
import type { Kind } from '../problem/kind'

const TEXT = { type: 'string' }
const REQUIRED = ['type', 'title', 'status']

/** The JSON Schema of a declared problem's whole body. It has `enum` for `const`, which OpenAPI 3.0 lacks. */
export function kindSchema ({ type, title, status, fields }: Kind, scope: SchemaScope): SchemaObject {
  const members = { type: { type: 'string', enum: [type] }, title: TEXT, status: { type: 'integer', enum: [status] }, detail: TEXT, instance: TEXT }
  const { $ref, allOf, ...own } = allowing(members, withoutLocalRefs(fields?.json() ?? {}, scope), scope)
  // @fastify/swagger drops whatever stands beside a `$ref`.
  const parts = [...$ref === undefined ? [] : [{ $ref }], ...listOf(allOf)]
  return {
    ...own,
    title,
    type: 'object',
    required: [...new Set([...REQUIRED, ...listOf(own.required)])],
    properties: { ...members, ...fieldsOf(own) },
    ...parts.length > 0 && { allOf: parts }
  }
}

/**
 * @fastify/swagger drops `definitions`, and `#` would mean the whole document. So what a schema refers to within itself is
 * written out, and any value is allowed where it recurses. References to shared schemas stay.
 */
function withoutLocalRefs (root: SchemaObject, scope: SchemaScope): SchemaObject {
  const references = new References(root, scope)
  function writeOut (schema: JsonSchema, outerBase: string, ancestors: JsonSchema[]): JsonSchema {
    if (typeof schema === 'boolean') return schema
    if (ancestors.includes(schema)) return {}
    const [base, path] = [baseOf(schema, outerBase), [...ancestors, schema]]
    const { $id, $schema, $defs, definitions, ...keywords } = schema
    const copy = mapSubschemas(keywords, (subschema) => writeOut(subschema, base, path))
    const { $ref, ...beside } = copy
    const target = typeof $ref === 'string' ? references.resolve($ref, base) : undefined
    return target === undefined || target.sharedId !== undefined ? copy : { ...writeOut(target.schema, target.base, path) as object, ...beside }
  }
  return writeOut(root, '', []) as SchemaObject
}

/** A schema that limits additional properties would refuse members such as `type`, so they are added to it, and to each such branch. */
function allowing (members: SchemaObject, given: SchemaObject, scope: SchemaScope): SchemaObject {
  const shared = typeof given.$ref === 'string' ? resolveRef(given.$ref, scope, '')?.schema : undefined
  const schema = isRecord(shared) && isClosed(shared) ? withoutLocalRefs(shared, scope) : { ...given }
  for (const keyword of ['allOf', 'anyOf', 'oneOf'].filter((name) => name in schema)) {
    schema[keyword] = listOf(schema[keyword]).map((branch) => isRecord(branch) ? allowing(members, branch, scope) : branch)
  }
  return isClosed(schema) ? { ...schema, properties: { ...members, ...fieldsOf(schema) } } : schema
}

function isClosed ({ additionalProperties = true }: SchemaObject): boolean {
  return additionalProperties !== true
}

/** `oneOf`, which generated clients handle best, where each problem's `type` tells it from the others. */
export function anyOfProblems (all: unknown[]): unknown {
  const schemas = all.filter((schema, index) => all.findIndex((other) => isDeepStrictEqual(other, schema)) === index)
  if (schemas.length === 1) return schemas[0]
  const types = schemas.map((schema) => (fieldsOf(schema).type as { enum?: unknown[] } | undefined)?.enum)
  const areDistinct = types.every((values) => values !== undefined) && new Set(types.flat()).size === types.flat().length
  return areDistinct ? { oneOf: schemas } : { anyOf: schemas }
}

/** Swagger 2 has no unions, so several problems are described by the members that all problems can have. */
export function swaggerSchema (schemas: SchemaObject[]): SchemaObject | undefined {
  return schemas.length === 1 ? schemas[0] : { type: 'object', required: REQUIRED, properties: { type: TEXT, title: TEXT, status: { type: 'integer' }, detail: TEXT } }
}
