// Translates the document's schemas into the JSON Schema that a route would declare, so that the same code checks both.
// What the two have in common, such as `nullable` and `writeOnly`, is left to that code.

import { isRecord, mapSubschemas, walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { isSchema, listOf } from '@routewright/route-schema/internal'
import { documentBundle, documentSchema } from '../ajv/bundles'
import { pickKeywords } from '../ajv/keywords'
import { cached } from '../cached'
import { readDiscriminators, type Discriminator } from './discriminators'
import { dynamicScope, type DynamicScope } from './dynamic-scope'
import { readInheritance } from './inheritance'
import type { Links } from './links'
import { loosener } from './loosened'
import { withoutOddKeywords } from './odd-keywords'
import { parentRule, selectionRules } from './selection-rules'

export type Dialect = '3.0' | '3.1'

/** OpenAPI 3.0 ignores what stands beside `$ref`. Documents put these there all the same, and mean them. */
const BESIDE_REF_IN_3_0 = ['nullable', 'writeOnly']
/** These are left out, since Ajv would take an `$id` in one for a schema's. */
const EXAMPLES = ['example', 'examples', 'x-example', 'x-examples']
const PREFIX = '#/definitions/'
const BOUNDS = [['exclusiveMinimum', 'minimum'], ['exclusiveMaximum', 'maximum']] as const

/** Gives a schema of the document as JSON Schema that needs nothing from outside. */
export type Translate = (schema: JsonSchema) => SchemaObject

/** `components` is the document's `components.schemas`. */
export function translator (dialect: Dialect, links: Links, components: SchemaObject): Translate {
  const names = new Map<unknown, string>(Object.entries(components).map(([name, schema]) => [schema, name]))
  const keywordsOf = dialect === '3.0' ? from30 : from31
  const inheritance = readInheritance(links, [...names.keys()])
  const discriminators = readDiscriminators(links, inheritance, names, keywordsOf)
  /** All that has been translated so far. Operations share most of their schemas. */
  const definitions = new Map<string, JsonSchema>()
  /** The targets of references wait here, since recursion would overflow the stack on a long chain of them. */
  const pending: Array<() => void> = []
  const inProgress = new Set<SchemaObject>()
  const outermostScope = dynamicScope()
  const loosen = loosener()
  let count = 0

  /** With `asParent` the schema's discriminator is left out, since it would lead back to the child that extends it. */
  const refTo = (schema: JsonSchema, scope: DynamicScope, asParent: boolean): SchemaObject => refs(scope)(asParent)(schema)
  const refs = cached((scope: DynamicScope) => cached((asParent: boolean) => cached((schema: JsonSchema): SchemaObject => {
    const name = `schema-${count++}`
    pending.push(() => { definitions.set(name, isRecord(schema) ? translateKeywords(schema, scope, asParent) : schema) })
    return { $ref: PREFIX + name }
  })))

  /** springdoc repeats the union of a parent's children wherever the parent is used. Those share one definition, which is compiled once. */
  const sharedRules = cached((scope: DynamicScope) => cached((_members: string, discriminator: Discriminator): SchemaObject => {
    const name = `schema-${count++}`
    definitions.set(name, { allOf: selectionRules(discriminator, (member) => refTo(member, scope, false)) })
    return { $ref: PREFIX + name }
  }))

  function rulesOf (discriminator: Discriminator, schema: SchemaObject, scope: DynamicScope): SchemaObject[] {
    const members = discriminator.members.map((member) => member === schema ? undefined : names.get(member))
    if (discriminator.isInherited && !members.includes(undefined)) return [sharedRules(scope)(JSON.stringify(members), discriminator)]
    return selectionRules(discriminator, (member) => member === schema ? true : refTo(member, scope, false))
  }

  function translate (schema: JsonSchema, scope: DynamicScope): JsonSchema {
    if (!isRecord(schema)) return schema
    // A parser may have replaced each `$ref` by the component itself, which can make a cycle. A reference is put back there.
    return names.has(schema) || inProgress.has(schema) ? refTo(schema, scope, false) : translateKeywords(schema, scope, false)
  }

  function translateKeywords (schema: SchemaObject, outer: DynamicScope, asParent: boolean): SchemaObject {
    const scope = outer.enter(links.anchorsAround(schema))
    const [target, dynamicTarget] = [links.targetOf(schema), links.dynamicTargetOf(schema, scope.anchors)]
    const discriminator = discriminators.of(schema)
    const { $id, $anchor, $schema, $defs, definitions: nested, $ref, allOf, ...own } = withoutOddKeywords(keywordsOf(schema))
    if (discriminator?.keyword !== undefined) delete own[discriminator.keyword]
    for (const keyword of EXAMPLES) delete own[keyword]

    const rules = discriminator === undefined || asParent ? [] : rulesOf(discriminator, schema, scope)
    if (!asParent && discriminator !== undefined && discriminator.delegated.length > 0) {
      // The schemas around this one look for these keywords, and would not find them under a condition.
      const visible = { ...pickKeywords(own, ['type', ...BESIDE_REF_IN_3_0]), ...inheritance.writeOnlyPartOf(schema) }
      return { ...visible, allOf: [parentRule(discriminator, refTo(schema, scope, true)), ...rules] }
    }

    inProgress.add(schema)
    const result = mapSubschemas(own, (subschema) => translate(subschema, scope))
    if (target !== undefined) Object.assign(result, refTo(target, scope, discriminators.leadsTo(target, schema)))
    // A parent may also stand in `allOf` itself, with no `$ref`.
    const parts = listOf(allOf).filter(isSchema).map((part) => discriminators.leadsTo(part, schema) ? refTo(part, scope, true) : translate(part, scope))
    if (dynamicTarget !== undefined) parts.push(refTo(dynamicTarget, scope, false))
    parts.push(...rules)
    inProgress.delete(schema)
    return parts.length === 0 ? result : { ...result, allOf: parts }
  }

  /** The definitions that a translated schema refers to directly. */
  const namesIn = cached((schema: unknown) => {
    const found: string[] = []
    walkSchema(schema, ({ $ref }) => { if (typeof $ref === 'string') found.push($ref.slice(PREFIX.length)) })
    return found
  })

  const standalone = cached((schema: JsonSchema): SchemaObject => {
    const root = isRecord(schema) ? translateKeywords(schema, outermostScope, false) : { allOf: [schema] }
    while (pending.length > 0) pending.pop()?.()
    const reached = new Set(namesIn(root))
    for (const name of reached) namesIn(definitions.get(name)).forEach((next) => reached.add(next))
    const whole = documentSchema(root, Object.fromEntries([...reached].map((name) => [name, definitions.get(name) as JsonSchema])))
    const bundle = loosen(documentBundle(whole))
    return documentSchema(bundle.root as SchemaObject, bundle.definitions)
  })
  // Responses that only refer to the same schema get the same object, and so share a validator.
  return (schema) => standalone(Object.keys(schema).length === 1 ? links.targetOf(schema) ?? schema : schema)
}

function from30 (schema: SchemaObject): SchemaObject {
  if (typeof schema.$ref === 'string') return pickKeywords(schema, BESIDE_REF_IN_3_0)
  const result = { ...schema }
  // 3.0 has no type `null`, so generators write it as a part or a branch that is `nullable` and says nothing else.
  for (const keyword of ['allOf', 'oneOf']) {
    const others = listOf(schema[keyword]).filter((part) => !isOnlyNullable(part))
    if (others.length > 0 && others.length < listOf(schema[keyword]).length) Object.assign(result, { nullable: true, [keyword]: others })
  }
  for (const [exclusive, inclusive] of BOUNDS) {
    if (typeof schema[exclusive] !== 'boolean') continue
    delete result[exclusive]
    if (!schema[exclusive] || schema[inclusive] === undefined) continue
    result[exclusive] = schema[inclusive]
    delete result[inclusive]
  }
  return result
}

function isOnlyNullable (schema: unknown): boolean {
  return isRecord(schema) && schema.nullable === true && Object.keys(schema).every((keyword) => ['nullable', 'title', 'description', ...EXAMPLES].includes(keyword))
}

/** OpenAPI 3.1 is JSON Schema 2020-12, in which `nullable` means nothing. A `$dynamicRef` is replaced by its target. */
function from31 ({ nullable, $dynamicRef, $dynamicAnchor, ...schema }: SchemaObject): SchemaObject {
  return schema
}
