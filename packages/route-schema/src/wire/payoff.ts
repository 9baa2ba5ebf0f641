// `JSON.stringify` gains on the serializer with each character that it writes, but the copy has to be made first, and on some
// payloads that costs more. So a route keeps an account, in characters, and the serializer writes while the account is empty.
// Work is counted and not timed, since the writer that is not in use stays unoptimized, and would lose every race.

/** What a route may lose before it stops trying, so that a run of short responses does not cost the long ones their gain. */
const MOST_CREDIT = 512 * 1024
/** Code that seldom runs is not optimized, so one such try can take as long as three responses. */
const TRY_EVERY = 1024

/** Whether copying a route's payloads for `JSON.stringify` has been worth it. */
export class Payoff {
  #credit = MOST_CREDIT
  #skipped = 0

  allowsTry (): boolean {
    if (this.#credit > 0) return true
    this.#skipped = (this.#skipped + 1) % TRY_EVERY
    return this.#skipped === 0
  }

  /** A loss is a negative gain. */
  note (gain: number): void {
    this.#credit = Math.max(0, Math.min(this.#credit + gain, MOST_CREDIT))
  }
}
