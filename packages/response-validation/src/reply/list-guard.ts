import type { ListCheck } from '@routewright/route-schema/internal'
import { once } from '../cached'
import { MOST_ERRORS, type Finding } from '../check/findings'
import { kindOf } from '../check/kinds'
import { atIndex } from '../lists/streamed-list'
import type { RouteOutput } from '../standard-schema/serializer'
import type { Policy } from './policy'
import type { DataCheck } from './route-validator'
import { kFailure, kReported, type TrackedReply } from './tracked-reply'

/** A feed may never end, so each bad item is reported as it comes. After this many, only a new kind of fault is. */
const ALWAYS_REPORTED = 10

/** Checks one response's list while accepts-serializer writes it. */
export function guardList (policy: Policy, reply: TrackedReply, isChecked: boolean): ListCheck | undefined {
  // The schemas are chosen now, since the handler can still change the reply's status while the list is on its way.
  const output = policy.validator.outputFor(reply)
  if (output !== undefined) return guardOutput(output, policy, reply, isChecked)
  const data = isChecked ? policy.validator.dataCheckFor(reply) : undefined
  return data && guardData(data, policy, reply)
}

function guardData ({ check, writer }: DataCheck, policy: Policy, reply: TrackedReply): ListCheck {
  const handle = findingHandler(policy, reply)
  const tally = once(() => {
    const list = policy.validator.streamedList(check)
    if (list.hasUniqueItems) policy.warnOnce('uniqueItems is not checked in a streamed list, since every item would have to be kept.', reply)
    return list.tally(writer)
  })
  return {
    item (item, index) { handle(policy.attempt(reply, () => tally().add(item, index))) },
    end (count) { handle(policy.attempt(reply, () => tally().end(count))) },
    whole (items) { handle(policy.attempt(reply, () => check.object(items, writer))) }
  }
}

/** accepts-serializer is about to give the items to the route's serializer, so the library's output is handed over to that. */
function guardOutput (output: RouteOutput, policy: Policy, reply: TrackedReply, isChecked: boolean): ListCheck {
  const handle = findingHandler(policy, reply)
  function produce (items: unknown[], index?: number): void {
    const { value, finding } = policy.produce(reply, output, items, isChecked)
    handle(finding === undefined || index === undefined ? finding : atIndex(finding, index), value === undefined)
    output.handOverItems(items, value)
  }
  return { item (item, index) { produce([item], index) }, end () {}, whole (items) { produce(items) } }
}

/** `isFatal` says that nothing of the item is safe to send, so the list ends in any mode. */
function findingHandler (policy: Policy, reply: TrackedReply): (finding: Finding | undefined, isFatal?: boolean) => void {
  const kinds = new Set<string>()
  let badItems = 0
  return (finding, isFatal = false) => {
    if (finding === undefined) return
    const known = kinds.size
    // A response reports as many kinds as a violation has errors.
    for (const error of known < MOST_ERRORS ? finding.errors : []) kinds.add(kindOf(error))
    if (badItems++ < ALWAYS_REPORTED || kinds.size > known || isFatal) reply[kReported] = false
    if (policy.report(reply, finding) || isFatal) throw reply[kFailure] ?? policy.refuse(reply, finding)
  }
}
