// The words that tell shorthand from JSON Schema: schema keywords, and the names of types.

import type { Aliases } from '../aliases'
import { closest } from '../errors'

/** What a keyword holds. `schemas` is one subschema or a list of them; `named` is a map of subschemas. */
export type Holds = 'schemas' | 'named' | 'number' | 'boolean' | 'text' | 'list' | 'object' | 'anything'

const BY_CONTENT: Record<Holds, string[]> = {
  schemas: [
    'additionalItems', 'additionalProperties', 'allOf', 'anyOf', 'contains', 'else', 'if', 'items', 'not', 'oneOf',
    'propertyNames', 'then', 'unevaluatedItems', 'unevaluatedProperties'
  ],
  named: ['$defs', 'definitions', 'patternProperties', 'properties', 'props'],
  number: [
    'exclusiveMaximum', 'exclusiveMinimum', 'maximum', 'maxItems', 'maxLength', 'maxProperties',
    'minimum', 'minItems', 'minLength', 'minProperties', 'multipleOf'
  ],
  boolean: ['deprecated', 'nullable', 'readOnly', 'uniqueItems', 'writeOnly'],
  text: [
    '$anchor', '$comment', '$dynamicAnchor', '$dynamicRef', '$id', '$recursiveRef', '$ref', '$schema', 'contentEncoding',
    'contentMediaType', 'description', 'format', 'pattern', 'title', 'type'
  ],
  list: ['enum', 'examples', 'prefixItems', 'required', 'transform'],
  object: ['dependencies', 'dependentRequired', 'dependentSchemas', 'discriminator', 'externalDocs', 'headers', 'xml'],
  anything: ['const', 'default', 'errorMessage', 'example']
}

/** Draft-07, plus what later drafts, OpenAPI, `@fastify/swagger` and the usual Ajv plugins add. */
export const KEYWORDS: ReadonlyMap<string, Holds> = new Map(
  Object.entries(BY_CONTENT).flatMap(([holds, names]) => names.map((name) => [name, holds as Holds] as const))
)

export function keywordContent (key: string): Holds | undefined {
  return KEYWORDS.get(key) ?? (key.startsWith('x-') ? 'anything' : undefined)
}

export const JSON_TYPES: ReadonlySet<unknown> = new Set(['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'])
export const FORMATS = ['email', 'uuid', 'uri', 'date', 'date-time']
export const BUILT_IN_TYPES = [...JSON_TYPES as Set<string>, 'any', ...FORMATS]

/** Whether a string that could also be prose or data names a type, or misspells one. */
export function looksLikeType (value: unknown, aliases: Aliases): boolean {
  if (typeof value !== 'string') return false
  const name = /^[^?=()[\]]*/.exec(value)?.[0] ?? ''
  if (BUILT_IN_TYPES.includes(name) || aliases.has(name)) return true
  return /^[a-z][\w-]*$/.test(name) && closest(name, typeNames(aliases)) !== undefined
}

export function typeNames (aliases: Aliases): string[] {
  return [...new Set([...BUILT_IN_TYPES, ...aliases.keys()])]
}
