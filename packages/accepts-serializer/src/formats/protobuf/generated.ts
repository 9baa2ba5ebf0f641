/// <reference lib="es2024.string" />

import { isRecord } from '@routewright/route-schema'
import { messageOf, unfitValue, type Path } from '../../errors'
import { camelCase, encodeMessage, type MessageType } from './reflection'
import { toBytes } from './scalars'

type Fields = Record<string, unknown>

/** The further methods of a class from `pbjs`. Its flags can leave them out. */
interface Generated extends MessageType {
  /** Has each field's default. */
  prototype?: object
  decode?: (bytes: Uint8Array) => unknown
  toObject?: (message: unknown, options: object) => unknown
}

/** A class that `pbjs` generated does not tell its fields' types. So the message is read back, and compared with the data. */
export function encodeGenerated (type: Generated, data: Fields): Uint8Array {
  const fields = respell(type, data, [])
  const bytes = encodeFields(type, fields)
  if (type.decode === undefined || type.toObject === undefined) return bytes
  const message = type.decode(bytes)
  compare(fields, [String, undefined].map((enums) => type.toObject?.(message, { enums, longs: String, defaults: true })), [])
  return bytes
}

/** Not every error of a generated class says where it comes from, so then each field is tried by itself. */
function encodeFields (type: Generated, fields: Fields): Uint8Array {
  try {
    return encodeMessage(type, fields)
  } catch (error) {
    const name = Object.keys(fields).find((name) => !converts(type, { [name]: fields[name] }))
    throw unfitValue('Protobuf', name === undefined ? [] : [name], messageOf(error))
  }
}

function converts (type: Generated, fields: Fields): boolean {
  try {
    type.fromObject(fields)
    return true
  } catch {
    return false
  }
}

/** The fields that the class has, under its own names. */
function respell (type: Generated, data: Fields, path: Path): Fields {
  const names = type.prototype === undefined ? Object.keys(data) : fieldNames(type.prototype)
  const fields: Fields = {}
  for (const [key, value] of Object.entries(data)) {
    const name = names.includes(key) ? key : names.find((candidate) => !Object.hasOwn(data, candidate) && camelCase(candidate) === camelCase(key))
    if (name !== undefined && value !== null && value !== undefined) fields[name] = respellField(type, name, value, [...path, key])
  }
  checkOneofs(type.prototype ?? {}, fields, path)
  return fields
}

/** The getters on the prototype are those of the `oneof`s. */
function fieldNames (prototype: object): string[] {
  return Object.keys(prototype).filter((name) => {
    const { value } = Object.getOwnPropertyDescriptor(prototype, name) as { value: unknown }
    return value !== undefined && typeof value !== 'function'
  })
}

/** A `oneof`'s getter names the member that is set. Older versions write, and read back, two members at once. */
function checkOneofs (prototype: object, fields: Fields, path: Path): void {
  for (const oneof of Object.getOwnPropertyNames(prototype)) {
    const { get } = Object.getOwnPropertyDescriptor(prototype, oneof) as { get?: (this: Fields) => unknown }
    const [first, second] = get === undefined ? [] : Object.keys(fields).filter((name) => get.call({ [name]: fields[name] }) === name)
    if (second !== undefined) throw unfitValue('Protobuf', [...path, second], `the oneof ${oneof} has a value already, in ${first}`)
  }
}

function respellField (type: Generated, name: string, value: unknown, path: Path): unknown {
  if (Array.isArray(value)) return value.map((item, i) => respellItem(item, [...path, i], () => classAt(type, name, [{}], 0)))
  if (!isRecord(value) || value instanceof Uint8Array) return asScalar(value)
  const nested = classAt(type, name, {})
  if (nested !== undefined) return respell(nested, value, path)
  // Mended keys could become the same, and one entry would be lost.
  const broken = Object.keys(value).find((key) => !key.isWellFormed())
  if (broken !== undefined) throw unfitValue('Protobuf', [...path, broken], 'the key is no string')
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, respellItem(entry, [...path, key], () => classAt(type, name, { 0: {} }, 0))]))
}

function respellItem (item: unknown, path: Path, findClass: () => Generated | undefined): unknown {
  const type = isRecord(item) ? findClass() : undefined
  return type === undefined ? asScalar(item) : respell(type, item as Fields, path)
}

/** protobufjs takes no BigInt, and writes half of a surrogate pair as invalid UTF-8. */
function asScalar (value: unknown): unknown {
  return typeof value === 'bigint' || typeof value === 'string' ? String(value).toWellFormed() : value
}

/** The class of the message in a field, or in its items, as shown by what `fromObject` makes of an empty one. */
function classAt (type: Generated, name: string, sample: unknown, index?: number): Generated | undefined {
  let made: unknown
  try {
    made = (type.fromObject({ [name]: sample }) as Fields)[name]
  } catch {
    // The field takes no such value, which the real conversion goes on to report.
    return undefined
  }
  const { constructor } = Object(index === undefined ? made : (Object(made) as Fields)[index]) as { constructor?: Partial<Generated> }
  return typeof constructor?.fromObject === 'function' ? constructor as Generated : undefined
}

/** `readings` are the same value with enums as names and as numbers. */
function compare (sent: unknown, readings: unknown[], path: Path): void {
  const [reading] = readings
  const isContainer = typeof reading === 'object' && reading !== null && !(reading instanceof Uint8Array)
  if (isContainer && typeof sent === 'object' && sent !== null && Array.isArray(sent) === Array.isArray(reading)) {
    for (const [key, value] of Object.entries(sent)) compare(value, readings.map((each) => (each as Fields)[key]), [...path, key])
  } else if (!readings.some((each) => isSame(sent, each))) {
    throw unfitValue('Protobuf', path, 'its field would hold another value')
  }
}

function isSame (sent: unknown, reading: unknown): boolean {
  if (reading instanceof Uint8Array) return toBytes(sent) !== undefined && Buffer.compare(toBytes(sent) as Uint8Array, reading) === 0
  // An empty `bytes` field is read back as an empty array.
  if (Array.isArray(reading)) return reading.length === 0 && toBytes(sent)?.length === 0
  if (sent instanceof Uint8Array) return typeof reading === 'string' && Buffer.from(reading).equals(sent)
  if (typeof sent !== 'string' && typeof sent !== 'number' && typeof sent !== 'boolean') return isRecord(sent) && 'low' in sent && 'high' in sent
  if (typeof reading === 'boolean') return sent === reading || sent === Number(reading)
  if (typeof reading !== 'number') return String(sent) === reading
  const number = sent === '' || typeof sent === 'boolean' ? NaN : Number(sent)
  if (typeof sent === 'string' && /^-?\d{16,}$/.test(sent) && String(number) !== sent) return false
  return number === reading || (!Number.isSafeInteger(number) && Number.isFinite(reading) && Math.fround(number) === reading && !Number.isSafeInteger(reading))
}
