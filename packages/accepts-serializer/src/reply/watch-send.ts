// Fastify labels an object as JSON before any hook sees it, skips serialization for one that the app has labelled as
// something else, and takes every stream for bytes. So the plugin has to look at each `reply.send()` before Fastify does.

import { isJsonType } from '@routewright/route-schema'
import {
  afterResponse, discardStream, holdAnswer, isAsyncList, isObjectStream, isWebStream, ownSerializerOf, setOwnSerializer, type SendListener
} from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { findRepresentation } from '../negotiation/format'
import { EVENT_STREAM_TYPE } from '../negotiation/media-types'
import { rowStreamOf, stopAtFirstRow, type Contents, type RowStream } from './lists/row-stream'
import { routeOf } from './route'
import { serialize, withdrawSerializer } from './serialize'
import { acceptOf, labelOf, sourceOf, stateOf, type ReplyState } from './state'

export const sendListener: SendListener = {
  accepted (reply, payload, send) {
    const state = stateOf(reply)
    noteAnswer(reply, state, payload)
    if (isAsyncList(payload)) {
      // Whether it is written, refused or replaced, a source has to be ended.
      if (routeOf(reply.request).takesLists(reply)) sourceOf(payload, reply)
    } else if ((isObjectStream(payload) || isWebStream(payload)) && mayBeList(reply, state)) {
      const stream = rowStreamOf(payload)
      if (stream !== undefined) return sendOnceKnown(reply, stream, send)
    } else if (isObjectStream(payload) && reply.request.method === 'HEAD') {
      afterResponse(reply, () => stopAtFirstRow(payload))
    }
    send(payload)
  },

  dropped (reply, payload) {
    if (isAsyncList(payload)) sourceOf(payload, reply)
    // Not at once, since it may be the very stream that the first `send()` was given.
    else if (isObjectStream(payload) || isWebStream(payload)) afterResponse(reply, () => discardStream(payload))
  }
}

function noteAnswer (reply: FastifyReply, state: ReplyState, payload: unknown): void {
  // An error's answer is negotiated afresh, so what was chosen for the failed response is forgotten.
  withdrawSerializer(reply, state)
  state.isReplacement = state.payloadKind !== undefined
  if (payload instanceof Error) {
    state.payloadKind = 'error'
    return
  }

  const mediaType = labelOf(reply.getHeader('content-type'))
  state.payloadKind = mediaType === undefined ? 'unlabelled' : 'labelled'
  if (mediaType === undefined || typeof payload === 'string' || payload === undefined || ownSerializerOf(reply) !== undefined) return

  // With a serializer on the reply, Fastify takes data of any type through `preSerialization`.
  const route = routeOf(reply.request)
  if (findRepresentation(route.formatList.formats, mediaType) === undefined) return
  state.route = route
  setOwnSerializer(reply, serialize)
}

/** Whether the plugin could write a list as this reply. If not, there is no point in waiting for a stream's first chunk. */
function mayBeList (reply: FastifyReply, state: ReplyState): boolean {
  const route = routeOf(reply.request)
  const own = ownSerializerOf(reply)
  const mediaType = labelOf(reply.getHeader('content-type'))
  const canWrite = own === undefined ? mediaType === undefined || isJsonType(mediaType) : own === serialize
  // A feed of text may say nothing for hours, and neither a HEAD request nor the headers of its events should wait for it.
  const mayWait = route.responses.forStatus(reply.statusCode) !== undefined || (reply.request.method !== 'HEAD' && mediaType !== EVENT_STREAM_TYPE)
  return canWrite && mayWait && state.earlierSerializer === undefined && route.takesLists(reply)
}

/** Waits for the stream's first chunk, and then sends either its rows or the stream. */
function sendOnceKnown (reply: FastifyReply, stream: RowStream, send: (payload: unknown) => void): void {
  const isDeclared = routeOf(reply.request).responses.forStatus(reply.statusCode) !== undefined
  const source = sourceOf(stream.rows, reply)
  const release = holdAnswer(reply)
  let isDecided = false
  function decide (contents: Contents): void {
    const { statusCode } = reply
    if (isDecided || source.isAbandoned || !release()) return
    isDecided = true
    if (contents instanceof Error) return send(contents)
    if (contents === 'rows' || (contents === 'nothing' && isDeclared)) return send(stream.rows)
    source.giveUp()
    // On plain Fastify, a stream's status can be set until its first chunk.
    reply.raw.statusCode = statusCode
    send(stream.unchanged())
  }
  stream.peek(decide)
  // Fastify puts the headers on the raw response only once it has the stream, so an app that flushes them ends the wait.
  const { raw } = reply
  const flushHeaders = raw.flushHeaders.bind(raw)
  raw.flushHeaders = () => {
    decide('bytes')
    flushHeaders()
  }
  // An event stream opens before its first item. Text that the app wrote for one would have come with a Content-Type.
  if (asksForEvents(reply)) setImmediate(decide, 'rows')
}

function asksForEvents (reply: FastifyReply): boolean {
  const route = routeOf(reply.request)
  const state = stateOf(reply)
  if (!route.negotiates || state.payloadKind !== 'unlabelled') return false
  return route.negotiatorFor(reply.statusCode).choose(acceptOf(reply.request, state))?.mediaType === EVENT_STREAM_TYPE
}
