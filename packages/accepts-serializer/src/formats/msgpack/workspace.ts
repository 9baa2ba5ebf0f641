// Every body is put together in one fixed buffer, and then copied out. V8 writes to a buffer that never changes much
// sooner than to one that can grow, and nothing that is handed out can be written over.

export const SIZE = 128 * 1024

export const bytes = Buffer.allocUnsafeSlow(SIZE)
export const view = new DataView(bytes.buffer)

/** Node serves a shorter copy from its own pool. A longer one would cost an allocation for each response. */
const SHORTEST_UNPOOLED = 4096
const BLOCK_SIZE = 256 * 1024

/** The start of a body that is too long for the buffer. */
let pieces: Buffer[] = []
/** What lies before `blockStart` has been handed out. */
let block = Buffer.alloc(0)
let blockStart = 0

/** The header of a long string, array or map. The type with a 32-bit length always follows the one with a 16-bit length. */
export function writeLongHeader (type16: number, length: number, at: number): number {
  const isShort = length < 0x10000
  view.setUint8(at, isShort ? type16 : type16 + 1)
  if (isShort) view.setUint16(at + 1, length)
  else view.setUint32(at + 1, length)
  return at + (isShort ? 3 : 5)
}

/** Makes a part of the buffer the body's next piece, so that the buffer can be used again. */
export function setAside (start: number, end: number): void {
  pieces.push(Buffer.from(bytes.subarray(start, end)))
}

export function addPiece (piece: Buffer): void {
  pieces.push(piece)
}

/** The pieces, and then the buffer up to `end`. */
export function takeBody (end: number): Buffer {
  if (pieces.length > 0) return Buffer.concat([...pieces, bytes.subarray(0, end)])
  const body = end < SHORTEST_UNPOOLED ? Buffer.allocUnsafe(end) : allocate(end)
  bytes.copy(body, 0, 0, end)
  return body
}

export function dropPieces (): void {
  if (pieces.length > 0) pieces = []
}

function allocate (size: number): Buffer {
  if (blockStart + size > block.length) {
    block = Buffer.allocUnsafeSlow(BLOCK_SIZE)
    blockStart = 0
  }
  blockStart += size
  return block.subarray(blockStart - size, blockStart)
}
