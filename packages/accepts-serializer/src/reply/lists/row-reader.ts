import { discardStream } from '@routewright/route-schema/internal'
import type { Readable } from 'node:stream'
import { toError } from '../../errors'

/**
 * Reads a Node stream of rows, and takes only a clean `end` for the end of the list. Node's own iterator would miss a
 * failure from before its first read, which the streams of older drivers do not remember.
 */
export class RowReader {
  readonly #stream: Readable
  #outcome: 'ended' | Error | undefined
  #wake: (() => void) | undefined

  constructor (stream: Readable) {
    this.#stream = stream
    // `readable-stream` 2 also emits `end` when it is destroyed. This listens first, since a driver may close its stream on `end`.
    stream.prependOnceListener('end', () => this.#settle(stream.destroyed ? cutShort() : 'ended'))
    // Some drivers emit `close` once they have pushed their last row, which may still be in the buffer.
    stream.on('close', () => { if (this.#outcome === undefined && !hasAllRows(stream)) this.#settle(cutShort()) })
    stream.on('error', (error) => this.#settle(toError(error)))
  }

  async next (): Promise<IteratorResult<unknown>> {
    const stream = this.#stream
    if (this.#wake === undefined) stream.on('readable', () => this.#wake?.())
    this.#wake = () => {}
    while (this.#outcome === undefined) {
      const value: unknown = stream.read()
      if (value !== null) return { done: false, value }
      await new Promise<void>((resolve) => { this.#wake = resolve })
    }
    discardStream(stream)
    if (this.#outcome !== 'ended') throw this.#outcome
    return { done: true, value: undefined }
  }

  #settle (outcome: 'ended' | Error): void {
    this.#outcome ??= outcome
    this.#wake?.()
  }
}

interface ReadableState {
  buffer?: unknown[] | { head?: { data: unknown } }
  length: number
  ended: boolean
  flowing: boolean | null
}

/** Older streams have no public properties for these. */
export function stateOf (stream: Readable): ReadableState {
  return Reflect.get(stream, '_readableState') as ReadableState
}

/** Whether its source has pushed the end, and what is buffered can still be read. */
export function hasAllRows (stream: Readable): boolean {
  return stateOf(stream).ended && !stream.destroyed
}

function cutShort (): Error {
  return Object.assign(new Error('The stream was closed before its end'), { code: 'ERR_STREAM_PREMATURE_CLOSE' })
}
