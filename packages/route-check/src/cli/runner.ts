// The entry point of the process that the app runs in. See run-app.ts.
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { printable } from '@routewright/route-schema/internal'
import { InvalidOptionError } from '../errors'
import { coverageOf } from '../report/coverage'
import { noticeOf } from '../report/deliver'
import { Entry } from './load/entry'
import { Instances, type Instance } from './load/instances'
import { AppLoader } from './load/load-app'
import { LoadError } from './load/load-error'
import { StartUp } from './load/start-up'
import { missingLoader } from './load/typescript'
import { findDocument } from './openapi/document'
import type { Job, RunnerMessage } from './run-app'

const CLOSE_TIMEOUT_MS = 5000

async function check ({ module, exportName, asMain, wantsDocument }: Job, instances: Instances): Promise<RunnerMessage['routeCheck']> {
  const entry = new Entry(module)
  if (existsSync('.env')) process.loadEnvFile()
  const startUp = new StartUp(instances)
  const loader = new AppLoader(entry, instances, startUp)
  const apps = asMain === true ? await loader.runAsMain() : await loader.import(exportName)
  if (apps === undefined) return 'run as main'

  for (const { fastify } of apps) {
    if (!/^[56]\./.test(fastify.version)) throw new LoadError(`it uses Fastify ${fastify.version}, and route-check needs Fastify 5 or 6`)
    await startUp.orCrash(fastify.ready())
  }
  const found = wantsDocument ? findDocument(apps.flatMap(({ audit }) => audit.scopes)) : undefined
  if (typeof found === 'string') return { failure: `cannot document ${module}: ${found}` }

  const reports = apps.map(({ audit }) => audit.finish())
  const { lateFailure } = startUp
  return {
    // Each report numbers its own causes.
    records: reports.flatMap(({ records }, index) => records.map((record) => ({ ...record, cause: record.cause && `${index} ${record.cause}` }))),
    routes: reports.flatMap(({ routes }) => routes).map(({ route, isIgnored }) => coverageOf(route, isIgnored)),
    document: found?.document,
    notices: [
      ...found === undefined || found.others === 0 ? [] : [`route-check took the first of the app's ${found.others + 1} OpenAPI documents.`],
      ...reports.flatMap(({ skipped }) => noticeOf(skipped) ?? []),
      ...lateFailure === undefined ? [] : [printable(`route-check checked the app as it was at listen(). After that it stopped: ${lateFailure}`)]
    ]
  }
}

async function close ({ fastify }: Instance): Promise<void> {
  const problem = await Promise.race([
    fastify.close().then(() => undefined, (error: unknown) => `failed to close: ${String(error)}`),
    sleep(CLOSE_TIMEOUT_MS, `did not close within ${CLOSE_TIMEOUT_MS / 1000} s`)
  ])
  if (problem !== undefined) console.error(`route-check: the app ${problem}`)
}

function explain (module: string, thrown: unknown): string {
  const error = missingLoader(module, thrown) ?? thrown
  return `cannot load ${module}: ${error instanceof LoadError || error instanceof InvalidOptionError ? error.message : inspect(error)}`
}

async function run (job: Job): Promise<void> {
  const send = process.send?.bind(process)
  const exit = process.exit.bind(process)
  process.on('disconnect', () => exit(2))
  // The channel must not keep the process alive while the app awaits a promise that nothing will settle.
  process.channel?.unref()
  process.setSourceMapsEnabled(true)

  const instances = new Instances(job.rules)
  const message: RunnerMessage = { routeCheck: await check(job, instances).catch((error: unknown) => ({ failure: explain(job.module, error) })) }
  await new Promise((resolve) => send?.(message, resolve))
  await Promise.all(instances.all.map(close))
  exit(0)
}

// The job is taken out of argv, since apps read their own flags from there.
void run(JSON.parse(process.argv.splice(2).join('')) as Job)
