import { isDeepStrictEqual } from 'node:util'
import type { Catalog, Target } from './catalog'
import { alternativesOf, mappedNames, resolveMappings } from './discriminator'
import { MappedSchemaError, RecursiveSchemaError } from '../errors'
import { isNode, mapChildren, omit, type Node } from '../walk'

const ANNOTATION = /^(title|description|default|examples?|deprecated|readOnly|writeOnly|nullable|externalDocs|xml|x-.*)$/
/** Keywords whose meaning depends on the other keywords of the same object. */
const CONTEXTUAL = /^((additional|unevaluated)(Properties|Items)|(patternP|p)roperties|(prefixI|i)tems|if|then|else)$/

/** Copies parts of a document with hidden schemas inlined, and notes the other schemas that the copies refer to. */
export class Rewriter {
  readonly reached = new Set<string>()
  readonly #catalog: Catalog
  readonly #hidden: ReadonlySet<string>
  /** What is being inlined at this moment, outermost first. */
  readonly #trail: Target[] = []

  constructor (catalog: Catalog, hidden: ReadonlySet<string>) {
    this.#catalog = catalog
    this.#hidden = hidden
  }

  /** `holder` is the name of the schema that `value` is, or is a part of. */
  rewrite (value: unknown, holder?: string): unknown {
    if (!isNode(value)) return value
    let copy = mapChildren(this.#followDiscriminator(value), (child) => this.rewrite(child, holder))
    // An `$id` must be unique, and a schema may be inlined many times.
    if (this.#trail.length > 0) copy = omit(copy, '$id')

    if (typeof copy.$ref === 'string') copy.$ref = this.#catalog.localize(copy.$ref, holder)
    const target = this.#catalog.targetOf(copy.$ref)
    if (target === undefined) return copy
    const canInline = this.#hidden.has(target.name) && this.#catalog.read(target) !== undefined
    if (canInline) return merge(this.#inline(target), omit(copy, '$ref'))
    if (!this.#hidden.has(target.name)) this.reached.add(target.name)
    return copy
  }

  #inline (target: Target): unknown {
    const id = this.#catalog.idOf(target.name)
    const start = this.#trail.findIndex((earlier) => isDeepStrictEqual(earlier, target))
    if (start !== -1) {
      const cycle = [...this.#trail.slice(start), target].map(({ name }) => this.#catalog.idOf(name))
      throw new RecursiveSchemaError(id, cycle.join(' -> '))
    }

    this.#trail.push(target)
    const schema = this.rewrite(this.#catalog.read(target), target.name)
    this.#trail.pop()
    // @fastify/swagger copies the `$id` into the title, which would show the name that is being hidden.
    return isNode(schema) && schema.title === id ? omit(schema, 'title') : schema
  }

  #followDiscriminator (schema: Node): Node {
    if (!isNode(schema.discriminator)) return schema
    const discriminator = resolveMappings(schema.discriminator, this.#catalog)
    const mapped = mappedNames(discriminator, this.#catalog)
    const alternatives = alternativesOf(schema).flatMap(({ $ref }) => this.#catalog.targetOf($ref)?.name ?? [])

    const stranded = mapped.find((name) => this.#hidden.has(name) && !alternatives.includes(name))
    if (stranded !== undefined) throw new MappedSchemaError(this.#catalog.idOf(stranded))
    // A discriminator cannot select an inline schema. It is only a hint, so the alternatives mean the same without it.
    if (alternatives.some((name) => this.#hidden.has(name))) return omit(schema, 'discriminator')

    for (const name of mapped) this.reached.add(name)
    return { ...schema, discriminator }
  }
}

/** Joins an inlined schema and the keywords that stood beside its `$ref`, so that both still apply. */
function merge (schema: unknown, beside: Node): unknown {
  if (Object.keys(beside).length === 0) return schema
  if (isNode(schema) && !Object.keys(beside).some((key) => clashes(key, beside[key], schema))) return { ...schema, ...beside }
  const others: unknown[] = Array.isArray(beside.allOf) ? beside.allOf : []
  return { ...beside, allOf: [...others, schema] }
}

function clashes (key: string, value: unknown, schema: Node): boolean {
  if (ANNOTATION.test(key)) return false
  if (CONTEXTUAL.test(key)) return Object.keys(schema).some((other) => CONTEXTUAL.test(other))
  return Object.hasOwn(schema, key) && !isDeepStrictEqual(schema[key], value)
}
