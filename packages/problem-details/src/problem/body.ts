import type { SchemaObject } from '@routewright/route-schema'
import { STATUS_CODES } from 'node:http'

export const PROBLEM_TYPE = 'application/problem+json'

/** The `type` of a problem that means no more than its status does (RFC 9457 §4.2.1). */
export const BLANK = 'about:blank'

export const REQUEST_PARTS = ['body', 'querystring', 'params', 'headers'] as const

export type RequestPart = typeof REQUEST_PARTS[number]

/** One thing that is wrong with a request. */
export interface InvalidField {
  in: RequestPart
  /** A JSON Pointer into that part of the request, written as a URI fragment: `#/items/0/qty`. */
  pointer: string
  detail: string
}

/** The body of an error response, as RFC 9457 defines it. */
export interface Problem {
  type: string
  title: string
  status: number
  detail?: string
  instance?: string
  /** On a 5xx that is no declared problem: the id that the request has in the log. */
  requestId?: string
  /** On a request that failed validation. */
  errors?: InvalidField[]
  /** The extra fields of a declared problem. */
  [field: string]: unknown
}

export function blankProblem (status: number): Problem {
  return { type: BLANK, title: STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error'), status }
}

const TEXT = { type: 'string' }

const INVALID_FIELD = {
  type: 'object',
  required: ['in', 'pointer', 'detail'],
  properties: { in: { type: 'string', enum: [...REQUEST_PARTS] }, pointer: TEXT, detail: TEXT }
}

/** The JSON Schema of a problem that is not declared. `statusKey` is a key of a route's responses, such as `404` or `5xx`. */
export function blankSchema (statusKey: string): SchemaObject {
  const properties = {
    type: { type: 'string', enum: [BLANK] },
    title: TEXT,
    status: { type: 'integer' },
    ...!statusKey.startsWith('5') && { detail: TEXT },
    .../^(?:400|422|4xx|default)$/.test(statusKey) && { errors: { type: 'array', items: INVALID_FIELD } },
    ...!statusKey.startsWith('4') && { requestId: TEXT }
  }
  return { type: 'object', required: ['type', 'title', 'status'], properties }
}
