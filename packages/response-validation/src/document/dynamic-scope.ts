// A `$dynamicRef` leads to the outermost `$dynamicAnchor` of its name among the resources that were passed on the way to it.
// That depends on the way and not on the data. So a schema is translated once for each set of anchors that can be in
// force there, and its `$dynamicRef` becomes a plain `$ref`.

import { walkSchema, type SchemaObject } from '@routewright/route-schema'
import { cached } from '../cached'

/** The schemas of one resource that have a `$dynamicAnchor`, by its name. */
export type Anchors = ReadonlyMap<unknown, SchemaObject>

export interface DynamicScope {
  anchors: Anchors
  /** The scope inside a resource. It is the same object as long as no new name comes in force, so recursion ends. */
  enter: (resource: Anchors | undefined) => DynamicScope
}

export function dynamicScope (anchors: Anchors = new Map()): DynamicScope {
  const enter = cached((resource: Anchors | undefined) => {
    const inner = new Map([...resource ?? [], ...anchors])
    return inner.size === anchors.size ? scope : dynamicScope(inner)
  })
  const scope: DynamicScope = { anchors, enter }
  return scope
}

/** The anchors of the resource that each subschema is in. An `$id` starts a resource, and so does each of the document's outermost schemas. */
export function anchorsBySchema (outermost: unknown[]): Map<object, Anchors> {
  const resources = new Map<object, Map<unknown, SchemaObject>>()
  for (const root of outermost) {
    walkSchema(root, (schema) => {
      const anchors = new Map<unknown, SchemaObject>()
      if (schema === root || schema.$id !== undefined) walkSchema(schema, (nested) => resources.set(nested, anchors))
      if (schema.$dynamicAnchor !== undefined) resources.get(schema)?.set(schema.$dynamicAnchor, schema)
    })
  }
  return resources
}
