import { mapSubschemas, walkSchema, type JsonSchema, type SchemaObject } from './json-schema'
import { baseOf, References, type Located, type SchemaScope } from './references'

/** A copy of a schema that needs nothing from outside, and has no `$id` left to clash with another. */
export interface Bundle {
  /** Every `$ref` in here and in `definitions` is `#/definitions/<name>`, unless it is `unresolved`. */
  root: JsonSchema
  definitions: Record<string, JsonSchema>
  /** The `$id`s of the shared schemas that were reached. */
  sharedIds: Set<string>
  /** References that lead nowhere in the scope. They stay as written. */
  unresolved: string[]
}

const PREFIX = '#/definitions/'

/** Copies `schema` and all that it refers to, resolving `$ref` in `scope`. `edit` may swap each subschema first. */
export function bundleSchema (schema: JsonSchema, scope: SchemaScope, edit?: (original: SchemaObject) => SchemaObject): Bundle {
  const bundle: Bundle = { root: schema, definitions: {}, sharedIds: new Set(), unresolved: [] }
  const names = new Map<string, string>()
  const targets: Array<[name: string, target: Located]> = []
  let references: References | undefined

  function copy (node: JsonSchema, outerBase: string): JsonSchema {
    if (typeof node === 'boolean') return node
    const base = baseOf(node, outerBase)
    const { $id, $anchor, $schema, $defs, definitions, ...keywords } = edit?.(node) ?? node
    const result = mapSubschemas(keywords, (subschema) => copy(subschema, base))
    if (typeof node.$ref === 'string') result.$ref = link(node.$ref, base)
    return result
  }

  function link (ref: string, base: string): string {
    references ??= new References(schema, scope)
    const target = references.resolve(ref, base)
    if (target === undefined) {
      bundle.unresolved.push(ref)
      return ref
    }
    let name = names.get(target.uri)
    if (name === undefined) {
      name = `ref-${names.size}`
      names.set(target.uri, name)
      if (target.sharedId !== undefined) bundle.sharedIds.add(target.sharedId)
      targets.push([name, target])
    }
    return PREFIX + name
  }

  bundle.root = copy(schema, '')
  // The list grows as it is read. Recursion would overflow the stack on a long chain of references.
  for (const [name, target] of targets) bundle.definitions[name] = copy(target.schema, target.base)
  return bundle
}

/** What a `$ref` inside `bundle` points at; `undefined` for an unresolved one. */
export function dereference (bundle: Bundle, ref: string): JsonSchema | undefined {
  const name = ref.slice(PREFIX.length)
  return ref.startsWith(PREFIX) && Object.hasOwn(bundle.definitions, name) ? bundle.definitions[name] : undefined
}

/** The part of a bundle's `definitions` that these subschemas of it refer to, directly or not. */
export function definitionsFor (bundle: Bundle, schemas: JsonSchema[]): Bundle['definitions'] {
  const reached: Bundle['definitions'] = {}
  const seen = new Set<object>()
  const queue = new Set(schemas)
  function visit ({ $ref }: SchemaObject): void {
    const target = typeof $ref === 'string' ? dereference(bundle, $ref) : undefined
    if (target === undefined) return
    reached[($ref as string).slice(PREFIX.length)] = target
    queue.add(target)
  }
  for (const schema of queue) walkSchema(schema, visit, seen)
  return reached
}
