// The rules that a Zod 4 schema has beyond its type, such as `.min()` and `z.email()`.

import { runOf } from '../common-forms'
import { strongest, type Effect, type OutlineFacts, type ValueTest } from './outline'
import { hasOwnCode } from './zod-copies'
import type { ZodCheck } from './zod-types'

/** The short list of checks that change nothing. String formats are listed by name, since some change their value, as `z.url()` does. */
const LOOKS_ONLY = /^(?:less_than|greater_than|multiple_of|(?:number|bigint)_format|(?:max|min)_(?:length|size)|(?:length|size)_equals)$/
const FORMAT_LOOKS_ONLY = new Set([
  'regex', 'email', 'uuid', 'guid', 'datetime', 'date', 'time', 'duration', 'lowercase', 'uppercase', 'includes', 'starts_with', 'ends_with',
  'emoji', 'nanoid', 'cuid', 'cuid2', 'ulid', 'xid', 'ksuid', 'ipv4', 'ipv6', 'cidrv4', 'cidrv6', 'base64', 'base64url', 'e164', 'jwt'
])

/** The string formats that Zod checks by their pattern alone. */
const PATTERN_ONLY = /^(?:regex|email|uuid|guid|datetime|date)$/

const PLAIN_URL_KEYS = new Set(['type', 'check', 'format', 'abort', 'error', 'checks'])

/** A URL with such an origin always parses. Two hyphens in a row are excluded, since the label could be invalid Punycode. */
const COMMON_ORIGIN = String.raw`https?://(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]+(?::\d{1,4})?`
const PRINTABLE_ASCII = runOf('[!-~]', 8)

// A failed match is faster in V8, which records each successful one. So these patterns match the rare case.
const UNCOMMON_URL = new RegExp(`^(?!${COMMON_ORIGIN}(?:[/?#]${PRINTABLE_ASCII})?$)`)
const MAY_HAVE_SPACE = new RegExp(`^(?!${PRINTABLE_ASCII}$)`)

/** `rewritesUrls` is for Zod 4.0, whose first releases normalize every URL. Later ones only remove white space. */
export function readChecks (checks: ZodCheck[], rewritesUrls: boolean): Pick<OutlineFacts, 'effect' | 'rules' | 'passes' | 'isKept'> {
  const effect = strongest(checks.map(effectOf))
  const rules = checks.map(comparable)
  if (checks.length === 0 || effect !== 'none') return { effect, rules }

  const tests = checks.map(testOf)
  const keepsUrl: ValueTest = (value) => typeof value !== 'string' || (!rewritesUrls && !MAY_HAVE_SPACE.test(value))
  return {
    effect,
    rules,
    passes: tests.length === 1 ? tests[0] : (value) => tests.every((test) => test(value)),
    isKept: checks.some(({ _zod }) => _zod.def.format === 'url') ? keepsUrl : undefined
  }
}

function effectOf (node: ZodCheck): Effect {
  const { check, format = '', fn, when, normalize } = node._zod.def
  if (check === 'describe' || check === 'meta') return 'none'
  const isListed = LOOKS_ONLY.test(check) || (check === 'string_format' && fn === undefined && (format === 'url' || FORMAT_LOOKS_ONLY.has(format)))
  if (isListed && !hasOwnCode(node)) return 'refines'
  if (LOOKS_ONLY.test(check)) return 'none'
  // With `when`, the app decides whether its function runs at all on an invalid value.
  if (when !== undefined) return 'converts'
  if (fn !== undefined) return 'tests'
  if (check === 'overwrite' || normalize === true) return 'edits'
  return isListed ? 'none' : 'refines'
}

/** A check without its message, so that two alike are deeply equal. The function of `superRefine()` is not in its `def`. */
function comparable ({ _zod: { def, check } }: ZodCheck): object {
  const settings = Object.fromEntries(Object.entries(def).filter(([key]) => !['error', 'when', 'checks'].includes(key)))
  return def.check === 'custom' && def.fn === undefined ? { ...settings, fn: check } : settings
}

/** Zod's own check, with a fast path for the commonest, which spares the objects that Zod needs for each value. */
function testOf ({ _zod: { def, check } }: ZodCheck): ValueTest {
  const passes: ValueTest = (value) => {
    const issues: unknown[] = []
    check({ value, issues })
    return issues.length === 0
  }
  const { format = '', pattern } = def
  if (def.check === 'number_format' && format === 'safeint') return Number.isSafeInteger
  // With no options, `z.url()` takes what `new URL()` takes. Parsing takes several times as long as the pattern.
  if (format === 'url' && Object.keys(def).every((key) => PLAIN_URL_KEYS.has(key))) return (value) => !UNCOMMON_URL.test(value as string) || passes(value)
  if (!PATTERN_ONLY.test(format) || pattern === undefined || pattern.global || pattern.sticky) return passes
  return (value) => pattern.test(value as string)
}
