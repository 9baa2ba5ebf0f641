import { assertBaselineWritable, compareWithBaseline, counted, describeStale, printable, readBaseline, writeBaseline, type BaselineEntry } from '@routewright/route-schema/internal'
import { describeViolation, type Violation } from '../report/report'

const TOOL = 'route-coverage'

/** The file behind `--baseline`. It is read before the tests run, so that a bad one is refused at once. */
export class Baseline {
  readonly #file: string
  readonly #isUpdated: boolean
  readonly #entries: BaselineEntry[] = []

  constructor (file: string, isUpdated: boolean) {
    this.#file = file
    this.#isUpdated = isUpdated
    if (isUpdated) assertBaselineWritable(file, TOOL)
    else this.#entries = readBaseline(file, TOOL)
  }

  /**
   * Sets `known` on each violation, and returns the lines to print. A run whose tests failed may have stopped early, so
   * it neither updates the file nor shows that an entry no longer occurs.
   */
  apply (violations: Violation[], isComplete: boolean): string[] {
    const file = this.#file
    if (this.#isUpdated) {
      if (!isComplete) return [`${file} is left as it was, since the tests failed.`]
      const count = writeBaseline(file, TOOL, violations.map(entryOf))
      for (const violation of violations) violation.known = true
      return [`Wrote ${counted(count, 'known violation')} to ${file}.`]
    }
    const { added, known, stale } = compareWithBaseline(this.#entries, violations, entryOf)
    for (const violation of added) violation.known = false
    for (const violation of known) violation.known = true
    return [
      ...known.length === 0 ? [] : [`${counted(known.length, 'known violation')} in ${file} ${known.length === 1 ? 'is' : 'are'} not shown.`],
      ...isComplete ? describeStale(file, stale, describeEntry) : []
    ]
  }
}

function entryOf ({ url, method, status, path, message }: Violation): BaselineEntry {
  return { url, method, status, path, message }
}

function describeEntry ({ method, url, status, path, message }: BaselineEntry): string {
  return printable(`${method} ${url}  ${status}  ${describeViolation({ path: String(path), message: String(message) })}`)
}
