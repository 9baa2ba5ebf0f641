import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { InvalidOptionError, show, suggest } from '../errors'
import { copyJsonSchema, expand, noOtherFields, splitKey } from './expand'
import { declaredShorthand, Deferred, finish, isLiteralObject } from '../detect/marks'
import { atField, atItem, fail, startAt, type Position } from '../position'
import { isFullForm } from '../detect/shorthand'
import { forSerializer } from './serializer-forms'
import { withoutId } from './union'
import type { FieldName, Selected } from '../types/fields'
import type { Declared, Helper, SchemaItem, SharedSchema, UnfoldedSchema } from '../types/item'
import type { Checked } from '../types/typos'

/** Returns its argument, keeping its exact type. The plugin expands it even where it could pass for JSON Schema. */
export function schema<const T extends SchemaItem> (item: Checked<T>): Declared<T> {
  if (typeof item === 'object' && item !== null) declaredShorthand.add(item)
  return item as Declared<T>
}

/** The JSON Schema for a shorthand. */
export function unfoldSchema<const T extends SchemaItem> (item: Checked<T>): UnfoldedSchema<T> {
  return finish(expand(item, startAt())) as UnfoldedSchema<T>
}

/** The JSON Schema for a shorthand with an `$id`, for `addSchema()` and `ref()`. */
export function shared<const T extends SchemaItem> (id: string, item: Checked<T>): SharedSchema<T> {
  checkId('The id of shared()', id)
  return finish({ $id: id, ...withoutId(forSerializer(expand(item, startAt(id)))) }) as SharedSchema<T>
}

/** A reference to a schema from `addSchema()`. An id is typed by `SharedSchemas`, or by a type argument. */
export function ref<T> (target: SharedSchema<T>): Helper<'ref', [never, SharedSchema<T>]>
export function ref<Value = never, const Id extends string = string> (id: Id): Helper<'ref', [NoInfer<Value>, Id]>
export function ref (target: unknown): unknown {
  const id = isRecord(target) ? target.$id : target
  checkId('The id of ref()', id)
  return { $ref: id.includes('#') ? id : `${id}#` }
}

/** Plain, TypeBox or fluent JSON Schema, as it is. A type argument replaces the inferred type. */
export function raw<Value = never, const Schema extends object | boolean = object | boolean> (
  jsonSchema: Schema
): Helper<'raw', [NoInfer<Value>, Schema]> {
  return defer((at) => copyJsonSchema(jsonSchema, at))
}

/** An array of `item`. */
export function array<const T extends SchemaItem> (item: Checked<T>): Helper<'array', T> {
  return defer((at) => ({ type: 'array', items: expand(item, atItem(at)) }))
}

/** An object with any keys, whose values are `item`. */
export function record<const T extends SchemaItem> (item: Checked<T>): Helper<'record', T> {
  return defer((at) => ({ type: 'object', additionalProperties: expand(item, atField(at, '*')) }))
}

/** The object without room for undeclared fields. Fastify's Ajv removes them, by default. */
export function strict<const T extends SchemaItem> (item: Checked<T>): Helper<'same', T> {
  return defer((at) => ({ ...expandObject('strict', item, at), additionalProperties: noOtherFields(at) }))
}

/** The object with every field optional and without its default, so that a PATCH changes only what it names. */
export function partial<const T extends SchemaItem> (item: Checked<T>): Helper<'partial', T> {
  return defer((at) => {
    const object = expandObject('partial', item, at)
    for (const field of Object.values(object.properties)) {
      if (isRecord(field)) delete field.default
    }
    return { ...object, required: [] }
  })
}

/** The object with only the named fields. */
export function pick<const T extends SchemaItem, const Name extends FieldName<T>> (
  item: Checked<T>, ...names: Name[] | [readonly Name[]]
): Selected<T, Name> {
  return select('pick', item, names.flat()) as Selected<T, Name>
}

/** The object without the named fields. */
export function omit<const T extends SchemaItem, const Name extends FieldName<T>> (
  item: Checked<T>, ...names: Name[] | [readonly Name[]]
): Selected<T, Exclude<FieldName<T>, Name>> {
  return select('omit', item, names.flat()) as Selected<T, Exclude<FieldName<T>, Name>>
}

function select (helper: 'pick' | 'omit', item: unknown, names: unknown[]): unknown {
  const keeps = (name: unknown): boolean => names.includes(name) === (helper === 'pick')
  const checkNames = (known: string[], at: Position): void => {
    for (const name of names) {
      if (!known.includes(name as string)) fail(at, `${helper}() names the unknown field ${show(name)}${suggest(String(name), known)}`)
    }
  }

  const start = startAt()
  if (isLiteralObject(item) && !isFullForm(item, start.aliases)) {
    // A map stays a map, so that it can be spread into another.
    checkNames(Object.keys(item).map((key) => splitKey(key).name), start)
    const fields = Object.fromEntries(Object.entries(item).filter(([key]) => keeps(splitKey(key).name)))
    const selected = isFullForm(fields, start.aliases) ? { type: 'object', properties: fields } : fields
    declaredShorthand.add(selected)
    return selected
  }

  return new Deferred((at) => {
    const object = expandObject(helper, item, at)
    checkNames(Object.keys(object.properties), at)
    return {
      ...object,
      properties: Object.fromEntries(Object.entries(object.properties).filter(([name]) => keeps(name))),
      required: Array.isArray(object.required) ? object.required.filter(keeps) : []
    }
  })
}

function expandObject (helper: string, item: unknown, at: Position): SchemaObject & { properties: SchemaObject } {
  const object = withoutId(expand(item, at))
  if (isRecord(object.properties)) return { ...object, properties: object.properties }
  const hint = '$ref' in object ? '; pass the shared schema itself, not a ref() to it' : 'oneOf' in object ? '; apply it to each member of the list' : ''
  return fail(at, `${helper}() needs an object with fields${hint}`)
}

function defer<Kind extends string, T> (expandAt: (at: Position) => SchemaObject): Helper<Kind, T> {
  return new Deferred(expandAt) as unknown as Helper<Kind, T>
}

function checkId (name: string, id: unknown): asserts id is string {
  if (typeof id !== 'string' || id === '') throw new InvalidOptionError(name, 'a non-empty string', show(id))
}
