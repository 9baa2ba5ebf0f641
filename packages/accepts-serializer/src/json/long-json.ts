import type { RouteResponses, Wire } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { compileJson, type JsonEncoder } from './compile'

/** Below this many characters, the route's own serializer is as fast. */
const SHORTEST_SAMPLE = 1024
/** Above this many, trying an encoder out would hold up the process. */
const LONGEST_SAMPLE = 1024 * 1024

/**
 * Takes over from a route's serializer for the schemas that give long JSON. An encoder is used once it has reproduced
 * a real response, and until a payload does not fit it, so a route that needs coercions does the work twice only once.
 */
export class LongJson {
  readonly #responses: RouteResponses
  /** `undefined` for a wire that stays with the serializer. */
  #encoders: Map<Wire, JsonEncoder | undefined> | undefined

  constructor (responses: RouteResponses) {
    this.#responses = responses
  }

  /** The text that the route's serializer would write, or `undefined` if it has to. */
  write (payload: unknown, mediaType: string, reply: FastifyReply): string | undefined {
    if (this.#encoders === undefined) return undefined
    const wire = this.#responses.wire(reply, mediaType)
    const encode = wire && this.#encoders.get(wire)
    if (wire === undefined || encode === undefined) return undefined
    const json = attempt(() => encode(payload))
    if (json === undefined) this.#encoders.set(wire, undefined)
    return json
  }

  /** Takes note of what the route's serializer wrote. */
  learn (json: unknown, mediaType: string, reply: FastifyReply): void {
    if (typeof json !== 'string' || json.length < SHORTEST_SAMPLE || json.length > LONGEST_SAMPLE) return
    if (this.#responses.forStatus(reply.statusCode) === undefined) return
    const wire = this.#responses.wire(reply, mediaType)
    if (wire === undefined || this.#encoders?.has(wire) === true) return
    this.#encoders ??= new Map()
    this.#encoders.set(wire, attempt(() => provenEncoder(wire, json, reply)))
  }
}

function provenEncoder ({ shape }: Wire, sample: string, reply: FastifyReply): JsonEncoder | undefined {
  if (shape === undefined || !isWorthIt(sample) || skipsLargeArrays(reply)) return undefined
  const encode = compileJson(shape)
  return encode(JSON.parse(sample)) === sample ? encode : undefined
}

/** An encoder gains on every field, and loses on long text, on escapes and on characters outside Latin-1. */
function isWorthIt (sample: string): boolean {
  const fields = sample.match(/":/g)?.length ?? 0
  const awkward = sample.match(/[\\\u0100-\uffff]+/g)?.length ?? 0
  return fields >= sample.length / 48 && awkward <= fields / 8
}

/**
 * Whether the app has set `largeArrayMechanism: 'json-stringify'`, for which Fastify has no getter. Under it a large
 * array goes to `JSON.stringify`, which calls `toJSON`. Otherwise its first item is read.
 */
function skipsLargeArrays (reply: FastifyReply): boolean {
  const largest = Object.defineProperties([], {
    length: { value: 2 ** 32 - 1 },
    toJSON: { value: () => [] },
    0: { get () { throw new RangeError('the items are read') } }
  })
  const serialize = reply.compileSerializationSchema({ type: 'array', items: { type: 'boolean' } })
  return attempt(() => serialize(largest as never)) !== undefined
}

/** The route's serializer runs next, and throws its own error for a payload that cannot be written. */
function attempt<Result> (work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
