import type { TextSource } from './text'

/** A map's key, ready to be written again and again. It is also the source of the text that comes under it. */
export interface Key extends TextSource {
  name: string
  /** Its bytes, eight to a float, if it is short and ASCII. What the last float takes in behind them is written over. */
  words: number[] | undefined
  /** The key that came after it last time. Comparing with that is quicker than looking a key up. */
  next: Key | undefined
}

const SHORT_ASCII = /^[ -~]{0,31}$/

/** The keys of data that has no schema. They can be users' data, so what is kept is bounded. */
const known = new Map<string, Key>()
const MOST_KEYS = 4096

export function prepareKey (name: string): Key {
  return { name, words: SHORT_ASCII.test(name) ? wordsOf(name) : undefined, next: undefined, isWide: false }
}

/** The key for `name`, which comes behind `previous`. */
export function findKey (name: string, previous: Key): Key {
  if (previous.next?.name === name) return previous.next
  let key = known.get(name)
  if (key === undefined) {
    key = prepareKey(name)
    if (key.words === undefined) return Object.assign(key, { isWide: true })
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

function wordsOf (name: string): number[] {
  const bytes = Buffer.alloc(32)
  bytes[0] = 0xa0 | name.length
  bytes.write(name, 1)
  const words: number[] = []
  for (let i = 0; i <= name.length; i += 8) words.push(bytes.readDoubleLE(i))
  return words
}
