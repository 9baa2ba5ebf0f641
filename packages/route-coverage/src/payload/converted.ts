// A route without a schema is written by `JSON.stringify`, which calls `toJSON()` and writes NaN as `null`. Under a type,
// Fastify's serializer does neither. So a draft must leave such a value without a type, or pasting it would change the response.

import { isRecord, textOf } from '@routewright/route-schema'
import { isContainer } from '@routewright/route-schema/internal'

/** Takes the place of such a value. */
export const CONVERTED = Symbol('converted')

/** Marks those values in `sent`, which is the parsed JSON of `given` and is changed in place. It runs no getter and no `toJSON()`. */
export function markConverted (sent: unknown, given: unknown): unknown {
  if (!isContainer(sent)) return sent === given || (typeof sent === 'string' && hasText(given, sent)) ? sent : CONVERTED
  if (!isContainer(given) || Array.isArray(sent) !== Array.isArray(given)) return CONVERTED
  if ('toJSON' in given) return isRecord(sent) ? sent : CONVERTED
  for (const key of Object.keys(sent)) {
    const field = Object.getOwnPropertyDescriptor(given, key)
    // Without a type, the serializer would write such an item as `undefined`. Only the whole list can be left to `JSON.stringify`.
    if (sent[key] === null && field?.get === undefined && ['undefined', 'function', 'symbol'].includes(typeof field?.value)) return CONVERTED
    if (field?.get === undefined) sent[key] = markConverted(sent[key], field?.value)
  }
  return sent
}

/** Whether the serializer writes an object, such as a `Date` or a database id, as this very text. */
function hasText (given: unknown, text: string): boolean {
  try {
    return textOf(given, undefined) === text
  } catch {
    return false
  }
}
