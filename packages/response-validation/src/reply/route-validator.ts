import {
  findEntry, findObjectEntry, isJsonType, mediaTypeOf, RouteResponses, type Declared, type DeclaredResponse, type SchemaScope, type Wire
} from '@routewright/route-schema'
import { errorMarkOf, isWebResponse, keepsBytes, listKindOf, type ListKind } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { isFromDocument } from '../ajv/bundles'
import { cached } from '../cached'
import type { Compiler } from '../check/compiler'
import { declaredSchemasOf, hasStandardSchema, jsonSchemaOf } from '../check/declared-schemas'
import { droppedFields } from '../check/dropped-fields'
import { brokenSchema, emptyBody, undeclaredMediaType, undeclaredStatus, unwrittenList, type Finding } from '../check/findings'
import { allowGraphqlNumbers } from '../check/graphql-result'
import { headerCheck } from '../check/headers'
import { SchemaCheck, type CopyListener, type Writer } from '../check/schema-check'
import { declaresBody, writeOnlyCheck } from '../check/strict'
import { DocumentCheck } from '../document/check'
import type { Operation } from '../document/operation'
import { streamedList } from '../lists/streamed-list'
import type { Settings } from '../settings'
import type { SchemaOutput } from '../standard-schema/output'
import { outputBehind, type RouteOutput } from '../standard-schema/serializer'
import { hasNoBody, isEmpty } from './bodies'
import { ReplyWriter } from './writer'

/** The check for a reply's data, and the serializer that will write that data. */
export interface DataCheck {
  check: SchemaCheck
  writer: Writer
}

/**
 * Finds what is wrong with one route's responses: it picks the schema for a reply, and runs that schema's check. It
 * changes nothing and tells no one, so it also serves a tool that only observes.
 */
export class RouteValidator {
  readonly hasStandardSchema: boolean
  /** The route's own responses. */
  readonly responses: RouteResponses
  readonly operation: Operation | undefined
  readonly settings: Settings
  /** The same schema as a check has, for a list that comes item by item. */
  readonly streamedList = cached(streamedList)
  readonly #response: unknown
  readonly #compiler: Compiler
  readonly #listKindOf = cached(listKindOf)
  readonly #writeOnlyCheck = cached(writeOnlyCheck)
  /** Hot path: most routes answer with the same status again and again, so the last lookup is cached. */
  #last: { statusCode: number, mediaType: string | undefined, check: SchemaCheck, wire: Wire } | undefined

  /** `response` is the route's `schema.response`. `operation` serves the statuses that it does not cover. */
  constructor (response: unknown, settings: Settings, compiler: Compiler, operation: Operation | undefined) {
    this.hasStandardSchema = hasStandardSchema(response)
    this.responses = new RouteResponses(response)
    this.operation = operation
    this.settings = settings
    this.#response = response
    this.#compiler = compiler
  }

  /** Compiles now what the first responses would, and throws if that fails. */
  precompile (scope: SchemaScope): void {
    for (const declared of declaredSchemasOf(this.#allResponses())) this.#checkFor(declared, scope)?.precompile()
  }

  /** A document describes what is written. If the app has given the reply a serializer of its own, only the text shows that. */
  waitsForText (reply: FastifyReply): boolean {
    return this.operation !== undefined && keepsBytes(reply) && isJsonType(replyMediaType(reply)) && this.responses.forStatus(reply.statusCode) === undefined
  }

  /** A payload that Fastify is about to serialize. Under a Standard Schema, its `SchemaOutput` checks the data. */
  checkObject (payload: unknown, reply: FastifyReply, onCopy?: CopyListener): Finding | undefined {
    const last = this.#last
    const isSame = last?.statusCode === reply.statusCode && (last.mediaType === undefined || last.mediaType === replyMediaType(reply))
    if (isSame) return last.check.object(payload, new ReplyWriter(last.wire, reply), onCopy)
    const finding = this.#checkDeclared(reply)
    const data = finding === undefined ? this.dataCheckFor(reply) : undefined
    return data === undefined ? finding : data.check.object(payload, data.writer, onCopy)
  }

  /** The declared schema for this reply's data. */
  dataEntry (reply: FastifyReply): Declared | undefined {
    const response = this.#responseFor(reply)
    if (response === undefined) return undefined
    return hasContentMap(response) ? findObjectEntry(response, replyMediaType(reply)) : response.entries[0]
  }

  /** What checks this reply's data, if its schema is JSON Schema. */
  dataCheckFor (reply: FastifyReply): DataCheck | undefined {
    const { statusCode } = reply
    const entry = hasNoBody(statusCode) ? undefined : this.dataEntry(reply)
    const check = entry && this.#checkFor(entry.schema, reply.server)
    if (check === undefined) return undefined

    const mediaType = replyMediaType(reply)
    const wire = this.responses.wire(reply, mediaType) as Wire
    if (entry?.mediaKey === undefined) this.#last = { statusCode, mediaType: undefined, check, wire }
    else if (check instanceof DocumentCheck) this.#last = { statusCode, mediaType, check, wire }
    return { check, writer: new ReplyWriter(wire, reply) }
  }

  /** What writes this reply's data, if its schema is a Standard Schema and the compiler is ours. */
  outputFor (reply: FastifyReply): RouteOutput | undefined {
    const entry = this.hasStandardSchema ? this.dataEntry(reply) : undefined
    return entry === undefined ? undefined : outputOf(entry, reply)
  }

  /** How this reply's schema takes an async iterable. */
  listKind (reply: FastifyReply): ListKind {
    return this.#listKindOf(this.dataEntry(reply)?.schema, reply.server)
  }

  /** What can be said of an async iterable before its first item. `isWritten` says that a plugin will write it. */
  checkListStart (reply: FastifyReply, isWritten: boolean): Finding | undefined {
    const isLost = !isWritten && !hasNoBody(reply.statusCode) && this.dataEntry(reply) !== undefined
    return this.#checkDeclared(reply) ?? (isLost ? unwrittenList() : undefined)
  }

  /** Applies `extraProperties` and `strict` to data that its Standard Schema has accepted. */
  checkOutput (output: SchemaOutput, payload: unknown, value: unknown, reply: FastifyReply): Finding | undefined {
    const extras = this.settings.extraProperties === 'violation' && !output.transforms ? droppedFields(payload, value) : []
    if (extras.length > 0) return brokenSchema(extras)
    return this.settings.strict ? this.#writeOnlyCheck(output.schema, reply.server, this.#compiler)(value) : undefined
  }

  /** A string that is sent as it is. Fastify's own error bodies are such strings, and need no declaration. */
  checkString (text: string, reply: FastifyReply, isErrorBody: boolean): Finding | undefined {
    const { statusCode } = reply
    const mediaType = replyMediaType(reply)
    const isJson = isJsonType(mediaType)
    if ((!isJson && mediaType !== 'text/plain') || hasNoBody(statusCode)) return undefined
    if (errorMarkOf(reply)?.hasOwnSchema === true && !this.#isInDocument(statusCode, mediaType)) return undefined

    const response = this.#responseFor(reply)
    if (response === undefined) return isErrorBody ? undefined : this.#checkUndeclaredStatus(reply, statusCode, mediaType)
    if (!this.#canCheck(response, reply)) return undefined
    const entry = isErrorBody ? findEntry(response, mediaType) : findTextEntry(response, mediaType)
    if (entry === undefined) return isErrorBody ? undefined : undeclaredMediaType(statusCode, mediaType)

    const check = this.#checkFor(entry.schema, reply.server)
    if (!isJson) return check === undefined ? outputOf(entry, reply)?.checkText(text) : check.text(text)
    // The default error handler's body has been through a Standard Schema already.
    if (check === undefined) return isErrorBody ? undefined : outputOf(entry, reply)?.checkJson(text)
    return check.json(text, (value) => droppedFields(value, (this.responses.wire(reply, mediaType) as Wire).uncoerced(value, reply)))
  }

  /** Under `strict`, the status, the headers and the presence of a body, for a finished reply of any kind. */
  checkEnvelope (body: unknown, reply: FastifyReply, wasData: boolean): Finding | undefined {
    if (!this.settings.strict) return undefined
    // Fastify copies the status and headers of a `Response` only after the hooks.
    const web = isWebResponse(body) ? body : undefined
    const headerOf = (name: string): unknown => web?.headers.get(name) ?? reply.getHeader(name)
    const statusCode = web?.status ?? reply.statusCode
    const mark = errorMarkOf(reply)
    const own = this.responses.forStatus(statusCode)
    // The route's schema for a status does not declare a problem that the route fails to list.
    const isUnlisted = own !== undefined && mark?.hasOwnSchema === true && !mark.isDeclared
    const response = isUnlisted ? undefined : own ?? this.operation?.forStatus(statusCode)
    if (response === undefined) return this.#checkUndeclaredStatus(reply, statusCode, mediaTypeOf(headerOf('content-type')))

    // An empty list is no text at all in CSV or NDJSON.
    const mayBeEmpty = wasData || hasNoBody(statusCode) || statusCode === 205 || reply.request.method === 'HEAD' ||
      // The empty text is a body like any other, and has been checked against its schema.
      (body === '' && replyMediaType(reply) === 'text/plain')
    if (!mayBeEmpty && isEmpty(body) && declaresBody(response)) return emptyBody()
    return this.#headerCheck(response, reply.server)(headerOf)
  }

  /** The function that Fastify's default error handler writes this reply's body with, if the route declares one. */
  errorSerializer (reply: FastifyReply): ((payload: Record<string, unknown>) => string) | undefined {
    const response = this.responses.forStatus(reply.statusCode)
    const entry = response === undefined ? undefined : findEntry(response, 'application/json')
    return entry === undefined ? undefined : reply.getSerializationFunction(entry.statusKey, entry.mediaKey)
  }

  /** Whether the route declares data of this reply's status and media type. */
  #checkDeclared (reply: FastifyReply): Finding | undefined {
    const { statusCode } = reply
    const response = this.#responseFor(reply)
    if (response === undefined) return this.#checkUndeclaredStatus(reply, statusCode, replyMediaType(reply))
    if (hasNoBody(statusCode) || !hasContentMap(response) || !this.#canCheck(response, reply)) return undefined

    const mediaType = replyMediaType(reply)
    // Fastify would send JSON unfiltered without its exact entry. A format may also be declared only as text.
    const entry = isJsonType(mediaType) ? findEntry(response, mediaType) : findObjectEntry(response, mediaType) ?? findTextEntry(response, mediaType)
    return entry === undefined ? undeclaredMediaType(statusCode, mediaType) : undefined
  }

  #checkUndeclaredStatus (reply: FastifyReply, statusCode: number, mediaType: string | undefined): Finding | undefined {
    const { checkStatus, strict } = this.settings
    return (checkStatus || strict) && errorMarkOf(reply)?.isDeclared !== true ? undeclaredStatus(statusCode, mediaType) : undefined
  }

  /** Whether the document lists this very media type, for a status that the route leaves to it. */
  #isInDocument (statusCode: number, mediaType: string): boolean {
    return this.responses.forStatus(statusCode) === undefined &&
      this.operation?.forStatus(statusCode)?.entries.some(({ mediaKey }) => mediaKey === mediaType) === true
  }

  /** Reading an operation's responses may throw, so it is left to the checks, whose errors are caught. */
  #allResponses (): Record<string, unknown> {
    return { ...this.operation?.response, ...this.#response as object }
  }

  #responseFor (reply: FastifyReply): DeclaredResponse | undefined {
    return this.responses.forStatus(reply.statusCode) ?? this.operation?.forStatus(reply.statusCode, replyMediaType(reply))
  }

  /** `undefined` for a declared schema that is not JSON Schema. */
  readonly #checkFor = cached((declared: unknown, scope: SchemaScope): SchemaCheck | undefined => {
    const schema = jsonSchemaOf(declared)
    const Check = isFromDocument(schema) ? DocumentCheck : SchemaCheck
    return schema === undefined ? undefined : new Check(allowGraphqlNumbers(schema), scope, this.#compiler, this.settings)
  })

  readonly #headerCheck = cached(({ statusKey }: DeclaredResponse, scope: SchemaScope) => {
    const declared = Object.entries(this.#allResponses()).findLast(([key]) => key.toLowerCase() === statusKey)?.[1]
    return headerCheck(declared, scope, this.#compiler)
  })

  /** Where another compiler serializes a Standard Schema, the body is left to that compiler. */
  #canCheck ({ entries }: DeclaredResponse, reply: FastifyReply): boolean {
    return entries.some((entry) => this.#checkFor(entry.schema, reply.server) !== undefined || outputOf(entry, reply) !== undefined)
  }
}

export function replyMediaType (reply: FastifyReply): string {
  return mediaTypeOf(reply.getHeader('content-type')) ?? 'application/json'
}

function hasContentMap ({ entries }: DeclaredResponse): boolean {
  return entries.length !== 1 || entries[0]?.mediaKey !== undefined
}

function outputOf ({ statusKey, mediaKey }: Declared, reply: FastifyReply): RouteOutput | undefined {
  return outputBehind(reply.getSerializationFunction(statusKey, mediaKey))
}

/** Fastify never matches a key with parameters or capitals, which does no harm to text that it does not filter. */
function findTextEntry (response: DeclaredResponse, mediaType: string): Declared | undefined {
  return findEntry(response, mediaType) ?? response.entries.find(({ mediaKey }) => mediaTypeOf(mediaKey) === mediaType)
}
