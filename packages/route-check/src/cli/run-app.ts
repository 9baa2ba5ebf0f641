import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { isRecord } from '@routewright/route-schema'
import type { RuleLevels } from '../options'
import type { Checked } from './formats'

export interface Job {
  module: string
  rules: RuleLevels
}

export type Outcome = (Checked & { notice: string | undefined }) | { failure: string }

export interface RunnerMessage {
  routeCheck: Outcome
}

/**
 * Checks the app in a process of its own, whose output all goes to stderr. So nothing that the app prints can get
 * into the report, and its process.exit(0) cannot pass for a clean check.
 */
export async function runApp (job: Job): Promise<Outcome> {
  const child = fork(join(__dirname, 'runner.js'), [JSON.stringify(job)], { stdio: ['ignore', 2, 2, 'ipc'] })
  let outcome: Outcome | undefined
  child.on('message', (message) => {
    // Apps send messages too, such as "ready" for a process manager.
    if (isRecord(message) && 'routeCheck' in message) outcome = message.routeCheck as Outcome
  })

  const [code, signal] = await once(child, 'close') as [number | null, string | null]
  return outcome ?? {
    failure: `it ended with ${signal ?? `exit code ${code}`} before it was ready. It crashed, called process.exit() or awaited a promise that never settles.`
  }
}
