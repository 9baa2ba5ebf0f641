// For a plain `type`, Fastify's serializer converts what a database returns: a BigInt, a Decimal, a row with more columns.
// For a list of types or a `oneOf` it first tests the value as it is, and throws if nothing matches. So a response gets
// the plain form of a schema wherever there is one.

import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { replaceSubschemas } from '@routewright/route-schema/internal'
import { verbatim } from '../detect/marks'
import { orNull } from './union'

/** Writes a union of one member as that member, and one of a member and `null` with `nullable`. Itself if it has neither. */
export function forSerializer (schema: SchemaObject): SchemaObject {
  return verbatim.has(schema) ? schema : plainForm(replaceSubschemas(schema, forSerializer))
}

/** The `X` of `{ anyOf: [{ enum: [null] }, X] }`, which is how `orNull()` writes what cannot take `nullable`. */
export function nullableMember ({ anyOf }: SchemaObject): SchemaObject | undefined {
  if (!Array.isArray(anyOf) || anyOf.length !== 2) return undefined
  const [first, member] = anyOf as unknown[]
  return isRecord(member) && JSON.stringify(first) === '{"enum":[null]}' ? member : undefined
}

function plainForm (schema: SchemaObject): SchemaObject {
  const { type, oneOf, anyOf, ...beside } = schema
  if (Array.isArray(type) && type.length === 2 && type[1] === 'null') return { ...schema, type: type[0], nullable: true }
  // An `if` beside a union fills in the defaults of its members, so that union must stay.
  if (type !== undefined || 'if' in schema) return schema
  if (anyOf === undefined && Array.isArray(oneOf) && oneOf.length === 1 && isRecord(oneOf[0])) return { ...oneOf[0], ...beside }

  const member = oneOf === undefined ? nullableMember(schema) : undefined
  const widened = member === undefined ? undefined : orNull(member)
  return widened === undefined || 'anyOf' in widened ? schema : { ...widened, ...beside }
}
