import type { TextSource } from './text'

/** A map's key, ready to be written again and again. It is also the source of the text that comes under it. */
export interface Key extends TextSource {
  name: string
  /** How many bytes it takes if it is short and ASCII, else 0. */
  size: number
  /** Those bytes, eight to a float. Whatever a float takes in behind them is written over. */
  word0: number
  word1: number
  word2: number
  word3: number
  /** The key that came after it last time. Comparing with that is quicker than looking a key up. */
  next: Key | undefined
}

const SHORT_ASCII = /^[ -~]{0,31}$/

/** With zeros a word would be an integer, and V8 would have to change the shape of every key when a float came. */
const PADDING = 0x20
const bytes = Buffer.alloc(32, PADDING)

/** The keys of data that has no schema. They can be users' data, so what is kept is bounded. */
const known = new Map<string, Key>()
const MOST_KEYS = 4096

export function prepareKey (name: string): Key {
  const size = SHORT_ASCII.test(name) ? 1 + name.length : 0
  if (size > 0) {
    bytes.fill(PADDING)[0] = 0xa0 | name.length
    bytes.write(name, 1)
  }
  const word = (index: number): number => bytes.readDoubleLE(8 * index)
  return { name, size, word0: word(0), word1: word(1), word2: word(2), word3: word(3), next: undefined, isWide: false }
}

/** The key for `name`, which comes behind `previous`. */
export function findKey (name: string, previous: Key): Key {
  if (previous.next?.name === name) return previous.next
  let key = known.get(name)
  if (key === undefined) {
    key = prepareKey(name)
    if (key.size === 0) return Object.assign(key, { isWide: true })
    if (known.size === MOST_KEYS) forgetKeys()
    known.set(name, key)
  }
  return (previous.next = key)
}

/** A key that is still in use must not keep a chain of forgotten ones alive. */
function forgetKeys (): void {
  for (const key of known.values()) key.next = undefined
  known.clear()
}
