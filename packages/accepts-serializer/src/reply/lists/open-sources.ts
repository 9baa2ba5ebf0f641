import { appState } from '@routewright/route-schema/internal'
import { setTimeout } from 'node:timers/promises'
import type { Source } from './source'

/** An event stream that has had no item for this long is idle. A browser reconnects by itself when it is cut. */
const IDLE_MS = 200

/** How long a source gets to clean up. A generator that awaits its next item cannot be interrupted. */
const CLEAN_UP_MS = 250

/** The sources of an app's unfinished lists. One that never ends would keep `app.close()` waiting for ever. */
export const openSourcesOf = appState('accepts-serializer.openSources', (app) => {
  const sources = new Set<Source>()
  const draining = new Set<Promise<void>>()
  let closedAt: number | undefined

  function add (source: Source): void {
    sources.add(source)
    void source.isOver.then(() => sources.delete(source))
    // Its handler was still at work when the app began to close.
    if (closedAt !== undefined) draining.add(drain(source, closedAt))
  }

  async function drainAll (): Promise<void> {
    closedAt = performance.now()
    for (const source of sources) draining.add(drain(source, closedAt))
    // The loop also reaches those that are added while it waits.
    for (const drained of draining) await drained
  }

  // Waiting in `preClose` ends every cursor before an `onClose` hook can close the pool behind it.
  app.addHook('preClose', async function acceptsSerializerPreClose () {
    // `app.close()` fails if a hook outlasts `pluginTimeout`. After this hook, the server still waits for its connections.
    const { pluginTimeout = 0 } = app.initialConfig
    await (pluginTimeout === 0 ? drainAll() : settlesWithin(drainAll(), 0.8 * pluginTimeout))
  })
  return { add }
})

/** Lets a list finish within its grace period, and cuts it otherwise. */
async function drain (source: Source, closedAt: number): Promise<void> {
  source.closeConnectionAfterwards()
  const timeLeft = (): number => Math.min(closedAt + source.gracePeriod, (source.lastEventAt ?? Infinity) + IDLE_MS) - performance.now()
  while (!await settlesWithin(source.isOver, Math.min(timeLeft(), IDLE_MS))) {
    if (timeLeft() > 0) continue
    source.cut(new Error('The server closed before the end of the response'))
    break
  }
  await settlesWithin(source.end(), CLEAN_UP_MS)
}

async function settlesWithin (promise: Promise<void>, ms: number): Promise<boolean> {
  const timer = new AbortController()
  const isSettled = await Promise.race([promise.then(() => true), setTimeout(Math.max(ms, 0), false, { signal: timer.signal })])
  timer.abort()
  return isSettled
}
