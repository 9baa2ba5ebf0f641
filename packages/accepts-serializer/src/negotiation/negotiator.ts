import { isJsonType } from '@routewright/route-schema'
import { cached } from '../cached'
import { isConcrete, isPreferred, parseAccept, preferenceFor, type MediaType, type Preference, type Range } from './accept'
import { findRepresentation, representationOf, type Format, type Representation } from './format'
import { JSON_TYPE } from './media-types'

/** What a registration and a route's `config` have on offer. */
export interface Offer {
  formats: Format[]
  defaultType: string | undefined
  cacheSize: number
}

export type Negotiator = ReturnType<typeof createNegotiator>

const LONGEST_CACHED_HEADER = 512
const MOST_TYPES_FROM_CLIENT = 32
/** GraphQL over HTTP lets a server answer a client that asks for this type with plain JSON. */
const GRAPHQL_RESPONSE = 'application/graphql-response+json'

/**
 * Chooses a type for one kind of response, and remembers its choices. `declared` has the keys of the response's `content`
 * map, and `admits` says whether the response can be sent in some way.
 */
export function createNegotiator ({ formats, defaultType, cacheSize }: Offer, declared: string[], admits: (representation: Representation) => boolean) {
  const named = [defaultType ?? [], JSON_TYPE, declared.filter(isConcrete)].flat()
  const candidates = [
    ...named.map((type) => findRepresentation(formats, type) ?? (isJsonType(type) ? representationOf(`${type}; charset=utf-8`, undefined) : undefined)),
    // An earlier regex takes a type from a later format.
    ...formats.flatMap((format, index) => format.representations.map((representation) => {
      return representation.parameters.size > 0 ? representation : findRepresentation(formats.slice(0, index), representation.mediaType) ?? representation
    }))
  ]
  /** In the server's order of preference: the default, JSON, the route's declared types, the serializers. */
  const representations = [...new Set(candidates)].filter((representation) => representation !== undefined).filter(admits)
  const isOffered = (type: string): boolean => representations.some(({ mediaType }) => mediaType === type)
  const choices = new Map<string, Representation | undefined>()

  /** The representation for an Accept header, or `undefined` if nothing is acceptable and there is no default. */
  function choose (header: string): Representation | undefined {
    if (header.length > LONGEST_CACHED_HEADER) return negotiate(header)
    const choice = cached(choices, header, () => negotiate(header))
    if (choices.size > cacheSize) choices.delete(choices.keys().next().value as string)
    return choice
  }

  function negotiate (header: string): Representation | undefined {
    const ranges = parseAccept(header)
    let best: { representation: Representation, preference: Preference } | undefined
    function consider (representation: Representation | undefined, type: MediaType): void {
      const preference = preferenceFor(type, ranges)
      if (representation === undefined || preference === undefined || preference.quality === 0) return
      if (best === undefined || isPreferred(preference, best.preference)) best = { representation, preference }
    }

    for (const representation of representations) consider(representation, representation)
    // A serializer's regex may match a type that only the client names.
    for (const range of ranges.filter(({ mediaType }) => isConcrete(mediaType) && !isOffered(mediaType)).slice(0, MOST_TYPES_FROM_CLIENT)) {
      consider(formats.flatMap((format) => format.representationForClient(range.mediaType) ?? []).find(admits), range)
    }
    return best?.representation ?? closestJson(ranges) ?? (defaultType === undefined ? undefined : representations[0])
  }

  /** Plain JSON for a GraphQL client, and a route's own `+json` type for a client that wants plain JSON. */
  function closestJson (ranges: Range[]): Representation | undefined {
    const wantsJson = ranges.some(({ mediaType, quality }) => quality > 0 && (mediaType === JSON_TYPE || mediaType === GRAPHQL_RESPONSE))
    if (!wantsJson) return undefined
    return representations.find((representation) => isJsonType(representation.mediaType) && preferenceFor(representation, ranges)?.quality !== 0)
  }

  /** What a 406 lists: the serializers, then the types that only the route declares, then JSON. */
  function allowed (): string[] {
    const usable = formats.filter((format) => declared.length === 0 || representations.some((representation) => representation.format === format))
    const refused = formats.flatMap((format) => format.representations.filter((one) => !admits(one)).map(({ mediaType }) => mediaType))
    const names = [...usable.flatMap(({ names }) => names).filter((name) => !refused.includes(name)), ...declared.filter(isConcrete)]
      .filter((name) => name !== JSON_TYPE)
    return [...new Set(names), ...isOffered(JSON_TYPE) ? [JSON_TYPE] : []]
  }

  return { representations, declared, choose, allowed }
}
