import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { counted, FileError, ignoreClosedPipe } from '@routewright/route-schema/internal'
import { countErrors } from '../report/finding'
import { HELP, readArguments, type CheckCommand } from './arguments'
import { openBaseline } from './baseline'
import { checkDocument, writeDocument } from './openapi/file'
import { FORMATS } from './print/formats'
import { runApp } from './run-app'

/** Runs the command line, and returns its exit status. */
export async function main (args: string[]): Promise<number> {
  ignoreClosedPipe()

  let command: CheckCommand | 'help' | 'version'
  try {
    command = readArguments(args)
  } catch (error) {
    tell(`${(error as Error).message.replace(/^route-check: /, '')}\nRun "route-check --help" for usage.`)
    return 2
  }
  if (typeof command === 'string') {
    process.stdout.write(command === 'help' ? HELP : `${version()}\n`)
    return 0
  }

  try {
    return await check(command)
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    tell(error.message)
    return 2
  }
}

async function check (command: CheckCommand): Promise<number> {
  const { module, exportName, listsRoutes, rules, format, baselineFile, openapiFile, checkedOpenapiFile } = command
  const baseline = baselineFile === undefined ? undefined : openBaseline(baselineFile, command.updatesBaseline)
  const outcome = await runApp({ module, exportName, rules, wantsDocument: (openapiFile ?? checkedOpenapiFile) !== undefined })
  if ('failure' in outcome) {
    tell(outcome.failure)
    return 2
  }

  const { routes, document, notices } = outcome
  const staleness = document === undefined || checkedOpenapiFile === undefined ? [] : checkDocument(checkedOpenapiFile, document)
  if (document !== undefined && openapiFile !== undefined) writeDocument(openapiFile, document)
  const { added: records, notes } = baseline?.(outcome.records) ?? { added: outcome.records, notes: [] }

  process.stdout.write(FORMATS[format]({ records, routes, listsRoutes, isOnlyNew: baseline !== undefined }))
  // The other formats are read by a program.
  for (const line of [...notes, ...staleness]) (format === 'pretty' ? process.stdout : process.stderr).write(`${line}\n`)
  for (const notice of notices) console.error(notice)
  if (routes.every(({ ignored }) => ignored)) tell(`${module} has no routes to check.`)

  const errors = countErrors(records.map(({ finding }) => finding))
  const hasTooManyWarnings = exceedsLimit(records.length - errors, command)
  return errors > 0 || hasTooManyWarnings || staleness.length > 0 ? 1 : 0
}

/** Most rules warn, so a baseline that let new warnings pass would hold nothing back. */
function exceedsLimit (warnings: number, { maxWarnings, baselineFile }: CheckCommand): boolean {
  if (warnings <= (maxWarnings ?? (baselineFile === undefined ? Infinity : 0))) return false
  tell(maxWarnings === undefined
    ? `${counted(warnings, 'new warning')}. To accept what you will not fix now, add --update-baseline.`
    : `${counted(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.`)
  return true
}

function tell (message: string): void {
  console.error(`route-check: ${message}`)
}

function version (): string {
  return (JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')) as { version: string }).version
}
