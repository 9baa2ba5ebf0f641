import { findEntry, findObjectEntry, isJsonType, mediaTypeOf, RouteResponses, type Declared, type DeclaredResponse, type JsonSchema, type Wire } from '@routewright/route-schema'
import { listKindOf, type ListKind } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { hasNoBody, isEmpty, isWebResponse } from './bodies'
import type { Compiler } from '../check/compiler'
import { droppedFields } from '../check/dropped-fields'
import { brokenSchema, emptyBody, undeclaredMediaType, undeclaredStatus, unwrittenList, type Finding } from '../check/findings'
import { allowGraphqlNumbers } from '../routes/graphql-result'
import { hasStandardSchema, jsonSchemasOf } from '../routes/json-schemas'
import { ResponseCheck } from '../check/response-check'
import type { Settings } from '../settings'
import type { SchemaOutput } from '../standard-schema/output'
import { outputBehind } from '../standard-schema/serializer'
import { findingOf, validateNow } from '../standard-schema/standard'
import { StreamedList } from '../lists/streamed-list'
import { declaresBody, StrictChecks } from './strict'

interface JsonCheck {
  schema: JsonSchema
  check: ResponseCheck
  streamed?: StreamedList
}

/** A JSON Schema's check, and the serializer that writes the data. */
export interface DataCheck {
  json: JsonCheck
  wire: Wire
}

/** Finds what is wrong with one route's responses. Knows nothing of what is then done about it. */
export class RouteValidator {
  readonly hasStandardSchema: boolean
  readonly #responses: RouteResponses
  readonly #settings: Settings
  readonly #compiler: Compiler
  readonly #checkStatus: boolean
  readonly #strict: StrictChecks | undefined
  /** By declared schema. Those that are not JSON Schema have no entry. */
  readonly #checks = new Map<unknown, JsonCheck>()
  #listKinds: Map<unknown, ListKind> | undefined

  // Hot path: most routes answer with the same status again and again.
  #lastStatus = 0
  #last: DataCheck | undefined

  /** `response` is the route's `schema.response`. */
  constructor (response: unknown, settings: Settings, compiler: Compiler) {
    this.#responses = new RouteResponses(response)
    this.hasStandardSchema = hasStandardSchema(response)
    this.#settings = settings
    this.#compiler = compiler
    this.#checkStatus = settings.checkStatus || settings.strict
    this.#strict = settings.strict ? new StrictChecks(response as Record<string, unknown>, compiler) : undefined
    for (const { declared, schema: written } of jsonSchemasOf(response)) {
      const schema = allowGraphqlNumbers(written)
      this.#checks.set(declared, { schema, check: new ResponseCheck(schema, compiler, settings) })
    }
  }

  /** Compiles now what the first responses would, and throws if that fails. */
  precompile (scope: FastifyInstance): void {
    for (const { check } of this.#checks.values()) check.precompile(scope)
  }

  /** A payload that Fastify is about to serialize. Under a Standard Schema, its `SchemaOutput` judges the data. */
  checkObject (payload: unknown, reply: FastifyReply): Finding | undefined {
    if (reply.statusCode === this.#lastStatus && this.#last !== undefined) return this.#last.json.check.object(payload, this.#last.wire, reply)
    const finding = this.#checkDeclared(reply)
    const data = finding === undefined ? this.dataCheckFor(reply) : undefined
    return data === undefined ? finding : data.json.check.object(payload, data.wire, reply)
  }

  /** What checks this reply's data, if its schema is JSON Schema. */
  dataCheckFor (reply: FastifyReply): DataCheck | undefined {
    const entry = hasNoBody(reply.statusCode) ? undefined : this.#dataEntry(reply)
    const json = this.#checks.get(entry?.schema)
    if (entry === undefined || json === undefined) return undefined

    const data = { json, wire: this.#responses.wire(reply, replyMediaType(reply)) as Wire }
    if (entry.mediaKey === undefined) {
      this.#lastStatus = reply.statusCode
      this.#last = data
    }
    return data
  }

  /** What writes this reply's data, if its schema is a Standard Schema and the compiler is ours. */
  outputFor (reply: FastifyReply): SchemaOutput | undefined {
    const entry = this.hasStandardSchema ? this.#dataEntry(reply) : undefined
    return entry === undefined ? undefined : outputOf(entry, reply)
  }

  /** How this reply's schema takes an async iterable. */
  listKind (reply: FastifyReply): ListKind {
    const schema = this.#dataEntry(reply)?.schema
    const kinds = this.#listKinds ??= new Map<unknown, ListKind>()
    if (!kinds.has(schema)) kinds.set(schema, listKindOf(schema, reply.server))
    return kinds.get(schema) as ListKind
  }

  /** What can be said of an async iterable before its first item. `isWritten` says that a plugin takes it from here. */
  checkListStart (reply: FastifyReply, isWritten: boolean): Finding | undefined {
    const isLost = !isWritten && !hasNoBody(reply.statusCode) && this.#dataEntry(reply) !== undefined
    return this.#checkDeclared(reply) ?? (isLost ? unwrittenList() : undefined)
  }

  streamedList ({ json }: DataCheck, reply: FastifyReply): StreamedList {
    return (json.streamed ??= new StreamedList(json.schema, reply.server, this.#compiler, this.#settings))
  }

  /** What our settings hold against data that its Standard Schema accepts. */
  checkOutput (output: SchemaOutput, payload: unknown, value: unknown, reply: FastifyReply): Finding | undefined {
    const extras = this.#settings.extraProperties === 'violation' && !output.transforms ? droppedFields(payload, value) : []
    return extras.length > 0 ? brokenSchema(extras) : this.#strict?.writeOnly(output.schema, value, reply)
  }

  /** A string that is sent as it is. Fastify's own error bodies are such strings, and need no declaration. */
  checkString (text: string, reply: FastifyReply, isErrorBody: boolean): Finding | undefined {
    const { statusCode } = reply
    const mediaType = replyMediaType(reply)
    const isJson = isJsonType(mediaType)
    if ((!isJson && mediaType !== 'text/plain') || hasNoBody(statusCode)) return undefined

    const response = this.#responses.forStatus(statusCode)
    if (response === undefined) return this.#checkStatus && !isErrorBody ? undeclaredStatus(statusCode) : undefined
    if (!this.#reads(response, reply)) return undefined
    const entry = isErrorBody ? findEntry(response, mediaType) : findTextEntry(response, mediaType)
    if (entry === undefined) return isErrorBody ? undefined : undeclaredMediaType(mediaType)

    const check = this.#checks.get(entry.schema)?.check
    if (check !== undefined) return isJson ? check.json(text, this.#responses.wire(reply, mediaType) as Wire, reply) : check.text(text, reply)
    const output = outputOf(entry, reply)
    if (output === undefined) return undefined
    // The default error handler's body has been through the schema already.
    if (isJson) return isErrorBody ? undefined : output.checkJson(text)
    const { issues } = validateNow(output.schema, text)
    return issues === undefined ? undefined : findingOf(issues)
  }

  /** Under `strict`, the status, the headers and the presence of a body, for a finished reply of any kind. */
  checkEnvelope (body: unknown, reply: FastifyReply, wasData: boolean): Finding | undefined {
    if (this.#strict === undefined) return undefined
    // Fastify copies the status and headers of a `Response` only after the hooks.
    const web = isWebResponse(body) ? body : undefined
    const statusCode = web?.status ?? reply.statusCode
    const response = this.#responses.forStatus(statusCode)
    if (response === undefined) return undeclaredStatus(statusCode)

    // An empty list is no text at all in CSV or NDJSON.
    const mayBeEmpty = wasData || hasNoBody(statusCode) || statusCode === 205 || reply.request.method === 'HEAD' ||
      // The empty text is a body like any other, and its schema has judged it.
      (body === '' && replyMediaType(reply) === 'text/plain')
    if (!mayBeEmpty && isEmpty(body) && declaresBody(response)) return emptyBody()
    return this.#strict.headers(response, (name) => web?.headers.get(name) ?? reply.getHeader(name), reply)
  }

  /** The function that Fastify's default error handler writes this reply's body with, if the route declares one. */
  errorSerializer (reply: FastifyReply): ((payload: Record<string, unknown>) => string) | undefined {
    const response = this.#responses.forStatus(reply.statusCode)
    const entry = response === undefined ? undefined : findEntry(response, 'application/json')
    return entry === undefined ? undefined : reply.getSerializationFunction(entry.statusKey, entry.mediaKey)
  }

  /** Whether the route declares data of this reply's status and media type. */
  #checkDeclared (reply: FastifyReply): Finding | undefined {
    const { statusCode } = reply
    const response = this.#responses.forStatus(statusCode)
    if (response === undefined) return this.#checkStatus ? undeclaredStatus(statusCode) : undefined
    if (hasNoBody(statusCode) || !hasContentMap(response) || !this.#reads(response, reply)) return undefined

    const mediaType = replyMediaType(reply)
    // Fastify would send JSON unfiltered without its exact entry. A format may also be declared only as text.
    const entry = isJsonType(mediaType) ? findEntry(response, mediaType) : findObjectEntry(response, mediaType) ?? findTextEntry(response, mediaType)
    return entry === undefined ? undeclaredMediaType(mediaType) : undefined
  }

  #dataEntry (reply: FastifyReply): Declared | undefined {
    const response = this.#responses.forStatus(reply.statusCode)
    if (response === undefined) return undefined
    return hasContentMap(response) ? findObjectEntry(response, replyMediaType(reply)) : response.entries[0]
  }

  /** Where another compiler serializes a Standard Schema, the body is left to it. */
  #reads ({ entries }: DeclaredResponse, reply: FastifyReply): boolean {
    return entries.some((entry) => this.#checks.has(entry.schema) || outputOf(entry, reply) !== undefined)
  }
}

export function replyMediaType (reply: FastifyReply): string {
  return mediaTypeOf(reply.getHeader('content-type')) ?? 'application/json'
}

function hasContentMap ({ entries }: DeclaredResponse): boolean {
  return entries.length !== 1 || entries[0]?.mediaKey !== undefined
}

function outputOf ({ statusKey, mediaKey }: Declared, reply: FastifyReply): SchemaOutput | undefined {
  return outputBehind(reply.getSerializationFunction(statusKey, mediaKey))
}

/** Fastify never matches a key with parameters or capitals, which does no harm to text that it does not filter. */
function findTextEntry (response: DeclaredResponse, mediaType: string): Declared | undefined {
  return findEntry(response, mediaType) ?? response.entries.find(({ mediaKey }) => mediaTypeOf(mediaKey) === mediaType)
}
