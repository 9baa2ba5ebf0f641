import type { ListCheck } from '@routewright/route-schema/internal'
import type { Finding } from '../check/findings'
import type { DataCheck } from './route-validator'
import type { RouteOutput } from '../standard-schema/serializer'
import { atIndex, type Tally } from '../lists/streamed-list'
import type { Policy } from './policy'
import { kFailure, kReported, type TrackedReply } from './tracked-reply'

/** A feed may never end, so each bad item is reported as it comes. After this many, the rest is no longer checked. */
const MOST_REPORTS = 10

/** Checks one response's list while accepts-serializer writes it. */
export class ListGuard implements ListCheck {
  readonly #policy: Policy
  readonly #reply: TrackedReply
  // The schemas are chosen now, since the handler can still change the reply's status while the list is on its way.
  readonly #data: DataCheck | undefined
  readonly #output: RouteOutput | undefined
  #tally: Tally | undefined
  #isChecked: boolean
  #reports = 0

  constructor (policy: Policy, reply: TrackedReply, isChecked: boolean) {
    this.#policy = policy
    this.#reply = reply
    this.#isChecked = isChecked
    this.#data = isChecked ? policy.validator.dataCheckFor(reply) : undefined
    this.#output = policy.validator.outputFor(reply)
  }

  /** Hot path. */
  item (item: unknown, index: number): void {
    if (this.#output !== undefined) return this.#produce(this.#output, [item], index)
    const data = this.#data
    if (data === undefined || !this.#isChecked) return
    const finding = this.#policy.attempt(this.#reply, () => (this.#tally ??= this.#startTally(data)).add(item, index))
    if (finding !== undefined) this.#handle(finding, false)
  }

  end (count: number): void {
    const data = this.#data
    if (data === undefined || this.#output !== undefined || !this.#isChecked) return
    const finding = this.#policy.attempt(this.#reply, () => (this.#tally ??= this.#startTally(data)).end(count))
    if (finding !== undefined) this.#handle(finding, false)
  }

  whole (items: unknown[]): void {
    if (this.#output !== undefined) return this.#produce(this.#output, items, undefined)
    const data = this.#data
    const finding = data && this.#policy.attempt(this.#reply, () => data.check.object(items, data.writer))
    if (finding !== undefined) this.#handle(finding, false)
  }

  #startTally (data: DataCheck): Tally {
    const list = this.#policy.validator.streamedList(data.check, this.#reply.server)
    if (list.hasUniqueItems) this.#policy.warnOnce(this.#reply, 'uniqueItems is not checked in a streamed list, since every item would have to be kept.')
    return list.tally(data.writer)
  }

  /** The writer filters by giving an array of the same items to the route's serializer, which then finds its data ready. */
  #produce (output: RouteOutput, payload: unknown[], index: number | undefined): void {
    const { value, finding } = this.#policy.produce(this.#reply, output, payload, this.#isChecked)
    if (finding !== undefined) this.#handle(index === undefined ? finding : atIndex(finding, index), value === undefined)
    output.handOverItems(payload, value)
  }

  #handle (finding: Finding, isFatal: boolean): void {
    const reply = this.#reply
    if (isFatal || this.#reports < MOST_REPORTS) reply[kReported] = false
    if (++this.#reports === MOST_REPORTS) this.#isChecked = false
    if (this.#policy.report(reply, finding) || isFatal) throw reply[kFailure] ?? this.#policy.refuse(reply, finding)
  }
}
