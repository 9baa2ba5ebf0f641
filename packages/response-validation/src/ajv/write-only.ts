// `writeOnly` is an annotation: it applies to a value if any subschema that the value matches has it. Making it a rule in
// the schema itself would not work, since a union would just choose another branch. So a second schema is derived. It has
// the structure of the first, and its only rule forbids those fields. It uses no custom keyword, since the Ajv may be the
// app's own.

import { isRecord, mapSubschemas, type Bundle, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import type { ErrorObject } from 'ajv'
import { perDefinition } from './bundles'
import { pickKeywords } from './keywords'

/** No JSON value equals this. */
const NEVER_SENT = { writeOnly () {} }

const SUFFIX = '-write-only'
const STRUCTURAL_KEYWORDS = [
  'additionalItems', 'additionalProperties', 'allOf', 'dependentSchemas', 'else', 'items', 'patternProperties', 'prefixItems', 'properties', 'then'
]

const deriveAll = perDefinition(derive)

/** A bundle that refuses a value only for holding a `writeOnly` field of `bundle`. */
export function forbidWriteOnly (bundle: Bundle): Bundle {
  const { root, definitions } = deriveAll(bundle)
  const derived = Object.entries(definitions).map(([name, schema]) => [name + SUFFIX, schema] as const)
  return { ...bundle, root, definitions: { ...bundle.definitions, ...Object.fromEntries(derived) } }
}

function derive (schema: JsonSchema): JsonSchema {
  if (!isRecord(schema)) return true
  if (schema.writeOnly === true) return { const: NEVER_SENT }
  const deriveUnder = (keywords: string[]): SchemaObject => mapSubschemas(pickKeywords(schema, keywords), derive)
  const structure = deriveUnder(STRUCTURAL_KEYWORDS)
  const branches = [schema.anyOf ?? [], schema.oneOf ?? []].flat() as JsonSchema[]
  const parts: SchemaObject[] = branches.map((branch) => ({ if: branch, then: derive(branch) }))
  if (typeof schema.$ref === 'string') parts.push({ $ref: schema.$ref + SUFFIX })
  // These go outermost, since they apply to what none of the parts has a schema for. Which items `contains` takes is not derived.
  const rest = deriveUnder(schema.contains === undefined ? ['unevaluatedItems', 'unevaluatedProperties'] : ['unevaluatedProperties'])
  return { ...rest, allOf: [schema.if === undefined ? structure : { ...structure, if: schema.if }, ...parts] }
}

/** The fields that were sent, from the errors of a `forbidWriteOnly` bundle. */
export function leaksAmong (errors: ErrorObject[]): ErrorObject[] {
  return errors.filter(({ params }) => params.allowedValue === NEVER_SENT).map(({ instancePath }) => writeOnlyField(instancePath))
}

export function writeOnlyField (instancePath: string): ErrorObject {
  return { instancePath, schemaPath: '#', keyword: 'writeOnly', params: {}, message: 'must NOT be sent, since it is writeOnly' }
}
