import { declaredBy } from '../schema/keywords'
import { at } from '../schema/paths'
import type { Variant } from '../schema/variants'
import { schemaProblem, type RouteRule } from './rule'

export const arrayWithProperties: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    if (route.method === 'HEAD' || !route.hasDefaultSerializer) return []
    return route.slots.filter((slot) => slot.isResponseBody && slot.isForJson && slot.isJsonSchema).flatMap((slot) =>
      slot.variants.filter(hasFieldsForItems).map((variant) => schemaProblem(slot, variant, (subject, path) =>
        `${subject} has an array with "properties" but no "items"${at(path)}, so nothing is filtered there, and every field of each item is sent. ` +
        'Write { type: \'array\', items: { type: \'object\', properties: { \u2026 } } }.')))
  }
}

function hasFieldsForItems ({ node, parts, conditional }: Variant): boolean {
  if (!parts.some((part) => part.properties !== undefined && declaredBy(part).length > 0)) return false
  const { types = [] } = node
  return types.includes('array') && !types.includes('object') && [...parts, ...conditional].every(({ items }) => items === undefined)
}
