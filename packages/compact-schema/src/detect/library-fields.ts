// `{ name: z.string() }` is no shorthand and no Zod schema. A compiler of the app's own may know what to do with it, but
// one for JSON Schema sees only unknown keywords, and then sends every field.

import { walkSchema, type SchemaObject } from '@routewright/route-schema'
import { isLibrarySchema } from '@routewright/route-schema/internal'
import { keywordContent } from './keywords'
import { isFirstVisit, isForeign, isLiteralObject } from './marks'

/** A field that holds another library's schema, in an object that says nothing else about its shape. */
interface LibraryField {
  name: string
  schema: unknown
}

export function findLibraryField (part: unknown, isResponse: boolean): LibraryField | undefined {
  if (!isLiteralObject(part)) return undefined
  // A function or a class may be the value of an Ajv keyword, except at the top of a response, as in `{ name: String }`.
  const hasOnlyFields = isResponse && Object.keys(part).every((key) => keywordContent(key) === undefined)
  let found = hasOnlyFields ? inFields(part, isForeign) : undefined
  const isOfLibrary = (value: unknown): boolean => isForeign(value) && isLibrarySchema(value)
  walkSchema(part, (node) => { found ??= typeof node.type !== 'string' && isLiteralObject(node) ? inFields(node, isOfLibrary) : undefined })
  return found
}

function inFields (node: SchemaObject, counts: (value: unknown) => boolean, seen = new Set()): LibraryField | undefined {
  if (typeof node.type === 'string' || isLiteralObject(node.properties) || !isFirstVisit(node, seen)) return undefined
  for (const [name, value] of Object.entries(node)) {
    // Beside a `description`, `headers` documents the headers of a response and is no field.
    if (name === 'headers' && typeof node.description === 'string') continue
    if (counts(value)) return { name, schema: value }
    const inner = keywordContent(name) === undefined && isLiteralObject(value) ? inFields(value, counts, seen) : undefined
    if (inner !== undefined) return { ...inner, name: `${name}.${inner.name}` }
  }
  return undefined
}
