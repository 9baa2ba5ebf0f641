// The checks of this package without the plugin, for route-coverage. They add no hook and change no reply. This entry is
// not public: any release may change it, which is why route-coverage depends on this package's exact version.

import { isJsonType, readResponses, RouteResponses, type Declared, type JsonSchema } from '@routewright/route-schema'
import {
  keepsBytes, keysOf, libraryJsonSchema, pointerOf, provable, readLibrarySchema, standardSchemaOf, type LibraryIssue, type LibrarySchema, type RouteRecord
} from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { unfoldFieldMap } from './ajv/bundles'
import { cached, once } from './cached'
import { jsonSchemaOf, jsonSchemasOf } from './check/declared-schemas'
import { invalidJson, type Finding } from './check/findings'
import { noteUntyped } from './check/inferred-types'
import type { OpenApiDocument } from './document/document'
import type { Operation } from './document/operation'
import { hasNoBody } from './reply/bodies'
import { replyMediaType, type RouteValidator } from './reply/route-validator'
import { Registration } from './routes/registration'
import { runNow } from './standard-schema/run'

export { OpenApiDocument } from './document/document'

/** One fault of a response, as its validator gave it. The path, the error and the issue may all quote the payload. */
export type Problem = { path: string } & ({ error: ErrorObject } | { issue: LibraryIssue })

/** The checks of one route and method. */
export interface RouteContract {
  /** The status keys that the document has for it. */
  documentedKeys: string[]
  /** The declared key that applies to a status, such as `'200'` or `'4xx'`. Asking this sets up no validator. */
  statusKeyOf: (status: number, request: FastifyRequest) => string | undefined
  /** A route with an optional param can have two operations in the document. */
  forRequest: (request: FastifyRequest) => RouteChecks
}

/** Checks a list that is sent item by item. */
export interface ListChecks {
  item: (item: unknown, index: number) => Problem[]
  end: (count: number) => Problem[]
}

/** As in `schema.parse(data)` or `safeEncode(schema, data)`. */
const CALLS_LIBRARY = /(?<!JSON\.)\b(?:parse|safeParse|safeEncode|assert)\)?\(/

/** What the routes of one app share. It has the plugin's default options. */
export class AppChecks {
  readonly #noted = new Set<object>()
  readonly #registration: () => Registration

  constructor (app: FastifyInstance) {
    this.#registration = once(() => new Registration(app, {}))
  }

  /** Call this for each route before the app is ready, while its schemas are still as the app wrote them. */
  prepare ({ options, scope }: RouteRecord): void {
    for (const schema of jsonSchemasOf(options.schema?.response)) noteUntyped(schema, scope, this.#noted)
  }

  /** Call this once the app is ready. */
  forRoute ({ options, scope }: RouteRecord, method: string, document: OpenApiDocument | undefined): RouteContract {
    const { url } = options
    const response = options.schema?.response
    const operations = document?.match(method, url)
    const own = new RouteResponses(response)
    // Made on first use, since most of an app's routes get no request in one test.
    const checksOf = cached((operation: Operation | undefined) => {
      const registration = this.#registration()
      return new RouteChecks(registration.validatorsFor(response, registration.settingsFor({ method, url }))(operation), scope)
    })
    return {
      documentedKeys: operations?.all.flatMap((operation) => readResponses(operation.response).map(({ statusKey }) => statusKey)) ?? [],
      statusKeyOf: (status, request) => (own.forStatus(status) ?? operations?.forRequest(request)?.forStatus(status))?.statusKey,
      forRequest: (request) => checksOf(operations?.forRequest(request))
    }
  }
}

/** Checks one route's responses. A check throws where the serializer or the schema library does. */
export class RouteChecks {
  readonly #validator: RouteValidator
  readonly #scope: FastifyInstance
  readonly #asJsonSchema = cached((declared: unknown) => {
    const schema = jsonSchemaOf(declared)
    return schema === undefined ? libraryJsonSchema(standardSchemaOf(declared), 'sent') : unfoldFieldMap(schema)
  })

  constructor (validator: RouteValidator, scope: FastifyInstance) {
    this.#validator = validator
    this.#scope = scope
  }

  /** Whether the route has a schema of its own for a status. A document's schema filters nothing. */
  filters (status: number): boolean {
    return this.#validator.responses.forStatus(status) !== undefined
  }

  /** The schema of the reply's data, as JSON Schema. */
  schemaOf (reply: FastifyReply): JsonSchema | undefined {
    return this.#asJsonSchema(this.#entryOf(reply)?.schema)
  }

  /** The data that the client gets for a payload, in whatever format. */
  wireValue (payload: unknown, reply: FastifyReply): unknown {
    return this.#validator.responses.wire(reply, replyMediaType(reply))?.value(payload, reply)
  }

  /** Whether fast-json-stringify writes the reply's data, so that the body may hide what is wrong with it. */
  coerces (reply: FastifyReply): boolean {
    const wire = this.#validator.responses.wire(reply, replyMediaType(reply))
    return wire !== undefined && !keepsBytes(reply) && (provable(wire) ?? wire.declaredShape) !== undefined
  }

  /**
   * A payload that the route's serializer has taken, and `json` if that is what it wrote. This runs none of the app's code
   * again where the body tells as much. `runsCode` says that reading the payload would.
   */
  written (payload: unknown, reply: FastifyReply, json: string | undefined, runsCode: boolean): Problem[] {
    const library = this.#libraryOf(reply)
    if (library === undefined) {
      return json === undefined || this.coerces(reply) ? problemsOf(this.#validator.checkObject(payload, reply)) : this.text(json, reply, false)
    }
    // Some compilers parse a schema that converts values, and others encode with it. So their verdict stands.
    if (hasPart(library, 'conversion')) return []
    const isNoticeable = runsCode || library.parts.some(({ effect }) => effect !== 'none')
    return isNoticeable && this.#serializerValidates(reply) ? [] : runLibrary(library, payload)
  }

  /** A payload that was not written. If a schema library refused it, `error` has the issues already. */
  refused (payload: unknown, reply: FastifyReply, error?: unknown): Problem[] {
    const library = this.#libraryOf(reply)
    if (library === undefined) return problemsOf(this.#validator.checkObject(payload, reply))
    const { cause = error } = Object(error) as { cause?: unknown }
    const { issues } = Object(cause) as { issues?: unknown }
    return Array.isArray(issues) ? issues.map(problemOfIssue) : runLibrary(library, payload)
  }

  /** Gives `undefined` if the reply's schema does not take an async iterable for a list. */
  list (reply: FastifyReply): ListChecks | undefined {
    const validator = this.#validator
    if (validator.listKind(reply) === 'none') return undefined
    const data = validator.dataCheckFor(reply)
    const tally = data && validator.streamedList(data.check).tally(data.writer)
    if (tally !== undefined) return { item: (item, index) => problemsOf(tally.add(item, index)), end: (count) => problemsOf(tally.end(count)) }
    // A library sees a list of one item, so what it says of that list as a whole does not count.
    return { item: (item) => this.refused([item], reply).filter(({ path }) => path !== ''), end: () => [] }
  }

  /** A body that is sent as it is. `isErrorBody` says that an error handler wrote it. */
  text (text: string, reply: FastifyReply, isErrorBody: boolean): Problem[] {
    const library = this.#libraryOf(reply)
    if (library === undefined) return problemsOf(this.#validator.checkString(text, reply, isErrorBody))
    // A library's schema describes a handler's data, so it applies to text only where the two are the same.
    if (isErrorBody || hasPart(library, 'conversion') || library.parts.some(isBeyondJson)) return []
    const mediaType = replyMediaType(reply)
    if (!isJsonType(mediaType)) return mediaType === 'text/plain' ? runLibrary(library, text) : []
    let value: unknown
    try {
      value = JSON.parse(text)
    } catch {
      return problemsOf(invalidJson())
    }
    return runLibrary(library, value)
  }

  /** Why one of the route's schemas cannot be compiled, if that is so. */
  compileError (): string | undefined {
    try {
      this.#validator.precompile(this.#scope)
      return undefined
    } catch (error) {
      return (error as Error).message
    }
  }

  #entryOf (reply: FastifyReply): Declared | undefined {
    return hasNoBody(reply.statusCode) ? undefined : this.#validator.dataEntry(reply)
  }

  /** Calling the serializer to find out would run the app's code. Where its source does not show it, we run the library too. */
  #serializerValidates (reply: FastifyReply): boolean {
    const { statusKey, mediaKey } = this.#entryOf(reply) as Declared
    return CALLS_LIBRARY.test(String(reply.getSerializationFunction(statusKey, mediaKey)))
  }

  /** The plugin checks a library's schema only under its own serializer compiler. Here any compiler will do. */
  #libraryOf (reply: FastifyReply): LibrarySchema | undefined {
    const schema = this.#validator.hasStandardSchema ? standardSchemaOf(this.#entryOf(reply)?.schema) : undefined
    return schema && readLibrarySchema(schema)
  }
}

function problemsOf (finding: Finding | undefined): Problem[] {
  return (finding?.allErrors ?? finding?.errors ?? []).map((error) => ({ path: error.instancePath, error }))
}

function runLibrary ({ outline }: LibrarySchema, value: unknown): Problem[] {
  return Array.from(runNow(outline, value).issues ?? [], problemOfIssue)
}

function problemOfIssue (issue: LibraryIssue): Problem {
  return { path: pointerOf(keysOf(issue)), issue }
}

function hasPart ({ parts }: LibrarySchema, kind: LibrarySchema['outline']['kind']): boolean {
  return parts.some((part) => part.kind === kind)
}

function isBeyondJson (part: LibrarySchema['outline']): boolean {
  return part.kind === 'unknown' || (part.kind === 'scalar' && !['string', 'number', 'boolean'].includes(part.type))
}
