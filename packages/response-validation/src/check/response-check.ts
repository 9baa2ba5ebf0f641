import type { JsonSchema, SchemaScope, Wire } from '@routewright/route-schema'
import { inspectPayload, mayHoldBigInts, parseExactly, Proof, provable, type Fault } from '@routewright/route-schema/internal'
import type { ErrorObject, ValidateFunction } from 'ajv'
import type { FastifyReply } from 'fastify'
import { boundsOf, replaceBigInts } from './big-integers'
import type { BodyKind, Compiler } from './compiler'
import { droppedFields } from './dropped-fields'
import { brokenSchema, invalidJson, type Finding } from './findings'
import type { QuickCheck } from '../fast-path/quick-check'
import type { Settings } from '../settings'

/** Checks bodies against one response schema of one route. Compiles on first use, so that start-up stays quick. */
export class ResponseCheck {
  readonly #schema: JsonSchema
  readonly #compiler: Compiler
  readonly #refusesExtras: boolean
  readonly #numericStrings: boolean
  readonly #validators: Record<BodyKind, ValidateFunction | undefined> = { object: undefined, string: undefined }
  #quickCheck: QuickCheck | undefined
  /** The quick check cannot name undeclared fields, and is given up for good if it passes a payload that is sent invalid. */
  #checksInPlace: boolean
  /** Where the route's serializer has been seen to bear the quick check out. */
  #proof: Proof | undefined
  #bounds: number[] | undefined
  #compileError: unknown

  constructor (schema: JsonSchema, compiler: Compiler, settings: Pick<Settings, 'extraProperties' | 'numericStrings'>) {
    this.#schema = schema
    this.#compiler = compiler
    this.#refusesExtras = settings.extraProperties === 'violation'
    this.#checksInPlace = !this.#refusesExtras
    this.#numericStrings = settings.numericStrings
  }

  /** Compiles now what the first object would need. Throws if the schema cannot be compiled. */
  precompile (scope: SchemaScope): void {
    this.#validator('object', scope)
    if (this.#checksInPlace) this.#quick(scope)
  }

  /** A payload that Fastify is about to serialize. */
  object (payload: unknown, wire: Wire, reply: FastifyReply): Finding | undefined {
    const model = this.#checksInPlace ? provable(wire) : undefined
    if (model === undefined) return this.#checkInFull(payload, wire, reply)
    const proof = this.#proof ??= new Proof()
    // A getter has come back here in the middle of a trial.
    if (proof.isOnTrial) return this.#checkInFull(payload, wire, reply)
    try {
      const passes = this.#quickCheck ?? this.#quick(reply.server)
      if (!seemsValid(passes, payload, proof, model.largeArraySize)) return this.#checkInFull(payload, wire, reply)
      if (!proof.isOnTrial || isSentValid(passes, payload, wire, reply)) {
        proof.accept()
        return undefined
      }
      const finding = this.#checkInFull(payload, wire, reply)
      if (finding === undefined) proof.accept()
      else this.#checksInPlace = false
      return finding
    } finally {
      proof.discard()
    }
  }

  /** JSON that is sent as it is. */
  json (text: string, wire: Wire, reply: FastifyReply): Finding | undefined {
    let value: unknown
    try {
      value = parseExactly(text)
    } catch {
      return invalidJson()
    }
    if (mayHoldBigInts(text)) value = this.#withoutBigInts(value, reply)
    return this.#judge('string', value, this.#refusesExtras ? droppedFields(value, wire.uncoerced(value, reply)) : [], reply)
  }

  text (text: string, reply: FastifyReply): Finding | undefined {
    return this.#judge('string', text, [], reply)
  }

  #checkInFull (payload: unknown, wire: Wire, reply: FastifyReply): Finding | undefined {
    const inspection = inspectPayload(wire, payload, reply, { keepsDigits: true, numericStrings: this.#numericStrings })
    const { value, faults, hasBigInts, json } = inspection
    const extras = this.#refusesExtras ? droppedFields(payload, value) : []
    const finding = this.#judge('object', hasBigInts ? this.#withoutBigInts(value, reply) : value, extras, reply, faults)
    if (finding !== undefined || json === undefined) return finding
    // A coercion can also break a valid payload: the serializer ignores `prefixItems`, and converts each item to what `items` says.
    return this.#judge('object', this.#withoutBigInts(parseExactly(json), reply), [], reply)
  }

  /** `value` is a copy, so Ajv may coerce it, fill it or strip it. */
  #judge (body: BodyKind, value: unknown, extras: ErrorObject[], reply: FastifyReply, faults: readonly Fault[] = []): Finding | undefined {
    const validate = this.#validators[body] ?? this.#validator(body, reply.server)
    const isValid = validate(value)
    if (isValid && extras.length === 0 && faults.length === 0) return undefined
    // A fault says all that there is to say of its value.
    const faulty = new Set(faults.map(({ path }) => path))
    const errors = (validate.errors ?? []).concat(extras).filter(({ instancePath }) => !faulty.has(instancePath))
    // Ajv would keep them all, however many, until this route's next response.
    validate.errors = null
    return brokenSchema(faults.map(toError).concat(errors))
  }

  #withoutBigInts (value: unknown, reply: FastifyReply): unknown {
    this.#bounds ??= boundsOf(this.#schema, reply.server)
    return replaceBigInts(value, this.#bounds)
  }

  #validator (body: BodyKind, scope: SchemaScope): ValidateFunction {
    return (this.#validators[body] ??= this.#compile(() => this.#compiler.compile(this.#schema, scope, body)))
  }

  #quick (scope: SchemaScope): QuickCheck {
    return (this.#quickCheck ??= this.#compile(() => this.#compiler.compileQuick(this.#schema, scope)))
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

/** The quick check reads fields that the serializer may not, so a getter that throws decides nothing. */
function seemsValid (quickCheck: QuickCheck, payload: unknown, proof: Proof, largeArraySize: number): boolean {
  try {
    return quickCheck(payload, proof.root, proof, largeArraySize, false)
  } catch {
    return false
  }
}

/** Holds what the serializer really writes against the quick check, which spares a first response from compiling a validator. */
function isSentValid (quickCheck: QuickCheck, payload: unknown, wire: Wire, reply: FastifyReply): boolean {
  const scratch = new Proof()
  try {
    return quickCheck(JSON.parse(wire.json(payload, reply) as string), scratch.root, scratch, Infinity, true)
  } catch {
    return false
  }
}

function toError ({ path, message }: Fault): ErrorObject {
  return { instancePath: path, schemaPath: '#', keyword: 'type', params: {}, message }
}
