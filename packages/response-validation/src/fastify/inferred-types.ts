import { walkSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { sharedSchema } from '@routewright/route-schema/internal'
import { jsonSchemasOf } from '../routes/json-schemas'

// When it compiles `{ minimum: 1 }`, fast-json-stringify writes `type: 'number'` into the app's schema. That type
// holds for what it serializes, but a string reply never passes through it, and is held only to what the app wrote.

const untyped = new WeakSet<object>()

/** Call this before the app is ready, which is when the types are written. `seen` holds the schemas that are noted already. */
export function noteUntyped (response: unknown, scope: SchemaScope, seen: Set<object>): void {
  const note = (schema: SchemaObject): void => {
    if (schema.type === undefined) untyped.add(schema)
    if (typeof schema.$ref === 'string') walkSchema(sharedSchema(scope, schema.$ref.replace(/#.*/, '')), note, seen)
  }
  for (const { schema } of jsonSchemasOf(response)) walkSchema(schema, note, seen)
}

export function withoutInferredType (schema: SchemaObject): SchemaObject {
  if (!untyped.has(schema)) return schema
  const { type, ...written } = schema
  return written
}
