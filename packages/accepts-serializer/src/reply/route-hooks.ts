// Any route may send data, a list or a 304, so all get the plugin's `preSerialization` and `onSend` hooks. This file adds
// the other hooks, each only where it has work to do.

import { afterOnRouteHooks, hasHook, isWithin, recordNewApps, routesOf, warnAtStartup, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { messageOf } from '../errors'
import { settingsOf } from '../options'
import { acceptsSerializerErrorBody } from './default-errors'
import { acceptsSerializerPreHandler, acceptsSerializerPreHandlerFallback, isUnsafe } from './early-refusal'
import { acceptsSerializerNoteAccept, acceptsSerializerOnRequest } from './hooks'
import { kSeenRoutes, nameOf } from './seen-routes'

recordNewApps()

/** Gives the routes of a scope their hooks, those that are declared already too. */
export function addRouteHooks (fastify: FastifyInstance): void {
  const routes = routesOf(fastify)
  const earlier: RouteRecord[] = []
  const seen = new Set<string>()
  const missed = routes.cover(fastify, (route, isEarlier) => {
    checkConfig(route, isEarlier)
    addErrorBodyHook(route)
    seen.add(nameOf(route.options))
    if (isEarlier) earlier.push(route)
    else afterOnRouteHooks(route.scope, () => addRequestHooks(route))
  })

  // A hook ahead of the plugin's may call `reply.serializer()`. Only a hook right behind it can tell that call from a later one.
  const hasScopeHook = missed.length > 0 || [fastify, ...earlier.map(({ scope }) => scope)].some((scope) => hasHook(scope, 'onRequest'))
  if (hasScopeHook) fastify.addHook('onRequest', acceptsSerializerOnRequest)

  function addRequestHooks (route: RouteRecord): void {
    if (!hasScopeHook) addAcceptHook(route)
    addPreHandler(route)
  }
  earlier.splice(0).forEach(addRequestHooks)
  // A plugin that loads later, as compact-schema may, can still give a route a headers schema.
  routes.onLateChange((route) => {
    if (isWithin(fastify, route.scope)) addRequestHooks(route)
  })

  if (missed.length === 0) return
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

/** Validation can remove Accept from the request, so it is noted before. */
function addAcceptHook ({ options }: RouteRecord): void {
  if (options.schema?.headers === undefined || options.config?.negotiate === false) return
  const onRequest = [options.onRequest ?? []].flat()
  if (!onRequest.includes(acceptsSerializerNoteAccept)) options.onRequest = [acceptsSerializerNoteAccept, ...onRequest]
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
