// With `allErrors`, Ajv keeps an object for every bad value until it is done, which for a long list can use up the heap.
// Without it, Ajv stops at the first. There is no option in between, so this edits the source that Ajv generates: a loop
// over items or keys drops the errors that repeat an earlier one as it goes.
//
// No verdict changes. Ajv judges a subschema by whether the count of errors grew while it ran, and only the errors of
// finished subschemas are dropped, never all of them. If Ajv comes to write its code differently, nothing here matches
// and it keeps every error again. The test of a long list in a small heap then fails.

import type { ErrorObject } from 'ajv'
import { distinctErrors } from '../check/kinds'

/** How many errors may pile up before their repeats are dropped. */
const BATCH = 256

/** String literals hold the schema's own text, so they are matched only to be passed over. */
const LITERAL = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`
const ITEM_LOOP = String.raw`for\(let (i\d+)=\w+; i\d+<len\d+; i\d+\+\+\)\{`
const KEY_LOOP = String.raw`for\(const (key\d+) (?:in \w+|of Object\.keys\(\w+\))\)\{`
const COPY = String.raw` : vErrors\.concat\(`
const EDITED = new RegExp([LITERAL, ITEM_LOOP, KEY_LOOP, COPY].join('|'), 'g')

/** Goes into Ajv's options, where the generated code finds it through `self`, the Ajv instance. */
export const errorHelpers = { dropRepeats, append }

/**
 * Edits each loop as shown below. It also replaces the copy of all errors so far that Ajv makes for each failed `$ref`.
 *
 *     let i0From = errors, i0Limit = errors + 256;
 *     for(let i0=0; i0<len0; i0++){
 *       if (errors > i0Limit) { errors = dropRepeats(vErrors, i0From); i0Limit = 2 * errors - i0From + 256 }
 */
export function boundErrors (source: string): string {
  return source.replace(EDITED, (match, index?: string, key?: string) => {
    if (match.startsWith('"')) return match
    const name = index ?? key
    if (name === undefined) return ' : self.opts.errorHelpers.append(vErrors, '
    const [from, limit] = [`${name}From`, `${name}Limit`]
    return `let ${from} = errors, ${limit} = errors + ${BATCH};${match}` +
      `if (errors > ${limit}) { errors = self.opts.errorHelpers.dropRepeats(vErrors, ${from}); ${limit} = 2 * errors - ${from} + ${BATCH} }`
  })
}

/** Keeps one error of each kind from the index `from` on. Returns how many errors are left in all. */
function dropRepeats (errors: ErrorObject[], from: number): number {
  for (const error of distinctErrors(errors.splice(from))) errors.push(error)
  return errors.length
}

/** A tree can hold many errors without any loop, so those of a `$ref` are thinned out too. */
function append (errors: ErrorObject[], more: ErrorObject[]): ErrorObject[] {
  const from = errors.length
  for (let index = 0, count = more.length; index < count; index++) errors.push(more[index] as ErrorObject)
  if (errors.length - from > BATCH) dropRepeats(errors, from)
  return errors
}
