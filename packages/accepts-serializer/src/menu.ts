import { findObjectEntry, mediaTypeOf, type DeclaredResponse } from '@routewright/route-schema'
import type { Entry, Offer } from './entry'
import { Negotiator } from './negotiator'

/** A list of serializers, and a negotiator for each kind of response that narrows or widens it. */
export class Menu {
  readonly entries: Entry[]
  readonly #defaultType: string | undefined
  readonly #cacheSize: number
  readonly #negotiators = new Map<string, Negotiator>()

  constructor (entries: Entry[], defaultType: string | undefined, cacheSize: number) {
    this.entries = entries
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
      const admits = ({ entry, mediaType }: Offer): boolean =>
        !(isError && entry?.abilities.successOnly === true) && (entry?.raw === true || canFilter(mediaType))
      negotiator = new Negotiator({ entries: this.entries, defaultType: this.#defaultType, cacheSize: this.#cacheSize, declared, admits })
      this.#negotiators.set(key, negotiator)
    }
    return negotiator
  }
}
