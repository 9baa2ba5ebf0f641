import type { Bundle } from '@routewright/route-schema'
import { gather } from '../gather'
import type { Slot } from '../route/slots'
import { admitsOthers, declaredBy, hasOnlyKeywords, lists, requiredBy, typesOf } from '../schema/keywords'
import { Overlap } from '../schema/overlap'
import { at, variantsOf, type Place } from '../schema/places'
import { closest, didYouMean, quoteAll } from '../suggest'
import type { RouteRule } from './rule'

/** With any of these, the author has said what the object holds, even if that is nothing. */
const SAYS_WHAT_IT_HOLDS = ['properties', 'patternProperties', 'additionalProperties', 'maxProperties', 'const']

export const responseLosesData: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    if (route.method === 'HEAD') return []
    // A redirect's schema is there to document it.
    return route.slots.filter((slot) => slot.isResponseBody && slot.isForJson && !slot.statusKey?.startsWith('3')).flatMap((slot) => {
      // Each of these two writes only declared fields, and takes the first member of a union that fits.
      const isFastifys = slot.isJsonSchema && route.hasDefaultSerializer
      const isZods = slot.isZod && !route.hasDefaultSerializer
      const { bundle } = slot
      if (bundle === undefined || (!isFastifys && !isZods)) return []
      return gather(slot.places, (place) => {
        const shadowed = shadowedMembers(place, slot, bundle)
        return isFastifys && mayLoseFields(place) ? [...undeclared(place, slot), ...shadowed] : shadowed
      })
    }).map((message) => ({ message }))
  }
}

/** Only an object can, or what has required fields. Most places hold neither. */
function mayLoseFields ({ parts }: Place): boolean {
  return parts.some((schema) => schema.required !== undefined || typesOf(schema)?.includes('object'))
}

function undeclared ({ parts, conditional, choices, path }: Place, slot: Slot): string[] {
  const all = [...parts, ...conditional]
  // An unknown key is a misspelt keyword or a field outside "properties", and the rules for those say more.
  if (!all.every(hasOnlyKeywords)) return []

  if (!all.some((schema) => SAYS_WHAT_IT_HOLDS.some((keyword) => keyword in schema))) {
    const isObject = parts.some((schema) => typesOf(schema)?.includes('object')) && parts.every((schema) => typesOf(schema)?.includes('object') !== false)
    if (!isObject) return []
    return [`${slot.subject} has an object with no "properties"${at(path)}${choices.length > 0 ? ', in a union' : ''}, so Fastify writes {} for it, whatever it holds. ` +
      'Declare its fields, or add "additionalProperties: true" to send them all.']
  }

  if (all.some((schema) => 'additionalProperties' in schema && (admitsOthers(schema) || parts.includes(schema)))) return []
  return gather(parts, requiredBy).filter((name) => !all.some((schema) => lists(schema, name))).map((name) =>
    `${slot.subject} requires "${name}"${at(path)} but does not declare it, so the field is never sent, and a response without it fails with 500.` +
    `${didYouMean(closest(name, parts.flatMap(declaredBy)))} Add "${name}" to "properties", or take it out of "required".`)
}

function shadowedMembers ({ parts, conditional, choices, path }: Place, slot: Slot, bundle: Bundle): string[] {
  if (choices.length === 0 || conditional.length > 0) return []
  return choices.flatMap(({ holder, members, index }) => {
    // A member that is a union itself has several variants, and this place is only one of them.
    if ('$checks' in holder || variantsOf([members[index]], bundle).length !== 1) return []
    return members.flatMap((later, laterIndex) => {
      const overlap = new Overlap(bundle)
      if (laterIndex <= index || !overlap.accepts(members[index], [later])) return []
      // Only the first member that fits is ever used.
      if (members.slice(0, index).some((member) => overlap.accepts(member, [later]))) return []
      const lost = [...new Set(overlap.lostFields(parts, [later]))]
      if (lost.length === 0) return []
      return `${slot.subject} has a union${at(path)} whose member ${index + 1} also fits what is meant for member ${laterIndex + 1}. ` +
        `The first that fits is used, so ${quoteAll(lost)} ${lost.length === 1 ? 'is' : 'are'} never sent. ` +
        'Put the member with more required fields first, or require a field that tells them apart.'
    })
  })
}
