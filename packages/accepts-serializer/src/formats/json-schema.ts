import { toJsonSchema, type SchemaScope } from '@routewright/route-schema'
import { libraryJsonSchema, readSchema, standardSchemaOf, type SchemaNode, type SchemaSide } from '@routewright/route-schema/internal'

/** The model of a route's schema, be it JSON Schema or one side of a library's. It is `undefined` if that cannot be read. */
export function modelOf (declared: unknown, scope: SchemaScope, side: SchemaSide): SchemaNode | undefined {
  const schema = standardSchemaOf(declared) ?? declared
  const json = toJsonSchema(schema) ?? libraryJsonSchema(schema, side)
  return json === undefined ? undefined : readSchema(json, scope)
}
