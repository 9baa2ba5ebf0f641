import { isRecord } from '@routewright/route-schema'
import { invalidOption } from '../errors'
import { FieldSchema } from './field-schema'

/** In the global registry, so that a problem from another copy of this package is recognised. */
export const kKind = Symbol.for('routewright.problemKind')

export interface ProblemDefinition<Schema = unknown> {
  /** A URI that identifies this kind of problem. */
  type: string
  /** A short summary, the same for every occurrence. */
  title: string
  /** From 400 to 599. */
  status: number
  /** The schema of an object with the problem's extra fields. Default: none, and no extra field is sent. */
  schema?: Schema
}

/** A checked definition. The class that `defineProblem()` returns has it under `kKind`, and so have its errors. */
export interface Kind {
  type: string
  title: string
  status: number
  fields: FieldSchema | undefined
}

const KEYS = ['type', 'title', 'status', 'schema']

export function readDefinition (definition: unknown): Kind {
  if (!isRecord(definition)) throw invalidOption('the argument of defineProblem()', 'an object such as { type, title, status }', definition)
  const { type, title, status, schema } = definition
  const unknownKey = Object.keys(definition).find((key) => !KEYS.includes(key))
  if (unknownKey !== undefined) throw invalidOption("each key of a problem's definition", `one of ${KEYS.join(', ')}`, unknownKey)
  if (typeof type !== 'string' || !/^\S+$/.test(type)) throw invalidOption("a problem's type", "a URI, such as 'https://example.com/out-of-stock'", type)
  if (typeof title !== 'string' || title === '') throw invalidOption(`the title of ${type}`, 'a string that is not empty', title)
  if (!isErrorStatus(status)) throw invalidOption(`the status of ${type}`, 'an integer from 400 to 599', status)
  return { type, title, status, fields: schema === undefined ? undefined : new FieldSchema(schema, type) }
}

export function isErrorStatus (status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 400 && status <= 599
}

/** The kind of a class from `defineProblem()`. */
export function kindOfClass (value: unknown): Kind | undefined {
  return typeof value === 'function' ? Reflect.get(value, kKind) as Kind | undefined : undefined
}

/** The kind of a declared problem that was thrown. */
export function kindOfError (error: unknown): Kind | undefined {
  return isRecord(error) ? kindOfClass(error.constructor) : undefined
}
