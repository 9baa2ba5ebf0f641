// A schema that loses a rule accepts more values. Under `oneOf`, `not` or `if` that can make the schema around it refuse
// more, as when a second branch now fits. So those keywords are loosened too, wherever they depend on such a schema.

import { dereference, isRecord, walkSchema, type Bundle, type SchemaObject } from '@routewright/route-schema'
import { listOf, replaceSubschemas } from '@routewright/route-schema/internal'

/** `losesRule` says whether one subschema, by itself, accepts more than its author wrote. */
export function loosenAround (schema: SchemaObject, bundle: Bundle, losesRule: (subschema: SchemaObject) => boolean): SchemaObject {
  const isLoose = (subschemas: unknown[]): boolean => reaches(subschemas, bundle, losesRule)
  const inner = replaceSubschemas(schema, (subschema) => loosenAround(subschema, bundle, losesRule))
  const result = { ...inner }
  const looser: SchemaObject[] = []

  if (isLoose(listOf(schema.oneOf))) {
    looser.push({ anyOf: inner.oneOf })
    delete result.oneOf
  }
  if (isLoose([schema.not])) {
    // It stays in the schema, so that its ignored keywords still get their warning.
    looser.push({ anyOf: [true, inner.not] })
    delete result.not
  }
  if (isLoose([schema.if])) {
    looser.push({ anyOf: [{ allOf: [inner.if, inner.then ?? true] }, inner.else ?? true] })
    for (const keyword of ['if', 'then', 'else']) delete result[keyword]
  }
  return looser.length === 0 ? inner : { ...result, allOf: [...listOf(inner.allOf), ...looser] }
}

/** Whether any schema in these, or behind their references, passes the test. */
function reaches (subschemas: unknown[], bundle: Bundle, test: (subschema: SchemaObject) => boolean): boolean {
  const queue = new Set<unknown>(subschemas.filter(isRecord))
  let isFound = false
  for (const next of queue) {
    walkSchema(next, (subschema) => {
      isFound ||= test(subschema)
      if (typeof subschema.$ref === 'string') queue.add(dereference(bundle, subschema.$ref))
    })
    if (isFound) break
  }
  return isFound
}
