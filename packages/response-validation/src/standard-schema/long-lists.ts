// A library keeps every issue, and a few bad columns of a long list have enough to fill the heap. So it runs under a
// brake, which ends an invalid list early and leaves the verdict to the library. The faults that such a run has not
// reached are then looked for piece by piece, passing over whatever keeps failing.

import { keysOf, type Brake, type LibraryIssue, type Outline } from '@routewright/route-schema/internal'
import { runNow } from './run'
import { holdsList, needsLibrary } from './treatment'
import { branchesOf } from './unions'

/** An issue that was found, and how many it stands for. */
type Sample = LibraryIssue & { weight: number }

/** The issues of a trial run, and the failures after which a piece is only sampled. */
const FEW = 100
/** A prime, so that the samples do not fall in step with a pattern in the data. */
const SAMPLE_EVERY = 211
/** Ends the walk of a recursive schema, whose unions could take exponential time. */
const MOST_DEPTH = 24

/**
 * Calls `run`, which runs the library on a value, so that it collects no more than about `most` issues. If there are
 * more, some of them are given as `some`, with at least one from each field that has any.
 */
export function runBounded<Result extends { issues?: readonly unknown[] } | undefined> (
  outline: Outline, value: unknown, most: number, run: (brake?: Brake) => Result
): { result: Result, some?: LibraryIssue[] } {
  const trial: Brake = { most: FEW, isTrial: true }
  let result = run(holdsList(outline) ? trial : undefined)
  if (trial.isApplied !== true || isValid(result)) return { result }

  const some = search(outline, value, new Position(0, most), true)
  if (some.reduce((sum, { weight }) => sum + weight, 0) > most) return { result, some }
  const brake: Brake = { most }
  result = run(brake)
  return brake.isApplied !== true || isValid(result) ? { result } : { result, some }
}

function isValid (result: { issues?: readonly unknown[] } | undefined): boolean {
  return result !== undefined && result.issues === undefined
}

/** One position in a schema, which all the items of a list share. A part that is used twice has two. */
class Position {
  failures = 0
  skips = 0
  readonly depth: number
  /** How many issues are enough. */
  readonly most: number
  readonly #children = new Map<unknown, Position>()

  constructor (depth: number, most: number) {
    this.depth = depth
    this.most = most
  }

  child (step: unknown): Position {
    let child = this.#children.get(step)
    if (child === undefined) this.#children.set(step, child = new Position(this.depth + 1, this.most))
    return child
  }
}

/** The library is run on the largest pieces that hold no list. Without `isCounted`, a piece around this one is being sampled already. */
function search (outline: Outline, value: unknown, at: Position, isCounted: boolean): Sample[] {
  if (at.depth > MOST_DEPTH) return []
  // A part that edits or recovers decides what its children get, and whether their issues count.
  const canEnter = typeof value === 'object' && value !== null && outline.kind !== 'unknown' && outline.effect !== 'edits' && outline.effect !== 'recovers'
  if (canEnter && holdsList(outline) && (outline.kind !== 'array' || Array.isArray(value))) return searchWithin(outline, value, at, isCounted)
  if (at.failures < FEW) return runPiece(outline, value, at, isCounted ? 1 : 0)
  if (isCounted && ++at.skips % SAMPLE_EVERY === 0) return runPiece(outline, value, at, SAMPLE_EVERY)
  // A row with one bad column may have other faults.
  return canEnter && !needsLibrary(outline) ? searchWithin(outline, value, at, false) : []
}

function runPiece (outline: Outline, value: unknown, at: Position, weight: number): Sample[] {
  // Until a piece has failed, the payload may be valid, and must then reach the real run unchanged.
  if (at.failures === 0 && outline.acceptsCopy?.(value) === true) return []
  try {
    const { issues = [] } = runNow(outline, value, holdsList(outline) ? { most: FEW } : undefined)
    if (issues.length > 0) at.failures++
    return Array.from(issues, (issue) => ({ message: issue.message, code: issue.code, type: issue.type, path: keysOf(issue), weight }))
  } catch {
    // The library's own run throws this too, if it gets here.
    return []
  }
}

function searchWithin (outline: Outline, value: object, at: Position, isCounted: boolean): Sample[] {
  const found: Sample[] = []
  const same = (part: Outline): Sample[] => search(part, value, at.child(part), isCounted)
  function visit (key: string | number, part: Outline | undefined, step: unknown = part): void {
    if (part === undefined || found.length > at.most) return
    for (const issue of search(part, Reflect.get(value, key), at.child(step), isCounted)) found.push({ ...issue, path: [key, ...issue.path ?? []] })
  }

  switch (outline.kind) {
    case 'wrapper': return same(outline.inner)
    case 'intersection': return outline.parts.flatMap(same)
    case 'conversion': return [outline.isReversed === true ? outline.output : outline.input].flatMap((first) => first === undefined ? [] : same(first))
    case 'union': {
      const branches = branchesOf(outline)
      const picked = branches?.containers[branches.pick(value)]
      const each = (picked === undefined ? outline.branches : [picked]).map(same)
      return each.some(({ length }) => length === 0) ? [] : each.reduce((longest, next) => next.length > longest.length ? next : longest, [])
    }
    case 'array':
      for (let i = 0; Array.isArray(value) && i < value.length - (outline.trailing?.length ?? 0); i++) visit(i, outline.leading[i] ?? outline.rest)
      return found
    case 'object':
      for (const { key, outline: field, presence } of outline.fields) if (presence === 'required' || Reflect.get(value, key) !== undefined) visit(key, field, key)
      for (const { outline: item, takes } of outline.rest) {
        for (const key of Object.keys(value)) if (key !== '__proto__' && !outline.fields.some((field) => field.key === key) && takes(key)) visit(key, item)
      }
      return found
    default: return found
  }
}
