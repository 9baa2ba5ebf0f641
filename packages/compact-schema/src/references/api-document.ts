// nullable-refs.ts writes a reference out for the serializer, but an API document should keep the `$ref`, from which a
// generated client takes its named type. @fastify/swagger reads the same objects as the serializer, and does so only
// during its `swagger()` call. So that call is wrapped, and the declared forms are put back for as long as it runs. A
// document that is made in another way shows the written-out form, which means the same.

import { isRecord, lineage, type SchemaObject } from '@routewright/route-schema'
import { appState, scopeState } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'

export const documentOf = appState('compactSchema.document', () => ({
  /** Each subschema that is written out, with what was declared in its place. */
  declared: new Map<SchemaObject, SchemaObject>(),
  decorators: new Set(['swagger'])
}))

/** The names are kept, and not our wrappers, since a tracer or a second copy of this package may wrap those in turn. */
const wrappedIn = scopeState('compactSchema.wrappedDecorators', () => new Set<string>())

/** Takes the options of any `register()` call. Those of @fastify/swagger may give `swagger()` another name. */
export function noteDecorator (app: FastifyInstance, options: unknown): void {
  const isSwagger = isRecord(options) && ('openapi' in options || 'swagger' in options)
  if (isSwagger && typeof options.decorator === 'string') documentOf(app).decorators.add(options.decorator)
}

/** Wraps each `swagger()` that documents the routes of this scope. */
export function keepRefsInDocument (scope: FastifyInstance): void {
  const { declared, decorators } = documentOf(scope)
  for (const owner of declared.size === 0 ? [] : lineage(scope)) {
    for (const name of decorators) {
      const original: unknown = Reflect.get(owner, name)
      if (typeof original !== 'function' || !Object.hasOwn(owner, name) || wrappedIn(owner).has(name)) continue
      const compactSchemaSwagger = function (this: unknown, ...args: unknown[]): unknown {
        const writtenOut = replaceContents(declared)
        try {
          return Reflect.apply(original, this, args)
        } finally {
          replaceContents(writtenOut)
        }
      }
      wrappedIn(owner).add(name)
      Reflect.set(owner, name, compactSchemaSwagger)
    }
  }
}

/** Gives each object the contents that it is paired with, and returns the pairs that undo this. */
function replaceContents (pairs: Iterable<[SchemaObject, SchemaObject]>): Array<[SchemaObject, SchemaObject]> {
  return [...pairs].filter(([node]) => !Object.isFrozen(node)).map(([node, contents]) => {
    const before = { ...node }
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
    return [Object.assign(node, contents), before]
  })
}
