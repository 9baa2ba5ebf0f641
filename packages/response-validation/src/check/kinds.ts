// One bad column breaks every row of a list in the same way. Such errors are of one kind: they break the same rule, at
// paths that differ only in their indexes. A report shows each kind once, so that it has room for the other faults.

import type { ErrorObject } from 'ajv'

/** The keys of a map can give one rule any number of kinds. With this bound, the schema limits how many errors are kept. */
const MOST_KINDS_OF_ONE_RULE = 100

const INDEX = /\/\d+(?=\/|$)/g

/** A JSON pointer with `*` in place of each index. */
export function withoutIndexes (path: string): string {
  return path.replace(INDEX, '/*')
}

/** Text that is the same for all errors of one kind. It holds no value from the payload. Inside `not` and `if`, Ajv gives errors no path. */
export function kindOf ({ instancePath = '', keyword, params }: Partial<ErrorObject>): string {
  const subject = (params?.missingProperty ?? params?.additionalProperty ?? params?.unevaluatedProperty ?? params?.header ?? params?.mediaType) as string | undefined
  return `${withoutIndexes(instancePath)} ${keyword}${subject === undefined ? '' : ` ${subject}`}`
}

/** The first error of each kind, in the order that they came in. */
export function distinctErrors (errors: Iterable<ErrorObject>): ErrorObject[] {
  /** By `schemaPath`. */
  const rules = new Map<string, Set<string>>()
  const distinct: ErrorObject[] = []
  for (const error of errors) {
    let kinds = rules.get(error.schemaPath)
    if (kinds === undefined) rules.set(error.schemaPath, kinds = new Set())
    const count = kinds.size
    if (count < MOST_KINDS_OF_ONE_RULE && kinds.add(kindOf(error)).size > count) distinct.push(error)
  }
  return distinct
}

/** At most `most` errors. If there are more, every rule's first comes before any rule's second, so that no rule hides another. */
export function pickErrors (errors: ErrorObject[], most: number): ErrorObject[] {
  if (errors.length <= most) return errors
  const rules = new Map<string, ErrorObject[]>()
  for (const error of errors) rules.set(error.schemaPath, [...rules.get(error.schemaPath) ?? [], error])
  const ranked = [...rules.values()].flatMap((ofRule) => ofRule.map((error, rank) => ({ error, rank })))
  return ranked.sort((a, b) => a.rank - b.rank).slice(0, most).map(({ error }) => error)
}
