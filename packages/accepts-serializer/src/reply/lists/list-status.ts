import type { RouteResponses } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { ListStatusChangedError } from '../../errors'

/**
 * The status that a list goes out with. A serializer may hide fields by status, and the app can still change the
 * reply's while items are on their way, so it is put back while any of them is filtered.
 */
export class ListStatus {
  readonly #reply: FastifyReply
  readonly #responses: RouteResponses
  #code: number
  #hasOtherSchema = false

  constructor (reply: FastifyReply, responses: RouteResponses) {
    this.#reply = reply
    this.#responses = responses
    this.#code = reply.statusCode
  }

  /** Called once the source has been started. A generator has then run up to its first wait, and a status that it set counts. */
  settle (): void {
    const { statusCode } = this.#reply
    const declared = this.#responses.forStatus(statusCode)
    this.#hasOtherSchema = declared !== undefined && declared !== this.#responses.forStatus(this.#code)
    this.#code = statusCode
  }

  /** Hot path. Throws if the schema that was chosen for the list is not this status's. */
  during<Result> (work: () => Result): Result {
    if (this.#hasOtherSchema) throw new ListStatusChangedError(this.#code)
    const { raw } = this.#reply
    const current = raw.statusCode
    if (current === this.#code) return work()
    raw.statusCode = this.#code
    try {
      return work()
    } finally {
      // It may be the status of an error that has taken the list's place.
      raw.statusCode = current
    }
  }
}
