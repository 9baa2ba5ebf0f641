// When it compiles `{ minimum: 1 }`, fast-json-stringify writes `type: 'number'` into the app's schema. That type
// holds for what it serializes, but a string reply never passes through it, and is held only to what the app wrote.

import { walkSchema, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { sharedSchema } from '@routewright/route-schema/internal'

/** The subschemas that were written without a type. Apps that share a schema object also share the type that it gains. */
const untyped = new WeakSet<object>()

/** Call this before the app is ready, which is when the types are written. `seen` holds the schemas that are noted already. */
export function noteUntyped (schema: JsonSchema, scope: SchemaScope, seen: Set<object>): void {
  const note = (subschema: SchemaObject): void => {
    if (subschema.type === undefined) untyped.add(subschema)
    if (typeof subschema.$ref === 'string') walkSchema(sharedSchema(scope, subschema.$ref.replace(/#.*/, '')), note, seen)
  }
  walkSchema(schema, note, seen)
}

export function withoutInferredType (schema: SchemaObject): SchemaObject {
  if (!untyped.has(schema)) return schema
  const { type, ...written } = schema
  return written
}
