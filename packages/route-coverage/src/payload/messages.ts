// A validator's message may quote the data: Valibot's and ArkType's do by default, and an app's own can say anything. So
// only Ajv's built-in messages, which hold nothing but words of the schema, are passed on. All others are written here.

import type { Problem } from '@routewright/response-validation/internal'

/** With response-validation's own `mediaType`. */
const SAFE_KEYWORDS = new Set(`
  additionalItems additionalProperties anyOf const contains dependencies dependentRequired enum exclusiveMaximum
  exclusiveMinimum format formatExclusiveMaximum formatExclusiveMinimum formatMaximum formatMinimum if items maximum maxItems
  maxLength maxProperties mediaType minimum minItems minLength minProperties multipleOf not oneOf pattern propertyNames
  required type unevaluatedItems unevaluatedProperties
`.trim().split(/\s+/))

/** By the name that Ajv, Zod, Valibot or ArkType has for the rule. */
const MESSAGES = new Map(Object.entries({
  'must NOT have duplicate items': ['uniqueItems'],
  'must NOT be present': ['false schema', 'never'],
  'must be present': ['required'],
  'must NOT have additional properties': ['unrecognized_keys'],
  'must be equal to one of the allowed values': ['invalid_value', 'invalid_enum_value', 'invalid_literal', 'literal', 'picklist', 'enum', 'unit'],
  'must match a branch of its union': ['invalid_union', 'invalid_union_discriminator', 'union', 'variant', 'discriminant'],
  'must NOT be below its minimum': ['too_small', 'min_value', 'min_length', 'min', 'minLength'],
  'must NOT be above its maximum': ['too_big', 'max_value', 'max_length', 'max', 'maxLength'],
  "must pass the schema's own check": ['custom', 'check', 'raw_check', 'predicate']
}).flatMap(([message, rules]) => rules.map((rule) => [rule, message])))

const TYPE = /^(?:array|bigint|boolean|date|int|integer|null|number|object|record|string|tuple)$/

export function safeMessage (problem: Problem): string {
  if ('issue' in problem) return describeIssue({ ...problem.issue })
  const { keyword, message = '' } = problem.error
  return SAFE_KEYWORDS.has(keyword) ? message : describeRule(keyword)
}

function describeIssue ({ code, type, kind, expected, received, domain, format, validation }: Record<string, unknown>): string {
  // Valibot blames the object for a key that is missing, or that is one too many.
  if (kind === 'schema' && /object/.test(String(type))) {
    if (expected === 'never') return describeRule('never')
    if (received === 'undefined') return describeRule('required')
  }
  const wanted = code === 'invalid_type' ? expected : code === 'domain' ? domain : kind === 'schema' ? type : undefined
  if (typeof wanted === 'string' && TYPE.test(wanted)) return `must be ${wanted === 'int' ? 'integer' : wanted}`
  const formatName = code === 'invalid_format' ? format : code === 'invalid_string' ? validation : undefined
  return isRuleName(formatName) ? `must match format "${formatName}"` : describeRule(code ?? type)
}

function describeRule (name: unknown): string {
  return MESSAGES.get(name as string) ?? (isRuleName(name) ? `must pass the rule "${name}"` : 'must match its schema')
}

function isRuleName (name: unknown): name is string {
  return typeof name === 'string' && /^[a-z][\w-]{0,30}$/i.test(name)
}
