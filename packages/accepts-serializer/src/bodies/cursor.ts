import { isUtf8 } from 'node:buffer'

/** Steps through a binary body, and refuses to step past its end. */
export class Cursor {
  readonly bytes: Buffer
  position = 0

  constructor (bytes: Buffer) {
    this.bytes = bytes
  }

  skip (length: number): void {
    if (length > this.bytes.length - this.position) throw new RangeError(`it ends in the middle of a value, after ${this.bytes.length} bytes`)
    this.position += length
  }

  /** A big-endian number of 1, 2, 4 or 8 bytes. Past 2^53 it is inexact, and longer than any body either way. */
  uint (size: number): number {
    this.skip(size)
    let value = 0
    for (let i = this.position - size; i < this.position; i++) value = value * 256 + (this.bytes[i] as number)
    return value
  }

  skipText (length: number): void {
    const start = this.position
    this.skip(length)
    let i = start
    while (i < this.position && (this.bytes[i] as number) < 0x80) i++
    if (i < this.position && !isUtf8(this.bytes.subarray(i, this.position))) throw new TypeError(`the text at byte ${start} is not UTF-8`)
  }

  expectEnd (): void {
    if (this.position < this.bytes.length) throw new RangeError(`more data follows the first value, at byte ${this.position}`)
  }
}
