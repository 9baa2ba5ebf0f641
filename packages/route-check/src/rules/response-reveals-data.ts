import { isRecord } from '@routewright/route-schema'
import { fieldsOf } from '@routewright/route-schema/internal'
import { join } from '../schema/paths'
import { schemaProblem, type VariantRule } from './rule'

export const responseRevealsData: VariantRule = (variant, slot, route) => {
  // Another compiler for JSON Schema may well leave these fields out.
  if (!slot.isResponseBody || route.method === 'HEAD' || slot.isJsonSchema !== route.hasDefaultSerializer) return []
  const { node, parts } = variant
  // In a member of a union, a forbidden field decides which member fits, and a value that has it does not get here.
  const forbidden = slot.isJsonSchema && node.choices.size === 0 ? parts.map(fieldsOf).flatMap(forbiddenIn) : []
  const problems = forbidden.map((name) => schemaProblem(slot, variant, (subject, path) =>
    `${subject} forbids the field "${join(path, name)}", but Fastify writes whatever is listed in "properties", so the field is sent. ` +
    'Take it out of "properties".', name))
  if (variant.path === '' || !node.keyword('writeOnly').includes(true)) return problems
  return [schemaProblem(slot, variant, (subject, path) =>
    `${subject} has the writeOnly field "${path}". The serializer ignores that keyword, so the field is sent. Give the response a schema without it.`), ...problems]
}

function forbiddenIn (fields: Record<string, unknown>): string[] {
  return Object.keys(fields).filter((name) => name !== 'additionalProperties' && admitsNothing(fields[name]))
}

/** `false` and `{ not: {} }` admit no value, but Fastify's serializer takes them to admit any. */
function admitsNothing (field: unknown): boolean {
  return field === false || (isRecord(field) && (field.not === true || (isRecord(field.not) && Object.keys(field.not).length === 0)))
}
