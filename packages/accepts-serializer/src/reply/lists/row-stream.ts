// Most database drivers give a cursor as a stream of rows, which Fastify would take for finished bytes. The same kinds
// of stream can hold text, so only the first chunk tells the two apart.

import { cancelSoon, discardStream, isObjectStream, isTextOrBytes, isWebStream } from '@routewright/route-schema/internal'
import type { Readable } from 'node:stream'
import { toError } from '../../errors'
import { hasAllRows, RowReader, stateOf } from './row-reader'

export type Contents = 'rows' | 'bytes' | 'nothing' | Error

/** A stream that may hold rows. Nothing is lost by looking into it. */
export interface RowStream {
  /** Its chunks as a list. Ending that closes the stream at once, even while it waits for a chunk. */
  rows: AsyncIterable<unknown>
  /** Calls back when the first chunk is there or the stream has ended or failed. Only the first call counts. */
  peek: (onResult: (contents: Contents) => void) => void
  /** The stream to send if it turns out to hold no rows. */
  unchanged: () => unknown
}

const DONE: IteratorResult<unknown> = { done: true, value: undefined }

/** Gives `undefined` for anything else, and for a stream that can hold only bytes. */
export function rowStreamOf (payload: unknown): RowStream | undefined {
  if (isObjectStream(payload)) return payload.destroyed || payload.readableEnded ? undefined : fromNode(payload)
  return isWebStream(payload) && !payload.locked && !isByteStream(payload) ? fromWeb(payload) : undefined
}

/** Fastify answers HEAD by reading a stream to its end, which for a cursor may be a whole table. So its first row ends it. */
export function stopAtFirstRow (stream: Readable): void {
  stream.once('data', (chunk) => isTextOrBytes(chunk) || discardStream(stream))
}

function fromNode (stream: Readable): RowStream {
  const reader = new RowReader(stream)
  let onReadable = (): void => {}
  let isPaused = false
  // The driver's own clean-up is waited for, so that a closing app does not end its pool first.
  const closed = new Promise((resolve) => stream.once('close', resolve))
  const close = (): Promise<unknown> => {
    discardStream(stream)
    return closed
  }
  return {
    rows: listOf(() => reader.next(), close),
    peek (onResult) {
      // While this listener is on, the stream fills its buffer and does not flow.
      onReadable = () => onResult(bufferedContents(stream))
      stream.on('readable', onReadable).on('error', (error) => onResult(toError(error)))
      stream.prependOnceListener('end', () => onResult('nothing'))
      stream.once('close', () => onResult(hasAllRows(stream) ? bufferedContents(stream) : new Error('The stream was closed before its first chunk')))
      // A stream of `readable-stream` 2 would flow on to the app's `data` listener.
      isPaused = stateOf(stream).flowing === true
      if (isPaused) stream.pause()
    },
    unchanged: () => (isPaused ? stream.resume() : stream).removeListener('readable', onReadable)
  }
}

/** `read()` would show the chunk to the app's `data` listeners twice. In older streams the buffer is a linked list. */
function bufferedContents (stream: Readable): Contents {
  const { buffer, length } = stateOf(stream)
  if (length === 0) return 'nothing'
  const first = Array.isArray(buffer) ? buffer.find((chunk) => chunk !== null) : buffer?.head?.data
  return first === undefined || isTextOrBytes(first) ? 'bytes' : 'rows'
}

function fromWeb (stream: ReadableStream<unknown>): RowStream {
  const reader = stream.getReader()
  let peeked: Promise<IteratorResult<unknown>> | undefined
  const next = (): Promise<IteratorResult<unknown>> => {
    const result = peeked ?? reader.read() as Promise<IteratorResult<unknown>>
    peeked = undefined
    return result
  }
  const cancel = (reason?: unknown): Promise<void> => cancelSoon(reader, reason)

  return {
    rows: listOf(next, cancel),
    peek (onResult) {
      (peeked = next()).then(({ done, value }) => onResult(done === true ? 'nothing' : isTextOrBytes(value) ? 'bytes' : 'rows'), (error) => onResult(toError(error)))
    },
    // A web stream cannot take a chunk back, so another stream passes all of them on.
    unchanged: () => new ReadableStream({
      async pull (controller) {
        const result = await next()
        if (result.done === true) controller.close()
        else controller.enqueue(result.value)
      },
      cancel
    }, { highWaterMark: 0 })
  }
}

/** Only a byte stream, such as the body of a `fetch()`, has this kind of reader. */
function isByteStream (stream: ReadableStream): boolean {
  try {
    stream.getReader({ mode: 'byob' }).releaseLock()
    return true
  } catch {
    return false
  }
}

function listOf (next: () => Promise<IteratorResult<unknown>>, close: () => unknown): AsyncIterable<unknown> {
  const end = async (): Promise<IteratorResult<unknown>> => {
    await close()
    return DONE
  }
  return { [Symbol.asyncIterator]: () => ({ next, return: end }) }
}
