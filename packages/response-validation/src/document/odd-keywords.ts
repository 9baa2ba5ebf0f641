// Generators write things that OpenAPI does not allow, and a team often cannot change that. Ajv would refuse the whole
// schema for one of them, which would leave every other field unchecked.

import { inspect } from 'node:util'
import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, isSchema, listOf } from '@routewright/route-schema/internal'

const TYPES = new Set<unknown>(['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'])
const TAKES_A_NUMBER = /^(?:m(?:in|ax)(?:imum|Length|Items|Properties|Contains)|exclusiveM(?:in|ax)imum|multipleOf)$/

/** A keyword with an impossible value, such as `type: 'Date'`, becomes an unknown one, which is ignored with a warning. */
export function withoutOddKeywords ({ required, ...schema }: SchemaObject): SchemaObject {
  const result = Object.fromEntries(Object.entries(schema).map(([keyword, value]) => isUsable(keyword, value) ? [keyword, value] : [oddKeyword(keyword, value), true]))
  const fields = Object.entries(fieldsOf(schema))
  if (fields.some(([, field]) => !isSchema(field))) {
    result.properties = Object.fromEntries(fields.map(([name, field]) => [name, isSchema(field) ? field : { [oddKeyword('schema', field)]: true }]))
  }
  // NestJS can write `required: true` on the field itself.
  const marked = fields.flatMap(([name, field]) => isRecord(field) && field.required === true ? [name] : [])
  const names = [...new Set([...listOf(required), ...marked])]
  return names.length === 0 ? result : { ...result, required: names }
}

export function isOddKeyword (keyword: string): boolean {
  return /^\w+: /.test(keyword)
}

function oddKeyword (keyword: string, value: unknown): string {
  return `${keyword}: ${inspect(value, { depth: 0 })}`
}

function isUsable (keyword: string, value: unknown): boolean {
  if (value === undefined) return true
  switch (keyword) {
    case 'type': return [value].flat().every((type) => TYPES.has(type))
    case 'enum': return listOf(value).length > 0
    case 'format': return typeof value === 'string'
    case 'pattern': return typeof value === 'string' && ['u', ''].some((flags) => compiles(value, flags))
    case 'uniqueItems': return typeof value === 'boolean'
    case 'properties': return isRecord(value)
    case 'items': return [value].flat().every(isSchema)
    case 'additionalProperties': case 'not': return isSchema(value)
    case 'allOf': return Array.isArray(value)
    case 'anyOf': case 'oneOf': return listOf(value).length > 0 && listOf(value).every(isSchema)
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
