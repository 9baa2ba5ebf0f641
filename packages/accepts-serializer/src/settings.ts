import { isJsonType } from '@routewright/route-schema'
import { parseMediaType } from './accept'
import { findOffer, isContentType, readEntries, type Entry } from './entry'
import { invalidOption } from './errors'
import { Menu } from './menu'
import type { AcceptsSerializerOptions } from './types'

/** One registration's checked options. */
export interface Settings {
  entries: Entry[]
  negotiateErrors: boolean
  parseBodies: boolean
  /** What is on offer on a route with this `config.serializers`. Routes that share the list share the menu. */
  menuFor: (serializers: unknown, route: string) => Menu
}

export function readSettings (options: AcceptsSerializerOptions): Settings {
  const { serializers, cacheSize = 100, negotiateErrors = false, parseBodies = false } = options
  if (!Number.isSafeInteger(cacheSize) || cacheSize < 0) throw invalidOption('cacheSize', 'an integer of 0 or more', cacheSize)
  if (typeof negotiateErrors !== 'boolean') throw invalidOption('negotiateErrors', 'a boolean', negotiateErrors)
  if (typeof parseBodies !== 'boolean') throw invalidOption('parseBodies', 'a boolean', parseBodies)
  const entries = readEntries(serializers ?? [], 'serializers')
  const defaultType = readDefault(options.default, entries)

  const shared = new Menu(entries, defaultType, cacheSize)
  const menus = new Map<unknown, Menu>()
  function menuFor (own: unknown, route: string): Menu {
    if (own === undefined || own === null) return shared
    let menu = menus.get(own)
    if (menu === undefined) {
      menu = new Menu([...readEntries(own, `${route}: config.serializers`), ...entries], defaultType, cacheSize)
      menus.set(own, menu)
    }
    return menu
  }

  return { entries, negotiateErrors, parseBodies, menuFor }
}

function readDefault (value: unknown, entries: Entry[]): string | undefined {
  if (value === undefined || value === null) return undefined
  const mediaType = isContentType(value) ? parseMediaType(value).mediaType : undefined
  if (mediaType !== undefined && (isJsonType(mediaType) || findOffer(entries, mediaType) !== undefined)) return mediaType
  throw invalidOption('default', 'application/json or a media type that one of the serializers answers to', value)
}
