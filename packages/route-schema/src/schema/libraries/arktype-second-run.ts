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

function limitItems (items: unknown[], patterns: unknown[]): unknown[] {
  if (items.length === 0 || !items.every(isRecord) || !patterns.every(isRecord)) return items.slice(0, patterns.length).map((item, index) => limitTo(item, patterns[index]))
  if (patterns.length === 0) throw new Error('An ArkType morph picks its rows by an undeclared key, so they cannot be filtered. Declare that key, or the output with .to()')
  const findPattern = rowFinder(patterns)
  return items.flatMap((item, index) => {
    const pattern = findPattern(item) ?? patterns[index]
    return pattern === undefined ? [] : [limitTo(item, pattern)]
  })
}

/**
 * A morph that filters or sorts by an undeclared key puts its rows in other places the second time. So a row is known by the
 * scalars that all rows have, such as its id. The function gives `undefined` unless exactly one of `rows` has the same.
 */
function rowFinder (rows: Row[]): (row: Row) => Row | undefined {
  const isScalar = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'
  const keys = Object.keys(rows[0] as Row).filter((key) => rows.every((row) => isScalar(row[key])))
  const idOf = (row: Row): string => JSON.stringify(keys.map((key) => isScalar(row[key]) ? row[key] : null))
  const byId = new Map<string, Row | undefined>()
  for (const row of keys.length === 0 ? [] : rows) byId.set(idOf(row), byId.has(idOf(row)) ? undefined : row)
  return (row) => byId.get(idOf(row))
}
