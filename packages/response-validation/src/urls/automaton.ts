/**
 * For each state, the ASCII characters that it takes and the state that they lead to. There can be five states.
 * Text starts and ends in the first. A character that leads from there straight back to it is called plain.
 */
export type Grammar<State extends string = string> = Record<State, Partial<Record<NoInfer<State>, RegExp>>>

/**
 * A table has a 32-bit entry for each byte, which holds the next state for every state, in five bits each. A state is the
 * position of its bits, so one shift makes a move. Behind the entries come 128 bits, which say what characters are plain.
 */
const PLAIN_BITS = 256 * 4
export const TABLE_SIZE = PLAIN_BITS + 16
const BITS = 5
const REFUSED = 0
const START = BITS

/** A grammar in the form that `scan.wat` reads. It refuses a zero byte, and every byte outside ASCII. */
export function tableOf (grammar: Grammar): Uint8Array {
  const table = new DataView(new ArrayBuffer(TABLE_SIZE))
  const names = Object.keys(grammar)
  for (let byte = 1; byte < 0x80; byte++) {
    const moves = Object.values(grammar).map((next) => {
      const index = names.findIndex((name) => next[name]?.test(String.fromCharCode(byte)))
      return index === -1 ? REFUSED : START + BITS * index
    })
    table.setInt32(4 * byte, moves.reduce((entry, move, index) => entry | move << (START + BITS * index), 0), true)
    const bits = PLAIN_BITS + (byte & 0xf)
    if (moves[0] === START) table.setUint8(bits, table.getUint8(bits) | 1 << (byte >> 4))
  }
  return new Uint8Array(table.buffer)
}
