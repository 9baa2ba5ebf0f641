// These hooks only watch. They never wait, and leave all checks until Fastify has serialized the body, so that
// a check cannot change the response that it is about.

import { isCheckHook } from '@routewright/route-schema/internal'
import type { FastifyError, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import type { Data } from './checked-response'
import type { Failure, ObservedRoute } from './observed-route'

/** Filled once the app is ready, with one route for each method of a declaration. */
export interface RouteSlot {
  routes?: ObservedRoute[]
}

/** What the hooks remember of one reply. */
interface Watch {
  route: ObservedRoute
  /** The payload that is on its way to the serializer. */
  data?: Data
  hasSeenBody: boolean
  /** Set if the reply answers an error. */
  failure?: Failure
}

type Done = (error: null, payload: unknown) => void

/** Hot path: `definePart()` would take several times as long as an assignment. */
const kWatch = Symbol('routewright.coverage')

type WatchedReply = FastifyReply & { [kWatch]?: Watch }

export function addRouteHooks (options: RouteOptions, slot: RouteSlot): void {
  /** A hook of the scope can answer before the route's `onRequest` hooks run, so any hook may be the first. */
  const watchOf = (reply: WatchedReply): Watch | undefined => reply[kWatch] ?? startWatch(reply, slot)

  options.onRequest = [function routeCoverageOnRequest (_request, reply, done) {
    watchOf(reply)
    done()
  }, ...[options.onRequest ?? []].flat()]

  // Last, to see the payload as the app's hooks leave it. response-validation may refuse it, and then no later hook runs.
  const hooks = [options.preSerialization ?? []].flat()
  const watchData = (isLast: boolean) => function routeCoveragePreSerialization (_request: FastifyRequest, reply: FastifyReply, payload: unknown, done: Done): void {
    const watch = watchOf(reply)
    if (watch === undefined) return done(null, payload)
    const data = watch.data ??= { payload, status: reply.statusCode, isStreamed: watch.route.followList(payload, reply) }
    done(null, isLast && data.payload === payload ? watch.route.forSerializer(data, reply) : payload)
  }
  const check = hooks.findIndex(isCheckHook)
  options.preSerialization = [...check === -1 ? hooks : hooks.toSpliced(check, 0, watchData(false)), watchData(true)]

  options.onSend = [function routeCoverageOnRouteSend (request, reply, body, done) {
    watchOf(reply)
    routeCoverageOnSend(request, reply, body, done)
  }, ...[options.onSend ?? []].flat()]

  options.onError = [function routeCoverageOnError (request, reply, error, done) {
    const watch = watchOf(reply)
    if (watch !== undefined) {
      // Data that never became a body was refused, by the serializer or by a validator.
      const isRefusal = watch.data !== undefined && watch.route.refused(watch.data, error, reply)
      const status = [(error as FastifyError | undefined)?.statusCode, reply.statusCode].find((code = 0) => code >= 400) ?? 500
      watch.failure = { status, isRefusal, isFastifys: isRefusal || isFastifyError(error, request) }
      watch.data = undefined
      watch.hasSeenBody = false
    }
    done()
  }, ...[options.onError ?? []].flat()]
}

/** As the app's first `onSend` hook, it sees the body before any other hook can compress or replace it. */
export function routeCoverageOnSend (request: FastifyRequest, reply: WatchedReply, body: unknown, done: Done): void {
  const watch = reply[kWatch]
  // After `reply.callNotFound()` the route's hooks still run, but its schemas no longer apply.
  if (watch !== undefined && !watch.hasSeenBody && !request.is404) {
    watch.route.body(body, watch.data, watch.failure, reply)
    watch.hasSeenBody = true
    watch.data = undefined
  }
  done(null, body)
}

function startWatch (reply: WatchedReply, { routes = [] }: RouteSlot): Watch | undefined {
  const route = routes.find(({ id }) => id.method === reply.request.method)
  if (route === undefined) return undefined
  const watch: Watch = reply[kWatch] = { route, data: undefined, hasSeenBody: false }

  // No hook knows the final status of every reply: a later one may change it, a hijacked reply skips `onSend`, and
  // `onResponse` comes too late for a server that is killed once its client has the answer. All replies do pass here.
  const { raw } = reply
  const writeHead = Reflect.get(raw, 'writeHead')
  raw.writeHead = function routeCoverageWriteHead (this: unknown, ...args: unknown[]) {
    const result = Reflect.apply(writeHead, this, args) as typeof raw
    // A test may keep the raw response, which must not keep the reply alive through this function.
    raw.writeHead = writeHead
    route.sent(raw.statusCode, watch.failure?.isFastifys === true, reply)
    return result
  }
  return watch
}

/** Whether Fastify raised the error, as for a request that fails validation, and the app did not throw it. */
function isFastifyError (error: unknown, request: FastifyRequest): boolean {
  const { code, statusCode, validationContext } = Object(error) as Record<string, unknown>
  // Early releases of Fastify 5 give no code to a body that is not JSON.
  const isBadJson = error instanceof SyntaxError && statusCode === 400 && request.body === undefined
  return (typeof code === 'string' && code.startsWith('FST_ERR_')) || validationContext !== undefined || isBadJson
}
