// Hot path: on real payloads, calling a regular expression for each URL costs more than all other checks together.
// So a payload's URLs are joined, copied to bytes in one call, and scanned in another.

import { Patience } from '@routewright/route-schema/internal'
import { TextEncoder } from 'node:util'
import { TABLE_SIZE, tableOf } from './automaton'
import { GRAMMARS, type UrlFormat } from './grammars'
import { loadScanner } from './scanner'

/** Fewer texts are not worth the calls. One that is too long for the memory is always alone, and so is never copied. */
const FEWEST = 4
const MOST = 1024
const REFUSED = -1
/** A scan that leaves more than this share of the texts to their own test has cost more than it saved. */
const MOST_LEFT_OVER = 1 / 3

// The scanner's memory holds the text, 32 bytes for reading past it, where each URL ends, and the grammars' tables.
const TEXT_SIZE = 32 * 1024
const ENDS = TEXT_SIZE + 32
const TABLES = ENDS + 4 * MOST

const encoder = new TextEncoder()
const scanner = loadScanner()
const tables = new Map<UrlFormat, number>()

/**
 * Gives a test of whether each text is a URL that the format's grammar accepts, or else passes `test`, which must run
 * none of the app's code. There is no such test in a process that cannot run the scanner.
 */
export function batchTest (format: UrlFormat, test: (text: string) => boolean): ((texts: string[]) => boolean) | undefined {
  if (scanner === undefined) return undefined
  const { memory, scan } = scanner
  const room = new Uint8Array(memory, 0, TEXT_SIZE)
  const ends = new DataView(memory, ENDS, 4 * MOST)
  const table = tables.get(format) ?? addTable(format, memory)
  const patience = new Patience()

  return function areValid (texts) {
    if (texts.length < FEWEST || !patience.allowsTry()) return texts.every(test)
    let leftOver = 0
    for (let first = 0, count; first < texts.length; first += count) {
      let joined = ''
      let length = 0
      for (count = 0; count < MOST && first + count < texts.length; count++) {
        const text = texts[first + count] as string
        length += text.length
        if (length > TEXT_SIZE && count > 0) break
        joined += text
        ends.setInt32(4 * count, length, true)
      }

      const isCopied = count >= FEWEST && copyAscii(joined, room)
      if (isCopied && scan(table, ENDS, ENDS + 4 * (count - 1)) === 0) continue
      for (let index = 0; index < count; index++) {
        if (isCopied && ends.getInt32(4 * index, true) !== REFUSED) continue
        if (!test(texts[first + index] as string)) return false
        leftOver++
      }
    }
    patience.note(leftOver <= MOST_LEFT_OVER * texts.length)
    return true
  }
}

/** Gives the table's position. */
function addTable (format: UrlFormat, memory: ArrayBuffer): number {
  const position = TABLES + TABLE_SIZE * tables.size
  new Uint8Array(memory).set(tableOf(GRAMMARS[format]), position)
  tables.set(format, position)
  return position
}

/** Whether all of the text is now in `room`, and is ASCII. Only that has as many bytes as characters. */
function copyAscii (text: string, room: Uint8Array): boolean {
  const { read, written } = encoder.encodeInto(text, room)
  return read === text.length && written === read
}
