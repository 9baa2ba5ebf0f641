import type { Readable } from 'node:stream'

/** Whether a chunk can be written to a response as it is. */
export function isTextOrBytes (chunk: unknown): boolean {
  return typeof chunk === 'string' || chunk instanceof Uint8Array
}

/** A Node stream whose chunks may be of any type. That includes every `Readable.from()`, even one of strings. */
export function isObjectStream (payload: unknown): payload is Readable {
  const stream = payload as Partial<Readable> | null | undefined
  return stream?.readableObjectMode === true && typeof stream.pipe === 'function'
}

/**
 * A response or a compressor throws when an object is piped into it, and nothing would catch that. So the stream fails
 * instead, which fails its response. A hook that turns the objects into text still gets them.
 */
export function failOnUnwritable (stream: Readable): void {
  const emit = stream.emit.bind(stream) as (event: string | symbol, ...values: unknown[]) => boolean
  let hasFailed = false
  stream.emit = (event: string | symbol, ...values: unknown[]) => {
    if (event !== 'data' || (!hasFailed && isTextOrBytes(values[0]))) return emit(event, ...values)
    try {
      return !hasFailed && emit(event, ...values)
    } catch (cause) {
      hasFailed = true
      const message = 'A response stream gave something other than text or bytes. To send rows, register accepts-serializer and declare an array.'
      stream.destroy(Object.assign(new Error(message, { cause }), { code: 'RW_STREAM_NOT_BYTES' }))
      return false
    }
  }
}

/** Frees the file or connection behind a stream, or a web `Response`, that will not be sent. */
export function discardStream (body: unknown): void {
  const isResponse = Object.prototype.toString.call(body) === '[object Response]'
  const stream = (isResponse ? (body as Response).body : body) as Partial<Readable & ReadableStream> | null | undefined
  if (typeof stream?.getReader === 'function') stream.cancel?.().catch(() => {})
  // An error that nobody listens for would end the process.
  else if (typeof stream?.pipe === 'function') stream.on?.('error', () => {}).destroy?.()
}
