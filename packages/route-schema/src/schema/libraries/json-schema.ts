// The one conversion from a library's schema to JSON Schema.

import { isRecord, type SchemaObject } from '../json-schema'
import { ARKTYPE_JSON_SCHEMA_OPTIONS } from './arktype'
import { opaqueRule, type ObjectOutline, type Outline } from './outline'
import { readLibrarySchema } from './read'
import type { StandardSchema } from './standard'
import { ZOD_JSON_SCHEMA_OPTIONS } from './zod'

/** `'input'` is what a request may hold, `'output'` what parsing gives, and `'sent'` whichever of them a response holds. */
export type SchemaSide = 'input' | 'output' | 'sent'

const LIBRARY_OPTIONS: Record<string, object> = { zod: ZOD_JSON_SCHEMA_OPTIONS, arktype: ARKTYPE_JSON_SCHEMA_OPTIONS }

/** The library's own JSON Schema, or else our sketch. Gives `undefined` if `schema` is not a library's, or cannot be read. */
export function libraryJsonSchema (schema: unknown, side: SchemaSide): SchemaObject | undefined {
  return offeredJsonSchema(schema, side) ?? sketchJsonSchema(schema, side)
}

/**
 * The library's own Standard JSON Schema. Zod 3, Zod 4.0, Zod Mini and Valibot offer none. With `isExact` there is none
 * either for a schema that JSON Schema cannot express in full, such as one with a `Date`.
 */
export function offeredJsonSchema (schema: unknown, side: SchemaSide, isExact = false): SchemaObject | undefined {
  const standard = (schema as Partial<StandardSchema> | null | undefined)?.['~standard']
  if (standard?.jsonSchema === undefined) return undefined
  const direction = side === 'sent' ? readLibrarySchema(schema)?.sentSide ?? 'output' : side
  for (const target of ['draft-07', 'draft-2020-12']) {
    try {
      const converted = standard.jsonSchema[direction]?.({ target, libraryOptions: isExact ? undefined : LIBRARY_OPTIONS[standard.vendor] })
      return isRecord(converted) ? converted : undefined
    } catch {
      // The standard has a library throw for a target that it does not support.
    }
  }
  return undefined
}

/**
 * The types, fields and branches of a schema, from its outline. Whatever else narrows a value, such as a length or a
 * refinement, is listed in `$checks`, so that a reader can tell that there is more than it sees. `$coerces` marks a type
 * that other values are converted to. A recursive schema has `$ref`s to its own `definitions`.
 */
export function sketchJsonSchema (schema: unknown, side: SchemaSide): SchemaObject | undefined {
  const reading = readLibrarySchema(schema)
  if (reading === undefined || reading.library === 'other') return undefined
  const direction = side === 'sent' ? reading.sentSide : side
  const done = new Map<Outline, SchemaObject>()
  const open = new Map<Outline, string | undefined>()
  const definitions: SchemaObject = {}

  function sketch (outline: Outline): SchemaObject {
    if (open.has(outline)) {
      const name = `part${reading?.parts.indexOf(outline)}`
      open.set(outline, name)
      return { $ref: `#/definitions/${name}` }
    }
    let result = done.get(outline)
    if (result !== undefined) return result
    open.set(outline, undefined)
    const isCoerced = outline.coerces === true && side === 'input'
    const isOpaque = isCoerced || outline.kind === 'conversion' || (outline.kind === 'union' && !outline.isOrdered)
    const keywords = outline.catches === true && side === 'input' ? undefined : keywordsOf(outline, sketch, direction)
    const $checks = [...outline.rules ?? [], ...isOpaque || keywords === undefined ? [opaqueRule()] : []]
    result = { ...keywords, ...$checks.length > 0 && { $checks }, ...isCoerced && { $coerces: true }, ...outline.isWriteOnly === true && { writeOnly: true } }
    const name = open.get(outline)
    if (name !== undefined) definitions[name] = result
    open.delete(outline)
    done.set(outline, result)
    return result
  }

  const root = sketch(reading.outline)
  return Object.keys(definitions).length === 0 ? root : { ...root, definitions }
}

/** Gives `undefined` where JSON Schema has no words for the outline. */
function keywordsOf (outline: Outline, sketch: (outline: Outline) => SchemaObject, side: 'input' | 'output'): SchemaObject | undefined {
  switch (outline.kind) {
    case 'any': return {}
    case 'scalar': return ['string', 'number', 'boolean'].includes(outline.type) ? { type: outline.type } : undefined
    case 'values':
      if (outline.values.every((value) => value === undefined)) return undefined
      return outline.values.every((value) => value === null) ? { type: 'null' } : { enum: outline.values }
    case 'object': return objectKeywordsOf(outline, sketch, side)
    case 'array': {
      const { leading, rest, trailing = [] } = outline
      if (leading.length + trailing.length === 0 && rest !== undefined) return { type: 'array', items: sketch(rest) }
      return { type: 'array', items: leading.map(sketch), ...trailing.length === 0 && { additionalItems: rest === undefined ? false : sketch(rest) } }
    }
    case 'union': return { anyOf: outline.branches.map(sketch) }
    case 'intersection': return { allOf: outline.parts.map(sketch) }
    case 'wrapper': return outline.also.includes(null) ? { anyOf: [sketch(outline.inner), { type: 'null' }] } : { allOf: [sketch(outline.inner)] }
    case 'conversion': return outline[side] && { allOf: [sketch(outline[side])] }
    case 'unknown': return undefined
  }
}

function objectKeywordsOf ({ fields, rest, isClosed }: ObjectOutline, sketch: (outline: Outline) => SchemaObject, side: 'input' | 'output'): SchemaObject {
  const [others] = rest
  // Some versions accept a missing field where any value will do, or where the app's function gets it first.
  const takesAny = (outline: Outline): boolean => outline.kind === 'any' || (side === 'input' && outline.kind === 'conversion' && outline.input?.kind === 'unknown')
  const required = fields.filter(({ presence, outline }) => !takesAny(outline) && presence === 'required')
  return {
    type: 'object',
    ...(fields.length > 0 || others?.key === undefined) && {
      properties: Object.fromEntries(fields.map(({ key, outline }) => [key, sketch(outline)])),
      required: required.map(({ key }) => key)
    },
    ...isClosed === true && { additionalProperties: false },
    ...others && { additionalProperties: rest.length === 1 ? sketch(others.outline) : { anyOf: rest.map(({ outline }) => sketch(outline)) } },
    ...rest.length === 1 && fields.length === 0 && others?.key && { propertyNames: sketch(others.key) }
  }
}
