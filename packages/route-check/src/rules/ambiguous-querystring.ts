import { serverOptionsOf, type SchemaNode } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import { isAnnotation } from '../schema/keywords'
import { Overlap } from '../schema/overlap'
import { schemaProblem, type SlotRule } from './rule'

/** With only these keywords, a member says nothing of a field that it does not declare, or that is absent. */
const DESCRIBES_FIELDS = ['$ref', 'allOf', 'type', 'properties']

export const ambiguousQuerystring: SlotRule = (slot, route) => {
  if (slot.part !== 'querystring' || slot.root === undefined || !slot.isJsonSchema) return []
  // With a discriminator, Ajv tries one member only.
  return slot.root.unions.filter(({ keyword, holder }) => keyword === 'oneOf' && !('discriminator' in holder)).flatMap(({ branches }) => {
    const lenient = branches.filter((member) => requiresNothing(member, route))
    const [pair] = lenient.flatMap((first, index) => lenient.slice(index + 1).filter((second) => agreeOnSharedFields(first, second)).map((second) => [first, second]))
    if (pair === undefined) return []
    const numbers = pair.map((member, index) => (index === 0 ? branches.indexOf(member) : branches.lastIndexOf(member)) + 1).join(' and ')
    return schemaProblem(slot, { path: '', parts: pair.flatMap(({ parts }) => parts) }, (subject) =>
      `${subject} has a "oneOf" whose members ${numbers} have no "required", so a valid query always matches both, and every such request is rejected with 400. ` +
      'Give each member a "required" field of its own, or use "anyOf".')
  })
}

function requiresNothing (member: SchemaNode, route: Route): boolean {
  if (member.types?.includes('object') === false || member.hasUnresolvedRef) return false
  // By default, Fastify's Ajv deletes the fields that a closed schema lacks, and the member still matches.
  const deletesOthers = route.hasDefaultValidator && serverOptionsOf(route.scope).ajv?.customOptions?.removeAdditional !== false
  return member.parts.every((part) => Object.entries(part).every(([keyword, value]) => {
    if (keyword === 'required') return member.required.length === 0
    if (keyword === 'additionalProperties') return value === true || (value === false && deletesOthers)
    return DESCRIBES_FIELDS.includes(keyword) || isAnnotation(keyword)
  }))
}

/** A field that the two declare differently, such as `kind` with two constants, can tell them apart. So can one that is forbidden. */
function agreeOnSharedFields (first: SchemaNode, second: SchemaNode): boolean {
  const forbids = (field: SchemaNode): boolean => field.isNever || field.keyword('not').length > 0
  if ([...first.fields.values(), ...second.fields.values()].some(forbids)) return false
  return [...first.fields].every(([name, field]) => {
    const other = second.fields.get(name)
    return other === undefined || (new Overlap().accepts(field, other, 1) && new Overlap().accepts(other, field, 1))
  })
}
