// Merges the `params`, `querystring` or `headers` of a route with those of its defaults. A field of the route replaces
// the default's field of that name. Every other rule of the default must still hold.

import { isDeepStrictEqual } from 'node:util'
import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, readSchema } from '@routewright/route-schema/internal'
import { finish, isFinished, isTypeBox, TYPEBOX, withMarkOf } from '../detect/marks'
import type { SharedSchemas } from '../references/shared-schemas'
import { ANNOTATIONS, isPlainObject, NO_PLAIN_OBJECT, NOT_JSON_SCHEMA, readPart, withFields, type Merged, type Obstacle } from './parts'

/** These look at several fields at once, so what they mean would change beside another schema's fields. */
const ACROSS_FIELDS = [
  'const', 'dependencies', 'dependentRequired', 'dependentSchemas', 'enum', 'if', 'maxProperties', 'minProperties', 'not',
  'patternProperties', 'propertyNames', 'unevaluatedProperties'
]
const COMBINED = ['type', 'properties', 'required', 'definitions', '$defs']

const NO_ROOM = { reason: 'the route declares a schema that cannot take further fields' }
const REOPENED = { keyword: 'additionalProperties', reason: 'the route or a nearer default has its own' }

/** `parts` has the route's own first, if it has one, and then the defaults from the nearest scope outwards. */
export function mergeParts ([first, ...fallbacks]: unknown[], isHeaders: boolean, shared: SharedSchemas): Merged {
  const own = readPart(first, shared)
  if (own === undefined) return { part: first, obstacles: [NOT_JSON_SCHEMA] }
  const node = readSchema(own, shared)
  const ownParts = node.possibleParts()
  // A closed member of a union or an `allOf` would remove or refuse the default's fields.
  const hasClosedMember = !isPlainObject(own) && ownParts.some(({ additionalProperties = true }) => additionalProperties !== true)
  if (hasClosedMember || node.types?.includes('object') === false) return { part: first, obstacles: [NO_ROOM] }

  const normalize = (name: string): string => isHeaders ? name.toLowerCase() : name
  const declares = (schema: SchemaObject, name: string): boolean => Object.keys(fieldsOf(schema)).map(normalize).includes(normalize(name))
  const members = [own]
  const obstacles: Obstacle[] = []
  // A field that only some branches of a union declare replaces nothing, or the other branches would be a way round the default.
  const isReplaced = (name: string): boolean => node.always((part) => declares(part, name)) || members.slice(0, -1).some((member) => declares(member, name))

  for (const fallback of fallbacks) {
    const base = readPart(fallback, shared, members)
    if (base === undefined || !isPlainObject(base)) {
      obstacles.push(base === undefined ? NOT_JSON_SCHEMA : NO_PLAIN_OBJECT)
      continue
    }
    const member = withFields(base, (name) => !isReplaced(name))
    if (members.some((nearer) => reopens(nearer, member))) {
      obstacles.push(REOPENED)
      delete member.additionalProperties
    }
    members.unshift(member)
  }

  if (members.length === 1) return { part: first, obstacles }
  const part = canFlatten(members) ? flattened(members) : allOf(members, [...members, ...ownParts], normalize)
  // The references of all members point at definitions at the top.
  for (const keyword of ['definitions', '$defs'].filter((name) => members.some((member) => name in member))) {
    part[keyword] = Object.assign({}, ...members.map((member) => member[keyword]))
  }
  return { part: isFinished(first) ? finish(part) : part, obstacles }
}

/** Whether `nearer` asks for undeclared fields that `base` may not allow. */
function reopens ({ additionalProperties: wanted = false }: SchemaObject, { additionalProperties: allowed = true }: SchemaObject): boolean {
  return wanted !== false && allowed !== true && !isDeepStrictEqual(wanted, allowed)
}

/** Whether one object can say all that the members say. It is the form that other plugins and documents read best. */
function canFlatten (members: SchemaObject[]): boolean {
  const winners = Object.assign({}, ...members) as SchemaObject
  const survives = ([keyword, value]: [string, unknown]): boolean => !ACROSS_FIELDS.includes(keyword) &&
    (COMBINED.includes(keyword) || ANNOTATIONS.test(keyword) || isDeepStrictEqual(value, winners[keyword]))
  return members.every((member) => isPlainObject(member) && Object.entries(member).every(survives))
}

function flattened (members: SchemaObject[]): SchemaObject {
  return withMarkOf(members.find((member) => '~kind' in member), {
    ...Object.assign({}, ...members) as SchemaObject,
    type: members.at(-1)?.type ?? 'object',
    properties: Object.fromEntries(members.flatMap((member) => Object.entries(fieldsOf(member)))),
    required: [...new Set(members.flatMap(({ required }) => required ?? []))]
  })
}

/** The defaults come first, so that they see the request before the route's schema coerces, fills or removes anything. */
function allOf (members: SchemaObject[], allParts: SchemaObject[], normalize: (name: string) => string): SchemaObject {
  const names = [...new Set(allParts.flatMap((part) => Object.keys(fieldsOf(part))).map(normalize))]
  const patterns = allParts.flatMap((part) => Object.keys(patternsOf(part)))
  const schemas = members.map((whole) => {
    const { definitions, $defs, $async, ...member } = whole
    // Early releases of Fastify 5 put header names in lower case only at the top of the schema.
    const schema = isPlainObject(member) || 'properties' in member ? withFields({ type: 'object', ...member }, () => true, normalize) : member
    return withMarkOf(whole, 'properties' in schema ? allowing(schema, names, patterns) : schema)
  })
  const joined: SchemaObject = { allOf: schemas, ...members.some(({ $async }) => $async === true) && { $async: true } }
  // TypeBox's own compiler goes by this mark, and not by the keywords.
  if (members.every((member) => TYPEBOX in member)) return { ...joined, [TYPEBOX]: 'Intersect' }
  return members.every(isTypeBox) ? withMarkOf(members[0], joined, 'Intersect') : joined
}

/**
 * Keeps `additionalProperties` and Ajv's `removeAdditional` from taking the other members' fields for undeclared ones.
 * They are allowed by pattern, since @fastify/swagger would document an entry in `properties` in place of the real one.
 */
function allowing (member: SchemaObject, names: string[], patterns: string[]): SchemaObject {
  const oneOf = (list: string[]): string => `(?:${list.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})$`
  const ownNames = Object.keys(fieldsOf(member))
  const otherNames = names.filter((name) => !ownNames.includes(name))
  // Ajv's strict mode refuses a pattern that matches one of the `properties` beside it.
  const allowed = patterns.filter((pattern) => !(pattern in patternsOf(member))).map((pattern) => `^(?!${oneOf(ownNames)}).*(?:${pattern})`)
  if (otherNames.length > 0) allowed.push(`^${oneOf(otherNames)}`)
  return allowed.length === 0 ? member : { ...member, patternProperties: { ...Object.fromEntries(allowed.map((pattern) => [pattern, true])), ...patternsOf(member) } }
}

function patternsOf ({ patternProperties }: SchemaObject): SchemaObject {
  return isRecord(patternProperties) ? patternProperties : {}
}
