// While a response hook waits, a second `send()` may be that hook's, which replaces the answer, or a mistake of the code
// that has answered already. Both call the same method of the same object. A view (view.ts) tells them apart, but it is
// not `===` the reply, and many apps keep replies in a WeakMap. So the gate reads what the hook's source does with its reply.

import type { FastifyInstance, RouteOptions } from 'fastify'
import { routesOf } from '../app-routes'
import { privateField } from '../private-state'
import { appState } from '../state'

export const RESPONSE_STAGES = ['preSerialization', 'onSend', 'onError'] as const
export type ResponseStage = typeof RESPONSE_STAGES[number]

/** A hook that `sends` does so in its own code. Whatever cannot be read, such as a helper or a tracer's wrapper, is `unknown`. */
export type ReplyUse = 'sends' | 'cannot send' | 'unknown'

/** What a route's private context says of where it comes from. */
export interface Origin {
  server: FastifyInstance
  config: Partial<Pick<RouteOptions, 'method' | 'url'>>
}

// Bundlers leave the names of methods alone.
const SENDING_CALL = /\.(?:send|sendFile|redirect|callNotFound)\(/
const HIDDEN_PARAMETERS = /\barguments\b|\[native code\]/
/** A list of plain names, of which the second, if any, is the reply's. */
const PARAMETERS = /^[^(]*\(\s*(?:[\w$]+\s*(?:,\s*([\w$]+)[\s\w$,]*)?)?\)/
/** What follows the reply's name where it is only read. */
const READING = /^\.(?:statusCode|sent|elapsedTime|getHeaders?|hasHeader|log|raw)\b/
/** The same where a header is set, and no other call is chained to that. */
const SETTING = /^\.(?:headers?|removeHeader|type)\((?:[^()]|\([^()]*\))*\)(?!\s*\.)/
/** A setter returns the reply, so `deny(reply.header(…))` passes the reply on. */
const OPEN_CALL = /[\w$]\($/

/** Routes that differ only in their constraints share a key. */
const routesByKey = appState('routesByKey', () => new Map<string, RouteOptions[]>())

/** A context holds only bound copies of its hooks, whose source cannot be read. So the route's options are kept. */
export function keepRouteHooks (scope: FastifyInstance): void {
  const routes = routesByKey(scope)
  routesOf(scope).cover(scope, ({ options }) => { routes.set(keyOf(options), [...routes.get(keyOf(options)) ?? [], options]) })
}

/** Gives the use that a context's hook makes of the reply. Fastify lists the hooks of the scope first, and then the route's. */
export function replyUseAt ({ server, config }: Origin, stage: ResponseStage, index: number): ReplyUse {
  const ofScope = (privateField(server, 'fastify.hooks') as Record<string, unknown[]> | undefined)?.[stage]
  const routes = routesByKey(server).get(keyOf(config)) ?? [undefined]
  const uses = routes.map((route) => replyUseOf(ofScope?.concat(route?.[stage] ?? [])[index]))
  return uses.includes('sends') ? 'sends' : uses.includes('unknown') ? 'unknown' : 'cannot send'
}

function replyUseOf (hook: unknown): ReplyUse {
  const source = String(hook)
  if (SENDING_CALL.test(source)) return 'sends'
  const [head, name] = PARAMETERS.exec(source) ?? []
  if (head === undefined || HIDDEN_PARAMETERS.test(source)) return 'unknown'
  if (name === undefined) return 'cannot send'
  const body = source.slice(head.length)
  const uses = [...body.matchAll(/[\w$]+/g)].filter(([word]) => word === name)
  const isHarmless = (before: string, after: string): boolean => READING.test(after) || (SETTING.test(after) && !OPEN_CALL.test(before))
  return uses.every(({ index }) => isHarmless(body.slice(0, index), body.slice(index + name.length))) ? 'cannot send' : 'unknown'
}

/** A prefixed `/` is served with and without its slash. */
function keyOf ({ method, url = '' }: Origin['config']): string {
  return `${String(method)} ${url.replace(/\/$/, '')}`
}
