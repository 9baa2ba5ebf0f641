import { readResponses, toJsonSchema, type JsonSchema } from '@routewright/route-schema'
import { standardSchemaOf } from '@routewright/route-schema/internal'

/** Every schema in a route's `schema.response`, as the route declares it. */
export function declaredSchemasOf (response: unknown): unknown[] {
  return readResponses(response).flatMap(({ entries }) => entries.map(({ schema }) => schema))
}

/** `undefined` for a Standard Schema, and for what is no schema. */
export function jsonSchemaOf (declared: unknown): JsonSchema | undefined {
  return standardSchemaOf(declared) === undefined ? toJsonSchema(declared) : undefined
}

export function jsonSchemasOf (response: unknown): JsonSchema[] {
  return declaredSchemasOf(response).map(jsonSchemaOf).filter((schema) => schema !== undefined)
}

export function hasStandardSchema (response: unknown): boolean {
  return declaredSchemasOf(response).some((declared) => standardSchemaOf(declared) !== undefined)
}
