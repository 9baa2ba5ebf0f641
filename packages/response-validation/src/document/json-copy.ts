// A response without a schema is written by `JSON.stringify`. Writing it twice and parsing it would cost more than the
// whole check of a route's own schema, so ordinary data is copied here instead. Anything else is left to the serializer.

import { textOf } from '@routewright/route-schema'
import { isBuiltInDate } from '@routewright/route-schema/internal'

/** One instance, since a new error would spend most of its time on the stack trace. */
const UNUSUAL = new Error('only JSON.stringify knows what becomes of this value')
/** Also ends the copy of data that contains itself. */
const DEEPEST = 64

/** What `JSON.parse(JSON.stringify(payload))` gives, except that symbol keys stay. `undefined` for data that is not ordinary. */
export function jsonCopy (payload: unknown): unknown {
  // Such a `toJSON` would be called again for the copy.
  if ('toJSON' in Array.prototype) return undefined
  try {
    return copy(payload, '', 0)
  } catch {
    return undefined
  }
}

/** Hot path. */
function copy (given: unknown, key: string | number, depth: number): unknown {
  if (given instanceof Date && isBuiltInDate(given) && given.valueOf === Date.prototype.valueOf) return textOf(given, undefined) ?? null
  const { toJSON } = typeof given === 'object' && given !== null ? given as { toJSON?: unknown } : { toJSON: undefined }
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, String(key)) : given
  if (value === undefined || survivesJson(value)) return value
  if (typeof value === 'number') return null
  if (typeof value === 'symbol' || (typeof value === 'function' && !('toJSON' in value))) return undefined
  if (typeof value !== 'object' || depth === DEEPEST) throw UNUSUAL
  return Array.isArray(value) ? copyItems(value, depth + 1) : copyFields(value as object, depth + 1)
}

function copyItems (items: unknown[], depth: number): unknown[] {
  const result = new Array<unknown>(items.length)
  for (let i = 0; i < result.length; i++) result[i] = survivesJson(items[i]) ? items[i] : copy(items[i], i, depth) ?? null
  return result
}

function copyFields (object: object, depth: number): object {
  // A boxed primitive and the result of `JSON.rawJSON()` are not written as objects.
  if (object.constructor !== Object && (Object.prototype.toString.call(object) !== '[object Object]' || 'rawJSON' in object)) throw UNUSUAL
  const result: Record<string, unknown> = { ...object }
  for (const key in result) {
    if (survivesJson(result[key]) || !Object.hasOwn(result, key)) continue
    const field = copy(result[key], key, depth)
    if (field === undefined) delete result[key]
    else result[key] = field
  }
  return result
}

/** Whether JSON gives the value back as it is. */
function survivesJson (value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value)
}
