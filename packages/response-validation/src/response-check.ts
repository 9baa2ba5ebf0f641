import type { JsonSchema, Wire } from '@routewright/route-schema'
import type { ErrorObject, ValidateFunction } from 'ajv'
import type { FastifyReply } from 'fastify'
import type { BodyKind, Compiler } from './compiler'
import { droppedFields } from './dropped-fields'
import { brokenSchema, invalidJson, type Finding } from './findings'
import type { QuickCheck } from './quick-check'

/** Checks bodies against one response schema of one route. Compiles on first use, so that start-up stays quick. */
export class ResponseCheck {
  readonly #schema: JsonSchema
  readonly #compiler: Compiler
  readonly #refusesExtras: boolean
  readonly #validators: Record<BodyKind, ValidateFunction | undefined> = { object: undefined, string: undefined }
  #quickCheck: QuickCheck | undefined
  #compileError: unknown

  constructor (schema: JsonSchema, compiler: Compiler, refusesExtras: boolean) {
    this.#schema = schema
    this.#compiler = compiler
    this.#refusesExtras = refusesExtras
  }

  /** A payload that Fastify is about to serialize. */
  object (payload: unknown, wire: Wire, reply: FastifyReply): Finding | undefined {
    if (!this.#refusesExtras && wire.declaredShape !== undefined) {
      this.#quickCheck ??= this.#compile(() => this.#compiler.compileQuick(this.#schema, reply.server))
      if (this.#quickCheck(payload)) return undefined
    }
    const value = wire.uncoerced(payload, reply)
    return this.#judge('object', value, this.#refusesExtras ? droppedFields(payload, value) : undefined, reply)
  }

  /** JSON that is sent as it is. */
  json (text: string, wire: Wire, reply: FastifyReply): Finding | undefined {
    let value: unknown
    try {
      value = JSON.parse(text)
    } catch {
      return invalidJson()
    }
    return this.#judge('string', value, this.#refusesExtras ? droppedFields(value, wire.uncoerced(value, reply)) : undefined, reply)
  }

  text (text: string, reply: FastifyReply): Finding | undefined {
    return this.#judge('string', text, undefined, reply)
  }

  /** `value` is a copy, so Ajv may coerce it, fill it or strip it. */
  #judge (body: BodyKind, value: unknown, extras: ErrorObject[] | undefined, reply: FastifyReply): Finding | undefined {
    const validate = this.#validators[body] ??= this.#compile(() => this.#compiler.compile(this.#schema, reply.server, body))
    if (validate(value)) return extras === undefined || extras.length === 0 ? undefined : brokenSchema(extras)
    const errors = validate.errors ?? []
    // Ajv would keep them all, however many, until this route's next response.
    validate.errors = null
    return brokenSchema(errors.concat(extras ?? []))
  }

  /** A schema that failed to compile is not tried again for each response. */
  #compile<T> (compile: () => T): T {
    try {
      if (this.#compileError === undefined) return compile()
    } catch (error) {
      this.#compileError = error
    }
    throw this.#compileError
  }
}
