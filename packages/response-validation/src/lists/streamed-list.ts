import type { SchemaObject } from '@routewright/route-schema'
import { itemSchemaOf, readSchema, tupleLengthOf, type SchemaNode } from '@routewright/route-schema/internal'
import { cached } from '../cached'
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
  const root = readSchema(whole.schema, whole.scope)
  // A document does not make a list wait for its end, so its schema may be a union or a tuple.
  const forms = root.variants?.filter(({ types }) => types?.includes('array') ?? true) ?? []
  const list = forms.length === 1 ? forms[0] as SchemaNode : root
  const tupleLength = tupleLengthOf(root.possibleParts())
  const arrayWith = (keywords: SchemaObject): SchemaObject => ({ type: 'array', ...keywords, definitions: list.bundle.definitions })
  const itemCheckAt = cached((index: number) => {
    return whole.withSchema(arrayWith({ items: forms.length > 1 ? { anyOf: forms.map((form) => itemOf(form, index)) } : itemOf(list, index) }))
  })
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
        const finding = itemCheckAt(Math.min(index, tupleLength)).object(alone, writer)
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

function itemOf (list: SchemaNode, index: number): unknown {
  const schemas = list.parts.map((part) => itemSchemaOf(part, index)).filter((schema) => schema !== undefined)
  return schemas.length > 1 ? { allOf: schemas } : schemas[0] ?? true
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
