import { shorten, valueAt } from '@routewright/route-schema/internal'
import type { FastifyRequest } from 'fastify'
import { REQUEST_PARTS, type InvalidField, type RequestPart } from '../problem/body'
import { echoes } from './echo'
import { listOfIssues, readIssue, type Issue } from './issues'
import { pointerTo } from './pointer'

const MOST_ERRORS = 20
const LONGEST_DETAIL = 300
const WITHHELD = 'is not valid'

/** The `detail` and `errors` of a request that failed validation, or `undefined` for any other error. */
export function describeFailedValidation (error: Record<string, unknown>, request: FastifyRequest | undefined): { detail: string, errors: InvalidField[] } | undefined {
  const part = REQUEST_PARTS.find((name) => name === error.validationContext)
  if (part === undefined) return undefined

  const data = request?.[part === 'querystring' ? 'query' : part]
  const all = listOfIssues(error)
  const issues = all.slice(0, MOST_ERRORS).map((issue) => readIssue(issue, data))
  const errors = issues.map((issue) => ({ in: part, pointer: pointerTo(issue.path), detail: safeText(issue.message, [issue], data) ?? WITHHELD }))

  // Fastify, or the app's `schemaErrorFormatter`, makes the error's own message out of those in `validation`. So it can
  // be sent only if each of those is.
  const isWhole = all === error.validation && all.length === errors.length &&
    errors.every(({ detail }, index) => detail === (all[index] as Partial<Error> | null)?.message)
  return { detail: (isWhole ? safeText(error.message, issues, data) : undefined) ?? summarize(part, errors, all.length), errors }
}

function safeText (message: unknown, issues: Issue[], data: unknown): string | undefined {
  if (typeof message !== 'string' || message === '') return undefined
  const text = shorten(message, LONGEST_DETAIL)
  return issues.some(({ path, expected }) => echoes(text, valueAt(data, path), expected)) ? undefined : text
}

/** In the form of Fastify's own message, as in "body/qty must be >= 1, and 2 more". */
function summarize (part: RequestPart, [first]: InvalidField[], count: number): string {
  const { pointer, detail } = first as InvalidField
  return `${part}${pointer.slice(1)} ${detail}${count > 1 ? `, and ${count - 1} more` : ''}`
}
