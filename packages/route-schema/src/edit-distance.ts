/** The Levenshtein distance: how many characters must be inserted, deleted or replaced to turn one name into the other. */
export function editDistance (from: string, to: string): number {
  // The distances from the part of `from` that has been read to each beginning of `to`.
  const row = [0]
  for (let j = 1; j <= to.length; j++) row.push(j)
  for (let i = 0; i < from.length; i++) {
    let diagonal = i
    row[0] = i + 1
    for (let j = 0; j < to.length; j++) {
      const above = row[j + 1] as number
      row[j + 1] = Math.min(above + 1, (row[j] as number) + 1, from[i] === to[j] ? diagonal : diagonal + 1)
      diagonal = above
    }
  }
  return row[to.length] as number
}
