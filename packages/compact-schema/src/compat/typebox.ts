// The shorthand as TypeBox schemas, built by functions that the app hands in. This follows compact-json-schema 0.1.7,
// whose users it is for: any name in the map is a type, and an object with a string `type` is always the full form.

import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { parseDefault, withBounds } from '../shorthand/constraints'
import { InvalidOptionError, show } from '../errors'
import { splitKey } from '../shorthand/expand'
import { BUILT_IN_TYPES } from '../detect/keywords'
import { isLiteralObject, isTypeBox } from '../detect/marks'
import { atField, atItem, fail, startAt, type Position } from '../position'
import { builtInType, parseTypeExpression, type TypeExpression } from '../shorthand/type-expression'
import type { SchemaItem } from '../types/item'

type FactoryName =
  | 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'object' | 'array' | 'date' | 'any'
  | 'null' | 'literal' | 'union' | 'optional'

/** The function that builds each type, such as `{ string: Type.String, optional: Type.Optional }`. */
export type TypeBoxMap = { readonly [Name in FactoryName | (string & {})]?: (...args: never[]) => unknown }

const TYPE_IN_LIST = /^(?:(?:string|number|integer|bigint|boolean|object|array|date)\?{0,2}|null)$/

// `provideTypeBoxMap()` takes no app, so this is one for the whole process.
let factories: TypeBoxMap = {}

/** Sets the functions that `unfoldTypeBoxSchema()` builds with, for the whole process. */
export function provideTypeBoxMap (map: TypeBoxMap): void {
  if (!isRecord(map)) throw new InvalidOptionError('The argument of provideTypeBoxMap()', 'an object of functions by type name', show(map))
  factories = map
}

/** The TypeBox schema for a shorthand. If that is a type name, its factory is given `options`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The result goes to TypeBox, whose types this package does not have.
export function unfoldTypeBoxSchema<const T extends SchemaItem> (item: T, options?: object): any {
  return typeof item === 'string' ? fromName(item, startAt(), options as SchemaObject | undefined) : convert(item, startAt())
}

function convert (item: unknown, at: Position): unknown {
  if (typeof item === 'string') return fromName(item, at, undefined)
  if (Array.isArray(item)) return fromList(item, at)
  if (isTypeBox(item)) return item
  if (!isLiteralObject(item)) fail(at, `expected a type name, a list, an object or a TypeBox schema, received ${show(item)}`)
  return typeof item.type === 'string' ? fromFullForm(item, item.type, at) : build('object', at, fromFields(item, undefined, at))
}

function fromName (text: string, at: Position, options: SchemaObject | undefined): unknown {
  const expression = parseTypeExpression(text, at)
  const schema = fromExpression(expression, at, options)
  return expression.nullable ? orNull(schema, at) : schema
}

function fromExpression ({ name, steps, defaultText }: TypeExpression, at: Position, options: SchemaObject | undefined): unknown {
  const lastArray = steps.lastIndexOf('[]')
  // In the replaced package `date` is a `Date` and not a format, so it always goes to the app's factory.
  const isFormat = name !== 'date' && factories[name] === undefined && BUILT_IN_TYPES.includes(name)
  let described: SchemaObject = lastArray !== -1 ? { type: 'array' } : { type: name, ...isFormat && builtInType(name, at) }

  if (lastArray === -1 && at.aliases.has(name)) {
    if (steps.length > 0 || defaultText !== undefined) fail(at, `the alias "${name}" takes no bounds or default in TypeBox`)
    if (at.openAliases.includes(name)) fail(at, `alias cycle ${[...at.openAliases, name].join(' -> ')}`)
    return convert(at.aliases.get(name), { ...at, openAliases: [...at.openAliases, name] })
  }

  for (const bounds of steps.slice(lastArray + 1)) described = withBounds(described, bounds, at)
  if (defaultText !== undefined) described.default = parseDefault(defaultText, described)
  const { type, ...keywords } = described
  const given = Object.keys(keywords).length === 0 ? options : { ...keywords, ...options }
  if (lastArray === -1) return build(String(type), at, given)
  return build('array', at, fromName(name + steps.slice(0, lastArray).join(''), atItem(at), undefined), given)
}

function fromFullForm (node: SchemaObject, text: string, at: Position): unknown {
  const { type, ...keywords } = node
  const expression = parseTypeExpression(text, at)
  const isNullable = expression.nullable || Boolean(node.nullable)
  const base = expression.steps.includes('[]') ? undefined : expression.name
  let schema: unknown

  if (base === 'string' && Array.isArray(node.enum)) {
    const { enum: values, ...options } = keywords
    const members = node.enum.map((value) => build('literal', at, value))
    return build('union', at, isNullable ? [...members, build('null', at)] : members, options)
  } else if (base === 'array' && 'items' in node) {
    const { items, ...options } = keywords
    schema = build('array', at, convert(items, atItem(at)), options)
  } else if (base === 'object' && isRecord(node.properties ?? node.props)) {
    const { properties, props, required, ...options } = keywords
    schema = build('object', at, fromFields((properties ?? props) as SchemaObject, required, at), options)
  } else {
    const { nullable, ...options } = keywords
    schema = fromExpression(expression, at, options)
  }
  return isNullable ? orNull(schema, at) : schema
}

function fromFields (fields: SchemaObject, required: unknown, at: Position): SchemaObject {
  return Object.fromEntries(Object.entries(fields).map(([key, item]) => {
    const { name, marks } = splitKey(key)
    const here = atField(at, name)
    const converted = convert(item, here)
    const schema = marks === '??' ? orNull(converted, here) : converted
    const text = isLiteralObject(item) ? item.type : item
    const isMarked = marks !== '' || (typeof text === 'string' && /\?$|=/.test(text))
    const isOptional = Array.isArray(required) ? !required.includes(name) : isMarked
    return [name, isOptional ? build('optional', here, schema) : schema]
  }))
}

function fromList (list: unknown[], at: Position): unknown {
  const isEnum = list.every((member) => member === null || typeof member !== 'object') &&
    list.some((member) => typeof member === 'string' && !TYPE_IN_LIST.test(member))
  const members = list.map((member, index) => {
    if (member === null) return build('null', at)
    const name = typeof member === 'string' && !isEnum ? splitKey(member).name : undefined
    const isType = name !== undefined && (TYPE_IN_LIST.test(name) || at.aliases.has(name) || Object.hasOwn(factories, name))
    return isType || typeof member === 'object' ? convert(member, atItem(at, index)) : build('literal', at, member)
  })
  return isEnum && members.length === 1 ? members[0] : build('union', at, members)
}

function orNull (schema: unknown, at: Position): unknown {
  return build('optional', at, build('union', at, [schema, build('null', at)]))
}

function build (name: string, at: Position, ...args: unknown[]): unknown {
  const factory = name in Object.prototype ? undefined : factories[name]
  if (typeof factory !== 'function') fail(at, `Unknown schema type "${name}": give provideTypeBoxMap() a factory of that name`)
  return Reflect.apply(factory, factories, args)
}
