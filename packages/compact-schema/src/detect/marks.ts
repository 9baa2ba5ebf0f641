import { isRecord, toJsonSchema, type SchemaObject } from '@routewright/route-schema'
import { startAt, type Position } from '../position'

// These marks say where an object came from, which is the same in every app. They are weak sets and not properties,
// because the objects are the user's and may be frozen.

/** What went through `schema()`. */
export const declaredShorthand = new WeakSet<object>()
/** The JSON Schema that this package returned, which must not be read as shorthand again. */
const finished = new WeakSet<object>()
/** The subschemas in that output which are copies of the user's own JSON Schema, and so stay as they are. */
export const verbatim = new WeakSet<object>()

/** An own key of every `Deferred`, so that spreading one into a map can be reported. */
export const EXPAND = Symbol('compact-schema.expand')

/**
 * What a helper returns. It is expanded only when the route's aliases are known. It also follows fluent-json-schema's
 * protocol, so Fastify unwraps one that the plugin never saw, rather than reading it as a schema that allows anything.
 */
export class Deferred {
  readonly [EXPAND]: (at: Position) => SchemaObject

  constructor (expand: (at: Position) => SchemaObject) {
    this[EXPAND] = expand
  }

  get isFluentSchema (): true {
    return true
  }

  valueOf (): SchemaObject {
    return finish(this[EXPAND](startAt()))
  }

  toJSON (): SchemaObject {
    return this.valueOf()
  }
}

export function finish<T extends object> (schema: T): T {
  finished.add(schema)
  return schema
}

export function isFinished (value: unknown): boolean {
  return isRecord(value) && finished.has(value)
}

export const TYPEBOX = Symbol.for('TypeBox.Kind')
const TYPEBOX_OPTIONAL = Symbol.for('TypeBox.Optional')

/** Whether this came from TypeBox's `Type.Optional()`, which leaves a mark for the object around it to read. */
export function isTypeBoxOptional (value: unknown): boolean {
  return isRecord(value) && (TYPEBOX_OPTIONAL in value || '~optional' in value)
}

/** Whether this is JSON Schema whatever its keys say: our own output, a `$ref` or `$merge`, TypeBox or a fluent builder. */
export function isKnownJsonSchema (value: unknown): boolean {
  if (!isRecord(value) || value instanceof Deferred) return false
  return finished.has(value) || typeof value.$ref === 'string' || isExtension(value.$merge) || isExtension(value.$patch) ||
    isTypeBox(value) || value.isFluentSchema === true
}

export function isTypeBox (value: unknown): boolean {
  return isRecord(value) && (TYPEBOX in value || '~kind' in value)
}

/** TypeBox 1 converts a request's text only under a schema that has its mark, and a copy loses that hidden property. */
export function withMarkOf (original: unknown, copy: SchemaObject, kind?: string): SchemaObject {
  if (!isRecord(original) || !('~kind' in original) || '~kind' in copy) return copy
  return Object.defineProperty(copy, '~kind', { value: kind ?? original['~kind'], configurable: true, writable: true })
}

/** What ajv-merge-patch reads under `$merge` and `$patch`. */
function isExtension (value: unknown): boolean {
  return isRecord(value) && 'source' in value && 'with' in value
}

/** Whether this is an object literal, whose keys say whether it is shorthand. */
export function isLiteralObject (value: unknown): value is SchemaObject {
  return isRecord(value) && !(value instanceof Deferred) && !isKnownJsonSchema(value) && toJsonSchema(value) === value
}

/** Whether this is a schema for another validator, such as Zod. */
export function isForeign (value: unknown): boolean {
  if (typeof value === 'function') return true
  return isRecord(value) && !(value instanceof Deferred) && !isKnownJsonSchema(value) && !isLiteralObject(value)
}

/** Ends a walk of an object that contains itself, as a schema from a dereferenced OpenAPI document may. */
export function isFirstVisit (node: object, seen: Set<unknown>): boolean {
  if (seen.has(node)) return false
  seen.add(node)
  return true
}
