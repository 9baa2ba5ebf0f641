import { isRecord, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { fieldsOf, listOf, resolveRef } from '@routewright/route-schema/internal'
import { isDeepStrictEqual } from 'node:util'
import type { Kind } from '../problem/kind'

const TEXT = { type: 'string' }
const REQUIRED = ['type', 'title', 'status']

/** The JSON Schema of a declared problem's whole body. It has `enum` for `const`, which OpenAPI 3.0 lacks. */
export function kindSchema ({ type, title, status, fields }: Kind, scope: SchemaScope): SchemaObject {
  const members = { type: { type: 'string', enum: [type] }, title: TEXT, status: { type: 'integer', enum: [status] }, detail: TEXT, instance: TEXT }
  const { $id, $schema, $ref, allOf, ...own } = withoutClosedReference(fields?.json() ?? {}, scope)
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

/** A shared schema that limits additional properties would refuse `type` and `title`, so it is written out with them. */
function withoutClosedReference (schema: SchemaObject, scope: SchemaScope): SchemaObject {
  const target = typeof schema.$ref === 'string' ? resolveRef(schema.$ref, scope, '')?.schema : undefined
  return isRecord(target) && (target.additionalProperties ?? true) !== true ? target : schema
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
