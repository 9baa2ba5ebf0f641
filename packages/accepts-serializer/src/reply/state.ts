import { mediaTypeOf } from '@routewright/route-schema'
import type { ReplySerializer } from '@routewright/route-schema/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { cached } from '../cached'
import type { Representation } from '../negotiation/format'
import type { LateBody } from './late-body'
import { openSourcesOf } from './lists/open-sources'
import { Source } from './lists/source'
import { routeOf, type Route } from './route'

export const kState = Symbol('accepts-serializer.state')

export type PayloadDone = (error?: Error | null, payload?: unknown) => void

/**
 * What the latest `reply.send()` was given. An error handler's call replaces the one before it.
 *
 * - `error`: an error. Unless an error handler answers it, Fastify writes the body.
 * - `labelled`: a payload whose Content-Type the app had set, so there is nothing to negotiate.
 * - `unlabelled`: a payload without one. If it is data, the Accept header decides.
 */
export type PayloadKind = 'error' | 'labelled' | 'unlabelled'

/** What the plugin knows of one reply. */
export class ReplyState {
  /** The Accept header as it was before validation, which can remove it. */
  readonly accept: string | undefined
  payloadKind: PayloadKind | undefined = undefined
  /** Whether that `send()` replaces an earlier one, as an error handler's does. */
  isReplacement = false
  /** Whether Accept had a say in the response. */
  varies = false
  /** What an `onRequest` hook ahead of the plugin's gave to `reply.serializer()`. It takes the place of the route's JSON. */
  earlierSerializer: ReplySerializer | undefined = undefined
  /** These three are set only while the plugin is the reply's serializer, from `preSerialization` to `onSend`. */
  route: Route | undefined = undefined
  representation: Representation | undefined = undefined
  lateBody: LateBody | undefined = undefined
  /** The source of each async iterable that `send()` was given. */
  sources: Map<unknown, Source> | undefined = undefined

  constructor (reply: FastifyReply) {
    this.accept = reply.request.headers.accept
  }
}

export function stateOf (reply: FastifyReply & { [kState]?: ReplyState | null }): ReplyState {
  return (reply[kState] ??= new ReplyState(reply))
}

/** The reply's source for an iterable. From the first call on, it is sure to be ended. */
export function sourceOf (iterable: AsyncIterable<unknown>, reply: FastifyReply): Source {
  const sources = stateOf(reply).sources ??= new Map<unknown, Source>()
  return cached(sources, iterable, () => {
    const source = new Source(iterable, reply, routeOf(reply.request).settings.closeGracePeriod)
    openSourcesOf(reply.server).add(source)
    return source
  })
}

export function acceptOf (request: FastifyRequest, state: ReplyState): string {
  const accept = request.headers.accept ?? (state.accept !== undefined && routeOf(request).schema?.headers !== undefined ? state.accept : '')
  // A headers schema can coerce it to an array.
  return String(accept)
}

/** The media type in a Content-Type. Like Fastify, this disregards a header that is no media type. */
export function labelOf (contentType: unknown): string | undefined {
  const mediaType = mediaTypeOf(contentType)
  return mediaType?.includes('/') === true ? mediaType : undefined
}
