import { isJsonType } from '@routewright/route-schema'
import type { FastifyInstance, FastifyReply, RouteOptions } from 'fastify'
import type { Compiler } from './compiler'
import { createFailure, failureBody, isMangled } from './failure'
import type { Finding } from './findings'
import { jsonSchemasOf } from './json-schemas'
import { report } from './report'
import { replyMediaType, RouteValidator } from './route-validator'
import type { Settings } from './settings'
import type { ResponseValidationError } from './types'

const JSON_CONTENT_TYPE = 'application/json; charset=utf-8'

const kSerialized = Symbol('routewright.serialized')
const kError = Symbol('routewright.error')
const kFailure = Symbol('routewright.failure')

/** What the hooks remember of a reply. A conforming response sets only the first. */
interface TrackedReply extends FastifyReply {
  /** The body was an object, so it has been seen before it became a string. */
  [kSerialized]?: boolean
  /** The error that the reply is answering. */
  [kError]?: unknown
  /** The error that this plugin raised. Its answer is never checked. */
  [kFailure]?: ResponseValidationError
}

/** The hooks of one route. */
export class Guard {
  readonly #route: RouteOptions
  readonly #scope: FastifyInstance
  readonly #settings: Settings
  /** Set once the app is ready, unless none of the route's schemas is JSON Schema. */
  #compiler: Compiler | undefined
  #validator: RouteValidator | undefined
  #hasWarned = false

  constructor (route: RouteOptions, scope: FastifyInstance, settings: Settings) {
    this.#route = route
    this.#scope = scope
    this.#settings = settings
    // Last, so that an object is seen as the route's other hooks leave it.
    route.preSerialization = [...listOf(route.preSerialization), (_request, reply, payload, done) => {
      const failure = this.#checkObject(reply, payload)
      if (failure === undefined) done(null, payload)
      else done(failure)
    }]
    // First, so that a string is seen before compression, and before HEAD discards it.
    route.onSend = [(_request, reply, payload, done) => {
      const outcome = this.#checkBody(reply, payload)
      if (outcome instanceof Error) done(outcome)
      else done(null, outcome ?? payload)
    }, ...listOf(route.onSend)]
    route.onError = [rememberError, ...listOf(route.onError)]
  }

  /** Reads the route's schemas, which are final once the app is ready. */
  start (compiler: Compiler): void {
    for (const { schema } of jsonSchemasOf(this.#route.schema?.response)) {
      compiler.warnOfUnknownFormats(schema, this.#scope, this.#route.url)
      this.#compiler = compiler
    }
  }

  #checkObject (reply: TrackedReply, payload: unknown): ResponseValidationError | undefined {
    reply[kSerialized] = true
    if (reply[kFailure] !== undefined) {
      this.#keepRepairable(reply, payload, reply[kFailure])
      return undefined
    }
    const finding = this.#inspect(reply, payload, false)
    return finding === undefined ? undefined : this.#refuse(reply, finding)
  }

  /** Returns an error to raise, or a body to send instead. */
  #checkBody (reply: TrackedReply, body: unknown): ResponseValidationError | string | undefined {
    if (typeof body !== 'string') return undefined
    if (reply[kFailure] !== undefined) return this.#repair(reply, body, reply[kFailure])
    // After `reply.callNotFound()` the route's `onSend` hooks still run, but its schemas no longer apply.
    if (reply[kSerialized] === true || reply.request.is404) return undefined

    const finding = this.#inspect(reply, body, true)
    if (finding === undefined) return undefined
    if (reply[kError] === undefined) return this.#refuse(reply, finding)
    if (reply.statusCode === 500) {
      // Another 500 in its place would only hide what went wrong first.
      report(finding, reply, this.#settings)
      return undefined
    }
    // The error handlers may be used up, and then Fastify would skip the remaining hooks. So answer from here.
    const failure = this.#refuse(reply, finding)
    if (failure !== undefined) reply.type(JSON_CONTENT_TYPE)
    return failure && failureBody(failure)
  }

  #inspect (reply: TrackedReply, payload: unknown, isBody: boolean): Finding | undefined {
    const { sampleRate } = this.#settings
    if (this.#compiler === undefined || (sampleRate < 1 && Math.random() >= sampleRate)) return undefined
    const validator = this.#validator ??= new RouteValidator(this.#route, this.#settings, this.#compiler)
    try {
      return isBody
        ? validator.checkString(payload as string, reply, reply[kError] !== undefined)
        : validator.checkObject(payload, reply)
    } catch (error) {
      // If the payload is at fault, as with a getter that throws, Fastify's serializer is about to fail on it too.
      if (!this.#hasWarned) reply.log.warn({ err: error, route: this.#route.url }, 'A response of this route could not be checked.')
      this.#hasWarned = true
      return undefined
    }
  }

  #refuse (reply: TrackedReply, finding: Finding): ResponseValidationError | undefined {
    report(finding, reply, this.#settings)
    if (this.#settings.mode === 'report') return undefined
    reply.code(500)
    return (reply[kFailure] = createFailure(finding, this.#settings.exposeDetails, reply[kError]))
  }

  /** Only JSON can be repaired, so an answer that the schema would leave nothing of is not sent in another format. */
  #keepRepairable (reply: TrackedReply, payload: unknown, failure: ResponseValidationError): void {
    const serialize = isJsonType(replyMediaType(reply)) ? undefined : this.#validator?.errorSerializer(reply)
    try {
      if (serialize === undefined || !isMangled(serialize(payload as Record<string, unknown>), failure, serialize)) return
    } catch {
      // A format that follows the schema fails as well, and the next error handler answers.
      return
    }
    reply.type(JSON_CONTENT_TYPE).serializer(null as never)
  }

  #repair (reply: TrackedReply, body: string, failure: ResponseValidationError): string | undefined {
    const serialize = this.#validator?.errorSerializer(reply)
    return serialize !== undefined && isMangled(body, failure, serialize) ? failureBody(failure) : undefined
  }
}

function rememberError (_request: unknown, reply: TrackedReply, error: unknown, done: () => void): void {
  reply[kError] = error
  reply[kSerialized] = false
  done()
}

function listOf<Hook> (hooks: Hook | Hook[] | undefined): Hook[] {
  return hooks === undefined ? [] : Array.isArray(hooks) ? hooks : [hooks]
}
