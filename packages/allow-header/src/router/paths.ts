import { endOfRegex } from '@routewright/route-schema'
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
const END_OF_NAME = /[(\-./]|$/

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

export function splitPattern (url: string, options: RouterOptions): Segment[] {
  const pattern = trimSlashes(url, options)
  let segment: Segment = { kind: 'literal', text: '' }
  const segments = [segment]

  for (let i = pattern.startsWith('/') ? 1 : 0; i < pattern.length; i++) {
    const char = pattern.charAt(i)
    if (char === '/') {
      segments.push(segment = { kind: 'literal', text: '' })
    } else if (char === ':' && pattern[i + 1] === ':') {
      segment.text += '::'
      i++
    } else if (char === ':') {
      const nameEnd = i + pattern.slice(i).search(END_OF_NAME)
      const end = pattern[nameEnd] === '(' ? endOfRegex(pattern, nameEnd) : nameEnd
      segment.kind = 'param'
      segment.text += `:${pattern.slice(nameEnd, end)}`
      i = end - 1
    } else if (char === '*' && segment.kind === 'literal') {
      segment.kind = 'wildcard'
    } else {
      segment.text += char
    }
  }
  for (const each of segments) {
    if (each.kind !== 'param') each.text = foldCase(each.text.replaceAll('::', ':'), options)
  }
  return segments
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
