import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { registeredAliases } from './aliases'
import { InvalidOptionError, show } from './errors'
import { expand } from './expand'
import { finish, isForeign, isKnownJsonSchema, isLiteralObject } from './marks'
import { fail, startAt } from './place'
import { mapParts, REQUEST_PARTS } from './route-parts'
import { closest } from './suggest'
import { looksLikeType } from './type-expression'
import type { SchemaItem } from './types/item'
import type { CheckedParts, Combined, KeyedOnly, PartName, RouteParts } from './types/route'
import type { Checked } from './types/typos'

const POSITIONS = ['params', 'body', 'querystring']
const PARTS = [...REQUEST_PARTS, 'response']
const ROUTE_KEYS = [
  ...PARTS, 'tags', 'summary', 'description', 'operationId', 'deprecated', 'hide', 'security', 'consumes', 'produces',
  'externalDocs', 'servers', 'callbacks'
]

/** A route's `schema` with each part expanded. Other keys, such as `tags`, are kept as they are. */
export function combineSchema<const T extends RouteParts> (parts: CheckedParts<T>): Combined<T> {
  return combine(parts) as Combined<T>
}

type Part = SchemaItem | null | undefined

/** Route options with an expanded `schema`: `sc({ query, body, response })`, or `sc(params, body, query)`. */
export function sc<const T extends RouteParts> (parts: CheckedParts<T> & KeyedOnly<T>): { schema: Combined<T> }
export function sc<const A extends Part, Name extends PartName> (part: Checked<A>, name: Name): { schema: Combined<Record<Name, A>> }
export function sc<const A extends Part, const B extends Part, Name extends PartName> (
  params: Checked<A>, part: Checked<B>, name: Name
): { schema: Combined<{ params: A } & Record<Name, B>> }
export function sc<const A extends Part, const B extends Part, const C extends Part, Name extends PartName> (
  params: Checked<A>, body: Checked<B>, part: Checked<C>, name: Name
): { schema: Combined<{ params: A, body: B } & Record<Name, C>> }
export function sc<const A extends Part, const B extends Part = null, const C extends Part = null> (
  params: Checked<A>, body?: Checked<B>, query?: Checked<C>
): { schema: Combined<{ params: A, body: B, querystring: C }> }
export function sc (...args: unknown[]): { schema: unknown } {
  return { schema: combine(args.length === 1 && isKeyed(args[0]) ? args[0] : nameByPosition(args)) }
}

function combine (parts: unknown): SchemaObject {
  if (!isRecord(parts)) throw new InvalidOptionError('The argument of combineSchema()', 'an object', show(parts))
  const given = Object.entries(parts).filter(([, part]) => part !== null && part !== undefined)
  for (const [key] of given) {
    const meant = ROUTE_KEYS.includes(key) ? undefined : closest(key, PARTS)
    if (meant !== undefined) fail(startAt(), `unknown route part "${key}", did you mean "${meant}"?`)
  }

  const { query, ...named } = Object.fromEntries(given)
  if (query !== undefined && 'querystring' in named) fail(startAt(), 'has both "query" and "querystring", expected one of them')
  if ('response' in named) checkStatusKeys(named.response)
  return mapParts(query === undefined ? named : { ...named, querystring: query }, (part, path) =>
    typeof part === 'boolean' || isForeign(part) || isKnownJsonSchema(part) ? part : finish(expand(part, startAt(path)))
  )
}

function checkStatusKeys (response: unknown): void {
  if (isLiteralObject(response) && Object.keys(response).every((key) => /^(?:[1-5](?:\d\d|xx)|default)$/i.test(key))) return
  fail(startAt('response'), `expected a schema for each status, as in { 200: … }, received ${show(response)}`)
}

/** Tells `sc({ query: { … } })` from the params of `/search/:query`, which are `sc({ query: 'string' })`. */
function isKeyed (arg: unknown): arg is SchemaObject {
  if (!isLiteralObject(arg)) return false
  if (PARTS.some((name) => isRecord(arg[name]))) return true
  const entries = Object.entries(arg)
  return entries.every(([key]) => ROUTE_KEYS.includes(key) || key.startsWith('x-')) &&
    !(entries.length > 0 && entries.every(([key, value]) => key !== 'body' && looksLikeType(value, registeredAliases())))
}

function nameByPosition (args: unknown[]): SchemaObject {
  const last = args.at(-1)
  const lastName = args.length > 1 && typeof last === 'string' && REQUEST_PARTS.includes(last) ? last : undefined
  const parts = lastName === undefined ? args : args.slice(0, -1)

  const named: SchemaObject = {}
  for (const [index, part] of parts.entries()) {
    const name = (index === parts.length - 1 ? lastName : undefined) ?? POSITIONS[index]
    if (name === undefined) fail(startAt(), `sc() takes params, body and query by position, received ${parts.length} schemas`)
    if (part === null || part === undefined) continue
    if (name in named) fail(startAt(), `sc() received two schemas for "${name}"`)
    named[name] = part
  }
  return named
}
