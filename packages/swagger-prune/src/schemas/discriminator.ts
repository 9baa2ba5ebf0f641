import type { Catalog } from './catalog'
import { isNode, mapValues, membersOf, type Node } from '../walk'

export function alternativesOf (schema: unknown): Node[] {
  return [...membersOf(schema, 'oneOf'), ...membersOf(schema, 'anyOf')]
}

/** The names of the schemas that a discriminator's mappings lead to. */
export function mappedNames (discriminator: Node, catalog: Catalog): string[] {
  const values = [...Object.values(isNode(discriminator.mapping) ? discriminator.mapping : {}), discriminator.defaultMapping]
  return values.flatMap((value) => {
    const isName = typeof value === 'string' && catalog.schemas.has(value)
    return isName ? value : catalog.targetOf(value)?.name ?? []
  })
}

/** A mapping gives a schema's name, a reference, or an `$id`, which leads nowhere until it is made a reference. */
export function resolveMappings (discriminator: Node, catalog: Catalog): Node {
  const resolve = (value: unknown): unknown => typeof value === 'string' && catalog.schemas.has(value) ? value : catalog.localize(value)
  return mapValues(discriminator, (value, key) => {
    if (key === 'mapping' && isNode(value)) return mapValues(value, resolve)
    return key === 'defaultMapping' ? resolve(value) : value
  })
}

/**
 * A discriminator without `oneOf` or `anyOf`, the only kind in Swagger 2, selects among the schemas that extend its
 * schema through `allOf`. Nothing refers to those. The result gives them, at any depth, for the name of such a base.
 */
export function subtypeFinder (catalog: Catalog): (name: string) => string[] {
  const extenders = new Map<string, string[]>()
  for (const [name, schema] of catalog.schemas) {
    for (const { $ref } of membersOf(schema, 'allOf')) {
      const base = catalog.targetOf($ref)
      if (base?.path.length === 0) extenders.set(base.name, [...extenders.get(base.name) ?? [], name])
    }
  }

  return (name) => {
    const schema = catalog.schemas.get(name)
    if (!isNode(schema) || schema.discriminator === undefined || alternativesOf(schema).length > 0) return []
    const subtypes = new Set(extenders.get(name))
    for (const subtype of subtypes) extenders.get(subtype)?.forEach((each) => subtypes.add(each))
    return [...subtypes]
  }
}
