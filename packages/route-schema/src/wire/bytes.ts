import { isDeepStrictEqual } from 'node:util'
import { jsonSourceOf } from '../schema/json-schema'

/**
 * Puts a payload's Buffers and Uint8Arrays back into its wire value, which is changed in place. That happens only
 * where the JSON holds exactly those bytes, as their text or as their `toJSON`, so what is hidden stays hidden.
 */
export function restoreBytes (value: unknown, payload: unknown): unknown {
  if (payload instanceof Uint8Array) {
    const written: unknown = typeof value === 'string' ? payload.toString() : JSON.parse(JSON.stringify(payload))
    return isDeepStrictEqual(value, written) ? Buffer.from(payload) : value
  }
  if (typeof value !== 'object' || value === null) return value
  const source = jsonSourceOf(payload)
  if (typeof source !== 'object' || source === null) return value
  const container = value as Record<string, unknown>
  for (const key of Object.keys(container)) container[key] = restoreBytes(container[key], (source as Record<string, unknown>)[key])
  return value
}
