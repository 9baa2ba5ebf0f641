import { isRecord, isSchema, walkSchema, type JsonSchema, type SchemaObject } from './json-schema'
import { keyOfSegment } from './pointer'

/** Where `addSchema` keeps shared schemas: the Fastify instance that declared the route. */
export interface SchemaScope {
  getSchema: (id: string) => unknown
  getSchemas: () => Record<string, unknown>
}

/** A schema together with what its own references are relative to. */
export interface Located {
  schema: JsonSchema
  /** The nearest enclosing `$id`; empty in a route's schema that has none. */
  base: string
  /** The shared schema that holds it, if any. */
  sharedId?: string
}

export interface RefTarget extends Located {
  /** The absolute reference, always with its `#`: `user#`, `user#/properties/id` or `user#anchor`. */
  uri: string
}

/** The ids and anchors in one schema. */
type Index = Array<[string, Located]>

/** Every route may refer to one large shared schema, so it is walked once and not once per route. */
const sharedIndexes = new WeakMap<object, Index>()

/** `URL` needs an absolute base, so relative ids are resolved against this made-up origin. */
const NO_ORIGIN = 'rw://-/'

/** A shared schema by its `$id`. An app's own `schemaController.bucket` need not have `getSchema()`, and then Fastify's throws. */
export function sharedSchema (scope: SchemaScope, id: string): unknown {
  try {
    return scope.getSchema(id)
  } catch {
    const schemas = scope.getSchemas()
    return Object.hasOwn(schemas, id) ? schemas[id] : undefined
  }
}

/** Where one `$ref` leads among a scope's shared schemas, without copying. `base` is the id that a `#...` is relative to. */
export function resolveRef (ref: string, scope: SchemaScope, base = ''): RefTarget | undefined {
  const target = new References(false, scope).resolve(ref, base)
  return target?.sharedId === undefined ? undefined : target
}

/** The id that the references inside a schema are relative to. */
export function baseOf (schema: SchemaObject, outerBase: string): string {
  const { $id } = schema
  if (typeof $id !== 'string' || $id.startsWith('#')) return outerBase
  return absolute($id.replace(/#$/, ''), outerBase)
}

/**
 * Resolves `$ref` for one route schema. Fastify's serializer looks ids and pointers up as they are written,
 * and its validator resolves them as URIs, so both readings are tried, in that order.
 */
export class References {
  readonly #scope: SchemaScope
  readonly #known = new Map<string, Located>()
  readonly #indexed = new Set<string>()

  constructor (root: JsonSchema, scope: SchemaScope) {
    this.#scope = scope
    this.#known.set('', { schema: root, base: '' })
    this.#add(indexOf(root, undefined))
  }

  resolve (ref: string, base: string): RefTarget | undefined {
    const hash = ref.indexOf('#')
    const id = hash === -1 ? ref : ref.slice(0, hash)
    const fragment = hash === -1 ? '' : ref.slice(hash + 1)
    const ids = id === '' ? [base] : [id, absolute(id, base)]

    const target = this.#lookUp(ids, fragment)
    if (target !== undefined) return target
    // The id may belong to a subschema of a shared schema that has not been indexed yet.
    for (const sharedId of Object.keys(this.#scope.getSchemas())) this.#indexShared(sharedId)
    return this.#lookUp(ids, fragment)
  }

  #lookUp (ids: string[], fragment: string): RefTarget | undefined {
    for (const id of ids) {
      if (!this.#known.has(id)) this.#indexShared(id)
      const uri = `${id}#${fragment}`
      const found = fragment === '' || fragment.startsWith('/')
        ? follow(this.#known.get(id), fragment)
        : this.#known.get(uri)
      if (found !== undefined) return { ...found, uri }
    }
    return undefined
  }

  #indexShared (id: string): void {
    if (this.#indexed.has(id)) return
    this.#indexed.add(id)
    const schema = sharedSchema(this.#scope, id) ?? sharedSchema(this.#scope, `${id}#`)
    if (!isRecord(schema)) return
    let index = sharedIndexes.get(schema)
    if (index === undefined) sharedIndexes.set(schema, index = indexOf(schema, String(schema.$id)))
    this.#add(index)
  }

  #add (index: Index): void {
    for (const [key, located] of index) {
      if (!this.#known.has(key)) this.#known.set(key, located)
    }
  }
}

function indexOf (root: JsonSchema, sharedId: string | undefined): Index {
  const index: Index = []
  const bases = new Map<unknown, string>()
  walkSchema(root, (schema) => {
    const outer = bases.get(schema) ?? ''
    const { $id, $anchor, $dynamicAnchor } = schema
    const register = (key: string): void => { index.push([key, { schema, base: outer, sharedId }]) }
    for (const anchor of [$anchor, $dynamicAnchor]) if (typeof anchor === 'string') register(`${baseOf(schema, outer)}#${anchor}`)
    if (typeof $id !== 'string') return
    if ($id.startsWith('#')) {
      register(outer + $id)
      return
    }
    const inner = baseOf(schema, outer)
    register($id.replace(/#$/, ''))
    register(inner)
    walkSchema(schema, (nested) => bases.set(nested, inner))
  })
  return index
}

function absolute (id: string, base: string): string {
  if (base === '') return id
  try {
    const { href } = new URL(id, new URL(base, NO_ORIGIN))
    return href.startsWith(NO_ORIGIN) ? decodeURI(href.slice(NO_ORIGIN.length)) : href
  } catch {
    return id
  }
}

function follow (document: Located | undefined, pointer: string): Located | undefined {
  if (document === undefined) return undefined
  let node: unknown = document.schema
  let base = document.base
  for (const segment of pointer.split('/').slice(1)) {
    if (typeof node !== 'object' || node === null) return undefined
    const parent = node as Record<string, unknown>
    const key = [segment, unescapeSegment(segment)].find((candidate) => Object.hasOwn(parent, candidate))
    if (key === undefined && segment === '') continue
    base = baseOf(parent, base)
    node = key === undefined ? undefined : parent[key]
  }
  return isSchema(node) ? { schema: node, base, sharedId: document.sharedId } : undefined
}

function unescapeSegment (segment: string): string {
  try {
    return keyOfSegment(decodeURIComponent(segment))
  } catch {
    return segment
  }
}
