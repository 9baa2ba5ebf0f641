// Hot path: most of a real payload is strings, and a call into Node for each costs more than all the rest. So a string
// that is likely to be ASCII only gets a gap of its length. Many are then encoded in one call, and copied into their gaps.

import { SIZE, type Workspace } from './workspace'

/** Where strings come from, such as one field of a schema. */
export interface TextSource {
  /** It has had text beyond ASCII, so its strings are encoded one by one from now on. */
  isWide: boolean
}

/** Shorter text is quicker to copy by the character. A gap is filled eight bytes at a time, so none may be smaller than that. */
const SHORTEST_GAP = 8
const LONGEST_GAP = 0xff
const MOST_GAPS = 128
const LONGEST_HEADER = 5

/** Up to this position there is room for any key, number, header or gap, and the last bytes stay free. */
export const FULL = SIZE - 2 * LONGEST_GAP

export class TextWriter {
  readonly #workspace: Workspace
  readonly #view: DataView
  readonly #gapStarts = new Int32Array(MOST_GAPS)
  readonly #gapLengths = new Int32Array(MOST_GAPS)
  readonly #gapSources = new Array<TextSource>(MOST_GAPS)
  /** It is one character larger than the most ASCII that can wait, so that wider text never seems to have the same length. */
  readonly #encoded = Buffer.allocUnsafeSlow(MOST_GAPS * LONGEST_GAP + 4)
  readonly #encodedView = new DataView(this.#encoded.buffer)
  /** It is replaced and not cleared, since storing a new string in an old object is slow for the garbage collector. */
  #waiting = { text: '', count: 0 }

  constructor (workspace: Workspace) {
    this.#workspace = workspace
    this.#view = workspace.view
  }

  /** Gives the position behind the text. `at` must not be past `FULL`. */
  writeText (source: TextSource, text: string, at: number): number {
    const { length } = text
    if (length < SHORTEST_GAP) return this.#writeShort(source, text, at)
    if (length > LONGEST_GAP || source.isWide) return this.#writeNow(source, text, at)

    const start = this.#writeHeader(length, at)
    const index = this.#waiting.count++
    this.#gapStarts[index] = start
    this.#gapLengths[index] = length
    this.#gapSources[index] = source
    this.#waiting.text += text
    return index === MOST_GAPS - 1 ? this.fillGaps(start + length) : start + length
  }

  /** Writes the text that is waiting. Gives the position to go on from, which is no later than `end`. */
  fillGaps (end: number): number {
    const { text, count } = this.#waiting
    if (count === 0) return end
    this.dropGaps()
    if (this.#encoded.write(text, 0) !== text.length) return this.#widenGaps(text, count, end)

    // Eight bytes of ASCII are never a NaN, so a float carries them unchanged.
    for (let index = 0, from = 0; index < count; index++) {
      const to = this.#gapStarts[index] as number
      const last = this.#gapLengths[index] as number - 8
      for (let i = 0; i < last; i += 8) this.#view.setFloat64(to + i, this.#encodedView.getFloat64(from + i, true), true)
      this.#view.setFloat64(to + last, this.#encodedView.getFloat64(from + last, true), true)
      from += last + 8
    }
    return end
  }

  dropGaps (): void {
    this.#waiting = { text: '', count: 0 }
  }

  /** Sets aside all that has been written, and gives the start of the empty buffer. */
  makeRoom (end: number): number {
    this.#workspace.setAside(0, this.fillGaps(end))
    return 0
  }

  /** Some text is longer than its gap, so the body is cut there and put together from pieces. */
  #widenGaps (joined: string, count: number, end: number): number {
    let uncut = 0
    for (let index = 0, from = 0; index < count; index++) {
      const [start, length] = [this.#gapStarts[index] as number, this.#gapLengths[index] as number]
      const text = joined.slice(from, from += length)
      if (Buffer.byteLength(text) === length) {
        this.#workspace.bytes.write(text, start)
        continue
      }
      (this.#gapSources[index] as TextSource).isWide = true
      this.#workspace.setAside(uncut, start - headerSize(length))
      this.#addText(text)
      uncut = start + length
    }
    this.#workspace.setAside(uncut, end)
    return 0
  }

  /** Adds a string as a piece of its own. Its header is put together in the last bytes of the buffer. */
  #addText (text: string): void {
    const piece = Buffer.from(text)
    this.#workspace.setAside(SIZE - LONGEST_HEADER, this.#writeHeader(piece.length, SIZE - LONGEST_HEADER))
    this.#workspace.addPiece(piece)
  }

  /** UTF-8 (RFC 3629) behind a header of one byte. Text with a surrogate is left to Node. */
  #writeShort (source: TextSource, text: string, at: number): number {
    const { length } = text
    let end = at + 1
    for (let i = 0; i < length; i++) {
      // Strings have many hidden classes, and V8 would look the method up for each character.
      const code = String.prototype.charCodeAt.call(text, i)
      if (code < 0x80) {
        this.#view.setUint8(end++, code)
        continue
      }
      if (code >= 0xd800 && code <= 0xdfff) return this.#writeNow(source, text, at)
      if (code < 0x800) {
        this.#view.setUint8(end++, 0xc0 | code >> 6)
      } else {
        this.#view.setUint8(end++, 0xe0 | code >> 12)
        this.#view.setUint8(end++, 0x80 | code >> 6 & 0x3f)
      }
      this.#view.setUint8(end++, 0x80 | code & 0x3f)
    }
    this.#writeHeader(end - at - 1, at)
    return end
  }

  #writeNow (source: TextSource, text: string, from: number): number {
    const mostBytes = LONGEST_HEADER + 3 * text.length
    const at = from + mostBytes > FULL ? this.makeRoom(from) : from
    if (mostBytes > FULL) {
      this.#addText(text)
      return 0
    }
    // The header's size is guessed as if the text were ASCII.
    const guessed = at + headerSize(text.length)
    const size = this.#workspace.bytes.write(text, guessed)
    const start = at + headerSize(size)
    if (start !== guessed) this.#workspace.bytes.copyWithin(start, guessed, guessed + size)
    source.isWide ||= size !== text.length
    return this.#writeHeader(size, at) + size
  }

  #writeHeader (size: number, at: number): number {
    if (size < 0x20) {
      this.#view.setUint8(at, 0xa0 | size)
      return at + 1
    }
    if (size < 0x100) {
      this.#view.setUint16(at, 0xd900 | size)
      return at + 2
    }
    return this.#workspace.writeLongHeader(0xda, size, at)
  }
}

function headerSize (size: number): number {
  return size < 0x20 ? 1 : size < 0x100 ? 2 : size < 0x10000 ? 3 : 5
}
