import { findEntry, isJsonType, mediaTypeOf, readResponses, type Declared, type DeclaredResponse } from '@routewright/route-schema'
import { gather } from '../gather'
import type { Route } from '../route/route'
import { findFieldMaps } from '../schema/field-maps'
import { looseFields, typesOf } from '../schema/keywords'
import { meantKeyword } from '../schema/misspelt'
import { at } from '../schema/places'
import { readJsonSchema, readStandardSchema } from '../schema/read'
import { always, treeOf } from '../schema/tree'
import { didYouMean, quoteAll } from '../suggest'
import type { RouteRule } from './rule'

export const responseNotFiltered: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    // Another compiler has its own idea of a schema, but Fastify still picks the entry of a content map.
    return gather(readResponses(route.schema?.response), (response) => [
      ...route.isNegotiated ? [] : inContentMap(response, route),
      ...route.hasDefaultSerializer ? gather(response.entries, (entry) => inSchema(entry, route)) : []
    ]).map((message) => ({ message }))
  }
}

function inContentMap (response: DeclaredResponse, route: Route): string[] {
  const { statusKey, entries } = response
  if (entries.length === 1 && entries[0]?.mediaKey === undefined) return []
  if (entries.some(({ mediaKey }) => mediaKey === '*/*')) return []
  const keys = entries.map(({ mediaKey }) => mediaKey ?? '')

  const unmatchable = keys.flatMap((key) => {
    const meant = key === 'application/*' ? 'application/json' : mediaTypeOf(key) ?? ''
    if (!isJsonType(meant) || keys.includes(meant)) return []
    return `Fastify never picks "${key}" in the content map of response ${statusKey}: it looks for the bare media type in lower case, ` +
      `or "*/*". Such JSON is sent with every field.${didYouMean(meant)}`
  })
  if (unmatchable.length > 0 || findEntry(response, 'application/json') !== undefined) return unmatchable
  if (entries.every((entry) => isDownload(entry, route))) return []
  return [
    `The content map of response ${statusKey} has only ${quoteAll(keys)}, so an object that goes out as "application/json", ` +
    'Fastify\'s default, is sent with every field. Add an entry for "application/json" or "*/*".'
  ]
}

/** Whether the entry describes text or bytes, such as CSV or a PDF. A handler sends no object for those. */
function isDownload ({ mediaKey = '', schema }: Declared, { scope }: Route): boolean {
  if (isJsonType(mediaKey)) return false
  const bundle = readJsonSchema(schema, scope) ?? readStandardSchema(schema, scope)
  if (bundle === undefined) return true
  return !always(treeOf(bundle.root, bundle), (own) =>
    typesOf(own)?.some((type) => type === 'object' || type === 'array') ?? ('properties' in own || looseFields(own).length > 0))
}

function inSchema ({ statusKey, mediaKey, schema }: Declared, route: Route): string[] {
  const subject = `response ${statusKey}${mediaKey === undefined ? '' : ` (${mediaKey})`}`
  const slot = route.slots.find((each) => each.schema === schema)
  const bundle = slot?.isJsonSchema === true ? slot.bundle : undefined
  if (bundle === undefined) {
    if (!('~standard' in Object(schema))) return []
    return [`The schema of ${subject} is not JSON Schema, and Fastify's own serializer does not understand it, so it is not applied as written. ` +
      'Set the serializer compiler of its library with setSerializerCompiler().']
  }
  return findFieldMaps(bundle).map(({ path, fields, schema: map }) => {
    const { type } = map
    const [only = '', ...others] = fields
    const meant = others.length === 0 ? meantKeyword(only, map) : undefined
    if (meant !== undefined) return `The schema of ${subject} has "${only}"${at(path)}, which Fastify does not apply.${didYouMean(meant)}`
    const problem = type === undefined
      ? 'but no "type" or "properties", so Fastify does not apply it and sends every field there'
      : `outside "properties", so Fastify ignores them and writes ${type === 'object' ? '{}' : 'only an array'} there`
    const fix = fields.includes('schema')
      ? 'If "schema" holds the real schema, move its keywords up one level.'
      : 'Wrap the fields in { type: \'object\', properties: { \u2026 } }, or register compact-schema if this is its shorthand.'
    return `The schema of ${subject} has ${quoteAll(fields)}${at(path)} ${problem}. ${fix}`
  })
}
