import { isDeepStrictEqual } from 'node:util'
import type { SchemaObject } from '@routewright/route-schema'
import { ownTypes, ownValues } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { declaredBy, hasType, lists, requiredBy } from '../schema/keywords'
import { Overlap } from '../schema/overlap'
import { at } from '../schema/paths'
import { readableVariants, type Variant } from '../schema/variants'
import { closest, didYouMean, quoteAll } from '../suggest'
import { schemaProblem, type Problem, type SlotRule, type VariantRule } from './rule'

const BOUNDS = [['minimum', 'maximum'], ['minLength', 'maxLength'], ['minItems', 'maxItems'], ['minProperties', 'maxProperties']] as const

export const unsatisfiablePart: SlotRule = (slot, route) => {
  if (slot.part === 'headers') return [...headersInCapitals(slot, route), ...notAnObject(slot)]
  return slot.part === 'querystring' ? notAnObject(slot) : []
}

export const unsatisfiableValue: VariantRule = (variant, slot) => {
  if (!slot.isJsonSchema) return []
  return [
    // The rules about params compare their names with the URL, which says more.
    ...slot.part === 'params' ? [] : shutOut(variant, slot),
    ...slot.part === 'body' ? ambiguousMember(variant, slot) : [],
    ...variant.parts.flatMap((schema) => contradictions(schema, slot))
      .map(([fault, fix]) => schemaProblem(slot, variant, (subject, path) => `${subject} ${fault}${at(path)}, so ${fix}`))
  ]
}

/** The part of a message that says what happens to a payload. */
function fate ({ part }: Slot, which: string): string {
  return part === 'response' ? `a response ${which} breaks its own schema` : `a request ${which} is rejected with 400`
}

/** Fields that `additionalProperties: false` shuts out, although the same value must or may have them. */
function shutOut (variant: Variant, slot: Slot): Problem[] {
  const { parts } = variant
  const closedParts = parts.filter(({ additionalProperties }) => additionalProperties === false)
  if (closedParts.length === 0) return []
  // Fastify puts the names of a headers schema in lower case.
  const isListed = (closed: SchemaObject, name: string): boolean =>
    lists(closed, name) || (slot.part === 'headers' && declaredBy(closed).some((own) => own.toLowerCase() === name.toLowerCase()))

  return closedParts.flatMap((closed) => {
    const own = declaredBy(closed)
    const required = variant.node.required.filter((name) => !isListed(closed, name))
    // A closed schema that repeats some of another's fields is there to leave the others out.
    const others = parts.filter((part) => part !== closed).flatMap(declaredBy)
    const isSelection = own.length > 0 && own.every((name) => others.includes(name))
    const unseen = [...new Set(others)].filter((name) => !isListed(closed, name) && (!isSelection || required.includes(name)))

    const problems = required.filter((name) => !others.includes(name)).map((name) => schemaProblem(slot, variant, (subject, path) =>
      `${subject} requires "${name}"${at(path)} and does not allow it, so ${fate(slot, 'with only the declared fields')}.` +
      `${didYouMean(closest(name, own))} Add "${name}" to "properties", or take it out of "required".`, name))
    if (unseen.length === 0) return problems
    const harm = slot.part === 'response' ? fate(slot, 'with such a field') : 'such a field is deleted from the request, or the request is rejected with 400'
    return [...problems, schemaProblem(slot, variant, (subject, path) =>
      `${subject} has "additionalProperties: false"${at(path)}, which sees only the "properties" right beside it and not ${quoteAll(unseen)}, so ${harm}. ` +
      'Merge the schemas into one, or list those fields there too.')]
  })
}

/** The keywords of one schema that contradict each other. Each result is the fault, and then its harm with its fix. */
function contradictions (schema: SchemaObject, slot: Slot): Array<[string, string]> {
  const found: Array<[string, string]> = []
  const types = ownTypes(schema)
  const values = ownValues(schema)
  const isNullable = schema.nullable === true || types?.includes('null') === true
  const keyword = schema.const === undefined ? 'enum' : 'const'

  if (values !== undefined && types !== undefined && types.length > 0 && !values.some((value) => (value === null && isNullable) || types.some((type) => hasType(value, type)))) {
    found.push([`has no value of the type ${quoteAll(types)} in "${keyword}"`, `${fate(slot, 'with any value there')}. Correct the type or the values.`])
  } else if (isNullable && values?.includes(null) === false && (slot.part === 'body' || slot.part === 'response')) {
    found.push([`allows null in its type but not in "${keyword}"`, `${fate(slot, 'with null there')}. List null in an "enum" with the other values.`])
  }
  if (slot.part !== 'response' && schema.default !== undefined && values?.some((value) => isAlike(value, schema.default)) === false) {
    found.push([`has a default that is not in "${keyword}"`, `${fate(slot, 'that leaves it out')}. Make the default one of the values.`])
  }
  for (const [least, most] of BOUNDS) {
    const low = schema[least]
    const high = schema[most]
    if (typeof low !== 'number' || typeof high !== 'number' || low <= high) continue
    found.push([`has a "${least}" of ${low} and a "${most}" of ${high}`, `${fate(slot, 'with any value there')}. Correct one of them.`])
  }
  return found
}

/** Ajv coerces a default like any other value, so `'1'` passes for `1`, and null for an empty one. */
function isAlike (value: unknown, fallback: unknown): boolean {
  const textOf = (each: unknown): unknown => typeof each === 'number' || typeof each === 'boolean' ? String(each) : each
  return isDeepStrictEqual(textOf(value), textOf(fallback)) || (fallback === null && !value)
}

/** A member of a `oneOf` whose every value fits another member too. */
function ambiguousMember (variant: Variant, slot: Slot): Problem[] {
  return [...variant.node.choices].flatMap(([{ holder, keyword, branches }, index]) => {
    const chosen = branches[index]
    // With a discriminator, Ajv tries one member only.
    if (chosen === undefined || keyword !== 'oneOf' || 'discriminator' in holder) return []
    // A member that names no fields is a condition on the fields of the schema around it, which may have any of them.
    if (!readableVariants(chosen).every(({ parts }) => parts.some((part) => declaredBy(part).length > 0))) return []
    // The schemas around the union can add a field that tells the members apart.
    const wider = branches.findIndex((member, other) => other !== index && [chosen, variant.node].every((narrow) => new Overlap().accepts(member, narrow)))
    if (wider === -1) return []
    return schemaProblem(slot, variant, (subject, path) =>
      `${subject} has a "oneOf"${at(path)} in which what fits member ${index + 1} fits member ${wider + 1} too, ` +
      `so ${fate(slot, `meant for member ${index + 1}`)}. Use "anyOf", or require a field that tells them apart.`)
  })
}

function notAnObject (slot: Slot): Problem[] {
  const variants = readableVariants(slot.root)
  if (!slot.isJsonSchema || variants.length === 0 || variants.some(({ types }) => types?.includes('object') !== false)) return []
  return [schemaProblem(slot, { path: '', parts: [] }, (subject) =>
    `${subject} does not accept an object, which the ${slot.part === 'headers' ? 'headers always are' : 'parsed query is'}, ` +
    'so every request is rejected with 400. Use { type: \'object\', properties: { \u2026 } }.')]
}

/** Node gives header names in lower case. Fastify does the same to a schema only if it is written out for its own Ajv. */
function headersInCapitals (slot: Slot, route: Route): Problem[] {
  const bundle = slot.root?.bundle
  if (bundle === undefined) return []
  const isLowered = slot.isJsonSchema && route.hasDefaultValidator
  const parts = readableVariants(slot.root).flatMap((variant) => variant.parts)
    .filter((part) => !isLowered || (bundle.sharedIds.size > 0 && Object.values(bundle.definitions).includes(part)))
  const required = parts.flatMap(requiredBy)

  return [...parts.flatMap(declaredBy), ...required].filter((name) => name !== name.toLowerCase()).map((name) => schemaProblem(slot, { path: '', parts }, (subject) =>
    `${subject} names "${name}", but header names arrive in lower case and Fastify does not adjust this kind of schema, ` +
    `so ${required.includes(name) ? 'every request is rejected with 400' : 'the header is never validated'}. Write "${name.toLowerCase()}".`, name))
}
