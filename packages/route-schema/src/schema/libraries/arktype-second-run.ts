// A morph without a declared output runs a second time, on the declared part of the payload. That result says which keys of
// the first may be sent.

import { isContainer, isRecord, jsonSourceOf } from '../json-schema'

/** `data` as JSON sees it, without the keys and items that all of `patterns` lack. */
export function limitTo (data: unknown, patterns: unknown[]): unknown {
  const source = jsonSourceOf(data)
  if (!isContainer(source)) return source
  const alike = patterns.map(jsonSourceOf).filter(isContainer).filter((pattern) => Array.isArray(pattern) === Array.isArray(source))
  if (alike.length === 0) return undefined
  if (Array.isArray(source)) return limitItems(source, alike.flat())
  return Object.fromEntries(Object.entries(source).flatMap(([key, value]) => {
    const fields = alike.map((pattern) => pattern[key]).filter((field) => field !== undefined)
    return fields.length === 0 ? [] : [[key, limitTo(value, fields)]]
  }))
}

/** A morph that filters or sorts by an undeclared key gives other rows the second time. They then count by their keys alone. */
function limitItems (items: unknown[], patterns: unknown[]): unknown[] {
  const isPaired = items.length === patterns.length && items.every((item, index) => mayBeSameRow(item, patterns[index]))
  if (isPaired || !items.every(isRecord)) return items.slice(0, patterns.length).map((item, index) => limitTo(item, [patterns[index]]))
  if (patterns.length === 0) throw new Error('An ArkType morph picks its rows by an undeclared key, so they cannot be filtered. Declare that key, or the output with .to()')
  const layouts = [...new Map(patterns.map((pattern) => [layoutOf(pattern), pattern])).values()]
  return items.map((item) => limitTo(item, layouts))
}

function mayBeSameRow (item: unknown, pattern: unknown): boolean {
  return !isRecord(item) || !isRecord(pattern) || Object.entries(pattern).every(([key, value]) => value === undefined || isContainer(value) || Object.is(item[key], value))
}

/** Rows with the same keys at every level need only one pattern. */
function layoutOf (row: unknown): string {
  return JSON.stringify(row, (_key, value: unknown) => isContainer(value) || value === undefined ? value : 0)
}
