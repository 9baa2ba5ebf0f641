// Ajv knows only numbers, and many integers past 2^53 share their nearest number. So each BigInt is given a number that
// stands in for it: one that no other integer has, and that lies on the same side of each of the schema's bounds.

import { walkSchema, type Bundle } from '@routewright/route-schema'
import { cached } from '../cached'

const BOUND_KEYWORDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']

/** The schema's minimums and maximums, and those of the safe integers, in ascending order. */
export function boundsOf ({ root, definitions }: Bundle): number[] {
  const bounds = new Set([-Infinity, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, Infinity])
  walkSchema({ allOf: [root], definitions }, (subschema) => {
    for (const keyword of BOUND_KEYWORDS) {
      if (typeof subschema[keyword] === 'number') bounds.add(subschema[keyword])
    }
  })
  return [...bounds].sort((a, b) => a - b)
}

/** Replaces the BigInts in JSON data, which is changed in place. */
export function replaceBigInts (data: unknown, bounds: number[]): unknown {
  const standInOf = standIns(bounds)
  function visit (value: unknown): unknown {
    if (typeof value === 'bigint') return standInOf(value)
    if (typeof value !== 'object' || value === null) return value
    const container = value as Record<string, unknown>
    for (const key of Object.keys(container)) container[key] = visit(container[key])
    return value
  }
  return visit(data)
}

function standIns (bounds: number[]): (integer: bigint) => number {
  const taken = new Set<number>()
  /** For each range between two bounds, keyed by the upper one: where the last search for an unused number stopped. */
  const cursorBelow = cached((high: number, low: number, at: number) => ({ at, direction: high - at > at - low ? 1 : -1 }))

  function find (integer: bigint): number {
    const nearest = Number(integer)
    if (!Number.isFinite(nearest)) return nearest
    // A bound is written in JSON with its shortest digits, which for 2^62 are not its exact ones.
    if (bounds.includes(nearest) && (BigInt(nearest) === integer || String(nearest) === String(integer))) return nearest

    const above = bounds.findIndex((bound) => bound > integer)
    const [low, high] = [bounds[above - 1], bounds[above]] as [number, number]
    const isInRange = (number: number): boolean => number > low && number < high
    if (isInRange(nearest) && !taken.has(nearest)) return nearest

    const cursor = cursorBelow(high, low, nearest)
    do {
      cursor.at += cursor.direction * 2 ** (Math.floor(Math.log2(Math.abs(cursor.at))) - 52)
    } while (isInRange(cursor.at) && taken.has(cursor.at))
    // Two bounds can be so close that too few numbers lie between them.
    return isInRange(cursor.at) ? cursor.at : nearest
  }

  return cached((integer: bigint) => {
    const number = find(integer)
    taken.add(number)
    return number
  })
}
