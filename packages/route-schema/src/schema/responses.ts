import { isRecord, toJsonSchema } from './json-schema'
import { isJsonType, mediaTypeOf } from './media-type'

/** One response schema of a route, and the keys under which Fastify stores its serializer. */
export interface Declared {
  schema: unknown
  statusKey: string
  /** Its key in a `content` map. */
  mediaKey?: string
}

/** What a route declares under one status key: one schema for every media type, or a `content` map. */
export interface DeclaredResponse {
  /** `200`, `2xx` or `default`, in lower case. */
  statusKey: string
  /** The schemas. Without a `content` map there is one, and it has no `mediaKey`. */
  entries: Declared[]
}

/** The keys that can stand for a status, in the order that Fastify tries them: its own, its class (`2xx`), and `default`. */
export function statusKeysFor (statusCode: number): [own: string, ...wider: string[]] {
  return [String(statusCode), `${Math.floor(statusCode / 100)}xx`, 'default']
}

/** Reads a route's `schema.response`. */
export function readResponses (response: unknown): DeclaredResponse[] {
  if (!isRecord(response)) return []
  return Object.keys(response).map((key) => {
    const schema = response[key]
    const statusKey = key.toLowerCase()
    if (!isRecord(schema) || !isRecord(schema.content)) return { statusKey, entries: [{ statusKey, schema }] }
    const entries = Object.entries(schema.content)
      .map(([mediaKey, entry]) => ({ statusKey, mediaKey, schema: isRecord(entry) ? entry.schema : undefined }))
    return { statusKey, entries }
  })
}

/** The entry that Fastify takes for a media type: the exact one, else the one for all types. */
export function findEntry ({ entries }: DeclaredResponse, mediaType: string): Declared | undefined {
  return entries.find(({ mediaKey }) => mediaKey === undefined || mediaKey === mediaType) ??
    entries.find(({ mediaKey }) => mediaKey === '*/*')
}

/**
 * The entry that filters an object sent as `mediaType`. A format's `{ type: 'string' }` describes its text, not its data.
 * Unlike in Fastify, a key with parameters or capitals counts.
 */
export function findObjectEntry (response: DeclaredResponse, mediaType: string): Declared | undefined {
  const { entries } = response
  if (entries.length === 1 && entries[0]?.mediaKey === undefined) return entries[0]
  if (isJsonType(mediaType)) return findEntry(response, mediaType) ?? entries.find(({ mediaKey }) => mediaTypeOf(mediaKey) === mediaType)
  return entries.find(({ mediaKey, schema }) => mediaTypeOf(mediaKey) === mediaType && !isText(schema)) ??
    findObjectEntry(response, 'application/json') ??
    entries.find(({ mediaKey }) => isJsonType(mediaTypeOf(mediaKey) ?? ''))
}

function isText (declared: unknown): boolean {
  const schema = toJsonSchema(declared)
  return isRecord(schema) && schema.type === 'string'
}
