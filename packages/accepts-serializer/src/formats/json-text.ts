// What JSON, NDJSON and server-sent events share: they pass on the text that the route's own serializer writes.

import type { Wire } from '@routewright/route-schema'
import { readJson } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import type { ListWriter } from './define'

export const JSON_ARRAY_WRITER: ListWriter = { takesJson: true, write: (items, index) => (index === 0 ? '[' : ',') + items.join(','), closing: ']' }

const LINE_BREAKS = /[\r\n]/g

/** The route's JSON for a payload. A serializer may give it as bytes. */
export function jsonOf (payload: unknown, wire: Wire, reply: FastifyReply): string {
  return String(readJson(wire.json(payload, reply)))
}

/** What stands between the brackets of a JSON array, or `undefined` for any other JSON. */
export function contentOf (json: string): string | undefined {
  const text = json.charCodeAt(0) === 0x5b && json.charCodeAt(json.length - 1) === 0x5d ? json : json.trim()
  return text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : undefined
}

/** The text of each item of a JSON array. Any other JSON is its own only item. */
export function itemsOf (json: string): string[] {
  const content = contentOf(json)
  if (content === undefined) return [json]
  const items: string[] = []
  let [start, depth, isInString] = [0, 0, false]
  for (let i = 0; i < content.length; i++) {
    const character = content[i]
    if (character === '"') isInString = !isInString
    else if (isInString) i += character === '\\' ? 1 : 0
    else if (character === '[' || character === '{') depth++
    else if (character === ']' || character === '}') depth--
    else if (character === ',' && depth === 0) {
      items.push(content.slice(start, i))
      start = i + 1
    }
  }
  return content.trim() === '' ? [] : [...items, content.slice(start)]
}

/** In JSON a line break is only ever white space, as a serializer that indents writes it. */
export function onOneLine (json: string): string {
  return json.includes('\n') || json.includes('\r') ? json.replace(LINE_BREAKS, ' ') : json
}
