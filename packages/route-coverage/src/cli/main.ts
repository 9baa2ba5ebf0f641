import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { counted, FileError, ignoreClosedPipe, paint, writeTextFile } from '@routewright/route-schema/internal'
import { renderPage } from '../report/page/page'
import { buildReport, percentageOf, type Report } from '../report/report'
import { summarize } from '../report/summary'
import { HELP, readArguments, type Job } from './arguments'
import { Baseline } from './baseline'
import { assertOutputs, mergeShards, readDocument } from './files'
import { explainNoApp } from './no-app'
import { runTests } from './run-tests'
import { describeUnmatched } from './unmatched'
import { UserError } from './user-error'

/** Runs the command line, and returns its exit status. */
export async function main (args: string[]): Promise<number> {
  ignoreClosedPipe()

  let testStatus = 0
  try {
    const job = readArguments(args)
    if (typeof job === 'string') {
      process.stdout.write(job === 'help' ? HELP : `${version()}\n`)
      return 0
    }
    assertOutputs(job)
    const baseline = job.baseline === undefined ? undefined : new Baseline(job.baseline, job.updatesBaseline)
    const document = job.document === undefined ? undefined : await readDocument(job.document)
    const run = job.shards.length === 0 ? await runTests(job.command, document?.data) : undefined
    testStatus = run?.status ?? 0
    if (run?.milestones.has('failure') === true) throw new UserError('an app could not be observed, so a report would be wrong. Please report the error above.')

    const report = run === undefined ? mergeShards(job.shards) : buildReport(run.tally.list(), testStatus !== 0)
    if (report.records.length === 0) {
      // A shard may hold no test of the app, and `--merge` still expects its file.
      writeFiles(job, report)
      throw new UserError(run === undefined ? 'no Fastify app was seen in any of these reports.' : explainNoApp(run))
    }
    const unmatched = document === undefined ? [] : describeUnmatched(document.model, String(job.document), report)
    const passes = conclude(job, report, baseline, testStatus, unmatched)
    return testStatus || (passes ? 0 : 1)
  } catch (error) {
    if (!(error instanceof UserError || error instanceof FileError)) throw error
    console.error(`route-coverage: ${error.message}`)
    return testStatus || 2
  }
}

/** Prints and writes the report, and returns whether it passes. */
function conclude (job: Job, report: Report, baseline: Baseline | undefined, testStatus: number, warnings: string[]): boolean {
  const notes = [...warnings, ...baseline?.apply(report.violations, !report.testsFailed) ?? []]
  if (report.testsFailed && testStatus === 0) notes.push('The tests of a shard failed, so this report may be incomplete.')
  process.stdout.write(`${summarize(report)}\n`)
  notes.push(...writeFiles(job, report))

  const faults = job.updatesBaseline ? [] : faultsOf(job, report)
  if (testStatus !== 0) faults.unshift(`the test command ended with status ${testStatus}, so this report may be incomplete`)
  const passed = `Passed: no ${baseline === undefined ? '' : 'new '}violations.`
  const verdict = faults.length === 0 ? [paint('clean', passed)] : faults.map((fault) => paint('error', `Failed: ${fault}.`))
  process.stdout.write([...notes, ...verdict, ''].join('\n'))
  return faults.length === 0
}

function faultsOf ({ min = 0, baseline }: Job, { coverage, violations }: Report): string[] {
  const added = violations.filter(({ known }) => known !== true).length
  const faults = added === 0 ? [] : [counted(added, baseline === undefined ? 'violation' : 'new violation')]
  if (coverage.declared === 0) return min > 0 ? [...faults, `no route declares a response, and --min asks for ${min}%`] : faults
  return coverage.exercised * 100 / coverage.declared < min ? [...faults, `coverage is ${percentageOf(coverage)}%, and --min asks for ${min}%`] : faults
}

/** Returns the lines that say so. */
function writeFiles ({ json, html }: Job, report: Report): string[] {
  if (json !== undefined) writeTextFile(json, `${JSON.stringify(report, null, 2)}\n`)
  if (html !== undefined) writeTextFile(html, renderPage(report))
  return [json, html].flatMap((file) => file === undefined ? [] : `Wrote ${file}.`)
}

function version (): string {
  return (JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')) as { version: string }).version
}
