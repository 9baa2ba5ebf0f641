import { LARGEST_KEPT_BUFFER, needsInt64 } from '../binary'

const INITIAL_SIZE = 16 * 1024
/** Up to this many characters, a loop here beats a call into Node. */
const LONGEST_LOOPED_STRING = 48

/**
 * A growing buffer for MessagePack. All of it is hot. Each method takes the position to write at and returns the next
 * one, so that generated code can keep the position in a local variable.
 */
export class Writer {
  bytes = Buffer.allocUnsafeSlow(INITIAL_SIZE)
  view = new DataView(this.bytes.buffer)
  size = INITIAL_SIZE

  get isWorthKeeping (): boolean {
    return this.size <= LARGEST_KEPT_BUFFER
  }

  /** Makes room for `length` bytes at `at`. */
  reserve (at: number, length: number): DataView {
    if (at + length > this.size) this.#grow(at, length)
    return this.view
  }

  #grow (at: number, length: number): void {
    const larger = Buffer.allocUnsafeSlow(Math.max(2 * this.size, at + length))
    this.bytes.copy(larger, 0, 0, at)
    this.bytes = larger
    this.view = new DataView(larger.buffer)
    this.size = larger.length
  }

  /** A copy of the first `length` bytes, which later writing cannot touch. */
  take (length: number): Buffer {
    const result = Buffer.allocUnsafe(length)
    this.bytes.copy(result, 0, 0, length)
    return result
  }

  byte (at: number, byte: number): number {
    this.reserve(at, 1).setUint8(at, byte)
    return at + 1
  }

  encoded (at: number, bytes: Uint8Array): number {
    this.reserve(at, bytes.length)
    this.bytes.set(bytes, at)
    return at + bytes.length
  }

  /** A finite number, in the shortest form that holds it. */
  number (at: number, value: number, int64: boolean): number {
    const view = this.reserve(at, 9)
    if (value >>> 0 === value) {
      if (value < 0x80) return tagged(view, at, value, 0, 0)
      if (value < 0x100) return tagged(view, at, 0xcc, 1, value)
      return value < 0x10000 ? tagged(view, at, 0xcd, 2, value) : tagged(view, at, 0xce, 4, value)
    }
    if ((value | 0) === value) {
      if (value >= -0x20) return tagged(view, at, value, 0, 0)
      if (value >= -0x80) return tagged(view, at, 0xd0, 1, value)
      return value >= -0x8000 ? tagged(view, at, 0xd1, 2, value) : tagged(view, at, 0xd2, 4, value)
    }
    if (int64 && needsInt64(value)) {
      view.setUint8(at, 0xd3)
      view.setBigInt64(at + 1, BigInt(value))
    } else {
      view.setUint8(at, 0xcb)
      view.setFloat64(at + 1, value)
    }
    return at + 9
  }

  arrayHeader (at: number, length: number): number {
    return collectionHeader(this.reserve(at, 5), at, 0x90, 0xdc, length)
  }

  mapHeader (at: number, size: number): number {
    return collectionHeader(this.reserve(at, 5), at, 0x80, 0xde, size)
  }

  /** Fills in the header of a map whose entries were written from `start + 1` to `end`, before they were counted. */
  closeMap (start: number, end: number, size: number): number {
    const shift = size < 0x10 ? 0 : size < 0x10000 ? 2 : 4
    this.reserve(end, 5)
    if (shift > 0) this.bytes.copyWithin(start + 1 + shift, start + 1, end)
    collectionHeader(this.view, start, 0x80, 0xde, size)
    return end + shift
  }

  string (at: number, text: string): number {
    const { length } = text
    if (length > LONGEST_LOOPED_STRING) return this.#utf8(at, text)
    const view = this.reserve(at, length + 2)
    const start = length < 0x20 ? at + 1 : at + 2
    // Written as ASCII, four characters at a time, and written again if it turns out not to be.
    let seen = 0
    let i = 0
    for (; i + 4 <= length; i += 4) {
      const a = text.charCodeAt(i)
      const b = text.charCodeAt(i + 1)
      const c = text.charCodeAt(i + 2)
      const d = text.charCodeAt(i + 3)
      seen |= a | b | c | d
      view.setInt32(start + i, a | b << 8 | c << 16 | d << 24, true)
    }
    for (; i < length; i++) {
      const code = text.charCodeAt(i)
      seen |= code
      view.setUint8(start + i, code)
    }
    if (seen >= 0x80) return this.#utf8(at, text)
    stringHeader(view, at, length)
    return start + length
  }

  /** Node writes a lone surrogate as U+FFFD, so the result is always valid UTF-8. */
  #utf8 (at: number, text: string): number {
    // Three bytes for each character always suffice, but would triple the memory that a huge text needs.
    const view = this.reserve(at, 5 + (text.length < 0x10000 ? 3 * text.length : Buffer.byteLength(text)))
    const guessed = at + stringHeaderSize(text.length)
    const length = this.bytes.write(text, guessed)
    const start = at + stringHeaderSize(length)
    if (start !== guessed) this.bytes.copyWithin(start, guessed, guessed + length)
    stringHeader(view, at, length)
    return start + length
  }
}

/** One byte that tells the kind, then `value` in `size` bytes. */
function tagged (view: DataView, at: number, tag: number, size: 0 | 1 | 2 | 4, value: number): number {
  view.setUint8(at, tag)
  if (size === 1) view.setUint8(at + 1, value)
  else if (size === 2) view.setUint16(at + 1, value)
  else if (size === 4) view.setUint32(at + 1, value)
  return at + 1 + size
}

function collectionHeader (view: DataView, at: number, fixTag: number, tag16: number, count: number): number {
  if (count < 0x10) return tagged(view, at, fixTag | count, 0, 0)
  return count < 0x10000 ? tagged(view, at, tag16, 2, count) : tagged(view, at, tag16 + 1, 4, count)
}

function stringHeaderSize (length: number): number {
  return length < 0x20 ? 1 : length < 0x100 ? 2 : length < 0x10000 ? 3 : 5
}

function stringHeader (view: DataView, at: number, length: number): void {
  if (length < 0x20) tagged(view, at, 0xa0 | length, 0, 0)
  else if (length < 0x100) tagged(view, at, 0xd9, 1, length)
  else if (length < 0x10000) tagged(view, at, 0xda, 2, length)
  else tagged(view, at, 0xdb, 4, length)
}
