// A shape is what is left of JSON values once the values are taken out: their types, and the names of their fields.

import { CONVERTED } from './converted'
import { isMap, keysChange, MOST_FIELDS } from './keys'
import type { SeenValues } from './seen-values'

export type JsonType = 'array' | 'boolean' | 'null' | 'number' | 'object' | 'string'

export interface Shape {
  /** Sorted. Empty if no value has been seen here, as for the items of an empty list. */
  types: JsonType[]
  items?: Shape
  /** An object has either `fields` and `required`, or as a map `values`. */
  fields?: Record<string, Shape>
  required?: string[]
  values?: Shape
  /** The values lie too deep to be described, or are safe under no type. */
  isAny?: true
}

type Test = (value: unknown) => boolean

const tests = new WeakMap<Shape, Test>()

const DEEPEST = 16
/** With this many fields of one shape, none of which is always there, the keys are taken for data. */
const CHANGING_KEYS = 4

export const NOTHING: Shape = { types: [] }

/** A shape that also covers `value`. It is the same object if that covered it already. */
export function widen (shape: Shape, value: unknown, seen: SeenValues, depth = 0): Shape {
  return covers(shape, value) ? shape : mergeShapes(shape, shapeOf(value, '', seen, depth))
}

export function mergeShapes (a: Shape, b: Shape): Shape {
  if (a.isAny === true || b.isAny === true) return { types: [], isAny: true }
  const types = [...new Set([...a.types, ...b.types])].sort()
  const items = types.includes('array') ? { items: mergeShapes(a.items ?? NOTHING, b.items ?? NOTHING) } : {}
  return { ...a, ...b, types, ...items, ...a.types.includes('object') && b.types.includes('object') ? mergeObjects(a, b) : {} }
}

function mergeObjects (a: Shape, b: Shape): Pick<Shape, 'fields' | 'required' | 'values'> {
  const fields = { ...a.fields }
  for (const [name, shape] of Object.entries(b.fields ?? {})) fields[name] = mergeShapes(fields[name] ?? NOTHING, shape)
  const required = a.required?.filter((name) => b.required?.includes(name)) ?? []
  const shapes = Object.values(fields)
  const hasLooseKeys = (required.length === 0 && shapes.length >= CHANGING_KEYS) || keysChange(Object.keys(a.fields ?? {}), Object.keys(b.fields ?? {}))
  const becomesMap = shapes.length > MOST_FIELDS || (hasLooseKeys && new Set(shapes.map((shape) => JSON.stringify(shape))).size === 1)
  if (a.values === undefined && b.values === undefined && !becomesMap) return { fields, required }
  return { fields: undefined, required: undefined, values: [a.values ?? NOTHING, b.values ?? NOTHING, ...shapes].reduce(mergeShapes) }
}

function shapeOf (value: unknown, holder: string, seen: SeenValues, depth: number): Shape {
  if (value === CONVERTED) return { types: [], isAny: true }
  const type = typeOf(value)
  if (type !== 'array' && type !== 'object') return { types: [type] }
  if (depth === DEEPEST) return { types: [], isAny: true }
  const shapeOfAll = (values: unknown[]): Shape => values.reduce((shape: Shape, item) => widen(shape, item, seen, depth + 1), NOTHING)
  if (type === 'array') return { types: [type], items: shapeOfAll(value as unknown[]) }

  const object = value as Record<string, unknown>
  const keys = Object.keys(object)
  if (isMap(object, holder, seen)) return { types: [type], values: shapeOfAll(Object.values(object)) }
  return { types: [type], fields: Object.fromEntries(keys.map((key) => [key, shapeOf(object[key], key, seen, depth + 1)])), required: keys.toSorted() }
}

/** Hot path. It also takes a handler's payload, which spares parsing the body, and is false for one that is not plain data. */
export function covers (shape: Shape, value: unknown): boolean {
  return testOf(shape)(value)
}

function testOf (shape: Shape): Test {
  let test = tests.get(shape)
  if (test === undefined) tests.set(shape, test = shape.isAny === true ? () => true : createTest(shape))
  return test
}

function createTest ({ types, items, fields = {}, required = [], values }: Shape): Test {
  const has = Object.fromEntries(types.map((type) => [type, true]))
  const [item, other] = [items && testOf(items), values && testOf(values)]
  const byName = new Map(Object.entries(fields).map(([name, field]) => [name, { test: testOf(field), isRequired: required.includes(name) }]))

  return (value) => {
    if (typeof value === 'string') return has.string === true
    if (typeof value === 'number') return has.number === true && Number.isFinite(value)
    if (typeof value !== 'object') return typeof value === 'boolean' && has.boolean === true
    if (value === null) return has.null === true
    if (Array.isArray(value)) return item !== undefined && value.every(item)
    if (value instanceof Date) return has.string === true && !Number.isNaN(value.getTime())
    if (has.object !== true || Object.getPrototypeOf(value) !== Object.prototype) return false
    let missing = required.length
    for (const key in value) {
      const field = byName.get(key)
      if ((field?.test ?? other)?.((value as Record<string, unknown>)[key]) !== true) return false
      if (field?.isRequired === true) missing--
    }
    return missing === 0
  }
}

function typeOf (value: unknown): JsonType {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value as JsonType
}
