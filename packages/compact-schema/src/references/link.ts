// The steps that adapt a finished part to the shared schemas that it refers to.

import { hasRef, isRecord, toJsonSchema, walkSchema, type SchemaObject } from '@routewright/route-schema'
import { finish, isFinished } from '../detect/marks'
import { isResponse } from '../route-parts'
import { forSerializer } from '../shorthand/serializer-forms'
import { inlineNullableRefs, inlineWithinShared, withCopiesOfShared } from './nullable-refs'
import type { SharedSchemas } from './shared-schemas'
import { inlineUnionRefs } from './union-refs'

/** The part as Fastify should compile it. Only this package's output is rewritten, and the shared schemas of a response. */
export function linkPart (part: unknown, path: string, shared: SharedSchemas): unknown {
  if (!isRecord(part)) return part
  if (!isResponse(path)) return isFinished(part) ? inlineUnionRefs(part, shared) : part
  return shared.cached(['response', part], () => {
    const replacements = inlineWithinShared(toJsonSchema(part), shared)
    const linked = isFinished(part) ? finish(inlineNullableRefs(forSerializer(part), shared)) : part
    return replacements.size === 0 ? linked : finish(withCopiesOfShared(toJsonSchema(linked) as SchemaObject, replacements, shared))
  })
}

/** Whether `linkPart()` could change anything, whatever shared schemas are added. */
export function mayBeLinked (part: unknown, path: string): boolean {
  if (!isRecord(part) || !isFinished(part)) return isResponse(path) && hasRef(toJsonSchema(part) ?? true)
  let hasUnion = false
  walkSchema(part, ({ anyOf, oneOf }) => { hasUnion ||= anyOf !== undefined || oneOf !== undefined })
  return isResponse(path) ? hasUnion || hasRef(part) || forSerializer(part) !== part : hasUnion && hasRef(part)
}
