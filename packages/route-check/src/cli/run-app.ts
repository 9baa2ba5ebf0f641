import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { isRecord } from '@routewright/route-schema'
import type { RuleLevels } from '../options'
import type { Coverage } from '../report/coverage'
import type { FindingRecord } from '../report/finding'
import type { OpenApiDocument } from './openapi/document'

export interface Job {
  module: string
  exportName: string | undefined
  rules: RuleLevels
  wantsDocument: boolean
  /** Whether to run the module as `node module` would, and not to import it. */
  asMain?: boolean
}

export interface Checked {
  records: FindingRecord[]
  routes: Coverage[]
  notices: string[]
  /** Only if the job wants it. */
  document?: OpenApiDocument
}

export type Outcome = Checked | { failure: string }

export interface RunnerMessage {
  /** `run as main` if the module exports no app, and starts one only when it is the main module. */
  routeCheck: Outcome | 'run as main'
}

/**
 * Checks the app in a process of its own, whose output all goes to stderr. So nothing that the app prints can get
 * into the report, and its process.exit(0) cannot pass for a clean check.
 */
export async function runApp (job: Job): Promise<Outcome> {
  // The build bundles this file into cli/main.js, which lies beside the runner.
  const child = fork(join(__dirname, 'runner.js'), [JSON.stringify(job)], { stdio: ['ignore', 2, 2, 'ipc'] })
  let outcome: RunnerMessage['routeCheck'] | undefined
  child.on('message', (message) => {
    // Apps send messages too, such as "ready" for a process manager.
    if (isRecord(message) && 'routeCheck' in message) outcome = message.routeCheck as RunnerMessage['routeCheck']
  })

  const [code, signal] = await once(child, 'close') as [number | null, string | null]
  if (outcome === 'run as main') return await runApp({ ...job, asMain: true })
  return outcome ?? {
    failure: `cannot load ${job.module}: it ended with ${signal ?? `exit code ${code}`} before it was ready. It crashed, called process.exit() or awaited a promise that never settles.`
  }
}
