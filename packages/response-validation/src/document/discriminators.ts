// A discriminator names the property whose value says which schema an object has. It stands beside a `oneOf` or an
// `anyOf`, or on a parent that other schemas extend with `allOf`. A `oneOf` of those inherits it.

import { isRecord, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, isSchema, listOf, ownValues } from '@routewright/route-schema/internal'
import { cached } from '../cached'
import type { Inheritance } from './inheritance'
import type { Links } from './links'

/** What a schema chooses between, and by which property. */
interface Choice {
  property: string
  /** Absent on a parent. */
  keyword?: 'oneOf' | 'anyOf'
  /** The branches of a union, or a parent and its children. */
  members: JsonSchema[]
  /** The union does not ask for the discriminator itself, so an unknown value is no fault. */
  isInherited: boolean
}

export interface Discriminator extends Choice {
  /** The schemas that each value of the property stands for. There are several only where their own `enum`s overlap. */
  cases: Map<unknown, JsonSchema[]>
  /** The branches that no value stands for, or that have branches and so values of their own. */
  others: JsonSchema[]
  /** If the schema is recursive, the values that stand for schemas which extend it, and so check all that it does. */
  delegated: unknown[]
}

export interface Discriminators {
  /** `undefined` if the schema has no discriminator, or one that has nothing to choose between. */
  of: (schema: JsonSchema) => Discriminator | undefined
  /** Whether the parent's discriminator can lead to this schema, directly, through one that extends it, or through a nested union. */
  leadsTo: (parent: JsonSchema, schema: SchemaObject) => boolean
}

const ALIAS_KEYWORDS = ['$ref', 'description', 'summary', 'title']

/** `names` has the name of each schema in `components`. `keywordsOf` reads a schema by the rules of the document's version. */
export function readDiscriminators (links: Links, inheritance: Inheritance, names: ReadonlyMap<unknown, string>, keywordsOf: (schema: SchemaObject) => SchemaObject): Discriminators {
  const { isRecursive, withAncestors, withBranches, withDescendants } = inheritance
  const holdersOf = (schema: unknown): SchemaObject[] => [...withAncestors(schema)].filter((part) => propertyOf(part) !== undefined)

  const of = cached((schema: JsonSchema): Discriminator | undefined => {
    const choice = isRecord(schema) ? choiceOfUnion(schema) ?? choiceOfParent(schema) : undefined
    if (choice === undefined) return undefined
    const { property, members } = choice

    // The mapping comes first, then a schema's name, and then what the schema itself allows the property to be.
    const mapping = [...mappingAmong(members, property), ...links.mappingOf(schema as SchemaObject)]
      .map(([key, target]) => [key, members.find((member) => schemaBehind(member) === target) ?? target] as const)
    const cases = new Map<unknown, JsonSchema[]>(mapping.flatMap(([key, target]) => valuesOfKey(key).map((value) => [value, [target]])))
    for (const member of members) {
      const name = names.get(schemaBehind(member))
      if (name !== undefined && !cases.has(name)) cases.set(name, [withoutAlias(member)])
    }
    const named = new Set(cases.keys())
    const distinct = [...new Set(members.map(withoutAlias))]
    for (const member of distinct) {
      for (const value of valuesOf(member, property)) {
        if (!named.has(value)) cases.set(value, [...cases.get(value) ?? [], member])
      }
    }

    const chosen = new Set([...cases.values()].flat())
    if ([...chosen].every((member) => member === schema)) return undefined
    const choosesByItself = (member: JsonSchema): boolean => member !== schema && hasTaggedBranches(schemaBehind(member), property) && !mapping.some(([, target]) => target === member)
    const others = distinct.filter((member) => !chosen.has(member) || choosesByItself(member))
    const extending = [...cases].filter(([, each]) => each.every((member) => member !== schema && withAncestors(member).has(schema as SchemaObject)))
    return { ...choice, cases, others, delegated: extending.length > 0 && isRecursive(schema as SchemaObject) ? extending.map(([value]) => value) : [] }
  })

  /** A branch may be a reference with keywords of its own beside it. */
  const schemaBehind = (member: JsonSchema): JsonSchema => names.has(member) ? member : links.targetOf(member) ?? member
  /** A schema that only refers to its parent is another name for it, and no child. */
  const withoutAlias = (schema: JsonSchema): JsonSchema => Object.keys(schema).every((keyword) => ALIAS_KEYWORDS.includes(keyword)) ? links.targetOf(schema) ?? schema : schema

  function choiceOfUnion (schema: SchemaObject): Choice | undefined {
    const keyword = (['oneOf', 'anyOf'] as const).find((name) => Array.isArray(schema[name]) && listOf(keywordsOf(schema)[name]).some(isSchema))
    if (keyword === undefined) return undefined
    const members = [...new Set(listOf(keywordsOf(schema)[keyword]).filter(isSchema).map(withoutAlias))]
    const property = propertyOf(schema) ?? (keyword === 'oneOf' ? inheritedProperty(members) : undefined)
    return property === undefined ? undefined : { property, keyword, members, isInherited: propertyOf(schema) === undefined }
  }

  /** A branch that no value stands for could never be chosen, so a union that has one inherits nothing. */
  function inheritedProperty (members: JsonSchema[]): string | undefined {
    const children = members.filter((member) => !isRecord(member) || member.type !== 'null').map(schemaBehind)
    const parent = holdersOf(children[0]).find((holder) => children.every((child) => withAncestors(child).has(holder)))
    if (parent === undefined || children.length < 2) return undefined
    const mapped = children.flatMap(holdersOf).flatMap(links.mappingOf).map(([, target]) => target)
    return children.every((child) => mapped.length === 0 ? names.has(child) : child === parent || mapped.includes(child)) ? propertyOf(parent) : undefined
  }

  function choiceOfParent (schema: SchemaObject): Choice | undefined {
    // NSwag puts a child's own discriminator in a part of its `allOf`. One beside a union there is that union's.
    const ownParts = names.has(schema) ? listOf(schema.allOf).filter((part) => isRecord(part) && !names.has(part) && (part.oneOf ?? part.anyOf) === undefined) : []
    const property = [schema, ...ownParts].map(propertyOf).find((name) => name !== undefined)
    return property === undefined ? undefined : { property, members: withDescendants(schema), isInherited: false }
  }

  /** What the mappings of these schemas and their ancestors say of them and their descendants. */
  function mappingAmong (members: JsonSchema[], property: string): Array<[string, JsonSchema]> {
    const holders = [...new Set(members.flatMap(holdersOf))].filter((holder) => propertyOf(holder) === property)
    return holders.flatMap(links.mappingOf).filter(([, target]) => members.some((member) => schemaBehind(member) === target || withAncestors(target).has(member as SchemaObject)))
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
