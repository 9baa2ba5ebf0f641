// A response without a schema is written by `JSON.stringify`. Writing it twice and parsing it would cost more than the
// whole check of a route's own schema, so ordinary data is copied here instead. Anything else is left to the serializer.

import { Program, textOf } from '@routewright/route-schema'
import { isBuiltInDate } from '@routewright/route-schema/internal'
import { isPrimitive } from '../fast-path/runtime'

/** One instance, since a new error would spend most of its time on the stack trace. */
const UNUSUAL = new Error('only JSON.stringify knows what becomes of this value')
/** Also ends the copy of data that contains itself. */
const DEEPEST = 64

/** For each depth, a function that makes a shallow copy of an object. */
type Spreaders = Array<(object: object) => Record<string, unknown>>

/** Its function gives what `JSON.parse(JSON.stringify(payload))` does, except that symbol keys stay, or `undefined` for data that is not ordinary. */
export function jsonCopier (): (payload: unknown) => unknown {
  const spreaders: Spreaders = []
  return (payload) => jsonCopy(payload, spreaders)
}

function jsonCopy (payload: unknown, spreaders: Spreaders): unknown {
  // Such a `toJSON` would be called again for the copy.
  if ('toJSON' in Array.prototype) return undefined
  try {
    return copy(payload, '', 0, spreaders)
  } catch {
    return undefined
  }
}

/** Hot path. */
function copy (given: unknown, key: string | number, depth: number, spreaders: Spreaders): unknown {
  if (given instanceof Date && isBuiltInDate(given) && given.valueOf === Date.prototype.valueOf) return textOf(given, undefined) ?? null
  const { toJSON } = typeof given === 'object' && given !== null ? given as { toJSON?: unknown } : { toJSON: undefined }
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, String(key)) : given
  if (value === undefined || isPrimitive(value)) return value
  if (typeof value === 'number') return null
  if (typeof value === 'symbol' || (typeof value === 'function' && !('toJSON' in value))) return undefined
  if (typeof value !== 'object' || depth === DEEPEST) throw UNUSUAL
  return Array.isArray(value) ? copyItems(value, depth + 1, spreaders) : copyFields(value as object, depth + 1, spreaders)
}

function copyItems (items: unknown[], depth: number, spreaders: Spreaders): unknown[] {
  const result = new Array<unknown>(items.length)
  for (let i = 0; i < result.length; i++) result[i] = isPrimitive(items[i]) ? items[i] : copy(items[i], i, depth, spreaders) ?? null
  return result
}

function copyFields (object: object, depth: number, spreaders: Spreaders): object {
  // A boxed primitive and the result of `JSON.rawJSON()` are not written as objects.
  if (object.constructor !== Object && (Object.prototype.toString.call(object) !== '[object Object]' || 'rawJSON' in object)) throw UNUSUAL
  const result = (spreaders[depth] ??= newSpreader())(object)
  for (const key in result) {
    if (isPrimitive(result[key]) || !Object.hasOwn(result, key)) continue
    const field = copy(result[key], key, depth, spreaders)
    if (field === undefined) delete result[key]
    else result[key] = field
  }
  return result
}

/**
 * V8 makes `{ ...object }` several times faster where that very code has met only a few layouts of object. So each schema
 * gets code of its own, which has to differ in its text, or V8 would share it again.
 */
function newSpreader (): Spreaders[number] {
  return new Program('object').link(`{ ...object } /* ${Math.random()} */`, {})
}
