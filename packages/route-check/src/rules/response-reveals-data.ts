import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { gather } from '../gather'
import type { Slot } from '../route/slots'
import { join, type Place } from '../schema/places'
import type { RouteRule } from './rule'

export const responseRevealsData: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    if (route.method === 'HEAD') return []
    // Another compiler for JSON Schema may well leave these fields out.
    return route.slots
      .filter((slot) => slot.isResponseBody && slot.isJsonSchema === route.hasDefaultSerializer)
      .flatMap((slot) => gather(slot.places, (place) => [...writeOnly(place, slot), ...slot.isJsonSchema ? forbidden(place, slot) : []]))
      .map((message) => ({ message }))
  }
}

function writeOnly ({ parts, path }: Place, slot: Slot): string[] {
  if (path === '' || !parts.some((schema) => schema.writeOnly === true)) return []
  return [`${slot.subject} has the writeOnly field "${path}". The serializer ignores that keyword, so the field is sent. ` +
    'Give the response a schema without it.']
}

/** `false` and `{ not: {} }` admit no value, but Fastify's serializer takes them to admit any. */
function forbidden ({ parts, choices, path }: Place, slot: Slot): string[] {
  // In a member of a union, such a field decides which member fits, and a value that has it does not get here.
  if (choices.length > 0) return []
  return gather(parts, forbiddenBy).map((name) =>
    `${slot.subject} forbids the field "${join(path, name)}", but Fastify writes whatever is listed in "properties", so the field is sent. ` +
    'Take it out of "properties".')
}

function forbiddenBy ({ properties }: SchemaObject): string[] {
  return isRecord(properties) ? Object.keys(properties).filter((name) => name !== 'additionalProperties' && admitsNothing(properties[name])) : []
}

function admitsNothing (field: unknown): boolean {
  return field === false || (isRecord(field) && (field.not === true || (isRecord(field.not) && Object.keys(field.not).length === 0)))
}
