// The functions that the generated code calls by name.

import { isBuiltInDate, isHollow, jsonSourceOf } from '@routewright/route-schema/internal'

const EARLIEST_DATE = Date.parse('0001-01-01')
const LATEST_DATE = Date.parse('9999-01-01')

export const RUNTIME = { isPrimitive, isWritable, isOrdinaryDate, isHollow, hasOnly }

/** Whether JSON gives the value back as it is. */
export function isPrimitive (value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value) || typeof value === 'boolean' || value === null
}

/** Whether `JSON.stringify` gives any text for the value. Where it does not, the serializer may write the word `undefined`. */
function isWritable (value: unknown): boolean {
  const data = value instanceof Date && isBuiltInDate(value) ? value : jsonSourceOf(value)
  return data !== undefined && typeof data !== 'function' && typeof data !== 'symbol'
}

/** Whether the serializer writes this as a valid date with a four-digit year, in any time zone. */
function isOrdinaryDate (value: unknown): boolean {
  return value instanceof Date && isBuiltInDate(value) && value.getTime() >= EARLIEST_DATE && value.getTime() <= LATEST_DATE
}

function hasOnly (object: object, names: Set<string>): boolean {
  for (const key in object) if (!names.has(key)) return false
  return true
}
