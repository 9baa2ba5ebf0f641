// On plain Fastify an app can add to its `schema` object after it has declared the route. Once the route has a copy of that
// object, a response schema that is added in this way would be lost, and every field would be sent.

import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { beforeHooksAreRead, entriesOf, warnAtStartup, type RouteRecord } from '@routewright/route-schema/internal'
import { isDeepStrictEqual } from 'node:util'
import { registeredAliases } from '../aliases'
import { isShorthand } from '../detect/shorthand'
import { NAME } from '../errors'
import { REQUEST_PARTS } from '../route-parts'

/** Call this when the route gets a copy of `original`. What the app adds there later is copied over. Any other change is named in a warning. */
export function followAdditions ({ options, scope, isGeneratedHead }: RouteRecord, original: SchemaObject): void {
  const responsesBefore = new Map(Object.entries(original.response ?? {}))
  const partsBefore = new Map(Object.entries(original))

  beforeHooksAreRead(options, () => {
    const schema = options.schema as SchemaObject | undefined
    if (!isRecord(schema)) return
    const lost: string[] = []
    // Fastify adds `querystring` to a schema with `query` when it compiles that for another route.
    for (const [key, part] of changes(original, partsBefore).filter(([key]) => key !== 'response' && !(key === 'querystring' && 'query' in original))) {
      // Replacing a part would take its defaults away.
      const isFree = schema[key] === undefined && (key !== 'query' || schema.querystring === undefined)
      if (isFree && !(REQUEST_PARTS.includes(key) && isShorthand(part, registeredAliases()))) schema[key] = part
      else lost.push(key)
      partsBefore.set(key, part)
    }
    for (const [status, response] of changes(original.response, responsesBefore)) {
      // It is too late to expand shorthand. And a replacement may be meant for the next route that gets this object.
      if (responsesBefore.has(status) || isShorthand(response, registeredAliases())) lost.push(`response.${status}`)
      else Object.assign(schema.response ??= {}, { [status]: response })
      responsesBefore.set(status, response)
    }
    if (lost.length === 0 || isGeneratedHead) return
    const message = `${NAME} cannot apply the ${lost.join(' and ')} of ${String(options.method)} ${options.url}, which came after the route was declared. Complete a schema first.`
    warnAtStartup(scope, 'RW_COMPACT_SCHEMA_LATE_PART', message, { plugin: NAME })
  })
}

/** The entries that were added, replaced or deleted. Fastify itself unwraps a fluent builder in place, which is no change. */
function changes (object: unknown, before: Map<string, unknown>): Array<[string, unknown]> {
  const now = new Map(entriesOf(object))
  const isSame = (old: unknown, value: unknown): boolean => old === value || (isRecord(old) && old.isFluentSchema === true && isDeepStrictEqual(old.valueOf(), value))
  return [...new Set([...before.keys(), ...now.keys()])].filter((key) => !isSame(before.get(key), now.get(key))).map((key) => [key, now.get(key)])
}
