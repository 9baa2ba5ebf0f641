import { endOfRegex, isRecord } from '@routewright/route-schema'
import { fieldsOf, listOf, readLibrarySchema } from '@routewright/route-schema/internal'
import type { SharedSchemas } from '../references/shared-schemas'
import type { Merged } from './merge'
import { isPlainObject, NO_PLAIN_OBJECT, NOT_JSON_SCHEMA, readPart, withFields } from './parts'

const NONE: Merged = { part: undefined, obstacles: [] }

/** The default `params`, cut down to those that a URL has. There is no part if the default says nothing of them. */
export function paramsFor (fallback: unknown, inUrl: ReadonlyMap<string, boolean>, shared: SharedSchemas): Merged {
  if (inUrl.size === 0) return NONE
  const object = readPart(fallback, shared)
  if (object === undefined) return libraryParamsFor(fallback, inUrl)
  if (!isPlainObject(object)) return { ...NONE, obstacles: [NO_PLAIN_OBJECT] }

  const part = withFields(object, (name) => inUrl.has(name))
  part.required = listOf(part.required).filter((name) => inUrl.get(String(name)))
  // The URL may have further params, which `additionalProperties: false` would take from the handler.
  if (!isRecord(part.additionalProperties)) delete part.additionalProperties
  const applies = Object.keys(fieldsOf(part)).length > 0 || 'additionalProperties' in part || 'patternProperties' in part
  return applies ? { ...NONE, part } : NONE
}

/** Another library's schema cannot be cut down, so it fits only a URL that has all of its fields, or none. */
function libraryParamsFor (fallback: unknown, inUrl: ReadonlyMap<string, boolean>): Merged {
  const { outline } = readLibrarySchema(fallback) ?? {}
  if (outline?.kind === 'object') {
    const present = outline.fields.filter(({ key }) => inUrl.has(key))
    if (present.length === 0 && outline.rest.every((rest) => rest.outline.kind === 'any')) return NONE
    if (present.length === outline.fields.length) return { ...NONE, part: fallback }
  }
  return { ...NONE, obstacles: [NOT_JSON_SCHEMA] }
}

/** The params of a URL pattern by name. The value says whether every request has that param, as it need not with `:id?`. */
export function paramsOf (url: string): Map<string, boolean> {
  const params = new Map<string, boolean>()
  for (let index = 0; index < url.length; index++) {
    if (url[index] === '*') params.set('*', true)
    if (url[index] !== ':') continue
    // Two colons stand for a literal one.
    if (url[++index] === ':') continue
    const name = /^[^(\-./?]*/.exec(url.slice(index))?.[0] ?? ''
    const end = url[index + name.length] === '(' ? endOfRegex(url, index + name.length) : index + name.length
    params.set(name, url[end] !== '?')
    index = end - 1
  }
  return params
}
