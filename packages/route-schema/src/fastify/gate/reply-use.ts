// Only a view (view.ts) tells a waiting response hook's `send()` from a second one of the handler's. But a view is not
// `===` the reply, so it would break a hook that keeps replies in a WeakMap. So it goes only to a hook whose own code
// calls a method that answers. Bundlers leave those names alone. A hook that is missed has to throw, once it has waited.

import type { FastifyInstance, RouteOptions } from 'fastify'
import { routesOf } from '../app-routes'
import { privateField } from '../private-state'
import { appState } from '../state'

export const RESPONSE_STAGES = ['preSerialization', 'onSend', 'onError'] as const
export type ResponseStage = typeof RESPONSE_STAGES[number]

/** What a route's private context says of where it comes from. */
export interface Origin {
  server: FastifyInstance
  config: Partial<Pick<RouteOptions, 'method' | 'url'>>
}

const SENDING_CODE = /\.(?:send|redirect|callNotFound)\(/

/** The options of the routes that have such a hook of their own, by method and URL. */
const sendingRoutesOf = appState('sendingRoutes', () => new Map<string, RouteOptions>())

/** A context holds only bound copies of its hooks, whose code cannot be read. So the route's options are kept. */
export function watchSendingHooks (scope: FastifyInstance): void {
  routesOf(scope).cover(scope, ({ options }) => {
    if (RESPONSE_STAGES.some((stage) => [options[stage] ?? []].flat().some(maySend))) sendingRoutesOf(scope).set(keyOf(options), options)
  })
}

/** For each of a context's hooks, whether it may send. Fastify lists those of the scope first, and then the route's. */
export function sendingHooksOf ({ server, config }: Origin, stage: ResponseStage): boolean[] {
  const ofScope = (privateField(server, 'fastify.hooks') as Record<string, unknown[]> | undefined)?.[stage]
  return ofScope?.concat(sendingRoutesOf(server).get(keyOf(config))?.[stage] ?? []).map(maySend) ?? []
}

function maySend (hook: unknown): boolean {
  return SENDING_CODE.test(String(hook))
}

/** A prefixed `/` is served with and without its slash. */
function keyOf ({ method, url = '' }: Origin['config']): string {
  return `${String(method)} ${url.replace(/\/$/, '')}`
}
