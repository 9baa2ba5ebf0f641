// What happens to one route: its shorthand is expanded, its defaults are added, and its references are linked.

import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { routePart, type RouteRecord } from '@routewright/route-schema/internal'
import { registeredAliases } from '../aliases'
import { checksRequests, RouteDefaults, takesDefaults } from '../defaults/defaults'
import { isFinished } from '../detect/marks'
import { isShorthand } from '../detect/shorthand'
import { whenAdded } from '../fastify/later-schemas'
import { keepRefsInDocument } from '../references/api-document'
import { linkPart, mayBeLinked } from '../references/link'
import { SharedSchemas } from '../references/shared-schemas'
import { copyOf, isResponse, listParts, mapPart, mapParts, slotsOf } from '../route-parts'
import { followAdditions } from './later-additions'
import { nearestRegistration, type Registration } from './registration'

/** What is known of a route until the app is ready. */
interface RouteState {
  /** It was declared between a `register()` call and the loading of the plugin. */
  followsRegister?: boolean
  /** Fastify holds a `schema` that is this route's alone, so it can still be changed. */
  hasOwnSchema?: boolean
  /** The registrations that have been applied to it. */
  chain?: Registration[]
  /** What they have made of it, unless they had nothing to do. */
  done?: { declared: SchemaObject, completed: SchemaObject, defaults: RouteDefaults }
  /** It was declared before a `register()` call, and so lacks that registration's defaults. This says so for a warning. */
  missedDefaults?: string
  /** It is too late to expand its shorthand. */
  isNotExpanded?: boolean
}

const states = routePart<RouteState>('compactSchema')

export function stateOf (route: RouteRecord): RouteState {
  return states.get(route) ?? states.set(route, {})
}

/**
 * Runs as a route is declared, in every app of the process. The plugin may load later, when Fastify holds the `schema`
 * already. Other routes may share that object, so a route that will be changed gets its own copy now.
 */
export function prepareRoute (route: RouteRecord, followsRegister: boolean): void {
  const { schema } = route.options
  if (!followsRegister && !needsPlugin(schema)) return
  route.options.schema = isRecord(schema) ? copyOf(schema) : {}
  if (isRecord(schema)) followAdditions(route, schema)
  states.set(route, { followsRegister, hasOwnSchema: true })
}

/** The app may never register the plugin, and should then keep its own objects. So this says yes as seldom as it can. */
function needsPlugin (schema: unknown): boolean {
  try {
    const parts = listParts(schema)
    if (parts.some(({ part }) => isShorthand(part, registeredAliases()))) return true
    // What `sc()` and `unfoldSchema()` return mostly works as it is.
    return parts.some(({ part }) => isFinished(part)) && (isFrozen(schema as SchemaObject) || parts.some(({ part, path }) => mayBeLinked(part, path)))
  } catch {
    // A getter or a proxy has thrown, which no shorthand does.
    return false
  }
}

/** Fastify writes to a route's `schema` and its `response`, so it needs a copy of a frozen one. */
function isFrozen (schema: SchemaObject): boolean {
  return Object.isFrozen(schema) || Object.isFrozen(schema.response ?? {})
}

/** Runs for each registration that the route is under. `earlier` says that the route was declared before that one loaded. */
export function visitRoute (route: RouteRecord, registration: Registration, earlier: boolean): void {
  const state = stateOf(route)
  const nearest = nearestRegistration(route.scope) ?? registration
  if (state.chain?.includes(registration) === true) return
  if (!earlier || state.followsRegister === true) return complete(route, state, nearest, takesDefaults(route.options))

  // A route from before the `register()` call gets no defaults. One that is hidden is usually another plugin's own, and
  // is worth a warning only if it lacks a check of requests.
  const { schema } = route.options
  const isHidden = isRecord(schema) && schema.hide === true
  const matters = isHidden ? checksRequests(registration.defaults, route) : Object.keys(registration.defaults).length > 0
  if (matters && takesDefaults(route.options)) {
    state.missedDefaults = `its defaults, because it was registered after ${isHidden ? 'these hidden' : 'the'} routes were declared`
  }
  if (state.chain !== undefined) return
  if (state.hasOwnSchema === true) complete(route, state, nearest, false)
  else state.isNotExpanded ||= listParts(schema).some(({ part }) => isShorthand(part, nearest.aliases))
}

function complete (route: RouteRecord, state: RouteState, nearest: Registration, withDefaults: boolean): void {
  const { options } = route
  state.chain = nearest.chain
  const layers = withDefaults ? state.chain.map(({ defaults }) => defaults).filter((layer) => Object.keys(layer).length > 0) : []
  const declared = asDeclared(isRecord(options.schema) ? options.schema : {}, state)
  const needsCopy = layers.length > 0 || isFrozen(declared)
  const hasWork = needsCopy || listParts(declared).some(({ part, path }) => isShorthand(part, nearest.aliases) || mayBeLinked(part, path))
  if (!hasWork && state.done === undefined) return keepRefsInDocument(route.scope)

  const schema = mapParts(declared, (part, path) => nearest.expandPart(part, path, `${String(options.method)} ${options.url} `, route))

  const defaults = new RouteDefaults(route, layers)
  defaults.addFallbacks(schema)
  const mayChangeLater = linkParts(route, schema, defaults)

  // A schema with nothing of ours in it stays the app's own object.
  if (needsCopy || mayChangeLater || listParts(schema).some(({ part }) => isFinished(part))) {
    if (state.hasOwnSchema !== true && state.done === undefined) followAdditions(route, declared)
    options.schema = schema
  }
  // Both are copied, since the object that Fastify holds for an earlier route is overwritten in place.
  state.done = { declared: copyOf(declared), completed: { ...schema }, defaults }
}

/** Undoes what an earlier registration made of a route, so that the aliases and defaults of a later one win. */
function asDeclared (current: SchemaObject, { done }: RouteState): SchemaObject {
  if (done === undefined) return current
  const schema = copyOf(current)
  for (const [key, value] of Object.entries(done.completed)) {
    // Another hook has replaced this part since, and its version stays.
    if (current[key] !== value) continue
    if (key in done.declared) schema[key] = done.declared[key]
    else Reflect.deleteProperty(schema, key)
  }
  return schema
}

/**
 * The steps that read shared schemas. They are repeated for a part when a schema that it refers to is added later.
 * Returns whether any part waits for one.
 */
function linkParts (route: RouteRecord, schema: SchemaObject, defaults: RouteDefaults): boolean {
  let waits = false
  const byField = defaults.keysMergedByField(schema)
  const absent = byField.filter((key) => schema[key] === undefined).map((key) => ({ holder: schema, key, path: key }))
  for (const { holder, key, path } of [...slotsOf(schema), ...absent]) {
    const own = holder[key]
    const link = (current: SchemaObject): void => {
      const shared = new SharedSchemas(route.scope)
      const merged = byField.includes(path) ? defaults.merge(own, key, shared) : own
      const part = mapPart(merged, path, (each) => linkPart(each, path, shared))
      if (part !== current[key]) current[key] = part
      if (isResponse(path)) keepRefsInDocument(route.scope)
      if (shared.missing.size === 0) return

      waits = true
      whenAdded(route.scope, shared.missing, () => {
        // Since then, a hook may have copied the route's schema or replaced this part, or a later registration redone it.
        const latest: unknown = isResponse(path) ? route.options.schema?.response : route.options.schema
        if (isRecord(latest) && latest[key] === part && stateOf(route).done?.defaults === defaults) link(latest)
      })
    }
    link(holder)
  }
  return waits
}
