import type { SchemaObject } from '@routewright/route-schema'
import { readSchema } from '@routewright/route-schema/internal'
import { brokenRule, type Finding } from '../check/findings'
import type { SchemaCheck, Writer } from '../check/schema-check'

/** Checks the items of one response in turn, and keeps nothing of them but counts. */
export interface Tally {
  add: (item: unknown, index: number) => Finding | undefined
  end: (count: number) => Finding | undefined
}

/**
 * Takes an array's schema apart for a list that comes item by item. Each item is checked in an array of its own, so it
 * is judged exactly as it would be in the whole, and the keywords about the whole become counts.
 */
export function streamedList (whole: SchemaCheck): { hasUniqueItems: boolean, tally: (writer: Writer) => Tally } {
  const list = readSchema(whole.schema, whole.scope)
  const arrayWith = (keywords: SchemaObject): SchemaObject => ({ type: 'array', ...keywords, definitions: list.bundle.definitions })
  const items = list.keyword('items')
  const itemCheck = whole.withSchema(arrayWith({ items: items.length > 1 ? { allOf: items } : items[0] ?? true }))
  const minItems = Math.max(0, ...list.keyword('minItems').map(Number))
  const maxItems = Math.min(...list.keyword('maxItems').map(Number))
  const containsRules = list.parts.filter(({ contains }) => contains !== undefined).map(({ contains, minContains = 1, maxContains = Infinity }) => ({
    check: whole.withSchema(arrayWith({ contains }), { extraProperties: 'ignore' }),
    min: Number(minContains),
    max: Number(maxContains)
  }))

  function tally (writer: Writer): Tally {
    const counts = containsRules.map((rule) => ({ ...rule, matches: 0 }))
    return {
      add (item, index) {
        const alone = [item]
        const finding = itemCheck.object(alone, writer)
        let excess = index === maxItems ? brokenRule('maxItems', { limit: index }, `must NOT have more than ${index} items`) : undefined
        for (const count of counts) {
          const isSettled = count.matches >= count.min && count.max === Infinity
          if (!isSettled && count.check.object(alone, writer) === undefined && count.matches++ === count.max) excess ??= brokenContains(count)
        }
        return finding === undefined ? excess : { errors: atIndex(finding, index).errors.concat(excess?.errors ?? []) }
      },
      end (length) {
        if (length < minItems) return brokenRule('minItems', { limit: minItems }, `must NOT have fewer than ${minItems} items`)
        const unmet = counts.find(({ matches, min }) => matches < min)
        return unmet && brokenContains(unmet)
      }
    }
  }
  return { hasUniqueItems: list.keyword('uniqueItems').includes(true), tally }
}

/** Turns the finding for an array of one item into that for the item's place in the list. */
export function atIndex ({ errors }: Finding, index: number): Finding {
  return { errors: errors.map((error) => ({ ...error, instancePath: error.instancePath.replace(/^\/0(?=\/|$)/, `/${index}`) })) }
}

function brokenContains ({ min, max }: { min: number, max: number }): Finding {
  return max === Infinity
    ? brokenRule('contains', { minContains: min }, `must contain at least ${min} valid item(s)`)
    : brokenRule('contains', { minContains: min, maxContains: max }, `must contain at least ${min} and no more than ${max} valid item(s)`)
}
