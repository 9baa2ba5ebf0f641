import { dereference, isRecord, type Bundle, type SchemaObject } from '@routewright/route-schema'
import { gather } from '../gather'
import { declaredBy, fieldOf, typesOf } from './keywords'

/** The schemas that apply to one value, given one choice of member for each union among them. */
export interface Variant {
  /** The schema itself, and what its `$ref`, its `allOf` and the chosen members add. */
  parts: SchemaObject[]
  /** What applies only at times: `then`, `else` and schema dependencies. */
  conditional: SchemaObject[]
  choices: Choice[]
}

export interface Choice {
  /** The schema that has the union. */
  holder: SchemaObject
  keyword: 'anyOf' | 'oneOf'
  members: unknown[]
  index: number
}

/** A variant of the value at one place in a payload. */
export interface Place extends Variant {
  /** `author.tags[]`, with `*` for any field. Empty for the payload itself. */
  path: string
}

/** Unions multiply. Beyond these limits a schema is passed over, which can only lose findings. */
const MOST_VARIANTS = 256
const MOST_PLACES = 5000
const MOST_DEPTH = 64

const NOTHING: Variant = { parts: [], conditional: [], choices: [] }

/** The ways in which a value can satisfy all of `schemas`. None if one is `false` or cannot be read. */
export function variantsOf (schemas: readonly unknown[], bundle: Bundle, start = NOTHING): Variant[] {
  let variants = [start]
  for (const schema of schemas) {
    variants = gather(variants, (variant) => extend(variant, schema, bundle))
    if (variants.length > MOST_VARIANTS) return []
  }
  return variants
}

function extend (variant: Variant, schema: unknown, bundle: Bundle): Variant[] {
  if (!isRecord(schema)) return schema === true ? [variant] : []
  if (variant.parts.includes(schema)) return [variant]
  if (standsAlone(schema)) return [{ parts: [...variant.parts, schema], conditional: variant.conditional, choices: variant.choices }]

  const target = typeof schema.$ref === 'string' ? [dereference(bundle, schema.$ref)] : []
  const dependents = [schema.dependencies, schema.dependentSchemas].filter(isRecord).flatMap((map) => Object.values(map))
  let variants = variantsOf([...target, ...listOf(schema.allOf)], bundle, {
    parts: [...variant.parts, schema],
    conditional: [...variant.conditional, ...[schema.then, schema.else, ...dependents].filter(isRecord)],
    choices: variant.choices
  })
  for (const keyword of ['anyOf', 'oneOf'] as const) {
    const members = listOf(schema[keyword])
    if (members.length === 0) continue
    if (variants.length * members.length > MOST_VARIANTS) return []
    variants = variants.flatMap((before) => members.flatMap((member, index) =>
      extend({ ...before, choices: [...before.choices, { holder: schema, keyword, members, index }] }, member, bundle)))
  }
  return variants
}

/** Whether no other schema applies to the same value on account of this one, as is true of most. */
function standsAlone ({ $ref, allOf, anyOf, oneOf, then, else: otherwise, dependencies, dependentSchemas }: SchemaObject): boolean {
  return ($ref ?? allOf ?? anyOf ?? oneOf ?? then ?? otherwise ?? dependencies ?? dependentSchemas) === undefined
}

/** Every place in the payloads of a schema, outermost first. A schema that is used in several is given at the first. */
export function placesOf (bundle: Bundle): Place[] {
  const places: Place[] = []
  const ids = new Map<SchemaObject, number>()
  const seen = new Set<unknown>()
  const idOf = (schema: SchemaObject): number => ids.get(schema) ?? ids.set(schema, ids.size).size - 1

  function visit (schemas: unknown[], inherited: unknown[], path: string, depth: number): void {
    if (depth > MOST_DEPTH || places.length > MOST_PLACES) return
    const start = inherited.length === 0 ? NOTHING : { ...NOTHING, conditional: inherited.filter(isRecord) }
    for (const variant of variantsOf(schemas, bundle, start)) {
      const key = keyOf(variant)
      if (seen.has(key) || isRuledOut(variant)) continue
      seen.add(key)
      const { parts, choices } = variant
      const conditional = gather(variantsOfEach(variant.conditional, bundle), (each) => [...each.parts, ...each.conditional])
      const place = { parts, conditional, choices, path }
      places.push(place)
      if (parts.some(holdsValues)) visitInside(place, depth + 1)
    }
  }

  function visitInside ({ parts, conditional, path }: Place, depth: number): void {
    const descend = (pick: (part: SchemaObject) => unknown[], below: string): void => {
      const inner = gather(parts, pick)
      if (inner.length > 0) visit(inner, gather(conditional, pick), below, depth)
    }
    for (const name of new Set(gather(parts, declaredBy))) descend((part) => fieldOf(part, name), join(path, name))
    descend(({ items }) => isRecord(items) ? [items] : [], `${path}[]`)
    descend(({ additionalProperties: rest }) => isRecord(rest) ? [rest] : [], join(path, '*'))
    for (const { items, patternProperties } of parts) {
      listOf(items).forEach((item, index) => visit([item], [], `${path}[${index}]`, depth))
      for (const field of isRecord(patternProperties) ? Object.values(patternProperties) : []) visit([field], [], join(path, '*'), depth)
    }
  }

  /** The same for two variants that have the same parts, and of which both or neither have conditions. */
  function keyOf ({ parts, conditional }: Variant): unknown {
    const telling = parts.filter((part) => !isOnlyRef(part))
    return telling.length === 1 && conditional.length === 0 ? telling[0] : `${telling.map(idOf).join()} ${conditional.length > 0}`
  }

  visit([bundle.root], [], '', 0)
  return places
}

export function join (path: string, name: string): string {
  return path === '' ? name : `${path}.${name}`
}

/** ` at "author.name"`, or nothing for the payload itself. */
export function at (path: string): string {
  return path === '' ? '' : ` at "${path}"`
}

function variantsOfEach (schemas: readonly unknown[], bundle: Bundle): Variant[] {
  return gather(schemas, (schema) => variantsOf([schema], bundle))
}

/** Whether it describes fields or items. */
function holdsValues ({ properties, patternProperties, additionalProperties, items }: SchemaObject): boolean {
  return (properties ?? patternProperties ?? additionalProperties ?? items) !== undefined
}

/** A member that another schema excludes, as `allOf: [UserOrNull, { type: 'null' }]` does the user. */
function isRuledOut ({ parts, choices }: Variant): boolean {
  if (choices.length === 0) return false
  const [first = [], ...others] = parts.flatMap((part) => part.type === undefined ? [] : [typesOf(part)?.map((type) => type === 'integer' ? 'number' : type) ?? []])
  return others.length > 0 && !first.some((type) => others.every((types) => types.includes(type)))
}

function isOnlyRef (schema: SchemaObject): boolean {
  return '$ref' in schema && Object.keys(schema).length === 1
}

function listOf (value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
