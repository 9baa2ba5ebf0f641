import type { ListCheck } from '@routewright/route-schema/internal'
import type { FastifyBaseLogger } from 'fastify'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { ListWriter } from '../../formats/define'
import type { JsonListWriter } from '../../formats/json-text'
import type { ListStatus } from './list-status'
import type { Source } from './source'

/** Items are written in batches of about this many bytes, and of no more than this many items or milliseconds. */
const BATCH_BYTES = 64 * 1024
const BATCH_ITEMS = 512
const BATCH_MS = 10

export interface ListJob {
  source: Source
  status: ListStatus
  check: ListCheck | undefined
  /** Turns an item into what the writer takes, at once, since a source may use one object for every item. */
  filter: (item: unknown) => unknown
  writer: ListWriter & Partial<JsonListWriter>
  log: FastifyBaseLogger
}

/** The body of a response whose items are written as they come. It pulls from the source only while it is being read. */
export class ListStream extends Readable {
  readonly #job: ListJob
  #count: number
  #batch: unknown[] = []
  #batchSize = 1
  #flushTimer: NodeJS.Immediate | undefined
  #heartbeat: NodeJS.Timeout | undefined
  /**
   * - `opening`: the first chunk has not been read. A hook may yet discard the stream, so no more items are pulled.
   * - `pulling`, `paused`: whether the loop in `#pull` is running.
   * - `failed`: the items before the failure are on their way out, and then the connection is cut.
   */
  #state: 'opening' | 'pulling' | 'paused' | 'failed' | 'over' = 'opening'
  #wantsMore = false
  #failure: Error | undefined

  /** `opening` is the first chunk, which holds `count` items. */
  constructor (job: ListJob, opening: string | Uint8Array, count: number) {
    super({ highWaterMark: 2 * BATCH_BYTES })
    this.#job = job
    this.#count = count
    if (opening.length > 0) this.push(opening)
    else this.#state = 'paused'
  }

  override read (size?: number): Buffer {
    const chunk = super.read(size) as Buffer | null
    if (this.#state === 'opening' && chunk !== null) this.#start()
    else if (this.#state === 'failed') this.#cutOnceDrained()
    return chunk as Buffer
  }

  override _read (): void {
    this.#wantsMore = true
    if (this.#state === 'paused') void this.#pull()
  }

  override _destroy (error: Error | null, done: (error: Error | null) => void): void {
    this.#stop('over')
    void this.#job.source.end()
    done(error)
  }

  #start (): void {
    const { heartbeat } = this.#job.writer
    if (heartbeat !== undefined && heartbeat.interval > 0) {
      // A client that has stopped reading needs no more of them.
      this.#heartbeat = setInterval(() => this.readableLength === 0 && this.push(heartbeat.text), heartbeat.interval).unref()
    }
    this.#wantsMore = true
    void this.#pull()
  }

  /** Hot path. */
  async #pull (): Promise<void> {
    const { source, status, check, filter } = this.#job
    this.#state = 'pulling'
    try {
      // A source that is always ready would keep the event loop to itself, so each batch starts in a new turn.
      await nextTurn()
      let deadline = performance.now() + BATCH_MS
      while (this.#wantsMore && this.#state === 'pulling') {
        const result = await source.next()
        if (source.isAbandoned || this.#state !== 'pulling') return this.#stop('over')
        if (result.done === true) return this.#finish()
        const item = status.during(() => {
          check?.item(result.value, this.#count)
          return filter(result.value)
        })
        this.#count++
        if (this.#batch.push(item) >= this.#batchSize || performance.now() > deadline) {
          this.#flush()
          await nextTurn()
          deadline = performance.now() + BATCH_MS
        } else {
          // This fires only if the source makes the loop wait, and sends what has been gathered so far.
          this.#flushTimer ??= setImmediate(() => this.#flushWhileWaiting())
        }
      }
      if (this.#state === 'pulling') this.#state = 'paused'
    } catch (error) {
      this.#fail(error)
    }
  }

  #flushWhileWaiting (): void {
    try {
      this.#flush()
    } catch (error) {
      this.#fail(error)
    }
  }

  #flush (): void {
    clearImmediate(this.#flushTimer)
    this.#flushTimer = undefined
    const batch = this.#batch
    if (batch.length === 0) return
    this.#batch = []
    const chunk = this.#job.writer.write(batch)
    this.#batchSize = Math.max(1, Math.min(BATCH_ITEMS, 2 * this.#batchSize, Math.floor(batch.length * BATCH_BYTES / chunk.length)))
    if (chunk.length > 0 && !this.push(chunk)) this.#wantsMore = false
  }

  #finish (): void {
    const { source, check, writer } = this.#job
    source.settle()
    check?.end(this.#count)
    this.#flush()
    const closing = writer.end()
    this.#stop('over')
    if (closing.length > 0) this.push(closing)
    this.push(null)
  }

  #fail (error: unknown): void {
    const { source, log } = this.#job
    if (this.#state !== 'pulling' && this.#state !== 'paused') return
    try {
      this.#flush()
    } catch {
      // The first failure is the one to report.
    }
    this.#stop('failed')
    if (!source.isAbandoned) log.error({ err: error, items: this.#count }, 'A streamed response failed after it had begun, so its connection is cut.')
    void source.end()
    this.#failure = error instanceof Error ? error : new Error(String(error))
    this.#cutOnceDrained()
  }

  #cutOnceDrained (): void {
    if (this.readableLength > 0) return
    this.#state = 'over'
    setImmediate(() => this.#job.source.cut(this.#failure as Error))
  }

  #stop (state: 'failed' | 'over'): void {
    this.#state = state
    clearImmediate(this.#flushTimer)
    clearInterval(this.#heartbeat)
  }
}
