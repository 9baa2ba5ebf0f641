import { isRecord } from '@routewright/route-schema'
import { hasHook, readLibrarySchema, serverOptionsOf, type LibrarySchema, type ObjectOutline, type Outline } from '@routewright/route-schema/internal'
import type { FastifySchema } from 'fastify'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { schemaProblem, type SlotRule } from './rule'

type Field = ObjectOutline['fields'][number]

/** A lazy schema can be its own inner schema. */
const MOST_DEPTH = 16

/** The types that text has to be converted to, each with a sample of such text. */
const SAMPLES: Record<string, string> = { number: '1', boolean: 'true', bigint: '1', date: '2000-01-01' }
const NOT_TEXT = Object.keys(SAMPLES)

export const missingCoercion: SlotRule = (slot, route) => {
  const schema = slot.isJsonSchema || slot.part === 'body' || slot.part === 'response' ? undefined : readLibrarySchema(slot.schema)
  // Fastify's own Ajv coerces, and runs no library's schema.
  if (schema === undefined || route.hasDefaultValidator || hasPreValidation(route)) return []
  return fieldsIn(schema.outline, 0).flatMap(({ key, outline, presence }) => {
    const type = typeOtherThanText(outline, 0)
    if (type === undefined || (slot.part === 'querystring' && mayParseValues(route))) return []
    // The rules about params report a name that the URL lacks.
    if (slot.part === 'params' && !route.urlParams.names.includes(key)) return []
    if (isConverted(key, schema, slot, route)) return []
    return schemaProblem(slot, { path: key, parts: [] }, (subject) =>
      `${subject} wants a ${type} in "${key}", but it arrives as text and nothing converts it, ` +
      `so every request ${presence === 'required' ? '' : 'that has it '}is rejected with 400. ${fixFor(type, schema.library)}`)
  })
}

/** The fields that the schema checks before it converts anything. */
function fieldsIn (outline: Outline | undefined, depth: number): Field[] {
  if (outline === undefined || outline.catches === true || depth > MOST_DEPTH) return []
  switch (outline.kind) {
    case 'object': return outline.fields
    case 'wrapper': return fieldsIn(outline.inner, depth + 1)
    case 'conversion': return fieldsIn(outline.input, depth + 1)
    case 'intersection': return outline.parts.flatMap((part) => fieldsIn(part, depth + 1))
    default: return []
  }
}

/** The type that the schema wants, if it is sure to refuse all text. */
function typeOtherThanText (outline: Outline | undefined, depth: number): string | undefined {
  if (outline === undefined || outline.coerces === true || outline.catches === true || depth > MOST_DEPTH) return undefined
  const inner = (part: Outline | undefined): string | undefined => typeOtherThanText(part, depth + 1)
  switch (outline.kind) {
    case 'scalar': return NOT_TEXT.find((type) => type === outline.type)
    case 'values': return NOT_TEXT.find((type) => outline.values.length > 0 && outline.values.map((value) => typeof value).every((each) => each === type))
    case 'wrapper': return inner(outline.inner)
    case 'conversion': return inner(outline.input)
    case 'array': return inner(outline.rest)
    case 'union': return outline.branches.every(inner) ? inner(outline.branches[0]) : undefined
    default: return undefined
  }
}

/** Such a hook is the usual place for an app to convert values by itself. */
function hasPreValidation ({ options, scope }: Route): boolean {
  return [options.preValidation ?? []].flat().length > 0 || hasHook(scope, 'preValidation')
}

/** An app's own parser of query strings may turn "1" into 1, as query-string can. Only trying it can tell. */
function mayParseValues ({ scope }: Route): boolean {
  const options = serverOptionsOf(scope)
  const parse = options.routerOptions?.querystringParser ?? options.querystringParser
  try {
    return Object.values(parse?.('a=1&b=true&c=2000-01-01') ?? {}).some((value) => typeof value !== 'string')
  } catch {
    return true
  }
}

/** An app's own compiler may convert text before the library sees it. That too is tried, unless it would run the app's refinements. */
function isConverted (name: string, { outline, parts }: LibrarySchema, { schema, part }: Slot, { options, scope, method, url }: Route): boolean {
  if (parts.some(({ effect }) => effect !== 'none' && effect !== 'adjusts')) return false
  const fields = fieldsIn(outline, 0).filter(({ key, presence }) => key === name || presence === 'required')
  const data = Object.fromEntries(fields.map((field) => [field.key, SAMPLES[typeOtherThanText(field.outline, 0) ?? ''] ?? 'a']))
  try {
    const compile = options.validatorCompiler ?? scope.validatorCompiler
    const result: unknown = compile?.({ schema: schema as FastifySchema, method, url, httpPart: part })(data)
    if (result instanceof Promise) result.catch(() => {})
    // Ajv converts in place, and the others return a value.
    const value = (isRecord(result) && isRecord(result.value) ? result.value : data)[name]
    return value !== undefined && typeof value !== 'string'
  } catch {
    return false
  }
}

function fixFor (type: string, library: LibrarySchema['library']): string {
  if (library !== 'zod' && library !== 'zod-3') return `Accept a string, and convert it to a ${type} in the schema.`
  if (type !== 'boolean') return `Write z.coerce.${type}().`
  const parser = library === 'zod' ? 'z.stringbool()' : 'z.enum([\'true\', \'false\']).transform((text) => text === \'true\')'
  return `Write ${parser}, since z.coerce.boolean() reads "false" as true.`
}
