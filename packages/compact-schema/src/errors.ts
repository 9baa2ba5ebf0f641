import createError from '@fastify/error'
import { editDistance } from '@routewright/route-schema/internal'
import { inspect } from 'node:util'

export const NAME = '@routewright/compact-schema'

export const InvalidShorthandError = createError<[string]>('RW_COMPACT_SCHEMA_INVALID', '%s', 500, TypeError)

export const InvalidOptionError = createError<[name: string, expected: string, received: string]>(
  'RW_COMPACT_SCHEMA_INVALID_OPTION', '%s must be %s, received %s', 500, TypeError
)

export const NotExpandedError = createError<[routes: string]>(
  'RW_COMPACT_SCHEMA_TOO_LATE',
  `${NAME} loaded too late to expand the shorthand of %s. Await its register() before you declare them.`
)

export function show (value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : inspect(value, { depth: 0, breakLength: Infinity })
}

/** The name that `word` is most likely a misspelling of. */
export function closest (word: string, names: Iterable<string>): string | undefined {
  let best: string | undefined
  let fewestEdits = word.length > 4 ? 3 : 2
  for (const name of names) {
    const edits = isAnagram(word, name) ? 1 : editDistance(word.toLowerCase(), name.toLowerCase())
    if (edits < fewestEdits) [best, fewestEdits] = [name, edits]
  }
  return best
}

/** The end of an error message: a suggestion, or else the choices. */
export function suggest (word: string, names: string[], likely = closest(word, names)): string {
  return likely === undefined ? `, expected one of ${names.join(', ')}` : `, did you mean "${likely}"?`
}

// Two swapped letters count as two edits, although they are one typing mistake.
function isAnagram (a: string, b: string): boolean {
  return a.length === b.length && [...a].sort().join() === [...b].sort().join()
}
