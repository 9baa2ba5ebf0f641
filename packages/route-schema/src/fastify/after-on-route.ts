import type { FastifyInstance } from 'fastify'
import { scopeState } from './state'

type Done = (error: Error | null) => void

const waitingOf = scopeState<Array<() => void>>('afterOnRouteHooks', () => [])

/**
 * For an `onRoute` hook that must see its route as all other such hooks leave it, whatever the order of the plugins. `work`
 * runs once they have had their turn, which is still before Fastify reads the route's hooks and schemas.
 */
export function afterOnRouteHooks (scope: FastifyInstance, work: () => void): void {
  const waiting = waitingOf(scope)
  // Each `after()` costs start-up time, so routes that are declared together share one.
  if (waiting.push(work) > 1) return
  // With `done`, which Fastify's types leave out, an earlier plugin's error is passed on and not swallowed.
  function routewrightFinishRoutes (error: Error | null, done: Done): void {
    for (const run of waiting.splice(0)) run()
    done(error)
  }
  scope.after(routewrightFinishRoutes as Done)
}
