import { shorten } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'

export const MOST_ERRORS = 20

/** Paths and params hold the payload's keys, which can be of any length. */
const LONGEST_TEXT = 200

/** What is wrong with one response. */
export interface Finding {
  errors: ErrorObject[]
  /** What the route has no schema for, as in `status code 201`. Absent when there is a schema and it is broken. */
  undeclared?: string
}

export function brokenSchema (errors: ErrorObject[]): Finding {
  return { errors: errors.slice(0, MOST_ERRORS).map(shortenError) }
}

export function invalidJson (): Finding {
  return brokenRule('type', {}, 'must be valid JSON')
}

export function brokenRule (keyword: string, params: object, message: string): Finding {
  return { errors: [rootError(keyword, params, message)] }
}

export function unwrittenList (): Finding {
  const cure = 'register @routewright/accepts-serializer, which writes one item by item, or collect it into an array'
  return brokenRule('type', { type: 'array' }, `must be array, not an async iterable: ${cure}`)
}

export function emptyBody (): Finding {
  return brokenRule('body', {}, 'must have a body')
}

export function undeclaredStatus (statusCode: number): Finding {
  const undeclared = `status code ${statusCode}`
  return { undeclared, errors: [rootError('statusCode', { statusCode }, `has no schema for ${undeclared}`)] }
}

export function undeclaredMediaType (mediaType: string): Finding {
  const undeclared = `media type ${shorten(mediaType, LONGEST_TEXT)}`
  return { undeclared, errors: [rootError('mediaType', { mediaType }, `has no schema for ${undeclared}`)] }
}

/** As in `response/a must be number, response must have required property 'b'`. */
export function describe ({ errors }: Finding): string {
  return errors.map(({ instancePath, message }) => `response${instancePath} ${message}`).join(', ')
}

function rootError (keyword: string, params: object, message: string): ErrorObject {
  return shortenError({ instancePath: '', schemaPath: '#', keyword, params, message })
}

function shortenError (error: ErrorObject): ErrorObject {
  const short = shortenTexts(error)
  return { ...short, params: shortenTexts(error.params) }
}

function shortenTexts<T extends object> (record: T): T {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, typeof value === 'string' ? shorten(value, LONGEST_TEXT) : value])) as T
}
