import { isFieldMap, isRecord, mediaTypeOf, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, ownValues } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { looseFields } from '../schema/keywords'
import { at } from '../schema/paths'
import type { Variant } from '../schema/variants'
import { didYouMean, quoteAll } from '../suggest'
import { schemaProblem, type Problem, type SlotRule, type VariantRule } from './rule'

export const looseRequestSchema: VariantRule = (variant, slot, route) => {
  if (slot.part === 'response' || !slot.isJsonSchema) return []
  const { parts } = variant
  return [
    ...slot.part === 'body' ? missingType(variant, slot, route) : [],
    // Another validator may have its own meaning for a map of fields.
    ...parts.filter((schema) => isFieldMap(schema) && route.hasDefaultValidator).map((schema) => schemaProblem(slot, variant, (subject, path) =>
      `${subject} has ${quoteAll(looseFields(schema))}${at(path)} but no "type" or "properties", so it checks nothing there. ` +
      'Wrap the fields in { type: \'object\', properties: { \u2026 } }.')),
    ...parts.filter(closesAsField).map(() => schemaProblem(slot, variant, (subject, path) =>
      `${subject} has "additionalProperties: false" inside "properties"${at(path)}, where it is the name of a field, so every other field passes. ` +
      'Move it up, beside "properties".', 'additionalProperties'))
  ]
}

function closesAsField (schema: SchemaObject): boolean {
  return fieldsOf(schema).additionalProperties === false && !('additionalProperties' in schema)
}

/** `properties` and `items` say nothing about a value of another type. */
function missingType (variant: Variant, slot: Slot, route: Route): Problem[] {
  const { parts, conditional } = variant
  const limitsType = (schema: SchemaObject): boolean => schema.type !== undefined || ownValues(schema) !== undefined || 'not' in schema
  if ([...parts, ...conditional].some(limitsType)) return []
  const keyword = ['properties', 'required', 'items'].find((name) => parts.some((schema) => isRecord(schema[name]) || Array.isArray(schema[name])))
  if (keyword === undefined || !route.readsJsonSchema) return []
  return [schemaProblem(slot, variant, (subject, path) =>
    `${subject} has "${keyword}"${at(path)} but no "type", so ${path === '' ? 'plain text' : 'a string'}, a number or null passes there unchecked. ` +
    `Add type: '${keyword === 'items' ? 'array' : 'object'}'.`)]
}

export const unmatchableMediaKey: SlotRule = ({ part, mediaKey, key, schema }, { slots }) => {
  if (part !== 'body' || mediaKey === undefined) return []
  const meant = ['*/*', 'application/*'].includes(mediaKey) ? 'application/json' : mediaTypeOf(mediaKey)
  if (meant === undefined || slots.some((other) => other.part === 'body' && other.mediaKey === meant)) return []
  const message = `Fastify never picks "${mediaKey}" in the content map of the body: it looks for the request's bare media type in lower case. ` +
    `Such a body is not validated.${didYouMean(meant)}`
  return [{ message, place: key, cause: [message, schema] }]
}
