import { isRecord } from '@routewright/route-schema'
import { isContainer, jsonSourceOf, pointerSegment } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'

/** The keys of a map can make any number of different paths. */
export const MOST_FIELDS = 1000

/**
 * An error for each field that `JSON.stringify` would write for the payload, and that its wire value lacks. A field that
 * is dropped from many items of a list is named once.
 */
export function droppedFields (payload: unknown, wireValue: unknown): ErrorObject[] {
  const errors: ErrorObject[] = []
  /** The fields that have been named, by the path of their object without its indexes. */
  const named = new Map<string, Set<string>>()

  /** `pattern` is `path` without its indexes. */
  function compare (given: unknown, sent: unknown, path: string, pattern: string): void {
    if (Array.isArray(sent)) {
      const itemPattern = `${pattern}/*`
      if (Array.isArray(given)) sent.forEach((item, index) => { if (isContainer(item)) compare(given[index], item, `${path}/${index}`, itemPattern) })
      return
    }
    if (!isRecord(sent)) return
    const source = jsonSourceOf(given)
    if (!isRecord(source)) return
    let known = named.get(pattern)
    for (const key of Object.keys(source)) {
      if (known?.has(key) === true || Object.hasOwn(sent, key) || errors.length === MOST_FIELDS || !isData(source[key])) continue
      named.set(pattern, known = (known ?? new Set<string>()).add(key))
      errors.push(undeclaredField(path, key))
    }
    for (const key in sent) {
      const value = sent[key]
      if (isContainer(value) && Object.hasOwn(sent, key)) compare(source[key], value, `${path}/${pointerSegment(key)}`, `${pattern}/${key}`)
    }
  }

  compare(payload, wireValue, '', '')
  return errors
}

function isData (value: unknown): boolean {
  return value !== undefined && typeof value !== 'function' && typeof value !== 'symbol'
}

export function undeclaredField (instancePath: string, name: string): ErrorObject {
  return {
    instancePath,
    schemaPath: '#',
    keyword: 'additionalProperties',
    params: { additionalProperty: name },
    message: `must NOT have additional property '${name}'`
  }
}
