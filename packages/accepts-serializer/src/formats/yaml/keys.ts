// js-yaml puts a map's entries into a plain object, which would lose or change some keys. Those are stored in an escaped form.

import { Spelled } from '../../bodies/settle'
import { badKey } from '../../bodies/plain-data'
import { MERGE } from './scalars'

/** What js-yaml 4 makes of a key that is an object, as in `a: {{ name }}`. */
const COMPLEX = '[object Object]'
const ESCAPE = '\0'
const MERGE_PREFIX = `${ESCAPE}<<`
/** An index makes V8 reserve kilobytes, and `__proto__` is not stored by older versions of js-yaml. */
const NEEDS_ESCAPE = /^(?:[\d\0]|__proto__$|\[object Object\]$)/

export function needsEscape (text: string): boolean {
  return NEEDS_ESCAPE.test(text)
}

/** Gives the property that a key is stored under. A key is always its text as typed. */
export type StoredKey = (key: unknown) => string

export function createStoredKey (): StoredKey {
  // A map may have `<<` more than once, so each is numbered.
  let merges = 0
  return function storedKey (key) {
    if (key === MERGE) return MERGE_PREFIX + merges++
    if (typeof key === 'object' && key !== null && !(key instanceof Spelled)) return COMPLEX
    const text = key instanceof Spelled ? key.text : String(key)
    return needsEscape(text) ? ESCAPE + text : text
  }
}

export function isMergeKey (stored: string): boolean {
  return stored.startsWith(MERGE_PREFIX)
}

export function keyText (stored: string): string {
  if (stored === COMPLEX) throw badKey()
  return stored.startsWith(ESCAPE) ? stored.slice(1) : stored
}
