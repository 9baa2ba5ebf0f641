import { shorten } from '@routewright/route-schema/internal'
import { registeredAliases, type Aliases } from './aliases'
import { InvalidShorthandError } from './errors'

/** Where in a shorthand the expansion is, and what applies there. */
export interface Position {
  /** As an error shows it: `user.tags[]`. */
  readonly path: string
  readonly depth: number
  readonly aliases: Aliases
  /** The aliases that are being expanded, outermost first. One that occurs twice is a cycle. */
  readonly openAliases: readonly string[]
  /** Whether this is inside a union, where Ajv also tries the schema on data that is meant for another member. */
  readonly inUnion: boolean
}

/** A shorthand that nests deeper than this is taken to contain itself. */
const MAX_DEPTH = 100

export function startAt (path = '', aliases = registeredAliases()): Position {
  return { path, depth: 0, aliases, openAliases: [], inUnion: false }
}

export function atField (at: Position, name: string): Position {
  return deeper(at, at.path === '' ? name : `${at.path}.${name}`)
}

export function atItem (at: Position, index?: number): Position {
  return deeper(at, `${at.path}[${index ?? ''}]`)
}

function deeper (at: Position, path: string): Position {
  if (at.depth === MAX_DEPTH) {
    fail({ ...at, path: shorten(path, 60) }, `nested more than ${MAX_DEPTH} levels deep; use ref() for a schema that contains itself`)
  }
  return { ...at, path, depth: at.depth + 1 }
}

export function fail (at: Position, problem: string): never {
  throw new InvalidShorthandError(at.path === '' ? problem : `${at.path}: ${problem}`)
}
