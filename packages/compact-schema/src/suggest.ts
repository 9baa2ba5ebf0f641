import { editDistance } from '@routewright/route-schema/internal'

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

// Swapped letters are one slip of the fingers, but two edits.
function isAnagram (a: string, b: string): boolean {
  return a.length === b.length && [...a].sort().join() === [...b].sort().join()
}
