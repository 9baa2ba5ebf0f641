// A problem's schema is written once, as JSON Schema or with a library, and no transform of the app's ever sees it. So it
// is fitted to OpenAPI 3.0 here. @fastify/swagger itself converts `const`, `patternProperties` and the type `null`.

import { mapSubschemas, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { listOf, withSingleExamples } from '@routewright/route-schema/internal'

/** OpenAPI 3.0 cannot say these. Without them a schema only allows more. */
const UNKNOWN = [
  '$anchor', '$comment', 'additionalItems', 'contains', 'contentMediaType', 'dependencies', 'dependentRequired', 'dependentSchemas',
  'else', 'if', 'maxContains', 'minContains', 'prefixItems', 'propertyNames', 'then', 'unevaluatedItems', 'unevaluatedProperties'
]
const BOUNDS = [['exclusiveMinimum', 'minimum'], ['exclusiveMaximum', 'maximum']] as const

export function forOpenApi30 (schema: SchemaObject): JsonSchema {
  return withSingleExamples(convert(schema))
}

function convert (given: JsonSchema): JsonSchema {
  if (typeof given === 'boolean') return given ? {} : { not: {} }
  const schema = mapSubschemas(given, convert)
  if (typeof given.additionalProperties === 'boolean') schema.additionalProperties = given.additionalProperties
  // It has no tuples either.
  if (Array.isArray(schema.items) || 'prefixItems' in schema) {
    schema.items = { anyOf: [...listOf(schema.prefixItems), schema.items ?? [], schema.additionalItems ?? []].flat() }
  }
  for (const [exclusive, inclusive] of BOUNDS) {
    if (typeof schema[exclusive] === 'number') Object.assign(schema, { [inclusive]: schema[exclusive], [exclusive]: true })
  }
  if (listOf(schema.required).length === 0) delete schema.required
  for (const keyword of UNKNOWN) delete schema[keyword]
  return schema
}
