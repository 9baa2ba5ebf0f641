// Writes JSON data as MessagePack. It knows nothing of schemas: the data is filtered already. All of this is a hot path.
// Each function is given a position in the workspace, and gives the one behind what it wrote.

import type { Encoding, Sink } from '@routewright/route-schema/internal'
import { needsInt64 } from '../binary'
import { findKey, prepareKey, type Key } from './keys'
import * as text from './text'
import * as workspace from './workspace'

// V8 treats these as constants, which it does not do for the fields of a CommonJS module.
const { FULL, dropGaps, fillGaps, makeRoom, writeText } = text
const { view, dropPieces, takeBody, writeLongHeader } = workspace

/** One instance, since a new error would spend most of its time on the stack trace. */
const NOT_PLAIN = new Error('the data holds a value that only msgpackr can write')

/** Stands for the key of a whole body. */
const ROOT = prepareKey('')
/** The source of keys that have no encoded form. */
const KEY_TEXT = { isWide: true }

let isWriting = false
let writesInt64 = false

const SINK: Sink = { prepare: prepareKey, object: writeMapHeader, array: writeArrayHeader, key: writeKey, value: writeValue, entry: writeEntry }

/** What lets a route's schema drive this writer. `encode` writes a whole value. */
export function encodingFor (int64: boolean, encode: Encoding['encode']): Encoding {
  return { sink: SINK, collect: (write) => collect(write, int64), encode }
}

/** Gives `undefined` unless the data holds only JSON's kinds of value, and integers of at most 64 bits. */
export function writePlainData (data: unknown, int64: boolean): Buffer | undefined {
  return collect((at) => writeValue(ROOT, data, at), int64)
}

/** The body that `write` makes. It is `undefined` if that throws, or if a getter has started it inside another body. */
function collect (write: (at: number) => number, int64: boolean): Buffer | undefined {
  if (isWriting) return undefined
  isWriting = true
  writesInt64 = int64
  try {
    return takeBody(fillGaps(write(0)))
  } catch {
    return undefined
  } finally {
    dropGaps()
    dropPieces()
    isWriting = false
  }
}

function withRoom (at: number): number {
  return at > FULL ? makeRoom(at) : at
}

function writeEntry (key: Key, value: unknown, from: number): number {
  const at = writeKey(key, from)
  return typeof value === 'string' ? writeText(key, value, withRoom(at)) : writeValue(key, value, at)
}

function writeKey (key: Key, from: number): number {
  const at = withRoom(from)
  const { size } = key
  if (size === 0) return writeText(KEY_TEXT, key.name, at)
  view.setFloat64(at, key.word0, true)
  if (size > 8) view.setFloat64(at + 8, key.word1, true)
  if (size > 16) {
    view.setFloat64(at + 16, key.word2, true)
    view.setFloat64(at + 24, key.word3, true)
  }
  return at + size
}

function writeValue (key: Key, value: unknown, from: number): number {
  const at = withRoom(from)
  if (typeof value === 'string') return writeText(key, value, at)
  if (typeof value === 'number') return writeNumber(value, at)
  if (typeof value === 'boolean') return writeByte(value ? 0xc3 : 0xc2, at)
  if (value === null || value === undefined) return writeByte(0xc0, at)
  return writeOther(key, value, at)
}

function writeOther (key: Key, value: unknown, at: number): number {
  if (Array.isArray(value)) return writeArray(key, value, at)
  if (typeof value === 'bigint') return writeBigInt(value, at)
  if (Object.getPrototypeOf(value) !== Object.prototype) throw NOT_PLAIN
  return writeMap(key, value as Record<string, unknown>, at)
}

function writeNumber (value: number, at: number): number {
  if (value >>> 0 === value) {
    if (value < 0x80) return writeByte(value, at)
    return value < 0x100 ? writeInteger(0xcc, value, 1, at) : writeLongHeader(0xcd, value, at)
  }
  if ((value | 0) === value) {
    if (value >= -0x20) return writeByte(value, at)
    return value >= -0x80 ? writeInteger(0xd0, value, 1, at) : value >= -0x8000 ? writeInteger(0xd1, value, 2, at) : writeInteger(0xd2, value, 4, at)
  }
  if (writesInt64 && needsInt64(value)) return writeBigInt(BigInt(value), at)
  view.setFloat64(writeByte(0xcb, at), value)
  return at + 9
}

function writeBigInt (value: bigint, at: number): number {
  const isSigned = BigInt.asIntN(64, value) === value
  if (!isSigned && BigInt.asUintN(64, value) !== value) throw NOT_PLAIN
  view.setBigUint64(writeByte(isSigned ? 0xd3 : 0xcf, at), value)
  return at + 9
}

/** A type's byte, and then `size` bytes of the integer, the highest first. */
function writeInteger (type: number, value: number, size: number, at: number): number {
  view.setInt32(writeByte(type, at), value << (32 - 8 * size))
  return at + 1 + size
}

function writeByte (byte: number, at: number): number {
  view.setUint8(at, byte)
  return at + 1
}

function writeArrayHeader (length: number, at: number): number {
  return length < 0x10 ? writeByte(0x90 | length, withRoom(at)) : writeLongHeader(0xdc, length, withRoom(at))
}

function writeMapHeader (size: number, at: number): number {
  return size < 0x10 ? writeByte(0x80 | size, withRoom(at)) : writeLongHeader(0xde, size, withRoom(at))
}

function writeArray (key: Key, items: unknown[], from: number): number {
  const { length } = items
  let at = writeArrayHeader(length, from)
  for (let i = 0; i < length; i++) at = writeValue(key, items[i], at)
  return at
}

function writeMap (parent: Key, object: Record<string, unknown>, from: number): number {
  let left = Object.keys(object).length
  let at = writeMapHeader(left, from)
  let key = parent
  // V8 reads a value by the key of `for...in` without a lookup. It also makes this test free, as it does not `Object.hasOwn`.
  for (const name in object) {
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue
    key = findKey(name, key)
    at = writeEntry(key, object[name], at)
    left--
  }
  // A getter has deleted a field.
  if (left !== 0) throw NOT_PLAIN
  return at
}
