import { AmbiguousSchemaError, UnknownSchemaError } from '../errors'
import type { SchemaSelector } from '../options'
import { isNode, type Node } from '../walk'

/** Where a reference leads: a named schema, and the path to a part of it. */
export interface Target {
  name: string
  path: string[]
}

const GENERATED_NAME = /^def-\d+$/

/** A document's named schemas, and the ways to find one: by reference, by `$id` and by selector. */
export class Catalog {
  readonly schemas: Map<string, unknown>
  readonly #prefix: string
  readonly #recordedIds: ReadonlyMap<string, string>

  /** `recordedIds` has the `$id` for each name, if the transform's `refResolver` is in use. */
  constructor (schemas: unknown, prefix: string, recordedIds: ReadonlyMap<string, string>) {
    this.schemas = new Map(Object.entries(isNode(schemas) ? schemas : {}))
    this.#prefix = prefix
    this.#recordedIds = recordedIds
  }

  /** @fastify/swagger removes `$id`. Its default resolver leaves it as the title, and most others use it as the name. */
  idOf (name: string): string {
    return this.#recordedIds.get(name) ?? (GENERATED_NAME.test(name) ? this.#titleOf(name) : undefined) ?? name
  }

  select (option: string, selector: SchemaSelector): Set<string> {
    if (typeof selector === 'function') {
      const picked = [...this.schemas].filter(([name, schema]) => selector(this.idOf(name), isNode(schema) ? schema : {}))
      return new Set(picked.map(([name]) => name))
    }
    return new Set(selector.map((id) => {
      const names = this.#namesOf(id)
      if (names[0] === undefined) throw new UnknownSchemaError(option, id)
      if (names.length > 1) throw new AmbiguousSchemaError(option, id, names.join(', '))
      return names[0]
    }))
  }

  /** The schemas that may have this `$id`, going by the best evidence there is. */
  #namesOf (id: string): string[] {
    const bare = (text: string | undefined): string | undefined => text?.replace(/#$/, '')
    const names = [...this.schemas.keys()]
    const byId = names.filter((name) => bare(this.idOf(name)) === bare(id))
    if (byId.length > 0) return byId
    return names.filter((name) => name === id || (!this.#recordedIds.has(name) && bare(this.#titleOf(name)) === bare(id)))
  }

  /**
   * Points a reference by `$id` at its schema. @fastify/swagger leaves those in response headers and mappings unresolved, and
   * those that are relative to the `$id` of `holder`, the named schema that has the reference.
   */
  localize (ref: unknown, holder?: string): unknown {
    if (typeof ref !== 'string' || ref.startsWith('#')) return ref
    const [id = '', pointer = ''] = ref.split('#')
    const resolved = this.#namesOf(resolveId(id, holder && this.idOf(holder)))
    const [name, ...others] = resolved.length > 0 ? resolved : this.#namesOf(id)
    if (name === undefined || others.length > 0 || !/^(\/|$)/.test(pointer)) return ref
    return this.#prefix + encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1')) + pointer
  }

  /** Undefined for anything but a reference to one of these schemas. */
  targetOf (ref: unknown): Target | undefined {
    if (typeof ref !== 'string' || !ref.startsWith(this.#prefix)) return undefined
    const tokens = ref.slice(this.#prefix.length).split('/')
    // @fastify/swagger does not escape names, so one with slashes spans several tokens.
    for (let length = tokens.length; length > 0; length--) {
      const written = tokens.slice(0, length).join('/')
      const name = [written, unescapeToken(written)].find((each) => this.schemas.has(each))
      if (name !== undefined) return { name, path: tokens.slice(length).map(unescapeToken) }
    }
    return undefined
  }

  read ({ name, path }: Target): unknown {
    return path.reduce(
      (value, key) => typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? (value as Node)[key] : undefined,
      this.schemas.get(name)
    )
  }

  #titleOf (name: string): string | undefined {
    const schema = this.schemas.get(name)
    return isNode(schema) && typeof schema.title === 'string' ? schema.title : undefined
  }
}

/** An `$id` need not be a URL, so one such as `shop/order.json` is read under a made-up root. */
function resolveId (id: string, base = ''): string {
  const root = 'relative:/'
  try {
    return new URL(id, new URL(base, root)).href.replace(root, base.startsWith('/') ? '/' : '')
  } catch {
    return id
  }
}

function unescapeToken (token: string): string {
  let decoded = token
  try {
    decoded = decodeURIComponent(token)
  } catch {
    // A bare percent sign stands for itself.
  }
  return decoded.replaceAll('~1', '/').replaceAll('~0', '~')
}
