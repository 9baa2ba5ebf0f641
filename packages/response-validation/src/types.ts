import type { ErrorObject, Options as AjvOptions } from 'ajv'
import type AjvCore from 'ajv/dist/core'
import type { FastifyRequest } from 'fastify'

/** A response that broke its route's declaration. */
export interface Violation {
  /** The route's URL pattern, such as `/users/:id`. */
  route: string
  method: string
  /** The status that the response had before it was found out. */
  statusCode: number
  mediaType: string
  /** At most 20, in Ajv's format. A fault that is repeated down a list is there once. */
  errors: ErrorObject[]
  request: FastifyRequest
}

/** What the error handler gets in place of a refused response. */
export interface ResponseValidationError extends Error {
  /** `FST_RESPONSE_VALIDATION_FAILED_VALIDATION` or `FST_RESPONSE_VALIDATION_SCHEMA_NOT_DEFINED`. */
  code: string
  validation: ErrorObject[]
  /** Tells this from a request that failed validation. */
  validationContext: 'response'
}

/** What can be set for the plugin, and for one route as `responseValidation: { ... }`. */
export interface ValidationSettings {
  /** `'enforce'` answers 500; `'report'` logs and sends the response unchanged. Default: `'enforce'`. */
  mode?: 'enforce' | 'report'
  /** The share of responses to check, from 0 to 1. Default: `1`. */
  sampleRate?: number
  /** Called for each violation. If it throws or rejects, that is only logged. Default: none. */
  onViolation?: (violation: Violation) => unknown
  /** `'violation'` also refuses fields that the schema would drop. Default: `'ignore'`. */
  extraProperties?: 'ignore' | 'violation'
  /** Accepts a number that a database driver gives as text, such as `'12'` or `'1.50'`. Default: `false`. */
  numericStrings?: boolean
  /** For test suites: also refuses any undeclared status, a missing body, a bad header and a `writeOnly` field. Default: `false`. */
  strict?: boolean
  /** Compiles the checks in `ready()`, which then fails on a schema that cannot be compiled. Default: `false`. */
  precompile?: boolean
  /** Tells the client what is wrong, as in `response/a must be number`. Default: `false`. */
  exposeDetails?: boolean
  /** Logs the first ten violations of a kind, and later ones as a count each minute. `false` logs every one. Default: `true`. */
  summarizeRepeats?: boolean
}

export interface RouteValidationOptions {
  /** Turns validation on or off, or on with these settings. A route's value wins. Default: `true`. */
  responseValidation?: boolean | ValidationSettings
  /** Refuses a status that `schema.response` does not declare. A route's value wins. Default: `false`. */
  responseStatusCodeValidation?: boolean
}

/** Ajv plugins have no common signature. */
type AjvPlugin = Function | readonly [plugin: Function, options?: unknown]

export interface Options extends ValidationSettings, RouteValidationOptions {
  /** An Ajv instance of any draft, or options for one, with `plugins`. Default: draft-07 with ajv-formats. */
  ajv?: AjvCore | (AjvOptions & { plugins?: readonly AjvPlugin[] })
  /** An OpenAPI 3.0 or 3.1 document, or a function that gives one when the app is ready. It checks, and filters nothing. Default: none. */
  document?: object | (() => object | Promise<object>)
}

declare module 'fastify' {
  interface RouteShorthandOptions extends RouteValidationOptions {}
}
