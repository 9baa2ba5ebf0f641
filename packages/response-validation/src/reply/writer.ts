import type { Wire } from '@routewright/route-schema'
import { inspectPayload, isPlainJson, keepsBytes, provable, type Inspection, type InspectOptions } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import type { Writer } from '../check/schema-check'

/** Shows a check the route's serializer, and hides the reply from it. */
export class ReplyWriter implements Writer {
  readonly #wire: Wire
  readonly #reply: FastifyReply
  /** Read at once, since the reply no longer has its serializer when a list's items come. */
  readonly #keepsBytes: boolean

  constructor (wire: Wire, reply: FastifyReply) {
    this.#wire = wire
    this.#reply = reply
    this.#keepsBytes = keepsBytes(reply)
  }

  get largeArraySize (): number | undefined {
    return provable(this.#wire)?.largeArraySize
  }

  get isPlainJson (): boolean {
    return isPlainJson(this.#wire)
  }

  json (payload: unknown): string {
    return this.#wire.json(payload, this.#reply) as string
  }

  inspect (payload: unknown, { keepsDigits, numericStrings, allowsDraft, mostItems }: InspectOptions): Inspection {
    return inspectPayload(this.#wire, payload, this.#reply, { keepsDigits, numericStrings, allowsDraft, mostItems, keepsBytes: this.#keepsBytes })
  }
}
