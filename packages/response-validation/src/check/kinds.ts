// One bad column breaks every row of a list in the same way. Such errors are of one kind: they break the same rule, at
// paths that differ only in their indexes. A report shows each kind once, so that it has room for the other faults.

import type { ErrorObject } from 'ajv'

/** The keys of a map can give one rule any number of kinds. With this bound, the schema limits how many errors are kept. */
const MOST_KINDS_OF_ONE_RULE = 100

const INDEX = /\/\d+(?=\/|$)/g
const SLASH = 0x2f

/** A JSON pointer with `*` in place of each index. */
export function withoutIndexes (path: string): string {
  return path.replace(INDEX, '/*')
}

/** Text that is the same for all errors of one kind. It holds no value from the payload. */
export function kindOf (error: ErrorObject): string {
  const subject = subjectOf(error)
  return `${withoutIndexes(error.instancePath)} ${error.keyword}${subject === undefined ? '' : ` ${subject}`}`
}

/** The first error of each kind. */
export class DistinctErrors {
  /** The errors in the order that they came in. */
  readonly list: ErrorObject[] = []
  /** By `schemaPath`. */
  readonly #rules = new Map<string, RuleErrors>()

  /** Hot path: a bad column comes here once for each row. Returns whether the error was kept. */
  add (error: ErrorObject): boolean {
    let rule = this.#rules.get(error.schemaPath)
    if (rule === undefined) this.#rules.set(error.schemaPath, rule = { errors: [], next: 0 })
    if (rule.errors.length === MOST_KINDS_OF_ONE_RULE || isRepeat(error, rule)) return false
    rule.errors.push(error)
    this.list.push(error)
    return true
  }

  /** At most `most` errors. If there are more, every rule's first comes before any rule's second, so that no rule hides another. */
  pick (most: number): ErrorObject[] {
    if (this.list.length <= most) return this.list
    const ranked = [...this.#rules.values()].flatMap(({ errors }) => errors.map((error, rank) => ({ error, rank })))
    return ranked.sort((a, b) => a.rank - b.rank).slice(0, most).map(({ error }) => error)
  }
}

interface RuleErrors {
  errors: ErrorObject[]
  /** Where to start the next search. Rows repeat their errors in the same order, so the first guess is mostly right. */
  next: number
}

function isRepeat (error: ErrorObject, rule: RuleErrors): boolean {
  const { errors } = rule
  for (let tried = 0; tried < errors.length; tried++) {
    const kept = errors[rule.next++ % errors.length] as ErrorObject
    if (kept.keyword === error.keyword && subjectOf(kept) === subjectOf(error) && isSameButForIndexes(kept.instancePath, error.instancePath)) return true
  }
  return false
}

/** The field, header or media type that an error names, beyond its path. */
function subjectOf ({ params }: Partial<ErrorObject>): string | undefined {
  return (params?.missingProperty ?? params?.additionalProperty ?? params?.unevaluatedProperty ?? params?.header ?? params?.mediaType) as string | undefined
}

/** Compares two paths as `withoutIndexes` gives them, without making new strings. Inside `not` and `if`, Ajv gives errors no path. */
function isSameButForIndexes (first = '', second = ''): boolean {
  let i = 0
  let j = 0
  while (i < first.length && j < second.length) {
    const character = first.charCodeAt(i++)
    if (character !== second.charCodeAt(j++)) return false
    if (character !== SLASH) continue
    const firstEnd = endOfIndex(first, i)
    const secondEnd = endOfIndex(second, j)
    if ((firstEnd === i) !== (secondEnd === j)) return false
    i = firstEnd
    j = secondEnd
  }
  return i === first.length && j === second.length
}

/** Gives `start` if the segment that begins there is not an index. */
function endOfIndex (path: string, start: number): number {
  for (let at = start; at < path.length; at++) {
    const character = path.charCodeAt(at)
    if (character === SLASH) return at
    if (character < 0x30 || character > 0x39) return start
  }
  return path.length
}
