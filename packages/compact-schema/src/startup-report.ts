import type { EarlierRoute } from '@routewright/route-schema'
import { nameRoutes, warnAtStartup } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import type { Aliases } from './aliases'
import { compilerOf } from './compilers'
import { NotExpandedError } from './errors'
import { findForeignField, refuseIfIgnored } from './foreign-fields'
import { holdsShorthand } from './recognise'

export const NAME = '@routewright/compact-schema'

/** What one registration finds while routes are declared, and can say or check only when the app is ready. */
export class StartupReport {
  readonly #fastify: FastifyInstance
  readonly #scopes: Set<FastifyInstance>
  /** For each route, the defaults that it lacks, and why. */
  readonly #skipped = new Map<RouteOptions, Map<string, string>>()
  readonly #notExpanded = new Set<RouteOptions>()
  #tasks: Array<() => void> = []

  constructor (fastify: FastifyInstance) {
    this.#fastify = fastify
    this.#scopes = new Set([fastify])
  }

  /** Notes a part as the route's compiler will get it. */
  addPart (part: unknown, path: string, route: RouteOptions, scope: FastifyInstance): void {
    this.#scopes.add(scope)
    const field = findForeignField(part, path)
    if (field === undefined) return
    this.#tasks.push(() => {
      const compiler = compilerOf(route, scope, path)
      if (compiler !== undefined) refuseIfIgnored(field, compiler, `${String(route.method)} ${route.url} ${path}`)
    })
  }

  addTask (task: () => void): void {
    this.#tasks.push(task)
  }

  /** Without a reason, the route has the default after all. */
  setSkipped (route: RouteOptions, what: string, reason: string | undefined): void {
    if (reason === undefined) this.#skipped.get(route)?.delete(what)
    else this.#skipped.set(route, (this.#skipped.get(route) ?? new Map<string, string>()).set(what, reason))
  }

  addNotExpanded (route: RouteOptions): void {
    this.#notExpanded.add(route)
  }

  /** Warns or throws, and then lets go of the routes. */
  deliver (aliases: Aliases): void {
    if (this.#notExpanded.size > 0) throw new NotExpandedError(nameRoutes(listed(this.#notExpanded)))
    for (const task of this.#tasks) task()

    const byProblem = new Map<string, Set<RouteOptions>>()
    for (const [route, reasons] of this.#skipped) {
      for (const problem of [...reasons].map(([what, reason]) => `${what}, because ${reason}`)) {
        byProblem.set(problem, (byProblem.get(problem) ?? new Set<RouteOptions>()).add(route))
      }
    }
    for (const [problem, routes] of byProblem) {
      const message = `${NAME} did not apply ${problem}: ${nameRoutes(listed(routes))}. ` +
        'Declare what these routes need in their own schemas, and give them config: { schemaDefaults: false }.'
      warnAtStartup(this.#fastify, 'RW_COMPACT_SCHEMA_DEFAULT_SKIPPED', message, { plugin: NAME })
    }

    for (const [id, added] of new Map([...this.#scopes].flatMap((scope) => Object.entries(scope.getSchemas())))) {
      if (!holdsShorthand(added, aliases)) continue
      const message = `${NAME}: addSchema() does not expand shorthand, so "${id}" neither validates nor filters. Write addSchema(shared("${id}", { \u2026 })).`
      warnAtStartup(this.#fastify, 'RW_COMPACT_SCHEMA_SHARED_SHORTHAND', message, { plugin: NAME, schema: id })
    }

    this.#tasks = []
    this.#scopes.clear()
    this.#skipped.clear()
  }
}

function listed (routes: Set<RouteOptions>): EarlierRoute[] {
  return [...routes].flatMap(({ method, url }) => [method].flat().map((each) => ({ method: each, url })))
}
