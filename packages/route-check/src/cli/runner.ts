// The entry point of the process that the app runs in. See run-app.ts.
import { subscribe } from 'node:diagnostics_channel'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import type { FastifyInstance } from 'fastify'
import { Audit } from '../audit'
import { noticeOf } from '../deliver'
import { InvalidOptionError } from '../errors'
import { HANDOVER, type Handover } from '../handover'
import { readOptions } from '../options'
import { loadApp, LoadError, type LoadedApp } from './load-app'
import type { Job, Outcome, RunnerMessage } from './run-app'

const CLOSE_TIMEOUT_MS = 5000

async function check ({ fastify, plugin, options }: LoadedApp, { rules }: Job): Promise<Outcome> {
  const audit = new Audit(rules)
  const handover: Handover = (scope, given) => { audit.watch(scope, readOptions(given)) }
  fastify.decorate(HANDOVER, handover)
  handover(fastify, {})

  let madeOwnInstance = false
  subscribe('fastify.initialization', () => { madeOwnInstance = true })
  await fastify.register(plugin, { ...options })
  await fastify.ready()

  const { findings, routeCount, skipped } = audit.finish()
  if (routeCount === 0 && madeOwnInstance) {
    throw new LoadError('its default export creates its own Fastify instance. Export a plugin that adds the routes to the instance it is given.')
  }
  return { findings, routeCount, notice: noticeOf(skipped) }
}

async function close (fastify: FastifyInstance): Promise<void> {
  const problem = await Promise.race([
    fastify.close().then(() => undefined, (error: unknown) => `failed to close: ${String(error)}`),
    sleep(CLOSE_TIMEOUT_MS, `did not close within ${CLOSE_TIMEOUT_MS / 1000} s`)
  ])
  if (problem !== undefined) console.error(`route-check: the app ${problem}`)
}

function explain (error: unknown): string {
  return error instanceof LoadError || error instanceof InvalidOptionError ? error.message : inspect(error)
}

async function run (job: Job): Promise<void> {
  const send = process.send?.bind(process)
  const exit = process.exit.bind(process)
  process.on('disconnect', () => exit(2))
  // Or an app that waits for a promise that nothing will settle would be kept alive by the channel.
  process.channel?.unref()
  process.setSourceMapsEnabled(true)

  let app: LoadedApp | undefined
  let outcome: Outcome
  try {
    app = await loadApp(job.module)
    outcome = await check(app, job)
  } catch (error) {
    outcome = { failure: explain(error) }
  }
  const message: RunnerMessage = { routeCheck: outcome }
  await new Promise((resolve) => send?.(message, resolve))
  if (app !== undefined) await close(app.fastify)
  exit(0)
}

// The job is taken out of argv, since apps read their own flags from there.
void run(JSON.parse(process.argv.splice(2).join('')) as Job)
