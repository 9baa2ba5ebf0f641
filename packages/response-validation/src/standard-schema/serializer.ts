// Fastify calls a serializer with the payload alone, so it cannot know its reply or that route's settings. The plugin
// does, and so it works out the data itself and hands it over. Whenever nothing is handed over, the serializer enforces.

import { readResponses } from '@routewright/route-schema'
import { definePart, type StandardSchema } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { createFailure } from '../reply/failure'
import { SchemaOutput } from './output'
import { stringifyOutput } from './stringify'

type Serializer = (payload: unknown) => string

/** Gives the data to send for an error body, or throws. */
export type ErrorBodyJudge = (output: RouteOutput, body: unknown) => unknown

const outputs = definePart<object, RouteOutput>('standardSchemaOutput')

/** One response schema of one route, and what the plugin has handed over to its serializer. */
export class RouteOutput extends SchemaOutput {
  readonly #route: string
  #current: { payload: unknown, value: unknown } | undefined
  #currentItems: { items: unknown[], value: unknown } | undefined
  /** By the error that is being answered. */
  #judges: WeakMap<object, ErrorBodyJudge> | undefined

  /** `route` is the method and the URL pattern. */
  constructor (schema: StandardSchema, route: string) {
    super(schema)
    this.#route = route
  }

  /** While `serialize` runs, the serializer writes `value` for this payload, however often it is asked. */
  handOver<Result> (payload: unknown, value: unknown, serialize: () => Result): Result {
    const outer = this.#current
    this.#current = { payload, value }
    try {
      return serialize()
    } finally {
      this.#current = outer
    }
  }

  /** For a streamed list, whose writer makes its own array. Until the next microtask, the serializer writes `value` for any array of these items. */
  handOverItems (items: unknown[], value: unknown): void {
    if (this.#currentItems === undefined) void Promise.resolve().then(() => { this.#currentItems = undefined })
    this.#currentItems = { items, value }
  }

  /** If Fastify's default error handler serializes a body for `error`, `judge` decides what is sent. */
  expectError (error: object, judge: ErrorBodyJudge): void {
    (this.#judges ??= new WeakMap()).set(error, judge)
  }

  dataOf (payload: unknown): unknown {
    if (this.#current !== undefined && Object.is(this.#current.payload, payload)) return this.#current.value
    if (this.#currentItems !== undefined && hasSameItems(payload, this.#currentItems.items)) return this.#currentItems.value

    // The body that Fastify's default error handler writes has the error as its prototype.
    const error = Object.getPrototypeOf(payload ?? {}) as object
    const judge = this.#judges?.get(error)
    if (judge !== undefined) {
      this.#judges?.delete(error)
      return judge(this, payload)
    }
    const verdict = this.checked(payload)
    if (verdict.finding !== undefined) throw createFailure(verdict.finding, false, undefined, this.#route)
    return verdict.value
  }
}

export function createSerializer (schema: StandardSchema, route: string): Serializer {
  const output = new RouteOutput(schema, route)
  const serializeStandardSchema: Serializer = (payload) => stringifyOutput(output.dataOf(payload))
  outputs.set(serializeStandardSchema, output)
  return serializeStandardSchema
}

/** The `RouteOutput` of a route's serializer, if that serializer is one of ours. */
export function outputBehind (serialize: object | undefined): RouteOutput | undefined {
  return serialize === undefined ? undefined : outputs.get(serialize)
}

/** No hook runs before Fastify's default error handler serializes, and its status is not known yet. So each of the route's serializers is told. */
export function judgeErrorBody (reply: FastifyReply, error: unknown, judge: ErrorBodyJudge): void {
  if (typeof error !== 'object' || error === null) return
  for (const { entries } of readResponses(reply.request.routeOptions.schema?.response)) {
    for (const { statusKey, mediaKey } of entries) outputBehind(reply.getSerializationFunction(statusKey, mediaKey))?.expectError(error, judge)
  }
}

function hasSameItems (payload: unknown, items: unknown[]): boolean {
  return Array.isArray(payload) && payload.length === items.length && items.every((item, i) => Object.is(item, payload[i]))
}
