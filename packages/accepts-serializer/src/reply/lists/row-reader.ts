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
    // It listens first, since a driver may close its stream on `end`.
    stream.prependOnceListener('end', () => this.#settle(!stream.destroyed || hasAllRows(stream) ? 'ended' : cutShort()))
    // Some drivers emit `close` once they have pushed their last row, which may still be in the buffer.
    stream.on('close', () => this.#settle(this.#outcome ?? (hasAllRows(stream) ? 'ended' : cutShort())))
    stream.on('error', (error) => this.#settle(toError(error)))
  }

  async next (): Promise<IteratorResult<unknown>> {
    const stream = this.#stream
    if (this.#wake === undefined) stream.on('readable', () => this.#wake?.())
    this.#wake = () => {}
    for (;;) {
      const value: unknown = typeof this.#outcome === 'object' ? null : stream.read()
      if (value !== null) return { done: false, value }
      if (this.#outcome !== undefined) break
      await new Promise<void>((resolve) => { this.#wake = resolve })
    }
    // A stream that is destroyed after its end no longer gives what it has buffered.
    const failure = this.#outcome !== 'ended' ? this.#outcome : stateOf(stream).length > 0 ? cutShort() : undefined
    discardStream(stream)
    if (failure !== undefined) throw failure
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
  /** `readable-stream` 2 lacks it. */
  emitClose?: boolean
  flowing: boolean | null
}

/** Older streams have no public properties for these. */
export function stateOf (stream: Readable): ReadableState {
  return Reflect.get(stream, '_readableState') as ReadableState
}

/** Whether its source has pushed the end, and no row has been lost. `readable-stream` 2 pushes the end by itself when it is destroyed. */
export function hasAllRows (stream: Readable): boolean {
  const { ended, length, emitClose } = stateOf(stream)
  return ended && (!stream.destroyed || (length === 0 && emitClose !== undefined))
}

function cutShort (): Error {
  return Object.assign(new Error('The stream was closed before its end'), { code: 'ERR_STREAM_PREMATURE_CLOSE' })
}
