/** For each state, the ASCII characters that it takes and the state that they lead to. The first state is the start. */
export type Grammar<State extends string> = Record<State, { isEnd?: true, next: Partial<Record<NoInfer<State>, RegExp>> }>

/** No ASCII text has this byte. It leaves every state as it is. */
const PADDING = 0x80
const FOUR_PADDINGS = PADDING * 0x01010101 | 0

/**
 * A table's entry holds the next state for every state, in five bits each, and a state is the position of its bits.
 * So one shift makes a move, and `>>` itself ignores all but the lowest five bits of the state.
 */
const BITS = 5
const LOWEST_BITS = 0b11111
const REFUSED = 0
const START = BITS

/** Reads ASCII two characters at a time, with no branch that depends on them. A grammar can have five states. */
export class Automaton<State extends string = string> {
  /** The entry for each two bytes, by their value as a little-endian integer. */
  readonly #pairs = new Int32Array(0x10000)
  /** Has a bit at the position of each state that a text may end in. */
  readonly #ends: number

  constructor (grammar: Grammar<State>) {
    const names = Object.keys(grammar) as State[]
    const stateOf = (name: State): number => START + BITS * names.indexOf(name)
    const entryOf = (move: (name: State) => number): number => names.reduce((entry, name) => entry | move(name) << stateOf(name), 0)

    const singles = Array.from({ length: PADDING }, (_, byte) => entryOf((name) => {
      const next = names.find((other) => grammar[name].next[other]?.test(String.fromCharCode(byte)))
      return next === undefined ? REFUSED : stateOf(next)
    })).concat(entryOf(stateOf))

    // Most characters act alike, so there are only a few kinds of row to work out.
    const rows = new Map([...new Set(singles)].map((second) => [
      second, singles.map((first) => entryOf((name) => (second >> (first >> stateOf(name))) & LOWEST_BITS))
    ]))
    singles.forEach((second, byte) => { this.#pairs.set(rows.get(second) as number[], byte << 8) })
    this.#ends = entryOf((name) => Number(grammar[name].isEnd === true))
  }

  /** Whether the grammar takes the ASCII from `start` to `end`. The eight bytes behind it are written over. */
  accepts (view: DataView, start: number, end: number): boolean {
    view.setInt32(end, FOUR_PADDINGS, true)
    view.setInt32(end + 4, FOUR_PADDINGS, true)
    const pairs = this.#pairs
    let state = START
    for (let at = start; at < end; at += 8) {
      const first = view.getInt32(at, true)
      const second = view.getInt32(at + 4, true)
      state = pairs[first & 0xffff] as number >> state
      state = pairs[first >>> 16] as number >> state
      state = pairs[second & 0xffff] as number >> state
      state = pairs[second >>> 16] as number >> state
    }
    return (this.#ends >> state & 1) === 1
  }
}
