import type { SchemaObject, SchemaScope } from '@routewright/route-schema'
import { readSchema } from '@routewright/route-schema/internal'
import { brokenRule, type Finding } from '../check/findings'
import type { SchemaCheck, Writer } from '../check/schema-check'

/** Checks the items of one response in turn, and keeps nothing of them but counts. */
export interface Tally {
  add: (item: unknown, index: number) => Finding | undefined
  end: (count: number) => Finding | undefined
}

interface Contains {
  /** Passes an array of one item if that item counts. */
  check: SchemaCheck
  min: number
  max: number
}

/**
 * An array's schema, taken apart for a list that comes item by item. Each item is checked in an array of its own, so it
 * is judged exactly as it would be in the whole, and the keywords about the whole become counts.
 */
export class StreamedList {
  readonly hasUniqueItems: boolean
  readonly #items: SchemaCheck
  readonly #minItems: number
  readonly #maxItems: number
  readonly #contains: Contains[]

  constructor (whole: SchemaCheck, scope: SchemaScope) {
    const list = readSchema(whole.schema, scope)
    const arrayWith = (keywords: SchemaObject): SchemaObject => ({ type: 'array', ...keywords, definitions: list.bundle.definitions })
    const items = list.keyword('items')

    this.hasUniqueItems = list.keyword('uniqueItems').includes(true)
    this.#items = whole.withSchema(arrayWith({ items: items.length > 1 ? { allOf: items } : items[0] ?? true }))
    this.#minItems = Math.max(0, ...list.keyword('minItems').map(Number))
    this.#maxItems = Math.min(...list.keyword('maxItems').map(Number))
    this.#contains = list.parts.filter(({ contains }) => contains !== undefined).map(({ contains, minContains = 1, maxContains = Infinity }) => ({
      check: whole.withSchema(arrayWith({ contains }), { extraProperties: 'ignore' }),
      min: Number(minContains),
      max: Number(maxContains)
    }))
  }

  tally (writer: Writer): Tally {
    const counts = this.#contains.map((rule) => ({ ...rule, matches: 0 }))
    return {
      add: (item, index) => {
        const alone = [item]
        const finding = this.#items.object(alone, writer)
        let excess = index === this.#maxItems ? brokenRule('maxItems', { limit: index }, `must NOT have more than ${index} items`) : undefined
        for (const count of counts) {
          const isSettled = count.matches >= count.min && count.max === Infinity
          if (!isSettled && count.check.object(alone, writer) === undefined && count.matches++ === count.max) excess ??= brokenContains(count)
        }
        return finding === undefined ? excess : { errors: atIndex(finding, index).errors.concat(excess?.errors ?? []) }
      },
      end: (length) => {
        const limit = this.#minItems
        if (length < limit) return brokenRule('minItems', { limit }, `must NOT have fewer than ${limit} items`)
        const unmet = counts.find(({ matches, min }) => matches < min)
        return unmet && brokenContains(unmet)
      }
    }
  }
}

/** Turns the finding for an array of one item into that for the item's place in the list. */
export function atIndex ({ errors }: Finding, index: number): Finding {
  return { errors: errors.map((error) => ({ ...error, instancePath: error.instancePath.replace(/^\/0(?=\/|$)/, `/${index}`) })) }
}

function brokenContains ({ min, max }: Contains): Finding {
  return max === Infinity
    ? brokenRule('contains', { minContains: min }, `must contain at least ${min} valid item(s)`)
    : brokenRule('contains', { minContains: min, maxContains: max }, `must contain at least ${min} and no more than ${max} valid item(s)`)
}
