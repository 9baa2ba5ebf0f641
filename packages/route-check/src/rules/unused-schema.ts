import { isRecord, parentOf, toJsonSchema, walkSchema } from '@routewright/route-schema'
import { sharedSchema } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import type { Route } from '../route/route'
import { readJsonSchema } from '../schema/read'
import { valuesIn } from '../schema/keywords'
import type { AppRule } from './rule'

// A child scope holds the very objects that its parent does, while siblings may each have their own schema under
// one $id. So schemas are told apart by identity.
export const unusedSchema: AppRule = (scopes, routes) => {
  // The schemas that are in use, or have been reported already.
  const passed = reachedBy(routes)
  const watched = new Set(scopes)
  return scopes.flatMap((scope) => {
    const parent = parentOf(scope)
    // What comes from above the plugin's scope may serve routes that it does not see.
    if (parent !== undefined && !watched.has(parent)) Object.values(parent.getSchemas()).forEach((schema) => passed.add(schema))
    return Object.entries(scope.getSchemas()).flatMap(([id, schema]) => {
      if (passed.has(schema)) return []
      passed.add(schema)
      return {
        scope,
        message: `No route reaches the shared schema "${id}", so it checks nothing, yet it shows in generated API documents. ` +
          'Refer to it with $ref, or remove its addSchema() call.',
        place: `schema ${id}`
      }
    })
  })
}

function reachedBy (routes: readonly Route[]): Set<unknown> {
  const reached = new Set<unknown>()

  function reach (id: string, scope: FastifyInstance): void {
    const shared = sharedSchema(scope, id)
    if (shared === undefined || reached.has(shared)) return
    reached.add(shared)
    reachEmbedded(shared, scope)
  }

  /** A shared schema is also in use where it is written out, `$id` and all. */
  function reachEmbedded (schema: unknown, scope: FastifyInstance): void {
    walkSchema(toJsonSchema(schema), ({ $id }) => {
      if (typeof $id === 'string') reach($id, scope)
    })
  }

  for (const route of routes) {
    for (const schema of schemasOf(route)) {
      reachEmbedded(schema, route.scope)
      for (const id of readJsonSchema(schema, route.scope)?.bundle.sharedIds ?? []) reach(id, route.scope)
    }
  }
  return reached
}

function schemasOf ({ schema, slots }: Route): unknown[] {
  // @fastify/swagger documents these.
  const responseHeaders = valuesIn(schema?.response).flatMap((entry) => isRecord(entry) ? valuesIn(entry.headers) : [])
  return [...slots.map((slot) => slot.schema), ...responseHeaders]
}
