import { bundleSchema, dereference, type Bundle } from '../schema/bundle'
import { isRecord, toJsonSchema, type JsonSchema, type SchemaObject } from '../schema/json-schema'
import { readLibrarySchema } from '../schema/libraries/read'
import type { SchemaScope } from '../schema/references'

/**
 * How a response schema applies to a list that comes item by item.
 *
 * - `items`: it says the same of every item, so each can be filtered and checked alone.
 * - `whole`: it may allow an array, but what becomes of an item depends on the others, as in a tuple or a union.
 * - `none`: it is not for an array.
 */
export type ListKind = 'items' | 'whole' | 'none'

const BRANCHES = ['allOf', 'anyOf', 'oneOf', 'then', 'else']
const NEEDS_THE_WHOLE = [...BRANCHES, 'const', 'enum', 'not', 'prefixItems', 'unevaluatedItems']
const IMPLIES_OBJECT = ['properties', 'additionalProperties', 'patternProperties', 'required']

/** An async iterable that has no JSON form of its own. Node and web streams never get as far as serialization. */
export function isAsyncList (payload: unknown): payload is AsyncIterable<unknown> {
  if (typeof payload !== 'object' || payload === null || !(Symbol.asyncIterator in payload)) return false
  const { toJSON, pipe, getReader } = payload as Record<string, unknown>
  return toJSON === undefined && pipe === undefined && getReader === undefined && !Array.isArray(payload)
}

/** `declared` is a route's response schema of any kind, or `undefined` where it has none. */
export function listKindOf (declared: unknown, scope: SchemaScope): ListKind {
  if (declared === undefined) return 'items'
  const schema = toJsonSchema(declared)
  if (schema === undefined) return kindOfForeign(declared)
  const bundle = bundleSchema(schema, scope)
  return kindOf(bundle.root, bundle, new Set())
}

function kindOf (schema: JsonSchema | undefined, bundle: Bundle, outer: Set<SchemaObject>): ListKind {
  if (!isRecord(schema) || outer.has(schema)) return schema === true ? 'items' : 'none'
  const types: unknown[] = [schema.type ?? []].flat()
  if (types.length > 0 ? !types.includes('array') : IMPLIES_OBJECT.some((keyword) => keyword in schema)) return 'none'

  const inner = new Set([...outer, schema])
  const needsTheWhole = Array.isArray(schema.items) || NEEDS_THE_WHOLE.some((keyword) => keyword in schema)
  if (typeof schema.$ref === 'string') {
    const kind = kindOf(dereference(bundle, schema.$ref), bundle, inner)
    return kind === 'items' && needsTheWhole ? 'whole' : kind
  }
  if (!needsTheWhole) return 'items'
  const branches = BRANCHES.flatMap((keyword) => schema[keyword] ?? []) as JsonSchema[]
  return types.length > 0 || 'items' in schema || branches.some((branch) => kindOf(branch, bundle, inner) !== 'none') ? 'whole' : 'none'
}

/** An array with rules of its own, such as a least length, cannot be given one item at a time. Anything unknown gets the whole list. */
function kindOfForeign (schema: unknown): ListKind {
  const outline = readLibrarySchema(schema)?.outline
  if (outline?.kind === 'object') return 'none'
  const isUniform = outline?.kind === 'array' && outline.rest !== undefined && outline.leading.length + (outline.trailing?.length ?? 0) === 0
  return isUniform && outline.effect === 'none' && (outline.rules ?? []).length === 0 ? 'items' : 'whole'
}
