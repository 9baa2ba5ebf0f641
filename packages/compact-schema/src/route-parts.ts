import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { isLiteralObject } from './marks'
import { hasContentMap } from './recognise'

export const REQUEST_PARTS = ['params', 'querystring', 'query', 'headers', 'body']

type Replace = (part: unknown, path: string) => unknown

/**
 * A copy of a route's `schema` with each schema in it replaced. The containers are always copied, because Fastify
 * writes to them.
 */
export function mapParts (routeSchema: SchemaObject, replace: Replace): SchemaObject {
  const copy: SchemaObject = { __proto__: Object.getPrototypeOf(routeSchema) as unknown, ...routeSchema }
  for (const name of REQUEST_PARTS) {
    if (copy[name] !== undefined) copy[name] = mapPart(copy[name], name, replace)
  }
  if (isRecord(copy.response)) {
    copy.response = mapValues(copy.response, (part, status) => mapPart(part, `response.${status}`, replace))
  }
  return copy
}

function mapPart (part: unknown, path: string, replace: Replace): unknown {
  if (!isLiteralObject(part) || !hasContentMap(part)) return replace(part, path)
  const content = mapValues(part.content, (entry, mediaType) =>
    entry.schema === undefined ? entry : { ...entry, schema: replace(entry.schema, `${path}.content.${mediaType}`) }
  )
  const isSame = Object.entries(content).every(([mediaType, entry]) => entry.schema === part.content[mediaType]?.schema)
  return isSame ? part : { ...part, content }
}

function mapValues<From, To> (record: Record<string, From>, map: (value: From, key: string) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]))
}
