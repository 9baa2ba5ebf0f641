import { shorten } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { distinctErrors, pickErrors } from './kinds'

/** The most errors in one violation. */
export const MOST_ERRORS = 20

/** Paths and params hold the payload's keys, which can be of any length. */
const LONGEST_TEXT = 200

/** What is wrong with one response. */
export interface Finding {
  /** One error of each kind, and at most `MOST_ERRORS`. */
  errors: ErrorObject[]
  /** Set if there were more kinds than `errors` has room for: all that were kept, with their texts not cut. */
  allErrors?: ErrorObject[]
  /** What the route has no schema for, as in `status code 201`. Absent when there is a schema and it is broken. */
  undeclared?: string
}

/** `errors` may be a generator, so that a long list of them need not be held at once. */
export function brokenSchema (errors: Iterable<ErrorObject>): Finding {
  const distinct = distinctErrors(errors)
  const shown = pickErrors(distinct, MOST_ERRORS).map(shortenError)
  return distinct.length > shown.length ? { errors: shown, allErrors: distinct } : { errors: shown }
}

export function brokenSchemaIfAny (errors: ErrorObject[]): Finding | undefined {
  return errors.length === 0 ? undefined : brokenSchema(errors)
}

export function invalidJson (): Finding {
  return brokenRule('type', {}, 'must be valid JSON')
}

export function brokenRule (keyword: string, params: object, message: string): Finding {
  return { errors: [shortenError({ instancePath: '', schemaPath: '#', keyword, params, message })] }
}

export function unwrittenList (): Finding {
  const cure = 'register @routewright/accepts-serializer, which writes one item by item, or collect it into an array'
  return brokenRule('type', { type: 'array' }, `must be array, not an async iterable: ${cure}`)
}

export function emptyBody (): Finding {
  return brokenRule('body', {}, 'must have a body')
}

/** A response without a body has no `mediaType`. */
export function undeclaredStatus (statusCode: number, mediaType: string | undefined): Finding {
  const undeclared = `status code ${statusCode}`
  if (mediaType === undefined) return { undeclared, ...brokenRule('statusCode', { statusCode }, `has no schema for ${undeclared}`) }
  return { undeclared, ...brokenRule('statusCode', { statusCode, mediaType }, `has no schema for ${undeclared} and media type ${mediaType}`) }
}

export function undeclaredMediaType (statusCode: number, mediaType: string): Finding {
  const undeclared = `media type ${shorten(mediaType, LONGEST_TEXT)}`
  return { undeclared, ...brokenRule('mediaType', { statusCode, mediaType }, `has no schema for ${undeclared} under status code ${statusCode}`) }
}

/** As in `response/a must be number, response must have required property 'b'`. */
export function describe ({ errors }: Finding): string {
  return errors.map(({ instancePath, message }) => `response${instancePath} ${message}`).join(', ')
}

function shortenError (error: ErrorObject): ErrorObject {
  return { ...shortenTexts(error), params: shortenTexts(error.params) }
}

function shortenTexts<T extends object> (record: T): T {
  const copy = { ...record }
  for (const key in copy) {
    const value = copy[key]
    if (typeof value === 'string' && value.length > LONGEST_TEXT) copy[key] = shorten(value, LONGEST_TEXT) as typeof value
  }
  return copy
}
