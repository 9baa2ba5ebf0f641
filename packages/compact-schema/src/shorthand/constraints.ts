import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { ownTypes, ownValues } from '@routewright/route-schema/internal'
import { show } from '../errors'
import { fail, type Position } from '../position'

const BOUND_KEYWORDS = new Map<unknown, readonly [string, string]>([
  ['string', ['minLength', 'maxLength']],
  ['number', ['minimum', 'maximum']],
  ['integer', ['minimum', 'maximum']],
  ['array', ['minItems', 'maxItems']]
])
const BOUNDS = /^\(\s*(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)?\s*\.\.\s*(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)?\s*\)$/i

/** Applies `(min..max)`, which limits a string's length, a number's value or an array's size. */
export function withBounds (schema: SchemaObject, text: string, at: Position): SchemaObject {
  const [, min, max] = BOUNDS.exec(text) ?? []
  if (min === undefined && max === undefined) fail(at, `bad bounds ${text}, expected (min..max), (min..) or (..max)`)
  const keywords = BOUND_KEYWORDS.get(schema.type) ?? fail(at, `bad bounds ${text}: only a string, a number or an array takes bounds`)

  const bounded = { ...schema }
  for (const [keyword, digits] of [[keywords[0], min], [keywords[1], max]] as const) {
    if (digits === undefined) continue
    const bound = Number(digits)
    if (!Number.isFinite(bound)) fail(at, `bad bounds ${text}: ${digits} is too large`)
    if (schema.type !== 'number' && !Number.isInteger(bound)) fail(at, `bad bounds ${text}: ${digits} is not a whole number`)
    if (keywords[0] !== 'minimum' && bound < 0) fail(at, `bad bounds ${text}: a length cannot be negative`)
    bounded[keyword] = bound
  }
  if (Number(min) > Number(max)) fail(at, `bad bounds ${text}: the minimum is above the maximum, did you mean (${max}..${min})?`)
  return bounded
}

/** Reads what follows `=`: JSON, except that text needs no quotes. */
export function parseDefault (text: string, schema: SchemaObject): unknown {
  try {
    const value: unknown = JSON.parse(text)
    const isText = schema.type === 'string' && typeof value !== 'string' && !(value === null && schema.nullable === true)
    return isText ? text : value
  } catch {
    return text
  }
}

/** Refuses a schema that no value can meet, or whose default does not meet it: every request would get a 400. */
export function checkConstraints (schema: SchemaObject, at: Position): void {
  const [min, max] = boundsOf(schema)
  if (min > max) fail(at, `bad bounds: the minimum ${min} is above the maximum ${max}`)
  if (Array.isArray(schema.enum) && schema.enum.length === 0) fail(at, 'an empty enum allows no value')
  const expected = schema.default === undefined ? undefined : unmet(schema.default, schema)
  if (expected !== undefined) fail(at, `the default ${show(schema.default)} does not fit, expected ${expected}`)
}

/** What the schema asks for and the value lacks, if anything. */
function unmet (value: unknown, schema: SchemaObject): string | undefined {
  if (value === null && schema.nullable === true) return undefined
  const types = ownTypes(schema) ?? []
  if (types.length > 0 && !types.some((type) => isOfType(value, type))) return `type ${types.join(' or ')}`

  const allowed = ownValues(schema)
  if (allowed !== undefined && typeof value !== 'object' && !allowed.includes(value)) return `one of ${allowed.map(show).join(', ')}`

  const [min, max] = boundsOf(schema)
  const size = typeof value === 'string' ? [...value].length : Array.isArray(value) ? value.length : Number(value)
  const measure = typeof value === 'number' ? '' : 'a length of '
  if (size < min) return `${measure}at least ${min}`
  if (size > max) return `${measure}at most ${max}`

  const { items } = schema
  if (!Array.isArray(value) || !isRecord(items)) return undefined
  const ofItem = value.map((item) => unmet(item, items)).find((problem) => problem !== undefined)
  return ofItem === undefined ? undefined : `${ofItem} for each item`
}

function boundsOf (schema: SchemaObject): [number, number] {
  const [min, max] = BOUND_KEYWORDS.get(schema.type)?.map((keyword) => schema[keyword]) ?? []
  return [typeof min === 'number' ? min : -Infinity, typeof max === 'number' ? max : Infinity]
}

function isOfType (value: unknown, type: unknown): boolean {
  switch (type) {
    case 'null': return value === null
    case 'integer': return Number.isInteger(value)
    case 'number': return Number.isFinite(value)
    case 'array': return Array.isArray(value)
    case 'object': return isRecord(value)
    case 'boolean': return typeof value === 'boolean'
    default: return typeof value === 'string'
  }
}
