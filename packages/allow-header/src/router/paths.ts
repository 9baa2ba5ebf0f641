import { splitPattern } from '@routewright/route-schema/internal'
import FindMyWay from 'find-my-way'
import type { RouterOptions } from '../fastify/router-options'

/**
 * The part of a pattern between two slashes. `text` is what a literal equals, what precedes a wildcard's `*`,
 * or a param segment without its names: `:from-:to` and `:a-:b` are both `:-:`.
 */
export interface Segment {
  kind: 'literal' | 'param' | 'wildcard'
  text: string
}

const ORIGIN = /^https?:\/\/[^/?]*\/?/i
const QUERY = /[?#]/
const QUERY_OR_SEMICOLON = /[?#;]/

/** A request target without its origin and query, so that asking the router about it parses no query string. */
export function pathOf (url: string, options: RouterOptions): string {
  const target = url.startsWith('/') ? url : url.replace(ORIGIN, '/')
  const end = target.search(options.useSemicolonDelimiter ? QUERY_OR_SEMICOLON : QUERY)
  return end === -1 ? target : target.slice(0, end)
}

/** A segment of a request's path, comparable with the `text` of literals. */
export function comparable (segment: string, options: RouterOptions): string {
  return foldCase(segment.includes('%') ? decode(segment) : segment, options)
}

export function segmentsOf (url: string, options: RouterOptions): Segment[] {
  const { start, params } = splitPattern(trimSlashes(url, options).replace(/^\//, ''))
  const segments = start.split('/').map(plainSegment)
  for (const { regex, after } of params) {
    const [suffix, ...later] = after.split('/')
    const { text } = segments.pop() as Segment
    segments.push({ kind: 'param', text: `${text}:${regex}${suffix}` }, ...later.map(plainSegment))
  }
  return segments.map(({ kind, text }) => ({ kind, text: kind === 'param' ? text : foldCase(text.replaceAll('::', ':'), options) }))
}

function plainSegment (text: string): Segment {
  return text.includes('*') ? { kind: 'wildcard', text: text.replace('*', '') } : { kind: 'literal', text }
}

export function trimSlashes (path: string, options: RouterOptions): string {
  const single = options.ignoreDuplicateSlashes ? FindMyWay.removeDuplicateSlashes(path) : path
  return options.ignoreTrailingSlash ? FindMyWay.trimLastSlash(single) : single
}

function foldCase (text: string, options: RouterOptions): string {
  return options.caseSensitive ? text : text.toLowerCase()
}

function decode (segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
