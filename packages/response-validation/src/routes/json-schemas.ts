import { readResponses, toJsonSchema, type JsonSchema } from '@routewright/route-schema'
import { standardSchemaOf } from '../standard-schema/standard'

/** Every schema in a route's `schema.response`, as the route declares it. */
export function declaredSchemasOf (response: unknown): unknown[] {
  const schemas: unknown[] = []
  for (const { entries } of readResponses(response)) {
    for (const { schema } of entries) schemas.push(schema)
  }
  return schemas
}

/** Those that are JSON Schema, each beside the value that the route declares. */
export function jsonSchemasOf (response: unknown): Array<{ declared: unknown, schema: JsonSchema }> {
  const found = []
  for (const declared of declaredSchemasOf(response)) {
    const schema = standardSchemaOf(declared) === undefined ? toJsonSchema(declared) : undefined
    if (schema !== undefined) found.push({ declared, schema })
  }
  return found
}

export function hasStandardSchema (response: unknown): boolean {
  return declaredSchemasOf(response).some((declared) => standardSchemaOf(declared) !== undefined)
}
