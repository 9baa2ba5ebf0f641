import type { TextSource } from './text'

/** A map's key, ready to be written again and again. It is also the source of the text that comes under it. */
export interface Key extends TextSource {
  name: string
  /** How many bytes it takes if it is short and ASCII, else 0. */
  size: number
  /** Those bytes, eight to a float, since a float is the fastest way to copy eight. The padding is written over by what follows. */
  word0: number
  word1: number
  word2: number
  word3: number
  /** The key that came after it last time. Comparing with that is quicker than looking a key up. */
  next: Key | undefined
}

const SHORT_ASCII = /^[ -~]{0,31}$/

/** Not zero, since V8 would store a word of zeros as an integer, and then have to change the layout of every key. */
const PADDING = 0x20
const MOST_KEYS = 4096

export function prepareKey (name: string): Key {
  const size = SHORT_ASCII.test(name) ? 1 + name.length : 0
  const bytes = Buffer.allocUnsafe(32).fill(PADDING)
  if (size > 0) {
    bytes[0] = 0xa0 | name.length
    bytes.write(name, 1)
  }
  const word = (index: number): number => bytes.readDoubleLE(8 * index)
  return { name, size, word0: word(0), word1: word(1), word2: word(2), word3: word(3), next: undefined, isWide: false }
}

/** The keys of data that has no schema. They can be users' data, so their number is bounded. */
export class KeyCache {
  readonly #keys = new Map<string, Key>()

  /** The key for `name`, which comes behind `previous`. */
  find (name: string, previous: Key): Key {
    if (previous.next?.name === name) return previous.next
    let key = this.#keys.get(name)
    if (key === undefined) {
      key = prepareKey(name)
      if (key.size === 0) return Object.assign(key, { isWide: true })
      if (this.#keys.size === MOST_KEYS) this.#clear()
      this.#keys.set(name, key)
    }
    return (previous.next = key)
  }

  /** A key that is still in use must not keep a chain of forgotten ones alive. */
  #clear (): void {
    for (const key of this.#keys.values()) key.next = undefined
    this.#keys.clear()
  }
}
