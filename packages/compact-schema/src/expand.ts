import { isRecord, mapSubschemas, toJsonSchema, walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { checkConstraints, parseDefault, withBounds } from './constraints'
import { show } from './errors'
import { KEYWORDS, keywordContent, type Holds } from './keywords'
import { Deferred, EXPAND, finished, isForeign, isKnownJsonSchema, isLiteralObject, isTypeBoxOptional, verbatim } from './marks'
import { atField, atItem, fail, type Place } from './place'
import { holdsShorthand, isFullForm, isMapOfReferences } from './recognise'
import { closest } from './suggest'
import { builtInType, parseTypeExpression, type TypeExpression } from './type-expression'
import { enumOf, orNull, unionOf, type Literal } from './union'

const BASE_TYPE = /^(?:(?:string|number|integer|boolean|object|array)\?{0,2}|null)$/
const ESCAPE = 'if these are fields, write { type: "object", properties: { \u2026 } }'

/** The JSON Schema for a shorthand. It shares no subschema with its input, since Fastify writes to what it is given. */
export function expand (item: unknown, place: Place): SchemaObject {
  if (typeof item === 'string') return expandType(parseTypeExpression(item, place), place)
  if (Array.isArray(item)) return expandList(item, place)
  if (item instanceof Deferred) return item[EXPAND](place)
  if (isRecord(item) && finished.has(item)) return embed(item, place)
  if (isKnownJsonSchema(item)) return copyJsonSchema(item, place)
  if (isLiteralObject(item)) {
    return isFullForm(item, place.aliases) ? expandFullForm(item, place) : { type: 'object', ...expandFields(item, place) }
  }
  if (isForeign(item)) fail(place, 'expected a shorthand, received a function or a class instance; convert another library\'s schema to JSON Schema and wrap that in raw()')
  const hint = item === undefined ? '' : `, did you mean [${show(item)}]?`
  return fail(place, `expected a type name, a list or an object, received ${show(item)}${hint}`)
}

export function copyJsonSchema (source: unknown, place: Place, isOwn = false): SchemaObject {
  const schema = isRecord(source) && '~kind' in source ? source : toJsonSchema(source)
  if (schema === undefined) fail(place, `expected plain, TypeBox or fluent JSON Schema, received ${show(source)}`)
  if (typeof schema === 'boolean') return schema ? {} : { not: {} }
  const copy = (subschema: JsonSchema): JsonSchema => typeof subschema === 'boolean' ? subschema : copyJsonSchema(subschema, atItem(place), isOwn)
  const result = mapSubschemas(schema, copy)
  if (Array.isArray(result.type)) result.type = result.type.slice()
  if (!isOwn || verbatim.has(schema)) verbatim.add(result)
  return result
}

/** Ajv takes two schemas with one `$id` for the same schema, so a copy or a variant must not keep it. */
export function withoutId ({ $id, ...schema }: SchemaObject): SchemaObject {
  return schema
}

/** The `additionalProperties` of `strict()`. While Ajv tried one member of a union, `false` would remove the fields of the others. */
export function noOtherFields (place: Place): JsonSchema {
  return place.contested ? { not: {} } : false
}

/** This package's own output, as a part of another shorthand. */
function embed (output: SchemaObject, place: Place): SchemaObject {
  const copy = withoutId(copyJsonSchema(output, place, true))
  walkSchema(copy, (schema) => {
    if (schema.additionalProperties === false) schema.additionalProperties = noOtherFields(place)
  })
  return copy
}

export function splitKey (key: string): { name: string, marks: string } {
  const marks = key.endsWith('??') ? '??' : key.endsWith('?') ? '?' : ''
  return { name: key.slice(0, key.length - marks.length), marks }
}

function expandType (expression: TypeExpression, place: Place, keywords?: (schema: SchemaObject) => SchemaObject): SchemaObject {
  let schema = expandName(expression.name, place)
  for (const step of expression.steps) {
    schema = step === '[]' ? { type: 'array', items: schema } : withBounds(schema, step, place)
  }
  const { nullable, ...declared } = keywords?.(schema) ?? {}
  schema = { ...schema, ...declared }
  if (expression.nullable || nullable === true || schema.nullable === true) schema = orNull(schema)
  else if (nullable === false) schema.nullable = false
  if (expression.defaultText !== undefined) schema.default = parseDefault(expression.defaultText, schema)
  checkConstraints(schema, place)
  return schema
}

function expandName (name: string, place: Place): SchemaObject {
  if (!place.aliases.has(name)) return builtInType(name, place)
  const openAliases = [...place.openAliases, name]
  if (place.openAliases.includes(name)) {
    fail(place, `alias cycle ${openAliases.slice(openAliases.indexOf(name)).join(' -> ')}; use ref() for a schema that contains itself`)
  }
  return expand(place.aliases.get(name), { ...place, openAliases })
}

function expandFields (fields: SchemaObject, place: Place): SchemaObject {
  if (EXPAND in fields) fail(place, 'only a map of fields can be spread, not the result of array(), record(), strict(), partial() or raw()')
  const properties = new Map<string, SchemaObject>()
  const required: string[] = []
  for (const [key, item] of Object.entries(fields)) {
    const { name, marks } = splitKey(key)
    const here = atField(place, name)
    if (properties.has(name)) fail(here, 'declared twice, with different ? marks')
    const schema = expand(item, here)
    properties.set(name, marks === '??' ? orNull(schema) : schema)
    if (marks === '' && !mayBeLeftOut(item, here)) required.push(name)
  }
  return { properties: Object.fromEntries(properties), required }
}

function mayBeLeftOut (item: unknown, place: Place, isAliased = false): boolean {
  const text = isLiteralObject(item) && isFullForm(item, place.aliases) ? item.type : item
  if (typeof text !== 'string') return !isAliased && isTypeBoxOptional(item)
  const { name, steps, optional, defaultText } = parseTypeExpression(text, place)
  // An alias passes on its default, but not its `?`: its TypeScript type cannot say that the key is optional.
  if (defaultText !== undefined || (optional && !isAliased)) return true
  return !steps.includes('[]') && mayBeLeftOut(place.aliases.get(name), place, true)
}

function expandFullForm (node: SchemaObject & { type: string }, place: Place): SchemaObject {
  const { type, items, properties, props, ...others } = node
  if (properties !== undefined && props !== undefined) fail(place, 'has both "properties" and "props", expected one of them')
  const fields = properties ?? props

  return expandType(parseTypeExpression(type, place), place, (base) => {
    const keywords: SchemaObject = {}
    if (fields !== undefined) {
      if (base.type !== 'object' || !isLiteralObject(fields)) fail(place, `"properties" needs the type "object" and a map of fields; ${ESCAPE}`)
      Object.assign(keywords, expandFields(fields, place))
    }
    if (items !== undefined) {
      if (base.type !== 'array') fail(place, `"items" needs the type "array"; ${ESCAPE}`)
      keywords.items = typeof items === 'boolean' ? items : expand(items, atItem(place))
    }
    const given = Object.entries(others).filter(([, value]) => value !== undefined)
    return { ...keywords, ...Object.fromEntries(given.map(([key, value]) => [key, expandKeyword(key, value, place)])) }
  })
}

function expandKeyword (key: string, value: unknown, place: Place): unknown {
  const content = keywordContent(key)
  if (content === undefined) {
    const meant = closest(key, KEYWORDS.keys())
    if (meant !== undefined && fits(value, keywordContent(meant))) fail(place, `unknown keyword "${key}", did you mean "${meant}"?`)
    return value
  }
  if (!fits(value, content)) fail(place, `${show(value)} is no value for the keyword "${key}"; ${ESCAPE}`)

  const here = atField(place, key)
  const subschema = (item: unknown): JsonSchema => {
    if (typeof item === 'boolean') return item
    return holdsShorthand(item, place.aliases) || isMapOfReferences(item, place.aliases) ? expand(item, here) : copyJsonSchema(item, here)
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

function expandList (list: unknown[], place: Place): SchemaObject {
  if (list.length === 0) fail(place, 'an empty list allows no value; did you mean "array", or a list of the allowed values?')
  const names = list.filter((member) => typeof member === 'string')
  const isTypeList = names.length > 0 && names.every((name) => BASE_TYPE.test(name))
  if (!isTypeList && list.every(isLiteral)) return enumOf(list)

  const isValue = (member: unknown): member is Literal => typeof member === 'string'
    ? !BASE_TYPE.test(member) && !place.aliases.has(splitKey(member).name)
    : isLiteral(member)
  const values = list.filter(isValue)
  const contested = place.contested || list.filter((member) => !isValue(member) && member !== 'null').length > 1
  const members = Array.from(list).flatMap((member, index) => isValue(member) ? [] : [expand(member, { ...atItem(place, index), contested })])
  return unionOf(values.length > 0 ? [...members, enumOf(values)] : members)
}

function isLiteral (value: unknown): value is Literal {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}
