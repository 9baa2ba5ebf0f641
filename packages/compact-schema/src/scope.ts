import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { checkAlias, registeredAliases, type Aliases } from './aliases'
import { InvalidOptionError, show } from './errors'
import { expand } from './expand'
import { finish, isLiteralObject } from './marks'
import { startAt } from './place'
import { isShorthand } from './recognise'
import { mapParts } from './route-parts'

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

  /** `route` names the route in errors. */
  expandRoute (routeSchema: SchemaObject, route: string): SchemaObject {
    const { aliases } = this
    return mapParts(routeSchema, (part, path) => {
      if (isRecord(part) && this.#expanded.has(part)) return this.#expanded.get(part)
      const result = isShorthand(part, aliases) ? finish(expand(part, startAt(`${route} ${path}`, aliases))) : part
      if (isRecord(part)) this.#expanded.set(part, result)
      return result
    })
  }
}
