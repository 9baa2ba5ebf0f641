// A key is either the name of a field, which a report may show, or data such as an id or an e-mail address, which it
// must not. Where no schema says which, this judges by the look of the keys. In doubt they count as data: that makes a
// report less exact, where the other mistake would leak.

import { isRecord } from '@routewright/route-schema'

export const MOST_FIELDS = 200

const LONGEST_NAME = 48
const NAME = /^[_$@]{0,2}\p{L}[\p{L}\d]*(?:[_-][\p{L}\d]+)*$/u
const WORD = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+/gu
/** Digits that belong to a common word, and so number nothing. */
const WORD_WITH_DIGITS = /(?:address|line|street|sha|md|utf|base|ipv|oauth|iso)_?\d{1,4}(?!\d)/gi

/** Whether an object's keys are data, and not the names of fields. */
export function isMap (object: Record<string, unknown>): boolean {
  const keys = Object.keys(object)
  if (keys.length > MOST_FIELDS || keys.some((key) => isData(key) || holdsOwnKey(object[key], key))) return true
  // `user1` or `EUR` can be a field among ordinary ones. Where such keys are the rule, they are codes.
  const doubtful = keys.filter((key) => /\d/.test(key.replace(WORD_WITH_DIGITS, '')) || !/\p{Ll}|^(?:ID|URL)$/u.test(key))
  return (doubtful.length > 0 && doubtful.length * 2 >= keys.length) || areAlikeRecords(Object.values(object))
}

function isData (key: string): boolean {
  // As a declared field, a name such as `constructor` would be found on every object.
  if (key.length > LONGEST_NAME || !NAME.test(key) || key in Object.prototype) return true
  const rest = key.replace(WORD_WITH_DIGITS, '')
  const hasSerialNumber = /\d{3}|\d\D+\d|[_-]\d+$/.test(rest)
  const looksRandom = rest.length >= 8 && (/^[a-f\d]+$/i.test(rest) || (rest.match(WORD)?.length ?? 0) * 2.7 > rest.length)
  return hasSerialNumber || looksRandom
}

/** As in `{ alice: { login: 'alice' } }`. */
function holdsOwnKey (value: unknown, key: string): boolean {
  return isRecord(value) && Object.values(Object.getOwnPropertyDescriptors(value)).some((field) => field.value === key)
}

/** Two objects with the same fields can be `billing` and `shipping`. Three or more, and nothing else, are rows. */
function areAlikeRecords (values: unknown[]): boolean {
  const layouts = new Set(values.map((value) => isRecord(value) ? Object.keys(value).join() : ''))
  return values.length >= 3 && layouts.size === 1 && !layouts.has('')
}
