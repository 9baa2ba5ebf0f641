import { declaredBy } from '../schema/keywords'
import { at } from '../schema/paths'
import { schemaProblem, type VariantRule } from './rule'

export const arrayWithProperties: VariantRule = (variant, slot, route) => {
  const { node, parts, conditional } = variant
  if (!slot.isResponseBody || !slot.isForJson || !slot.isJsonSchema || route.method === 'HEAD') return []
  const hasFields = parts.some((part) => declaredBy(part).length > 0) && [...parts, ...conditional].every(({ items }) => items === undefined)
  if (!hasFields || node.types?.includes('array') !== true || node.types.includes('object') || !route.hasDefaultSerializer) return []
  return [schemaProblem(slot, variant, (subject, path) =>
    `${subject} has an array with "properties" but no "items"${at(path)}, so nothing is filtered there, and every field of each item is sent. ` +
    'Write { type: \'array\', items: { type: \'object\', properties: { \u2026 } } }.')]
}
