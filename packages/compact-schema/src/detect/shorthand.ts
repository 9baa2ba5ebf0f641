import { isRecord, type SchemaObject } from '@routewright/route-schema'
import type { Aliases } from '../aliases'
import { JSON_TYPES, keywordContent, looksLikeType } from './keywords'
import { declaredShorthand, Deferred, isFirstVisit, isForeign, isKnownJsonSchema, isLiteralObject } from './marks'

const STRUCTURE = ['properties', 'patternProperties', 'additionalProperties', 'items', 'allOf', 'anyOf', 'oneOf']

/**
 * The rule that tells the two kinds of shorthand object apart. One with a string `type` is the full form of that type,
 * unless another key is no schema keyword and holds a shorthand. Every other object is a map of fields.
 */
export function isFullForm (node: SchemaObject, aliases: Aliases): node is SchemaObject & { type: string } {
  return typeof node.type === 'string' && !Object.entries(node).some(([key, value]) =>
    keywordContent(key) === undefined && (key.endsWith('?') || looksLikeType(value, aliases) || (typeof value === 'object' && value !== null))
  )
}

/** Whether the app's validator takes each key of an object for a keyword, as after `ajv.addKeyword()`. */
export type KnowsKeywords = (node: SchemaObject) => boolean

const NO_KEYWORDS: KnowsKeywords = () => false

/** Whether a route's part is shorthand. Whatever works as JSON Schema is not, unless it went through `schema()`. */
export function isShorthand (part: unknown, aliases: Aliases, knows = NO_KEYWORDS, seen = new Set()): boolean {
  if (holdsShorthand(part, aliases, knows)) return true
  if (!isLiteralObject(part) || !isFirstVisit(part, seen)) return false

  const hasStructure = STRUCTURE.some((keyword) => keyword in part)
  if (isJsonType(part.type)) {
    // An array is shorthand if its items are. But `items: { format: 'date' }` is common JSON Schema, and no field called `format`.
    if (hasStructure) return isLiteralObject(part.items) && !('format' in part.items) && isShorthand(part.items, aliases, knows, seen)
    return hasFieldsBesideType(part, aliases) && !knows(part)
  }
  // With no type to go by, `{ title: 'string' }` is a field, and `{ description: 'No content' }` only describes.
  const isDescribed = typeof part.description === 'string' && !looksLikeType(part.description, aliases)
  return Object.entries(part).some(([key, value]) => {
    const content = keywordContent(key)
    if (content === undefined) return !hasStructure && !isDescribed && canBeField(value) && !knows(part)
    if (key === 'const' && typeof value === 'string') return false
    if (looksLikeType(value, aliases) || value instanceof Deferred) return true
    if (key === 'items') return isKnownJsonSchema(value)
    return (content === 'text' || content === 'number' || content === 'boolean') && typeof value === 'object' && canBeField(value)
  })
}

/** Tells `{ type: 'string', name: 'string' }`, which is two fields, from JSON Schema with a keyword of the app's own. */
function hasFieldsBesideType (node: SchemaObject, aliases: Aliases): boolean {
  const entries = Object.entries(node).filter(([key]) => key !== 'type')
  const others = entries.filter(([key]) => keywordContent(key) === undefined)
  if (others.some(([key, value]) => key.endsWith('?') || (node.type === 'object' && looksLikeType(value, aliases)))) return true
  // A keyword with a value that no field could have, such as `minLength: 1`, shows that this is JSON Schema.
  const isKeywordInUse = ([key, value]: [string, unknown]): boolean => keywordContent(key) !== undefined &&
    (typeof value === 'string' ? !looksLikeType(value, aliases) : typeof value !== 'object')
  return !entries.some(isKeywordInUse) && others.some(([, value]) => readsAsField(value, aliases))
}

function readsAsField (value: unknown, aliases: Aliases, seen = new Set()): boolean {
  if (!isLiteralObject(value)) return looksLikeType(value, aliases) || (typeof value === 'object' && value !== null && !(value instanceof RegExp))
  return isFirstVisit(value, seen) && Object.values(value).some((entry) => readsAsField(entry, aliases, seen))
}

/** Whether it has a helper, or a string such as `'integer?'` anywhere but under `type`. No other schema language has those. */
export function namesType (value: unknown, aliases: Aliases, seen = new Set()): boolean {
  if (value instanceof Deferred || looksLikeType(value, aliases)) return true
  if (!isLiteralObject(value) || !isFirstVisit(value, seen)) return false
  return declaredShorthand.has(value) || Object.entries(value).some(([key, entry]) => key !== 'type' && namesType(entry, aliases, seen))
}

/** Whether a value in the place of a subschema has anything that only makes sense as shorthand. */
export function holdsShorthand (value: unknown, aliases: Aliases, knows = NO_KEYWORDS, seen = new Set()): boolean {
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Deferred) return true
  if (!isLiteralObject(value) || !isFirstVisit(value, seen)) return false
  if (declaredShorthand.has(value)) return true

  const isTyped = isJsonType(value.type)
  for (const key of Object.keys(value)) {
    const content = key === 'type' ? undefined : keywordContent(key)
    if (content === 'schemas' || content === 'named') {
      if (key === 'props' || subschemasIn(value[key], content).some((subschema) => holdsShorthand(subschema, aliases, knows, seen))) return true
    } else if (content === undefined && !isTyped) {
      const entry = value[key]
      const isField = typeof entry === 'string' ? looksLikeType(entry, aliases) : holdsShorthand(entry, aliases, knows, seen)
      if (isField && (key === 'type' || !knows(value))) return true
    }
  }
  return false
}

/** What stands in the place of a subschema in a keyword's value. */
function subschemasIn (entry: unknown, content: 'schemas' | 'named'): unknown[] {
  if (content === 'schemas') return Array.isArray(entry) ? entry : [entry]
  return isLiteralObject(entry) ? Object.keys(entry).map((name) => entry[name]) : [entry]
}

/** Whether a subschema within a shorthand is a map of fields that names no type, as `{ owner: ref('User') }` in an `allOf`. */
export function isMapOfReferences (value: unknown, aliases: Aliases): boolean {
  return isLiteralObject(value) && isShorthand(value, aliases) && Object.entries(value).some(([key, entry]) =>
    keywordContent(key) === undefined && !key.startsWith('x-') && (key.endsWith('?') || (isRecord(entry) && typeof entry.$ref === 'string'))
  )
}

function isJsonType (type: unknown): boolean {
  return Array.isArray(type) ? type.length > 0 && type.every((name) => JSON_TYPES.has(name)) : JSON_TYPES.has(type)
}

function canBeField (value: unknown): boolean {
  return typeof value === 'string' || (typeof value === 'object' && value !== null && !isForeign(value))
}
