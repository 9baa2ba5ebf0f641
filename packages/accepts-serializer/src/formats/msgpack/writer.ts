// Writes JSON data as MessagePack. It knows nothing of schemas: the data is filtered already. All of this is a hot path.
// Each method is given a position in the workspace, and returns the one behind what it wrote.

import type { Sink } from '@routewright/route-schema/internal'
import { needsInt64 } from '../binary'
import { KeyCache, prepareKey, type Key } from './keys'
import { FULL, TextWriter } from './text'
import { Workspace } from './workspace'

/** One instance, since a new error would spend most of its time on the stack trace. */
const NOT_PLAIN = new Error('the data holds a value that only msgpackr can write')

export class MsgpackWriter {
  /** Lets the code that is compiled from a route's schema drive this writer. */
  readonly sink: Sink = {
    prepare: prepareKey,
    object: this.#writeMapHeader.bind(this),
    array: this.#writeArrayHeader.bind(this),
    key: this.#writeKey.bind(this),
    value: this.#writeValue.bind(this),
    entry: this.#writeEntry.bind(this)
  }

  readonly #workspace = new Workspace()
  readonly #view = this.#workspace.view
  readonly #text = new TextWriter(this.#workspace)
  readonly #keys = new KeyCache()
  /** Stands for the key of a whole body. */
  readonly #root = prepareKey('')
  /** The source of keys that are too long or too wide to have been encoded beforehand. */
  readonly #keyText = { isWide: true }
  readonly #int64: boolean
  #isWriting = false

  constructor (int64: boolean) {
    this.#int64 = int64
  }

  /** Gives `undefined` unless the data holds only JSON's kinds of value, and integers of at most 64 bits. */
  writePlainData (data: unknown): Buffer | undefined {
    return this.collect((at) => this.#writeValue(this.#root, data, at))
  }

  /** The body that `write` makes. It is `undefined` if that throws, or if a getter has started it inside another body. */
  collect (write: (at: number) => number): Buffer | undefined {
    if (this.#isWriting) return undefined
    this.#isWriting = true
    try {
      return this.#workspace.takeBody(this.#text.fillGaps(write(0)))
    } catch {
      return undefined
    } finally {
      this.#text.dropGaps()
      this.#workspace.dropPieces()
      this.#isWriting = false
    }
  }

  #withRoom (at: number): number {
    return at > FULL ? this.#text.makeRoom(at) : at
  }

  #writeEntry (key: Key, value: unknown, from: number): number {
    const at = this.#writeKey(key, from)
    return typeof value === 'string' ? this.#text.writeText(key, value, this.#withRoom(at)) : this.#writeValue(key, value, at)
  }

  #writeKey (key: Key, from: number): number {
    const at = this.#withRoom(from)
    const { size } = key
    if (size === 0) return this.#text.writeText(this.#keyText, key.name, at)
    this.#view.setFloat64(at, key.word0, true)
    if (size > 8) this.#view.setFloat64(at + 8, key.word1, true)
    if (size > 16) {
      this.#view.setFloat64(at + 16, key.word2, true)
      this.#view.setFloat64(at + 24, key.word3, true)
    }
    return at + size
  }

  #writeValue (key: Key, value: unknown, from: number): number {
    const at = this.#withRoom(from)
    if (typeof value === 'string') return this.#text.writeText(key, value, at)
    if (typeof value === 'number') return this.#writeNumber(value, at)
    if (typeof value === 'boolean') return this.#writeByte(value ? 0xc3 : 0xc2, at)
    if (value === null || value === undefined) return this.#writeByte(0xc0, at)
    return this.#writeOther(key, value, at)
  }

  #writeOther (key: Key, value: unknown, at: number): number {
    if (Array.isArray(value)) return this.#writeArray(key, value, at)
    if (typeof value === 'bigint') return this.#writeBigInt(value, at)
    if (Object.getPrototypeOf(value) !== Object.prototype) throw NOT_PLAIN
    return this.#writeMap(key, value as Record<string, unknown>, at)
  }

  #writeNumber (value: number, at: number): number {
    if (value >>> 0 === value) {
      if (value < 0x80) return this.#writeByte(value, at)
      return value < 0x100 ? this.#writeInteger(0xcc, value, 1, at) : this.#workspace.writeLongHeader(0xcd, value, at)
    }
    if ((value | 0) === value) {
      if (value >= -0x20) return this.#writeByte(value, at)
      return value >= -0x80 ? this.#writeInteger(0xd0, value, 1, at) : value >= -0x8000 ? this.#writeInteger(0xd1, value, 2, at) : this.#writeInteger(0xd2, value, 4, at)
    }
    if (this.#int64 && needsInt64(value)) return this.#writeBigInt(BigInt(value), at)
    this.#view.setFloat64(this.#writeByte(0xcb, at), value)
    return at + 9
  }

  #writeBigInt (value: bigint, at: number): number {
    const isSigned = BigInt.asIntN(64, value) === value
    if (!isSigned && BigInt.asUintN(64, value) !== value) throw NOT_PLAIN
    this.#view.setBigUint64(this.#writeByte(isSigned ? 0xd3 : 0xcf, at), value)
    return at + 9
  }

  /** A type's byte, and then `size` bytes of the integer, the highest first. */
  #writeInteger (type: number, value: number, size: number, at: number): number {
    this.#view.setInt32(this.#writeByte(type, at), value << (32 - 8 * size))
    return at + 1 + size
  }

  #writeByte (byte: number, at: number): number {
    this.#view.setUint8(at, byte)
    return at + 1
  }

  #writeArrayHeader (length: number, at: number): number {
    return length < 0x10 ? this.#writeByte(0x90 | length, this.#withRoom(at)) : this.#workspace.writeLongHeader(0xdc, length, this.#withRoom(at))
  }

  #writeMapHeader (size: number, at: number): number {
    return size < 0x10 ? this.#writeByte(0x80 | size, this.#withRoom(at)) : this.#workspace.writeLongHeader(0xde, size, this.#withRoom(at))
  }

  #writeArray (key: Key, items: unknown[], from: number): number {
    const { length } = items
    let at = this.#writeArrayHeader(length, from)
    for (let i = 0; i < length; i++) at = this.#writeValue(key, items[i], at)
    return at
  }

  #writeMap (parent: Key, object: Record<string, unknown>, from: number): number {
    let left = Object.keys(object).length
    let at = this.#writeMapHeader(left, from)
    let key = parent
    // V8 reads a value by the key of `for...in` without a lookup. It also makes this test free, as it does not `Object.hasOwn`.
    for (const name in object) {
      if (!Object.prototype.hasOwnProperty.call(object, name)) continue
      key = this.#keys.find(name, key)
      at = this.#writeEntry(key, object[name], at)
      left--
    }
    // A getter has deleted a field.
    if (left !== 0) throw NOT_PLAIN
    return at
  }
}
