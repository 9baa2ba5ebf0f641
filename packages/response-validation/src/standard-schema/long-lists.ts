// A library keeps every issue, and a few bad columns of a long list have enough to fill the heap. So before it is given
// a value, a sample of the lists' items is checked. If they promise too many issues, the library is asked about one
// field at a time, and no longer about a field that keeps failing.

import { keysOf, type ArrayOutline, type LibraryIssue, type ObjectOutline, type Outline } from '@routewright/route-schema/internal'
import { runNow } from './run'
import { holdsList, needsLibrary } from './treatment'
import { branchesOf } from './unions'

type Issues = readonly LibraryIssue[]

const NONE: Issues = []
/** A response with fewer items is not sampled. */
const FIRST_SAMPLE = 500
/** A prime, so that the samples do not fall in step with a pattern in the data. */
const SAMPLE_EVERY = 101
const MOST_FAILURES_OF_A_FIELD = 100
/** Ends the walk of a recursive schema, whose unions could take exponential time. */
const MOST_DEPTH = 24

/** Some of a value's issues, if the library would find more than about `most`. Otherwise it is safe to run the library. */
export function someIfTooMany (outline: Outline, value: unknown, most: number): Issues | undefined {
  if (!holdsList(outline)) return undefined
  const enough = most / SAMPLE_EVERY
  if (new IssueSearch(true, enough).find(outline, value, new Position(0), false).length < enough) return undefined
  const issues = new IssueSearch(false, most).find(outline, value, new Position(0), true)
  return issues.length > 0 ? issues : undefined
}

/** One position in a schema, which all the items of a list share. A part that is used twice has two. */
class Position {
  failures = 0
  readonly depth: number
  #children: Map<unknown, Position> | undefined

  constructor (depth: number) {
    this.depth = depth
  }

  child (step: unknown): Position {
    let child = this.#children?.get(step)
    if (child === undefined) (this.#children ??= new Map()).set(step, child = new Position(this.depth + 1))
    return child
  }
}

/** Finds issues that make a value invalid for certain. It passes over what it is unsure of. */
class IssueSearch {
  readonly #isSampling: boolean
  readonly #most: number
  #itemsToSkip = FIRST_SAMPLE

  constructor (isSampling: boolean, most: number) {
    this.#isSampling = isSampling
    this.#most = most
  }

  /** Unless `isChecked`, only the items of the lists within the value are looked at. */
  find (outline: Outline, value: unknown, at: Position, isChecked: boolean): Issues {
    if (at.depth > MOST_DEPTH || outline.effect === 'recovers' || (!isChecked && !holdsList(outline))) return NONE
    if (this.#isRunWhole(outline, value)) return isChecked ? this.#run(outline, value, at) : NONE
    if (outline.kind === 'conversion') {
      const first = outline.isReversed === true ? outline.output : outline.input
      return first === undefined ? NONE : this.find(first, value, at.child(first), isChecked)
    }
    // Such a part may replace the value before its children see it.
    if (outline.effect === 'converts' || outline.effect === 'edits') return NONE
    switch (outline.kind) {
      case 'object': return this.#inObject(outline, value as Record<string, unknown>, at, isChecked)
      case 'array': return this.#inArray(outline, value as unknown[], at)
      case 'union': return this.#inUnion(outline, value, at, isChecked)
      case 'intersection': return outline.parts.flatMap((part) => this.find(part, value, at.child(part), isChecked))
      case 'wrapper': {
        const { inner, also, fills = [] } = outline
        return also.includes(value as null) || fills.includes(value as null) ? NONE : this.find(inner, value, at.child(inner), isChecked)
      }
      default: return NONE
    }
  }

  /**
   * Whether the library is run on this part, or we look further inside. A sample's response is most likely valid, and
   * the library is about to run on all of it. So a sample runs no conversion, and gives an app's function no object to change.
   */
  #isRunWhole (outline: Outline, value: unknown): boolean {
    const { kind, effect } = outline
    if (kind === 'array' && !Array.isArray(value)) return true
    if (!this.#isSampling && !holdsList(outline) && (kind !== 'object' || needsLibrary(outline))) return true
    if (effect === 'converts') return false
    if (isObject(value)) return kind === 'values' || (kind === 'scalar' && outline.type !== 'instance')
    return kind === 'values' || kind === 'scalar' || kind === 'object' || effect === 'tests'
  }

  #run (outline: Outline, value: unknown, at: Position): Issues {
    if (!this.#isSampling && at.failures >= MOST_FAILURES_OF_A_FIELD) return NONE
    try {
      const { issues = NONE } = runNow(outline, value)
      if (issues.length > 0) at.failures++
      return issues
    } catch {
      // The library's own run throws this too, if it gets here.
      return NONE
    }
  }

  #inObject ({ fields, rest }: ObjectOutline, object: Record<string, unknown>, at: Position, isChecked: boolean): Issues {
    const issues: LibraryIssue[] = []
    for (const { key, outline, presence } of fields) {
      if (!isChecked && !holdsList(outline)) continue
      if (presence === 'required' || object[key] !== undefined) addAt(issues, key, this.find(outline, object[key], at.child(key), isChecked))
    }
    for (const { outline, takes } of rest) {
      for (const key of Object.keys(object)) {
        if (issues.length >= this.#most) break
        const found = key === '__proto__' || fields.some((field) => field.key === key) ? NONE : this.#inItem(outline, object[key], at)
        if (found.length > 0 && takes(key)) addAt(issues, key, found)
      }
    }
    return issues
  }

  #inArray ({ leading, rest, trailing = [] }: ArrayOutline, items: unknown[], at: Position): Issues {
    const issues: LibraryIssue[] = []
    for (let i = 0; i < items.length - trailing.length && issues.length < this.#most; i++) {
      const outline = leading[i] ?? rest
      if (outline !== undefined && items[i] !== undefined) addAt(issues, i, this.#inItem(outline, items[i], at))
    }
    return issues
  }

  #inItem (outline: Outline, item: unknown, at: Position): Issues {
    const isChecked = !this.#isSampling || --this.#itemsToSkip === 0
    if (this.#itemsToSkip === 0) this.#itemsToSkip = SAMPLE_EVERY
    return this.find(outline, item, at.child(outline), isChecked)
  }

  #inUnion (union: Outline & { kind: 'union' }, value: unknown, at: Position, isChecked: boolean): Issues {
    const branches = branchesOf(union)
    const picked = branches?.containers[branches.pick(value)]
    let issues = NONE
    for (const branch of picked === undefined ? union.branches : [picked]) {
      const found = this.find(branch, value, at.child(branch), isChecked)
      if (isChecked && found.length === 0) return NONE
      if (found.length > issues.length) issues = found
    }
    return issues
  }
}

function addAt (issues: LibraryIssue[], key: string | number, found: Issues): void {
  for (const issue of found) issues.push({ message: issue.message, code: issue.code, type: issue.type, path: [key, ...keysOf(issue)] })
}

function isObject (value: unknown): boolean {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}
