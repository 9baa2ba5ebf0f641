import { isRecord } from '@routewright/route-schema'
import { isContainer, jsonSourceOf, pointerSegment } from '@routewright/route-schema/internal'
import { hasDataKeys, isMap, keysChange, MOST_FIELDS } from './keys'
import { ANY, type DeclaredNames } from './paths'
import type { SeenValues } from './seen-values'

type Data = Record<string, unknown>

/**
 * Finds the fields that one schema drops, at one place in its payloads and below. Comparing a payload with what was sent
 * costs more than the rest of a response, so it remembers what became of each key, and compares only to learn of a new one.
 */
export class DroppedFields {
  readonly #names: DeclaredNames
  readonly #path: string
  readonly #hasChoice: boolean
  /** For each key that has been seen here, the place of its value, or `null` if it is dropped. */
  readonly #keys = new Map<string, DroppedFields | null>()
  #dropsMapKeys = false
  /** Whether an object here has been seen to be sent as `{}`. */
  #hasLostAll = false
  /** The keys of the last object that lost them all. */
  #emptiedKeys: string[] = []
  #others: DroppedFields | undefined

  constructor (names: DeclaredNames, path = '') {
    this.#names = names
    this.#path = path
    this.#hasChoice = names.hasChoice
  }

  /** Hot path. False if `compare()` would find nothing that it has not found before. */
  mayFindMore (given: unknown): boolean {
    if (!isContainer(given) || given instanceof Date) return false
    if (this.#hasChoice) return true
    const source = jsonSourceOf(given)
    if (Array.isArray(source)) {
      for (const item of source) if (isContainer(item) && this.#othersPlace().mayFindMore(item)) return true
    }
    if (!isRecord(source)) return false
    let dropsAny = false
    let keepsAny = false
    for (const key in source) {
      const place = this.#keys.get(key)
      if (place === undefined && holdsData(source, key)) return true
      const value = place && source[key]
      dropsAny ||= place === null
      keepsAny ||= Boolean(place) && value !== undefined
      if (isContainer(value) && place?.mayFindMore(value) === true) return true
    }
    return dropsAny && !keepsAny && !this.#hasLostAll
  }

  /** Adds to `found` the masked path of each field that `given` has and `sent` lacks, and whether its object was left empty. */
  compare (given: unknown, sent: unknown, seen: SeenValues, found: Map<string, boolean>): void {
    if (!isContainer(sent)) return
    const source = jsonSourceOf(given)
    if (Array.isArray(sent)) {
      if (Array.isArray(source)) sent.forEach((item, index) => this.#othersPlace().compare(source[index], item, seen, found))
      return
    }
    if (!isRecord(source)) return
    const isEmptied = Object.keys(sent).length === 0
    const lost: string[] = []
    for (const key of Object.keys(source)) {
      if (Object.hasOwn(sent, key)) this.#placeOf(key).compare(source[key], (sent as Data)[key], seen, found)
      else if ((this.#keys.get(key) !== null || (isEmptied && !this.#hasLostAll)) && holdsData(source, key)) lost.push(key)
    }
    if (lost.length === 0) return
    this.#hasLostAll ||= isEmptied
    this.#dropsMapKeys ||= hasDataKeys(dataOf(source, lost), seen) || (isEmptied && this.#isLostMap(source, seen))
    for (const key of this.#dropsMapKeys ? [ANY] : lost) found.set(`${this.#path}/${key}`, isEmptied)
    for (const key of lost) this.#remember(key, null)
  }

  #isLostMap (source: Data, seen: SeenValues): boolean {
    const [before, keys] = [this.#emptiedKeys, Object.keys(source)]
    this.#emptiedKeys = keys
    return keysChange(before, keys) || isMap(dataOf(source, keys), this.#path.slice(this.#path.lastIndexOf('/') + 1), seen)
  }

  #placeOf (key: string): DroppedFields {
    const known = this.#keys.get(key)
    if (known) return known
    const field = this.#names.field(key)
    const place = field === undefined ? this.#othersPlace() : new DroppedFields(field, `${this.#path}/${pointerSegment(key)}`)
    if (known === undefined) this.#remember(key, place)
    return place
  }

  /** The place of a list's items and a map's values. */
  #othersPlace (): DroppedFields {
    return (this.#others ??= new DroppedFields(this.#names.others(), `${this.#path}/${ANY}`))
  }

  /** A map can have any number of keys. */
  #remember (key: string, place: DroppedFields | null): void {
    if (this.#keys.size < MOST_FIELDS) this.#keys.set(key, place)
  }
}

/** Whether `JSON.stringify` would write the field. A getter counts unread: the serializer did not run it, so we must not. */
function holdsData (object: Data, key: string): boolean {
  const field = Object.getOwnPropertyDescriptor(object, key)
  return field?.get !== undefined || !['undefined', 'function', 'symbol'].includes(typeof field?.value)
}

function dataOf (object: Data, keys: string[]): Data {
  return Object.fromEntries(keys.map((key) => [key, Object.getOwnPropertyDescriptor(object, key)?.value]))
}
