/// <reference lib="es2024.string" />

import { unfitValue, type Path } from '../errors'

/** The part that msgpackr's and cbor-x's encoders have in common. */
export interface BinaryEncoder {
  encode: (value: unknown) => Buffer
  useBuffer: (buffer: Buffer) => void
}

export interface BinaryFormat {
  name: string
  /**
   * An encoder from the library's `index-no-eval` build. All encoders of one build share one buffer, which the app may
   * replace or write over if it uses the library too. The app loads the usual build, so this one is ours alone.
   */
  own: BinaryEncoder
  /** From the usual build. Only it knows the extensions that the app has added for its classes, which `raw` can send. */
  shared: BinaryEncoder
  /** Whether integers past 32 bits are written as integers rather than floats. */
  int64: boolean
  /** Whether the format has integers past 64 bits. */
  hasBignums: boolean
}

/** An encoder's buffer is let go when a response has grown it past this. */
const LARGEST_KEPT_BUFFER = 1024 * 1024

/** Encodes with msgpackr or cbor-x, into memory that neither library will write to again. */
export function encodeBinary (format: BinaryFormat, data: unknown): Buffer {
  const { prepared, hasInstances } = prepare(format, data)
  if (hasInstances) return Buffer.from(format.shared.encode(prepared))

  let bytes: Buffer | undefined
  try {
    bytes = format.own.encode(prepared)
    return Buffer.from(bytes)
  } finally {
    // Both libraries keep their buffer for the next result, so one large response would hold its memory for good.
    if (bytes === undefined || bytes.buffer.byteLength > LARGEST_KEPT_BUFFER) format.own.useBuffer(Buffer.allocUnsafeSlow(8192))
  }
}

export function needsInt64 (value: number): boolean {
  return (value > 0xffffffff || value < -0x80000000) && Number.isSafeInteger(value)
}

/**
 * Works around what both libraries get wrong, copying only what it changes. They write a lone surrogate as invalid
 * UTF-8, and take the keys `constructor` and `hasOwnProperty` for the methods. `hasInstances` says whether the data
 * holds an instance of a class other than Date and Buffer.
 */
function prepare ({ name, int64, hasBignums }: BinaryFormat, data: unknown): { prepared: unknown, hasInstances: boolean } {
  const path: Path = []
  let hasInstances = false

  function portable (value: unknown): unknown {
    if (typeof value === 'string') return value.toWellFormed()
    if (typeof value === 'number') return int64 && needsInt64(value) ? BigInt(value) : value
    if (typeof value === 'bigint' && !hasBignums && (value < -(2n ** 63n) || value >= 2n ** 64n)) throw unfitValue(name, path, 'the integer needs more than 64 bits')
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return portableArray(value)
    if (Object.getPrototypeOf(value) === Object.prototype) return portableObject(value as Record<string, unknown>)
    hasInstances ||= !(value instanceof Date || value instanceof Uint8Array)
    return value
  }

  function portableArray (array: unknown[]): unknown[] {
    const level = path.length
    let copy: unknown[] | undefined
    for (let i = 0; i < array.length; i++) {
      path[level] = i
      const item = portable(array[i])
      if (item !== array[i]) (copy ??= [...array])[i] = item
    }
    if (array.length > 0) path.pop()
    return copy ?? array
  }

  function portableObject (object: Record<string, unknown>): unknown {
    const level = path.length
    const keys = Object.keys(object)
    let copy: Map<string, unknown> | undefined
    for (let i = 0; i < keys.length; i++) {
      const key = path[level] = keys[i] as string
      const original = object[key]
      const value = portable(original)
      if (copy === undefined && (value !== original || key === 'constructor' || key === 'hasOwnProperty' || !key.isWellFormed())) {
        copy = new Map(keys.slice(0, i).map((earlier) => [earlier, object[earlier]]))
      }
      copy?.set(key.toWellFormed(), value)
    }
    if (keys.length > 0) path.pop()
    return copy ?? object
  }

  return { prepared: portable(data), hasInstances }
}
