import type { SchemaObject } from '@routewright/route-schema'

/** The keywords that draft-07 lacks. Ajv's 2019-09 class has them all, and unlike its 2020-12 class it reads draft-07 too. */
export const NEWER_KEYWORDS = new Set([
  'dependentRequired', 'dependentSchemas', 'maxContains', 'minContains', 'unevaluatedItems', 'unevaluatedProperties'
])

/** Some of the keywords that Ajv checks. An app whose schemas have no others starts without making an Ajv. */
export const COMMON_RULES = new Set([
  '$ref', 'additionalProperties', 'allOf', 'anyOf', 'const', 'enum', 'exclusiveMaximum', 'exclusiveMinimum', 'format', 'items', 'maximum',
  'maxItems', 'maxLength', 'minimum', 'minItems', 'minLength', 'nullable', 'oneOf', 'pattern', 'properties', 'required', 'type'
])

const ANNOTATIONS = new Set([
  '$anchor', '$defs', '$dynamicAnchor', '$id', '$recursiveAnchor', '$schema', 'default', 'definitions', 'deprecated', 'description',
  'examples', 'prefixItems', 'readOnly', 'title', 'writeOnly',
  // OpenAPI and @fastify/swagger.
  'allowEmptyValue', 'allowReserved', 'collectionFormat', 'content', 'discriminator', 'example', 'explode', 'externalDocs',
  'headers', 'links', 'name', 'style', 'summary', 'tags', 'xml',
  // Schema builders, editors and type generators.
  'enumNames', 'errorMessage', 'kind', 'markdownDescription', 'modifier', 'propertyOrder', 'tsAdditionalProperties',
  'tsEnumNames', 'tsType'
])
const EXTENSION = /^(?:x-|~|_)/

/** Whether the default Ajv ignores the keyword and need not do more: it only describes, or we translate it. */
export function isAnnotation (keyword: string): boolean {
  return ANNOTATIONS.has(keyword) || EXTENSION.test(keyword)
}

export function pickKeywords (schema: SchemaObject, keywords: string[]): SchemaObject {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keywords.includes(keyword)))
}
