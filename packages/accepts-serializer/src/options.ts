import { isJsonType } from '@routewright/route-schema'
import type { FastifyContextConfig, FastifyInstance } from 'fastify'
import { cached } from './cached'
import { invalidOption } from './errors'
import { parseMediaType } from './negotiation/accept'
import { findRepresentation, isContentType, readFormats, type Format } from './negotiation/format'
import { createFormatList, type FormatList } from './negotiation/format-list'
import type { AcceptsSerializerOptions } from './types'

/** One registration's checked options. */
export type Settings = ReturnType<typeof readSettings>

/** Decorates a scope with its `Settings`. A child scope's registration hides its parent's. */
export const kSettings = Symbol('accepts-serializer.settings')

/** The settings of a scope, or `undefined` outside the plugin's. */
export function settingsOf (scope: FastifyInstance): Settings | undefined {
  return (scope as FastifyInstance & { [kSettings]?: Settings })[kSettings]
}

export function readSettings (options: AcceptsSerializerOptions) {
  const { serializers, cacheSize = 100, negotiateErrors = false, parseBodies = false, collectLimit = 100_000, closeGracePeriod } = options
  if (!Number.isSafeInteger(cacheSize) || cacheSize < 0) throw invalidOption('cacheSize', 'an integer of 0 or more', cacheSize)
  if (typeof negotiateErrors !== 'boolean') throw invalidOption('negotiateErrors', 'a boolean', negotiateErrors)
  if (typeof parseBodies !== 'boolean') throw invalidOption('parseBodies', 'a boolean', parseBodies)
  if (!Number.isSafeInteger(collectLimit) || collectLimit < 0) throw invalidOption('collectLimit', 'an integer of 0 or more', collectLimit)
  if (closeGracePeriod !== undefined && !(Number.isSafeInteger(closeGracePeriod) && closeGracePeriod >= 0)) {
    throw invalidOption('closeGracePeriod', 'a whole number of milliseconds, or 0', closeGracePeriod)
  }
  const formats = readFormats(serializers ?? [], 'serializers')
  const defaultType = readDefault(options.default, formats)

  const shared = createFormatList(formats, defaultType, cacheSize)
  const lists = new Map<unknown, FormatList>()
  /** Checks a route's `config`, and gives its formats. Routes with the same `config.serializers` share the result. */
  function formatsFor ({ negotiate, serializers: own }: FastifyContextConfig, route: string): FormatList {
    if (negotiate !== undefined && typeof negotiate !== 'boolean') throw invalidOption(`${route}: config.negotiate`, 'a boolean', negotiate)
    if (own === undefined || own === null) return shared
    return cached(lists, own, () => createFormatList([...readFormats(own, `${route}: config.serializers`), ...formats], defaultType, cacheSize))
  }

  return { formats, defaultType, negotiateErrors, parseBodies, collectLimit, closeGracePeriod, formatsFor }
}

function readDefault (value: unknown, formats: Format[]): string | undefined {
  if (value === undefined || value === null) return undefined
  const mediaType = isContentType(value) ? parseMediaType(value).mediaType : undefined
  if (mediaType !== undefined && (isJsonType(mediaType) || findRepresentation(formats, mediaType) !== undefined)) return mediaType
  throw invalidOption('default', 'application/json or a media type that one of the serializers answers to', value)
}
