import { InvalidOptionError, show } from './errors'
import type { SchemaItem } from './types/item'

export type Aliases = ReadonlyMap<string, unknown>

// `registerAlias()` takes no app, so this is one for the whole process. The map is replaced and never changed, so that a
// cache can tell by its identity that it is out of date.
let registered: Aliases = new Map()

/** Gives a shorthand a name for the whole process. The plugin's `aliases` option does so for one scope. */
export function registerAlias (name: string, item: SchemaItem): void {
  checkAlias(name, item)
  registered = new Map(registered).set(name, item)
}

export function registeredAliases (): Aliases {
  return registered
}

export function checkAlias (name: unknown, item: unknown): void {
  if (typeof name !== 'string' || !/^[^?=()[\]]+$/.test(name)) {
    throw new InvalidOptionError('An alias name', 'a non-empty string without ? = ( ) [ ]', show(name))
  }
  if (typeof item !== 'string' && (typeof item !== 'object' || item === null)) {
    throw new InvalidOptionError(`The alias "${name}"`, 'a type name, a list or an object', show(item))
  }
}
