import { hasRef, isRecord, toJsonSchema, type SchemaObject } from '@routewright/route-schema'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { compilerOf, forPart } from './compilers'
import { addFallbacks, keysMergedByField, withDefaultFields, type Defaults, type Recipient } from './defaults/defaults'
import { extendedValidator } from './fastify/app-validator'
import { whenAdded } from './fastify/later-schemas'
import { finish, finished, isFinished } from './marks'
import { inlineNullableRefs, inlineWithinShared } from './references/nullable-refs'
import { SharedSchemas } from './references/shared-schemas'
import { inlineUnionRefs } from './references/union-refs'
import { isResponse, mapPart, mapParts, slotsOf } from './route-parts'
import type { Readers, Scope } from './scope'
import { forSerializer } from './serializer-forms'

/** A HEAD route, and the routes that share a default, share what is made of it. Only changed responses are listed. */
const plainForms = new WeakMap<object, SchemaObject>()

/** Calls a task once the app is ready. */
type WhenReady = (task: () => void) => void

/** Gives a route a copy of the `schema` that it declared, with the shorthand expanded and the defaults added. */
export function completeSchema (declared: SchemaObject, scope: Scope, defaults: Defaults, recipient: Recipient, whenReady: WhenReady): SchemaObject {
  const { route, scope: instance } = recipient
  const owner = `${String(route.method)} ${route.url} `
  let hasOurParts = false
  const schema = mapParts(declared, (part, path) => {
    const expanded = scope.expandPart(part, path, owner, readersOf(route, instance, path))
    hasOurParts ||= isFinished(expanded)
    return expanded
  })
  addFallbacks(schema, defaults, recipient)
  // A schema with nothing of ours in it stays the app's own object. Fastify could not write to a frozen one.
  const isOurs = defaults.length > 0 || hasOurParts || Object.isFrozen(declared) || Object.isFrozen(declared.response ?? {})
  route.schema = isOurs ? schema : declared

  const byField = keysMergedByField(schema, defaults)
  const absent = byField.filter((key) => schema[key] === undefined).map((key) => ({ holder: schema, key, path: key }))
  for (const { holder, key, path } of [...slotsOf(schema), ...absent]) {
    const own = holder[key]
    const link = (current: SchemaObject): void => {
      const shared = new SharedSchemas(instance)
      const merged = byField.includes(path) ? withDefaultFields(own, key, defaults, recipient, shared) : own
      const part = mapPart(merged, path, (each) => isResponse(path) ? linkResponse(each, shared) : linkRequest(each, shared))
      if (part !== current[key]) current[key] = part
      if (shared.lacking.size === 0) return

      whenReady(whenAdded(instance, shared.lacking, () => {
        // Another hook may have copied the route's schema since, or have replaced this part.
        const latest: unknown = isResponse(path) ? route.schema?.response : route.schema
        if (isRecord(latest) && latest[key] === part) link(latest)
      }))
    }
    link(holder)
  }
  return schema
}

export function readersOf (route: RouteOptions, scope: FastifyInstance, path: string): Readers {
  const ajv = extendedValidator(scope)
  return { own: compilerOf(route, scope, path), ajv: ajv === undefined ? undefined : forPart(ajv, route, 'body') }
}

function linkRequest (part: unknown, shared: SharedSchemas): unknown {
  return isFinished(part) ? inlineUnionRefs(part, shared) : part
}

function linkResponse (part: unknown, shared: SharedSchemas): unknown {
  if (!isRecord(part)) return part
  if (!finished.has(part)) {
    inlineWithinShared(toJsonSchema(part), shared)
    return part
  }

  const plain = plainForms.get(part) ?? forSerializer(part)
  if (plain !== part) plainForms.set(part, finish(plain))
  if (hasRef(plain)) inlineWithinShared(plain, shared)
  return finish(inlineNullableRefs(plain, shared))
}
