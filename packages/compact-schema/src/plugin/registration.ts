import { isRecord, parentOf, toJsonSchema, type SchemaObject } from '@routewright/route-schema'
import { definePart } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { checkAlias, registeredAliases, type Aliases } from '../aliases'
import { declaredShorthand, finish, isLiteralObject } from '../detect/marks'
import { isShorthand, namesType } from '../detect/shorthand'
import { closest, InvalidOptionError, NAME, show } from '../errors'
import { compilerOf, extendedAjvOf, type CompiledRoute } from '../fastify/compilers'
import { startAt } from '../position'
import { checkedParts, isResponse, mapParts } from '../route-parts'
import { expand } from '../shorthand/expand'
import type { SchemaItem } from '../types/item'
import type { SchemaDefaults } from '../types/route'

export interface CompactSchemaOptions {
  /** Named shorthands for this scope and its children. They win over `registerAlias()`. Default: none. */
  aliases?: Readonly<Record<string, SchemaItem>>
  /** What the routes of this scope and its children have in their `schema` unless they say otherwise. Default: nothing. */
  defaults?: SchemaDefaults
}

const OPTIONS = ['aliases', 'defaults', 'prefix', 'logLevel', 'logSerializers']

const latestIn = definePart<FastifyInstance, Registration>('compactSchema.registration')

/** The latest registration in a scope, or else in the nearest of its ancestors that has one. */
export function nearestRegistration (scope: FastifyInstance | undefined): Registration | undefined {
  return scope === undefined ? undefined : latestIn.get(scope) ?? nearestRegistration(parentOf(scope))
}

/** One `register()` of the plugin: its aliases and defaults, and the parts that were expanded with them. */
export class Registration {
  /** Its own `defaults`, expanded. */
  readonly defaults: SchemaObject
  readonly #scope: FastifyInstance
  readonly #previous: Registration | undefined
  readonly #ownAliases: Array<[string, unknown]>
  #inheritedAliases: Aliases | undefined
  #aliases: Aliases = new Map()
  // Ajv compiles each schema object once, so routes that share a shorthand must share its expansion.
  #expanded = new WeakMap<object, SchemaObject>()

  constructor (scope: FastifyInstance, options: CompactSchemaOptions) {
    const stray = Object.keys(options).find((key) => !OPTIONS.includes(key))
    if (stray !== undefined) {
      const meant = closest(stray, OPTIONS)
      throw new InvalidOptionError(`An option of ${NAME}`, meant === undefined ? '"aliases" or "defaults"' : show(meant), show(stray))
    }
    const { aliases = {}, defaults = {} } = options
    if (!isLiteralObject(aliases)) throw new InvalidOptionError('The option "aliases"', 'an object of shorthands by name', show(aliases))
    if (!isLiteralObject(defaults)) throw new InvalidOptionError('The option "defaults"', 'an object like a route\'s schema', show(defaults))

    this.#scope = scope
    this.#previous = latestIn.get(scope)
    this.#ownAliases = Object.entries(aliases)
    for (const [name, item] of this.#ownAliases) checkAlias(name, item)
    for (const [name] of this.#ownAliases) expand(name, startAt(`aliases.${name}`, this.aliases))

    const anyRoute: CompiledRoute = { scope, options: { method: 'POST', url: scope.prefix || '/' } }
    this.defaults = mapParts(checkedParts(defaults, startAt('defaults')), (part, path) => {
      const expanded = this.expandPart(part, path, 'defaults.', anyRoute)
      // Fastify does not unwrap a fluent builder in a route's `schema` that another app has compiled before.
      return toJsonSchema(expanded) ?? expanded
    })
    latestIn.set(scope, this)
  }

  /** This registration and all that it adds to, the nearest first. It can grow, since a parent's may load after its child's. */
  get chain (): Registration[] {
    return [this, ...this.#outer?.chain ?? []]
  }

  get #outer (): Registration | undefined {
    return this.#previous ?? nearestRegistration(parentOf(this.#scope))
  }

  get aliases (): Aliases {
    const inherited = this.#outer?.aliases ?? registeredAliases()
    if (inherited !== this.#inheritedAliases) {
      this.#inheritedAliases = inherited
      this.#aliases = new Map([...inherited, ...this.#ownAliases])
      this.#expanded = new WeakMap()
    }
    return this.#aliases
  }

  /** The JSON Schema for a part in shorthand, and any other part as it is. An error names it as `owner` and `path`. */
  expandPart (part: unknown, path: string, owner: string, route: CompiledRoute): unknown {
    const { aliases } = this
    const own = compilerOf(route, path)
    const ajv = extendedAjvOf(route)
    // An app's own compiler gets no trial schemas on account of a part that can only be shorthand.
    const isCertain = (): boolean => namesType(part, aliases)
    const validator = own === undefined || isResponse(path) ? ajv : isCertain() ? undefined : own
    // A response with no type would be sent whole, so there a field wins over a keyword of the same name.
    const knowsKeywords = (node: SchemaObject): boolean => validator !== undefined &&
      !(node === part && isResponse(path) && node.type === undefined) && validator.knowsKeywords(node)
    if (!isShorthand(part, aliases, knowsKeywords)) return part

    const compiler = own ?? (isResponse(path) ? undefined : ajv)
    const isOtherLanguage = (): boolean => isLiteralObject(part) && !declaredShorthand.has(part) && compiler?.readsJsonSchema === false
    if (!isCertain() && isOtherLanguage()) return part
    try {
      const expanded = (isRecord(part) ? this.#expanded.get(part) : undefined) ?? finish(expand(part, startAt(owner + path, aliases)))
      if (isRecord(part)) this.#expanded.set(part, expanded)
      return expanded
    } catch (error) {
      if (isOtherLanguage()) return part
      throw error
    }
  }
}
