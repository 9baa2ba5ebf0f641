// An app may add to a route's schema at any time until Fastify compiles it, and no hook runs just before that. But Fastify
// first reads the route's hooks from its options then, starting with `onTimeout`. So this makes that option an accessor,
// which keeps its value. If Fastify stopped reading it, the tests of compact-schema and response-validation would fail.

import type { RouteOptions } from 'fastify'

/** Calls `listener` when the route can be changed for the last time, and whenever someone else reads that option. Earlier listeners run first. */
export function beforeHooksAreRead (route: RouteOptions, listener: () => void): void {
  const earlier = Object.getOwnPropertyDescriptor(route, 'onTimeout')
  let { onTimeout } = route
  Object.defineProperty(route, 'onTimeout', {
    configurable: true,
    enumerable: onTimeout !== undefined,
    get () {
      earlier?.get?.call(route)
      listener()
      return onTimeout
    },
    set (hooks: typeof onTimeout) {
      onTimeout = hooks
      Object.defineProperty(route, 'onTimeout', { enumerable: true })
    }
  })
}
