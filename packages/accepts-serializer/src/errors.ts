import { createError } from '@fastify/error'
import { shorten } from '@routewright/route-schema/internal'
import { inspect } from 'node:util'

/** The keys and indexes that lead to a value. */
export type Path = Array<string | number>

const InvalidOptionError = createError('RW_ACCEPTS_INVALID_OPTION', 'accepts-serializer: %s must be %s, received %s', 500, TypeError)

export const AlreadyRegisteredError = createError(
  'RW_ACCEPTS_ALREADY_REGISTERED',
  'accepts-serializer is already registered in this scope. List all serializers in one registration, or register it again in a child scope'
)

export const MissingLibraryError = createError(
  'RW_ACCEPTS_MISSING_LIBRARY',
  'The %s format needs the package %s. Install it with: npm install %s'
)

export const NoSchemaForTypeError = createError(
  'RW_ACCEPTS_NO_SCHEMA_FOR_TYPE',
  'Cannot send an object as %s: the content map for status %s has no schema to filter it by'
)

export const SerializerResultError = createError(
  'RW_ACCEPTS_SERIALIZER_RESULT',
  'The serializer for %s must return a string, Buffer, Uint8Array, stream or a promise of one, received %s'
)

export const SerializerFailedError = createError('RW_ACCEPTS_SERIALIZER_FAILED', 'The serializer for %s failed: %s')

const UnfitValueError = createError('RW_ACCEPTS_UNFIT_VALUE', 'Cannot write %s as %s: %s')

const InvalidBodyError = createError('RW_ACCEPTS_INVALID_BODY', 'Body is not valid %s: %s', 400)

/** With Fastify's own code and message, since it answers what Fastify would answer without our parsers. */
const UnsupportedTypeError = createError('FST_ERR_CTP_INVALID_MEDIA_TYPE', 'Unsupported Media Type', 415)

export const ListTooLongError = createError(
  'RW_ACCEPTS_LIST_TOO_LONG',
  'The response has more than %s items, and as %s they have to be collected before they are sent. Ask for a format that streams, or raise collectLimit'
)

export const ListNotArrayError = createError(
  'RW_ACCEPTS_LIST_NOT_ARRAY',
  "Cannot stream the response: the route's serializer does not write an array of one item as an array of one item"
)

export const ListStatusChangedError = createError(
  'RW_ACCEPTS_LIST_STATUS_CHANGED',
  'The source of a list set the status to %s, which has another response schema. Set the status before you send the iterable'
)

export const EventFieldError = createError('RW_ACCEPTS_EVENT_FIELD', "An event's %s must be a number, or text without a line break or NUL")

export function invalidOption (name: string, expected: string, received: unknown): Error {
  return new InvalidOptionError(name, expected, inspect(received, { depth: 1, breakLength: Infinity }))
}

/** For a value that a format could only send changed. The message names the field, and never quotes the value. */
export function unfitValue (format: string, path: Path, reason: string): Error {
  return new UnfitValueError(fieldName('response', path), format, reason)
}

export function invalidBody (format: string, cause: unknown): Error {
  return exposed(new InvalidBodyError(format, messageOf(cause), { cause }))
}

export function unsupportedType (): Error {
  return exposed(new UnsupportedTypeError())
}

/** Has no `code`, which Fastify would add to the body: the body is that of `@fastify/accepts-serializer`. */
export function notAcceptable (allowed: string[]): Error {
  return exposed(Object.assign(new Error(`Allowed: ${allowed.join(',')}`), { statusCode: 406 }))
}

/** Frameworks on top of Fastify, such as NestJS, keep the status of an error that has `status` and `expose` too. */
function exposed (error: Error & { statusCode?: number }): Error {
  const hidden = { writable: true, configurable: true }
  return Object.defineProperties(error, { status: { ...hidden, value: error.statusCode }, expose: { ...hidden, value: true } })
}

/** Names a field as Fastify's validation errors do: `body/items/0/id`. Keys can be users' text, so long ones are cut. */
export function fieldName (root: 'body' | 'response', path: Path): string {
  return [root, ...path].map((key) => shorten(String(key), 60)).join('/')
}

export function messageOf (error: unknown): string {
  return toError(error).message
}

export function toError (thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}
