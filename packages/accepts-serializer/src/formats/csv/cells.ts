import { stringifyExactly } from '@routewright/route-schema/internal'

/** What starts a formula. The last four are the full-width forms. */
export const FORMULA_SIGNS = '=+\\-@\uff1d\uff0b\uff0d\uff20'
/** What a spreadsheet would run, after any white space that it trims. */
const FORMULA = new RegExp(`^(?:[\\t\\r\\n]|\\s*[${FORMULA_SIGNS}])`)
/** A number with a sign, in any locale's points and commas, such as a decimal that a database gave as text. */
const SIGNED_NUMBER = /^[-+][.,]?\d[\d.,]*(?:e[-+]?\d+)?$/i

/** A cell's text before any quotes, or `null` for a cell that has no value. */
export type Cell = string | null

export function toCell (value: unknown): Cell {
  if (typeof value === 'string') return FORMULA.test(value) && !SIGNED_NUMBER.test(value) ? `'${value}` : value
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return String(value)
  if (value instanceof Date) return value.toISOString()
  return value === null || value === undefined ? null : stringifyExactly(value) ?? null
}
