import { isRecord, mapSubschemas, toJsonSchema, walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { checkConstraints, parseDefault, withBounds } from './constraints'
import { closest, show } from '../errors'
import { KEYWORDS, keywordContent, type Holds } from '../detect/keywords'
import { Deferred, EXPAND, isFinished, isForeign, isKnownJsonSchema, isLiteralObject, isTypeBoxOptional, verbatim } from '../detect/marks'
import { atField, atItem, fail, type Position } from '../position'
import { holdsShorthand, isFullForm, isMapOfReferences } from '../detect/shorthand'
import { builtInType, parseTypeExpression, type TypeExpression } from './type-expression'
import { enumOf, orNull, unionOf, withoutId, type Literal } from './union'

const BASE_TYPE = /^(?:(?:string|number|integer|boolean|object|array)\?{0,2}|null)$/
const ESCAPE = 'if these are fields, write { type: "object", properties: { \u2026 } }'

/** The JSON Schema for a shorthand. It shares no subschema with its input, since Fastify writes to what it is given. */
export function expand (item: unknown, at: Position): SchemaObject {
  if (typeof item === 'string') return expandType(parseTypeExpression(item, at), at)
  if (Array.isArray(item)) return expandList(item, at)
  if (item instanceof Deferred) return item[EXPAND](at)
  if (isRecord(item) && isFinished(item)) return embed(item, at)
  if (isKnownJsonSchema(item)) return copyJsonSchema(item, at)
  if (isLiteralObject(item)) {
    return isFullForm(item, at.aliases) ? expandFullForm(item, at) : { type: 'object', ...expandFields(item, at) }
  }
  if (isForeign(item)) fail(at, 'expected a shorthand, received a function or a class instance; convert another library\'s schema to JSON Schema and wrap that in raw()')
  const hint = item === undefined ? '' : `, did you mean [${show(item)}]?`
  return fail(at, `expected a type name, a list or an object, received ${show(item)}${hint}`)
}

/** A deep copy. Unless `isOwn` says that it is this package's output, it is marked as the user's, which nothing rewrites. */
export function copyJsonSchema (source: unknown, at: Position, isOwn = false): SchemaObject {
  const schema = isRecord(source) && '~kind' in source ? source : toJsonSchema(source)
  if (schema === undefined) fail(at, `expected plain, TypeBox or fluent JSON Schema, received ${show(source)}`)
  if (typeof schema === 'boolean') return schema ? {} : { not: {} }
  const copy = (subschema: JsonSchema): JsonSchema => typeof subschema === 'boolean' ? subschema : copyJsonSchema(subschema, atItem(at), isOwn)
  const result = mapSubschemas(schema, copy)
  if (Array.isArray(result.type)) result.type = result.type.slice()
  if (!isOwn || verbatim.has(schema)) verbatim.add(result)
  return result
}

/** The `additionalProperties` of `strict()`. With `false`, Ajv would remove the other members' fields as it tries one member of a union. */
export function noOtherFields (at: Position): JsonSchema {
  return at.inUnion ? { not: {} } : false
}

/** Copies this package's own output, such as that of `shared()`, into another shorthand. */
function embed (output: SchemaObject, at: Position): SchemaObject {
  const copy = withoutId(copyJsonSchema(output, at, true))
  walkSchema(copy, (schema) => {
    if (schema.additionalProperties === false) schema.additionalProperties = noOtherFields(at)
  })
  return copy
}

export function splitKey (key: string): { name: string, marks: string } {
  const marks = key.endsWith('??') ? '??' : key.endsWith('?') ? '?' : ''
  return { name: key.slice(0, key.length - marks.length), marks }
}

function expandType (expression: TypeExpression, at: Position, keywords?: (schema: SchemaObject) => SchemaObject): SchemaObject {
  let schema = expandName(expression.name, at)
  for (const step of expression.steps) {
    schema = step === '[]' ? { type: 'array', items: schema } : withBounds(schema, step, at)
  }
  const { nullable, ...declared } = keywords?.(schema) ?? {}
  schema = { ...schema, ...declared }
  if (expression.nullable || nullable === true || schema.nullable === true) schema = orNull(schema)
  else if (nullable === false) schema.nullable = false
  if (expression.defaultText !== undefined) schema.default = parseDefault(expression.defaultText, schema)
  checkConstraints(schema, at)
  return schema
}

function expandName (name: string, at: Position): SchemaObject {
  if (!at.aliases.has(name)) return builtInType(name, at)
  const openAliases = [...at.openAliases, name]
  if (at.openAliases.includes(name)) {
    fail(at, `alias cycle ${openAliases.slice(openAliases.indexOf(name)).join(' -> ')}; use ref() for a schema that contains itself`)
  }
  return expand(at.aliases.get(name), { ...at, openAliases })
}

function expandFields (fields: SchemaObject, at: Position): SchemaObject {
  if (EXPAND in fields) fail(at, 'only a map of fields can be spread, not the result of array(), record(), strict(), partial() or raw()')
  const properties = new Map<string, SchemaObject>()
  const required: string[] = []
  for (const [key, item] of Object.entries(fields)) {
    const { name, marks } = splitKey(key)
    const here = atField(at, name)
    if (properties.has(name)) fail(here, 'declared twice, with different ? marks')
    const schema = expand(item, here)
    properties.set(name, marks === '??' ? orNull(schema) : schema)
    if (marks === '' && !mayBeLeftOut(item, here)) required.push(name)
  }
  return { properties: Object.fromEntries(properties), required }
}

function mayBeLeftOut (item: unknown, at: Position, isAliased = false): boolean {
  const text = isLiteralObject(item) && isFullForm(item, at.aliases) ? item.type : item
  if (typeof text !== 'string') return !isAliased && isTypeBoxOptional(item)
  const { name, steps, optional, defaultText } = parseTypeExpression(text, at)
  // An alias passes on its default, but not its `?`: its TypeScript type cannot say that the key is optional.
  if (defaultText !== undefined || (optional && !isAliased)) return true
  return !steps.includes('[]') && mayBeLeftOut(at.aliases.get(name), at, true)
}

function expandFullForm (node: SchemaObject & { type: string }, at: Position): SchemaObject {
  const { type, items, properties, props, ...others } = node
  if (properties !== undefined && props !== undefined) fail(at, 'has both "properties" and "props", expected one of them')
  const fields = properties ?? props

  return expandType(parseTypeExpression(type, at), at, (base) => {
    const keywords: SchemaObject = {}
    if (fields !== undefined) {
      if (base.type !== 'object' || !isLiteralObject(fields)) fail(at, `"properties" needs the type "object" and a map of fields; ${ESCAPE}`)
      Object.assign(keywords, expandFields(fields, at))
    }
    if (items !== undefined) {
      if (base.type !== 'array') fail(at, `"items" needs the type "array"; ${ESCAPE}`)
      keywords.items = typeof items === 'boolean' ? items : expand(items, atItem(at))
    }
    const given = Object.entries(others).filter(([, value]) => value !== undefined)
    return { ...keywords, ...Object.fromEntries(given.map(([key, value]) => [key, expandKeyword(key, value, at)])) }
  })
}

function expandKeyword (key: string, value: unknown, at: Position): unknown {
  const content = keywordContent(key)
  if (content === undefined) {
    const meant = closest(key, KEYWORDS.keys())
    if (meant !== undefined && fits(value, keywordContent(meant))) fail(at, `unknown keyword "${key}", did you mean "${meant}"?`)
    return value
  }
  if (!fits(value, content)) fail(at, `${show(value)} is no value for the keyword "${key}"; ${ESCAPE}`)

  const here = atField(at, key)
  const subschema = (item: unknown): JsonSchema => {
    if (typeof item === 'boolean') return item
    return holdsShorthand(item, at.aliases) || isMapOfReferences(item, at.aliases) ? expand(item, here) : copyJsonSchema(item, here)
  }
  if (content === 'schemas') return key.endsWith('Of') && Array.isArray(value) ? value.map(subschema) : subschema(value)
  if (content === 'named') return Object.fromEntries(Object.entries(value as SchemaObject).map(([name, item]) => [name, subschema(item)]))
  return Array.isArray(value) ? value.slice() : value
}

function fits (value: unknown, content: Holds | undefined): boolean {
  // Ajv's `$data` option lets most keywords point at another field.
  if (isRecord(value) && '$data' in value) return true
  switch (content) {
    case 'number': return Number.isFinite(value)
    case 'boolean': return typeof value === 'boolean'
    case 'text': return typeof value === 'string'
    case 'list': return Array.isArray(value)
    case 'named':
    case 'object': return isLiteralObject(value)
    default: return !(value instanceof Deferred) || content === 'schemas'
  }
}

function expandList (list: unknown[], at: Position): SchemaObject {
  if (list.length === 0) fail(at, 'an empty list allows no value; did you mean "array", or a list of the allowed values?')
  const names = list.filter((member) => typeof member === 'string')
  const isTypeList = names.length > 0 && names.every((name) => BASE_TYPE.test(name))
  if (!isTypeList && list.every(isLiteral)) return enumOf(list)

  const isValue = (member: unknown): member is Literal => typeof member === 'string'
    ? !BASE_TYPE.test(member) && !at.aliases.has(splitKey(member).name)
    : isLiteral(member)
  const values = list.filter(isValue)
  const inUnion = at.inUnion || list.filter((member) => !isValue(member) && member !== 'null').length > 1
  const members = Array.from(list).flatMap((member, index) => isValue(member) ? [] : [expand(member, { ...atItem(at, index), inUnion })])
  return unionOf(values.length > 0 ? [...members, enumOf(values)] : members)
}

function isLiteral (value: unknown): value is Literal {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}
