import { editDistance } from '@routewright/route-schema/internal'

/** The candidate that `name` most likely stands for: one with a typo's difference, or a longer or shorter form. */
export function closest (name: string, candidates: readonly string[]): string | undefined {
  const wanted = fold(name)
  let best: string | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const other = fold(candidate)
    const edits = editDistance(wanted, other)
    const shorter = Math.min(wanted.length, other.length)
    const isAlike = edits <= Math.ceil(shorter / 3) || (shorter > 1 && (wanted.includes(other) || other.includes(wanted)))
    if (isAlike && edits < least) {
      best = candidate
      least = edits
    }
  }
  return best
}

/** As `closest`, but when each side has one name left over, those two belong together however they are spelled. */
export function counterpart (name: string, unmatched: readonly string[], candidates: readonly string[]): string | undefined {
  return unmatched.length === 1 && candidates.length === 1 ? candidates[0] : closest(name, candidates)
}

/** A sentence with a leading space, or nothing. */
export function didYouMean (suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`
}

export function quoteAll (names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ')
}

function fold (name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '')
}

/**
 * Whether `name` is `known` apart from capitals or a typo. This decides whether there is a finding at all,
 * so it is far stricter than `closest`.
 */
export function isTypoOf (name: string, known: string): boolean {
  const bare = known.startsWith('$') ? known.slice(1) : known
  // Typos rarely hit the first letter, and a name that starts with "_" is the app's own.
  if (name[0]?.toLowerCase() !== bare[0]) return false
  const [written, meant] = [fold(name), fold(bare)]
  if (written === meant) return true
  if (meant.length < 4) return false
  const edits = editDistance(written, meant)
  const allowed = meant.length < 10 ? 1 : meant.length < 18 ? 2 : 3
  // Two swapped letters count as two edits, but are one typo.
  return edits <= allowed || (edits === 2 && [...written].sort().join('') === [...meant].sort().join(''))
}
