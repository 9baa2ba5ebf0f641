import { isJsonType } from '@routewright/route-schema'
import { isConcrete, isPreferred, parseAccept, preferenceFor, type MediaType, type Preference, type Range } from './accept'
import { findOffer, offerOf, type Entry, type Offer } from './entry'
import { JSON_TYPE } from './media-types'

export interface NegotiatorOptions {
  entries: Entry[]
  defaultType: string | undefined
  cacheSize: number
  /** The keys of the response's `content` map. */
  declared: string[]
  /** Whether the response can be sent in this way. */
  admits: (offer: Offer) => boolean
}

const LONGEST_CACHED_HEADER = 512
const MOST_TYPES_FROM_CLIENT = 32
/** GraphQL over HTTP lets a server answer a client that asks for this type with plain JSON. */
const GRAPHQL_RESPONSE = 'application/graphql-response+json'

/** Chooses among one fixed set of formats, and remembers its choices. */
export class Negotiator {
  /** In the server's order of preference: the default, JSON, the route's declared types, the serializers. */
  readonly offers: Offer[]
  readonly declared: string[]
  readonly #options: NegotiatorOptions
  readonly #choices = new Map<string, Offer | undefined>()
  #lastHeader: string | undefined
  #lastChoice: Offer | undefined

  constructor (options: NegotiatorOptions) {
    const { entries, defaultType, declared, admits } = options
    const named = [...defaultType === undefined ? [] : [defaultType], JSON_TYPE, ...declared.filter(isConcrete)]
    const offers = [
      ...named.map((type) => findOffer(entries, type) ?? (isJsonType(type) ? offerOf(`${type}; charset=utf-8`, undefined) : undefined)),
      // An earlier regex takes a type from a later entry.
      ...entries.flatMap((entry, index) => entry.offers.map((offer) => {
        return offer.parameters.size > 0 ? offer : findOffer(entries.slice(0, index), offer.mediaType) ?? offer
      }))
    ]
    this.offers = [...new Set(offers)].filter((offer) => offer !== undefined).filter(admits)
    this.declared = declared
    this.#options = options
  }

  /** The offer for an Accept header, or `undefined` if nothing is acceptable and there is no default. */
  choose (header: string): Offer | undefined {
    // Hot path: comparing a header costs less than hashing it.
    if (header === this.#lastHeader) return this.#lastChoice
    const { cacheSize } = this.#options
    if (cacheSize === 0 || header.length > LONGEST_CACHED_HEADER) return this.#negotiate(header)

    let choice = this.#choices.get(header)
    if (choice === undefined && !this.#choices.has(header)) {
      choice = this.#negotiate(header)
      if (this.#choices.size >= cacheSize) this.#choices.delete(this.#choices.keys().next().value as string)
      this.#choices.set(header, choice)
    }
    this.#lastHeader = header
    this.#lastChoice = choice
    return choice
  }

  /** What a 406 lists: the serializers, then the types that only the route declares, then JSON. */
  allowed (): string[] {
    const { entries, declared } = this.#options
    const usable = entries.filter((entry) => declared.length === 0 || this.offers.some((offer) => offer.entry === entry))
    const hasJson = this.offers.some(({ mediaType }) => mediaType === JSON_TYPE)
    const names = [...usable.flatMap(({ names }) => names), ...declared.filter(isConcrete)].filter((name) => name !== JSON_TYPE)
    return [...new Set(names), ...hasJson ? [JSON_TYPE] : []]
  }

  #negotiate (header: string): Offer | undefined {
    const ranges = parseAccept(header)
    let best: { offer: Offer, preference: Preference } | undefined
    const consider = (offer: Offer, type: MediaType): void => {
      const preference = preferenceFor(type, ranges)
      if (preference === undefined || preference.quality === 0) return
      if (best === undefined || isPreferred(preference, best.preference)) best = { offer, preference }
    }

    for (const offer of this.offers) consider(offer, offer)
    for (const range of this.#unofferedTypes(ranges)) {
      const offer = this.#offerForClient(range.mediaType)
      if (offer !== undefined) consider(offer, range)
    }
    return best?.offer ?? this.#closestJson(ranges) ?? (this.#options.defaultType === undefined ? undefined : this.offers[0])
  }

  #unofferedTypes (ranges: Range[]): Range[] {
    return ranges
      .filter(({ mediaType }) => isConcrete(mediaType) && !this.offers.some((offer) => offer.mediaType === mediaType))
      .slice(0, MOST_TYPES_FROM_CLIENT)
  }

  #offerForClient (mediaType: string): Offer | undefined {
    for (const entry of this.#options.entries) {
      const offer = entry.offerForClient(mediaType)
      if (offer !== undefined && this.#options.admits(offer)) return offer
    }
    return undefined
  }

  /** Plain JSON for a GraphQL client, and a route's own `+json` type for a client that wants plain JSON. */
  #closestJson (ranges: Range[]): Offer | undefined {
    const wantsJson = ranges.some(({ mediaType, quality }) => quality > 0 && (mediaType === JSON_TYPE || mediaType === GRAPHQL_RESPONSE))
    if (!wantsJson) return undefined
    return this.offers.find((offer) => isJsonType(offer.mediaType) && preferenceFor(offer, ranges)?.quality !== 0)
  }
}
