// Puts a gate around each step that Fastify takes for a route. The steps are on the route's private context, and Fastify
// reads each one only when its turn comes. So they can be replaced in place, also under a request that is on its way,
// and it makes no difference when or in which scope a hook was added.

import type { FastifyReply, FastifyRequest } from 'fastify'
import { isRecord } from '../../schema/json-schema'
import { answerOf, kAnswer, keepHead, type Answer, type GatedReply, type Responder } from './answer'
import { replyUseAt, RESPONSE_STAGES, type Origin, type ReplyUse, type ResponseStage } from './reply-use'
import { hasErrorHandlerStarted, kSendListener, listenerOf } from './send'
import { discardStream, failOnObjects } from './streams'
import { handOver, viewOf } from './view'

/** Marks a reply prototype, context, list of hooks or function that has its gate. */
export const kGated = Symbol.for('routewright.gated')

const REQUEST_STAGES = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const

type Done = (error?: unknown, payload?: unknown) => void
type Step = (request: FastifyRequest, reply: GatedReply, payloadOrDone?: unknown, done?: Done) => unknown
type ErrorHandler = (error: unknown, request: FastifyRequest, reply: GatedReply) => unknown

export type Context = Origin & Record<typeof REQUEST_STAGES[number] | ResponseStage, Step[] | null | undefined> & {
  handler: Step
  errorHandler: object
  Reply: { prototype: object }
  [kGated]?: Context
}

export function gateContext (context: Context, responder: Responder): void {
  // A context can inherit from another, and yet have steps of its own.
  context[kGated] = context
  for (const stage of REQUEST_STAGES) {
    // The added gate keeps Fastify from parsing and validating the body, which it does between two stages.
    replaceHooks(context[stage], (hook) => gateRequestHook(hook, responder))?.push(gateRequestHook(endOfStage, responder))
  }
  for (const stage of RESPONSE_STAGES) {
    replaceHooks(context[stage], (hook, index) => gateResponseHook(hook, stage === 'onError', replyUseAt(context, stage, index)))
  }
  gateHandler(context, responder)
  gateErrorHandlers(context.errorHandler)
}

/** Gives the list, or `undefined` if there is none or it has its gates already. */
function replaceHooks (hooks: Step[] | null | undefined, gate: (hook: Step, index: number) => Step): Step[] | undefined {
  if (!Array.isArray(hooks) || kGated in hooks) return undefined
  for (const [index, hook] of hooks.entries()) hooks[index] = asGateOf(hook, gate(hook, index))
  return Object.defineProperty(hooks, kGated, { value: true })
}

/** Tools name their spans and their lists of hooks after the function. */
function asGateOf<Gate extends object> (step: { name: string }, gate: Gate): Gate {
  return Object.defineProperties(gate, { name: { value: step.name }, [kGated]: { value: true } })
}

function isStopped (reply: GatedReply, responder: Responder): boolean {
  const answer = reply[kAnswer]
  if (answer?.stops(responder) !== true) return false
  answer.undoLateChanges('end')
  return true
}

/** To stop a request, the gate neither calls `done` nor returns a promise, so Fastify never takes the next step. */
function gateRequestHook (hook: Step, responder: Responder): Step {
  return (request, reply, payloadOrDone, done) => {
    if (isStopped(reply, responder)) return undefined
    return done === undefined ? hook(request, reply, payloadOrDone) : hook(request, reply, payloadOrDone, done)
  }
}

function endOfStage (_request: unknown, _reply: unknown, payloadOrDone: unknown, done = payloadOrDone as Done): void {
  done()
}

export function gateHandler (context: Context, responder: Responder): void {
  const { handler } = context
  if (kGated in handler) return
  context.handler = asGateOf(handler, (request: FastifyRequest, reply: GatedReply) => {
    if (isStopped(reply, responder)) return undefined
    if (!(kGated in reply)) lendGate(context, reply)
    return announce(handler(request, reply), reply, (answer) => !answer.stops(responder))
  })
}

/** `reply.callNotFound()` can bring a reply from a scope that has no gate to a not-found handler that needs one. */
function lendGate ({ Reply: { prototype } }: Context, reply: FastifyReply): void {
  if (!(kGated in prototype)) return
  for (const key of [kGated, kSendListener, 'send']) Reflect.set(reply, key, Reflect.get(prototype, key))
}

/** Tells the gate that the next `send()` is Fastify's, with what a handler has returned. `isDue` says if that still counts. */
function announce (result: unknown, reply: FastifyReply, isDue: (answer: Answer) => boolean): unknown {
  if (result === undefined) return result
  const answer = answerOf(reply)
  const expectResult = (): void => { answer.result = isDue(answer) ? 'due' : 'late' }
  if (!isThenable(result)) {
    expectResult()
    return result
  }
  const passTo = (callback: Done) => (outcome: unknown) => {
    expectResult()
    callback(outcome)
    if (answer.result === undefined) return
    // After a timeout or a hijack, Fastify drops the result without calling `send()`.
    answer.result = undefined
    answer.undoLateChanges(outcome === undefined ? 'end' : 'result')
    listenerOf(reply)?.dropped(reply, outcome)
  }
  // Another promise would make each response a tick later than on plain Fastify.
  return { then: (resolve: Done, reject: Done) => result.then(passTo(resolve), passTo(reject)) }
}

/** Hot path. A response hook may replace the answer, and its work is dropped if something else has done so. */
function gateResponseHook (hook: Step, isOnError: boolean, use: ReplyUse): Step {
  return (request, reply, payload, done) => {
    const answer = answerOf(reply)
    const { turn } = answer
    let isWaiting = true
    const passTo = (callback: Done, error: unknown, replacement: unknown): void => {
      isWaiting = false
      if (answer.turn !== turn) return discardStream(replacement ?? payload)
      answer.resume()
      if (typeof replacement === 'object' && replacement !== payload) failOnObjects(replacement)
      callback(error, replacement)
      if (answer.turn === turn) answer.pause()
    }

    if (isOnError && !(answer.payload instanceof Error)) keepHead(reply)
    answer.open()
    const ownReply = use === 'sends' && (isOnError || answer.senderRunsOn) ? viewOf(reply) : reply
    let result: unknown
    try {
      result = hook(request, ownReply, payload, (error, replacement) => passTo(done as Done, error, replacement))
    } finally {
      if (isWaiting && answer.turn === turn && answer.waitsFor === undefined) {
        answer.waitsFor = 'hook'
        answer.admits = isOnError ? 'nothing' : admittedDuringHook(answer, use)
        answer.pause()
      }
    }
    if (!isThenable(result)) return result
    return {
      then: (resolve: Done, reject: Done) => result.then(
        (replacement) => passTo(() => resolve(replacement), null, replacement),
        (error) => passTo(reject, error, undefined)
      )
    }
  }
}

/** Which `send()` may replace the answer while a hook waits, apart from one through that hook's view. */
function admittedDuringHook ({ senderRunsOn, isChangedByPlugin }: Answer, use: ReplyUse): Answer['admits'] {
  // Once the handler has returned or thrown, the call is the hook's, or else that of a timer which gives up on the hook.
  if (!senderRunsOn) return use !== 'cannot send' ? 'anything' : isChangedByPlugin ? 'nothing' : 'a refusal'
  // It may be either's. To drop a hook's refusal would send the very data that the hook holds back.
  return use === 'unknown' ? 'a refusal' : 'nothing'
}

/** Each link of the chain inherits from the next. The last has Fastify's default handler, which all apps share. */
function gateErrorHandlers (link: object): void {
  const next = Object.getPrototypeOf(link) as object
  if (!('func' in link && 'func' in next)) return
  const handler = link.func as ErrorHandler
  if (!(kGated in handler)) link.func = asGateOf(handler, gateErrorHandler(handler))
  gateErrorHandlers(next)
}

function gateErrorHandler (handler: ErrorHandler): ErrorHandler {
  return (error, request, reply) => {
    const answer = reply[kAnswer]
    // The handler also serves scopes that have no gate, and the app can call it as `fastify.errorHandler()`.
    if (answer === undefined || answer === null || !hasErrorHandlerStarted(answer)) return handler(error, request, reply)
    const { turn } = answer
    // What the error handler returns is the answer, unless there has been another since it started.
    const isDue = (): boolean => {
      if (answer.turn !== turn) return false
      answer.undoOthersChanges()
      answer.open()
      return true
    }
    return announce(handOver(reply, (ownReply) => handler(error, request, ownReply)), reply, isDue)
  }
}

function isThenable (value: unknown): value is PromiseLike<unknown> {
  return (isRecord(value) || typeof value === 'function') && typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
}
