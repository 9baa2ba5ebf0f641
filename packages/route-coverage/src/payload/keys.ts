// A key is either the name of a field, which a report may show, or data such as an id or an e-mail address, which it
// must not. Where no schema says which, this judges by the look of the keys and by what else has been seen. In doubt they
// count as data: that makes a report less exact, where the other mistake would leak.

import { isRecord } from '@routewright/route-schema'
import { CONVERTED } from './converted'
import type { SeenValues } from './seen-values'

export const MOST_FIELDS = 200

const LONGEST_NAME = 48
const NAME = /^[_$@]{0,2}\p{L}[\p{L}\d]*(?:[_-][\p{L}\d]+)*$/u
const WORD = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+/gu
/** Names such as `isOnSale` have short words in plenty, as random letters do. */
const SHORT_WORD = /^(?:as|at|be|by|do|id|if|in|is|it|me|ms|my|no|of|ok|on|or|to|up)$/i
/** Digits that belong to a common word, and so number nothing. */
const WORD_WITH_DIGITS = /(?:address|line|street|sha|md|utf|base|ipv|oauth|iso)_?\d{1,4}(?!\d)|\b(?:s3|ec2|k8s|i18n|e2e)(?!\d)/gi

/** As in `postsByAuthor`, `per_user` or `scoreMap`. */
const NAME_OF_MAP = /(?:^|_)(?:by|per)[_A-Z]|[a-z](?:By|Per)[A-Z]|(?:Map|_map)$/

/** Words of which most records have one among their names. They only ever speak for showing a key that looks harmless. */
const FIELD_WORDS = new Set(`
  active address age amount at author avg bar baz body category city code color content count country created currency data date
  day depth description detail email enabled end error extra first foo hash height host id index is item key kind label last lat
  length level limit link list max mean message meta method min month name next note number offset page password phone price
  quantity reason result role score secret size sku slug source start state status street success sum tag target text time
  title token total type unit updated uptime url user username value version weight width year zip
`.trim().split(/\s+/))

type Data = Record<string, unknown>

/** Whether a whole object's keys are data, and not the names of fields. `holder` is the key that it lies under. */
export function isMap (object: Data, holder: string, seen: SeenValues): boolean {
  const keys = Object.keys(object)
  const isAlikeMap = NAME_OF_MAP.test(holder) || (keys.length >= 3 && !looksLikeFields(object))
  return (keys.length > 0 && isAlikeMap && haveOneType(object)) || hasDataKeys(object, seen)
}

/** Whether two objects at one place look like two states of a map, as `{ ann: 1 }` and `{ bob: 2 }` do. */
export function keysChange (before: string[], after: string[]): boolean {
  return before.length > 0 && after.length > 0 && !before.some((key) => after.includes(key)) && ![...before, ...after].some(hasFieldWord)
}

/** The signs of a map that also hold for a part of an object. */
export function hasDataKeys (object: Data, seen: SeenValues): boolean {
  const keys = Object.keys(object)
  if (keys.some((key) => seen.has(key) && !isFieldWord(key)) && haveOneType(object)) return true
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
  const words = rest.match(WORD)?.filter((word) => !SHORT_WORD.test(word)) ?? []
  const looksRandom = rest.length >= 8 && (/^[a-f\d]+$/i.test(rest) || words.length * 2.7 > rest.length)
  return hasSerialNumber || looksRandom
}

/** Numbers are often counted by name, and a name such as `Max` or `first-national` has a field's word by chance. So they need more than one in four. */
function looksLikeFields (object: Data): boolean {
  const keys = Object.keys(object)
  if (!Object.values(object).some((value) => typeof value === 'number')) return keys.some(hasFieldWord)
  return keys.filter((key) => !key.includes('-') && hasFieldWord(key)).length * 4 > keys.length
}

function hasFieldWord (key: string): boolean {
  return isFieldWord(key) || key.match(WORD)?.some(isListed) === true
}

/** Keys as short as `ok` or `x` need no list. */
function isFieldWord (key: string): boolean {
  return key.length <= 2 || isListed(key)
}

function isListed (word: string): boolean {
  return [word, word.replace(/s$/, '')].some((form) => FIELD_WORDS.has(form.toLowerCase()))
}

function haveOneType (object: Data): boolean {
  return new Set(Object.values(object).filter((value) => value !== null && value !== CONVERTED).map((value) => Array.isArray(value) || typeof value)).size <= 1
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
