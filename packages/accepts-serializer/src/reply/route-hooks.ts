// Two of the plugin's hooks belong on the route itself: they have to run after all of the scope's, and most routes need neither.

import { recordNewApps, routesOf, scopeState, warnAtStartup, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { messageOf } from '../errors'
import { settingsOf } from '../options'
import { acceptsSerializerErrorBody } from './default-errors'
import { acceptsSerializerPreHandler, acceptsSerializerPreHandlerFallback, isUnsafe } from './early-refusal'
import { kSeenRoutes, nameOf } from './seen-routes'

recordNewApps()

/** The routes of a scope that have been declared, and have yet to get their `preHandler`. */
const waitingRoutesOf = scopeState<RouteRecord[]>('accepts-serializer.waitingRoutes', () => [])

/** Gives the routes of a scope their hooks, those that are declared already too. */
export function addRouteHooks (fastify: FastifyInstance): void {
  let seen: Set<string> | undefined = new Set()
  const missed = routesOf(fastify).cover(fastify, (route, isEarlier) => {
    checkConfig(route, isEarlier)
    addErrorBodyHook(route)
    if (isEarlier) addPreHandler(route)
    else addPreHandlerLater(route)
    seen?.add(nameOf(route.options))
  })
  if (missed.length === 0) {
    seen = undefined
    return
  }
  // The app is older than the plugin's import, so its first routes have no record. Hooks of the scope serve those.
  fastify.decorate(kSeenRoutes, seen)
  if (missed.some(({ method }) => isUnsafe(method))) fastify.addHook('preHandler', acceptsSerializerPreHandlerFallback)
}

/** For a registration in a child scope, whose earlier routes were prepared with the parent's settings. */
export function updateRouteHooks (fastify: FastifyInstance): void {
  routesOf(fastify).cover(fastify, (route, isEarlier) => {
    if (isEarlier) addErrorBodyHook(route)
  })
}

function checkConfig ({ options, scope }: RouteRecord, isEarlier: boolean): void {
  try {
    settingsOf(scope)?.formatsFor(options.config ?? {}, `${String(options.method)} ${options.url}`)
  } catch (error) {
    // The app's other routes work, and its declaration is over, so this is no reason to stop it.
    if (!isEarlier) throw error
    warnAtStartup(scope, 'RW_ACCEPTS_INVALID_OPTION', `${messageOf(error)}. Requests to this route will fail.`)
  }
}

/** Waits for the other plugins' `onRoute` hooks, which can still give the route a schema or hooks of theirs. */
function addPreHandlerLater (route: RouteRecord): void {
  if (![route.options.method].flat().some(isUnsafe)) return
  const waiting = waitingRoutesOf(route.scope)
  if (waiting.push(route) > 1) return
  // With `done`, which Fastify's types leave out, an earlier plugin's error is passed on and not swallowed.
  function acceptsSerializerAddPreHandlers (error: Error | null, done: (error: Error | null) => void): void {
    for (const each of waiting.splice(0)) addPreHandler(each)
    done(error)
  }
  route.scope.after(acceptsSerializerAddPreHandlers as (error: Error | null) => void)
}

/** It goes last, so that the route's own 401 or 404 comes before a 406. */
function addPreHandler ({ options }: RouteRecord): void {
  const { method, schema, config, sse } = options as RouteOptions & { sse?: unknown }
  // Any schema counts, since a later plugin can add responses to it. With `sse`, events may be the answer whatever it says.
  const declaresAnswers = (schema !== undefined || config?.serializers !== undefined) && !sse
  if (![method].flat().some(isUnsafe) || !declaresAnswers || config?.negotiate === false) return
  const preHandler = [options.preHandler ?? []].flat()
  if (!preHandler.includes(acceptsSerializerPreHandler)) options.preHandler = [...preHandler, acceptsSerializerPreHandler]
}

/** It goes after the scope's hooks and response validation, which expect JSON, and before compression and HEAD. */
function addErrorBodyHook ({ options, scope }: RouteRecord): void {
  if (settingsOf(scope)?.negotiateErrors !== true || options.config?.negotiate === false) return
  const onSend = [options.onSend ?? []].flat()
  if (!onSend.includes(acceptsSerializerErrorBody)) options.onSend = [acceptsSerializerErrorBody, ...onSend]
}
