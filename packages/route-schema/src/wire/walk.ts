import { isRecord } from '../schema/json-schema'
import { numberOf } from './conversions'
import { isBuiltInDate } from './dates'
import { exactInteger, mayHoldBigInts, parseExactly } from './exact-json'
import { emptyNode, type Layout, type ProofNode, type Proof } from './proof'
import type { Choice } from './selectors'
import type { DateFormat } from './shape'
import { NEEDS_ESCAPE, textOf } from './text'

/** One instance, thrown often: a new error would spend most of its time on the stack trace. */
const UNSURE = new Error('only the serializer knows what becomes of this value')

// The kinds of value that a slot tells apart. Each is verified separately, since the serializer has different code for each.
export const PLAIN = 1
const DATE = 2
const CONVERTED = 4
const LONG_INTEGER = 8
const EXACT_INTEGER = 16
/** Older versions of the serializer do not escape a string that has a date format. */
const ESCAPED_DATE = 32
const JSON_KINDS: Record<string, number> = { string: 1, number: 2, bigint: 4, boolean: 8, null: 16, object: 32 }

/** The node of a value that has no schema has a slot for its kinds of value, one for its keys and one for its items. */
export const UNDESCRIBED: Layout = { size: 3 }

export type MisfitReason =
  | 'absent' // A required field is not there.
  | 'wrongType' // The value is of another type than the shape.
  | 'differs' // The value is not the constant that is written for it.
  | 'unknown' // The shape does not say what becomes of the value.
  | 'unwritable' // `JSON.stringify` writes nothing for the value.

/**
 * One run of a projection over a payload. The generated code deals with plain values in verified slots, and calls this
 * for the rest. It throws wherever only the serializer knows the answer.
 */
export class Walk {
  /** An array of this length or more is written without its schema. */
  readonly largeArraySize: number
  /** Whether the result may hold a BigInt. */
  hasBigInts = false
  readonly #proof: Proof
  readonly #keepsDigits: boolean

  constructor (proof: Proof, largeArraySize: number, keepsDigits: boolean) {
    this.#proof = proof
    this.largeArraySize = largeArraySize
    this.#keepsDigits = keepsDigits
  }

  /** Marks a slot that has only one kind of value, such as a constant or a default, and gives `data` back. */
  fixed (data: unknown, node: ProofNode, slot: number): unknown {
    this.#proof.see(node, slot, PLAIN)
    return data
  }

  /** How many of a list's items are copied. */
  itemCount (list: unknown[]): number {
    return list.length
  }

  enter (node: ProofNode, slot: number, layout: Layout): ProofNode {
    return this.#proof.enter(node, slot, layout) ?? this.#unprovable(layout)
  }

  enterKey (node: ProofNode, slot: number, key: string, layout: Layout): ProofNode {
    return this.#proof.enterKey(node, slot, key, layout) ?? this.#unprovable(layout)
  }

  string (value: unknown, node: ProofNode, slot: number, dateFormat: DateFormat | undefined): unknown {
    if (typeof value === 'string') {
      this.#proof.see(node, slot, dateFormat !== undefined && NEEDS_ESCAPE.test(value) ? ESCAPED_DATE : PLAIN)
      return value
    }
    const text = typeof value === 'bigint' && dateFormat === undefined ? String(value) : textOf(value, dateFormat)
    if (text === undefined) return this.misfit(value instanceof Date && !isBuiltInDate(value) ? 'unknown' : 'wrongType', value)
    this.#proof.see(node, slot, value instanceof Date ? DATE : CONVERTED)
    return text
  }

  /** `+ 0` turns -0 into 0, as JSON does. */
  number (value: unknown, node: ProofNode, slot: number, isInteger: boolean): unknown {
    const number = numberOf(value)
    if (!(isInteger ? Number.isInteger(number) : Number.isFinite(number))) return this.misfit('wrongType', value)
    const isLong = Math.abs(number) > Number.MAX_SAFE_INTEGER
    if (!isLong || !this.#keepsDigits) {
      this.#proof.see(node, slot, typeof value === 'number' ? PLAIN : CONVERTED)
      return number + 0
    }
    // Only a BigInt under `type: 'integer'` is written with all its digits.
    const isExact = isInteger && typeof value === 'bigint'
    this.#proof.see(node, slot, isExact ? EXACT_INTEGER : LONG_INTEGER)
    this.hasBigInts = true
    const digits = String(isExact ? value : number)
    return digits.includes('e') ? number : exactInteger(digits)
  }

  /** What `JSON.stringify` makes of a value. The serializer may have a schema here after all, so each key is verified. */
  any (value: unknown, node: ProofNode): unknown {
    let data = value
    if (typeof value !== 'string' && typeof value !== 'boolean' && value !== null && !Number.isSafeInteger(value)) {
      const json = JSON.stringify(value) as string | undefined
      if (json === undefined) return this.misfit('unwritable', value)
      data = this.parse(json)
    }
    this.#visit(data, node)
    return data === 0 ? 0 : data
  }

  select (choice: Choice, value: unknown): number {
    const { onlyOption } = choice
    const index = choice.select(value)
    if (index === -1) {
      this.unsure()
      return choice.options.length === 1 ? 0 : -1
    }
    // The option decides which fields of an object are sent, so it must be the only one that could take the object.
    const hasFields = typeof value === 'object' && value !== null && !(value instanceof Date && isBuiltInDate(value))
    if (hasFields && onlyOption !== undefined && onlyOption(value) !== index) this.unsure()
    return index
  }

  parse (json: string): unknown {
    if (!this.#keepsDigits || !mayHoldBigInts(json)) return JSON.parse(json)
    this.hasBigInts = true
    return parseExactly(json)
  }

  /** Called for an instance of a class. A result other than `undefined` replaces it, and its fields are not read. */
  instance (_value: object, _source: object, _names: string[]): unknown {
    return undefined
  }

  /** Called for an object with a key such as `7`, which the copy lists first wherever the serializer writes it. */
  reorders (): void {}

  /** Called for a value that does not fit its shape. The result takes its place. */
  misfit (_reason: MisfitReason, _value?: unknown): unknown {
    throw UNSURE
  }

  /** The result cannot be trusted. */
  unsure (): void {
    throw UNSURE
  }

  #unprovable (layout: Layout): ProofNode {
    this.unsure()
    return emptyNode(layout)
  }

  #visit (data: unknown, node: ProofNode): void {
    if (Array.isArray(data)) {
      const items = (node[2] || this.enter(node, 2, UNDESCRIBED)) as ProofNode
      for (const item of data) this.#visit(item, items)
      return
    }
    this.#proof.see(node, 0, JSON_KINDS[data === null ? 'null' : typeof data] as number)
    if (!isRecord(data)) return
    for (const key of Object.keys(data)) this.#visit(data[key], this.enterKey(node, 1, key, UNDESCRIBED))
  }
}
