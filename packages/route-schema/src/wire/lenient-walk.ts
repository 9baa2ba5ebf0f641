import { isUtf8 } from 'node:buffer'
import { isDate, isRegExp, isUint8Array } from 'node:util/types'
import { isRecord } from '../schema/json-schema'
import { isDescription, isHollow, losesDigits } from './conversions'
import type { ProofNode, Proof } from './proof'
import type { DateFormat } from './shape'
import { Walk, type MisfitReason } from './walk'

/**
 * Stands in a projection's result for a value that the serializer coerces or refuses. A string, number, boolean or
 * `null` of the wrong type stands for itself: a list can have millions, and a wrapper for each would double its memory.
 */
export class Misfit {
  /** JSON data like the value, for a validator to refuse. */
  readonly data: unknown
  /** What is wrong, where a validator could not tell that from `data`. */
  readonly fault: string | undefined
  /** It counts only if the serializer writes no JSON. */
  readonly isLastResort: boolean

  constructor (data: unknown, fault?: string, isLastResort = false) {
    this.data = data
    this.fault = fault
    this.isLastResort = isLastResort
  }
}

/** Stands in a projection's result for a required field that is not there. */
export const ABSENT = new Misfit(undefined, undefined, true)

export interface InspectOptions {
  /** Integers past 2^53 are BigInts. */
  keepsDigits: boolean
  /** A numeral such as `'1.50'` counts as its number. */
  numericStrings: boolean
  /** The response's format sends a Buffer as bytes, where JSON would send its text. Default: `false`. */
  keepsBytes?: boolean
  /** Gives a draft where the serializer would have to run. Default: `false`. */
  allowsDraft?: boolean
  /** Cuts each list of a draft to this length. Default: no limit. */
  mostItems?: number
}

const NOT_TEXT = "must be string, but is bytes that are not sent whole: encode them, as with Buffer.from(bytes).toString('base64')"

/** A walk that never gives up. It keeps what the serializer would coerce or refuse, for a validator to find. */
export class LenientWalk extends Walk {
  /** Whether the result must be reconciled with what the serializer writes. */
  isUnsure = false
  /** Whether the result holds a value that the serializer coerces. */
  hasMisfits = false
  /** Whether the result holds a `Misfit`, and so is not plain data yet. */
  hasWrappers = false
  /** Whether items have been left out. */
  isCut = false
  readonly #mostItems: number
  readonly #numericStrings: boolean
  readonly #keepsBytes: boolean

  constructor (proof: Proof, largeArraySize: number, { keepsDigits, numericStrings, keepsBytes = false, mostItems = Infinity }: InspectOptions) {
    super(proof, largeArraySize, keepsDigits)
    this.#numericStrings = numericStrings
    this.#keepsBytes = keepsBytes
    this.#mostItems = mostItems
  }

  override itemCount ({ length }: unknown[]): number {
    if (length <= this.#mostItems) return length
    this.isUnsure = this.isCut = true
    return this.#mostItems
  }

  override string (value: unknown, node: ProofNode, slot: number, dateFormat: DateFormat | undefined): unknown {
    if (typeof value === 'object' && isFromOtherRealm(value)) return this.misfit('unknown', value)
    const text = super.string(value, node, slot, dateFormat)
    if (typeof text !== 'string' || !isRecord(value) || value instanceof Date) return text
    if (losesBytes(value, text)) return this.#keepsBytes ? text : this.#coerced({}, NOT_TEXT)
    if (!isDescription(value, text)) return text
    return this.#coerced({}, `must be string, but is ${kindOf(value)} whose toString() only describes it`)
  }

  override number (value: unknown, node: ProofNode, slot: number, isInteger: boolean): unknown {
    if (typeof value === 'string' && !this.#numericStrings) return this.misfit('wrongType', value)
    const number = super.number(value, node, slot, isInteger)
    const keepsDigits = typeof value === 'number' || (isInteger && typeof value === 'bigint')
    if (keepsDigits || !losesDigits(value)) return number
    return this.#coerced(number, `must be ${isInteger ? 'integer' : 'number'}, but has more digits than are sent: use a BigInt for an integer, or a string`)
  }

  override instance (value: object, source: object, names: string[]): unknown {
    if (!isHollow(value, source, names)) return undefined
    const isPromise = typeof (value as { then?: unknown }).then === 'function'
    return this.#coerced({}, `must be object, but is ${isPromise ? 'a promise that was not awaited' : `${kindOf(value)} whose content is not sent`}`)
  }

  override misfit (reason: MisfitReason, value?: unknown): unknown {
    switch (reason) {
      case 'absent': return this.#wrapped(ABSENT)
      case 'differs': return this.#coerced(looseCopy(value))
      case 'unknown': return isJsonScalar(value) ? this.#coerced(value) : this.#wrapped(new Misfit(looseCopy(value), undefined, true))
      case 'unwritable': return this.#wrapped(new Misfit(null, `must be valid JSON, but is ${value === undefined ? 'undefined' : 'a value that JSON.stringify leaves out'}`, true))
      case 'wrongType':
        if (typeof value === 'function') return this.#coerced({}, 'must be data, but is a function')
        // An object stays an object here, whatever its `toJSON` says: the serializer would not call that.
        return this.#coerced(isRecord(value) ? {} : looseCopy(value))
    }
  }

  override unsure (): void {
    this.isUnsure = true
  }

  #coerced (data: unknown, fault?: string): unknown {
    this.isUnsure = this.hasMisfits = true
    const isPrimitive = typeof data !== 'object' || data === null
    return isPrimitive && fault === undefined ? data : this.#wrapped(new Misfit(data, fault))
  }

  #wrapped (misfit: Misfit): Misfit {
    this.isUnsure = this.hasWrappers = true
    return misfit
  }
}

/** The serializer knows a Date or RegExp by `instanceof`. Under a test runner such as Jest, its realm may not be ours. */
function isFromOtherRealm (value: object | null): boolean {
  return !(value instanceof Date || value instanceof RegExp) && (isDate(value) || isRegExp(value))
}

/**
 * Whether `text`, which the value's `toString` gave, has lost the value's bytes. A Buffer, or BSON's `Binary` around one,
 * gives U+FFFD for each byte that is not UTF-8. Any other Uint8Array gives a list of numbers.
 */
function losesBytes (value: object, text: string): boolean {
  if (isUint8Array(value) && !Buffer.isBuffer(value)) return true
  if (!text.includes('\ufffd')) return false
  const bytes = isUint8Array(value) ? value : (value as { buffer?: unknown }).buffer
  return isUint8Array(bytes) && !isUtf8(bytes)
}

function isJsonScalar (value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

function kindOf (value: object): string {
  const name = (value.constructor as { name?: string } | undefined)?.name
  return name === undefined || name === '' || name === 'Object' ? 'an object' : `an instance of ${name}`
}

function looseCopy (value: unknown): unknown {
  if (value === undefined || value === null) return null
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'bigint') return Number(value)
  try {
    return JSON.parse(JSON.stringify(value, (_key, entry: unknown) => typeof entry === 'bigint' ? Number(entry) : entry))
  } catch {
    return {}
  }
}
