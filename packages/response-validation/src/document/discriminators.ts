// A discriminator names the property whose value says which schema an object has. It stands beside a `oneOf` or an
// `anyOf`, or on a parent that other schemas extend with `allOf`.

import { isRecord, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf, ownValues } from '@routewright/route-schema/internal'
import { cached } from '../cached'
import type { Links } from './links'

export interface Discriminator {
  property: string
  /** Absent on a parent. */
  keyword: 'oneOf' | 'anyOf' | undefined
  /** The schemas that each value of the property stands for. There are several only where their own `enum`s overlap. */
  cases: Map<unknown, JsonSchema[]>
  /** The branches that no value stands for, or that have branches and so values of their own. */
  others: JsonSchema[]
}

export interface Discriminators {
  /** `undefined` if the schema has no discriminator, or one that has nothing to choose between. */
  of: (schema: JsonSchema) => Discriminator | undefined
  /** Whether the parent's discriminator can lead to this schema, directly, through one that extends it, or through a nested union. */
  leadsTo: (parent: JsonSchema, schema: SchemaObject) => boolean
}

/** `names` has the name of each schema in `components`. */
export function readDiscriminators (links: Links, names: ReadonlyMap<unknown, string>): Discriminators {
  const of = cached((schema: JsonSchema): Discriminator | undefined => {
    if (!isRecord(schema) || !isRecord(schema.discriminator) || typeof schema.discriminator.propertyName !== 'string') return undefined
    const property = schema.discriminator.propertyName
    const keyword = (['oneOf', 'anyOf'] as const).find((name) => Array.isArray(schema[name]))
    const members = keyword === undefined
      ? [...names.keys()].filter((named) => withAncestors(named).has(schema)) as JsonSchema[]
      : listOf(schema[keyword]).map((branch) => links.targetOf(branch) ?? branch) as JsonSchema[]

    // The mapping comes first, then a schema's name, and then what the schema itself allows the property to be.
    const mapping = links.mappingOf(schema)
    const cases = new Map<unknown, JsonSchema[]>(mapping.flatMap(([key, target]) => valuesOfKey(key).map((value) => [value, [target]])))
    for (const member of members) {
      const name = names.get(member)
      if (name !== undefined && !cases.has(name)) cases.set(name, [member])
    }
    const named = new Set(cases.keys())
    for (const member of members) {
      for (const value of valuesOf(member, property)) {
        if (!named.has(value)) cases.set(value, [...cases.get(value) ?? [], member])
      }
    }

    const chosen = new Set([...cases.values()].flat())
    if ([...chosen].every((member) => member === schema)) return undefined
    const choosesByItself = (member: JsonSchema): boolean => member !== schema && hasTaggedBranches(member, property) && !mapping.some(([, target]) => target === member)
    return { property, keyword, cases, others: members.filter((member) => !chosen.has(member) || choosesByItself(member)) }
  })

  /** Whether the schema is a union that this property decides, by a discriminator or by the values of its branches. */
  function hasTaggedBranches (schema: JsonSchema, property: string): boolean {
    if (!isRecord(schema)) return false
    const isNamed = isRecord(schema.discriminator) && schema.discriminator.propertyName === property
    return listOf(schema.oneOf ?? schema.anyOf).some((branch) => isNamed || valuesOf(branch as JsonSchema, property).length > 0)
  }

  /** The values that every `const` and `enum` of the property allows. */
  function valuesOf (member: JsonSchema, property: string): unknown[] {
    const lists = [...withAncestors(member)]
      .flatMap((part) => [...withAncestors(fieldsOf(part)[property])].map(ownValues))
      .filter((values) => values !== undefined)
    return lists[0]?.filter((value) => lists.every((values) => values.includes(value))) ?? []
  }

  /** A schema and all that it extends through `$ref` and `keywords`. The schema model is of no use here: it reads translated schemas. */
  function withAncestors (schema: unknown, keywords = ['allOf'], found = new Set<SchemaObject>()): Set<SchemaObject> {
    if (!isRecord(schema) || found.has(schema)) return found
    found.add(schema)
    for (const parent of [links.targetOf(schema), ...keywords.flatMap((keyword) => listOf(schema[keyword]))]) withAncestors(parent, keywords, found)
    return found
  }

  function leadsTo (parent: JsonSchema, schema: SchemaObject): boolean {
    const { cases, others = [] } = of(parent) ?? {}
    return [...cases?.values() ?? [], others].flat().some((chosen) => chosen !== parent && withAncestors(chosen, ['allOf', 'oneOf', 'anyOf']).has(schema))
  }

  return { of, leadsTo }
}

/** A mapping's keys are text, whatever type the property has. */
function valuesOfKey (key: string): unknown[] {
  return [key, ...[Number(key), true, false].filter((value) => String(value) === key)]
}

/**
 * The rules that take the place of the discriminator and its union. An object is held to the schema that it names and to
 * no other, so branches may overlap, and the errors are about the right one.
 *
 *     { if: { type: 'object', required: ['kind'], properties: { kind: { enum: ['cat'] } } }, then: { required: ['kind'], allOf: [Cat] } }
 */
export function selectionRules ({ property, keyword, cases, others }: Discriminator, translate: (schema: JsonSchema) => JsonSchema): SchemaObject[] {
  const tagged = (values: unknown[]): SchemaObject => ({ type: 'object', required: [property], properties: { [property]: { enum: values } } })
  const union = (members: JsonSchema[]): JsonSchema => members.length === 1 ? translate(members[0] as JsonSchema) : { [keyword ?? 'anyOf']: members.map(translate) }
  const isTagged = tagged([...cases.keys()])
  const rules: SchemaObject[] = [...cases].map(([value, members]) => ({ if: tagged([value]), then: { required: [property], allOf: [union(members)] } }))
  const hasProperty = { type: 'object', required: [property] }
  rules.push({ if: { ...hasProperty, not: isTagged }, then: others.length === 0 ? isTagged : { anyOf: [isTagged, union(others)] } })
  // OpenAPI leaves open what a value without the property is, and GitHub's document has such. It is held to the plain union.
  if (keyword !== undefined) rules.push({ if: { not: hasProperty }, then: union([...new Set([...cases.values(), others].flat())]) })
  return rules
}
