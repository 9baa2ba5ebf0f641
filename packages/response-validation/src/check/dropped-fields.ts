import { isRecord } from '@routewright/route-schema'
import { jsonSourceOf, pointerSegment } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { MOST_ERRORS } from './findings'

/** An error for each field that `JSON.stringify` would write for the payload, and that its wire value lacks. */
export function droppedFields (payload: unknown, wireValue: unknown): ErrorObject[] {
  const errors: ErrorObject[] = []

  function compare (given: unknown, sent: unknown, path: string): void {
    if (typeof sent !== 'object' || sent === null || errors.length >= MOST_ERRORS) return
    if (Array.isArray(sent)) {
      if (Array.isArray(given)) sent.forEach((item, index) => { compare(given[index], item, `${path}/${index}`) })
      return
    }
    const source = jsonSourceOf(given)
    if (!isRecord(source)) return
    for (const key of Object.keys(source)) {
      if (!Object.hasOwn(sent, key) && isData(source[key])) errors.push(undeclaredField(path, key))
    }
    for (const [key, value] of Object.entries(sent)) {
      compare(source[key], value, `${path}/${pointerSegment(key)}`)
    }
  }

  compare(payload, wireValue, '')
  return errors
}

function isData (value: unknown): boolean {
  return value !== undefined && typeof value !== 'function' && typeof value !== 'symbol'
}

function undeclaredField (instancePath: string, name: string): ErrorObject {
  return {
    instancePath,
    schemaPath: '#',
    keyword: 'additionalProperties',
    params: { additionalProperty: name },
    message: `must NOT have additional property '${name}'`
  }
}
