// Ajv knows only numbers, and many integers past 2^53 share their nearest number. So each BigInt is given a number that
// stands in for it: one that no other integer has, and that lies on the same side of each of the schema's bounds.

import { bundleSchema, walkSchema, type JsonSchema, type SchemaScope } from '@routewright/route-schema'

const BOUND_KEYWORDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']

/** The schema's minimums and maximums, and those of the safe integers, in ascending order. */
export function boundsOf (schema: JsonSchema, scope: SchemaScope): number[] {
  const { root, definitions } = bundleSchema(schema, scope)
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
  const standIns = new StandIns(bounds)
  function visit (value: unknown): unknown {
    if (typeof value === 'bigint') return standIns.of(value)
    if (typeof value !== 'object' || value === null) return value
    const container = value as Record<string, unknown>
    for (const key of Object.keys(container)) container[key] = visit(container[key])
    return value
  }
  return visit(data)
}

class StandIns {
  readonly #bounds: number[]
  readonly #given = new Map<bigint, number>()
  readonly #taken = new Set<number>()
  /** For each range between two bounds, keyed by the upper one: where the last search for an unused number stopped. */
  readonly #cursors = new Map<number, { at: number, direction: number }>()

  constructor (bounds: number[]) {
    this.#bounds = bounds
  }

  of (integer: bigint): number {
    let number = this.#given.get(integer)
    if (number === undefined) {
      number = this.#find(integer)
      this.#given.set(integer, number)
      this.#taken.add(number)
    }
    return number
  }

  #find (integer: bigint): number {
    const nearest = Number(integer)
    if (!Number.isFinite(nearest)) return nearest
    // A bound is written in JSON with its shortest digits, which for 2^62 are not its exact ones.
    if (this.#bounds.includes(nearest) && (BigInt(nearest) === integer || String(nearest) === String(integer))) return nearest

    const above = this.#bounds.findIndex((bound) => bound > integer)
    const [low, high] = [this.#bounds[above - 1], this.#bounds[above]] as [number, number]
    const isInRange = (number: number): boolean => number > low && number < high
    if (isInRange(nearest) && !this.#taken.has(nearest)) return nearest

    const cursor = this.#cursors.get(high) ?? { at: nearest, direction: high - nearest > nearest - low ? 1 : -1 }
    this.#cursors.set(high, cursor)
    do {
      cursor.at += cursor.direction * 2 ** (Math.floor(Math.log2(Math.abs(cursor.at))) - 52)
    } while (isInRange(cursor.at) && this.#taken.has(cursor.at))
    // Two bounds can be so close that too few numbers lie between them.
    return isInRange(cursor.at) ? cursor.at : nearest
  }
}
