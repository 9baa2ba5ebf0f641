import type { Wire } from '@routewright/route-schema'
import { exactValue, takeListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { Readable } from 'node:stream'
import { ListNotArrayError, ListTooLongError } from '../../errors'
import type { Chunk, ListWriter } from '../../formats/define'
import { contentOf, JSON_ARRAY_WRITER, jsonOf } from '../../formats/json-text'
import type { Format } from '../../negotiation/format'
import { encodePayload, type Body } from '../encode'
import { warnOfReplacedText } from '../replaced-text'
import type { Route } from '../route'
import { sourceOf } from '../state'
import { pinStatus, type UnderStatus } from './list-status'
import { streamList, type List } from './list-stream'

/**
 * The body for an async iterable, in `format` or else as JSON. It settles with the first item, so that a failure there is
 * an ordinary error. The list is collected if its format cannot stream, or if an item cannot be filtered without the others.
 */
export async function writeList (items: AsyncIterable<unknown>, reply: FastifyReply, route: Route, format: Format | undefined, mediaType: string): Promise<Body> {
  const { responses, settings: { collectLimit } } = route
  const { statusCode } = reply
  const source = sourceOf(items, reply)
  const check = takeListCheck(reply)
  const ownWire = responses.wire(reply, mediaType)
  const wire = format?.raw === true ? undefined : route.wireFor(reply, mediaType)
  const writer = format === undefined ? JSON_ARRAY_WRITER : writerFor(format, wire, reply)
  const isStreamed = writer !== undefined && route.listKindFor(reply, mediaType) !== 'whole'

  function listOf (writer: ListWriter, underStatus: UnderStatus): List {
    const filter = filterFor(writer.takesJson === true, wire, reply)
    const take = (item: unknown, index: number): unknown => underStatus(() => {
      check?.item(item, index)
      return filter(item)
    })
    return { source, writer, take, checkCount: (count) => check?.end(count), log: reply.log }
  }

  // An event stream may be silent for hours, so it opens without waiting for an item.
  if (isStreamed && writer.heartbeat !== undefined) {
    source.lastEventAt = performance.now()
    return open(listOf(writer, pinStatus(reply, responses, statusCode)), reply, writer.heartbeat.text, 0)
  }

  const pending = source.next()
  // A generator has now run up to its first wait, and a status that it has set counts.
  const underStatus = pinStatus(reply, responses, statusCode)
  const first = await pending
  if (isStreamed && first.done !== true) {
    const list = listOf(writer, underStatus)
    try {
      return open(list, reply, writer.write([list.take(first.value, 0)], 0), 1)
    } catch (error) {
      // The app's serializer puts arrays into something else, such as an envelope, so it needs the whole list.
      if (!(error instanceof ListNotArrayError)) throw error
    }
  }

  const collected: unknown[] = []
  for (let result = first; result.done !== true; result = await source.next()) {
    if (collected.push(result.value) > collectLimit) throw new ListTooLongError(collectLimit, mediaType)
  }
  // Its response is over, so this body goes nowhere.
  if (source.isAbandoned) return ''
  source.settle()
  return underStatus(() => {
    check?.whole(collected)
    return format === undefined ? jsonOf(collected, wire as Wire, reply) : encodePayload(format, mediaType, collected, ownWire, reply)
  })
}

function writerFor (format: Format, wire: Wire | undefined, reply: FastifyReply): ListWriter | undefined {
  const writer = format.abilities.list?.(reply, wire)
  return writer && {
    ...writer,
    write (items, index) {
      const chunk = writer.write(items, index)
      warnOfReplacedText(format, chunk, () => items, reply, index)
      return chunk
    }
  }
}

/** Filters an item by sending the route's serializer an array of one. A `raw` format has no wire. */
function filterFor (asJson: boolean, wire: Wire | undefined, reply: FastifyReply): (item: unknown) => unknown {
  if (wire === undefined) return asJson ? (item) => JSON.stringify(item) ?? 'null' : (item) => item
  if (asJson) {
    return (item) => {
      const json = contentOf(jsonOf([item], wire, reply))
      if (json === undefined || json === '') throw new ListNotArrayError()
      return json
    }
  }
  return (item) => {
    const data = exactValue(wire, [item], reply)
    if (!Array.isArray(data) || data.length !== 1) throw new ListNotArrayError()
    return data[0] as unknown
  }
}

function open (list: List, reply: FastifyReply, opening: Chunk, count: number): Body {
  // Node drops what is written to a response that has no body, so nothing would slow an endless source down.
  if (reply.request.method !== 'HEAD' && reply.statusCode !== 204 && reply.statusCode !== 304) return streamList(list, opening, count)
  void list.source.end()
  return Readable.from([], { objectMode: false })
}
