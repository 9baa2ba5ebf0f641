import type { FastifyReply } from 'fastify'
import { serializeForRoute, type Serialize } from '../fastify/route-serializer'
import { compileEncoder, type Encoder, type Encoding, type Sink } from './encode'
import { readJson } from './exact-json'
import { LenientWalk, type InspectOptions } from './lenient-walk'
import { compileProjection, type Projection } from './project'
import { Proof } from './proof'
import { isSameData, Reconciler, type Fault } from './reconcile'
import type { Shape } from './shape'
import { stringifyData } from './stringify'
import { TextWalk } from './text-walk'
import { Walk } from './walk'

/** A payload as a validator should see it. */
export interface Inspection {
  /** The wire value, with the payload's own value wherever the serializer would coerce it. */
  value: unknown
  faults: readonly Fault[]
  /** Whether `value` may hold a BigInt. */
  hasBigInts: boolean
  /** What the serializer wrote, where `value` may differ from it. */
  json?: string
  /** The serializer has not been asked, so `value` may hold a field that it drops. */
  isDraft?: boolean
  /** `mostItems` has left items out of the draft. */
  isCut?: boolean
}

const NO_FAULTS: readonly Fault[] = []

/**
 * Gets the wire value of one response schema without writing JSON and parsing it. The projection is only a guess at what the
 * serializer does, so it is used alone only for the fields and branches that have been verified against the serializer's
 * output. For a payload with anything else, the serializer is the fallback.
 */
export class FastPath {
  /** An array of this length or more is written without its schema. */
  readonly largeArraySize: number
  /** Whether the projection can be verified at all. It cannot under an app's own compiler, or after one wrong guess. */
  isProvable: boolean
  /** Whether the projection has once given another result than the serializer. */
  isRetired = false
  /** `undefined` where Fastify has compiled no schema, or does not use it. */
  readonly #compiled: Serialize | undefined
  /** Unset once it has been called. Validation's own fast path needs no shape, so many routes never read theirs. */
  #readShape: (() => Shape | undefined) | undefined
  #shape: Shape | undefined
  #project: Projection | undefined
  // Equal data does not imply equal text or equal bytes, so each output has a proof of its own.
  #dataProof: Proof | undefined
  #textProof: Proof | undefined
  #binary: Map<Sink, BinaryOutput> | undefined
  /** Once a payload has had much data without a schema, the serializer writes all of this schema's text. */
  #sendsUndescribedData = false
  /** A getter or `toJSON` may serialize another payload, which must not rely on the slots that the outer one has on trial. */
  #isWalking = false

  constructor (compiled: Serialize | undefined, readShape: (() => Shape | undefined) | undefined, largeArraySize: number, isProvable: boolean) {
    this.#readShape = readShape
    this.#compiled = compiled
    this.largeArraySize = largeArraySize
    this.isProvable = isProvable
  }

  get shape (): Shape | undefined {
    this.#shape ??= this.#readShape?.()
    this.#readShape = undefined
    return this.#shape
  }

  /** The fallback: what the route's own serializer writes. */
  serialize (payload: unknown, reply: FastifyReply): unknown {
    return this.#compiled === undefined ? serializeForRoute(reply, payload) : this.#compiled(payload)
  }

  /** The wire value. Throws where the serializer throws. */
  value (payload: unknown, reply: FastifyReply, keepsDigits: boolean): unknown {
    const proof = this.#dataProof ??= new Proof()
    const walk = new Walk(proof, this.largeArraySize, keepsDigits)
    return this.#answer(proof, () => this.#guess(payload, proof, walk), () => walk.parse(this.#json(payload, reply)), isSameData, reply)
  }

  /** The text that the serializer writes. Throws where it throws. */
  text (payload: unknown, reply: FastifyReply): string {
    // `JSON.stringify` would call a `toJSON` that an app has given to all arrays or objects, on our copies too.
    if (!this.isProvable || this.#sendsUndescribedData || 'toJSON' in Array.prototype) return this.#json(payload, reply)
    const proof = this.#textProof ??= new Proof()
    const walk = new TextWalk(proof, this.largeArraySize, true)
    const write = (): string | undefined => {
      const guess = this.#guess(payload, proof, walk)
      this.#sendsUndescribedData = walk.hasMuchUndescribedData
      return guess === undefined || walk.hasBigInts ? undefined : stringifyData(guess)
    }
    return this.#answer(proof, write, () => this.#json(payload, reply), Object.is, reply)
  }

  /** The wire value with all its digits, in a binary format. Throws where the serializer or the format throws. */
  bytes (payload: unknown, reply: FastifyReply, encoding: Encoding): Buffer {
    const { encoder, proof } = this.#binaryOutput(encoding.sink)
    const walk = new Walk(proof, this.largeArraySize, true)
    const write = (): Buffer | undefined => encoder === undefined ? undefined : encoding.collect((at) => encoder(payload, proof.root, walk, at))
    return this.#answer(proof, write, () => encoding.encode(walk.parse(this.#json(payload, reply))), (first, second) => first.equals(second), reply)
  }

  /** The wire value before coercions. Where the serializer refuses the payload, it is the projection's, so that a validator can say why. */
  inspect (payload: unknown, reply: FastifyReply, options: InspectOptions): Inspection {
    const proof = this.#dataProof ??= new Proof()
    const walk = new LenientWalk(proof, this.largeArraySize, options)
    if (this.#isWalking) return agreed(walk.parse(this.#json(payload, reply)), walk)
    this.#isWalking = true
    try {
      const guess = this.#guess(payload, proof, walk)
      if (guess === undefined) return agreed(walk.parse(this.#json(payload, reply)), walk)
      const isClean = this.isProvable && !walk.isUnsure
      if (isClean && !proof.isOnTrial) return agreed(guess, walk)
      // This proof is never trusted, and keeping its nodes only saves the next walk from making them again.
      if (!this.isProvable) proof.accept()

      if (options.allowsDraft === true && this.isProvable) return unconfirmed(guess, walk, true)

      let json: string | undefined
      let sent: unknown
      try {
        sent = walk.parse(json = this.#json(payload, reply))
      } catch {
        const inspection = unconfirmed(guess, walk, false)
        const isUnexplained = json !== undefined && inspection.faults.length === 0
        return isUnexplained ? { ...inspection, faults: [{ path: '', message: 'must be valid JSON' }] } : inspection
      }
      if (isClean) this.#decideTrial(isSameData(guess, sent), proof, reply)
      if (!walk.hasMisfits) return agreed(sent, walk)
      const reconciler = new Reconciler()
      return { value: reconciler.merge(guess, sent), faults: reconciler.faults, hasBigInts: walk.hasBigInts, json }
    } finally {
      this.#endWalk(proof)
    }
  }

  /** Gives the guess if it used only verified slots. Otherwise it gives the serializer's result, and compares the guess with that. */
  #answer<Result> (proof: Proof, guess: () => Result | undefined, ask: () => Result, isSame: (first: Result, second: Result) => boolean, reply: FastifyReply): Result {
    if (!this.isProvable || this.#isWalking) return ask()
    this.#isWalking = true
    try {
      const guessed = guess()
      if (guessed !== undefined && !proof.isOnTrial) return guessed
      const sent = ask()
      if (guessed !== undefined) this.#decideTrial(isSame(guessed, sent), proof, reply)
      return sent
    } finally {
      this.#endWalk(proof)
    }
  }

  #binaryOutput (sink: Sink): BinaryOutput {
    let output = (this.#binary ??= new Map<Sink, BinaryOutput>()).get(sink)
    if (output !== undefined) return output
    this.#binary.set(sink, output = { proof: new Proof(), encoder: undefined })
    try {
      if (this.isProvable && this.shape !== undefined) output.encoder = compileEncoder(this.shape, sink)
    } catch {
      // The shape is too large to compile, so the serializer answers.
    }
    return output
  }

  /** `undefined` if the walk gave up or the payload threw. The getter that threw may be one that the serializer never reads. */
  #guess (payload: unknown, proof: Proof, walk: Walk): unknown {
    try {
      // A projection that always gives up stays if there is no shape, or if compiling throws.
      if (this.#project === undefined) {
        this.#project = () => undefined
        if (this.shape !== undefined) this.#project = compileProjection(this.shape)
      }
      return this.#project(payload, proof.root, walk)
    } catch {
      return undefined
    }
  }

  #json (payload: unknown, reply: FastifyReply): string {
    return readJson(this.serialize(payload, reply))
  }

  #decideTrial (agrees: boolean, proof: Proof, reply: FastifyReply): void {
    if (agrees) return proof.accept()
    this.isProvable = false
    this.isRetired = true
    reply.log.warn(
      { code: 'RW_SERIALIZER_DIFFERS', route: reply.request.routeOptions.url, statusCode: reply.statusCode },
      "This route's serializer wrote other data than its response schema suggests, or a getter gave two values. " +
      'The serializer now filters each of these responses, which is safe but slower.'
    )
  }

  #endWalk (proof: Proof): void {
    proof.discard()
    this.#isWalking = false
  }
}

interface BinaryOutput { proof: Proof, encoder: Encoder | undefined }

function agreed (value: unknown, { hasBigInts }: Walk): Inspection {
  return { value, faults: NO_FAULTS, hasBigInts }
}

function unconfirmed (guess: unknown, { hasBigInts, hasWrappers, isCut }: LenientWalk, isDraft: boolean): Inspection {
  if (!hasWrappers) return { value: guess, faults: NO_FAULTS, hasBigInts, isDraft, isCut }
  const reconciler = new Reconciler()
  return { value: reconciler.unwrap(guess), faults: reconciler.faults, hasBigInts, isDraft, isCut }
}
