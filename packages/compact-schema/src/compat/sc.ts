import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { registeredAliases } from '../aliases'
import { InvalidOptionError, show } from '../errors'
import { expand } from '../shorthand/expand'
import { finish, isForeign, isKnownJsonSchema, isLiteralObject } from '../detect/marks'
import { fail, startAt } from '../position'
import { checkedParts, isResponse, mapParts, PARTS, REQUEST_PARTS, ROUTE_KEYS } from '../route-parts'
import { forSerializer } from '../shorthand/serializer-forms'
import { looksLikeType } from '../detect/keywords'
import type { SchemaItem } from '../types/item'
import type { CheckedParts, Combined, KeyedOnly, PartName, RouteParts } from '../types/route'
import type { Checked } from '../types/typos'

const POSITIONS = ['params', 'body', 'querystring']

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
  return mapParts(checkedParts(parts), expandPart)
}

function expandPart (part: unknown, path: string): unknown {
  if (typeof part === 'boolean' || isForeign(part) || isKnownJsonSchema(part)) return part
  const expanded = expand(part, startAt(path))
  return finish(isResponse(path) ? forSerializer(expanded) : expanded)
}

/** Tells `sc({ query: { ... } })` from the params of `/search/:query`, which are `sc({ query: 'string' })`. */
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
