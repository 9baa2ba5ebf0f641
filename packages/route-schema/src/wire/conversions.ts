// The serializer converts nearly anything to the type that a schema asks for. Some conversions are intended, such as a
// database id to its text. Others hide a bug, such as a user to `[object Object]`. These functions tell them apart.

import { isRecord } from '../schema/json-schema'
import { hasOwnText } from './text'

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const WHOLE_NUMBER = /^(-?\d+)(?:\.0+)?$/
/** How `Object.prototype.toString`, `JSON.stringify` and `util.inspect` begin. */
const DUMP = /^\s*(?:\[object |\{)/
/** How far into a record its fields are looked for. */
const DEEPEST = 3

/** The number that a number, a BigInt, a date, a decimal or a numeral stands for. NaN for any other value. */
export function numberOf (value: unknown): number {
  return typeof value === 'number' ? value : Number(numeralOf(value))
}

/** Whether an integer is written with other digits than it has, once it has become a number. */
export function losesDigits (value: unknown): boolean {
  const numeral = numeralOf(value)
  const number = Number(numeral)
  if (!Number.isFinite(number) || Math.abs(number) <= Number.MAX_SAFE_INTEGER || typeof numeral === 'number') return false
  const digits = WHOLE_NUMBER.exec(String(numeral))?.[1]
  return digits !== undefined && digits !== String(number) && BigInt(digits) !== BigInt(number)
}

/** The primitive that `Number()` would convert, if it spells a number. `''`, `null` and `true` do not. */
function numeralOf (value: unknown): number | bigint | string | undefined {
  let primitive = value
  if (isRecord(value) && !ArrayBuffer.isView(value)) {
    const convert: unknown = Reflect.get(value, Symbol.toPrimitive)
    if (typeof convert === 'function') primitive = convert.call(value, 'number')
    else if (typeof value.valueOf === 'function') primitive = value.valueOf()
    if (typeof primitive === 'object' && primitive !== null && hasOwnText(value)) {
      const text = (value as { toString: () => unknown }).toString()
      primitive = typeof text === 'string' && !isDescription(value, text) ? text : undefined
    }
  }
  if (typeof primitive === 'string') return JSON_NUMBER.test(primitive) ? primitive : undefined
  return typeof primitive === 'number' || typeof primitive === 'bigint' ? primitive : undefined
}

/**
 * Whether `text`, which an object's `toString` gave, is only a label such as `User #1`. For an id, a decimal, a URL or a
 * date the text is the value itself. This is judged by what `toJSON` gives and what the text leaves out, not by class.
 */
export function isDescription (value: object, text: string): boolean {
  if (Buffer.isBuffer(value) || value instanceof String || value instanceof RegExp) return false
  if (value instanceof Error || ArrayBuffer.isView(value)) return true

  const { toJSON } = value as { toJSON?: unknown }
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value
  if (json === text) return false
  // A date library gives `null` for an invalid date.
  if (typeof json !== 'object' || json === null) return json == null || looksLikeLabel(value, text, false)

  const fields = primitivesIn(json, 0)
  if (fields.length === 1 && String(fields[0]) === text) return false
  return looksLikeLabel(value, text, fields.length > 0) || !holdsAll(text, fields)
}

/** As in `[object User]`, `{ id: 1 }`, `User(1)`, `User #1` and, for a record with fields to name, `User ada`. */
function looksLikeLabel (value: object, text: string, hasFields: boolean): boolean {
  if (DUMP.test(text)) return true
  const name = (value.constructor as { name?: string } | undefined)?.name
  const label = /^[<[]?(\w+)(?:(\s*[({<[#:=])|[\s>\]]|$)/.exec(text)
  return label !== null && label[1] === name && (hasFields || label[2] !== undefined)
}

/** Whether the text of a value in several parts, such as an amount and its currency, leaves none of them out. */
function holdsAll (text: string, fields: Array<string | number | bigint>): boolean {
  const isCode = !/\s/.test(text) && fields.every((field) => typeof field !== 'string')
  // Numbers can be written in another base or unit: a colour, an address, the two halves of a 64-bit integer.
  if (isCode) return true
  const letters = lettersOf(text)
  return fields.every((field) => letters.includes(lettersOf(String(field))))
}

function lettersOf (text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()
}

/** Booleans and bytes are left out, since they would not appear in a text as they are. */
function primitivesIn (value: unknown, depth: number): Array<string | number | bigint> {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return [value]
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || depth === DEEPEST) return []
  return Object.values(value).flatMap((field) => primitivesIn(field, depth + 1))
}

/**
 * Whether an object holds its content where the serializer does not look, so that it is sent as `{}`: a promise, a Map,
 * an iterator. `source` is what its `toJSON` gave, else itself, and `names` are the fields that its schema declares.
 */
export function isHollow (value: object, source: object, names: string[]): boolean {
  if (typeof (value as { then?: unknown }).then === 'function' || source.constructor === Map || source.constructor === Set) return true
  const isBuiltIn = Object.prototype.toString.call(source) !== '[object Object]' && !(source instanceof Error)
  const keepsNoFields = ArrayBuffer.isView(value) || Symbol.asyncIterator in source || (isBuiltIn && Object.keys(source).length === 0)
  // A subclass may have getters for what is declared.
  return keepsNoFields && !names.some((name) => !['undefined', 'function'].includes(typeof (source as Record<string, unknown>)[name]))
}
