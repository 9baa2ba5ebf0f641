import { isRecord, mapSubschemas, type Bundle, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { perDefinition } from './bundles'
import { markNullableEnum } from './nullable-enum'
import { withoutRequiredWriteOnly } from './required-write-only'

/** Keywords that apply another schema to the same value. That schema knows nothing of a `nullable` beside them. */
const APPLICATORS = ['$ref', 'allOf', 'anyOf', 'oneOf', 'if', 'not']

const forDraft7 = perDefinition((schema) => prepare(schema, false))
const forDraft2020 = perDefinition((schema) => prepare(schema, true))

/** Rewrites a bundle so that it means to Ajv what it means to Fastify's users. */
export function prepareBundle (bundle: Bundle, knowsPrefixItems: boolean): Bundle {
  const relaxed = withoutRequiredWriteOnly(bundle)
  return { ...bundle, ...knowsPrefixItems ? forDraft2020(relaxed) : forDraft7(relaxed) }
}

function prepare (node: JsonSchema, knowsPrefixItems: boolean): JsonSchema {
  if (typeof node === 'boolean') return node
  // To Ajv, `id` is an error and `$async` asks for a promise. The serializer ignores both.
  const { id, $async, nullable, ...keywords } = mapSubschemas(node, (inner) => prepare(inner, knowsPrefixItems))
  const plain = withOwnConstants(withProtoAsPattern(knowsPrefixItems ? keywords : withDraft7Tuple(keywords)))
  return markNullableEnum(nullable === true ? orNull(plain) : plain)
}

/** Ajv's `nullable` only widens `type`, but it is common beside `$ref` and the combinators. */
function orNull (schema: SchemaObject): SchemaObject {
  const takesNullable = schema.type !== undefined && !APPLICATORS.some((keyword) => keyword in schema)
  return takesNullable ? { ...schema, nullable: true } : { anyOf: [schema, { type: 'null' }], default: schema.default, writeOnly: schema.writeOnly }
}

function withDraft7Tuple (schema: SchemaObject): SchemaObject {
  const { prefixItems, items, ...rest } = schema
  if (!Array.isArray(prefixItems)) return schema
  return items === undefined ? { ...rest, items: prefixItems } : { ...rest, items: prefixItems, additionalItems: items }
}

/** Ajv passes over a property named `__proto__`, but not a pattern that matches it. */
function withProtoAsPattern (schema: SchemaObject): SchemaObject {
  const declared = isRecord(schema.properties) ? Object.getOwnPropertyDescriptor(schema.properties, '__proto__') : undefined
  if (declared === undefined) return schema
  return { ...schema, patternProperties: { ...schema.patternProperties as object, '^__proto__$': declared.value as unknown } }
}

/** Ajv finds two objects unequal if their constructors differ, as they do when the schema comes from a test runner's sandbox. */
function withOwnConstants (schema: SchemaObject): SchemaObject {
  const isForeign = (value: unknown): boolean => typeof value === 'object' && value !== null && !(value instanceof Object)
  const foreign = ['const', 'enum'].filter((keyword) => isForeign(schema[keyword]))
  return { ...schema, ...Object.fromEntries(foreign.map((keyword) => [keyword, JSON.parse(JSON.stringify(schema[keyword])) as unknown])) }
}
