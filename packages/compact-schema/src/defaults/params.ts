import { expandOptional, isRecord } from '@routewright/route-schema'
import { fieldSchemasOf, listOf, readLibrarySchema, splitPattern } from '@routewright/route-schema/internal'
import { withMarkOf } from '../detect/marks'
import type { SharedSchemas } from '../references/shared-schemas'
import { isPlainObject, NO_PLAIN_OBJECT, NOT_JSON_SCHEMA, readPart, type Merged } from './parts'

const NONE: Merged = { part: undefined, obstacles: [] }

/** The default `params`, cut down to those that a URL has. There is no part if the default says nothing of them. */
export function paramsFor (fallback: unknown, inUrl: ReadonlyMap<string, boolean>, shared: SharedSchemas): Merged {
  if (inUrl.size === 0) return NONE
  const object = readPart(fallback, shared)
  if (object === undefined) return libraryParamsFor(fallback, inUrl)
  if (!isPlainObject(object)) return { ...NONE, obstacles: [NO_PLAIN_OBJECT] }

  // Each param gets an entry of its own, which a route can replace and a document shows. `additionalProperties: false`
  // is ignored, since it would take the URL's other params from the handler.
  const { additionalProperties, patternProperties, ...keywords } = object
  const open = isRecord(additionalProperties) ? object : { ...keywords, patternProperties }
  const fields = [...inUrl.keys()].flatMap((name) => {
    const schemas = fieldSchemasOf(open, name)
    return schemas.length === 0 ? [] : [[name, schemas.length === 1 ? schemas[0] : { allOf: schemas }] as const]
  })
  const required = listOf(object.required).filter((name) => inUrl.get(String(name)))
  return fields.length === 0 ? NONE : { ...NONE, part: withMarkOf(object, { ...keywords, properties: Object.fromEntries(fields), required }) }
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
  const [all = [], always = all] = expandOptional(url).map(namesIn)
  return new Map(all.map((name) => [name, always.includes(name)]))
}

function namesIn (pattern: string): string[] {
  const { start, params } = splitPattern(pattern)
  const hasWildcard = (params.at(-1)?.after ?? start).endsWith('*')
  return [...params.map(({ name }) => name), ...hasWildcard ? ['*'] : []]
}
