import { afterResponse, discardStream, failOnObjects, holdAnswer } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { Readable } from 'node:stream'
import { isReady, type Body } from './encode'

export type LateBody = ReturnType<typeof lateBodyOf>

/** For a body that is not there yet: a promise, or a stream. */
export function lateBodyOf (reply: FastifyReply, late: Body | Promise<Body>) {
  const arrived = Promise.resolve(late).then((body) => isReady(body) ? body : toReadable(body))
  const begun = arrived.then(begin)
  // Whoever takes the body or reads the stream gets the rejection, but may do so late.
  begun.catch(() => {})
  // Any hook, an error or a timeout can put something else in its place, and then nobody else would end the stream.
  afterResponse(reply, () => { arrived.then(discardStream, () => {}) })

  /**
   * What the reply's serializer returns, since Fastify does not await one. It is a real stream for the sake of `onSend`
   * hooks that run before the plugin's, which swaps it for the body itself.
   */
  const standIn = Readable.from(chunksOf(begun), { objectMode: false })

  /** Calls one of the two, with the reply's status and headers as they are now. After a timeout it calls neither. */
  function whenReady (onBody: (body: unknown) => void, onFailure: (error: Error) => void): void {
    const release = holdAnswer(reply)
    begun.then((body) => release() && onBody(body), (error: Error) => release() && onFailure(error)).catch((error: unknown) => {
      reply.log.error({ err: error }, 'accepts-serializer could not send a response')
      reply.raw.destroy(error as Error)
    })
  }

  return { standIn, whenReady }
}

/** Waits until a stream has something to say, so that one that fails at once gives an ordinary error response. */
async function begin (stream: string | Buffer | Readable): Promise<string | Buffer | Readable> {
  if (isReady(stream)) return stream
  failOnObjects(stream)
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
