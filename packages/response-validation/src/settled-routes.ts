import type { FastifyInstance, RouteOptions } from 'fastify'

export type Settle = (route: RouteOptions, scope: FastifyInstance) => void

/** For a route under nested registrations of the plugin, the innermost one, whose `onRoute` hook runs last. */
const owners = new WeakMap<RouteOptions, unknown>()

/**
 * Calls what `claim` returns for a route once every `onRoute` hook has had its turn, and while Fastify has yet
 * to read the route's hooks. The order in which plugins were registered then makes no difference.
 */
export function onSettledRoute (fastify: FastifyInstance, claim: (route: RouteOptions) => Settle): void {
  let pending: Array<[RouteOptions, FastifyInstance, Settle]> = []

  fastify.addHook('onRoute', function collect (route) {
    const settle = claim(route)
    owners.set(route, settle)
    // One `after` serves all the routes that are declared before it runs.
    if (pending.push([route, this, settle]) === 1) this.after(flush as (error: Error | null) => void)
  })

  // With `done`, which Fastify's types leave out, an earlier plugin's error is passed on and not swallowed.
  function flush (error: Error | null, done: (error?: Error | null) => void): void {
    for (const [route, scope, settle] of pending) {
      if (owners.get(route) === settle) settle(route, scope)
    }
    pending = []
    done(error)
  }
}
