// The schema model reads `allOf` as a validator does: a value meets each part. The serializer instead merges the parts into
// one schema, which gives another order of fields, and other rules for `default`. A shape that followed the
// model would fail its proof there, so this merges with the serializer's own library. The model still tells branches apart.

import { mergeSchemas } from '@fastify/merge-json-schemas'
import { dereference, type Bundle } from '../schema/bundle'
import { ANNOTATIONS, isRecord, type JsonSchema, type SchemaObject } from '../schema/json-schema'
import { impliedType } from '../schema/keywords'
import { chooseBranch, selectPlainText, selectTupleItem, selectType, type Choice, type CompileSerializer } from './selectors'
import type { DateFormat, Field, ObjectShape, Shape } from './shape'

/** Merging recursive schemas can go on for ever. Past this many distinct subschemas, the serializer is asked instead. */
const MOST_SHAPES = 5000

const ANY: Shape = { kind: 'any' }
const DATE_FORMATS = new Set<unknown>(['date-time', 'date', 'time'])

/** The shape that fast-json-stringify gives a schema, or `undefined` where that cannot be told for sure. */
export function readShape (bundle: Bundle, compile: CompileSerializer): Shape | undefined {
  try {
    return new ShapeReader(bundle, compile).read(bundle.root)
  } catch {
    return undefined
  }
}

type Chooser = ReturnType<typeof chooseBranch>

class ShapeReader {
  readonly #bundle: Bundle
  readonly #compile: CompileSerializer
  /** Keyed by content, since every merge makes new objects. */
  readonly #shapes = new Map<string, Shape>()
  /** Caches each schema's key, since a shared schema is met many times. */
  readonly #keys = new Map<SchemaObject, string>()
  readonly #choosers = new Map<string, Chooser>()

  constructor (bundle: Bundle, compile: CompileSerializer) {
    this.#bundle = bundle
    this.#compile = compile
  }

  read (declared: JsonSchema): Shape {
    const schema = this.#flatten(declared)
    if (typeof schema === 'boolean') return ANY

    const key = this.#keys.get(schema) ?? JSON.stringify(schema)
    this.#keys.set(schema, key)
    const known = this.#shapes.get(key)
    if (known !== undefined) return known
    if (this.#shapes.size === MOST_SHAPES) throw new RangeError('too many subschemas')

    // It is cached while still empty, so that a recursive schema finds it and ends.
    const shape = {} as Shape
    this.#shapes.set(key, shape)
    return Object.assign(shape, this.#readKeywords(schema))
  }

  #readKeywords (schema: SchemaObject): Shape {
    const { [schema.anyOf === undefined ? 'oneOf' : 'anyOf']: branches, ...aroundUnion } = schema
    if (branches !== undefined) return this.#readChoice(branches as JsonSchema[], branches as JsonSchema[], aroundUnion)
    const { if: condition, then, else: otherwise, ...aroundCondition } = schema as Record<string, JsonSchema | undefined>
    // As a union of `if` and `{}`: only a value that `if` rules out has a single option, which is `else`.
    if (condition && (then || otherwise)) return this.#readChoice([condition, {}], [then ?? true, otherwise || true], aroundCondition)
    const shape = this.#readValue(schema)
    return schema.nullable === true ? { kind: 'nullable', shape } : shape
  }

  /** The serializer tries `tests` in turn, and writes the value by the matching branch, merged with what stands around it. */
  #readChoice (tests: JsonSchema[], branches: JsonSchema[], around: SchemaObject): Choice {
    // Each chooser may cost a validator, so unions with the same branches share one.
    const key = JSON.stringify(tests)
    const chooser = this.#choosers.get(key) ?? chooseBranch(tests, this.#bundle, this.#compile)
    this.#choosers.set(key, chooser)
    return { kind: 'choice', ...chooser, options: branches.map((branch) => this.read(this.#merge([around, branch]))) }
  }

  #readValue (schema: SchemaObject): Shape | Choice {
    const type = (schema.type as string | string[] | undefined) ?? impliedType(schema)
    if (schema.const !== undefined) {
      const shape: Shape = { kind: 'const', value: asData(schema.const) }
      return Array.isArray(type) && type.includes('null') ? { kind: 'nullable', shape } : shape
    }
    if (!Array.isArray(type)) return this.#readType(type, schema)

    const types = [...type.filter((name) => name === 'null'), ...type.filter((name) => name !== 'null')]
    const isTypeOrNull = types.length === 2 && types[0] === 'null'
    return { kind: 'choice', select: selectType(types), isTypeOrNull, options: types.map((name) => this.#readType(name, schema)) }
  }

  #readType (type: string | undefined, schema: SchemaObject): Shape {
    switch (type) {
      case undefined: return ANY
      case 'null': case 'boolean': case 'integer': case 'number': return { kind: type }
      case 'string': return readString(schema)
      case 'object': return this.#readObject(schema)
      case 'array': return this.#readArray(schema)
      default: throw new TypeError(`unknown type ${type}`)
    }
  }

  #readObject (schema: SchemaObject): ObjectShape {
    const required = new Set(schema.required as string[] | undefined)
    const properties = (schema.properties ?? {}) as Record<string, JsonSchema>
    const fields = Object.entries(properties).map(([name, property], position): Field => {
      const target = this.#follow(property)
      const fallback = isRecord(target) ? target.default : undefined
      return { name, shape: this.read(target), required: required.has(name), default: asData(fallback), position }
    })
    return {
      kind: 'object',
      fields: [...fields.filter((field) => field.required), ...fields.filter((field) => !field.required)],
      alsoRequired: [...required].filter((name) => !Object.hasOwn(properties, name)),
      patterns: Object.entries((schema.patternProperties ?? {}) as Record<string, JsonSchema>)
        .map(([source, value]) => ({ pattern: new RegExp(source), shape: this.read(value) })),
      additional: schema.additionalProperties ? this.read(schema.additionalProperties as JsonSchema) : undefined
    }
  }

  #readArray ({ items, additionalItems }: SchemaObject): Shape {
    if (!Array.isArray(items)) return { kind: 'array', items: this.read((items ?? true) as JsonSchema) }
    return {
      kind: 'tuple',
      items: (items as JsonSchema[]).map((item) => this.#readTupleItem(this.#follow(item))),
      open: Boolean(additionalItems)
    }
  }

  #readTupleItem (item: JsonSchema): Shape {
    const shape = this.read(item)
    if (typeof item === 'boolean' || item.type === undefined) return shape
    const types = [item.type].flat() as string[]
    return { kind: 'choice', select: selectTupleItem(types, item.nullable === true), options: [shape] }
  }

  /** Resolves `$ref` and merges `allOf` until neither is left at the top. */
  #flatten (declared: JsonSchema): JsonSchema {
    const schema = this.#follow(declared)
    if (typeof schema === 'boolean' || schema.allOf === undefined) return schema
    const { allOf, ...own } = schema
    // The merge would apply `additionalProperties: false` to the fields of the parts, so it is put back afterwards.
    const closed = own.additionalProperties === false
    if (closed) delete own.additionalProperties
    const merged = this.#merge([own, ...allOf as JsonSchema[]])
    return this.#flatten(closed && isRecord(merged) ? { ...merged, additionalProperties: false } : merged)
  }

  /** Resolves `$ref`. Keywords beside it are merged into its target, or dropped if they contradict it. */
  #follow (schema: JsonSchema): JsonSchema {
    const siblings: JsonSchema[] = []
    let target = schema
    while (typeof target !== 'boolean' && typeof target.$ref === 'string') {
      const next = dereference(this.#bundle, target.$ref)
      if (next === undefined || siblings.length > MOST_SHAPES) throw new ReferenceError(`cannot resolve ${target.$ref}`)
      siblings.unshift(Object.fromEntries(Object.entries(target).filter(([key]) => key !== '$ref' && !ANNOTATIONS.has(key))))
      target = next
    }
    try {
      return this.#merge([target, ...siblings])
    } catch {
      return target
    }
  }

  #merge (schemas: JsonSchema[]): JsonSchema {
    // The serializer's copy of a boolean schema is `{}`, so neither `true` nor `false` takes part.
    const parts = schemas
      .map((schema) => isRecord(schema) && schema.$ref !== undefined ? this.#follow(schema) : schema)
      .filter((schema) => isRecord(schema) && Object.keys(schema).length > 0)
    return mergeSchemas(parts, { onConflict: 'skip' }) as JsonSchema
  }
}

function readString ({ format }: SchemaObject): Shape {
  if (format === 'unsafe') return { kind: 'choice', select: selectPlainText, options: [{ kind: 'string' }] }
  return { kind: 'string', dateFormat: DATE_FORMATS.has(format) ? format as DateFormat : undefined }
}

function asData (value: unknown): unknown {
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value))
}
