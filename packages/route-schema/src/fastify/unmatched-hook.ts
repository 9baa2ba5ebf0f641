// A hook that is added to the root runs for every route, where it costs time and a tracer's span. Fastify has no way to
// add one for unmatched requests alone, so this puts it on the private contexts of the not-found handlers. If those
// cannot be found, it is added to the root after all. The workspace's test/tracing.test.js fails then.

import type { FastifyInstance, preParsingHookHandler } from 'fastify'
import { privateField } from './private-state'
import { appOf } from './scopes'
import { appState } from './state'

interface NotFound { router?: { routes?: Array<{ store: { preParsing?: unknown[] | null } }> } }

const added = appState('unmatchedHooks', () => ({ count: 0 }))

/** Adds a `preParsing` hook that is sure to run for each request that matches no route. It may run for others too. */
export function addUnmatchedHook (scope: FastifyInstance, hook: preParsingHookHandler): void {
  const root = appOf(scope)
  const router = (privateField(root, 'fastify.404') as NotFound | undefined)?.router
  const earlier = (privateField(root, 'fastify.hooks') as { preParsing?: unknown[] } | undefined)?.preParsing?.length
  if (router?.routes === undefined || earlier === undefined) {
    root.addHook('preParsing', hook)
    return
  }
  // It takes the place that `addHook()` would have given it.
  const position = earlier + added(root).count++
  root.addHook('onReady', function routewrightAddUnmatchedHook (done) {
    for (const context of new Set(router.routes?.map(({ store }) => store))) {
      context.preParsing = (context.preParsing ?? []).toSpliced(position, 0, hook)
    }
    done()
  })
}
