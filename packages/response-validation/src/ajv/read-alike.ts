import type { SchemaObject } from '@routewright/route-schema'
import type { Extensions } from './extensions'
import { takesNullable } from './prepare-schema'
import type { AjvSource } from './source'

/** Keywords that we leave to Ajv as they are. One that is missing here costs speed only. */
const UNCHANGED = new Set([
  '$comment', '$ref', 'additionalProperties', 'allOf', 'anyOf', 'const', 'enum', 'exclusiveMaximum', 'exclusiveMinimum', 'items', 'maxItems',
  'maxLength', 'maximum', 'minItems', 'minLength', 'minimum', 'oneOf', 'pattern', 'properties', 'required', 'type'
])

/**
 * Whether a schema's own keywords mean the same to us as to the Ajv with which the serializer chooses between branches.
 * Ours takes more: a `time` without a zone, a decimal `multipleOf`, the app's formats, an absent `writeOnly` field.
 */
export function isReadAlike (schema: SchemaObject, source: AjvSource, { formats }: Extensions): boolean {
  return Object.entries(schema).every(([keyword, value]) => {
    if (keyword === 'format') return value !== 'time' && !Object.hasOwn(formats, String(value))
    if (keyword === 'nullable') return takesNullable(schema)
    return UNCHANGED.has(keyword) || (keyword !== 'writeOnly' && !source.checks(keyword))
  })
}
