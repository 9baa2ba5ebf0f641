import { formatDate, isBuiltInDate } from './dates'
import type { DateFormat } from './shape'

/** Matches the characters that JSON cannot hold as they are, and every surrogate. */
// eslint-disable-next-line no-control-regex
export const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/

/**
 * The text that the serializer writes for an object where the schema has a string: a `Date`, or without a date format
 * anything with a `toString` of its own, such as a URL or a database id. For anything else this is `undefined`, as it is
 * for a `Date` with methods of its own, whose text depends on the serializer's version.
 */
export function textOf (value: unknown, dateFormat: DateFormat | undefined): string | undefined {
  if (value instanceof Date) return isBuiltInDate(value) ? formatDate(value, dateFormat) : undefined
  if (dateFormat !== undefined || typeof value !== 'object' || value === null || Array.isArray(value)) return undefined
  if (value instanceof RegExp) return value.source
  const text: unknown = hasOwnText(value) ? (value as { toString: () => unknown }).toString() : undefined
  return typeof text === 'string' ? text : undefined
}

/** An object lists keys such as `7` before all others, whenever they were added. */
export function mayBeIndex (key: string): boolean {
  const first = key.charCodeAt(0)
  return first >= 0x30 && first <= 0x39
}

export function hasOwnText (value: object): boolean {
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString
}
