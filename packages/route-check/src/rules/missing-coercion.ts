import { hasHook, readLibrarySchema, serverOptionsOf, type LibrarySchema, type ObjectOutline, type Outline } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import { schemaProblem, type RouteRule } from './rule'

type Field = ObjectOutline['fields'][number]

/** A lazy schema can be its own inner schema. */
const MOST_DEPTH = 16

const NOT_TEXT = ['number', 'boolean', 'bigint', 'date']

export const missingCoercion: RouteRule = {
  level: 'warn',
  checkRoute (route) {
    // Fastify's own Ajv coerces, and runs no library's schema.
    if (route.hasDefaultValidator) return []
    return route.slots.flatMap((slot) => {
      const schema = slot.part === 'body' || slot.part === 'response' ? undefined : readLibrarySchema(slot.schema)
      if (schema === undefined) return []
      return fieldsIn(schema.outline, 0).flatMap(({ key, outline, presence }) => {
        const type = typeOtherThanText(outline, 0)
        if (type === undefined || hasPreValidation(route) || (slot.part === 'querystring' && mayParseValues(route))) return []
        // The rules about params report a name that the URL lacks.
        if (slot.part === 'params' && !route.urlParams.names.includes(key)) return []
        return schemaProblem(slot, { path: key, parts: [] }, (subject) =>
          `${subject} wants a ${type} in "${key}", but it arrives as text and nothing converts it, ` +
          `so every request ${presence === 'required' ? '' : 'that has it '}is rejected with 400. ${fixFor(type, schema.library)}`)
      })
    })
  }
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

function fixFor (type: string, library: LibrarySchema['library']): string {
  if (library !== 'zod' && library !== 'zod-3') return `Accept a string, and convert it to a ${type} in the schema.`
  if (type !== 'boolean') return `Write z.coerce.${type}().`
  const parser = library === 'zod' ? 'z.stringbool()' : 'z.enum([\'true\', \'false\']).transform((text) => text === \'true\')'
  return `Write ${parser}, since z.coerce.boolean() reads "false" as true.`
}
