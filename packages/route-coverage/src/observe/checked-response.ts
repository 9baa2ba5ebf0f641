import type { Problem, RouteChecks } from '@routewright/response-validation/internal'
import { definePart, type ListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { DroppedFields } from '../payload/dropped'
import { safeMessage } from '../payload/messages'
import { DeclaredNames, maskPath } from '../payload/paths'
import type { Fact } from '../records/facts'

/** What is known of the payloads that one route sends under one status and schema. */
interface Known {
  schema: unknown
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
  readonly #record: (fact: Fact) => void
  /** A response counts once for each kind of violation, however many of its items have it. */
  #kinds: Set<string> | undefined

  /** `status` is the one that the data was sent with. An error may have changed the reply's since. */
  constructor (checks: RouteChecks, reply: FastifyReply, status: number, record: (fact: Fact) => void) {
    this.#checks = checks
    this.#reply = status === reply.statusCode ? reply : Object.create(reply, { statusCode: { value: status } }) as FastifyReply
    this.#record = record
  }

  /** `readBody` gives the body as JSON data, if it was JSON. */
  data (payload: unknown, readBody: () => unknown): void {
    this.#attempt(() => {
      this.#findDropped(payload, readBody)
      this.#report(this.#checks.data(payload, this.#reply, true))
    })
  }

  text (text: string, isErrorBody: boolean): void {
    this.#attempt(() => this.#report(this.#checks.text(text, this.#reply, isErrorBody)))
  }

  /** Data that never became a body. Returns whether it was at fault. */
  refusedData (payload: unknown): boolean {
    this.#attempt(() => {
      try {
        this.#report(this.#checks.data(payload, this.#reply, false))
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
        if (this.#kinds === undefined) this.#findDropped([item])
      }),
      end: (count) => this.#attempt(() => this.#report(list.end(count))),
      whole: (items) => {
        if (!this.refusedData(items)) this.#attempt(() => this.#findDropped(items))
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

  #findDropped (payload: unknown, readBody?: () => unknown): void {
    const reply = this.#reply
    const { schema, dropped } = this.#known()
    if (schema === undefined || !this.#checks.filters(reply.statusCode) || !dropped.mayFindMore(payload)) return
    const paths = new Map<string, boolean>()
    dropped.compare(payload, readBody?.() ?? this.#checks.wireValue(payload, reply), paths)
    for (const [path, emptied] of paths) this.#record({ kind: 'dropped', status: reply.statusCode, path, emptied })
  }

  #known (): Known {
    const { statusCode, server } = this.#reply
    const schema = this.#checks.schemaOf(this.#reply)
    const byStatus = knownByStatus.get(this.#checks) ?? knownByStatus.set(this.#checks, new Map())
    let known = byStatus.get(statusCode)
    // Under a `content` map, one status has a schema for each media type.
    if (known === undefined || known.schema !== schema) {
      const names = DeclaredNames.of(schema ?? true, server)
      byStatus.set(statusCode, known = { schema, names, dropped: new DroppedFields(names) })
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
