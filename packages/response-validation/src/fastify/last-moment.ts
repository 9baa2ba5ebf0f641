// An app may add responses to a route's schema at any time until Fastify compiles it, and no hook runs just before that.
// But Fastify first reads the route's hooks from its options then, starting with `onTimeout`. So this makes that option an
// accessor, which keeps its value. If Fastify stopped reading it, such a route would be counted as not checked.

import type { RouteOptions } from 'fastify'

/** Calls `listener` when the route can still be given hooks for the last time, and whenever someone else reads that option. */
export function beforeHooksAreRead (route: RouteOptions, listener: () => void): void {
  let { onTimeout } = route
  Object.defineProperty(route, 'onTimeout', {
    configurable: true,
    enumerable: onTimeout !== undefined,
    get () {
      listener()
      return onTimeout
    },
    set (hooks: typeof onTimeout) { onTimeout = hooks }
  })
}
