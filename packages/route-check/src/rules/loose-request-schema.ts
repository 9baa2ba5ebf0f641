import { isFieldMap, isRecord, mediaTypeOf, type SchemaObject } from '@routewright/route-schema'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { fieldOf, looseFields, typesOf, valuesOf } from '../schema/keywords'
import { at, type Place } from '../schema/places'
import { didYouMean, quoteAll } from '../suggest'
import type { RouteRule } from './rule'

export const looseRequestSchema: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    return route.slots.filter(({ part }) => part !== 'response').flatMap((slot) => [
      ...unmatchableKey(slot, route),
      ...slot.isJsonSchema ? slot.places.flatMap((place) => inPlace(place, slot, route)) : []
    ]).map((message) => ({ message }))
  }
}

function inPlace (place: Place, slot: Slot, route: Route): string[] {
  const { parts, path } = place
  return [
    ...slot.part === 'body' ? missingType(place, slot, route) : [],
    // Another validator may have its own meaning for a map of fields.
    ...(route.hasDefaultValidator ? parts.filter(isFieldMap) : []).map((schema) =>
      `${slot.subject} has ${quoteAll(looseFields(schema))}${at(path)} but no "type" or "properties", so it checks nothing there. ` +
      'Wrap the fields in { type: \'object\', properties: { \u2026 } }.'),
    ...parts.filter((schema) => fieldOf(schema, 'additionalProperties').includes(false) && !('additionalProperties' in schema)).map(() =>
      `${slot.subject} has "additionalProperties: false" inside "properties"${at(path)}, where it is the name of a field, so every other field passes. ` +
      'Move it up, beside "properties".')
  ]
}

/** `properties` and `items` say nothing about a value of another type. */
function missingType ({ parts, conditional, path }: Place, slot: Slot, route: Route): string[] {
  const saysWhat = (schema: SchemaObject): boolean => typesOf(schema) !== undefined || valuesOf(schema) !== undefined || 'not' in schema
  if ([...parts, ...conditional].some(saysWhat)) return []
  const keyword = ['properties', 'required', 'items'].find((name) => parts.some((schema) => isRecord(schema[name]) || Array.isArray(schema[name])))
  if (keyword === undefined || !route.readsJsonSchema) return []
  return [`${slot.subject} has "${keyword}"${at(path)} but no "type", so ${path === '' ? 'plain text' : 'a string'}, a number or null passes there unchecked. ` +
    `Add type: '${keyword === 'items' ? 'array' : 'object'}'.`]
}

function unmatchableKey ({ mediaKey }: Slot, { slots }: Route): string[] {
  if (mediaKey === undefined) return []
  const meant = ['*/*', 'application/*'].includes(mediaKey) ? 'application/json' : mediaTypeOf(mediaKey)
  if (meant === undefined || slots.some((other) => other.part === 'body' && other.mediaKey === meant)) return []
  return [`Fastify never picks "${mediaKey}" in the content map of the body: it looks for the request's bare media type in lower case. ` +
    `Such a body is not validated.${didYouMean(meant)}`]
}
