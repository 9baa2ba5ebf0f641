// Which schemas of a document extend which. The schema model is of no use here, since it reads translated schemas.

import { isRecord, walkSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf } from '@routewright/route-schema/internal'
import { cached } from '../cached'
import type { Links } from './links'

export interface Inheritance {
  /** A schema and all that it extends through `$ref` and `allOf`, each before its own parents. */
  withAncestors: (schema: unknown) => ReadonlySet<SchemaObject>
  /** The same, and also through the branches of unions. */
  withBranches: (schema: unknown) => ReadonlySet<SchemaObject>
  /** The named schemas that are this one, or extend it. */
  withDescendants: (schema: SchemaObject) => SchemaObject[]
  /** Whether its keywords lead back to it, other than through its own branches. */
  isRecursive: (schema: SchemaObject) => boolean
  /** A schema that has only the `writeOnly` fields of this one and its ancestors, and refuses no response. */
  writeOnlyPartOf: (schema: SchemaObject) => SchemaObject
}

export function readInheritance (links: Links, named: unknown[]): Inheritance {
  function reach (schema: unknown, keywords: string[], found = new Set<SchemaObject>()): Set<SchemaObject> {
    if (!isRecord(schema) || found.has(schema)) return found
    found.add(schema)
    for (const next of [links.targetOf(schema), ...keywords.flatMap((keyword) => listOf(schema[keyword]))]) reach(next, keywords, found)
    return found
  }
  const withAncestors = cached((schema: unknown) => reach(schema, ['allOf']))

  function isRecursive (schema: SchemaObject): boolean {
    const { oneOf, anyOf, ...own } = schema
    const seen = new Set<object>()
    // The loop also visits what it adds.
    const queue = new Set<unknown>([own, links.targetOf(schema)])
    for (const next of queue) walkSchema(next, (subschema) => queue.add(links.targetOf(subschema)), seen)
    return seen.has(schema)
  }

  function writeOnlyPartOf (schema: SchemaObject): SchemaObject {
    const parts = [...withAncestors(schema)]
    const names = new Set(parts.flatMap((part) => Object.entries(fieldsOf(part)))
      .filter(([, field]) => [...withAncestors(field)].some(({ writeOnly }) => writeOnly === true)).map(([name]) => name))
    const required = [...names].filter((name) => parts.some((part) => listOf(part.required).includes(name)))
    return names.size === 0 ? {} : { properties: Object.fromEntries([...names].map((name) => [name, { writeOnly: true }])), required }
  }

  return {
    isRecursive,
    writeOnlyPartOf,
    withAncestors,
    withBranches: cached((schema: unknown) => reach(schema, ['allOf', 'oneOf', 'anyOf'])),
    withDescendants: cached((schema: SchemaObject) => named.filter(isRecord).filter((other) => withAncestors(other).has(schema)))
  }
}
