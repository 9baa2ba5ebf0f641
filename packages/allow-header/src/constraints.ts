import type { FastifyInstance, RawRequestDefaultExpression as RawRequest } from 'fastify'
import type { Declaration, Strategy } from './declarations'

export type ConstraintValues = Record<string, unknown> | undefined
type Derived = (error: Error | null, values?: ConstraintValues) => void
type AsyncDerive = (request: RawRequest, context: undefined, done: (error: Error | null, value?: unknown) => void) => void

export const versionOf = ({ headers }: RawRequest): unknown => headers['accept-version']
export const hostOf = ({ headers }: RawRequest): unknown => headers.host || headers[':authority']
const BUILT_IN = { version: versionOf, host: hostOf }

/** Takes from a request the constraint values that the router took, which `findRoute` leaves to its caller. */
export class Constraints {
  /** The app's own strategies that the router consults. */
  readonly custom: Strategy[]
  /** Constraints on routes whose strategy could not be found. */
  readonly unknown: string[]
  readonly #sync = new Map<string, (request: RawRequest) => unknown>()
  readonly #async = new Map<string, AsyncDerive>()

  constructor (fastify: FastifyInstance, added: Strategy[], routes: Declaration[]) {
    const named = new Set(routes.flatMap(({ constraints }) => Object.keys(constraints ?? {})))
    const anyMayBeUsed = routes.some(({ constraints }) => constraints === undefined)
    this.custom = [...configuredStrategies(fastify), ...added]
      .filter(({ name, mustMatchWhenDerived }) => anyMayBeUsed || named.has(name) || mustMatchWhenDerived)

    for (const [name, derive] of Object.entries(BUILT_IN)) {
      const replaced = this.custom.some((strategy) => strategy.name === name)
      if (!replaced && (named.has(name) || (anyMayBeUsed && fastify.hasConstraintStrategy(name)))) this.#sync.set(name, derive)
    }
    for (const strategy of this.custom) {
      const derive = strategy.deriveConstraint.bind(strategy)
      // The router's own test for a callback-style strategy.
      if (derive.length === 3) this.#async.set(strategy.name, derive)
      else this.#sync.set(strategy.name, derive)
    }
    this.unknown = [...named].filter((name) => !this.#sync.has(name) && !this.#async.has(name))
  }

  /** Whether any constraint can decide if this route matches. */
  affect ({ constraints }: Declaration): boolean {
    return constraints === undefined ? this.#sync.size > 0 : Object.keys(constraints).length > 0
  }

  /** Whether one of the app's own strategies can. One that must match also shuts out the unconstrained routes declared after it. */
  affectByCustom ({ constraints }: Declaration): boolean {
    return this.custom.some(({ name, mustMatchWhenDerived }) => mustMatchWhenDerived || constraints === undefined || name in constraints)
  }

  derive (request: RawRequest, done: Derived): void {
    let pending = this.#async.size
    if (pending === 0 && this.#sync.size === 0) return done(null)

    const values: Record<string, unknown> = {}
    try {
      for (const [name, derive] of this.#sync) values[name] = derive(request)
    } catch (error) {
      return done(error as Error)
    }
    if (pending === 0) return done(null, values)

    let failed = false
    for (const [name, derive] of this.#async) {
      derive(request, undefined, (error, value) => {
        if (failed) return
        failed = Boolean(error)
        values[name] = value
        if (failed) done(error)
        else if (--pending === 0) done(null, values)
      })
    }
  }
}

interface HasStrategies { constraints?: Record<string, Strategy> }

function configuredStrategies (fastify: FastifyInstance): Strategy[] {
  const config = fastify.initialConfig as HasStrategies & { routerOptions?: HasStrategies }
  // `initialConfig` holds frozen copies, without inherited methods.
  return Object.values(config.routerOptions?.constraints ?? config.constraints ?? {})
    .filter((strategy) => typeof strategy.deriveConstraint === 'function')
    .map((strategy) => ({ ...strategy }))
}
