import { findEntry, isJsonType, mediaTypeOf, readResponses, type DeclaredResponse } from '@routewright/route-schema'
import { ownTypes } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { findFieldMaps } from '../schema/field-maps'
import { looseFields } from '../schema/keywords'
import { meantKeyword } from '../schema/misspelt'
import { at } from '../schema/paths'
import { didYouMean, quoteAll } from '../suggest'
import { schemaProblem, type Problem, type RouteRule } from './rule'

const PROBLEM_JSON = 'application/problem+json'

export const responseNotFiltered: RouteRule = (route) => {
  return readResponses(route.schema?.response).flatMap((response) => {
    const slots = route.slots.filter(({ statusKey }) => statusKey === response.statusKey)
    // Another compiler has its own idea of a schema, but Fastify still picks the entry of a content map.
    return [...inContentMap(response, slots, route), ...slots.filter(({ isPlain }) => !isPlain && route.hasDefaultSerializer).flatMap(inSchema)]
  })
}

function inContentMap (response: DeclaredResponse, slots: Slot[], route: Route): Problem[] {
  const { statusKey, entries } = response
  if (entries.some(({ mediaKey = '*/*' }) => mediaKey === '*/*') || route.isNegotiated) return []
  const keys = entries.map(({ mediaKey }) => mediaKey ?? '')
  const place = `response ${statusKey}`
  const problem = (message: string, where: string): Problem => ({ message, place: where, cause: [message] })

  const unmatchable = keys.flatMap((key) => {
    const meant = key === 'application/*' ? 'application/json' : mediaTypeOf(key) ?? ''
    if (!isJsonType(meant) || keys.includes(meant)) return []
    return problem(`Fastify never picks "${key}" in the content map of response ${statusKey}: it looks for the bare media type in lower case, ` +
      `or "*/*". Such JSON is sent with every field.${didYouMean(meant)}`, `${place} ${key}`)
  })
  if (unmatchable.length > 0 || findEntry(response, 'application/json') !== undefined) return unmatchable
  if (!keys.some(isJsonType) && slots.every(isDownload)) return []
  if (keys.includes(PROBLEM_JSON) && keys.every((key) => key.startsWith('application/problem+')) && isErrorStatus(statusKey, route)) return [untypedErrors(route, statusKey)]
  return [problem(`The content map of response ${statusKey} has only ${quoteAll(keys)}, so an object that goes out as "application/json", ` +
    'Fastify\'s default, is sent with every field. Add an entry for "application/json" or "*/*".', place)]
}

/** `default` also covers success, unless the route declares that itself. */
function isErrorStatus (statusKey: string, { slots }: Route): boolean {
  return /^[45]/.test(statusKey) || (statusKey === 'default' && slots.some((slot) => /^[23]/.test(slot.statusKey ?? '')))
}

/** An app that follows RFC 9457 declares its errors like this on every route, and usually sets the type in one error handler. */
function untypedErrors (route: Route, statusKey: string): Problem {
  return {
    message: `The app declares error statuses only as "${PROBLEM_JSON}", such as ${statusKey} of ${route.name}. Data sent there with that type is filtered. ` +
      'Only data sent there with no type goes out as "application/json", with every field. ' +
      `Call reply.type('${PROBLEM_JSON}') wherever you send an error, or add an entry for "*/*".`,
    place: `response ${PROBLEM_JSON}`,
    isOfApp: true
  }
}

/** Whether the entry describes text or bytes, such as CSV or a PDF. A handler sends no object for those. */
function isDownload ({ root }: Slot): boolean {
  return root?.always((part) =>
    ownTypes(part)?.some((type) => type === 'object' || type === 'array') ?? ('properties' in part || looseFields(part).length > 0)) !== true
}

function inSchema (slot: Slot): Problem[] {
  if (!slot.isJsonSchema || slot.root === undefined) {
    if (!('~standard' in Object(slot.schema))) return []
    return [{
      message: `${slot.subject} is not JSON Schema, and Fastify's own serializer does not understand it, so it is not applied as written. ` +
        'Set the serializer compiler of its library with setSerializerCompiler().',
      place: slot.key,
      cause: ['no serializer compiler']
    }]
  }
  return findFieldMaps(slot.root).map(({ path, fields, schema }) => schemaProblem(slot, { path, parts: [schema] }, (subject, path) => {
    const { type } = schema
    const [only = '', ...others] = fields
    const meant = others.length === 0 ? meantKeyword(only, schema) : undefined
    if (meant !== undefined) return `${subject} has "${only}"${at(path)}, which Fastify does not apply.${didYouMean(meant)}`
    const problem = type === undefined
      ? 'but no "type" or "properties", so Fastify does not apply it and sends every field there'
      : `outside "properties", so Fastify ignores them and writes ${type === 'object' ? '{}' : 'only an array'} there`
    const fix = fields.includes('schema')
      ? 'If "schema" holds the real schema, move its keywords up one level.'
      : 'Wrap the fields in { type: \'object\', properties: { \u2026 } }, or register compact-schema if this is its shorthand.'
    return `${subject} has ${quoteAll(fields)}${at(path)} ${problem}. ${fix}`
  }))
}
