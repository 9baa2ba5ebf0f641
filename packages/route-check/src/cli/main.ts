import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { counted } from '@routewright/route-schema/internal'
import { countErrors } from '../report/finding'
import { HELP, readArguments, type Command } from './arguments'
import { FORMATS } from './print/formats'
import { runApp } from './run-app'

/** Runs the command line, and returns its exit status. */
export async function main (args: string[]): Promise<number> {
  // A reader such as `head` may stop early. The status still has to tell of the findings.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })

  let command: Command
  try {
    command = readArguments(args)
  } catch (error) {
    tell(`${(error as Error).message.replace(/^route-check: /, '')}\nRun "route-check --help" for usage.`)
    return 2
  }
  if (command.kind !== 'check') {
    process.stdout.write(command.kind === 'help' ? HELP : `${version()}\n`)
    return 0
  }

  const { module, exportName, listsRoutes, rules, format, maxWarnings } = command
  const outcome = await runApp({ module, exportName, rules })
  if ('failure' in outcome) {
    tell(`cannot load ${module}: ${outcome.failure}`)
    return 2
  }

  process.stdout.write(FORMATS[format]({ ...outcome, listsRoutes, isOnlyNew: false }))
  for (const notice of outcome.notices) console.error(notice)
  if (outcome.routes.every(({ ignored }) => ignored)) tell(`${module} has no routes to check.`)
  const errors = countErrors(outcome.records.map(({ finding }) => finding))
  const warnings = outcome.records.length - errors
  if (warnings > maxWarnings) tell(`${counted(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.`)
  return errors > 0 || warnings > maxWarnings ? 1 : 0
}

function tell (message: string): void {
  console.error(`route-check: ${message}`)
}

function version (): string {
  return (JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')) as { version: string }).version
}
