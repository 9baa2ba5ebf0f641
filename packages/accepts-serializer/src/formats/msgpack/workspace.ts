// Every body is put together in one buffer of a fixed size, and then copied out. That is faster than a buffer that can
// grow, and a body that has been handed out can never be written over.

export const SIZE = 128 * 1024

/** Node serves a shorter copy from its own pool. Longer ones are cut from a block, to save an allocation for each. */
const SHORTEST_UNPOOLED = 4096
const BLOCK_SIZE = 256 * 1024

export class Workspace {
  readonly bytes = Buffer.allocUnsafeSlow(SIZE)
  readonly view = new DataView(this.bytes.buffer)
  /** The start of a body that is too long for the buffer. */
  #pieces: Buffer[] = []
  /** The part of the current block that has not been handed out. */
  #unused = Buffer.alloc(0)

  /** The header of a long string, array or map. The type with a 32-bit length always follows the one with a 16-bit length. */
  writeLongHeader (type16: number, length: number, at: number): number {
    const isShort = length < 0x10000
    this.view.setUint8(at, isShort ? type16 : type16 + 1)
    if (isShort) this.view.setUint16(at + 1, length)
    else this.view.setUint32(at + 1, length)
    return at + (isShort ? 3 : 5)
  }

  /** Makes a part of the buffer the body's next piece, so that the buffer can be used again. */
  setAside (start: number, end: number): void {
    this.#pieces.push(Buffer.from(this.bytes.subarray(start, end)))
  }

  addPiece (piece: Buffer): void {
    this.#pieces.push(piece)
  }

  /** The pieces, and then the buffer up to `end`. */
  takeBody (end: number): Buffer {
    if (this.#pieces.length > 0) return Buffer.concat([...this.#pieces, this.bytes.subarray(0, end)])
    const body = end < SHORTEST_UNPOOLED ? Buffer.allocUnsafe(end) : this.#allocate(end)
    this.bytes.copy(body, 0, 0, end)
    return body
  }

  dropPieces (): void {
    if (this.#pieces.length > 0) this.#pieces = []
  }

  #allocate (size: number): Buffer {
    const block = size > this.#unused.length ? Buffer.allocUnsafeSlow(BLOCK_SIZE) : this.#unused
    this.#unused = block.subarray(size)
    return block.subarray(0, size)
  }
}
