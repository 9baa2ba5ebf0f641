import type { SchemaObject } from '@routewright/route-schema'
import { ownTypes, ownValues, readLibrarySchema, type Outline, type SchemaNode } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import type { RequestPart, Slot } from '../route/slots'
import { findFieldMaps } from '../schema/field-maps'
import { admitsOthers, isAnnotation, isKeyword } from '../schema/keywords'
import { readableVariants } from '../schema/variants'

/** How much of a route its declaration covers. */
export interface Coverage {
  method: string
  url: string
  /** Whether each part is validated. `null` if the route has no such part: no params in its URL, or methods without a body. */
  params: boolean | null
  query: boolean
  headers: boolean
  body: boolean | null
  /** Whether its success responses are filtered. `null` if that is up to a serializer compiler of the app's own. */
  response: boolean | null
  /** The same for each status that it declares. */
  responses: Record<string, boolean | null>
  location: string | null
  /** Whether `ignore` or `config.routeCheck` keeps the rules from it. */
  ignored: boolean
}

const BODILESS = ['GET', 'HEAD', 'TRACE']
const MOST_DEPTH = 8

export function coverageOf (route: Route, ignored: boolean): Coverage {
  const { method, url, location, slots } = route
  const validates = (part: RequestPart): boolean => {
    const own = slots.filter((slot) => slot.part === part)
    return own.length > 0 && own.every((slot) => checksSomething(slot, route))
  }
  const statuses = [...new Set(slots.flatMap(({ statusKey }) => statusKey ?? []))]
  const responses = Object.fromEntries(statuses.map((status) => [status, filters(slots.filter(({ statusKey }) => statusKey === status), route)]))
  // A route that declares only a redirect succeeds with that.
  const success = [/^2/, /^default$/, /^30[^4]|^3xx/].map((kind) => statuses.filter((status) => kind.test(status))).find(({ length }) => length > 0)

  return {
    method,
    url,
    params: route.urlParams.names.length === 0 ? null : validates('params'),
    query: validates('querystring'),
    headers: validates('headers'),
    body: [route.options.method].flat().every((each) => BODILESS.includes(each)) ? null : validates('body'),
    response: success === undefined ? false : all(success.map((status) => responses[status] ?? null)),
    responses,
    location,
    ignored
  }
}

function checksSomething ({ schema: declared, root, isJsonSchema, part, mediaKey }: Slot, route: Route): boolean {
  // Fastify never picks such a key.
  if (mediaKey !== undefined && /[*;A-Z]/.test(mediaKey)) return false
  if (root === undefined) return !takesAnything(readLibrarySchema(declared)?.outline)
  if (root.isNever) return true
  // An unknown keyword counts only under another validator. `type: 'object'` counts only in a body: the other parts always are objects.
  const counts = (key: string, schema: SchemaObject): boolean => isKeyword(key)
    ? !isAnnotation(key) && !['$ref', 'allOf'].includes(key) && (key !== 'type' || part === 'body' || schema.type !== 'object')
    : !isJsonSchema || !route.hasDefaultValidator
  const variants = readableVariants(root)
  return variants.length === 0 || variants.some(({ parts }) => parts.some((schema) => Object.keys(schema).some((key) => counts(key, schema))))
}

/** The `any()` and `unknown()` of Zod 3 and Valibot, whose schemas the rules do not read. Any other is taken to check something. */
function takesAnything (outline: Outline | undefined): boolean {
  if (outline === undefined || !['none', 'adjusts'].includes(outline.effect) || (outline.rules ?? []).length > 0) return false
  return outline.kind === 'any' || (outline.kind === 'wrapper' && takesAnything(outline.inner))
}

/** Whether the entries of one status keep undeclared fields out of its JSON. */
function filters (entries: Slot[], route: Route): boolean | null {
  if (entries.every((slot) => !slot.isResponseBody)) return true
  const picked = entries.filter((slot) => route.isNegotiated || (slot.isForJson && !/[;A-Z]/.test(slot.mediaKey ?? '')))
  const coversDefault = route.isNegotiated || picked.some(({ mediaKey = '*/*' }) => ['*/*', 'application/json'].includes(mediaKey))
  // A map of only text and bytes has no fields to filter.
  if (!coversDefault) return entries.every(({ isForJson, root }) => !isForJson && readableVariants(root)[0]?.keyword('type').includes('string'))

  return all(picked.map((slot) => {
    if (slot.root === undefined) return route.hasDefaultSerializer ? false : null
    if (slot.isJsonSchema !== route.hasDefaultSerializer) return slot.isJsonSchema ? null : false
    // Zod's compiler sends what Zod has parsed. What other libraries do with unknown fields differs.
    if (!slot.isJsonSchema && !slot.isZod) return null
    return isClosed(slot.root, 0) && (!slot.isJsonSchema || findFieldMaps(slot.root).length === 0)
  }))
}

/** Whether the payload, or each item of a list, is cut down to declared fields. A field may itself be declared as open. */
function isClosed (node: SchemaNode, depth: number): boolean {
  const variants = depth > MOST_DEPTH ? [] : readableVariants(node)
  return variants.length > 0 && variants.every((variant) => {
    const { parts } = variant
    const areClosed = (schemas: unknown[]): boolean => isClosed(variant.at(...schemas), depth + 1)
    if (parts.some(admitsOthers)) return areClosed(variant.keyword('additionalProperties').filter((rest) => rest !== false))

    const types = parts.flatMap((schema) => ownTypes(schema) ?? [])
    const items = variant.keyword('items')
    if (items.some(Array.isArray)) return items.flat().every((item) => areClosed([item]))
    if (types.includes('array') || items.length > 0) return areClosed(items)
    return types.length > 0 || parts.some((schema) => 'properties' in schema || ownValues(schema) !== undefined)
  })
}

function all (verdicts: Array<boolean | null>): boolean | null {
  return verdicts.includes(false) ? false : verdicts.includes(null) ? null : true
}
