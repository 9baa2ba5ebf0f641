// A `$ref` cannot take `nullable`, so `'account??': ref('Account')` expands to an `anyOf`. Fastify's serializer picks a
// member of that by validating the handler's value, and so refuses a row with a BigInt or a column too many. For a
// response the target is therefore written out with `nullable: true`, as if it had been declared inline. No other form
// is read alike by the serializer, by Ajv and by OpenAPI 3.0. A nullable `allOf` is the same case.

import { hasRef, isRecord, walkSchema, type SchemaObject } from '@routewright/route-schema'
import { withoutId } from '../expand'
import { nullableMember, replaceSubschemas } from '../serializer-forms'
import { isTypeOutranked, orNull } from '../union'
import { writtenOut, type SharedSchemas, type Target } from './shared-schemas'

/** Keys that read the same in a JSON pointer, in a URI and to the serializer, which unescapes neither. */
const PLAIN_KEY = /^[\w$.-]+$/

/** References and `allOf`s that nest deeper than this are taken for a circle. */
const MOST_DEPTH = 20

/** The shared schemas that have nothing left to write out, in themselves or in what they refer to. */
const settled = new WeakSet<object>()
/** The places in shared schemas that now hold a written-out target. */
const rewritten = new WeakSet<object>()

/** A response's schema with each nullable reference written out. Itself if it has none. */
export function inlineNullableRefs (response: SchemaObject, shared: SharedSchemas): SchemaObject {
  function inline (schema: SchemaObject): SchemaObject {
    const member = nullableMember(schema)
    // A TypeBox schema with an `$id` can do without it, unless something may refer to it by that id alone.
    const isSpareId = typeof member?.$id === 'string' && member.$ref === undefined && !hasRef(response)
    const plain = isSpareId && !isTypeOutranked(withoutId(member)) ? filled(schema, withoutId(member)) : plainForm(schema, '', shared)
    // The members of an `allOf` may be the route's own, with nullable references in them.
    return plain === undefined || member?.allOf !== undefined ? replaceSubschemas(plain ?? schema, inline) : plain
  }
  return inline(response)
}

/**
 * Does the same in each shared schema that a response leads to. They are Fastify's own copies, and are changed in place.
 * That must happen before the routes are compiled, because Ajv's code goes on reading the schema.
 */
export function inlineWithinShared (response: unknown, shared: SharedSchemas): void {
  const reached = new Map<string, SchemaObject>()
  const reach = (schema: unknown): void => walkSchema(schema, ({ $ref }) => {
    if (typeof $ref !== 'string') return
    const [id = ''] = $ref.split('#')
    const target = id === '' || reached.has(id) ? undefined : shared.getSchema(id)
    if (target !== undefined && !settled.has(target)) reached.set(id, target)
  })
  reach(response)
  for (const schema of reached.values()) reach(schema)

  for (const [id, schema] of reached) {
    let owner: SharedSchemas | undefined
    walkSchema(schema, (node) => {
      const plain = nullableMember(node) === undefined ? undefined : plainForm(node, id, owner ??= shared.ofOwner(id))
      if (plain === undefined || Object.isFrozen(node)) return
      delete node.anyOf
      rewritten.add(Object.assign(node, plain))
    })
  }
  if (shared.lacking.size > 0) return
  for (const schema of reached.values()) settled.add(schema)
}

function plainForm (node: SchemaObject, base: string, shared: SharedSchemas): SchemaObject | undefined {
  const { anyOf, ...beside } = node
  const member = nullableMember(node)
  const plain = member !== undefined && isIndirect(member) && !('if' in node) ? withNull(member, base, shared, 0) : undefined
  return plain === undefined ? undefined : { ...plain, ...beside }
}

function isIndirect ({ $ref, allOf }: SchemaObject): boolean {
  return typeof $ref === 'string' || Array.isArray(allOf)
}

/** The schema with `nullable: true`, if it can be written so. Ajv lets `null` through an `allOf` only if each member does. */
function withNull (schema: SchemaObject, base: string, shared: SharedSchemas, depth: number): SchemaObject | undefined {
  if (depth > MOST_DEPTH) return undefined
  const { $ref, ...beside } = schema
  if (typeof $ref === 'string') {
    const target = shared.resolve($ref, base)
    const inner = target === undefined ? undefined : withPointers(target.schema, target)
    if (target === undefined || inner === undefined) return undefined
    const written = writtenOut({ ...target, schema: inner })
    return '$ref' in written ? undefined : withNull({ ...written, ...beside }, base, shared, depth + 1)
  }

  const { allOf, ...own } = schema
  if (isTypeOutranked(own)) return undefined
  if (!Array.isArray(allOf)) return orNull(schema)
  const members = allOf.map((member) => isRecord(member) ? withNull(member, base, shared, depth + 1) : undefined)
  if (!members.every(isRecord)) return undefined
  const type = own.type ?? members.find((member) => 'type' in member)?.type
  return type === undefined ? undefined : { ...orNull({ ...own, type }), allOf: members }
}

function filled ({ anyOf, ...beside }: SchemaObject, target: SchemaObject): SchemaObject {
  return { ...orNull(target), ...beside }
}

/**
 * A target whose own nullable references point at where they stand in the shared schema, and are written out there.
 * So the copy is one level deep, even for schemas that contain each other.
 */
function withPointers (schema: SchemaObject, { id, pointer }: Target): SchemaObject | undefined {
  const pointers = new Map<unknown, string>()
  const isSite = (node: SchemaObject): boolean => rewritten.has(node) || isIndirect(nullableMember(node) ?? {})
  function locate (node: unknown, at: string | undefined, seen: Set<unknown>): void {
    if (typeof node !== 'object' || node === null || seen.has(node)) return
    seen.add(node)
    if (at !== undefined) pointers.set(node, at)
    if (isRecord(node) && isSite(node)) return
    for (const [key, child] of Object.entries(node)) locate(child, at !== undefined && PLAIN_KEY.test(key) ? `${at}/${key}` : undefined, seen)
  }
  locate(schema, pointer, new Set())

  let isComplete = true
  function point (node: SchemaObject): SchemaObject {
    if (!isSite(node)) return replaceSubschemas(node, point)
    isComplete &&= pointers.has(node)
    return { $ref: `${id}#${pointers.get(node)}` }
  }
  const result = replaceSubschemas(schema, point)
  return isComplete ? result : undefined
}
