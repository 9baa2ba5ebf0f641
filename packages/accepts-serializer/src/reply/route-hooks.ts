// Two of the plugin's hooks belong on the route itself, since they have to run after all of the scope's.

import { warnAtStartup, watchRoutes } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { messageOf } from '../errors'
import { settingsOf } from '../options'
import { negotiateErrorBody } from './default-errors'
import { isUnsafe, refuseEarly, refuseEarlyOnUnseenRoutes } from './early-refusal'
import { kSeenRoutes, nameOf, noteScope } from './seen-routes'

const routes = watchRoutes()

/** Gives the routes of a scope their hooks, those that are declared already too. */
export function addRouteHooks (fastify: FastifyInstance): void {
  let seen: Set<string> | undefined = new Set()
  const missed = routes.cover(fastify, function prepare (route, { earlier }) {
    checkConfig(route, this, earlier)
    addHooks(route, this)
    noteScope(route, this)
    seen?.add(nameOf(route))
  })
  if (missed.length === 0) {
    seen = undefined
    return
  }
  // The app is older than the plugin's import. The scope's hooks stand in for those that its first routes lack.
  fastify.decorate(kSeenRoutes, seen)
  if (missed.some(({ method }) => isUnsafe(method))) fastify.addHook('preHandler', refuseEarlyOnUnseenRoutes)
}

/** For a registration in a child scope, whose earlier routes were prepared with the parent's settings. */
export function updateRouteHooks (fastify: FastifyInstance): void {
  routes.cover(fastify, function update (route, { earlier }) {
    if (earlier) addHooks(route, this)
  })
}

function checkConfig (route: RouteOptions, scope: FastifyInstance, isEarlier: boolean): void {
  try {
    settingsOf(scope)?.formatsFor(route.config ?? {}, `${String(route.method)} ${route.url}`)
  } catch (error) {
    // The app's other routes work, and its declaration is over, so this is no reason to stop it.
    if (!isEarlier) throw error
    warnAtStartup(scope, 'RW_ACCEPTS_INVALID_OPTION', `${messageOf(error)}. Requests to this route will fail.`)
  }
}

function addHooks (route: RouteOptions & { sse?: unknown }, scope: FastifyInstance): void {
  // Last, so that the route's own 401 or 404 comes first.
  // The `sse` option declares that the route may answer with events, whatever its response schema says.
  if ((Array.isArray(route.method) ? route.method.some(isUnsafe) : isUnsafe(route.method)) && !route.sse) {
    const preHandler = [route.preHandler ?? []].flat()
    if (!preHandler.includes(refuseEarly)) route.preHandler = [...preHandler, refuseEarly]
  }
  // After the scope's hooks and response validation, which expect JSON, and before compression and HEAD.
  if (settingsOf(scope)?.negotiateErrors === true) {
    const onSend = [route.onSend ?? []].flat()
    if (!onSend.includes(negotiateErrorBody)) route.onSend = [negotiateErrorBody, ...onSend]
  }
}
