import { isRecord, walkSchema, type SchemaObject } from '@routewright/route-schema'
import type { SchemaNode } from '@routewright/route-schema/internal'
import { looseFields } from './keywords'
import { pathsIn } from './paths'

/** A schema that has fields where its keywords should be, as in `{ id: { type: 'integer' } }`. */
export interface FieldMap {
  path: string
  fields: string[]
  schema: SchemaObject
}

function ignoredFields (schema: SchemaObject): string[] {
  if (schema.type === undefined) return 'const' in schema || 'enum' in schema ? [] : looseFields(schema)
  // The type need not be the author's: fast-json-stringify adds "array" to a map that has a field called "items".
  if (schema.type !== 'object' && schema.type !== 'array') return []
  return looseFields(schema).filter((name) => isRecord(schema[name]) && ('type' in schema[name] || '$ref' in schema[name]))
}

/** The subschemas that fast-json-stringify may write from, and that have fields which it does not see. */
export function findFieldMaps (root: SchemaNode): FieldMap[] {
  const suspects: SchemaObject[] = []
  for (const document of [root.bundle.root, ...Object.values(root.bundle.definitions)]) {
    walkSchema(document, (schema) => { if (ignoredFields(schema).length > 0) suspects.push(schema) })
  }
  // Nearly all schemas have none, and finding the paths takes several times as long.
  if (suspects.length === 0) return []
  const paths = pathsIn(root)
  return suspects.flatMap((schema) => {
    const path = paths.get(schema)
    return path === undefined ? [] : { path, fields: ignoredFields(schema), schema }
  })
}
