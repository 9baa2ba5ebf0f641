import { afterResponse } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { Socket } from 'node:net'
import { isGeneratorObject } from 'node:util/types'

/** Half of the ten seconds after which Docker kills a process that it has asked to stop. */
const GRACE_PERIOD_MS = 5000

const DONE: IteratorResult<unknown> = { done: true, value: undefined }

/** The async iterable that a handler has sent. It is ended when its response is over, whatever became of that. */
export class Source {
  /** The milliseconds that the list gets to finish once the app closes. */
  readonly gracePeriod: number
  /** Resolves when its response is over, or no longer needs it. */
  readonly isOver: Promise<void>
  /** Whether it was ended before it ran out. It then reports `done`, which must not be taken for the end of the list. */
  isAbandoned = false
  /** When the last item came, if the list is an event stream. */
  lastEventAt: number | undefined
  readonly #iterable: AsyncIterable<unknown>
  readonly #reply: FastifyReply
  #iterator: AsyncIterator<unknown> | undefined
  #ending: Promise<void> | undefined
  #resolveOver: (() => void) | undefined

  constructor (iterable: AsyncIterable<unknown>, reply: FastifyReply, gracePeriod: number | undefined) {
    // An app that has Fastify cut its connections on close does not want to wait for lists either. HTTP/2 is never cut.
    const isCutOnClose = reply.server.initialConfig.forceCloseConnections === true && reply.request.raw.httpVersionMajor === 1
    this.gracePeriod = gracePeriod ?? (isCutOnClose ? 0 : GRACE_PERIOD_MS)
    this.isOver = new Promise((resolve) => { this.#resolveOver = resolve })
    this.#iterable = iterable
    this.#reply = reply
    afterResponse(reply, () => { void this.end() })
  }

  next (): Promise<IteratorResult<unknown>> {
    if (this.isAbandoned) return Promise.resolve(DONE)
    if (this.lastEventAt !== undefined) this.lastEventAt = performance.now()
    return (this.#iterator ??= this.#iterable[Symbol.asyncIterator]()).next()
  }

  /** Notes that the iterator has run out or thrown, so that it needs no `return()`. */
  settle (): void {
    this.#ending ??= Promise.resolve()
  }

  /** Leaves the iterable to Fastify, which is to send it as a stream. */
  giveUp (): void {
    this.settle()
    void this.end()
  }

  /** Lets the source clean up, as a `break` out of `for await` does. */
  end (): Promise<void> {
    this.#resolveOver?.()
    return (this.#ending ??= this.#abandon().catch((error: unknown) => {
      this.#reply.log.error({ err: error }, 'The source of a streamed response failed while it was being ended.')
    }))
  }

  /** Node closes idle connections only at the moment that it stops listening. A later one would keep `app.close()` waiting. */
  closeConnectionAfterwards (): void {
    const { request, server } = this.#reply
    const { httpVersionMajor, socket } = request.raw
    afterResponse(this.#reply, () => {
      if (!server.server.listening && httpVersionMajor === 1 && socket instanceof Socket) socket.destroySoon()
    })
  }

  /** Ends the response in a way that no client takes for the end of the list. */
  cut (error: Error): void {
    const { raw, request } = this.#reply
    // An HTTP/1.0 body ends where the connection does, so only a reset tells the two apart.
    if (request.raw.httpVersion === '1.0') reset(raw.socket)
    raw.destroy(error)
    void this.end()
  }

  async #abandon (): Promise<void> {
    this.isAbandoned = true
    const isStarted = this.#iterator !== undefined
    const iterator = this.#iterator ??= this.#iterable[Symbol.asyncIterator]()
    // A generator that never started runs no `finally`, so what it wraps would stay open, as under `stream.iterator()`.
    if (!isStarted && isGeneratorObject(iterator)) (iterator as AsyncIterator<unknown>).next().catch(() => {})
    await iterator.return?.()
  }
}

function reset (socket: FastifyReply['raw']['socket']): void {
  try {
    socket?.resetAndDestroy()
  } catch {
    // Only TCP can be reset. A TLS client learns of the cut from the missing close_notify.
  }
}
