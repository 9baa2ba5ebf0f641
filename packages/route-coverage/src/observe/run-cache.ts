// A suite often has a process for each test file. What the first of them works out, the later ones find in the run's folder.

import * as fs from 'node:fs'
import { join } from 'node:path'

// Taken now, since a test may replace them with mocks.
const { existsSync, readFileSync, renameSync, writeFileSync } = fs
const { random } = Math

export class CacheEntry {
  readonly #file: string

  constructor (folder: string, name: string) {
    this.#file = join(folder, `${name}.cache`)
  }

  read (): Buffer | undefined {
    return existsSync(this.#file) ? readFileSync(this.#file) : undefined
  }

  /** It takes a rename, so that no other process reads half of it. */
  write (content: Buffer | string): void {
    const draft = `${this.#file}-${random()}`
    try {
      writeFileSync(draft, content)
      renameSync(draft, this.#file)
    } catch {
      // The work is then done again.
    }
  }
}
