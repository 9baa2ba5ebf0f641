// What a route's response schemas say of its answers, before there is any.

import { isRecord, toJsonSchema, type Declared, type DeclaredResponse } from '@routewright/route-schema'
import { sketchJsonSchema, standardSchemaOf } from '@routewright/route-schema/internal'

const ANNOTATION = /^(?:\$comment|title|description|examples?|headers|links|x-.*)$/

/** The responses that are no errors. `default` is one only where the route declares no other. */
export function successResponses (declared: DeclaredResponse[]): DeclaredResponse[] {
  const stated = declared.filter(({ statusKey }) => /^[23]/.test(statusKey))
  return stated.length > 0 ? stated : declared.filter(({ statusKey }) => statusKey === 'default')
}

export function isEmpty (response: DeclaredResponse): boolean {
  return /^(?:204|205|304)$/.test(response.statusKey) || typeOf(soleEntryOf(response)) === 'null'
}

/** Whether the response has a body that a 406 could take the place of. A redirect's does not count. */
export function hasBody (response: DeclaredResponse): boolean {
  return !isEmpty(response) && !response.statusKey.startsWith('3')
}

/** A schema for text or bytes, or one that only describes the response, says nothing of its media type. */
export function mayBeOfAnyType (response: DeclaredResponse): boolean {
  const entry = soleEntryOf(response)
  const schema = toJsonSchema(entry?.schema)
  return typeOf(entry) === 'string' || (isRecord(schema) && Object.keys(schema).every((key) => ANNOTATION.test(key)))
}

/** Whether any of the response's schemas is for data, rather than for text or bytes that the handler writes itself. */
export function hasData ({ entries }: DeclaredResponse): boolean {
  return entries.some((entry) => typeOf(entry) !== 'string')
}

/** The response's one entry, unless it has a `content` map. */
function soleEntryOf ({ entries: [entry] }: DeclaredResponse): Declared | undefined {
  return entry?.mediaKey === undefined ? entry : undefined
}

function typeOf (entry: Declared | undefined): unknown {
  const schema = sketchJsonSchema(standardSchemaOf(entry?.schema) ?? entry?.schema, 'sent') ?? toJsonSchema(entry?.schema)
  return isRecord(schema) ? schema.type : undefined
}
