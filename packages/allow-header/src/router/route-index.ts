import { expandOptional } from '@routewright/route-schema'
import type { RouterOptions } from '../fastify/router-options'
import type { Declaration } from './declarations'
import { comparable, segmentsOf, trimSlashes, type Segment } from './paths'

/** One entry of the router: a declaration with any optional param either present or absent. */
export interface Route extends Declaration {
  /** Unique, and rising in registration order. */
  position: number
  /** The URL as declared, with the `?` of an optional param. */
  declared: string
  wildcard: boolean
}

const NO_ROUTES: readonly Route[] = []

class Branch {
  literals: Map<string, Branch> | undefined
  param: Branch | undefined
  ending = NO_ROUTES
  wildcards = NO_ROUTES
}

/**
 * Narrows thousands of routes to the few that are worth asking the router about. It decides no match: it takes
 * any param or wildcard to match anything, so it may offer too many routes, but never too few.
 */
export class RouteIndex {
  readonly #root = new Branch()
  readonly #options: RouterOptions
  /** By URL, for the routes that requests have come near. Kept for all routes, they would be a third of the index. */
  readonly #segments = new Map<string, Segment[]>()

  constructor (declarations: Declaration[], options: RouterOptions) {
    this.#options = options
    const patterns = new Map<string, Segment[]>()
    let position = 0
    for (const { method, url: declared, constraints, owner, handler, hidden } of declarations) {
      for (const url of expandOptional(declared)) {
        const segments = patterns.get(url) ?? segmentsOf(url, options)
        patterns.set(url, segments)
        const wildcard = segments.at(-1)?.kind === 'wildcard'
        this.#add({ method, url, declared, constraints, owner, handler, hidden, position: position++, wildcard }, segments)
      }
    }
  }

  /** The routes that might match a request's path. */
  candidates (path: string): Route[] {
    const found: Route[] = []
    this.#collect(this.#root, trimSlashes(path, this.#options), 1, found)
    return found
  }

  /** Whether `test` holds for any route that might share a URL with `route`, itself included. */
  someOverlap (route: Route, test: (other: Route) => boolean): boolean {
    return someOverlap(this.#root, this.segmentsOf(route), 0, test)
  }

  /** Whether `other` is sure to match either all of the paths that `route` matches, or none. */
  matchesAllOrNone (other: Route, route: Route): boolean {
    const own = this.segmentsOf(route)
    return this.segmentsOf(other).every((theirs, depth) => {
      const ours = own[depth]
      if (ours === undefined) return false
      if (theirs.kind === 'wildcard' && theirs.text === '') return true
      if (ours.kind !== 'literal') return theirs.kind === ours.kind && theirs.text === ours.text
      // Where case is ignored a literal has many spellings, and a param's regex still tells them apart.
      return this.#options.caseSensitive || theirs.kind !== 'param' || theirs.text === ':'
    })
  }

  segmentsOf ({ url }: Route): Segment[] {
    let segments = this.#segments.get(url)
    if (segments === undefined) this.#segments.set(url, segments = segmentsOf(url, this.#options))
    return segments
  }

  #collect (branch: Branch | undefined, path: string, start: number, found: Route[]): void {
    if (branch === undefined) return
    const isUsedUp = start > path.length
    for (const route of isUsedUp ? branch.ending : branch.wildcards) found.push(route)
    if (isUsedUp) return

    const slash = path.indexOf('/', start)
    const end = slash === -1 ? path.length : slash
    this.#collect(branch.literals?.get(comparable(path.slice(start, end), this.#options)), path, end + 1, found)
    this.#collect(branch.param, path, end + 1, found)
  }

  #add (route: Route, segments: Segment[]): void {
    let branch = this.#root
    for (const { kind, text } of segments) {
      if (kind === 'param') {
        branch = branch.param ??= new Branch()
      } else if (kind === 'literal') {
        const literals = branch.literals ??= new Map<string, Branch>()
        literals.set(text, branch = literals.get(text) ?? new Branch())
      }
    }
    // Unlike push(), concat() leaves no spare room, which would be most of the index's size.
    if (route.wildcard) branch.wildcards = branch.wildcards.concat(route)
    else branch.ending = branch.ending.concat(route)
  }
}

function someOverlap (branch: Branch | undefined, segments: Segment[], depth: number, test: (route: Route) => boolean): boolean {
  if (branch === undefined) return false
  const segment = segments[depth]
  if (segment === undefined) return branch.ending.some(test)
  if (branch.wildcards.some(test)) return true

  const children = segment.kind === 'literal' ? [branch.literals?.get(segment.text)] : [...branch.literals?.values() ?? []]
  children.push(branch.param)
  return children.some((child) => segment.kind === 'wildcard'
    ? child?.ending.some(test) === true || someOverlap(child, segments, depth, test)
    : someOverlap(child, segments, depth + 1, test))
}
