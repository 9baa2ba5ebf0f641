// Fastify calls a serializer with the payload alone, so it cannot know its reply or that route's settings. The plugin
// does, and so it works out the data itself and hands it over. Whenever nothing is handed over, the serializer enforces.

import { createFailure } from '../reply/failure'
import type { SchemaOutput } from './output'
import type { StandardSchema } from './standard'

type Serializer = (payload: unknown) => string

/** Gives the data to send for an error body, or throws. */
export type ErrorBodyJudge = (output: SchemaOutput, body: unknown) => unknown

export interface Handover {
  output: SchemaOutput
  payload: unknown
  value: unknown
}

const serializers = new WeakMap<StandardSchema, Serializer>()
const outputs = new WeakMap<object, SchemaOutput>()
const errorBodyJudges = new WeakMap<object, ErrorBodyJudge>()
let handedOver: Handover | undefined
let handedOverBriefly: Handover & { payload: unknown[] } | undefined

/** One function serves all the routes that have this schema. */
export function serializerFor (schema: StandardSchema): Serializer {
  let serialize = serializers.get(schema)
  if (serialize === undefined) {
    // The readers of the schema libraries are loaded only in an app that has such a schema.
    const { SchemaOutput } = require('./output') as typeof import('./output')
    const output = new SchemaOutput(schema)
    serialize = function serializeStandardSchema (payload) { return JSON.stringify(dataOf(output, payload)) }
    serializers.set(schema, serialize)
    outputs.set(serialize, output)
  }
  return serialize
}

/** What stands behind a route's serializer, if that is one of ours. */
export function outputBehind (serialize: object | undefined): SchemaOutput | undefined {
  return serialize === undefined ? undefined : outputs.get(serialize)
}

/** While `serialize` runs, this schema's serializer writes `value` for this payload, however often it is asked. */
export function handOver<Result> (handover: Handover, serialize: () => Result): Result {
  const outer = handedOver
  handedOver = handover
  try {
    return serialize()
  } finally {
    handedOver = outer
  }
}

/** Until the running code next waits, this schema's serializer writes `value` for any array of this payload's items. */
export function handOverBriefly (handover: Handover & { payload: unknown[] }): void {
  if (handedOverBriefly === undefined) void Promise.resolve().then(() => { handedOverBriefly = undefined })
  handedOverBriefly = handover
}

/** No hook runs before Fastify's default error handler serializes. Its body is known by having the error as prototype. */
export function judgeErrorBody (error: unknown, judge: ErrorBodyJudge): void {
  if (typeof error === 'object' && error !== null) errorBodyJudges.set(error, judge)
}

function dataOf (output: SchemaOutput, payload: unknown): unknown {
  if (handedOver?.output === output && Object.is(handedOver.payload, payload)) return handedOver.value
  if (handedOverBriefly?.output === output && hasSameItems(payload, handedOverBriefly.payload)) return handedOverBriefly.value

  const error = Object.getPrototypeOf(payload ?? {}) as object
  const judge = errorBodyJudges.get(error)
  if (judge !== undefined) {
    errorBodyJudges.delete(error)
    return judge(output, payload)
  }
  const verdict = output.checked(payload)
  if (verdict.finding !== undefined) throw createFailure(verdict.finding, false, undefined)
  return verdict.value
}

function hasSameItems (payload: unknown, items: unknown[]): boolean {
  return Array.isArray(payload) && payload.length === items.length && items.every((item, i) => Object.is(item, payload[i]))
}
