import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { closest, show } from './errors'
import { isLiteralObject } from './detect/marks'
import { atField, fail, startAt } from './position'

export const REQUEST_PARTS = ['params', 'querystring', 'query', 'headers', 'body']
export const PARTS = [...REQUEST_PARTS, 'response']
export const ROUTE_KEYS = [
  ...PARTS, 'tags', 'summary', 'description', 'operationId', 'deprecated', 'hide', 'security', 'consumes', 'produces',
  'externalDocs', 'servers', 'callbacks'
]

const VERY_LARGE_INDEX = 2 ** 30

/** `path` is `body`, `response.200` or `response.200.content.text/csv`. */
type Replace = (part: unknown, path: string) => unknown

export function isResponse (path: string): boolean {
  return path.startsWith('response.')
}

/** A copy of a route's `schema`, which may inherit its parts. Its `response` is copied too, because Fastify writes to both. */
export function copyOf (routeSchema: SchemaObject): SchemaObject {
  const prototype = Object.getPrototypeOf(routeSchema) as unknown
  const copy: SchemaObject = prototype === Object.prototype ? { ...routeSchema } : { __proto__: prototype, ...routeSchema }
  if (isRecord(copy.response)) copy.response = copyOfResponses(copy.response)
  return copy
}

/** A copy of a route's `schema` with each schema in it replaced. */
export function mapParts (routeSchema: SchemaObject, replace: Replace): SchemaObject {
  const copy = copyOf(routeSchema)
  for (const { holder, key, path } of slotsOf(copy)) holder[key] = mapPart(holder[key], path, replace)
  return copy
}

/**
 * V8 keeps the key `200` in an array of some 300 slots, which would be most of the memory that the plugin adds to a
 * route. An object that has once had a very large index keeps such keys in a small table.
 */
export function copyOfResponses (responses: SchemaObject): SchemaObject {
  const copy: SchemaObject = { [VERY_LARGE_INDEX]: true }
  Reflect.deleteProperty(copy, VERY_LARGE_INDEX)
  return Object.assign(copy, responses)
}

/** Where a route's `schema` keeps a part or a response. */
interface Slot {
  holder: SchemaObject
  key: string
  path: string
}

export function slotsOf (routeSchema: unknown): Slot[] {
  if (!isRecord(routeSchema)) return []
  const slots: Slot[] = []
  for (const key of REQUEST_PARTS) {
    if (routeSchema[key] !== undefined) slots.push({ holder: routeSchema, key, path: key })
  }
  const { response } = routeSchema
  if (!isRecord(response)) return slots
  for (const key of Object.keys(response)) slots.push({ holder: response, key, path: `response.${key}` })
  return slots
}

/** Replaces a part, or each schema in its `content` map. */
export function mapPart (part: unknown, path: string, replace: Replace): unknown {
  if (!hasContentMap(part) || !isLiteralObject(part)) return replace(part, path)
  const entries = Object.entries(part.content).map(([mediaType, entry]) => {
    if (!isRecord(entry) || entry.schema === undefined) return [mediaType, entry] as const
    const schema = replace(entry.schema, `${path}.content.${mediaType}`)
    return [mediaType, schema === entry.schema ? entry : { ...entry, schema }] as const
  })
  return entries.every(([mediaType, entry]) => entry === part.content[mediaType]) ? part : { ...part, content: Object.fromEntries(entries) }
}

/** Whether this is Fastify's `{ content: { 'application/json': { schema } } }` rather than a field called `content`. */
function hasContentMap (part: unknown): part is SchemaObject & { content: SchemaObject } {
  if (!isRecord(part) || !isLiteralObject(part.content)) return false
  const entries = Object.entries(part.content)
  if (entries.length === 0) return Object.keys(part).every((key) => ['content', 'description', 'headers'].includes(key))
  return entries.some(([mediaType, entry]) => mediaType.includes('/') && isRecord(entry))
}

/** Each schema in a route's `schema`, those of `content` maps included. */
export function listParts (routeSchema: unknown): Array<{ part: unknown, path: string }> {
  const parts: Array<{ part: unknown, path: string }> = []
  for (const slot of slotsOf(routeSchema)) {
    mapPart(slot.holder[slot.key], slot.path, (part, path) => {
      parts.push({ part, path })
      return part
    })
  }
  return parts
}

/** The keys of a route's `schema` without the empty ones, and with `query` as `querystring`. A misspelt part throws. */
export function checkedParts (parts: SchemaObject, at = startAt()): SchemaObject {
  const given = Object.entries(parts).filter(([, part]) => part !== null && part !== undefined)
  for (const [key] of given) {
    const meant = ROUTE_KEYS.includes(key) ? undefined : closest(key, PARTS)
    if (meant !== undefined) fail(at, `unknown route part "${key}", did you mean "${meant}"?`)
  }

  const { query, ...named } = Object.fromEntries(given)
  if (query !== undefined && 'querystring' in named) fail(at, 'has both "query" and "querystring", expected one of them')
  if ('response' in named && !hasStatusKeys(named.response)) {
    fail(atField(at, 'response'), `expected a schema for each status, as in { 200: \u2026 }, received ${show(named.response)}`)
  }
  return query === undefined ? named : { ...named, querystring: query }
}

function hasStatusKeys (response: unknown): boolean {
  return isLiteralObject(response) && Object.keys(response).every((key) => /^(?:[1-5](?:\d\d|xx)|default)$/i.test(key))
}
