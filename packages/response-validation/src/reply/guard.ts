import { isJsonType } from '@routewright/route-schema'
import { errorFormatOf, hasListWriter, isAsyncList, isCheckHook, markCheckHook, ownSerializerOf, setListCheck, standardSchemaOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { cached } from '../cached'
import { declaredSchemasOf } from '../check/declared-schemas'
import type { Finding } from '../check/findings'
import type { RouteOperations } from '../document/document'
import type { Operation } from '../document/operation'
import { SchemaOutput } from '../standard-schema/output'
import { judgeErrorBody } from '../standard-schema/serializer'
import type { ResponseValidationError } from '../types'
import { discard, hasNoBody } from './bodies'
import { failureBody, isMangled } from './failure'
import { guardList } from './list-guard'
import { Policy } from './policy'
import { replyMediaType, type RouteValidator } from './route-validator'
import { kError, kFailure, kReported, kSerialized, type TrackedReply } from './tracked-reply'

const JSON_CONTENT_TYPE = 'application/json; charset=utf-8'

type Done = (error: Error | null, payload?: unknown) => void

/** The hooks of one route. They do nothing until `start()`, and never wait. */
export class Guard {
  /** The route's schemas. Its options are not kept, since they take more memory than all the rest. */
  #declared: unknown[] = []
  #operations: RouteOperations | undefined
  #policyOf: ((operation: Operation | undefined) => Policy | undefined) | undefined
  /** No other hook gets the payload after ours. */
  #isLastHook = false

  constructor (route: RouteOptions) {
    // A tracer names each span after its hook's function.
    const responseValidationPreSerialization = (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: Done): void => {
      onObject(this.#policy(request), reply, payload, done, this.#isLastHook)
    }
    const responseValidationOnSend = (request: FastifyRequest, reply: FastifyReply, body: unknown, done: Done): void => {
      onBody(this.#policy(request), reply, body, done)
    }
    const responseValidationOnError = (request: FastifyRequest, reply: FastifyReply, error: unknown, done: () => void): void => {
      onError(this.#policy(request), reply, error)
      done()
    }
    // Last, so that an object is seen as the route's other hooks leave it.
    route.preSerialization = [route.preSerialization ?? [], markCheckHook(responseValidationPreSerialization)].flat()
    // First, so that a string is seen before compression, and before HEAD discards it.
    route.onSend = [responseValidationOnSend, route.onSend ?? []].flat()
    route.onError = [responseValidationOnError, route.onError ?? []].flat()
  }

  start (route: RouteOptions, validatorFor: (operation: Operation | undefined) => RouteValidator, operations: RouteOperations | undefined): void {
    this.#declared = declaredSchemasOf(route.schema?.response)
    this.#operations = operations
    this.#policyOf = cached((operation: Operation | undefined) => operation === undefined && this.#declared.length === 0 ? undefined : new Policy(validatorFor(operation)))
    this.#isLastHook = isCheckHook([route.preSerialization].flat().at(-1) ?? {})
  }

  /** Throws if a schema cannot be compiled. `withStandardSchemas` says that our compiler serializes those. */
  precompile (scope: FastifyInstance, withStandardSchemas: boolean): void {
    for (const operation of this.#operations?.all ?? [undefined]) this.#policyOf?.(operation)?.validator.precompile(scope)
    for (const schema of withStandardSchemas ? this.#declared.map(standardSchemaOf) : []) {
      if (schema !== undefined) new SchemaOutput(schema).precompile()
    }
  }

  #policy (request: FastifyRequest): Policy | undefined {
    return this.#policyOf?.(this.#operations?.forRequest(request))
  }
}

function onObject (policy: Policy | undefined, reply: TrackedReply, payload: unknown, done: Done, isLastHook: boolean): void {
  if (policy === undefined || policy.validator.waitsForText(reply)) return done(null, payload)
  reply[kSerialized] = true
  if (reply[kFailure] !== undefined) keepRepairable(policy, reply, payload, reply[kFailure])
  if (isAsyncList(payload) && policy.attempt(reply, () => policy.validator.listKind(reply)) !== 'none') return onList(policy, reply, payload, done)

  // `JSON.stringify` is slow at a `Date`, and a check by a document has written each one into its copy already.
  const onCopy = isLastHook && policy.validator.operation !== undefined && ownSerializerOf(reply) === undefined ? (copy: unknown) => { payload = copy } : undefined
  const finding = policy.isChecked(reply) ? policy.attempt(reply, () => policy.validator.checkObject(payload, reply, onCopy)) : undefined
  if (finding !== undefined && policy.report(reply, finding)) return done(policy.refuse(reply, finding))
  serialize(policy, reply, payload, done)
}

function onBody (policy: Policy | undefined, reply: TrackedReply, body: unknown, done: Done): void {
  if (policy === undefined) return done(null, body)
  const earlier = reply[kFailure]
  if (earlier !== undefined) {
    return done(null, typeof body === 'string' && isMangled(body, earlier, policy.validator.errorSerializer(reply)) ? failureBody(earlier) : body)
  }
  const finding = inspectBody(policy, reply, body)
  if (finding === undefined || !policy.report(reply, finding)) return done(null, body)
  const isAnswerToError = reply[kError] !== undefined
  // Another 500 in its place would only hide what went wrong first.
  if (isAnswerToError && reply.statusCode === 500) return done(null, body)

  discard(body)
  const failure = policy.refuse(reply.removeHeader('content-encoding'), finding)
  if (!isAnswerToError) return done(failure)
  // The error handlers may be used up, and then Fastify would skip the remaining hooks. So answer from here.
  reply.type(JSON_CONTENT_TYPE).removeHeader('content-length')
  done(null, errorFormatOf(reply.server)?.write(failure, reply) ?? failureBody(failure))
}

function onError (policy: Policy | undefined, reply: TrackedReply, error: unknown): void {
  reply[kError] = error
  reply[kSerialized] = reply[kReported] = false
  if (policy?.validator.hasStandardSchema === true) judgeErrorBody(reply, error, (output, body) => dataFor(policy, reply, output, body, true))
}

/** An async iterable where the response schema allows an array. Its items are checked as they are written. */
function onList (policy: Policy, reply: TrackedReply, list: AsyncIterable<unknown>, done: Done): void {
  const { validator } = policy
  const isWritten = hasListWriter(reply)
  const isChecked = policy.isChecked(reply)
  const finding = isChecked ? policy.attempt(reply, () => validator.checkListStart(reply, isWritten)) : undefined
  if (finding !== undefined && policy.report(reply, finding)) {
    // Where accepts-serializer is to write the list, it also ends it.
    if (!isWritten) discard(list)
    return done(policy.refuse(reply, finding))
  }
  if (!isWritten) return serialize(policy, reply, list, done)
  const check = policy.attempt(reply, () => guardList(policy, reply, isChecked))
  if (check !== undefined) setListCheck(reply, check)
  done(null, list)
}

/** Lets Fastify serialize the payload. Under our Standard Schema compiler, that is where it is checked. */
function serialize (policy: Policy, reply: TrackedReply, payload: unknown, done: Done): void {
  const output = policy.validator.outputFor(reply)
  if (output === undefined) return done(null, payload)
  let value: unknown
  try {
    value = hasNoBody(reply.statusCode) ? null : dataFor(policy, reply, output, payload, false)
  } catch (error) {
    return done(error instanceof Error ? error : new Error(String(error)))
  }
  output.handOver(payload, value, () => { done(null, payload) })
}

/** The data that a Standard Schema lets through. It throws if the reply is refused, or if nothing is safe to send. */
function dataFor (policy: Policy, reply: TrackedReply, output: SchemaOutput, payload: unknown, isErrorBody: boolean): unknown {
  // A `default` schema also covers our own 500. If that body does not fit, serializing must fail, so that `onSend` replaces it.
  const failure = isErrorBody ? reply[kFailure] : undefined
  if (failure !== undefined && output.checked(payload).finding !== undefined) throw failure
  const { value, finding } = policy.produce(reply, output, payload, policy.isChecked(reply))
  if (finding === undefined) return value
  const isRefused = reply[kFailure] === undefined && policy.report(reply, finding) && !(isErrorBody && reply.statusCode === 500)
  if (isRefused || value === undefined) throw reply[kFailure] ?? policy.refuse(reply, finding)
  return value
}

function inspectBody (policy: Policy, reply: TrackedReply, body: unknown): Finding | undefined {
  const wasData = reply[kSerialized] === true
  const isUnseenText = typeof body === 'string' && !wasData
  if (!isUnseenText && !policy.settings.strict) return undefined
  // After `reply.callNotFound()` the route's `onSend` hooks still run, but its schemas no longer apply.
  if (reply[kReported] === true || reply.request.is404 || !policy.isChecked(reply)) return undefined
  return policy.attempt(reply, () => {
    const finding = isUnseenText ? policy.validator.checkString(body, reply, reply[kError] !== undefined) : undefined
    return finding ?? policy.validator.checkEnvelope(body, reply, wasData)
  })
}

/** If the route's schema would empty the body of our 500, `onSend` replaces that body. It can tell only in JSON, so this switches to JSON. */
function keepRepairable ({ validator }: Policy, reply: TrackedReply, payload: unknown, failure: ResponseValidationError): void {
  const toJson = isJsonType(replyMediaType(reply)) ? undefined : validator.errorSerializer(reply)
  try {
    if (toJson === undefined || !isMangled(toJson(payload as Record<string, unknown>), failure, toJson)) return
  } catch {
    // A format that follows the schema fails as well, and the next error handler answers.
    return
  }
  reply.type(JSON_CONTENT_TYPE).serializer(null as never)
}
