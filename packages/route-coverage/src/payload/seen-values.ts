/** A value under a key such as `sortBy` or `type` is often the name of a field, and so proves nothing. */
const NAMES_A_FIELD = /sort|order_?by|^order$|group_?by|field|select|include|expand|embed|column|path|propert|type|kind|object|status/i

const LONGEST = 48
const MOST_VALUES = 10_000
/** In one request or response. It also ends the walk of a circular body. */
const MOST_OBJECTS = 100

/** The short texts that recent requests and responses held as values. A key that is one of them is data. They stay in memory. */
export class SeenValues {
  readonly #texts = new Set<string>()

  has (key: string): boolean {
    return this.#texts.has(key.toLowerCase())
  }

  /** It runs no getter. */
  add (...payloads: unknown[]): void {
    for (const object of payloads) {
      if (typeof object !== 'object' || object === null || ArrayBuffer.isView(object)) continue
      for (const key of Object.keys(object)) {
        const value: unknown = Object.getOwnPropertyDescriptor(object, key)?.value
        const isNewText = typeof value === 'string' && value.length <= LONGEST && !this.has(value)
        if (!(isNewText || (typeof value === 'object' && payloads.length < MOST_OBJECTS)) || NAMES_A_FIELD.test(key)) continue
        if (isNewText) this.#texts.add(value.toLowerCase())
        else payloads.push(value)
      }
    }
    while (this.#texts.size > MOST_VALUES) this.#texts.delete(this.#texts.values().next().value as string)
  }
}
