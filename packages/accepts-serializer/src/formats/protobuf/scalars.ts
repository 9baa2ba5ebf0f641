/// <reference lib="es2024.string" />

import { isRecord } from '@routewright/route-schema'
import { isUtf8 } from 'node:buffer'

/** Gives a value in a form that `fromObject` keeps as it is, or `undefined` if the type cannot hold it. */
type Convert = (value: unknown) => unknown

const DECIMAL = /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|NaN|-?Infinity)$/

const [int32, uint32, int64, uint64] = [integer(32, true), integer(32, false), integer(64, true), integer(64, false)]

/** By the name of each scalar type: its conversion, and what an error says that it holds. */
export const SCALARS: Record<string, [convert: Convert, holds: string]> = {
  int32,
  sint32: int32,
  sfixed32: int32,
  uint32,
  fixed32: uint32,
  int64,
  sint64: int64,
  sfixed64: int64,
  uint64,
  fixed64: uint64,
  double: [toDouble, 'a number, and an integer only up to 2^53'],
  float: [toFloat, 'a number from about 1e-45 to 3e38 in size, and an integer only up to 2^24'],
  bool: [(value) => typeof value === 'boolean' ? value : value === 0 || value === 1 ? value === 1 : undefined, 'true or false'],
  string: [toText, 'Unicode text'],
  bytes: [toBytes, 'a Buffer, or text in base64']
}

function integer (bits: 32 | 64, isSigned: boolean): [Convert, string] {
  const least = isSigned ? -(2n ** BigInt(bits - 1)) : 0n
  const most = least + 2n ** BigInt(bits) - 1n
  function convert (value: unknown): unknown {
    const whole = Number.isSafeInteger(value) ? value as number : toBigInt(value)
    if (whole === undefined || whole < least || whole > most) return undefined
    return bits === 32 || typeof whole === 'number' ? Number(whole) : String(whole)
  }
  return [convert, `an integer from ${least} to ${most}`]
}

function toBigInt (value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value
  if (Number.isInteger(value)) return BigInt(value as number)
  if (typeof value === 'string') return /^[-+]?\d{1,30}(?:\.0+)?$/.test(value) ? BigInt(value.replace(/\..*/, '')) : undefined
  // protobufjs decodes a 64-bit integer into a Long, which a handler may pass on.
  if (!isRecord(value) || !Number.isInteger(value.low) || !Number.isInteger(value.high)) return undefined
  const bits = BigInt(value.high as number) << 32n | BigInt((value.low as number) >>> 0)
  return value.unsigned === true ? BigInt.asUintN(64, bits) : BigInt.asIntN(64, bits)
}

function toDouble (value: unknown): number | undefined {
  if (typeof value === 'number') return value
  const text = typeof value === 'bigint' ? String(value) : value
  if (typeof text !== 'string' || !DECIMAL.test(text)) return undefined
  const number = Number(text)
  const losesDigits = /^-?\d+$/.test(text) && !Number.isSafeInteger(number) && String(number) !== text
  return losesDigits || (!Number.isFinite(number) && /\d/.test(text)) ? undefined : number
}

/** A fraction may be rounded to the nearest float. An integer, which may be a count or an id, must stay exact. */
function toFloat (value: unknown): number | undefined {
  const number = toDouble(value)
  if (number === undefined || !Number.isFinite(number)) return number
  const rounded = Math.fround(number)
  const fits = Number.isSafeInteger(number) ? rounded === number || Number(rounded.toPrecision(6)) === number : Number.isFinite(rounded) && rounded !== 0
  return fits ? number : undefined
}

function toText (value: unknown): string | undefined {
  if (typeof value === 'string') return value.toWellFormed()
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value)
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return isUtf8(value) ? Buffer.from(value).toString() : undefined
  // Under `raw`, a URL or a database id arrives as it is.
  return isRecord(value) && typeof value.toString === 'function' && value.toString !== Object.prototype.toString ? toText((value.toString as () => unknown)()) : undefined
}

export function toBytes (value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value
  if (Array.isArray(value)) return value.every((byte) => byte === (byte & 0xff)) ? Buffer.from(value) : undefined
  if (typeof value !== 'string') return undefined
  // Node skips characters that are not base64, so the bytes are encoded again and compared with the text.
  const bytes = Buffer.from(value, 'base64')
  return bytes.toString('base64url') === value.replace(/={1,2}$|[\r\n]/g, '').replaceAll('+', '-').replaceAll('/', '_') ? bytes : undefined
}
