// On plain Fastify an app can add to its `schema` object after it has declared the route. Once the route has a copy of that
// object, a response schema that is added in this way would be lost, and every field would be sent.

import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { beforeHooksAreRead, type RouteRecord } from '@routewright/route-schema/internal'

/** Call this when the route gets a copy of `original`. What the app changes there later is copied over, and is not expanded. */
export function followAdditions ({ options }: RouteRecord, original: SchemaObject): void {
  const before = { ...original }
  const responsesBefore = Object.entries(original.response ?? {})
  beforeHooksAreRead(options, () => {
    const { schema } = options
    if (!isRecord(schema)) return
    // Fastify adds `querystring` to a schema with `query` when it compiles that for another route.
    copyChanges(Object.entries(original).filter(([key]) => key !== 'response' && !(key === 'querystring' && 'query' in original)), before, schema)
    if (!isRecord(original.response)) return
    copyChanges(Object.entries(original.response), Object.fromEntries(responsesBefore), (schema.response ??= {}) as SchemaObject)
  })
}

/** What a plugin has changed in the copy stays. */
function copyChanges (entries: Array<[string, unknown]>, before: SchemaObject, copy: SchemaObject): void {
  for (const [key, value] of entries) {
    if (value !== before[key] && copy[key] === before[key]) copy[key] = value
  }
}
