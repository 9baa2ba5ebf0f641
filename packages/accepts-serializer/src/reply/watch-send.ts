// Fastify labels an object as JSON before any hook sees it, and skips serialization for one that the app has labelled
// as something else. So only `reply.send()` itself can tell who chose a reply's type. The plugin looks at each call,
// and passes it on unchanged.

import { isAsyncList, ownSerializerOf, setOwnSerializer, type SendListener } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { findRepresentation } from '../negotiation/format'
import { sourceOf, takesLists } from './lists/route-lists'
import { routeOf } from './route'
import { serialize, withdrawSerializer } from './serialize'
import { labelOf, stateOf, type ReplyState } from './state'

export const sendListener: SendListener = {
  accepted (reply, payload) {
    const state = stateOf(reply)
    noteAnswer(reply, state, payload)
    // Whether it is written, refused or replaced, a source has to be ended.
    if (isAsyncList(payload) && takesLists(routeOf(reply.request), reply)) sourceOf(payload, reply, state)
    return payload
  },
  dropped (reply, payload) {
    if (isAsyncList(payload)) sourceOf(payload, reply, stateOf(reply))
  }
}

function noteAnswer (reply: FastifyReply, state: ReplyState, payload: unknown): void {
  withdrawSerializer(reply, state)
  if (payload instanceof Error) {
    state.answer = 'error'
    return
  }

  const mediaType = labelOf(reply.getHeader('content-type'))
  state.answer = mediaType === undefined ? 'unlabelled' : 'labelled'
  if (mediaType === undefined || typeof payload === 'string' || payload === undefined || ownSerializerOf(reply) !== undefined) return

  // With a serializer on the reply, Fastify takes data of any type through `preSerialization`.
  const route = routeOf(reply.request)
  if (findRepresentation(route.formatList.formats, mediaType) === undefined) return
  state.route = route
  setOwnSerializer(reply, serialize)
}
