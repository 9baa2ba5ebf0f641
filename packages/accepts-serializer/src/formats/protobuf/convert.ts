import { isRecord } from '@routewright/route-schema'
import { isDeepStrictEqual } from 'node:util'
import { cached } from '../../cached'
import { unfitValue, type Path } from '../../errors'
import { camelCase, encodeMessage, isReflected, type Field, type ReflectedEnum, type ReflectedType } from './reflection'
import { SCALARS } from './scalars'
import { JSON_FORMS, SCALAR_FORMS } from './well-known'

type Fields = Record<string, unknown>

const fieldsBySpelling = new WeakMap<ReflectedType, Map<string, Field>>()
const fullNames = new WeakMap<object, string>()
const scalarsByType = new Map(Object.entries(SCALARS))

/**
 * Converts one response into the values that a message type's fields hold, and throws for one that does not fit.
 * protobufjs's own `fromObject` never throws for those: it cuts numbers and writes `null` as text.
 */
export class Converter {
  readonly #path: Path = []
  readonly #isRaw: boolean

  /** A raw payload has a `Struct` as its fields, as protobufjs gives it, and not as JSON. */
  constructor (isRaw: boolean) {
    this.#isRaw = isRaw
  }

  message (type: ReflectedType, data: unknown): Fields {
    // protobufjs builds the name anew each time that it is read, which would be for every message of a list.
    const fullName = cached(fullNames, type, () => type.fullName)
    const form = SCALAR_FORMS.get(fullName) ?? (this.#isRaw ? undefined : JSON_FORMS.get(fullName))
    const source = form === undefined ? data : form(data)
    if (!isRecord(source) || source instanceof Uint8Array || source instanceof Date) {
      throw this.#unfit(`${fullName.slice(1)} needs an object${form === undefined ? '' : ', or its JSON form'}`)
    }
    if (fullName === '.google.protobuf.Any' && typeof source['@type'] === 'string') return this.#any(type, source, source['@type'])

    const fields: Fields = {}
    let chosen: Map<string, string> | undefined
    for (const key of keysOf(source, type)) {
      const field = findField(type, key)
      const value = source[key]
      if (field === undefined || value === undefined || (value === null && !takesNull(field))) continue
      // The fields that stand for a JSON form are no part of the response, so an error does not name them.
      if (source === data) this.#path.push(key)
      const converted = this.#field(field, value)
      if (Object.hasOwn(fields, field.name) && !isDeepStrictEqual(fields[field.name], converted)) throw this.#unfit(`another key has given the field ${field.name} another value`)
      if (field.partOf !== null) this.#choose(chosen ??= new Map<string, string>(), field.partOf.name, field.name)
      fields[field.name] = converted
      if (source === data) this.#path.pop()
    }

    const missing = type.fieldsArray.find(({ required, name }) => required && !Object.hasOwn(fields, name))
    if (missing !== undefined) throw unfitValue('Protobuf', [...this.#path, missing.name], 'the field is required')
    return fields
  }

  #choose (chosen: Map<string, string>, oneof: string, name: string): void {
    const earlier = chosen.get(oneof) ?? name
    if (earlier !== name) throw this.#unfit(`the oneof ${oneof} has a value already, in ${earlier}`)
    chosen.set(oneof, name)
  }

  #field (field: Field, value: unknown): unknown {
    if (field.repeated) {
      if (!Array.isArray(value)) throw this.#unfit('a repeated field needs an array')
      const items: unknown[] = []
      for (let i = 0; i < value.length; i++) items.push(this.#at(i, field, value[i]))
      return items
    }
    const { keyType } = field
    if (keyType === undefined) return this.#single(field, value)
    if (!isRecord(value)) throw this.#unfit('a map field needs an object')
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [this.#mapKey(keyType, key), this.#at(key, field, entry)]))
  }

  #at (key: string | number, field: Field, value: unknown): unknown {
    this.#path.push(key)
    const converted = this.#single(field, value)
    this.#path.pop()
    return converted
  }

  #mapKey (keyType: string, key: string): string {
    const converted = keyType === 'bool' ? /^(?:true|false)$/.exec(key)?.[0] : SCALARS[keyType]?.[0](key) as string | number | undefined
    if (converted === undefined || String(converted) !== key) throw unfitValue('Protobuf', [...this.#path, key], `the key is no ${keyType}`)
    // Some versions of protobufjs drop this key, or let it set the map's prototype.
    if (key === '__proto__') throw unfitValue('Protobuf', [...this.#path, key], 'protobufjs cannot be trusted with this key')
    // Some take any key but the empty one for `true`.
    return keyType === 'bool' && key === 'false' ? '' : key
  }

  #single (field: Field, value: unknown): unknown {
    const { resolvedType } = field.resolve()
    if ((value === null || value === undefined) && !isNullable(resolvedType)) throw this.#unfit('a repeated field or a map cannot hold null')
    if (resolvedType !== null) return isReflected(resolvedType) ? this.message(resolvedType, value) : this.#enum(resolvedType, value)
    const scalar = scalarsByType.get(field.type)
    const converted = scalar?.[0](value)
    if (converted === undefined) throw this.#unfit(`the type ${field.type} holds ${scalar?.[1]}`)
    return converted
  }

  /** A number that the enum lacks is refused too, since protobufjs drops it or keeps it by version and by syntax. */
  #enum (type: ReflectedEnum, value: unknown): number {
    const { values } = type
    const number = typeof value === 'string' && Object.hasOwn(values, value) ? values[value] : value ?? 0
    if (Object.values(values).includes(number as number)) return number as number
    throw this.#unfit(`the enum ${type.fullName.slice(1)} has no such value`)
  }

  /** `{ '@type': 'type.googleapis.com/shop.Book', title }`. A well-known type's JSON form is under `value`. */
  #any (any: ReflectedType, source: Fields, url: string): Fields {
    const type = any.root.lookup(`.${url.slice(url.lastIndexOf('/') + 1)}`)
    if (!isReflected(type)) throw this.#unfit('its @type names no known message')
    const hasForm = SCALAR_FORMS.has(type.fullName) || JSON_FORMS.has(type.fullName) || type === any
    return this.message(any, { typeUrl: url, value: encodeMessage(type, this.message(type, hasForm ? source.value : source)) })
  }

  #unfit (reason: string): Error {
    return unfitValue('Protobuf', this.#path, reason)
  }
}

/** Under `raw`, an instance of a class may have its values in getters. A decoded message inherits only defaults. */
function keysOf (source: Fields, type: ReflectedType): Iterable<string> {
  if (Object.getPrototypeOf(source) === Object.prototype || source.$type === type) return Object.keys(source)
  return new Set([...Object.keys(source), ...type.fieldsArray.map(({ name }) => name).filter((name) => typeof source[name] !== 'function')])
}

function findField (type: ReflectedType, key: string): Field | undefined {
  const fields = cached(fieldsBySpelling, type, () => {
    // A later entry replaces an earlier one, so a field's own name always finds it.
    const spellings = [(field: Field) => camelCase(field.name), (field: Field) => field.options?.json_name ?? field.name, (field: Field) => field.name]
    return new Map(spellings.flatMap((spell) => type.fieldsArray.map((field) => [spell(field), field] as const)))
  })
  return fields.get(key) ?? (key.includes('_') ? fields.get(camelCase(key)) : undefined)
}

/** Anywhere else, `null` leaves a field unset. */
function takesNull (field: Field): boolean {
  return !field.repeated && field.keyType === undefined && isNullable(field.resolve().resolvedType)
}

function isNullable (type: { fullName: string } | null): boolean {
  return type?.fullName === '.google.protobuf.Value' || type?.fullName === '.google.protobuf.NullValue'
}
