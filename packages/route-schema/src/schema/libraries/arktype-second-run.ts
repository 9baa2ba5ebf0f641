// A morph without a declared output runs a second time, on the declared part of the payload. That result says which keys of
// the first may be sent.

import { isContainer, isRecord, jsonSourceOf } from '../json-schema'

type Row = Record<string, unknown>

/** `data` as JSON sees it, without the keys and items that `pattern` lacks. */
export function limitTo (data: unknown, pattern: unknown): unknown {
  const [source, keys] = [jsonSourceOf(data), jsonSourceOf(pattern)]
  if (!isContainer(source)) return source
  if (Array.isArray(source)) return Array.isArray(keys) ? limitItems(source, keys) : undefined
  if (!isRecord(keys)) return undefined
  return Object.fromEntries(Object.entries(source).flatMap(([key, value]) => keys[key] === undefined ? [] : [[key, limitTo(value, keys[key])]]))
}

/** Each pattern vouches for one item at most: the row that it is known to be, or else the item in its place. */
function limitItems (items: unknown[], patterns: unknown[]): unknown[] {
  const areRows = patterns.length > 0 && items.every(isRecord) && patterns.every(isRecord)
  const known = areRows ? items.map(rowFinder(patterns)) : []
  const taken = new Set(known)
  return items.flatMap((item, index) => {
    const at = known[index] ?? (taken.has(index) ? Infinity : index)
    return at < patterns.length ? [limitTo(item, patterns[at])] : []
  })
}

/**
 * A morph that filters or sorts by an undeclared key puts its rows in other places the second time. So a row is known by the
 * scalars that all rows have, such as its id. The function gives the index of the only one of `rows` that has the same, once.
 */
function rowFinder (rows: Row[]): (row: Row) => number | undefined {
  const isScalar = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'
  const keys = Object.keys(rows[0] as Row).filter((key) => rows.every((row) => isScalar(row[key])))
  const idOf = (row: Row): string => JSON.stringify(keys.map((key) => isScalar(row[key]) ? row[key] : null))
  const indexes = new Map<string, number | undefined>()
  for (const [index, id] of keys.length === 0 ? [] : rows.map(idOf).entries()) indexes.set(id, indexes.has(id) ? undefined : index)
  return (row) => {
    const id = idOf(row)
    const index = indexes.get(id)
    indexes.delete(id)
    return index
  }
}
