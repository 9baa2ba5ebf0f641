// Reads the errors of different validators into one form, so that a client gets the same pointer from each.

import { isRecord } from '@routewright/route-schema'
import { keysOfPointer } from '@routewright/route-schema/internal'
import { parseUnescapedPath } from './pointer'

/** One complaint of a validator. */
export interface Issue {
  path: string[]
  message: unknown
  /** What the schema asks for, such as the 1 of `minimum: 1`. A message may say that even if the client sent the same. */
  expected: unknown[]
}

/** Set by fastify-type-provider-zod on each of its errors. */
const kZodProvider = Symbol.for('ZodFastifySchemaValidationError')

/** Zod's own message for this lists the client's keys. */
const UNKNOWN_KEYS = 'must NOT have additional properties'

/**
 * Fastify puts a validator's list in `validation`. A validator that gives an Error instead has its list on that: `errors`
 * from an `$async` schema, `issues` from Zod and Valibot, `details` from Joi.
 */
export function listOfIssues (error: Record<string, unknown>): unknown[] {
  return [error.validation, error.errors, error.issues, error.details].find((list): list is unknown[] => Array.isArray(list) && list.length > 0) ?? [error]
}

/** `data` is the part of the request that was validated. */
export function readIssue (issue: unknown, data: unknown): Issue {
  if (!isRecord(issue)) return { path: [], message: issue, expected: [] }
  const params = isRecord(issue.params) ? issue.params : issue
  const expected = [params.limit, params.minimum, params.maximum, params.multipleOf, params.divisor, params.type, params.expected, params.format, params.values, params.options].flat()
  const code = issue.keyword ?? issue.code
  const path = pathOf(issue, params, data)
  // Ajv blames the object for a key that breaks `propertyNames`, where Zod blames the key.
  return { path: code === 'invalid_key' ? path.slice(0, -1) : path, message: code === 'unrecognized_keys' ? UNKNOWN_KEYS : issue.message, expected }
}

function pathOf (issue: Record<string, unknown>, params: Record<string, unknown>, data: unknown): string[] {
  const { instancePath, path } = issue
  if (typeof instancePath !== 'string') return Array.isArray(path) ? path.map((step) => String(isRecord(step) ? step.key : step)) : []
  if (kZodProvider in issue) return parseUnescapedPath(instancePath, data)

  // Ajv reports a missing field, and a discriminator's wrong tag, at the object that should hold it.
  const field = params.missingProperty ?? (issue.keyword === 'discriminator' ? params.tag : undefined)
  return [...keysOfPointer(instancePath), ...typeof field === 'string' ? [field] : []]
}
