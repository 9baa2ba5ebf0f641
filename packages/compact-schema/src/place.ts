import { shorten } from '@routewright/route-schema/internal'
import { registeredAliases, type Aliases } from './aliases'
import { InvalidShorthandError } from './errors'

/** Where in a shorthand the expansion is, and what applies there. */
export interface Place {
  /** As an error shows it: `user.tags[]`. */
  readonly path: string
  readonly depth: number
  readonly aliases: Aliases
  /** The aliases being expanded, outermost first. */
  readonly openAliases: readonly string[]
  /** Whether Ajv tries this schema on data that belongs to another member of a union. */
  readonly contested: boolean
}

const MAX_DEPTH = 100

export function startAt (path = '', aliases = registeredAliases()): Place {
  return { path, depth: 0, aliases, openAliases: [], contested: false }
}

export function atField (place: Place, name: string): Place {
  return deeper(place, place.path === '' ? name : `${place.path}.${name}`)
}

export function atItem (place: Place, index?: number): Place {
  return deeper(place, `${place.path}[${index ?? ''}]`)
}

function deeper (place: Place, path: string): Place {
  if (place.depth === MAX_DEPTH) {
    fail({ ...place, path: shorten(path, 60) }, `nested more than ${MAX_DEPTH} levels deep; use ref() for a schema that contains itself`)
  }
  return { ...place, path, depth: place.depth + 1 }
}

export function fail (place: Place, problem: string): never {
  throw new InvalidShorthandError(place.path === '' ? problem : `${place.path}: ${problem}`)
}
