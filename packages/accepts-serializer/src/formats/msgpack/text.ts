// Hot path: most of a real payload is strings, and a call into Node for each costs more than all the rest. So a string
// that is likely to be ASCII only gets a gap of its length. Many are then encoded in one call, and copied into their gaps.

import * as workspace from './workspace'
import { writeUtf8 } from './write-utf8'

const { bytes, view, SIZE, addPiece, setAside, writeLongHeader } = workspace

/** Where strings come from, such as one field of a schema. */
export interface TextSource {
  /** It has had text beyond ASCII, so it gets no more gaps. */
  isWide: boolean
}

/** Shorter text is quicker to copy by the character. A gap is filled eight bytes at a time, so none may be smaller than that. */
const SHORTEST_GAP = 8
const LONGEST_GAP = 0xff
const MOST_GAPS = 128
const LONGEST_HEADER = 5

/** Up to this position there is room for any key, number, header or gap, and the last bytes stay free. */
export const FULL = SIZE - 2 * LONGEST_GAP

const gapStarts = new Int32Array(MOST_GAPS)
const gapLengths = new Int32Array(MOST_GAPS)
const gapSources = new Array<TextSource>(MOST_GAPS)
/** It has room for one character more than any ASCII takes, so that other text cannot be cut off at the same length. */
const encoded = Buffer.allocUnsafeSlow(MOST_GAPS * LONGEST_GAP + 4)
const encodedView = new DataView(encoded.buffer)
/** It is replaced and not cleared, since storing a new string in an old object is slow for the garbage collector. */
let waiting = { text: '', count: 0 }

/** Gives the position behind the text. `at` must not be past `FULL`. */
export function writeText (source: TextSource, text: string, at: number): number {
  const { length } = text
  if (length < SHORTEST_GAP) return writeShort(source, text, at)
  if (length > LONGEST_GAP || source.isWide) return writeNow(source, text, at)

  const start = writeHeader(length, at)
  const index = waiting.count++
  gapStarts[index] = start
  gapLengths[index] = length
  gapSources[index] = source
  waiting.text += text
  return index === MOST_GAPS - 1 ? fillGaps(start + length) : start + length
}

/** Writes the text that is waiting. Gives the position to go on from, which is no later than `end`. */
export function fillGaps (end: number): number {
  const { text, count } = waiting
  if (count === 0) return end
  dropGaps()
  if (writeUtf8(encoded, text, 0) !== text.length) return widenGaps(text, count, end)

  // Eight bytes of ASCII are never a NaN, so a float carries them unchanged.
  for (let index = 0, from = 0; index < count; index++) {
    const to = gapStarts[index] as number
    const last = gapLengths[index] as number - 8
    for (let i = 0; i < last; i += 8) view.setFloat64(to + i, encodedView.getFloat64(from + i, true), true)
    view.setFloat64(to + last, encodedView.getFloat64(from + last, true), true)
    from += last + 8
  }
  return end
}

export function dropGaps (): void {
  waiting = { text: '', count: 0 }
}

/** Sets aside all that has been written, and gives the start of the empty buffer. */
export function makeRoom (end: number): number {
  setAside(0, fillGaps(end))
  return 0
}

/** Some text is longer than its gap, so the body is cut there and put together from pieces. */
function widenGaps (joined: string, count: number, end: number): number {
  let uncut = 0
  for (let index = 0, from = 0; index < count; index++) {
    const [start, length] = [gapStarts[index] as number, gapLengths[index] as number]
    const text = joined.slice(from, from += length)
    if (Buffer.byteLength(text) === length) {
      writeUtf8(bytes, text, start)
      continue
    }
    (gapSources[index] as TextSource).isWide = true
    setAside(uncut, start - headerSize(length))
    addText(text)
    uncut = start + length
  }
  setAside(uncut, end)
  return 0
}

/** Adds a string as a piece of its own. Its header is put together in the last bytes of the buffer. */
function addText (text: string): void {
  const piece = Buffer.from(text)
  setAside(SIZE - LONGEST_HEADER, writeHeader(piece.length, SIZE - LONGEST_HEADER))
  addPiece(piece)
}

/** UTF-8 (RFC 3629) behind a header of one byte. Text with a surrogate is left to Node. */
function writeShort (source: TextSource, text: string, at: number): number {
  const { length } = text
  let end = at + 1
  for (let i = 0; i < length; i++) {
    // Strings have many hidden classes, and V8 would look the method up for each character.
    const code = String.prototype.charCodeAt.call(text, i)
    if (code < 0x80) {
      view.setUint8(end++, code)
      continue
    }
    if (code >= 0xd800 && code <= 0xdfff) return writeNow(source, text, at)
    if (code < 0x800) {
      view.setUint8(end++, 0xc0 | code >> 6)
    } else {
      view.setUint8(end++, 0xe0 | code >> 12)
      view.setUint8(end++, 0x80 | code >> 6 & 0x3f)
    }
    view.setUint8(end++, 0x80 | code & 0x3f)
  }
  writeHeader(end - at - 1, at)
  return end
}

function writeNow (source: TextSource, text: string, from: number): number {
  const mostBytes = LONGEST_HEADER + 3 * text.length
  const at = from + mostBytes > FULL ? makeRoom(from) : from
  if (mostBytes > FULL) {
    addText(text)
    return 0
  }
  // The header's size is guessed as if the text were ASCII.
  const guessed = at + headerSize(text.length)
  const size = writeUtf8(bytes, text, guessed)
  const start = at + headerSize(size)
  if (start !== guessed) bytes.copyWithin(start, guessed, guessed + size)
  source.isWide ||= size !== text.length
  return writeHeader(size, at) + size
}

function writeHeader (size: number, at: number): number {
  if (size < 0x20) {
    view.setUint8(at, 0xa0 | size)
    return at + 1
  }
  if (size < 0x100) {
    view.setUint16(at, 0xd900 | size)
    return at + 2
  }
  return writeLongHeader(0xda, size, at)
}

function headerSize (size: number): number {
  return size < 0x20 ? 1 : size < 0x100 ? 2 : size < 0x10000 ? 3 : 5
}
