// A library collects every issue, and one bad column of a long list can have millions. So a long list is given to it in
// slices, and the rest is skipped once there are enough issues.

import { isRecord } from '@routewright/route-schema'
import { keysOf, type LibraryIssue, type LibraryResult, type Outline, type StandardSchema } from '@routewright/route-schema/internal'
import { AsyncSchemaError } from '../errors'
import { branchesOf } from './unions'

const SLICE_LENGTH = 250
const MOST_ISSUES = 10_000
/** Enough for `{ data: { page: { items } } }`. */
const ENVELOPE_DEPTH = 6

interface LongList { keys: string[], outline: Outline, slices: unknown[][] }

export function runNow (outline: Outline, value: unknown): LibraryResult {
  return synchronous(outline.run(value))
}

export function validateNow (schema: StandardSchema, value: unknown): LibraryResult {
  return synchronous(schema['~standard'].validate(value))
}

function synchronous (result: LibraryResult | Promise<LibraryResult>): LibraryResult {
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new AsyncSchemaError()
}

/** The same result as `runNow`, but with a bounded number of issues. */
export function runInSlices (root: Outline, payload: unknown): LibraryResult {
  const list = findLongList(root, payload, [], ENVELOPE_DEPTH)
  if (list === undefined) return runNow(root, payload)
  const { keys, outline, slices: [first = [], ...others] } = list

  // The first slice stays in its envelope, which may hold more long lists.
  const envelope = runInSlices(root, replaceAt(payload, keys, () => first))
  const issues = Array.from(envelope.issues ?? [])
  const outputs: unknown[] = []
  for (const [index, slice] of others.entries()) {
    if (issues.length >= MOST_ISSUES) break
    const result = runNow(outline, slice)
    for (const issue of result.issues ?? []) issues.push(moved(issue, keys, (index + 1) * SLICE_LENGTH))
    if (issues.length === 0) outputs.push(...result.value as unknown[])
  }
  return issues.length > 0 ? { issues } : { value: replaceAt(envelope.value, keys, (start) => (start as unknown[]).concat(outputs)) }
}

/** Nothing that holds the list may have a function of the app's, which would have to see the whole. */
function findLongList (outline: Outline, value: unknown, keys: string[], depth: number): LongList | undefined {
  if (typeof value !== 'object' || depth === 0 || (outline.effect !== 'none' && outline.effect !== 'adjusts')) return undefined
  if (outline.kind === 'array') {
    const isUniform = outline.leading.length + (outline.trailing?.length ?? 0) === 0
    if (!isUniform || !Array.isArray(value) || value.length < 2 * SLICE_LENGTH) return undefined
    const slices = slicesOf(value)
    // A rule such as a least length must not judge a slice otherwise than the whole.
    return [value, ...slices].every((items) => outline.passes?.(items) ?? true) ? { keys, outline, slices } : undefined
  }
  if ((outline.rules ?? []).length > 0) return undefined
  if (outline.kind === 'wrapper') return findLongList(outline.inner, value, keys, depth - 1)
  if (outline.kind === 'union') {
    const branches = branchesOf(outline)
    const branch = branches?.containers[branches.pick(value)]
    return branch && findLongList(branch, value, keys, depth - 1)
  }
  if (outline.kind !== 'object' || !isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return undefined
  for (const { key, outline: field } of outline.fields) {
    const found = findLongList(field, value[key], [...keys, key], depth - 1)
    if (found !== undefined) return found
  }
  return undefined
}

/** The last slice takes the remainder, so that none is short. */
function slicesOf (items: unknown[]): unknown[][] {
  const count = Math.floor(items.length / SLICE_LENGTH)
  return Array.from({ length: count }, (_, i) => items.slice(i * SLICE_LENGTH, i === count - 1 ? undefined : (i + 1) * SLICE_LENGTH))
}

function replaceAt (value: unknown, [key, ...deeper]: string[], replace: (old: unknown) => unknown): unknown {
  const record = value as Record<string, unknown>
  return key === undefined ? replace(value) : { ...record, [key]: replaceAt(record[key], deeper, replace) }
}

/** Turns an issue of a slice into one of the payload. */
function moved (issue: LibraryIssue, keys: string[], offset: number): LibraryIssue {
  const [index, ...deeper] = keysOf(issue)
  const { message, code, type } = issue
  return { message, code, type, path: [...keys, ...index === undefined ? [] : [Number(index) + offset], ...deeper] }
}
