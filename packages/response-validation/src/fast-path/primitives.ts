import { hasRef, type SchemaObject } from '@routewright/route-schema'
import type { Layout, SchemaNode } from '@routewright/route-schema/internal'
import { emitSlot, type Emitter } from './emitter'
import type { Rules } from './rules'
import { isPrimitive } from './runtime'

export const LIST_KEYWORDS = ['enum', 'const']

const TYPE_TESTS = new Map<unknown, (v: string) => string>([
  ['string', (v) => `typeof ${v} === 'string'`],
  ['boolean', (v) => `typeof ${v} === 'boolean'`],
  ['integer', (v) => `Number.isInteger(${v})`],
  ['number', (v) => `Number.isFinite(${v})`]
])
const DATE_FORMATS = new Set<unknown>(['date-time', 'date', 'time'])

/** Up to this many values, a row of comparisons is quicker than a Set. */
const MOST_COMPARISONS = 8

/**     (typeof v === 'string' && (v === "a" || v === "b") && validate(v)) */
export function emitPrimitive (emitter: Emitter, rules: Rules, v: string, layout: Layout): string {
  const { parts, node: { types } } = rules
  // The serializer does not escape such a string.
  if (parts.some(({ format }) => format === 'unsafe')) return 'false'
  const typeTests = types === undefined ? [`isPrimitive(${v})`] : types.flatMap((type) => TYPE_TESTS.get(type)?.(v) ?? [])
  if (types?.includes('null') === true) typeTests.push(`(${v} === null && ${emitSlot(layout)})`)
  const tests = [anyOf(typeTests), ...parts.flatMap((part) => emitValueTests(emitter, part, v))].join(' && ')
  return acceptsAnyDate(rules) ? `(${tests} || isOrdinaryDate(${v}))` : `(${tests})`
}

/**     isPrimitive(v) && !(typeof v === 'string' || v === null) */
export function emitWrongType ({ types = [] }: SchemaNode, v: string): string {
  return `isPrimitive(${v}) && !${anyOf(types.flatMap((type) => type === 'null' ? `${v} === null` : TYPE_TESTS.get(type)?.(v) ?? []))}`
}

/**     (typeof v === 'string' && !uncommon.test(v) || validate(v)) */
export function emitAjvCall ({ program, compileLeaf }: Emitter, schema: SchemaObject, v: string): string {
  if (hasRef(schema)) return 'false'
  const { uncommon, validate } = compileLeaf(schema)
  const call = `${program.ref(validate)}(${v})`
  return uncommon === undefined ? call : `(typeof ${v} === 'string' && !${program.ref(uncommon)}.test(${v}) || ${call})`
}

/** Whether the serializer writes each primitive that the schema accepts as it is. */
export function isPrimitiveSchema (schema: SchemaObject): boolean {
  if (schema.format === 'unsafe') return false
  return schema.type === undefined ? LIST_KEYWORDS.some((keyword) => keyword in schema) : schema.type === 'null' || TYPE_TESTS.has(schema.type)
}

/** Whether the text that the serializer writes for a `Date` is sure to meet the rules. */
function acceptsAnyDate ({ node: { types = [] }, parts, keywords }: Rules): boolean {
  if (!types.includes('string') || types.includes('object') || keywords.some((keyword) => keyword !== 'format')) return false
  return parts.every(({ format }) => format === undefined || (parts.length === 1 && DATE_FORMATS.has(format)))
}

function emitValueTests (emitter: Emitter, part: SchemaObject, v: string): string[] {
  const { enum: listed, const: constant, type, nullable, ...others } = part
  const lists = [listed, 'const' in part ? [constant] : undefined].filter((list) => list !== undefined)
  const tests = lists.map((list) => Array.isArray(list) ? emitIsListed(emitter, list.filter(isPrimitive), v) : 'false')
  return Object.keys(others).length === 0 ? tests : [...tests, emitAjvCall(emitter, others, v)]
}

function emitIsListed ({ program }: Emitter, values: unknown[], v: string): string {
  if (values.length > MOST_COMPARISONS) return `${program.ref(new Set(values))}.has(${v})`
  return anyOf(values.map((value) => `${v} === ${JSON.stringify(value)}`))
}

function anyOf (tests: string[]): string {
  return tests.length === 0 ? 'false' : `(${tests.join(' || ')})`
}
