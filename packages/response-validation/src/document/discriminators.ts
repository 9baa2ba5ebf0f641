// A discriminator names the property whose value says which schema an object has. It stands beside a `oneOf` or an
// `anyOf`, or on a parent that other schemas extend with `allOf`. Those inherit it, and so does a union of them.

import { isRecord, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf, ownValues } from '@routewright/route-schema/internal'
import { cached } from '../cached'
import { readInheritance } from './inheritance'
import type { Links } from './links'

/** What a schema chooses between, and by which property. */
interface Choice {
  property: string
  /** Absent on a parent. */
  keyword?: 'oneOf' | 'anyOf'
  /** The branches of a union, or a parent and its children. */
  members: JsonSchema[]
  /** The schema does not ask for the discriminator itself, so an unknown value is no fault. */
  isInherited: boolean
}

export interface Discriminator extends Choice {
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
  const { withAncestors, withBranches, withDescendants } = readInheritance(links, [...names.keys()])
  const holdersOf = (schema: unknown): SchemaObject[] => [...withAncestors(schema)].filter((part) => propertyOf(part) !== undefined)

  const of = cached((schema: JsonSchema): Discriminator | undefined => {
    const choice = isRecord(schema) ? choiceOfUnion(schema) ?? choiceOfParent(schema) : undefined
    if (choice === undefined) return undefined
    const { property, members } = choice

    // The mapping comes first, then a schema's name, and then what the schema itself allows the property to be.
    const mapping = [...mappingAmong(members, property), ...links.mappingOf(schema as SchemaObject)]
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
    return { ...choice, cases, others: members.filter((member) => !chosen.has(member) || choosesByItself(member)) }
  })

  function choiceOfUnion (schema: SchemaObject): Choice | undefined {
    const keyword = (['oneOf', 'anyOf'] as const).find((name) => Array.isArray(schema[name]))
    if (keyword === undefined) return undefined
    const members = listOf(schema[keyword]).map((branch) => links.targetOf(branch) ?? branch) as JsonSchema[]
    const [first = [], ...rest] = members.filter((member) => isRecord(member) && member.type !== 'null').map(holdersOf)
    const property = propertyOf(schema) ?? propertyOf(first.find((holder) => rest.length > 0 && rest.every((holders) => holders.includes(holder))))
    return property === undefined ? undefined : { property, keyword, members, isInherited: propertyOf(schema) === undefined }
  }

  function choiceOfParent (schema: SchemaObject): Choice | undefined {
    const isNamed = names.has(schema)
    const own = [schema, ...listOf(isNamed && schema.allOf).filter((part) => !names.has(part))].map(propertyOf).find((name) => name !== undefined)
    if (own !== undefined) return { property: own, members: withDescendants(schema), isInherited: false }
    const property = isNamed ? propertyOf(holdersOf(schema).find((holder) => leadsTo(holder, schema))) : undefined
    if (property === undefined) return undefined
    const parent = parentBehind(schema)
    const siblings = parent === undefined ? [] : withDescendants(parent).filter((other) => other !== parent && parentBehind(other) === undefined)
    return { property, members: [...new Set([...withDescendants(schema), ...siblings])], isInherited: true }
  }

  /**
   * The parent of a schema that looks like a child and stands for all children, as a `PetResponse` may that extends `Pet`.
   * Such a schema adds no field, or is left out of a mapping.
   */
  const parentBehind = cached((schema: SchemaObject): SchemaObject | undefined => {
    const parent = [...withAncestors(schema)].find((part) => part !== schema && names.has(part) && holdersOf(part).length > 0)
    const mapped = holdersOf(schema).flatMap(links.mappingOf).map(([, target]) => target)
    if (parent === undefined || holdersOf(schema).length > holdersOf(parent).length || mapped.some((target) => withAncestors(target).has(schema))) return undefined
    const added = [...withAncestors(schema)].filter((part) => !withAncestors(parent).has(part)).flatMap((part) => Object.keys(fieldsOf(part)))
    return added.length === 0 || (mapped.length > 0 && !holdersOf(parent).some((holder) => added.includes(propertyOf(holder) as string))) ? parent : undefined
  })

  /** What the mappings of these schemas and their ancestors say of them and their descendants. */
  function mappingAmong (members: JsonSchema[], property: string): Array<[string, JsonSchema]> {
    const holders = [...new Set(members.flatMap(holdersOf))].filter((holder) => propertyOf(holder) === property)
    return holders.flatMap(links.mappingOf).filter(([, target]) => members.some((member) => withAncestors(target).has(member as SchemaObject)))
  }

  /** Whether the schema is a union that this property decides, by a discriminator or by the values of its branches. */
  function hasTaggedBranches (schema: JsonSchema, property: string): boolean {
    return isRecord(schema) && listOf(schema.oneOf ?? schema.anyOf).some((branch) => propertyOf(schema) === property || valuesOf(branch as JsonSchema, property).length > 0)
  }

  /** The values that every `const` and `enum` of the property allows. */
  function valuesOf (member: JsonSchema, property: string): unknown[] {
    const lists = [...withAncestors(member)]
      .flatMap((part) => [...withAncestors(fieldsOf(part)[property])].map(ownValues))
      .filter((values) => values !== undefined)
    return lists[0]?.filter((value) => lists.every((values) => values.includes(value))) ?? []
  }

  function leadsTo (parent: JsonSchema, schema: SchemaObject): boolean {
    const { cases, others = [] } = of(parent) ?? {}
    return [...cases?.values() ?? [], others].flat().some((chosen) => chosen !== parent && withBranches(chosen).has(schema))
  }

  return { of, leadsTo }
}

function propertyOf (schema: unknown): string | undefined {
  const name = isRecord(schema) && isRecord(schema.discriminator) ? schema.discriminator.propertyName : undefined
  return typeof name === 'string' ? name : undefined
}

/** A mapping's keys are text, whatever type the property has. */
function valuesOfKey (key: string): unknown[] {
  return [key, ...[Number(key), true, false].filter((value) => String(value) === key)]
}
