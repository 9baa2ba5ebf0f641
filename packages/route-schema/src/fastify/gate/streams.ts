import type { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'

/** Whether a chunk can be written to a response as it is. */
export function isTextOrBytes (chunk: unknown): boolean {
  return typeof chunk === 'string' || chunk instanceof Uint8Array
}

/** Node loads its web streams on first use, which takes milliseconds. So the class is looked at last. */
export function isWebStream (payload: unknown): payload is ReadableStream<unknown> {
  return typeof (payload as Partial<ReadableStream> | null | undefined)?.getReader === 'function' && payload instanceof ReadableStream
}

/** Fastify's own test for a stream of any kind. */
export function isStream (payload: unknown): payload is object {
  const stream = payload as Partial<Readable & ReadableStream> | null | undefined
  return typeof stream?.pipe === 'function' || typeof stream?.getReader === 'function'
}

/** Fastify's own test, which also takes the `Response` of a package such as undici. It is slow, so bytes are ruled out first. */
export function isWebResponse (payload: unknown): payload is Response {
  return typeof payload === 'object' && !ArrayBuffer.isView(payload) && Object.prototype.toString.call(payload) === '[object Response]'
}

/** What a web `Response` holds. Any other payload is its own body. */
function bodyOf (payload: unknown): unknown {
  return isWebResponse(payload) ? payload.body : payload
}

/** A Node stream whose chunks may be of any type. That includes every `Readable.from()`, even one of strings. */
export function isObjectStream (payload: unknown): payload is Readable {
  return typeof (payload as Partial<Readable> | null | undefined)?.pipe === 'function' && isInObjectMode(payload as object, '_readableState')
}

/** The streams of `readable-stream` 2 and 3, which the mysql driver uses, have no public property for this. */
function isInObjectMode (stream: object, side: '_readableState' | '_writableState'): boolean {
  return (Reflect.get(stream, side) as { objectMode?: unknown } | undefined)?.objectMode === true
}

/**
 * A response throws when a stream writes an object to it, and that can end the process. So the stream fails instead, and
 * the error handlers get to answer. A hook that pipes the objects through a transform still gets them.
 */
export function failOnObjects (payload: unknown): void {
  const body = bodyOf(payload)
  if (!isStream(body)) return
  if (isObjectStream(body)) failOnPipedObjects(body)
  else if (isWebStream(body)) failOnReadObjects(body)
  else if ('_duplexState' in body || Reflect.get(body, 'objectMode') === true) failOnWrittenObjects(body as unknown as Readable)
}

function takesOnlyBytes (destination: object): boolean {
  return 'writableLength' in destination && !isInObjectMode(destination, '_writableState')
}

function failOnPipedObjects (stream: Readable): void {
  const pipe = stream.pipe.bind(stream)
  const emit = stream.emit.bind(stream) as (event: string | symbol, ...values: unknown[]) => boolean
  let needsBytes = false
  let hasFailed = false

  stream.pipe = (destination, options) => {
    needsBytes ||= takesOnlyBytes(destination)
    return pipe(destination, options)
  }
  stream.emit = (event: string | symbol, ...values: unknown[]) => {
    if (event !== 'data' || !needsBytes) return emit(event, ...values)
    if (!hasFailed && !isTextOrBytes(values[0])) {
      hasFailed = true
      stream.destroy(notBytes())
    }
    // A destroyed stream still gives what it has buffered.
    return !hasFailed && emit(event, ...values)
  }
}

/** The streams of `streamx` and Minipass write to a destination without a `data` event before it. */
function failOnWrittenObjects (stream: Readable): void {
  const pipe = stream.pipe.bind(stream)
  stream.pipe = (destination, options) => {
    const write = destination.write.bind(destination) as (...values: unknown[]) => boolean
    if (takesOnlyBytes(destination)) {
      destination.write = (...values: unknown[]) => {
        if (isTextOrBytes(values[0])) return write(...values)
        stream.destroy(notBytes())
        return false
      }
    }
    return pipe(destination, options)
  }
}

function failOnReadObjects (stream: ReadableStream<unknown>): void {
  const getReader = stream.getReader.bind(stream) as (options?: object) => ReadableStreamDefaultReader<unknown>
  Object.assign(stream, {
    getReader (options?: object) {
      const reader = getReader(options)
      const read = reader.read.bind(reader)
      reader.read = async (...view) => {
        const result = await read(...view)
        if (result.done || isTextOrBytes(result.value)) return result
        void cancelSoon(reader)
        throw notBytes()
      }
      return reader
    }
  })
}

function notBytes (): Error {
  const message = 'A response stream gave something other than text or bytes. To send rows, register accepts-serializer and declare an array.'
  return Object.assign(new Error(message), { code: 'RW_STREAM_NOT_BYTES' })
}

/** Frees the file or connection behind a stream, or a web `Response`, that will not be sent. */
export function discardStream (payload: unknown): void {
  const stream = bodyOf(payload) as Partial<Readable & ReadableStream> | null | undefined
  if (typeof stream?.getReader === 'function') {
    void cancelSoon(stream as ReadableStream)
  } else if (typeof stream?.pipe === 'function') {
    // An error that nobody listens for would end the process.
    stream.on?.('error', () => {}).destroy?.()
  }
}

/** Cancels a web stream. One from `Readable.toWeb()` would throw outside any handler if that came just as its source resumes. */
export function cancelSoon (stream: Pick<ReadableStream, 'cancel'>, reason?: unknown): Promise<void> {
  return setImmediate().then(() => stream.cancel(reason)).catch(() => {})
}
