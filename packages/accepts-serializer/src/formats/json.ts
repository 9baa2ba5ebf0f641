import { jsonText } from '@routewright/route-schema/internal'
import { JSON_CONTENT_TYPE } from '../negotiation/media-types'
import type { FormatOptions, SerializerConfig } from '../types'
import { checkFormatOptions, defineFormat } from './define'
import { JSON_ARRAY_WRITER, jsonOf } from './json-text'

/** The route's own JSON text, written by `JSON.stringify` wherever that is faster than the route's serializer. */
export function json (options: FormatOptions = {}): SerializerConfig {
  checkFormatOptions('json', options)
  const isFaster = hasFastStringify()
  return defineFormat([JSON_CONTENT_TYPE], options, (data) => JSON.stringify(data), {
    document: 'data',
    routeJson: isFaster ? 'stringify' : 'serializer',
    encode: (payload, wire, reply) => isFaster ? jsonText(wire, payload, reply) : jsonOf(payload, wire, reply),
    list: () => JSON_ARRAY_WRITER
  })
}

/** V8 13.8, and so Node 25, has a new `JSON.stringify`. The one before it is no faster than fast-json-stringify. */
function hasFastStringify (): boolean {
  const [major = 0, minor = 0] = process.versions.v8.split('.').map(Number)
  return major > 13 || (major === 13 && minor >= 8)
}
