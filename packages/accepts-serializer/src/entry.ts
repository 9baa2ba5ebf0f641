import { isRecord } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { isRegExp } from 'node:util/types'
import { isConcrete, parseMediaType, type MediaType } from './accept'
import { invalidOption } from './errors'
import { abilitiesOf, type Abilities } from './format'
import { spelledTypes, wellKnownTypes } from './regex-types'

/** A way to answer: a Content-Type, and who writes it. Without an `entry`, Fastify does, as JSON. */
export interface Offer extends MediaType {
  contentType: string
  entry: Entry | undefined
}

/** Types that a browser runs or takes apart. Data sent under one of them would stop being data. */
const ACTIVE = /html|svg|script|xsl|^multipart\//
const HEADER_TEXT = /^[\t\x20-\x7e]+$/

export function offerOf (contentType: string, entry: Entry | undefined): Offer {
  return { ...parseMediaType(contentType), contentType, entry }
}

export function isContentType (value: unknown): value is string {
  return typeof value === 'string' && HEADER_TEXT.test(value) && isConcrete(parseMediaType(value).mediaType)
}

/** One checked item of `serializers`. */
export class Entry {
  readonly serializer: (this: FastifyReply, body: unknown) => unknown
  readonly raw: boolean
  readonly abilities: Abilities
  /** The types that it is known to write, which are all that a wildcard can get. */
  readonly offers: Offer[]
  /** How a 406 lists it. */
  readonly names: string[]
  readonly #regex: RegExp | undefined
  readonly #wellKnown: Offer | undefined

  constructor (config: unknown, path: string) {
    if (!isRecord(config)) throw invalidOption(path, 'an object such as { type, serializer } or the result of yaml()', config)
    const { serializer, raw = false, regex, type } = config
    if (typeof serializer !== 'function') throw invalidOption(`${path}.serializer`, 'a function', serializer)
    if (typeof raw !== 'boolean') throw invalidOption(`${path}.raw`, 'a boolean', raw)
    if ((regex === undefined) === (type === undefined)) throw invalidOption(path, 'an object with either type or regex', config)
    this.serializer = serializer as Entry['serializer']
    this.raw = raw
    this.abilities = abilitiesOf(serializer)

    if (regex === undefined) {
      const types: unknown[] = Array.isArray(type) ? type : [type]
      if (types.length === 0 || !types.every(isContentType)) {
        throw invalidOption(`${path}.type`, "a media type without wildcards, such as 'application/yaml', or a list of them", type)
      }
      this.offers = types.map((contentType) => offerOf(contentType, this))
      this.names = this.offers.map(({ mediaType }) => mediaType)
      return
    }

    if (!isRegExp(regex)) throw invalidOption(`${path}.regex`, 'a RegExp', regex)
    // A copy without `g` and `y` keeps no position between tests. Media types have no case.
    this.#regex = new RegExp(regex.source, `${regex.flags.replace(/[giy]/g, '')}i`)
    const wellKnown = wellKnownTypes(this.#regex)
    this.offers = [...new Set([...spelledTypes(this.#regex), ...wellKnown])].map((mediaType) => offerOf(mediaType, this))
    this.#wellKnown = this.offers.find(({ mediaType }) => wellKnown.includes(mediaType))
    this.names = [String(regex)]
  }

  /** Its offer for a type that the app names. */
  offerFor (mediaType: string): Offer | undefined {
    return this.offers.find((offer) => offer.mediaType === mediaType) ??
      (this.#regex?.test(mediaType) === true ? offerOf(mediaType, this) : undefined)
  }

  /** Its offer for a type that only the client names, and that a loose regex must not put into Content-Type. */
  offerForClient (mediaType: string): Offer | undefined {
    const match = this.#regex?.exec(mediaType)
    if (match === undefined || match === null || ACTIVE.test(mediaType.replace(/^application\/vnd\..*/, ''))) return undefined
    return match[0] !== mediaType && this.#wellKnown !== undefined ? this.#wellKnown : offerOf(mediaType, this)
  }
}

export function readEntries (serializers: unknown, path: string): Entry[] {
  if (!Array.isArray(serializers)) throw invalidOption(path, 'an array', serializers)
  return serializers.map((config, index) => new Entry(config, `${path}[${index}]`))
}

/** The first offer that any of `entries` has for a type that the app names. */
export function findOffer (entries: Entry[], mediaType: string): Offer | undefined {
  for (const entry of entries) {
    const offer = entry.offerFor(mediaType)
    if (offer !== undefined) return offer
  }
  return undefined
}
