// A schema with an ignored keyword accepts more values. Under `oneOf`, `not` or `if` that can make the schema around it
// refuse more, as when a second branch now fits. So those keywords are loosened too, wherever they depend on such a schema.

import { dereference, isRecord, walkSchema, type Bundle, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { listOf, replaceSubschemas } from '@routewright/route-schema/internal'
import { survey } from '../ajv/survey'
import { cached } from '../cached'
import { isOddKeyword } from './odd-keywords'

/** Gives a function that loosens the bundles of one document. They share their definitions, so each is read once. */
export function loosener (): (bundle: Bundle) => Bundle {
  /** The definitions that have an ignored keyword, or lead to one. */
  const loose = new Set<unknown>()
  const factsOf = cached((schema: unknown, bundle: Bundle) => {
    const facts = { isOdd: false, targets: new Set<unknown>() }
    walkSchema(schema, (subschema) => {
      facts.isOdd ||= Object.keys(subschema).some(isOddKeyword)
      if (typeof subschema.$ref === 'string') facts.targets.add(dereference(bundle, subschema.$ref))
    })
    return facts
  })

  function findLoose (bundle: Bundle): void {
    const users = cached((_target: unknown): JsonSchema[] => [])
    const found = new Set<unknown>()
    for (const schema of Object.values(bundle.definitions)) {
      const { isOdd, targets } = factsOf(schema, bundle)
      if (isOdd) found.add(schema)
      for (const target of targets) users(target).push(schema)
    }
    // The loop also visits what it adds.
    for (const schema of found) {
      loose.add(schema)
      for (const user of users(schema)) found.add(user)
    }
  }

  function isLoose (subschema: unknown, bundle: Bundle): boolean {
    const { isOdd, targets } = factsOf(subschema, bundle)
    return isOdd || [...targets].some((target) => loose.has(target))
  }

  const loosen = cached((schema: JsonSchema, bundle: Bundle) => isRecord(schema) ? loosenAround(schema, (subschema) => isLoose(subschema, bundle)) : schema)

  return (bundle) => {
    if (!survey(bundle).keywords.some(isOddKeyword)) return bundle
    findLoose(bundle)
    const definitions = Object.entries(bundle.definitions).map(([name, schema]) => [name, loosen(schema, bundle)] as const)
    return { ...bundle, root: loosen(bundle.root, bundle), definitions: Object.fromEntries(definitions) }
  }
}

function loosenAround (schema: SchemaObject, isLoose: (subschema: unknown) => boolean): SchemaObject {
  const inner = replaceSubschemas(schema, (subschema) => loosenAround(subschema, isLoose))
  const result = { ...inner }
  const looser: SchemaObject[] = []

  if (listOf(schema.oneOf).some(isLoose)) {
    looser.push({ anyOf: inner.oneOf })
    delete result.oneOf
  }
  if (isLoose(schema.not)) {
    // It stays in the schema, so that its ignored keywords still get their warning.
    looser.push({ anyOf: [true, inner.not] })
    delete result.not
  }
  if (isLoose(schema.if)) {
    looser.push({ anyOf: [{ allOf: [inner.if, inner.then ?? true] }, inner.else ?? true] })
    for (const keyword of ['if', 'then', 'else']) delete result[keyword]
  }
  return looser.length === 0 ? inner : { ...result, allOf: [...listOf(inner.allOf), ...looser] }
}
