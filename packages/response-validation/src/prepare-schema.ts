import { isRecord, mapSubschemas, type Bundle, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import type AjvCore from 'ajv/dist/core'

/** Rewrites a bundle so that it means to `ajv` what it means to Fastify's users. */
export function prepareBundle (bundle: Bundle, ajv: AjvCore): Bundle {
  const knowsPrefixItems = ajv.getKeyword('prefixItems') !== false

  function translate (node: JsonSchema): JsonSchema {
    if (typeof node === 'boolean') return node
    // To Ajv, `id` is an error and `$async` asks for a promise. The serializer ignores both.
    const { id, $async, nullable, ...keywords } = mapSubschemas(node, translate)
    const result = withProtoAsPattern(knowsPrefixItems ? keywords : withDraft7Tuple(keywords))
    if (nullable !== true) return result
    // Ajv takes `nullable` only beside `type`, but it is common beside `$ref` and the combinators.
    return result.type === undefined ? { anyOf: [result, { type: 'null' }], default: result.default } : { ...result, nullable }
  }

  return {
    ...bundle,
    root: translate(bundle.root),
    definitions: Object.fromEntries(Object.entries(bundle.definitions).map(([name, entry]) => [name, translate(entry)]))
  }
}

export function toDocument ({ root, definitions }: Bundle): SchemaObject {
  return typeof root === 'boolean' ? { allOf: [root] } : { ...root, definitions }
}

function withDraft7Tuple (schema: SchemaObject): SchemaObject {
  const { prefixItems, items, ...rest } = schema
  return Array.isArray(prefixItems) ? { ...rest, items: prefixItems, additionalItems: items ?? true } : schema
}

/** Ajv passes over a property named `__proto__`, but not a pattern that matches it. */
function withProtoAsPattern (schema: SchemaObject): SchemaObject {
  const declared = isRecord(schema.properties) ? Object.getOwnPropertyDescriptor(schema.properties, '__proto__') : undefined
  if (declared === undefined) return schema
  return { ...schema, patternProperties: { ...schema.patternProperties as object, '^__proto__$': declared.value as unknown } }
}
