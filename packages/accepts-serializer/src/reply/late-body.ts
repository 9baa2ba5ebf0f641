import { afterResponse, discardStream, holdAnswer } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { Readable } from 'node:stream'
import { isReady, type Body } from './encode'

type Done = (error: Error | null, body?: unknown) => void

/** A body that is not there yet: a promise, or a stream. */
export class LateBody {
  /**
   * What the reply's serializer returns, since Fastify does not await one. It is a real stream for the sake of `onSend`
   * hooks that run before the plugin's, which swaps it for the body itself.
   */
  readonly standIn: Readable
  readonly #reply: FastifyReply
  readonly #body: Promise<string | Buffer | Readable>

  constructor (reply: FastifyReply, body: Body | Promise<Body>) {
    this.#reply = reply
    const arrived = Promise.resolve(body).then((late) => isReady(late) ? late : toReadable(late))
    this.#body = arrived.then(begin)
    // Whoever takes the body or reads the stream gets the rejection, but may do so late.
    this.#body.catch(() => {})
    this.standIn = Readable.from(chunksOf(this.#body), { objectMode: false })
    // Any hook, an error or a timeout can put something else in its place, and then nobody else would end the stream.
    afterResponse(reply, () => { arrived.then(discardStream, () => {}) })
  }

  /** For the plugin's `onSend` hook. `payload` is the stand-in, unless an earlier hook has replaced it. */
  passOn (payload: unknown, done: Done): void {
    if (payload !== this.standIn) return done(null)
    this.whenReady((body) => done(null, body), (error) => {
      // Fastify would keep a 4xx that the handler had set.
      this.#reply.code(500)
      done(error)
    })
  }

  /** Calls one of the two, with the reply's status and headers as they are now. After a timeout it calls neither. */
  whenReady (onBody: (body: unknown) => void, onFailure: (error: Error) => void): void {
    const reply = this.#reply
    const release = holdAnswer(reply)
    this.#body.then((body) => release() && onBody(body), (error: Error) => release() && onFailure(error)).catch((error: unknown) => {
      reply.log.error({ err: error }, 'accepts-serializer could not send a response')
      reply.raw.destroy(error as Error)
    })
  }
}

/** Waits until a stream has something to say, so that one that fails at once gives an ordinary error response. */
async function begin (stream: string | Buffer | Readable): Promise<string | Buffer | Readable> {
  if (isReady(stream)) return stream
  await new Promise<void>((resolve, reject) => {
    if (stream.errored !== null) return reject(stream.errored)
    if (stream.destroyed || stream.readableEnded) return resolve()
    stream.once('readable', resolve).once('end', resolve).once('close', resolve).on('error', reject)
  })
  return stream
}

function toReadable (stream: Exclude<Body, string | Buffer>): Readable {
  if (stream instanceof Readable) return stream
  return 'getReader' in stream ? Readable.fromWeb(stream) : new Readable().wrap(stream)
}

async function * chunksOf (body: Promise<string | Buffer | Readable>): AsyncGenerator<unknown> {
  const ready = await body
  if (isReady(ready)) yield ready
  else yield * ready
}
