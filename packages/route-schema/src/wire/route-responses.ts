import type { FastifyReply } from 'fastify'
import { findObjectEntry, readResponses, statusKeysFor, type Declared, type DeclaredResponse } from '../schema/responses'
import { Wire } from './wire'

/** One route's response schemas. Create it at `onReady` or later; each schema is compiled on first use. */
export class RouteResponses {
  readonly declared: DeclaredResponse[]
  readonly #byStatus = new Map<number, DeclaredResponse | undefined>()
  readonly #wires = new Map<Declared | undefined, Wire>()

  /**
   * @param response The route's `schema.response`.
   * @param _usesScopeCompiler Has no effect: the reply shows which compiler its route has.
   */
  constructor (response: unknown, _usesScopeCompiler?: boolean) {
    this.declared = readResponses(response)
  }

  /** What applies to a status: its own key, else its class (`2xx`), else `default`. */
  forStatus (statusCode: number): DeclaredResponse | undefined {
    let found = this.#byStatus.get(statusCode)
    if (found === undefined && !this.#byStatus.has(statusCode)) {
      for (const key of statusKeysFor(statusCode)) {
        found ??= this.declared.findLast(({ statusKey }) => statusKey === key)
      }
      this.#byStatus.set(statusCode, found)
    }
    return found
  }

  /**
   * The wire for an object that is sent with the reply's status as `mediaType`. A format that a `content` map does
   * not name carries the data of the map's JSON. `undefined` means that the map has nothing to filter it by.
   */
  wire (reply: FastifyReply, mediaType: string): Wire | undefined {
    const response = this.forStatus(reply.statusCode)
    const entry = response === undefined ? undefined : findObjectEntry(response, mediaType)
    if (response !== undefined && entry === undefined) return undefined

    let wire = this.#wires.get(entry)
    if (wire === undefined) this.#wires.set(entry, wire = new Wire(entry, reply))
    return wire
  }
}
