/** The registered type of each built-in format, then its usual aliases. */
export const MEDIA_TYPES = {
  yaml: ['application/yaml', 'application/x-yaml', 'text/yaml', 'text/x-yaml'],
  msgpack: ['application/vnd.msgpack', 'application/msgpack', 'application/x-msgpack'],
  cbor: ['application/cbor', 'application/x-cbor'],
  protobuf: ['application/protobuf', 'application/x-protobuf', 'application/vnd.google.protobuf'],
  csv: ['text/csv', 'application/csv'],
  xml: ['application/xml', 'text/xml']
} as const

export const JSON_TYPE = 'application/json'

export const EVENT_STREAM_TYPE = 'text/event-stream'

/** What Fastify labels JSON with. */
export const JSON_CONTENT_TYPE = 'application/json; charset=utf-8'
