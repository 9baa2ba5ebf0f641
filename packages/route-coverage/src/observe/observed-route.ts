import type { RouteContract } from '@routewright/response-validation/internal'
import { isJsonType, mediaTypeOf } from '@routewright/route-schema'
import { errorMarkOf, hasListWriter, isAsyncList, setListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { covers, NOTHING, widen, type Shape } from '../payload/shape'
import { statusKeyOf, type Fact, type RouteId, type StatusKey } from '../records/facts'
import type { RecordWriter } from '../records/writer'
import { CheckedResponse } from './checked-response'

/** A payload that Fastify is about to serialize, with the status that the reply had then. */
export interface Data {
  payload: unknown
  status: number
  /** It is a list whose items are checked as they are written. */
  isStreamed: boolean
}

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

  /** `body` is what Fastify made of `data`, or what the app sent in place of data. */
  body (body: unknown, data: Data | undefined, failure: Failure | undefined, reply: FastifyReply): void {
    if (data?.isStreamed === true) return
    const status = reply.statusCode
    const isErrorBody = failure !== undefined && data === undefined
    const text = textOf(body, reply)
    const json = isJson(reply) ? text : undefined

    if (isErrorBody && text?.includes(FAILED_ERROR_BODY) === true) {
      if (!failure.isRefusal) this.#check(failure.status, reply).violation('', 'cannot be written from the error that it answers, so the client gets a 500')
    } else if (this.#keyOf(status, reply) === undefined) {
      if (this.#setup.wantsDraft && status !== 204 && status !== 304) this.#addToDraft(json, data?.payload, status, isErrorBody)
    } else if (data !== undefined && (json === undefined || this.#setup.contract.forRequest(reply.request).filters(status))) {
      this.#check(status, reply).data(data.payload, () => parseJson(json))
    } else if (text !== undefined && errorMarkOf(reply)?.hasOwnSchema !== true) {
      this.#check(status, reply).text(text, isErrorBody)
    }
  }

  /** An error came up before `data` had become a body. Returns whether the data was at fault. */
  refused ({ payload, status, isStreamed }: Data, reply: FastifyReply): boolean {
    return !isStreamed && this.#keyOf(status, reply) !== undefined && this.#check(status, reply).refusedData(payload)
  }

  /** The response's head is being written with this status. */
  sent (status: number, fastifyError: boolean, reply: FastifyReply): void {
    const isUndeclared = this.declared.length > 0 && this.#keyOf(status, reply) === undefined && errorMarkOf(reply)?.isDeclared !== true
    if (isUndeclared) this.#record({ kind: 'undeclared', status, fastifyError })
    else this.#markSent(status, reply)
  }

  #addToDraft (json: string | undefined, payload: unknown, status: number, isError: boolean): void {
    const key = isError ? -status : status
    const known = this.#shapes.get(key) ?? NOTHING
    const value = covers(known, payload) ? undefined : parseJson(json) ?? copyOf(payload)
    const shape = value === undefined ? known : widen(known, value)
    if (shape === known) return
    this.#shapes.set(key, shape)
    this.#record({ kind: 'body', status, isError, shape })
  }

  #markSent (status: number, reply: FastifyReply): void {
    const key = this.#keyOf(status, reply) ?? status
    if (!this.#sent.has(key)) this.#record({ kind: 'sent', status: key })
    this.#sent.add(key)
  }

  /** The declared status that applies to this one. */
  #keyOf (status: number, { request }: FastifyReply): StatusKey | undefined {
    const key = this.#setup.contract.forRequest(request).statusKeyOf(status)
    return key === undefined ? undefined : statusKeyOf(key)
  }

  #check (status: number, reply: FastifyReply): CheckedResponse {
    return new CheckedResponse(this.#setup.contract.forRequest(reply.request), reply, status, (fact) => {
      this.#record(fact)
      // A 500 may take this response's place. Its status still counts as exercised, since a test got that far.
      if (fact.kind === 'violation') this.#markSent(status, reply)
    })
  }

  #record (fact: Fact): void {
    this.#setup.writer.fact(this.id, fact)
  }
}

function textOf (body: unknown, reply: FastifyReply): string | undefined {
  if (reply.hasHeader('content-encoding')) return undefined
  return typeof body === 'string' ? body : Buffer.isBuffer(body) && isJson(reply) ? body.toString() : undefined
}

function isJson (reply: FastifyReply): boolean {
  return isJsonType(mediaTypeOf(reply.getHeader('content-type')) ?? '')
}

function parseJson (text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text)
  } catch {
    return undefined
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
