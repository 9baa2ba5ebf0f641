// Hot path: on real payloads, calling a regular expression for each URL costs more than all other checks together.
// So a payload's URLs are joined, copied to bytes in one call, and read from there.

import { TextEncoder } from 'node:util'
import type { Automaton } from './automaton'

const SIZE = 32 * 1024
/** Fewer texts are not worth the call. One that is too long for the buffer is always alone, and so is never copied. */
const FEWEST = 4

/** The spare bytes take an automaton's padding. */
const bytes = new Uint8Array(SIZE + 8)
const view = new DataView(bytes.buffer)
const encoder = new TextEncoder()

const HTTP = wordOf('http')
const SECURE_SLASHES = wordOf('s://')
/** Bytes 3 to 6 of `http://`. */
const PLAIN_SLASHES = wordOf('p://')

/** Whether each text is a URL that the automaton accepts, or else passes `test`. */
export function areValidUrls (texts: string[], automaton: Automaton, test: (text: string) => boolean): boolean {
  for (let next = 0; next < texts.length;) {
    const first = next
    let joined = texts[next++] as string
    while (next < texts.length && joined.length + (texts[next] as string).length <= SIZE) joined += texts[next++] as string
    const isCopied = next - first >= FEWEST && copyAscii(joined)

    // From the last to the first, since the automaton writes behind the text that it reads.
    for (let index = next - 1, end = joined.length; index >= first; index--) {
      const text = texts[index] as string
      const start = end - text.length
      if (!(isCopied && isAccepted(automaton, start, end)) && !test(text)) return false
      end = start
    }
  }
  return true
}

/** Whether all of the text is now in `bytes`, and is ASCII. Only that has as many bytes as characters. */
function copyAscii (text: string): boolean {
  const { read, written } = encoder.encodeInto(text, bytes)
  return read === text.length && written === read
}

function isAccepted (automaton: Automaton, start: number, end: number): boolean {
  if (end - start <= 8 || view.getInt32(start, true) !== HTTP) return false
  const isSecure = view.getInt32(start + 4, true) === SECURE_SLASHES
  return (isSecure || view.getInt32(start + 3, true) === PLAIN_SLASHES) && automaton.accepts(view, start + (isSecure ? 8 : 7), end)
}

function wordOf (fourCharacters: string): number {
  return Buffer.from(fourCharacters).readInt32LE()
}
