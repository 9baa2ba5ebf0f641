import type { Slot } from '../route/slots'
import { admitsOthers, declaredBy, hasOnlyKeywords, lists } from '../schema/keywords'
import { Overlap } from '../schema/overlap'
import { at } from '../schema/paths'
import { readableVariants, type Variant } from '../schema/variants'
import { closest, didYouMean, quoteAll } from '../suggest'
import { schemaProblem, type Problem, type VariantRule } from './rule'

/** With any of these, the author has said what the object holds, even if that is nothing. */
const SAYS_WHAT_IT_HOLDS = ['properties', 'patternProperties', 'additionalProperties', 'maxProperties', 'const']

export const responseLosesData: VariantRule = (variant, slot, route) => {
  // A redirect's schema is there to document it.
  if (!slot.isResponseBody || !slot.isForJson || slot.statusKey?.startsWith('3') || route.method === 'HEAD') return []
  // Fastify's serializer and Zod both write only declared fields, and take the first member of a union that fits.
  if (!route.hasDefaultSerializer) return slot.isZod ? shadowedMembers(variant, slot) : []
  return slot.isJsonSchema ? [...undeclared(variant, slot), ...shadowedMembers(variant, slot)] : []
}

function undeclared (variant: Variant, slot: Slot): Problem[] {
  const { node, parts, conditional } = variant
  const all = [...parts, ...conditional]
  // An unknown key is a misspelt keyword or a field outside "properties", and the rules for those say more.
  if (!all.every(hasOnlyKeywords)) return []

  if (!all.some((schema) => SAYS_WHAT_IT_HOLDS.some((keyword) => keyword in schema))) {
    if (node.types?.includes('object') !== true) return []
    return [schemaProblem(slot, variant, (subject, path) =>
      `${subject} has an object with no "properties"${at(path)}${node.choices.size > 0 ? ', in a union' : ''}, so Fastify writes {} for it, whatever it holds. ` +
      'Declare its fields, or add "additionalProperties: true" to send them all.')]
  }

  if (all.some((schema) => 'additionalProperties' in schema && (admitsOthers(schema) || parts.includes(schema)))) return []
  return node.required.filter((name) => !all.some((schema) => lists(schema, name))).map((name) => schemaProblem(slot, variant, (subject, path) =>
    `${subject} requires "${name}"${at(path)} but does not declare it, so the field is never sent, and a response without it fails with 500.` +
    `${didYouMean(closest(name, parts.flatMap(declaredBy)))} Add "${name}" to "properties", or take it out of "required".`, name))
}

function shadowedMembers (variant: Variant, slot: Slot): Problem[] {
  const { node, conditional } = variant
  if (node.choices.size === 0 || conditional.length > 0) return []
  return [...node.choices].flatMap(([{ holder, branches }, index]) => {
    const chosen = branches[index]
    // A member that is a union itself has several variants, and this is only one of them.
    if (chosen === undefined || '$checks' in holder || readableVariants(chosen).length !== 1) return []
    return branches.flatMap((later, laterIndex) => {
      const overlap = new Overlap()
      if (laterIndex <= index || !overlap.accepts(chosen, later)) return []
      // Only the first member that fits is ever used.
      if (branches.slice(0, index).some((earlier) => overlap.accepts(earlier, later))) return []
      const lost = [...new Set(overlap.lostFields(node, later))]
      if (lost.length === 0) return []
      return schemaProblem(slot, variant, (subject, path) =>
        `${subject} has a union${at(path)} whose member ${index + 1} also fits what is meant for member ${laterIndex + 1}. ` +
        `The first that fits is used, so ${quoteAll(lost)} ${lost.length === 1 ? 'is' : 'are'} never sent. ` +
        'Put the member with more required fields first, or require a field that tells them apart.')
    })
  })
}
