import { FOLDER_VARIABLE } from '../observe/settings'
import type { TestRun } from './run-tests'

/** The likely reason why a run recorded no route, from how far its processes got. */
export function explainNoApp ({ milestones, status }: TestRun): string {
  if (status !== 0) return `no Fastify app got ready before the test command ended with status ${status}.`
  if (milestones.has('app')) return 'no route was seen. A Fastify app was created, but it had no routes or never got ready. Do the tests call inject(), listen() or ready()?'
  if (milestones.has('oldFastify')) return 'no app was seen that runs on Fastify 5 or later. The tests use an older version.'
  if (!milestones.has('process')) return 'no Fastify app was seen, since the command started no Node.js process that got our NODE_OPTIONS. Bun, Deno and containers are out of reach: run route-coverage inside the container.'
  return [
    'no Fastify app was seen. Node.js ran, but no process of the command called Fastify(). The likely reasons:',
    '  - The tests call a server that was started before. Start it from the command, or run the server itself under route-coverage.',
    `  - The app's process did not get NODE_OPTIONS and ${FOLDER_VARIABLE}. Spawn it with { ...process.env }, and have a task runner such as Turborepo pass them on.`,
    '  - No test ran, or the results came from a cache.'
  ].join('\n')
}
