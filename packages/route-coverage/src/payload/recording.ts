// Reading a payload can run the app's code: a getter, `toJSON()` or a proxy's trap. That code may count its calls or load
// from a database, so the checks must not run it again. The serializer therefore reads such a payload through a view
// that records each result, and the checks read the same view afterwards. Plain data needs no view.

import { isProxy } from 'node:util/types'
import { isRecord } from '@routewright/route-schema'

/**
 * - `record`: each read runs the app's code, as it would on the payload itself.
 * - `replay`: a read gives the recorded result, and runs the code only if there is none.
 * - `stored`: no code runs, and a read that has no result gives `undefined`.
 */
type Mode = 'record' | 'replay' | 'stored'

/** Every response is searched for code, so the search is bounded. The items of a list are nearly always alike. */
const MOST_OBJECTS = 200
const MOST_ITEMS = 3

const TO_JSON_RESULT = Symbol('toJSON()')
const lookUpGetter = Reflect.get(Object.prototype, '__lookupGetter__') as (this: object, key: PropertyKey) => unknown
const prototypesWithGetters = new WeakMap<object, boolean>()

/** Hot path. Whether reading the payload may run the app's code. This runs none. */
export function runsCode (payload: unknown): boolean {
  const queue = [payload]
  for (const value of queue) {
    if (typeof value !== 'object' || value === null) continue
    if (isProxy(value)) return true
    if (Array.isArray(value)) {
      for (let i = 0; i < Math.min(value.length, MOST_ITEMS) && queue.length < MOST_OBJECTS; i++) queue.push(value[i])
    } else if (!(value instanceof Date) && !ArrayBuffer.isView(value)) {
      if ('toJSON' in value || inheritsGetters(value)) return true
      for (const key of Object.keys(value)) {
        const field = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
        if (field.get !== undefined) return true
        if (typeof field.value === 'object' && queue.length < MOST_OBJECTS) queue.push(field.value)
      }
    }
  }
  return false
}

export class Recording {
  readonly #payload: unknown
  readonly #views = new Map<unknown, unknown>()
  #mode: Mode = 'record'

  constructor (payload: unknown) {
    this.#payload = payload
  }

  /** Stands for the payload. The mode holds until the next call. */
  view (mode: Mode): unknown {
    this.#mode = mode
    return this.#viewOf(this.#payload)
  }

  #viewOf (value: unknown): unknown {
    if (typeof value !== 'object' || this.#views.has(value)) return this.#views.get(value) ?? value
    if (!runsCode(value)) return value
    if (isPlainList(value)) {
      const items: unknown[] = []
      this.#views.set(value, items)
      for (const item of value) items.push(this.#viewOf(item))
    } else if (isRecord(value) && (isProxy(value) || Object.prototype.toString.call(value) === '[object Object]')) {
      // A proxy could not pass for a built-in object such as a `RegExp`, so those stay as they are.
      this.#views.set(value, this.#proxyOf(value))
    }
    return this.#views.get(value) ?? value
  }

  #proxyOf (object: Record<PropertyKey, unknown>): object {
    const results = new Map<PropertyKey, { value: unknown } | { error: unknown }>()
    const run = (key: PropertyKey, code: () => unknown): unknown => {
      try {
        if (this.#mode === 'record' || (this.#mode === 'replay' && !results.has(key))) results.set(key, { value: code() })
      } catch (error) {
        results.set(key, { error })
      }
      const result = results.get(key)
      if (result !== undefined && 'error' in result) throw result.error
      return result?.value
    }

    // The target is a blank, since a proxy of a frozen object could give no other values than that object's.
    return new Proxy({}, {
      get: (_blank, key) => {
        const value = isProxy(object) || lookUpGetter.call(object, key) !== undefined ? run(key, () => object[key]) : object[key]
        if (typeof value !== 'function' || key === 'constructor' || value === Reflect.get(Object.prototype, key)) return this.#viewOf(value)
        // A method needs the object itself to reach its private fields.
        const method = value.bind(object) as (...args: unknown[]) => unknown
        return key === 'toJSON' ? (...args: unknown[]) => this.#viewOf(run(TO_JSON_RESULT, () => method(...args))) : method
      },
      getOwnPropertyDescriptor (_blank, key) {
        const field = Reflect.getOwnPropertyDescriptor(object, key)
        return field && { ...field, configurable: true }
      },
      getPrototypeOf: () => Reflect.getPrototypeOf(object),
      has: (_blank, key) => key in object,
      ownKeys: () => Reflect.ownKeys(object),
      set: (_blank, key, value) => Reflect.set(object, key, value),
      deleteProperty: (_blank, key) => Reflect.deleteProperty(object, key)
    })
  }
}

/** A copy of its items can stand for such a list. */
function isPlainList (value: unknown): value is unknown[] {
  return Array.isArray(value) && !isProxy(value) && value.constructor === Array && !('toJSON' in value) && Object.keys(value).length === value.length
}

function inheritsGetters (object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object)
  if (prototype === null || prototype === Object.prototype) return false
  if (!prototypesWithGetters.has(prototype)) {
    const hasGetter = Object.getOwnPropertyNames(prototype).some((key) => key !== '__proto__' && lookUpGetter.call(prototype, key) !== undefined)
    prototypesWithGetters.set(prototype, hasGetter || inheritsGetters(prototype))
  }
  return prototypesWithGetters.get(prototype) === true
}
