import { bundleSchema, isFieldMap, mapSubschemas, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import type AjvCore from 'ajv/dist/core'

/** A response schema as one self-contained document that means to `ajv` what it means to Fastify's users. */
export function prepareSchema (schema: JsonSchema, scope: SchemaScope, ajv: AjvCore): SchemaObject {
  const { root, definitions } = bundleSchema(unfoldFieldMap(schema), scope)
  const knowsPrefixItems = ajv.getKeyword('prefixItems') !== false

  function translate (node: JsonSchema): JsonSchema {
    if (typeof node === 'boolean') return node
    // To Ajv, `id` is an error and `$async` asks for a promise. The serializer ignores both.
    const { id, $async, nullable, ...keywords } = mapSubschemas(node, translate)
    const result = knowsPrefixItems ? keywords : withDraft7Tuple(keywords)
    if (nullable !== true) return result
    // Ajv takes `nullable` only beside `type`, but it is common beside `$ref` and the combinators.
    return result.type === undefined ? { anyOf: [result, { type: 'null' }] } : { ...result, nullable }
  }

  const document = typeof root === 'boolean' ? { allOf: [root] } : root
  return {
    ...translate(document) as SchemaObject,
    definitions: Object.fromEntries(Object.entries(definitions).map(([name, entry]) => [name, translate(entry)]))
  }
}

export function unfoldFieldMap (schema: JsonSchema): JsonSchema {
  return isFieldMap(schema) ? { type: 'object', properties: schema } : schema
}

function withDraft7Tuple (schema: SchemaObject): SchemaObject {
  const { prefixItems, items, ...rest } = schema
  return Array.isArray(prefixItems) ? { ...rest, items: prefixItems, additionalItems: items ?? true } : schema
}
