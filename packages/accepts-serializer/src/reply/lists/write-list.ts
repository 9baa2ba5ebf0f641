import type { Wire } from '@routewright/route-schema'
import { exactValue, takeListCheck, type ListCheck } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { Readable } from 'node:stream'
import { ListNotArrayError, ListTooLongError } from '../../errors'
import { contentOf, jsonArrayWriter, jsonOf } from '../../formats/json-text'
import type { Format } from '../../negotiation/format'
import type { Body } from '../encode'
import { warnOfReplacedText } from '../replaced-text'
import type { ListStatus } from './list-status'
import { ListStream, type ListJob } from './list-stream'
import type { Source } from './source'

export interface ListRequest {
  source: Source
  status: ListStatus
  reply: FastifyReply
  mediaType: string
  /** `undefined` for JSON. */
  format: Format | undefined
  /** What filters the list. Only a `raw` format may be without. */
  wire: Wire | undefined
  /** Whether each item can be filtered without the others. */
  isItemwise: boolean
  collectLimit: number
  /** Writes a collected list, as if the handler had sent that array. */
  writeArray: (items: unknown[]) => Body | Promise<Body>
}

/** The body for an async iterable. It settles with the first item, so that a failure there is an ordinary error. */
export async function writeList (request: ListRequest): Promise<Body> {
  const { source, status, reply, format } = request
  const check = takeListCheck(reply)
  const wire = format?.raw === true ? undefined : request.wire
  const writer: ListJob['writer'] | undefined = format === undefined ? jsonArrayWriter() : writerFor(format, wire, reply)
  if (writer === undefined || !request.isItemwise) return collect(request, check, [])

  const job: ListJob = { source, status, check, writer, filter: filterFor(writer.takesJson === true, wire, reply), log: reply.log }
  // An event stream may be silent for hours, so it opens without waiting for an item.
  if (writer.heartbeat !== undefined) {
    source.lastEventAt = performance.now()
    return open(job, reply, writer.heartbeat.text, 0)
  }

  const first = await source.next()
  if (first.done === true) return collected(request, check, [])
  let item: unknown
  try {
    item = status.during(() => {
      check?.item(first.value, 0)
      return job.filter(first.value)
    })
  } catch (error) {
    // The app's serializer puts arrays into something else, such as an envelope, so it needs the whole.
    if (error instanceof ListNotArrayError) return collect(request, check, [first.value])
    throw error
  }
  return open(job, reply, writer.write([item]), 1)
}

function writerFor (format: Format, wire: Wire | undefined, reply: FastifyReply): ListJob['writer'] | undefined {
  const writer = format.abilities.list?.({ wire, reply })
  if (writer === undefined || format.abilities.replaces === undefined) return writer
  let count = 0
  return {
    write (items) {
      const chunk = writer.write(items)
      warnOfReplacedText(format, chunk, () => items, reply, count)
      count += items.length
      return chunk
    },
    end: () => writer.end()
  }
}

/** Filters an item by sending the route's serializer an array of one. */
function filterFor (asJson: boolean, wire: Wire | undefined, reply: FastifyReply): ListJob['filter'] {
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

function open (job: ListJob, reply: FastifyReply, opening: string | Uint8Array, count: number): Body {
  // Node drops what is written to a response that has no body, so nothing would slow an endless source down.
  if (reply.request.method !== 'HEAD' && reply.statusCode !== 204 && reply.statusCode !== 304) return new ListStream(job, opening, count)
  void job.source.end()
  return Readable.from([], { objectMode: false })
}

async function collect (request: ListRequest, check: ListCheck | undefined, items: unknown[]): Promise<Body> {
  const { source, collectLimit, mediaType } = request
  for (let result = await source.next(); result.done !== true; result = await source.next()) {
    if (items.push(result.value) > collectLimit) throw new ListTooLongError(collectLimit, mediaType)
  }
  return collected(request, check, items)
}

function collected ({ source, status, writeArray }: ListRequest, check: ListCheck | undefined, items: unknown[]): Body | Promise<Body> {
  // Its response is over, so this body goes nowhere.
  if (source.isAbandoned) return ''
  source.settle()
  return status.during(() => {
    check?.whole(items)
    return writeArray(items)
  })
}
