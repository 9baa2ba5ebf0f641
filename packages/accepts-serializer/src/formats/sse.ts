import { parseExactly } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { EventFieldError, invalidOption } from '../errors'
import type { FormatOptions, SerializerConfig } from '../types'
import { checkFormatOptions, defineFormat } from './define'
import { itemsOf, jsonOf, onOneLine } from './json-text'

/** Gets an item as the client does, filtered by the schema. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- one registration serves routes with items of many types
type FieldOf = (item: any) => string | number | null | undefined

export interface SseOptions extends FormatOptions {
  /** The name of every event, or a function that gives it for an item. Default: none, which browsers call `message`. */
  event?: string | FieldOf
  /** The property of an item that holds its event's id, or a function that gives it. Default: none. */
  id?: string | FieldOf
  /** The milliseconds between comments that keep an idle connection open; 0 for none. Default: `15000`. */
  heartbeat?: number
}

const TYPES = ['text/event-stream; charset=utf-8']
const COMMENT = ':\n\n'
const LONGEST_TIMER = 2 ** 31 - 1
/** A line break would start another field, and browsers drop an id that holds a NUL (HTML §9.2.6). */
const UNSAFE = /[\r\n\0]/

/** Server-sent events: an event for each item of a list, with its JSON as the data, or one event for anything else. */
export function sse (options: SseOptions = {}): SerializerConfig {
  const { event, id, heartbeat = 15_000, ...common } = Object(options) as SseOptions
  checkFormatOptions('sse', typeof options === 'object' ? common : options)
  if (!isField(event)) throw invalidOption('the event option of sse()', 'one line of text, or a function', event)
  if (!isField(id)) throw invalidOption('the id option of sse()', 'the name of a property, or a function', id)
  if (!Number.isInteger(heartbeat) || heartbeat < 0 || heartbeat > LONGEST_TIMER) {
    throw invalidOption('the heartbeat option of sse()', 'a number of milliseconds, or 0', heartbeat)
  }
  const idOf = typeof id === 'string' ? (item: unknown) => (item as Record<string, unknown> | null)?.[id] : id
  const readsItems = idOf !== undefined || typeof event === 'function'

  function eventsOf (items: string[]): string {
    let text = ''
    for (const json of items) {
      const item: unknown = readsItems ? parseExactly(json) : undefined
      text += `${fieldOf('event', typeof event === 'function' ? event(item) : event)}${fieldOf('id', idOf?.(item))}data: ${onOneLine(json)}\n\n`
    }
    return text
  }

  return defineFormat(TYPES, common, (data) => eventsOf(itemsOf(JSON.stringify(data))), {
    document: 'text',
    describeItem: (item) => eventSchema(item, event, id !== undefined),
    // An EventSource reads no body of a failed request, so other clients are better served by JSON.
    successOnly: true,
    encode: (payload, wire, reply) => eventsOf(itemsOf(jsonOf(payload, wire, reply))),
    list (reply) {
      keepFromBuffers(reply)
      return { takesJson: true, heartbeat: { text: COMMENT, interval: heartbeat }, write: (items) => eventsOf(items as string[]) }
    }
  })
}

/** OpenAPI 3.2 describes an event as it is parsed: an object of its fields, in which `data` is a string that holds JSON. */
function eventSchema (item: unknown, event: SseOptions['event'], hasId: boolean): object {
  const isNamed = typeof event === 'string' && event !== ''
  return {
    type: 'object',
    required: isNamed ? ['data', 'event'] : ['data'],
    properties: {
      data: { type: 'string', contentMediaType: 'application/json', contentSchema: item },
      ...event !== undefined && { event: { type: 'string', ...isNamed && { const: event } } },
      ...hasId && { id: { type: 'string' } }
    }
  }
}

function isField (option: unknown): boolean {
  return option === undefined || typeof option === 'function' || (typeof option === 'string' && !UNSAFE.test(option))
}

function fieldOf (name: string, value: unknown): string {
  if (value === undefined || value === null) return ''
  const text = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint' ? String(value) : undefined
  if (text === undefined || UNSAFE.test(text)) throw new EventFieldError(name)
  return `${name}: ${text}\n`
}

/** A proxy that compresses or buffers, as nginx does by default, would hold events back until it has enough of them. */
function keepFromBuffers (reply: FastifyReply): void {
  if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-cache, no-transform')
  if (!reply.hasHeader('x-accel-buffering')) reply.header('x-accel-buffering', 'no')
}
