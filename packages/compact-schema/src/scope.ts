import { isRecord, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { checkAlias, registeredAliases, type Aliases } from './aliases'
import { InvalidOptionError, show } from './errors'
import { expand } from './expand'
import { finish, finished, isLiteralObject } from './marks'
import { startAt } from './place'
import { isShorthand } from './recognise'
import { mapParts } from './route-parts'
import { inlineUnionRefs } from './union-refs'

/** The aliases of one Fastify scope, and the routes' schemas as expanded with them. */
export class Scope {
  readonly #own: Aliases
  #registered: Aliases | undefined
  #aliases: Aliases = new Map()
  // Ajv compiles each schema object once, so routes that share a shorthand must share its expansion.
  #expanded = new WeakMap<object, unknown>()

  constructor (option: unknown = {}, parent?: Scope) {
    if (!isLiteralObject(option)) throw new InvalidOptionError('The option "aliases"', 'an object of shorthands by name', show(option))
    const added = Object.entries(option)
    for (const [name, item] of added) checkAlias(name, item)
    this.#own = new Map([...parent === undefined ? [] : parent.#own, ...added])
    for (const [name] of added) expand(name, startAt(`aliases.${name}`, this.aliases))
  }

  get aliases (): Aliases {
    if (this.#registered !== registeredAliases()) {
      this.#registered = registeredAliases()
      this.#aliases = new Map([...this.#registered, ...this.#own])
      this.#expanded = new WeakMap()
    }
    return this.#aliases
  }

  /** `route` names the route in errors, and `shared` has the schemas that it can refer to. */
  expandRoute (routeSchema: SchemaObject, route: string, shared: SchemaScope): SchemaObject {
    return mapParts(routeSchema, (part, path) => {
      const result = this.#expandPart(part, `${route} ${path}`)
      const isOwnRequestPart = isRecord(result) && finished.has(result) && !path.startsWith('response.')
      return isOwnRequestPart ? inlineUnionRefs(result, shared) : result
    })
  }

  #expandPart (part: unknown, path: string): unknown {
    const { aliases } = this
    if (isRecord(part) && this.#expanded.has(part)) return this.#expanded.get(part)
    const result = isShorthand(part, aliases) ? finish(expand(part, startAt(path, aliases))) : part
    if (isRecord(part)) this.#expanded.set(part, result)
    return result
  }
}
