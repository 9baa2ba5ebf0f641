// A shape is what is left of JSON values once the values are taken out: their types, and the names of their fields.

import { areMapKeys, MOST_FIELDS } from './keys'

export type JsonType = 'array' | 'boolean' | 'null' | 'number' | 'object' | 'string'

export interface Shape {
  /** Sorted. Empty if no value has been seen here, as for the items of an empty list. */
  types: JsonType[]
  items?: Shape
  /** An object has either `fields` and `required`, or as a map `values`. */
  fields?: Record<string, Shape>
  required?: string[]
  values?: Shape
  /** The values lie too deep to be described. */
  isAny?: true
}

const DEEPEST = 16
/** With this many fields of one shape, none of which is always there, the keys are taken for data. */
const CHANGING_KEYS = 4

export const NOTHING: Shape = { types: [] }

/** A shape that also covers `value`. It is the same object if that covered it already. */
export function widen (shape: Shape, value: unknown, depth = 0): Shape {
  return covers(shape, value) ? shape : mergeShapes(shape, shapeOf(value, depth))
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
  const keysChange = required.length === 0 && shapes.length >= CHANGING_KEYS && new Set(shapes.map((shape) => JSON.stringify(shape))).size === 1
  if (a.values === undefined && b.values === undefined && !keysChange && shapes.length <= MOST_FIELDS) return { fields, required }
  return { fields: undefined, required: undefined, values: [a.values ?? NOTHING, b.values ?? NOTHING, ...shapes].reduce(mergeShapes) }
}

function shapeOf (value: unknown, depth: number): Shape {
  const type = typeOf(value)
  if (type !== 'array' && type !== 'object') return { types: [type] }
  if (depth === DEEPEST) return { types: [], isAny: true }
  const shapeOfAll = (values: unknown[]): Shape => values.reduce((shape: Shape, item) => widen(shape, item, depth + 1), NOTHING)
  if (type === 'array') return { types: [type], items: shapeOfAll(value as unknown[]) }

  const object = value as Record<string, unknown>
  const keys = Object.keys(object)
  if (areMapKeys(object, keys)) return { types: [type], values: shapeOfAll(Object.values(object)) }
  return { types: [type], fields: Object.fromEntries(keys.map((key) => [key, shapeOf(object[key], depth + 1)])), required: keys.toSorted() }
}

/** Hot path: most bodies are like the last one. */
function covers ({ types, items, fields, required, values, isAny }: Shape, value: unknown): boolean {
  const type = typeOf(value)
  if (!types.includes(type)) return isAny === true
  if (type === 'array') return (value as unknown[]).every((item) => covers(items as Shape, item))
  if (type !== 'object') return true

  const object = value as Record<string, unknown>
  for (const key in object) {
    const shape = fields !== undefined && Object.hasOwn(fields, key) ? fields[key] : values
    if (shape === undefined || !covers(shape, object[key])) return false
  }
  return required === undefined || required.every((name) => name in object)
}

function typeOf (value: unknown): JsonType {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value as JsonType
}
