import { toJsonSchema, type SchemaObject } from '../schema/json-schema'
import { impliedType, ownTypes, ownValues } from '../schema/keywords'
import { readLibrarySchema } from '../schema/libraries/read'
import { standardSchemaOf } from '../schema/libraries/standard'
import { readSchema, type SchemaNode } from '../schema/model'
import type { SchemaScope } from '../schema/references'

/**
 * How a response schema applies to a list that comes item by item.
 *
 * - `items`: it says the same of every item, so each can be filtered and checked alone.
 * - `whole`: it may allow an array, but what becomes of an item depends on the others, as in a tuple or a union.
 * - `none`: it is not for an array.
 */
export type ListKind = 'items' | 'whole' | 'none'

/** With one of these, the serializer or the validator looks at the list as a whole. */
const NEEDS_THE_WHOLE = ['allOf', 'anyOf', 'oneOf', 'then', 'else', 'const', 'enum', 'not', 'prefixItems', 'unevaluatedItems']

/** An async iterable that has no JSON form of its own. Node and web streams never get as far as serialization. */
export function isAsyncList (payload: unknown): payload is AsyncIterable<unknown> {
  if (typeof payload !== 'object' || payload === null || !(Symbol.asyncIterator in payload)) return false
  const { toJSON, pipe, getReader } = payload as Record<string, unknown>
  return toJSON === undefined && pipe === undefined && getReader === undefined && !Array.isArray(payload)
}

/** `declared` is a route's response schema of any kind, or `undefined` where it has none. */
export function listKindOf (declared: unknown, scope: SchemaScope): ListKind {
  if (declared === undefined) return 'items'
  const inner = standardSchemaOf(declared) ?? declared
  const schema = toJsonSchema(inner)
  return schema === undefined ? kindOfForeign(inner) : kindOf(readSchema(schema, scope))
}

function kindOf (node: SchemaNode): ListKind {
  // Without a type of its own, a schema with `then` and `else` is written as one of them.
  const forms = node.types === undefined ? node.conditional : []
  const refusesArrays = (each: SchemaNode): boolean => each.isNever || each.hasUnresolvedRef || each.always(isForOtherValues)
  if (refusesArrays(node) || (forms.length > 1 && forms.every(refusesArrays))) return 'none'
  return node.parts.some((part) => Array.isArray(part.items) || NEEDS_THE_WHOLE.some((keyword) => keyword in part)) ? 'whole' : 'items'
}

/** The serializer takes a schema that has `properties` and no `type` for an object's. */
function isForOtherValues (part: SchemaObject): boolean {
  const types = ownTypes(part)
  if (types !== undefined) return !types.includes('array')
  return impliedType(part) === 'object' || ownValues(part)?.some(Array.isArray) === false
}

/** An array with rules of its own, such as a least length, cannot be given one item at a time. Anything unknown gets the whole list. */
function kindOfForeign (schema: unknown): ListKind {
  const outline = readLibrarySchema(schema)?.outline
  if (outline?.kind === 'object') return 'none'
  const isUniform = outline?.kind === 'array' && outline.rest !== undefined && outline.leading.length + (outline.trailing?.length ?? 0) === 0
  return isUniform && outline.effect === 'none' && (outline.rules ?? []).length === 0 ? 'items' : 'whole'
}
