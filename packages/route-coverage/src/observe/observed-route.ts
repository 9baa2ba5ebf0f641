import type { RouteContract } from '@routewright/response-validation/internal'
import { isJsonType, mediaTypeOf } from '@routewright/route-schema'
import { errorMarkOf, hasListWriter, isAsyncList, ownSerializerOf, setListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { markConverted } from '../payload/converted'
import { Recording, runsCode } from '../payload/recording'
import type { SeenValues } from '../payload/seen-values'
import { covers, NOTHING, widen, type Shape } from '../payload/shape'
import { statusKeyOf, type Fact, type RouteId, type StatusKey } from '../records/facts'
import type { RecordWriter } from '../records/writer'
import { CheckedResponse, parseJson, type Data } from './checked-response'

/** The error that a reply answers. */
export interface Failure {
  /** The status that the error asks for. */
  status: number
  /** The error is about the route's own data, and is recorded as a violation already. */
  isRefusal: boolean
  /** Fastify raised it, and not the app. */
  isFastifys: boolean
}

interface RouteSetup {
  id: RouteId
  /** The statuses that count towards the coverage. */
  declared: StatusKey[]
  wantsDraft: boolean
  contract: RouteContract
  seen: SeenValues
  writer: RecordWriter
}

/** In the body that Fastify sends when a response schema refuses an error's body. */
const FAILED_ERROR_BODY = '"code":"FST_ERR_FAILED_ERROR_SERIALIZATION"'

/** Turns the responses of one route and method into facts. None of its methods throws. */
export class ObservedRoute {
  readonly id: RouteId
  readonly declared: StatusKey[]
  readonly #setup: RouteSetup
  /** By status, which is negative for the bodies of Fastify's default error handler. */
  readonly #shapes = new Map<number, Shape>()
  readonly #sent = new Set<StatusKey>()

  constructor (setup: RouteSetup) {
    this.id = setup.id
    this.declared = setup.declared
    this.#setup = setup
  }

  /** If accepts-serializer is about to write the payload as a list, has each item checked and returns true. */
  followList (payload: unknown, reply: FastifyReply): boolean {
    if (!isAsyncList(payload) || !hasListWriter(reply)) return false
    if (this.#keyOf(reply.statusCode, reply) === undefined) return true
    const check = this.#check(reply.statusCode, reply).list()
    if (check !== undefined) setListCheck(reply, check)
    return check !== undefined
  }

  /** What the serializer is to read: the payload, or a view that records what the app's code gives. */
  forSerializer (data: Data, reply: FastifyReply): unknown {
    try {
      if (data.isStreamed || !runsCode(data.payload)) return data.payload
      data.recording = new Recording(data.payload)
      // Only fast-json-stringify gets the view. Another serializer may hand it to the app's functions, which could tell.
      data.isRecorded = ownSerializerOf(reply) === undefined && this.#setup.contract.forRequest(reply.request).coerces(reply)
      return data.isRecorded ? data.recording.view('record') : data.payload
    } catch {
      // A payload that cannot be searched, such as one with a revoked proxy in a dropped field, must still be sent.
      return data.payload
    }
  }

  /** `body` is what Fastify made of `data`, or what the app sent in place of data. */
  body (body: unknown, data: Data | undefined, failure: Failure | undefined, reply: FastifyReply): void {
    const { params, query, body: requestBody } = reply.request
    this.#setup.seen.add(params, query, requestBody)
    if (data?.isStreamed === true) return
    const status = reply.statusCode
    const isErrorBody = failure !== undefined && data === undefined
    const isJson = isJsonType(mediaTypeOf(reply.getHeader('content-type')) ?? '')
    const isText = typeof body === 'string' || (isJson && Buffer.isBuffer(body))
    const text = isText && !reply.hasHeader('content-encoding') ? body.toString() : undefined
    const json = isJson ? text : undefined

    if (isErrorBody && text?.includes(FAILED_ERROR_BODY) === true) {
      if (!failure.isRefusal) this.#check(failure.status, reply).violation('', 'cannot be written from the error that it answers, so the client gets a 500')
    } else if (this.#keyOf(status, reply) === undefined) {
      if (this.#setup.wantsDraft && status !== 204 && status !== 304) this.#addToDraft(json, data, status, isErrorBody)
    } else if (data !== undefined && (json === undefined || this.#setup.contract.forRequest(reply.request).filters(status))) {
      this.#check(status, reply).data(data, json)
    } else if (text !== undefined && errorMarkOf(reply)?.hasOwnSchema !== true) {
      this.#check(status, reply).text(text, isErrorBody)
    }
  }

  /** An error came up before `data` had become a body. Returns whether the data was at fault. */
  refused ({ payload, status, isStreamed, recording, isRecorded }: Data, error: unknown, reply: FastifyReply): boolean {
    if (isStreamed || this.#keyOf(status, reply) === undefined) return false
    return this.#check(status, reply).refusedData(isRecorded === true ? recording?.view('replay') : payload, error)
  }

  /** The response's head is being written with this status. */
  sent (status: number, fastifyError: boolean, reply: FastifyReply): void {
    const isUndeclared = this.declared.length > 0 && this.#keyOf(status, reply) === undefined && errorMarkOf(reply)?.isDeclared !== true
    if (isUndeclared) this.#record({ kind: 'undeclared', status, fastifyError })
    else this.#markSent(status, reply)
  }

  #addToDraft (json: string | undefined, data: Data | undefined, status: number, isError: boolean): void {
    const key = isError ? -status : status
    const known = this.#shapes.get(key) ?? NOTHING
    if (data?.recording === undefined && covers(known, data?.payload)) return
    const value = json === undefined ? copyOf(data?.payload) : parseJson(json)
    this.#setup.seen.add(value)
    const shape = value === undefined ? known : widen(known, data === undefined ? value : markConverted(value, data.payload), this.#setup.seen)
    if (shape === known) return
    this.#shapes.set(key, shape)
    this.#record({ kind: 'body', status, isError, shape })
  }

  #markSent (status: number, reply: FastifyReply): void {
    const key = this.#keyOf(status, reply) ?? status
    if (!this.#sent.has(key)) this.#record({ kind: 'sent', status: statusKeyOf(String(key)) })
    this.#sent.add(key)
  }

  /** The declared status that applies to this one. */
  #keyOf (status: number, { request }: FastifyReply): string | undefined {
    return this.#setup.contract.statusKeyOf(status, request)
  }

  #check (status: number, reply: FastifyReply): CheckedResponse {
    return new CheckedResponse(this.#setup.contract.forRequest(reply.request), reply, status, this.#setup.seen, (fact) => {
      this.#record(fact)
      // A 500 may take this response's place. Its status still counts as exercised, since a test got that far.
      if (fact.kind === 'violation') this.#markSent(status, reply)
    })
  }

  #record (fact: Fact): void {
    this.#setup.writer.fact(this.id, fact)
  }
}

/** The JSON data of a payload that was sent in another format. */
function copyOf (payload: unknown): unknown {
  try {
    return parseJson(JSON.stringify(payload))
  } catch {
    return undefined
  }
}
