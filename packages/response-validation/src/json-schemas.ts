import { readResponses, toJsonSchema, type JsonSchema } from '@routewright/route-schema'

/** The schemas in a route's `schema.response` that are JSON Schema, each beside the value that the route declares. */
export function jsonSchemasOf (response: unknown): Array<{ declared: unknown, schema: JsonSchema }> {
  return readResponses(response).flatMap(({ entries }) => entries).flatMap(({ schema: declared }) => {
    const schema = toJsonSchema(declared)
    return schema === undefined ? [] : [{ declared, schema }]
  })
}
