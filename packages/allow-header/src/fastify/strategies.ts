// Fastify cannot list an app's constraint strategies, has no hook for new ones, and does not keep the values that they
// derived for a request. So this file reads those of the server options from their copies in `initialConfig`, and wraps
// `addConstraintStrategy()`. Routes whose strategy is found in neither way are not listed, and a warning names it.
// test/constraints.test.js covers each way of adding one.

import { appState, onNewApp } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyRequest, onRequestHookHandler } from 'fastify'

export type Strategy = Parameters<FastifyInstance['addConstraintStrategy']>[0]

interface HasStrategies { constraints?: Record<string, Strategy> }

/** The router's own test for a strategy that answers through a callback. */
export function takesCallback ({ deriveConstraint }: { deriveConstraint: (...args: never[]) => unknown }): boolean {
  return deriveConstraint.length === 3
}

/** The app's own constraint strategies. */
export interface Strategies {
  list: Strategy[]
  /** Runs at the start of each request, but only in an app that has a callback-style strategy. */
  onRequest?: (request: FastifyRequest, done: () => void) => void
}

export const strategiesOf = appState('strategies', (root) => {
  const strategies: Strategies = { list: [] }
  const allowHeaderOnRequest: onRequestHookHandler = (request, _reply, done) => strategies.onRequest === undefined ? done() : strategies.onRequest(request, done)
  function note (strategy: Strategy): void {
    // The hook is added now, and not when the plugin loads, to come before the hooks that may answer a request.
    if (takesCallback(strategy) && !strategies.list.some(takesCallback)) root.addHook('onRequest', allowHeaderOnRequest)
    strategies.list.push(strategy)
  }

  const config = root.initialConfig as HasStrategies & { routerOptions?: HasStrategies }
  for (const strategy of Object.values(config.routerOptions?.constraints ?? config.constraints ?? {})) {
    // The copies are frozen, and lack inherited methods.
    if (typeof strategy?.deriveConstraint === 'function') note({ ...strategy })
  }

  const add = root.addConstraintStrategy.bind(root)
  root.addConstraintStrategy = (strategy) => {
    add(strategy)
    note(strategy)
  }
  return strategies
})

onNewApp(strategiesOf)
