import { toJsonSchema, type SchemaScope } from '@routewright/route-schema'
import { libraryJsonSchema, readSchema, type SchemaNode, type SchemaSide } from '@routewright/route-schema/internal'

/** The model of a route's schema, be it JSON Schema or one side of a library's. It is `undefined` if that cannot be read. */
export function modelOf (schema: unknown, scope: SchemaScope, side: SchemaSide): SchemaNode | undefined {
  const json = toJsonSchema(schema) ?? libraryJsonSchema(schema, side)
  return json === undefined ? undefined : readSchema(json, scope)
}
