// A route may refer to a schema that is added after it. Fastify has no hook for `addSchema()`, and none between the last
// such call and the compiling of the routes. So a scope that has such a route gets a wrapper around that method. A schema
// that arrives by another way goes unnoticed, which leaves the reference as it was written.

import { toJsonSchema, type SchemaObject } from '@routewright/route-schema'
import { scopeState } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'

/** The listeners of a scope, by the `$id` that they wait for. */
const waitingIn = scopeState('compactSchema.laterSchemas', (scope) => {
  const waiting = new Map<string, Set<() => void>>()
  const { addSchema } = scope as { addSchema: (this: FastifyInstance, schema: unknown) => FastifyInstance }
  scope.addSchema = function compactSchemaAddSchema (this: FastifyInstance, schema: unknown) {
    const result = addSchema.call(this, schema)
    const { $id } = toJsonSchema(schema) as SchemaObject | undefined ?? schema as SchemaObject
    // A child inherits this method, but what it adds stays in the child.
    if (this === scope) for (const notify of [...waiting.get(String($id).replace(/#$/, '')) ?? []]) notify()
    return result
  }
  return waiting
})

/** Calls `listener` once, as soon as `scope` adds a schema with one of these ids. */
export function whenAdded (scope: FastifyInstance, ids: ReadonlySet<string>, listener: () => void): void {
  const waiting = waitingIn(scope)
  function notify (): void {
    for (const id of ids) waiting.get(id)?.delete(notify)
    listener()
  }
  for (const id of ids) waiting.set(id, (waiting.get(id) ?? new Set<() => void>()).add(notify))
}
