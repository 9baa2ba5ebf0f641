import { isRecord } from '@routewright/route-schema'
import { jsonSourceOf, pointerSegment } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'

/** The keys of a map can make any number of different paths. */
export const MOST_FIELDS = 1000

/**
 * An error for each field that `JSON.stringify` would write for the payload, and that its wire value lacks. A field that
 * is dropped from many items of a list is named once.
 */
export function droppedFields (payload: unknown, wireValue: unknown): ErrorObject[] {
  const errors = new Map<string, ErrorObject>()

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
    for (const key of Object.keys(source)) {
      if (Object.hasOwn(sent, key) || errors.size === MOST_FIELDS || !isData(source[key])) continue
      const field = `${pattern}/${key}`
      if (!errors.has(field)) errors.set(field, undeclaredField(path, key))
    }
    for (const key of Object.keys(sent)) {
      if (isContainer(sent[key])) compare(source[key], sent[key], `${path}/${pointerSegment(key)}`, `${pattern}/${key}`)
    }
  }

  compare(payload, wireValue, '', '')
  return [...errors.values()]
}

export function isContainer (value: unknown): value is object {
  return typeof value === 'object' && value !== null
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
