import { isRecord } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { isRegExp } from 'node:util/types'
import { invalidOption } from '../errors'
import { abilitiesOf, type Abilities } from '../formats/define'
import { isConcrete, parseMediaType, type MediaType } from './accept'
import { spelledTypes, wellKnownTypes } from './regex-types'

/** A way to answer: a Content-Type, and who writes it. Without a `format`, Fastify does, as JSON. */
export interface Representation extends MediaType {
  contentType: string
  format: Format | undefined
}

/** Types that a browser runs or takes apart. Data sent under one of them would stop being data. */
const ACTIVE = /html|svg|script|xsl|^multipart\//
const HEADER_TEXT = /^[\t\x20-\x7e]+$/

export function representationOf (contentType: string, format: Format | undefined): Representation {
  return { ...parseMediaType(contentType), contentType, format }
}

export function isContentType (value: unknown): value is string {
  return typeof value === 'string' && HEADER_TEXT.test(value) && isConcrete(parseMediaType(value).mediaType)
}

/** One checked item of `serializers`. */
export class Format {
  readonly serializer: (this: FastifyReply, body: unknown) => unknown
  readonly raw: boolean
  readonly bigint: boolean
  readonly abilities: Abilities
  /** The types that it is known to write, which are all that a wildcard can get. */
  readonly representations: Representation[]
  /** How a 406 lists it. */
  readonly names: string[]
  readonly #regex: RegExp | undefined
  readonly #wellKnown: Representation | undefined

  constructor (config: unknown, path: string) {
    if (!isRecord(config)) throw invalidOption(path, 'an object such as { type, serializer } or the result of yaml()', config)
    const { serializer, raw = false, bigint = false, regex, type } = config
    if (typeof serializer !== 'function') throw invalidOption(`${path}.serializer`, 'a function', serializer)
    if (typeof raw !== 'boolean') throw invalidOption(`${path}.raw`, 'a boolean', raw)
    if (typeof bigint !== 'boolean') throw invalidOption(`${path}.bigint`, 'a boolean', bigint)
    if ((regex === undefined) === (type === undefined)) throw invalidOption(path, 'an object with either type or regex', config)
    this.serializer = serializer as Format['serializer']
    this.raw = raw
    this.abilities = abilitiesOf(serializer)
    // Every built-in format takes BigInts.
    this.bigint = bigint || this.abilities.document !== undefined

    if (regex === undefined) {
      const types: unknown[] = Array.isArray(type) ? type : [type]
      if (types.length === 0 || !types.every(isContentType)) {
        throw invalidOption(`${path}.type`, "a media type without wildcards, such as 'application/yaml', or a list of them", type)
      }
      this.representations = types.map((contentType) => representationOf(contentType, this))
      this.names = this.representations.map(({ mediaType }) => mediaType)
      return
    }

    if (!isRegExp(regex)) throw invalidOption(`${path}.regex`, 'a RegExp', regex)
    // A copy without `g` and `y` keeps no position between tests. Media types have no case.
    this.#regex = new RegExp(regex.source, `${regex.flags.replace(/[giy]/g, '')}i`)
    const wellKnown = wellKnownTypes(this.#regex)
    this.representations = [...new Set([...spelledTypes(this.#regex), ...wellKnown])].map((mediaType) => representationOf(mediaType, this))
    this.#wellKnown = this.representations.find(({ mediaType }) => wellKnown.includes(mediaType))
    this.names = [String(regex)]
  }

  /** Its representation for a type that the app names. */
  representationFor (mediaType: string): Representation | undefined {
    return this.representations.find((representation) => representation.mediaType === mediaType) ??
      (this.#regex?.test(mediaType) === true ? representationOf(mediaType, this) : undefined)
  }

  /** The same for a type that only the client names. A loose regex must not let the client choose just any Content-Type. */
  representationForClient (mediaType: string): Representation | undefined {
    const match = this.#regex?.exec(mediaType)
    if (match === undefined || match === null || ACTIVE.test(mediaType.replace(/^application\/vnd\..*/, ''))) return undefined
    return match[0] !== mediaType && this.#wellKnown !== undefined ? this.#wellKnown : representationOf(mediaType, this)
  }
}

export function readFormats (serializers: unknown, path: string): Format[] {
  if (!Array.isArray(serializers)) throw invalidOption(path, 'an array', serializers)
  return serializers.map((config, index) => new Format(config, `${path}[${index}]`))
}

/** The first representation that any of `formats` has for a type that the app names. */
export function findRepresentation (formats: Format[], mediaType: string): Representation | undefined {
  for (const format of formats) {
    const representation = format.representationFor(mediaType)
    if (representation !== undefined) return representation
  }
  return undefined
}
