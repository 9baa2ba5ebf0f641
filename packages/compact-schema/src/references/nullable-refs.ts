// A `$ref` cannot take `nullable`, so `'account??': ref('Account')` expands to an `anyOf`. Fastify's serializer picks a
// member of that by validating the handler's value, and so refuses a row with a BigInt or a column too many. For a
// response the target is therefore written out with `nullable: true`, as if it had been declared inline. The same goes
// for a nullable `allOf`. api-document.ts keeps the references in the API document.

import { bundleSchema, hasRef, isRecord, walkSchema, type SchemaObject } from '@routewright/route-schema'
import { replaceSubschemas, resolveRef, scopeState, serverOptionsOf } from '@routewright/route-schema/internal'
import { isFinished } from '../detect/marks'
import { nullableMember } from '../shorthand/serializer-forms'
import { orNull, resistsNullable, withoutId } from '../shorthand/union'
import { documentOf } from './api-document'
import { writtenOut, type SharedSchemas, type Target } from './shared-schemas'

/** Keys that need no escaping in a JSON pointer or a URI. The serializer would not unescape them. */
const PLAIN_KEY = /^[\w$.-]+$/

/** References and `allOf`s that nest deeper than this are taken for a cycle. */
const MAX_NESTING = 20

/** The shared schemas that have nothing left to write out for a scope, in themselves or in what they refer to. */
const completeIn = scopeState('compactSchema.nullableRefs', () => new Set<SchemaObject>())

/** A response's schema with each nullable reference written out. Itself if it has none. */
export function inlineNullableRefs (response: SchemaObject, shared: SharedSchemas): SchemaObject {
  function inline (schema: SchemaObject): SchemaObject {
    const member = nullableMember(schema)
    // A TypeBox schema with an `$id` can do without it, unless something may refer to it by that id.
    if (typeof member?.$id === 'string' && !hasRef(response) && !resistsNullable(withoutId(member))) {
      const { anyOf, ...beside } = schema
      return { ...orNull(withoutId(member)), ...beside }
    }
    const plain = withoutUnion(schema, '', shared)
    if (plain === undefined) return replaceSubschemas(schema, inline)
    // The members of an `allOf` may be the route's own, with nullable references in them.
    const result = member?.allOf === undefined ? plain : replaceSubschemas(plain, inline)
    documentOf(shared.scope).declared.set(result, schema)
    return result
  }
  return inline(response)
}

/**
 * Does the same in each shared schema that a response leads to. They are Fastify's own copies, and are changed in place.
 * That must happen before the routes are compiled, because Ajv's code goes on reading the schema.
 *
 * A `schemaController.bucket` of the app's own may hold the user's very objects, as may other apps. Those must not
 * change, so the written-out forms of their subschemas are returned, for `withCopiesOfShared()`.
 */
export function inlineWithinShared (response: unknown, shared: SharedSchemas): Map<SchemaObject, SchemaObject> {
  const complete = completeIn(shared.scope)
  const reached = new Map<string, SchemaObject>()
  const reach = (schema: unknown): void => walkSchema(schema, ({ $ref }) => {
    const { sharedId } = (typeof $ref === 'string' && !$ref.startsWith('#') ? resolveRef($ref, shared) : undefined) ?? {}
    const target = sharedId === undefined ? undefined : shared.getSchema(sharedId)
    if (target !== undefined && !complete.has(target)) reached.set(String(sharedId).replace(/#$/, ''), target)
  })
  reach(response)
  for (const schema of reached.values()) reach(schema)

  const hasOwnBucket = serverOptionsOf(shared.scope).schemaController?.bucket !== undefined
  const replacements = new Map<SchemaObject, SchemaObject>()
  for (const [id, schema] of reached) {
    walkSchema(schema, (node) => {
      const plain = nullableMember(node) === undefined ? undefined : withoutUnion(node, id, shared.ofOwner(id))
      if (plain === undefined) return
      if (hasOwnBucket || isFinished(schema) || Object.isFrozen(node)) {
        replacements.set(node, plain)
        return
      }
      documentOf(shared.scope).declared.set(node, { ...node })
      delete node.anyOf
      Object.assign(node, plain)
    })
  }
  if (shared.missing.size === 0 && replacements.size === 0) reached.forEach((schema) => complete.add(schema))
  return replacements
}

/** A response's schema with its own copy of all that it refers to, in which these subschemas are replaced. */
export function withCopiesOfShared (response: SchemaObject, replacements: Map<SchemaObject, SchemaObject>, shared: SharedSchemas): SchemaObject {
  const { root, definitions } = bundleSchema(response, shared, (node) => replacements.get(node) ?? node)
  const copy = { ...root as SchemaObject, definitions }
  const { declared } = documentOf(shared.scope)
  declared.set(copy, declared.get(response) ?? response)
  return copy
}

/** The written-out form of a nullable reference or `allOf`. `undefined` for any other schema, or if there is no such form. */
function withoutUnion (node: SchemaObject, base: string, shared: SharedSchemas): SchemaObject | undefined {
  const member = indirectMember(node)
  const plain = member === undefined || 'if' in node ? undefined : withNull(member, base, shared, 0)
  if (plain === undefined) return undefined
  const { anyOf, ...beside } = node
  return { ...plain, ...beside }
}

function indirectMember (node: SchemaObject): SchemaObject | undefined {
  const member = nullableMember(node)
  return typeof member?.$ref === 'string' || Array.isArray(member?.allOf) ? member : undefined
}

/** The schema with `nullable: true`, if it can be written so. Ajv lets `null` through an `allOf` only if each member does. */
function withNull (schema: SchemaObject, base: string, shared: SharedSchemas, depth: number): SchemaObject | undefined {
  if (depth > MAX_NESTING) return undefined
  const { $ref, ...beside } = schema
  if (typeof $ref === 'string') {
    const target = shared.resolve($ref, base)
    const written = target === undefined ? undefined : oneLevelOf(target, shared)
    return written === undefined || '$ref' in written ? undefined : withNull({ ...written, ...beside }, base, shared, depth + 1)
  }

  const { allOf, ...own } = schema
  if (resistsNullable(own)) return undefined
  if (!Array.isArray(allOf)) return orNull(schema)
  const members = allOf.map((member) => isRecord(member) ? withNull(member, base, shared, depth + 1) : undefined)
  if (!members.every(isRecord)) return undefined
  const type = own.type ?? members.find((member) => 'type' in member)?.type
  return type === undefined ? undefined : { ...orNull({ ...own, type }), allOf: members }
}

/**
 * Writes a target out, but replaces each nullable reference in it with a pointer to where that stands in the shared
 * schema. So the copy ends after one level, even for schemas that contain each other.
 */
function oneLevelOf (target: Target, shared: SharedSchemas): SchemaObject | undefined {
  const pointers = new Map<unknown, string | undefined>()
  const isNullableRef = (node: SchemaObject): boolean => documentOf(shared.scope).declared.has(node) || indirectMember(node) !== undefined
  function locate (node: unknown, pointer: string | undefined): void {
    if (typeof node !== 'object' || node === null || pointers.has(node)) return
    pointers.set(node, pointer)
    if (isRecord(node) && isNullableRef(node)) return
    for (const [key, child] of Object.entries(node)) locate(child, pointer !== undefined && PLAIN_KEY.test(key) ? `${pointer}/${key}` : undefined)
  }
  // No pointer can start from an anchor.
  locate(target.schema, /^(?:\/|$)/.test(target.fragment) ? target.fragment : undefined)

  let hasAllPointers = true
  function point (node: SchemaObject): SchemaObject {
    if (!isNullableRef(node)) return replaceSubschemas(node, point)
    hasAllPointers &&= pointers.get(node) !== undefined
    return { $ref: `${target.id}#${pointers.get(node)}` }
  }
  const schema = replaceSubschemas(target.schema, point)
  return hasAllPointers ? writtenOut({ ...target, schema }) : undefined
}
