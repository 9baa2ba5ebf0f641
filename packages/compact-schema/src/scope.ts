import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { checkAlias, registeredAliases, type Aliases } from './aliases'
import { knowsKeywords, readsJsonSchema, type PartCompiler } from './compilers'
import type { Defaults } from './defaults/defaults'
import { InvalidOptionError, show } from './errors'
import { expand } from './expand'
import { declaredShorthand, finish, isLiteralObject } from './marks'
import { startAt } from './place'
import { isShorthand, namesType } from './recognise'
import { checkedParts, isResponse, mapParts } from './route-parts'

/** The compilers that can say what a part meant before the plugin was there. */
export interface Readers {
  /** The one that the app has set for the part. */
  own?: PartCompiler
  /** Fastify's validator, if the app has extended it. */
  ajv?: PartCompiler
}

/** The aliases and defaults of one Fastify scope, and the parts as expanded with those aliases. */
export class Scope {
  readonly defaults: Defaults
  readonly #own: Aliases
  #registered: Aliases | undefined
  #aliases: Aliases = new Map()
  // Ajv compiles each schema object once, so routes that share a shorthand must share its expansion.
  #expanded = new WeakMap<object, SchemaObject>()

  constructor ({ aliases = {}, defaults = {} }: { aliases?: unknown, defaults?: unknown }, parent: Scope | undefined, readersOf: (path: string) => Readers) {
    if (!isLiteralObject(aliases)) throw new InvalidOptionError('The option "aliases"', 'an object of shorthands by name', show(aliases))
    if (!isLiteralObject(defaults)) throw new InvalidOptionError('The option "defaults"', 'an object like a route\'s schema', show(defaults))
    const added = Object.entries(aliases)
    for (const [name, item] of added) checkAlias(name, item)
    this.#own = new Map([...parent === undefined ? [] : parent.#own, ...added])
    for (const [name] of added) expand(name, startAt(`aliases.${name}`, this.aliases))

    const layer = mapParts(checkedParts(defaults, startAt('defaults')), (part, path) => this.expandPart(part, path, 'defaults.', readersOf(path)))
    this.defaults = [...Object.keys(layer).length > 0 ? [layer] : [], ...parent?.defaults ?? []]
  }

  get aliases (): Aliases {
    if (this.#registered !== registeredAliases()) {
      this.#registered = registeredAliases()
      this.#aliases = new Map([...this.#registered, ...this.#own])
      this.#expanded = new WeakMap()
    }
    return this.#aliases
  }

  /** The JSON Schema for a part in shorthand, and any other part as it is. An error names it as `owner` and `path`. */
  expandPart (part: unknown, path: string, owner: string, { own, ajv }: Readers): unknown {
    const { aliases } = this
    // An app's own compiler is not troubled with questions about what is plainly shorthand.
    const isPlain = (): boolean => namesType(part, aliases)
    const validator = own === undefined || isResponse(path) ? ajv : isPlain() ? undefined : own
    // A response with no type would be sent whole, so there a field wins over a keyword of the same name.
    const knows = (node: SchemaObject): boolean => validator !== undefined &&
      !(node === part && isResponse(path) && node.type === undefined) && knowsKeywords(validator, node)
    if (!isShorthand(part, aliases, knows)) return part

    const compiler = own ?? (isResponse(path) ? undefined : ajv)
    const isOtherLanguage = (): boolean => isLiteralObject(part) && !declaredShorthand.has(part) && compiler !== undefined && !readsJsonSchema(compiler)
    if (!isPlain() && isOtherLanguage()) return part
    try {
      return this.#expand(part, owner + path, aliases)
    } catch (error) {
      if (isOtherLanguage()) return part
      throw error
    }
  }

  #expand (part: unknown, path: string, aliases: Aliases): SchemaObject {
    const expanded = (isRecord(part) ? this.#expanded.get(part) : undefined) ?? finish(expand(part, startAt(path, aliases)))
    if (isRecord(part)) this.#expanded.set(part, expanded)
    return expanded
  }
}
