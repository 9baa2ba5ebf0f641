// The rules that a Zod schema has beyond its type, such as `.min()` and `z.email()`.

import { runOf } from '@routewright/route-schema/internal'
import type { Rules, Test } from '../outline'
import { shortcutFor } from './zod-patterns'

interface Payload { value: unknown, issues: unknown[] }

export interface ZodCheck {
  _zod: { check: (payload: Payload) => unknown, def: { check: string, format?: string, fn?: unknown, pattern?: RegExp } }
}

/** The checks that only look. Of the others, `z.url()` trims, and `superRefine()` can assign a value. */
const LOOKS_ONLY = /^(?:less_than|greater_than|multiple_of|(?:number|bigint|string)_format|(?:max|min)_length|length_equals)$/

/** The string formats that Zod checks by their pattern alone. */
const PATTERN_ONLY = /^(?:regex|email|uuid|guid|datetime|date)$/

const PLAIN_URL_KEYS = new Set(['type', 'check', 'format', 'abort', 'error', 'checks'])

/** Once it has a domain, nothing makes the URL parser fail. A label with two hyphens in a row could be invalid Punycode. */
const COMMON_ORIGIN = String.raw`https?://(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]+(?::\d{1,4})?`
const PRINTABLE_ASCII = runOf('[!-~]', 8)

// V8 records every match, so these match the rare case.
const UNCOMMON_URL = new RegExp(`^(?!${COMMON_ORIGIN}(?:[/?#]${PRINTABLE_ASCII})?$)`)
const MAY_HAVE_SPACE = new RegExp(`^(?!${PRINTABLE_ASCII}$)`)

/** Zod's own checks, run as it runs them when it encodes: on the value as it is given. */
export function rulesOf (checks: ZodCheck[]): Rules {
  const all = checks.map(({ _zod }) => _zod.check)
  const mayAssign = checks.filter(({ _zod: { def } }) => def.fn === undefined && (def.format === 'url' || !LOOKS_ONLY.test(def.check))).map(({ _zod }) => _zod.check)
  const passes: Test = (value) => run(all, value)?.length === 0
  const isKept: Test | undefined = mayAssign.length === 0 ? undefined : (value) => run(mayAssign, value) !== undefined
  const [only] = checks
  if (checks.length > 1 || only === undefined || only._zod.def.fn !== undefined) return { passes, isKept }
  if (!isPlainUrl(only)) return { passes: directTestOf(only) ?? passes, isKept }
  // Parsing a URL takes several times as long as these tests.
  return {
    passes: (value) => (typeof value === 'string' && !UNCOMMON_URL.test(value)) || passes(value),
    isKept: (value) => (typeof value === 'string' && !MAY_HAVE_SPACE.test(value)) || run(all, value) !== undefined
  }
}

/** `z.url()` with no options but its message. It takes what `new URL()` takes, and only removes white space. */
function isPlainUrl ({ _zod: { def } }: ZodCheck): boolean {
  return def.format === 'url' && Object.keys(def).every((key) => PLAIN_URL_KEYS.has(key))
}

/** The commonest checks, without the objects that Zod needs for each value. */
function directTestOf ({ _zod: { def: { check, format = '', pattern } } }: ZodCheck): Test | undefined {
  if (check === 'number_format' && format === 'safeint') return Number.isSafeInteger
  const isPatternOnly = check === 'string_format' && PATTERN_ONLY.test(format) && pattern !== undefined && !pattern.global && !pattern.sticky
  if (!isPatternOnly) return undefined
  const uncommon = shortcutFor(pattern)
  if (uncommon === undefined) return (value) => pattern.test(value as string)
  return (value) => !uncommon.test(value as string) || pattern.test(value as string)
}

/** The issues that the checks find, or `undefined` if one of them changes the value or is asynchronous. */
function run (checks: Array<ZodCheck['_zod']['check']>, value: unknown): unknown[] | undefined {
  const payload: Payload = { value, issues: [] }
  for (const check of checks) {
    const result = check(payload)
    if (result instanceof Promise) result.catch(() => {})
    if (result instanceof Promise || !Object.is(payload.value, value)) return undefined
  }
  return payload.issues
}
