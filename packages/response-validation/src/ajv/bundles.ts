// In a large OpenAPI document most schemas lead to most others. So its responses share their definitions: those are not
// copied for each response, and what is worked out for one definition is kept.

import { bundleSchema, isFieldMap, isRecord, type Bundle, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'

/** The `$id` of a schema that is made from a document. It keeps `#/definitions/...` pointing into that schema, wherever it is embedded. */
const DOCUMENT_ID = 'urn:routewright:openapi-document'

export function documentSchema (root: SchemaObject, definitions: Bundle['definitions']): SchemaObject {
  return { ...root, $id: DOCUMENT_ID, definitions }
}

export function isFromDocument (schema: unknown): schema is SchemaObject {
  return isRecord(schema) && schema.$id === DOCUMENT_ID
}

/** As `bundleSchema()`, for a response schema of any origin. */
export function bundleOf (schema: JsonSchema, scope: SchemaScope, edit?: (original: SchemaObject) => SchemaObject): Bundle {
  return isFromDocument(schema) ? documentBundle(schema) : bundleSchema(unfoldFieldMap(schema), scope, edit)
}

/** Takes apart what `documentSchema()` has put together. */
export function documentBundle ({ $id, definitions, ...root }: SchemaObject): Bundle {
  return { root, definitions: definitions as Bundle['definitions'], sharedIds: new Set(), unresolved: [] }
}

export function unfoldFieldMap (schema: JsonSchema): JsonSchema {
  return isFieldMap(schema) ? { type: 'object', properties: schema } : schema
}

/** Gives a function that has the result of `read` for a bundle's root and for each definition. */
export function perDefinition<Value> (read: (schema: JsonSchema, bundle: Bundle) => Value): (bundle: Bundle) => { root: Value, definitions: Record<string, Value> } {
  const values = new WeakMap<object, Value>()
  return (bundle) => {
    const valueOf = (schema: JsonSchema): Value => {
      if (typeof schema === 'boolean') return read(schema, bundle)
      if (!values.has(schema)) values.set(schema, read(schema, bundle))
      return values.get(schema) as Value
    }
    return { root: valueOf(bundle.root), definitions: Object.fromEntries(Object.entries(bundle.definitions).map(([name, schema]) => [name, valueOf(schema)])) }
  }
}
