import type * as levenshtein from 'fastest-levenshtein'

/** The Levenshtein distance. The library takes 256 KB as it loads, so only an app with a doubtful name loads it. */
export function editDistance (first: string, second: string): number {
  return (require('fastest-levenshtein') as typeof levenshtein).distance(first, second)
}
