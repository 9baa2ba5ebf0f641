// `{ name: z.string() }` is no shorthand and no Zod schema. A compiler of the app's own may know what to do with it, but
// one for JSON Schema sees only unknown keywords, and then sends every field.

import { isRecord, walkSchema, type SchemaObject } from '@routewright/route-schema'
import { ignoresFields, type PartCompiler } from './compilers'
import { keywordContent } from './keywords'
import { isForeign, isLiteralObject } from './marks'
import { fail, startAt } from './place'
import { isResponse } from './route-parts'

const MAX_DEPTH = 100

/** A field that holds another library's schema, in an object that says nothing else about its shape. */
export interface ForeignField {
  name: string
  schema: unknown
}

export function findForeignField (part: unknown, path: string): ForeignField | undefined {
  if (!isLiteralObject(part)) return undefined
  // In a request, or further in, a function may be the value of an Ajv keyword. A whole response such as `{ name: String }` has no such excuse.
  const hasOnlyFields = isResponse(path) && Object.keys(part).every((key) => keywordContent(key) === undefined)
  let found = hasOnlyFields ? inFields(part, isForeign, 0) : undefined
  walkSchema(part, (node) => { found ??= typeof node.type !== 'string' && isLiteralObject(node) ? inFields(node, isLibrarySchema, 0) : undefined })
  return found
}

/** Throws if the part's compiler would ignore the field. Call it once the app is ready, when the compilers are settled. */
export function refuseIfIgnored ({ name, schema }: ForeignField, compiler: PartCompiler, path: string): void {
  if (!ignoresFields(compiler, { field: schema })) return
  fail(
    startAt(path),
    `the field "${name}" holds another library's schema, which the route's compiler ignores, so nothing would be validated or filtered; ` +
    'write it in shorthand, or declare the whole part in that library and use its compiler'
  )
}

function inFields (node: SchemaObject, counts: (value: unknown) => boolean, depth: number): ForeignField | undefined {
  if (typeof node.type === 'string' || isLiteralObject(node.properties) || depth > MAX_DEPTH) return undefined
  for (const [name, value] of Object.entries(node)) {
    // Beside a note, `headers` describes the headers of a response.
    if (name === 'headers' && typeof node.description === 'string') continue
    if (counts(value)) return { name, schema: value }
    const inner = keywordContent(name) === undefined && isLiteralObject(value) ? inFields(value, counts, depth + 1) : undefined
    if (inner !== undefined) return { ...inner, name: `${name}.${inner.name}` }
  }
  return undefined
}

function isLibrarySchema (value: unknown): boolean {
  if (!isForeign(value) || !(isRecord(value) || typeof value === 'function')) return false
  return '~standard' in value || ['safeParse', 'validate', 'decode'].some((method) => typeof Reflect.get(value, method) === 'function')
}
