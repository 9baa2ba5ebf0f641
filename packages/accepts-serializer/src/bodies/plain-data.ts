import { isRecord } from '@routewright/route-schema'
import { shorten } from '@routewright/route-schema/internal'
import type { BodyContext } from '../formats/define'
import { COSTLY_VALUE, type ValueCount } from './limits'

const HIGHEST_INDEX = 2 ** 32 - 2

export function badKey (): Error {
  return new TypeError('it has a map key that is neither text nor a number')
}

/** Turns a map's entries into the object that `JSON.parse` would have given, under Fastify's settings for JSON. */
export class ObjectBuilder {
  readonly object: Record<string, unknown> = {}
  readonly #context: BodyContext
  readonly #count: ValueCount
  #isSparse = false
  #hasConvertedKey = false

  constructor (context: BodyContext, count: ValueCount) {
    this.#context = context
    this.#count = count
  }

  /** An entry whose value is `undefined` is left out, as `JSON.stringify` leaves it out. */
  add (rawKey: unknown, value: unknown): void {
    const key = typeof rawKey === 'string' ? rawKey : this.#convert(rawKey)
    if (value === undefined) return
    // The keys 1 and "1" are two in the body, and would be one here.
    if (this.#hasConvertedKey && Object.hasOwn(this.object, key)) throw new TypeError(`a map has the key ${shorten(key, 40)} twice`)

    if (key === '__proto__') {
      if (keeps(this.#context.onProtoPoisoning, key)) Object.defineProperty(this.object, key, { value, enumerable: true, writable: true, configurable: true })
      return
    }
    const isPoisoned = key === 'constructor' && isRecord(value) && Object.hasOwn(value, 'prototype')
    if (isPoisoned && !keeps(this.#context.onConstructorPoisoning, 'constructor.prototype')) return
    if (!this.#isSparse && isIndex(key)) this.#makeSparse()
    this.object[key] = value
  }

  #convert (key: unknown): string {
    if (typeof key === 'object' && key !== null) throw badKey()
    this.#hasConvertedKey = true
    return String(key)
  }

  /** V8 would reserve an array of 12 KB for the key 1000. Setting and deleting a very high index makes it use a small table. */
  #makeSparse (): void {
    this.#count.add(COSTLY_VALUE - 1)
    this.#isSparse = true
    this.object[HIGHEST_INDEX] = null
    Reflect.deleteProperty(this.object, HIGHEST_INDEX)
  }
}

function isIndex (key: string): boolean {
  return key.charCodeAt(0) <= 0x39 && /^\d{1,10}$/.test(key)
}

/** Applies Fastify's `onProtoPoisoning` or `onConstructorPoisoning`. */
function keeps (action: string | undefined, property: string): boolean {
  if (action === 'ignore' || action === 'remove') return action === 'ignore'
  throw new SyntaxError(`it contains the forbidden prototype property ${property}`)
}
