import type { ListCheck } from '@routewright/route-schema/internal'
import { MOST_ERRORS, type Finding } from '../check/findings'
import { kindOf } from '../check/kinds'
import { atIndex, type Tally } from '../lists/streamed-list'
import type { RouteOutput } from '../standard-schema/serializer'
import type { Policy } from './policy'
import type { DataCheck } from './route-validator'
import { kFailure, kReported, type TrackedReply } from './tracked-reply'

/** A feed may never end, so each bad item is reported as it comes. After this many, only a new kind of fault is. */
const ALWAYS_REPORTED = 10

/** Checks one response's list while accepts-serializer writes it. */
export class ListGuard implements ListCheck {
  readonly #policy: Policy
  readonly #reply: TrackedReply
  // The schemas are chosen now, since the handler can still change the reply's status while the list is on its way.
  readonly #data: DataCheck | undefined
  readonly #output: RouteOutput | undefined
  readonly #isChecked: boolean
  readonly #reportedKinds = new Set<string>()
  #tally: Tally | undefined
  #badItems = 0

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
    if (data === undefined) return
    const finding = this.#policy.attempt(this.#reply, () => (this.#tally ??= this.#startTally(data)).add(item, index))
    if (finding !== undefined) this.#handle(finding, false)
  }

  end (count: number): void {
    const data = this.#data
    if (data === undefined || this.#output !== undefined) return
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

  /** accepts-serializer is about to give these items to the route's serializer, so the library's output is handed over to that. */
  #produce (output: RouteOutput, payload: unknown[], index: number | undefined): void {
    const { value, finding } = this.#policy.produce(this.#reply, output, payload, this.#isChecked)
    if (finding !== undefined) this.#handle(index === undefined ? finding : atIndex(finding, index), value === undefined)
    output.handOverItems(payload, value)
  }

  /** `isFatal` says that nothing of the item is safe to send, so the list ends in any mode. */
  #handle (finding: Finding, isFatal: boolean): void {
    const reply = this.#reply
    const isNew = this.#noteKinds(finding)
    if (this.#badItems++ < ALWAYS_REPORTED || isNew || isFatal) reply[kReported] = false
    if (this.#policy.report(reply, finding) || isFatal) throw reply[kFailure] ?? this.#policy.refuse(reply, finding)
  }

  /** Returns whether the finding has a new kind of fault. A response reports as many kinds as a violation has errors. */
  #noteKinds ({ errors }: Finding): boolean {
    const kinds = this.#reportedKinds
    const before = kinds.size
    for (const error of before < MOST_ERRORS ? errors : []) kinds.add(kindOf(error))
    return kinds.size > before
  }
}
