import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { OpenApiDocument } from '@routewright/response-validation/internal'
import { Tally } from '../records/tally'
import { buildReport, REPORT_VERSION, type Report } from '../report/report'
import type { Job } from './arguments'
import { UserError } from './user-error'

/** Refuses now what would otherwise fail, or destroy an input, only after the tests have run. */
export function assertOutputs ({ json, html, baseline, document, shards }: Job): void {
  const flags = new Map(shards.map((file) => [resolve(file), 'merge']))
  for (const [flag, file] of Object.entries({ baseline, document, json, html })) {
    if (file === undefined) continue
    const other = flags.get(resolve(file))
    if (other !== undefined) throw new UserError(`--${other} and --${flag} both name ${file}. Give each a file of its own.`)
    flags.set(resolve(file), flag)
    if (attempt(`use ${file}`, () => statSync(file, { throwIfNoEntry: false }))?.isDirectory() === true) throw new UserError(`--${flag} needs a file, and ${file} is a folder.`)
  }
}

/** YAML is a superset of JSON, but its parser is much slower on a large document. */
export async function readDocument (file: string): Promise<{ data: object, model: OpenApiDocument }> {
  const text = readText(file)
  const parse: (text: string) => unknown = /^\s*\{/.test(text) ? JSON.parse : await yamlParser()
  // The round trip refuses what the test processes could not be given: aliases that form a circle.
  const data = attempt(`read ${file}`, () => JSON.parse(JSON.stringify(parse(text) ?? null)) as object)
  const checks = await import('@routewright/response-validation/internal')
  const model = attempt(`use ${file}`, () => new checks.OpenApiDocument(data))
  // Reading each operation finds a broken reference now, and not in the middle of the tests.
  attempt(`use ${file}`, () => model.operations.map(({ response }) => response))
  return { data, model }
}

export function mergeShards (files: string[]): Report {
  // A file that is named twice would count each response twice.
  const shards = [...new Map(files.map((file) => [resolve(file), file])).values()].map(readShard)
  const tally = new Tally()
  for (const record of shards.flatMap(({ records }) => records)) tally.add(record)
  return buildReport(tally.list(), shards.some(({ testsFailed }) => testsFailed))
}

function readShard (file: string): Report {
  const text = readText(file)
  const notReport = new UserError(`${file} is not a report that route-coverage --json wrote.`)
  let report: Report
  try {
    report = JSON.parse(text) as Report
    if (report.version === REPORT_VERSION) return buildReport(report.records, report.testsFailed)
  } catch {
    throw notReport
  }
  if (typeof report.version !== 'number') throw notReport
  throw new UserError(`${file} has format version ${report.version}, and this route-coverage reads version ${REPORT_VERSION}. Merge with the version that ran the shards.`)
}

async function yamlParser (): Promise<(text: string) => unknown> {
  const { parse } = await import('yaml')
  return (text) => parse(text, { merge: true, maxAliasCount: 10_000 }) as unknown
}

function readText (file: string): string {
  return attempt(`read ${file}`, () => readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))
}

function attempt<Result> (action: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new UserError(`cannot ${action}: ${code === 'ENOENT' ? 'no such file.' : message}`)
  }
}
