import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { ownTypes } from '@routewright/route-schema/internal'
import { isTypoOf } from '../suggest'
import { isKeyword } from './keywords'

type Takes = (value: unknown, schema: SchemaObject) => boolean

const isSchema: Takes = (value) => isRecord(value) || typeof value === 'boolean'
const isBoolean: Takes = (value) => typeof value === 'boolean'
const isString: Takes = (value) => typeof value === 'string'
const isNumber: Takes = (value) => typeof value === 'number'
const isList: Takes = (value) => Array.isArray(value)
const isFields: Takes = (value) => isRecord(value) && Object.values(value).every((field) => isSchema(field, {}))

/** The keywords that change what is accepted or sent, each with the kind of value that it takes. */
const KEYWORDS = Object.entries<Takes>({
  $ref: (value, schema) => isString(value, schema) && schema.type === undefined,
  type: (value) => typeof value === 'string' && /^(?:object|array|string|number|integer|boolean|null)$/.test(value),
  properties: isFields,
  patternProperties: isFields,
  additionalProperties: isSchema,
  required: isList,
  items: (value, schema) => typeof value === 'object' && ownTypes(schema)?.includes('array') === true,
  enum: isList,
  allOf: isList,
  anyOf: isList,
  oneOf: isList,
  nullable: isBoolean,
  writeOnly: isBoolean,
  uniqueItems: isBoolean,
  format: isString,
  pattern: isString,
  ...Object.fromEntries(['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems'].map((name) => [name, isNumber]))
})

/** The keyword that a key of `schema` was meant to be, going by its spelling and its value. */
export function meantKeyword (name: string, schema: SchemaObject): string | undefined {
  if (isKeyword(name)) return undefined
  return KEYWORDS.find(([keyword, takes]) => !(keyword in schema) && isTypoOf(name, keyword) && takes(schema[name], schema))?.[0]
}
