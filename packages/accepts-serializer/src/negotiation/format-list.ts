import { findObjectEntry, mediaTypeOf, type DeclaredResponse } from '@routewright/route-schema'
import { findRepresentation, type Format, type Representation } from './format'
import { JSON_CONTENT_TYPE, JSON_TYPE } from './media-types'
import { Negotiator } from './negotiator'

/** RFC 9457's types, which tell a client that the body describes an error. */
const PROBLEM = /^application\/problem\+/

/** A list of formats, and a negotiator for each kind of response that narrows or widens it. */
export class FormatList {
  readonly formats: Format[]
  /** Whether the app has asked for JSON to be written by `JSON.stringify`. */
  readonly stringifiesJson: boolean
  readonly #defaultType: string | undefined
  readonly #cacheSize: number
  readonly #negotiators = new Map<string, Negotiator>()

  constructor (formats: Format[], defaultType: string | undefined, cacheSize: number) {
    // `json()` only changes how the JSON text is written, so it is left out of the formats and Fastify still labels JSON.
    const others = formats.filter((format) => !isPlainJson(format))
    const leavesJsonToFastify = findRepresentation(others, JSON_TYPE) === undefined
    this.formats = leavesJsonToFastify ? others : formats
    this.stringifiesJson = leavesJsonToFastify && formats.some((format) => isPlainJson(format) && format.abilities.routeJson === 'stringify')
    this.#defaultType = defaultType
    this.#cacheSize = cacheSize
  }

  /** Responses that declare the same types share a negotiator, and so its cache. */
  negotiatorFor (response: DeclaredResponse | undefined, isError: boolean): Negotiator {
    const declared = response?.entries.flatMap(({ mediaKey }) => mediaTypeOf(mediaKey) ?? []) ?? []
    const canFilter = (mediaType: string): boolean => response === undefined || findObjectEntry(response, mediaType) !== undefined
    const key = JSON.stringify([isError, canFilter('application/json'), declared, declared.map(canFilter)])

    let negotiator = this.#negotiators.get(key)
    if (negotiator === undefined) {
      const suitsStatus = ({ format, mediaType }: Representation): boolean =>
        isError ? format?.abilities.successOnly !== true : !PROBLEM.test(mediaType) || declared.includes(mediaType)
      const admits = (representation: Representation): boolean =>
        suitsStatus(representation) && (representation.format?.raw === true || canFilter(representation.mediaType))
      negotiator = new Negotiator({ formats: this.formats, defaultType: this.#defaultType, cacheSize: this.#cacheSize, declared, admits })
      this.#negotiators.set(key, negotiator)
    }
    return negotiator
  }
}

/** Whether a format is `json()` without options. */
function isPlainJson ({ abilities, raw, representations }: Format): boolean {
  return abilities.routeJson !== undefined && !raw && representations.every(({ contentType }) => contentType === JSON_CONTENT_TYPE)
}
