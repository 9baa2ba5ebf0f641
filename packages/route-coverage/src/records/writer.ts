// Vitest ends its workers with no `exit` event, so each fact is on disk before its response is sent. A thread has a file
// of its own, with one line for each distinct record. A line starts with a count of fixed width, which a repeat
// overwrites in place, so the file does not grow with the number of responses.

import * as fs from 'node:fs'
import { join } from 'node:path'
import { isCounted, type Fact, type Milestone, type RouteId } from './facts'

export const COUNT_WIDTH = 12
export const RECORDS_SUFFIX = '.records'

export type Entry = { route: RouteId, facts: Fact[] } | { milestone: Milestone }

// Taken now, since a test may replace them with mocks.
const { openSync, writeSync } = fs
const { random } = Math

export class RecordWriter {
  readonly #folder: string
  readonly #lines = new Map<string, { position: number, count: number }>()
  #file: number | undefined
  #size = 0

  constructor (folder: string) {
    this.#folder = folder
  }

  milestone (milestone: Milestone): void {
    this.add([{ milestone }])
  }

  /** A fault of ours must not fail the app's tests, and must not pass for a clean run either. */
  guard (work: () => void): void {
    try {
      work()
    } catch (error) {
      this.milestone('failure')
      process.stderr.write(`route-coverage: cannot observe an app: ${(error as Error).stack}\n`)
    }
  }

  fact (route: RouteId, fact: Fact): void {
    const entry = { route, facts: [fact] }
    const line = isCounted(fact) ? this.#lines.get(JSON.stringify(entry)) : undefined
    if (line === undefined) this.add([entry])
    else this.#write(Buffer.from(formatCount(++line.count)), line.position)
  }

  /** All the entries take one write. */
  add (entries: Entry[]): void {
    const start = this.#size
    let text = ''
    for (const json of entries.map((entry) => JSON.stringify(entry))) {
      if (this.#lines.has(json)) continue
      const line = `${formatCount(1)}${json}\n`
      this.#lines.set(json, { position: this.#size, count: 1 })
      this.#size += Buffer.byteLength(line)
      text += line
    }
    if (text !== '') this.#write(Buffer.from(text), start)
  }

  #write (bytes: Buffer, position: number): void {
    try {
      this.#file ??= openSync(join(this.#folder, `${process.pid}-${random()}${RECORDS_SUFFIX}`), 'wx')
      writeSync(this.#file, bytes, 0, bytes.length, position)
    } catch {
      // A process that outlives the command finds the folder gone. That must not fail the app.
    }
  }
}

function formatCount (count: number): string {
  return String(count).padEnd(COUNT_WIDTH)
}
