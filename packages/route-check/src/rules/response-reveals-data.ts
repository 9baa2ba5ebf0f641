import { isRecord, type SchemaObject } from '@routewright/route-schema'
import type { Slot } from '../route/slots'
import { join } from '../schema/paths'
import { gather, type Variant } from '../schema/variants'
import { schemaProblem, type Problem, type RouteRule } from './rule'

export const responseRevealsData: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    if (route.method === 'HEAD') return []
    // Another compiler for JSON Schema may well leave these fields out.
    return route.slots
      .filter((slot) => slot.isResponseBody && slot.isJsonSchema === route.hasDefaultSerializer)
      .flatMap((slot) => gather(slot.variants, (variant) => [...writeOnly(variant, slot), ...slot.isJsonSchema ? forbidden(variant, slot) : []]))
  }
}

function writeOnly (variant: Variant, slot: Slot): Problem[] {
  if (variant.path === '' || !variant.parts.some((schema) => schema.writeOnly === true)) return []
  return [schemaProblem(slot, variant, (subject, path) =>
    `${subject} has the writeOnly field "${path}". The serializer ignores that keyword, so the field is sent. Give the response a schema without it.`)]
}

/** `false` and `{ not: {} }` admit no value, but Fastify's serializer takes them to admit any. */
function forbidden (variant: Variant, slot: Slot): Problem[] {
  // In a member of a union, such a field decides which member fits, and a value that has it does not get here.
  if (variant.node.choices.size > 0) return []
  return gather(variant.parts, forbiddenBy).map((name) => schemaProblem(slot, variant, (subject, path) =>
    `${subject} forbids the field "${join(path, name)}", but Fastify writes whatever is listed in "properties", so the field is sent. ` +
    'Take it out of "properties".', name))
}

function forbiddenBy ({ properties }: SchemaObject): string[] {
  return isRecord(properties) ? Object.keys(properties).filter((name) => name !== 'additionalProperties' && admitsNothing(properties[name])) : []
}

function admitsNothing (field: unknown): boolean {
  return field === false || (isRecord(field) && (field.not === true || (isRecord(field.not) && Object.keys(field.not).length === 0)))
}
