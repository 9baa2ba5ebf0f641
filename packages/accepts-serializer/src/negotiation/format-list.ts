import { findObjectEntry, mediaTypeOf, type DeclaredResponse } from '@routewright/route-schema'
import { cached } from '../cached'
import { findRepresentation, type Format, type Representation } from './format'
import { JSON_CONTENT_TYPE, JSON_TYPE } from './media-types'
import { createNegotiator, type Negotiator } from './negotiator'

/** RFC 9457's types, which tell a client that the body describes an error. */
const PROBLEM = /^application\/problem\+/

export type FormatList = ReturnType<typeof createFormatList>

/** A list of formats, and a negotiator for each kind of response that narrows or widens it. */
export function createFormatList (listed: Format[], defaultType: string | undefined, cacheSize: number) {
  // `json()` only changes how the JSON text is written, so it is left out of the formats and Fastify still labels JSON.
  const others = listed.filter((format) => !isPlainJson(format))
  const leavesJsonToFastify = findRepresentation(others, JSON_TYPE) === undefined
  const formats = leavesJsonToFastify ? others : listed
  const stringifiesJson = leavesJsonToFastify && listed.some((format) => isPlainJson(format) && format.abilities.routeJson === 'stringify')
  const negotiators = new Map<string, Negotiator>()

  /** Responses that declare the same types share a negotiator, and so its cache. */
  function negotiatorFor (response: DeclaredResponse | undefined, isError: boolean): Negotiator {
    const declared = response?.entries.flatMap(({ mediaKey }) => mediaTypeOf(mediaKey) ?? []) ?? []
    const canFilter = (mediaType: string): boolean => response === undefined || findObjectEntry(response, mediaType) !== undefined
    function admits ({ format, mediaType }: Representation): boolean {
      const suitsStatus = isError ? format?.abilities.successOnly !== true : !PROBLEM.test(mediaType) || declared.includes(mediaType)
      return suitsStatus && (format?.raw === true || canFilter(mediaType))
    }
    const key = JSON.stringify([isError, canFilter(JSON_TYPE), declared, declared.map(canFilter)])
    return cached(negotiators, key, () => createNegotiator({ formats, defaultType, cacheSize }, declared, admits))
  }

  return { formats, stringifiesJson, negotiatorFor }
}

/** Whether a format is `json()` without options. */
function isPlainJson ({ abilities, raw, representations }: Format): boolean {
  return abilities.routeJson !== undefined && !raw && representations.every(({ contentType }) => contentType === JSON_CONTENT_TYPE)
}
