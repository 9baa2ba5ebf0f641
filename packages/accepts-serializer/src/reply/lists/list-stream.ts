import type { FastifyBaseLogger } from 'fastify'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { toError } from '../../errors'
import type { Chunk, ListWriter } from '../../formats/define'
import type { Source } from './source'

/** Items are written in batches of about this many bytes, and of no more than this many items or milliseconds. */
const BATCH_BYTES = 64 * 1024
const BATCH_ITEMS = 512
const BATCH_MS = 10

export interface List {
  source: Source
  writer: ListWriter
  /** Checks an item and turns it into what the writer takes, at once, since a source may use one object for every item. */
  take: (item: unknown, index: number) => unknown
  checkCount: (count: number) => void
  log: FastifyBaseLogger
}

/**
 * The body of a response whose items are written as they come. `opening` is its first chunk, which holds `count` items.
 * It pulls more only while it is being read, so a hook that discards it costs the source nothing.
 */
export function streamList ({ source, writer, take, checkCount, log }: List, opening: Chunk, count: number): Readable {
  let batch: unknown[] = []
  let batchSize = 1
  let wantsMore = false
  let onDemand: (() => void) | undefined
  let flushTimer: NodeJS.Immediate | undefined
  let heartbeatTimer: NodeJS.Timeout | undefined

  // With the smallest buffer, `read()` is called only when all earlier chunks have been taken.
  const stream = new Readable({
    highWaterMark: 1,
    read () {
      wantsMore = true
      onDemand?.()
    },
    destroy (error, done) {
      stop()
      done(error)
    }
  })

  function push (chunk: Chunk): void {
    if (chunk.length > 0 && !stream.push(chunk)) wantsMore = false
  }

  /** It also waits for a new turn, since a source that is always ready would keep the event loop to itself. */
  async function demand (): Promise<void> {
    if (!wantsMore) await new Promise<void>((resolve) => { onDemand = resolve })
    await nextTurn()
  }

  async function pull (): Promise<void> {
    const { heartbeat, closing = '' } = writer
    if (heartbeat !== undefined && heartbeat.interval > 0) {
      // A client that has stopped reading needs no more of them.
      heartbeatTimer = setInterval(() => stream.readableLength === 0 && push(heartbeat.text), heartbeat.interval).unref()
    }
    let hasMore = true
    while (hasMore) {
      await demand()
      hasMore = await gather()
      if (source.isAbandoned) return
      flush()
    }
    checkCount(count)
    clearInterval(heartbeatTimer)
    push(closing)
    stream.push(null)
  }

  /** Hot path. Fills one batch, and says whether the source may have more. */
  async function gather (): Promise<boolean> {
    const deadline = performance.now() + BATCH_MS
    for (;;) {
      const result = await source.next()
      if (source.isAbandoned) return false
      if (result.done === true) break
      batch.push(take(result.value, count))
      count++
      if (!wantsMore || batch.length >= batchSize || performance.now() > deadline) return true
      // This fires only if the source makes the loop wait, and sends what has been gathered so far.
      flushTimer ??= setImmediate(() => attempt(flush, fail))
    }
    source.settle()
    return false
  }

  function flush (): void {
    clearImmediate(flushTimer)
    flushTimer = undefined
    const items = batch
    if (items.length === 0) return
    batch = []
    const chunk = writer.write(items, count - items.length)
    batchSize = Math.max(1, Math.min(BATCH_ITEMS, 2 * batchSize, Math.floor(items.length * BATCH_BYTES / chunk.length)))
    push(chunk)
  }

  /** Sends the items before the failure, and then cuts the connection. */
  function fail (error: unknown): void {
    if (source.isAbandoned) return
    // The first failure is the one to report.
    attempt(flush, () => {})
    stop()
    log.error({ err: error, items: count }, 'A streamed response failed after it had begun, so its connection is cut.')
    void demand().then(() => source.cut(toError(error)))
  }

  function stop (): void {
    clearImmediate(flushTimer)
    clearInterval(heartbeatTimer)
    void source.end()
  }

  push(opening)
  pull().catch(fail)
  return stream
}

function attempt (work: () => void, onError: (error: unknown) => void): void {
  try {
    work()
  } catch (error) {
    onError(error)
  }
}
