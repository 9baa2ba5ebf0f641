// Ajv inlines a shared schema that has no references of its own, and inside a union it then refuses that schema's
// defaults. Writing the schema out here lets `choice()` move the defaults to where Ajv fills them.

import { hasRef, mapSubschemas, walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { finish } from '../detect/marks'
import { withoutId } from '../shorthand/union'
import { choice, defaultsWithin, withoutDefaults } from '../shorthand/union-defaults'
import { bundleLocalRefs, type SharedSchemas } from './shared-schemas'

type Targets = ReadonlyMap<unknown, SchemaObject>

/** A request's schema, with each `$ref` that Ajv would refuse in a union replaced by its target. Itself if there is none. */
export function inlineUnionRefs (schema: SchemaObject, shared: SharedSchemas): SchemaObject {
  const targets = new Map<unknown, SchemaObject>()
  walkSchema(schema, ({ anyOf, oneOf }) => {
    if (anyOf === undefined && oneOf === undefined) return
    walkSchema({ anyOf, oneOf }, ({ $ref }) => {
      const target = typeof $ref === 'string' ? refusedTarget($ref, shared) : undefined
      if (target !== undefined) targets.set($ref, target)
    })
  })
  return targets.size === 0 ? schema : finish(withoutId(rebuildUnions(schema, targets)))
}

function refusedTarget ($ref: string, shared: SharedSchemas): SchemaObject | undefined {
  const { schema } = shared.resolve($ref) ?? {}
  const target = schema === undefined || defaultsWithin(schema) === undefined ? undefined : bundleLocalRefs(schema).root
  return target === undefined || hasRef(target) ? undefined : target
}

function rebuildUnions (schema: SchemaObject, targets: Targets): SchemaObject {
  const copy = mapSubschemas(schema, (inner) => typeof inner === 'boolean' ? inner : rebuildUnions(inner, targets))
  // `choice()` repeats a member that has defaults in an `if`, so the reference may be there too.
  if ('if' in copy) copy.if = withoutDefaults(inline(copy.if as JsonSchema, targets))

  const keyword = Array.isArray(copy.oneOf) ? 'oneOf' : 'anyOf'
  if (!Array.isArray(copy[keyword])) return copy
  const inlined = (copy[keyword] as JsonSchema[]).map((member) => inline(member, targets))
  const { [keyword]: members, ...fillDefaults } = choice(keyword, inlined as SchemaObject[])
  copy[keyword] = members
  if (!('if' in fillDefaults)) return copy
  return 'if' in copy ? { ...copy, allOf: [copy.allOf ?? [], fillDefaults].flat() } : { ...copy, ...fillDefaults }
}

function inline (schema: JsonSchema, targets: Targets): JsonSchema {
  if (typeof schema === 'boolean') return schema
  const copy = mapSubschemas(schema, (inner) => inline(inner, targets))
  const { $ref, ...beside } = copy
  const target = targets.get($ref)
  if (target === undefined) return copy
  return Object.keys(beside).length === 0 ? target : { ...beside, allOf: [beside.allOf ?? [], target].flat() }
}
