import { isUtf8 } from 'node:buffer'
import type { BodyContext } from '../formats/define'
import { BYTES_PER_OBJECT, COSTLY_VALUE, MAX_DEPTH, tooDeep, ValueCount } from './limits'
import { ObjectBuilder } from './plain-data'
import { settle } from './settle'

/**
 * What the MessagePack and CBOR readers share. They are our own, since msgpackr and cbor-x have no limit on depth or
 * memory, and always honour extensions with which a few bytes can make cycles, errors and regular expressions.
 */
export abstract class BinaryReader {
  protected readonly bytes: Buffer
  protected position = 0
  readonly #context: BodyContext
  /** Numbers and text are not counted, since they take little more memory than they take of the body. */
  readonly #count: ValueCount
  /** How many items the arrays so far have announced. */
  #announced = 0
  #needsSettling = false

  constructor (bytes: Buffer, context: BodyContext) {
    this.bytes = bytes
    this.#context = context
    this.#count = new ValueCount(bytes.length, BYTES_PER_OBJECT)
  }

  /** Reads the body's one value. */
  read (): unknown {
    const data = this.value(0) ?? null
    if (this.position < this.bytes.length) throw new RangeError(`more data follows the first value, at byte ${this.position}`)
    return this.#needsSettling ? settle(data, this.#context.schema(), false) : data
  }

  /** Reads the next value, which lies inside `depth` arrays and maps. */
  protected abstract value (depth: number): unknown

  /** Steps over `length` bytes, and gives the position of the first. */
  protected take (length: number): number {
    if (length > this.bytes.length - this.position) throw this.#cutOff()
    this.position += length
    return this.position - length
  }

  /** A big-endian number of 1, 2, 4 or 8 bytes. Past 2^53 it is inexact, and longer than any body either way. */
  protected uint (size: number): number {
    let value = 0
    for (let i = this.take(size); i < this.position; i++) value = value * 256 + (this.bytes[i] as number)
    return value
  }

  /** An integer of 64 bits or more. The body schema decides what it becomes. */
  protected wide (value: bigint): bigint {
    this.#needsSettling = true
    return value
  }

  protected float (size: 4 | 8): number {
    return this.checked(size === 4 ? this.bytes.readFloatBE(this.take(4)) : this.bytes.readDoubleBE(this.take(8)))
  }

  /** `NaN` and infinity are refused later, by `settle()`, which knows the field's name. */
  protected checked (value: number): number {
    this.#needsSettling ||= !Number.isFinite(value)
    return value
  }

  protected text (length: number): string {
    const start = this.take(length)
    const text = this.bytes.toString('utf8', start, this.position)
    // Node puts U+FFFD in the place of bytes that are not UTF-8, but a body may also hold that character itself.
    if (text.includes('\ufffd') && !isUtf8(this.bytes.subarray(start, this.position))) throw new TypeError(`the text at byte ${start} is not UTF-8`)
    return text
  }

  protected binary (length: number): Buffer {
    const start = this.take(length)
    const copy = this.newBuffer(length)
    this.bytes.copy(copy, 0, start, this.position)
    return copy
  }

  protected newBuffer (length: number): Buffer {
    this.#count.add(COSTLY_VALUE)
    return Buffer.allocUnsafe(length)
  }

  protected array (length: number, depth: number): unknown[] {
    this.enter(depth)
    // Each item takes a byte at least, so no memory is reserved for items that cannot be there.
    this.#announced += length
    if (this.#announced > this.bytes.length) throw this.#cutOff()
    const items = new Array<unknown>(length)
    for (let i = 0; i < length; i++) items[i] = this.value(depth + 1) ?? null
    return items
  }

  /** Reads `size` entries, or those before `isAtEnd` says so. */
  protected map (size: number, depth: number, isAtEnd?: () => boolean): object {
    this.enter(depth)
    const builder = new ObjectBuilder(this.#context, this.#count)
    for (let i = 0; i < size && isAtEnd?.() !== true; i++) builder.add(this.value(depth + 1), this.value(depth + 1))
    return builder.object
  }

  /** Accounts for one more array or map. */
  protected enter (depth: number): void {
    if (depth === MAX_DEPTH) throw tooDeep()
    this.#count.add(1)
  }

  #cutOff (): Error {
    return new RangeError(`it ends in the middle of a value, after ${this.bytes.length} bytes`)
  }
}
