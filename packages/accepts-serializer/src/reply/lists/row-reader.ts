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
    // `readable-stream` 2 also emits `end` when it is destroyed.
    stream.once('end', () => this.#settle(stream.destroyed ? cutShort() : 'ended'))
    stream.once('close', () => this.#settle(this.#outcome ?? cutShort()))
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

function cutShort (): Error {
  return Object.assign(new Error('The stream was closed before its end'), { code: 'ERR_STREAM_PREMATURE_CLOSE' })
}
