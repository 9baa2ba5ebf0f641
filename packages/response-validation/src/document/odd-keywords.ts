// Generators write things that OpenAPI does not allow, and a team often cannot change that. Ajv would refuse the whole
// schema for one of them, which would leave every other field unchecked.

import { inspect } from 'node:util'
import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf } from '@routewright/route-schema/internal'

const TYPES = new Set<unknown>(['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'])
const TAKES_A_NUMBER = /^(?:m(?:in|ax)(?:imum|Length|Items|Properties|Contains)|exclusiveM(?:in|ax)imum|multipleOf)$/

/** A keyword with an impossible value, such as `type: 'Date'`, becomes an unknown one, which is ignored with a warning. */
export function withoutOddKeywords ({ required, ...schema }: SchemaObject): SchemaObject {
  const entries = Object.entries(schema).map(([keyword, value]) => isUsable(keyword, value) ? [keyword, value] : [`${keyword}: ${inspect(value, { depth: 0 })}`, true])
  // NestJS can write `required: true` on the field itself.
  const marked = Object.entries(fieldsOf(schema)).flatMap(([name, field]) => isRecord(field) && field.required === true ? [name] : [])
  const names = [...new Set([...listOf(required), ...marked])]
  return Object.fromEntries(names.length === 0 ? entries : [...entries, ['required', names]]) as SchemaObject
}

export function isOddKeyword (keyword: string): boolean {
  return /^\w+: /.test(keyword)
}

function isUsable (keyword: string, value: unknown): boolean {
  if (value === undefined) return true
  switch (keyword) {
    case 'type': return [value].flat().every((type) => TYPES.has(type))
    case 'enum': return listOf(value).length > 0
    case 'format': return typeof value === 'string'
    case 'pattern': return typeof value === 'string' && ['u', ''].some((flags) => compiles(value, flags))
    case 'uniqueItems': return typeof value === 'boolean'
    default: return typeof value === 'number' || !TAKES_A_NUMBER.test(keyword)
  }
}

function compiles (pattern: string, flags: string): boolean {
  try {
    return new RegExp(pattern, flags) instanceof RegExp
  } catch {
    return false
  }
}
