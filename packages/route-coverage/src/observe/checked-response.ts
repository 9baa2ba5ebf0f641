import type { Problem, RouteChecks } from '@routewright/response-validation/internal'
import type { JsonSchema } from '@routewright/route-schema'
import { definePart, type ListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { DroppedFields } from '../payload/dropped'
import { safeMessage } from '../payload/messages'
import { DeclaredNames, maskPath } from '../payload/paths'
import type { Recording } from '../payload/recording'
import type { SeenValues } from '../payload/seen-values'
import type { Fact } from '../records/facts'

/** A payload that Fastify is about to serialize, with the status that the reply had then. */
export interface Data {
  payload: unknown
  status: number
  /** It is a list whose items are checked as they are written. */
  isStreamed: boolean
  /** Set if reading the payload runs the app's code. */
  recording?: Recording
  /** The serializer reads the payload through that recording. */
  isRecorded?: boolean
}

/** What is known of the payloads that one route sends under one status and schema. */
interface Known {
  contentType: unknown
  schema: JsonSchema | undefined
  names: DeclaredNames
  dropped: DroppedFields
}

const knownByStatus = definePart<RouteChecks, Map<number, Known>>('coverageKnown')

/** The checks' own warnings must not reach the app's log. */
const SILENT = { warn () {} } as unknown as FastifyReply['log']

/** Compares one response with its schema, and records what is wrong with it. */
export class CheckedResponse {
  readonly #checks: RouteChecks
  readonly #reply: FastifyReply
  readonly #seen: SeenValues
  readonly #record: (fact: Fact) => void
  /** A response counts once for each kind of violation, however many of its items have it. */
  #kinds: Set<string> | undefined

  /** `status` is the one that the data was sent with. An error may have changed the reply's since. */
  constructor (checks: RouteChecks, reply: FastifyReply, status: number, seen: SeenValues, record: (fact: Fact) => void) {
    this.#checks = checks
    this.#reply = status === reply.statusCode ? reply : Object.create(reply, { statusCode: { value: status } }) as FastifyReply
    this.#seen = seen
    this.#record = record
  }

  /** `json` is the body, if the data was sent as JSON. */
  data ({ payload, recording, isRecorded }: Data, json: string | undefined): void {
    this.#attempt(() => {
      if (json === undefined) this.#findDropped(payload, () => this.#checks.wireValue(payload, this.#reply))
      else this.#findDropped(recording?.view('stored') ?? payload, () => parseJson(json))
      this.#report(this.#checks.written(isRecorded === true ? recording?.view('replay') : payload, this.#reply, json, recording !== undefined))
    })
  }

  text (text: string, isErrorBody: boolean): void {
    this.#attempt(() => this.#report(this.#checks.text(text, this.#reply, isErrorBody)))
    // A schema often leaves out parts of Fastify's error body on purpose, and hardly ever all of it.
    if (isErrorBody && text === '{}') this.#record({ kind: 'dropped', status: this.#reply.statusCode, path: '/message', emptied: true })
  }

  /** Data that never became a body. Returns whether it was at fault. */
  refusedData (payload: unknown, error?: unknown): boolean {
    this.#attempt(() => {
      try {
        this.#report(this.#checks.refused(payload, this.#reply, error))
      } catch {
        this.violation('', 'must be data that the serializer can write')
      }
    })
    return this.#kinds !== undefined
  }

  /** What accepts-serializer calls as it writes a list. Gives `undefined` if the schema has no list here. */
  list (): ListCheck | undefined {
    const list = this.#attempt(() => this.#checks.list(this.#reply))
    return list && {
      item: (item, index) => this.#attempt(() => {
        this.#report(list.item(item, index))
        if (this.#kinds === undefined) this.#findDropped([item], () => this.#checks.wireValue([item], this.#reply))
      }),
      end: (count) => this.#attempt(() => this.#report(list.end(count))),
      whole: (items) => {
        if (!this.refusedData(items)) this.#attempt(() => this.#findDropped(items, () => this.#checks.wireValue(items, this.#reply)))
      }
    }
  }

  violation (path: string, message: string): void {
    const kinds = this.#kinds ??= new Set()
    if (!kinds.has(`${path} ${message}`)) this.#record({ kind: 'violation', status: this.#reply.statusCode, path, message })
    kinds.add(`${path} ${message}`)
  }

  #report (problems: Problem[]): void {
    for (const problem of problems) this.violation(maskPath(problem.path, this.#known().names), safeMessage(problem))
  }

  #findDropped (payload: unknown, readSent: () => unknown): void {
    const reply = this.#reply
    const { schema, dropped } = this.#known()
    if (schema === undefined || !this.#checks.filters(reply.statusCode) || !dropped.mayFindMore(payload)) return
    const paths = new Map<string, boolean>()
    const sent = readSent()
    this.#seen.add(sent)
    dropped.compare(payload, sent, this.#seen, paths)
    for (const [path, emptied] of paths) this.#record({ kind: 'dropped', status: reply.statusCode, path, emptied })
  }

  #known (): Known {
    const { statusCode, server } = this.#reply
    const contentType = this.#reply.getHeader('content-type')
    const byStatus = knownByStatus.get(this.#checks) ?? knownByStatus.set(this.#checks, new Map())
    let known = byStatus.get(statusCode)
    // Under a `content` map, one status has a schema for each media type.
    const schema = known !== undefined && known.contentType === contentType ? known.schema : this.#checks.schemaOf(this.#reply)
    if (known === undefined || known.schema !== schema) {
      const names = DeclaredNames.of(schema ?? true, server)
      byStatus.set(statusCode, known = { contentType, schema, names, dropped: new DroppedFields(names) })
    }
    return known
  }

  #attempt<Result> (check: () => Result): Result | undefined {
    const { log } = this.#reply
    this.#reply.log = SILENT
    try {
      return check()
    } catch (error) {
      // An error's own message may quote the payload, unless it comes from compiling the schema.
      const fault = this.#checks.compileError()
      const message = fault === undefined ? `the check threw ${error instanceof Error ? error.constructor.name : 'a value'}` : `the schema cannot be compiled: ${fault}`
      this.#record({ kind: 'unchecked', status: this.#reply.statusCode, message })
      return undefined
    } finally {
      this.#reply.log = log
    }
  }
}

export function parseJson (text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text)
  } catch {
    return undefined
  }
}
