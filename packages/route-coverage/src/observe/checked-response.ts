import type { Problem, RouteChecks } from '@routewright/response-validation/internal'
import { scopeState, type ListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { safeMessage } from '../payload/messages'
import { DeclaredNames, droppedPaths, maskPath } from '../payload/paths'
import type { Fact } from '../records/facts'

/** By schema. What a `$ref` means depends on the scope. */
const namesIn = scopeState('coverageNames', () => new Map<unknown, DeclaredNames>())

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
    // The checks' own warnings must not reach the app's log.
    this.#reply = Object.create(reply, { statusCode: { value: status }, log: { value: { warn () {} } } }) as FastifyReply
    this.#record = record
  }

  /** `sent` is the body as JSON data, if it was JSON. */
  data (payload: unknown, sent: unknown): void {
    this.#attempt(() => {
      this.#findDropped(payload, sent)
      this.#report(this.#checks.data(payload, this.#reply, true))
    })
  }

  text (text: string, isErrorBody: boolean): void {
    this.#attempt(() => this.#report(this.#checks.text(text, this.#reply, isErrorBody)))
  }

  /** Data that never became a body. Returns whether it was at fault. */
  refusedData (payload: unknown): boolean {
    try {
      this.#report(this.#checks.data(payload, this.#reply, false))
    } catch {
      this.violation('', 'must be data that the serializer can write')
    }
    return this.#kinds !== undefined
  }

  /** What accepts-serializer calls as it writes a list. Gives `undefined` if the schema has no list here. */
  list (): ListCheck | undefined {
    const list = this.#attempt(() => this.#checks.list(this.#reply))
    return list && {
      item: (item, index) => this.#attempt(() => {
        this.#report(list.item(item, index))
        if (this.#kinds === undefined) this.#findDropped([item], undefined)
      }),
      end: (count) => this.#attempt(() => this.#report(list.end(count))),
      whole: (items) => this.#attempt(() => {
        if (!this.refusedData(items)) this.#findDropped(items, undefined)
      })
    }
  }

  violation (path: string, message: string): void {
    const kinds = this.#kinds ??= new Set()
    if (!kinds.has(`${path} ${message}`)) this.#record({ kind: 'violation', status: this.#reply.statusCode, path, message })
    kinds.add(`${path} ${message}`)
  }

  #report (problems: Problem[]): void {
    for (const problem of problems) this.violation(maskPath(problem.path, this.#names()), safeMessage(problem))
  }

  #findDropped (payload: unknown, sent: unknown): void {
    const reply = this.#reply
    if (!this.#checks.filters(reply.statusCode) || this.#checks.schemaOf(reply) === undefined) return
    const paths = droppedPaths(payload, sent ?? this.#checks.wireValue(payload, reply), this.#names())
    for (const path of paths) this.#record({ kind: 'dropped', status: reply.statusCode, path })
  }

  #names (): DeclaredNames {
    const { server } = this.#reply
    const schema = this.#checks.schemaOf(this.#reply) ?? true
    const known = namesIn(server)
    if (!known.has(schema)) known.set(schema, DeclaredNames.of(schema, server))
    return known.get(schema) as DeclaredNames
  }

  #attempt<Result> (check: () => Result): Result | undefined {
    try {
      return check()
    } catch (error) {
      // An error's own message may quote the payload, unless it comes from compiling the schema.
      const fault = this.#checks.compileError()
      const message = fault === undefined ? `the check threw ${error instanceof Error ? error.constructor.name : 'a value'}` : `the schema cannot be compiled: ${fault}`
      this.#record({ kind: 'unchecked', status: this.#reply.statusCode, message })
      return undefined
    }
  }
}
