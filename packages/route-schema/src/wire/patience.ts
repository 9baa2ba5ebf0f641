const MOST_FAILURES = 8
const TRY_EVERY = 32

/**
 * A shortcut that gives up is wasted, since the long way must then be taken as well. On some routes every payload ends that way.
 * After several failures in a row, only an occasional payload is tried, until one succeeds.
 */
export class Patience {
  #failures = 0
  #skipped = 0

  allowsTry (): boolean {
    if (this.#failures < MOST_FAILURES) return true
    this.#skipped = (this.#skipped + 1) % TRY_EVERY
    return this.#skipped === 0
  }

  note (hasSucceeded: boolean): void {
    this.#failures = hasSucceeded ? 0 : Math.min(this.#failures + 1, MOST_FAILURES)
  }
}
