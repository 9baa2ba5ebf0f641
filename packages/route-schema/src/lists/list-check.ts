// accepts-serializer writes an async list, and response-validation checks it. Neither imports the other, so this is
// where they meet.

import type { FastifyReply } from 'fastify'
import { ownSerializerOf } from '../fastify/own-serializer'

/** Checks one response's list. Each method throws the error that ends the response. */
export interface ListCheck {
  /** Takes an item as the source gave it. */
  item: (item: unknown, index: number) => void
  /** Follows the last item. */
  end: (count: number) => void
  /** Takes the place of the other two where the list is collected. */
  whole: (items: unknown[]) => void
}

// Registered symbols, since the two plugins may each bring a copy of this package.
const kWritesLists = Symbol.for('routewright.writesLists')
const kListCheck = Symbol.for('routewright.listCheck')

type CheckedReply = FastifyReply & { [kListCheck]?: ListCheck }

/** Declares that a reply serializer takes async lists, and calls `takeListCheck`. */
export function markListWriter (serializer: object): void {
  Object.assign(serializer, { [kWritesLists]: true })
}

export function hasListWriter (reply: FastifyReply): boolean {
  return kWritesLists in (ownSerializerOf(reply) ?? {})
}

/** A check that is there already, such as route-coverage's, stays and runs first. */
export function setListCheck (reply: CheckedReply, check: ListCheck): void {
  const checks = [reply[kListCheck] ?? [], check].flat()
  reply[kListCheck] = checks.length === 1
    ? check
    : {
        item: (item, index) => checks.forEach((each) => each.item(item, index)),
        end: (count) => checks.forEach((each) => each.end(count)),
        whole: (items) => checks.forEach((each) => each.whole(items))
      }
}

export function takeListCheck (reply: CheckedReply): ListCheck | undefined {
  const check = reply[kListCheck]
  reply[kListCheck] = undefined
  return check
}
