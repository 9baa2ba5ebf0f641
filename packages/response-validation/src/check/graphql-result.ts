import { isRecord, type JsonSchema } from '@routewright/route-schema'
import { fieldsOf } from '@routewright/route-schema/internal'

/**
 * Mercurius declares strings for the steps of an error's `path` and for its `extensions.code`, and counts on the
 * serializer to convert numbers. GraphQL has a number there for each list index, and allows any code. An app cannot
 * correct that schema, so without this an error in a list would turn a valid result into a 500.
 */
export function allowGraphqlNumbers (schema: JsonSchema): JsonSchema {
  const { data, errors } = fieldsOf(schema)
  const { message, locations, path } = fieldsOf(isRecord(errors) ? errors.items : undefined)
  if (![data, message, locations, path].every(isRecord)) return schema

  const error = ['properties', 'errors', 'items', 'properties']
  const withIndexes = widen(schema, [...error, 'path', 'items'], 'integer')
  return widen(withIndexes, [...error, 'extensions', 'properties', 'code'], 'number') as JsonSchema
}

/** A copy in which the string schema at `keys`, if there is one, takes `type` as well. */
function widen (node: unknown, [key, ...rest]: string[], type: string): unknown {
  if (!isRecord(node)) return node
  if (key === undefined) return node.type === 'string' ? { ...node, type: ['string', type] } : node
  return key in node ? { ...node, [key]: widen(node[key], rest, type) } : node
}
