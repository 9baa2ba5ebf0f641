// V8's quick `JSON.stringify` gives up at a string that was made by `+`, a template or `slice`, and starts over with its
// slower writer. A handler often puts such a string, like the link to a next page, beside a bulk of data from elsewhere.
// So an envelope is written a field at a time, and the string slows only its own. A list of records is written in
// halves, so that a row that the handler adds at the end does not have it all written twice.

import { isRecord } from '../schema/json-schema'

/** Each field costs two more calls, so only an object with few fields, one of them large, counts as an envelope. */
const MOST_FIELDS = 8
const FEWEST_ITEMS = 10
const FEWEST_CHARACTERS = 2048
/** Enough for `{ data: { items } }`. */
const LEVELS = 2

/** What `JSON.stringify` gives for data that `JSON.parse` could have made. */
export function stringifyData (data: unknown, levels = LEVELS): string {
  if (Array.isArray(data) && isBulk(data) && isRecord(data[0])) return stringifyHalves(data)
  if (!isEnvelope(data, levels)) return JSON.stringify(data)
  let text = ''
  for (const key of Object.keys(data)) text += `${text === '' ? '{' : ','}${JSON.stringify(key)}:${stringifyData(data[key], levels - 1)}`
  return text === '' ? '{}' : `${text}}`
}

function stringifyHalves (items: unknown[]): string {
  const middle = items.length >> 1
  return `${JSON.stringify(items.slice(0, middle)).slice(0, -1)},${JSON.stringify(items.slice(middle)).slice(1)}`
}

/** Hot path. V8 reads fields quickest in a `for...in`. */
function isEnvelope (data: unknown, levels: number): data is Record<string, unknown> {
  if (levels === 0 || !isRecord(data)) return false
  let fields = 0
  let hasBulk = false
  for (const key in data) {
    if (++fields > MOST_FIELDS) return false
    const value = data[key]
    hasBulk ||= isBulk(value) || isEnvelope(value, levels - 1)
  }
  return hasBulk
}

function isBulk (value: unknown): boolean {
  return typeof value === 'string' ? value.length >= FEWEST_CHARACTERS : Array.isArray(value) && value.length >= FEWEST_ITEMS
}
