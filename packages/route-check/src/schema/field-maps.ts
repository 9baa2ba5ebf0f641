import { isRecord, walkSchema, type SchemaObject } from '@routewright/route-schema'
import type { SchemaNode } from '@routewright/route-schema/internal'
import { looseFields } from './keywords'
import { join, valuesIn } from './variants'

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

/** Visits every subschema that fast-json-stringify may write from, and returns those with fields that it does not see. */
export function findFieldMaps (root: SchemaNode): FieldMap[] {
  // Nearly all schemas have none, which a walk without paths shows several times faster.
  let hasAny = false
  for (const document of [root.bundle.root, ...Object.values(root.bundle.definitions)]) {
    walkSchema(document, (schema) => { hasAny ||= ignoredFields(schema).length > 0 })
  }
  if (!hasAny) return []

  const found: FieldMap[] = []
  const seen = new Set<SchemaObject>()

  function visit (subschema: unknown, path: string): void {
    for (const schema of isRecord(subschema) ? root.at(subschema).possibleParts() : []) {
      if (seen.has(schema)) continue
      seen.add(schema)
      const fields = ignoredFields(schema)
      if (fields.length > 0) found.push({ path, fields, schema })

      const { properties, patternProperties, additionalProperties, items } = schema
      if (isRecord(properties)) for (const name in properties) visit(properties[name], join(path, name))
      for (const field of [...valuesIn(patternProperties), additionalProperties]) visit(field, join(path, '*'))
      for (const item of Array.isArray(items) ? items : [items]) visit(item, `${path}[]`)
    }
  }

  visit(root.bundle.root, '')
  return found
}
