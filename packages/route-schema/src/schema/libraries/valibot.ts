// A Valibot schema is a plain object whose properties are part of Valibot's documented types.

import { isRecord } from '../json-schema'
import {
  ANYTHING, hasReplacedValidate, keepsKey, leaveToValidate, opaqueRule, readParts, strongest,
  type Adapter, type Brake, type Effect, type ObjectOutline, type Outline, type OutlineDraft
} from './outline'
import type { LibraryIssue, StandardSchema } from './standard'

interface Dataset { value: unknown, typed?: boolean, issues?: Array<LibraryIssue & { abortEarly?: boolean, abortPipeEarly?: boolean }> }

interface Config { lang?: string, abortEarly?: boolean, copied?: boolean }

/** A schema, or an action in a pipe. */
interface ValibotSchema extends StandardSchema {
  '~run': (dataset: Dataset, config: Config) => Dataset
  /** The function that made it, such as `v.string`. */
  reference: (...options: unknown[]) => ValibotSchema
  kind: string
  type: string
  async: boolean
  pipe?: ValibotSchema[]
  default?: unknown
  fallback?: unknown
  literal?: unknown
  wrapped: ValibotSchema
  rest: ValibotSchema
  item: ValibotSchema
  key: ValibotSchema
  value: ValibotSchema
  entries: Record<string, ValibotSchema>
  items: ValibotSchema[]
  options: ValibotSchema[]
}

type Child = (schema: ValibotSchema) => Outline

/** The short list of actions that change nothing: first the bounds and sizes, and then the rest by name. */
const BOUND = /^(?:(?:min|max|not|gt|lt)_)?(?:length|size|values?|bytes|entries|words|graphemes)$/
const LOOKS_ONLY = new Set([
  'brand', 'flavor', 'readonly', 'empty', 'non_empty', 'integer', 'safe_integer', 'finite', 'multiple_of', 'includes', 'excludes',
  'starts_with', 'ends_with', 'regex', 'email', 'rfc_email', 'url', 'uuid', 'ulid', 'cuid2', 'nanoid', 'ip', 'ipv4', 'ipv6', 'base64',
  'decimal', 'digits', 'hexadecimal', 'hex_color', 'slug', 'emoji', 'iso_date', 'iso_date_time', 'iso_time', 'iso_time_second', 'iso_timestamp', 'iso_week'
])
const TESTS = /^(?:check|check_items|every_item|some_item|partial_check)$/
const EDITS = /^(?:trim(?:_start|_end)?|to_(?:lower|upper)_case|to_(?:min|max)_value|normalize)$/

/** A method such as `v.cache()` copies a schema, adds a property, and runs it in its own way. So a schema with any other property is unknown. */
const KNOWN_PROPERTY = /^(?:~.*|kind|type|reference|expects|async|message|pipe|default|literal|enum|entries|items?|options|wrapped|rest|key|value)$/

/** The `~run` of `v.config()` and `v.message()`, which passes other settings to a schema that we cannot see. */
const ONLY_CONFIGURES = /^[^{]*\{\s*return [\w$]+\[.~run.\]\([\w$]+,\s*\{\s*\.\.\.[^{}()]*\}\);?\s*\}$/
/** The `~run` of `v.pipe()`, by words that no bundler changes. */
const RUNS_PIPE = /\.kind ?!==? ?.metadata.[^]*\.abortPipeEarly/

const OPTIONAL = new Set(['optional', 'exact_optional', 'nullish'])

/** Valibot leaves these keys out of a record. */
const RESERVED = new Set(['prototype', 'constructor'])

export function isValibot (value: unknown): value is ValibotSchema {
  return isRecord(value) && value.kind === 'schema' && typeof value['~run'] === 'function'
}

export function readValibot (root: ValibotSchema): [Outline, ...Outline[]] {
  // Only `validate` knows the global settings, and it takes no others. So it is asked on a new schema that gives them back.
  let other: ValibotSchema | undefined
  const isReplaced = hasReplacedValidate(root, () => (other = Object.assign(root.reference([], []), { '~run': (_: Dataset, config: Config) => config })))
  const settings = (): Config => other?.['~standard'].validate(undefined) as Config | undefined ?? {}

  let needsAll = false
  const adapter: Adapter<ValibotSchema> = (schema, child) => {
    // A fallback's function is shown the output so far, which must then be whole.
    needsAll ||= typeof schema.fallback === 'function' && schema.fallback.length > 0
    return { ...read(schema, child), runDespiteIssues: (value, brake) => ifWhole(run(schema, value, {}, brake)) }
  }
  // `~run` is what `v.parse()` calls. The `validate` of a schema that was made by spreading another would run that other.
  function run (schema: ValibotSchema, value: unknown, config: Config, brake?: Brake): Dataset {
    const result = schema['~run']({ value }, withBrake(config, brake))
    return needsAll && brake?.isApplied === true && result.issues === undefined ? schema['~run']({ value }, config) : result
  }
  const parts = readParts(root, adapter, (schema) => (value, brake) => run(schema, value, settings(), brake))
  if (isReplaced) leaveToValidate(parts[0], root)
  return parts
}

/** Valibot reads `lang` for each issue that it makes, which counts them. Past the bound it is told to abort early. */
function withBrake (config: Config, brake: Brake | undefined): Config {
  if (brake === undefined) return config
  let reads = 0
  const { lang, abortEarly, ...others } = config
  return {
    ...others,
    // `v.config()` and `v.message()` copy the settings, which reads this too. The copy cannot count.
    get copied () { return (brake.isApplied ||= brake.isTrial) },
    get lang () {
      reads++
      return lang
    },
    get abortEarly () { return (brake.isApplied ||= reads > brake.most) || abortEarly }
  }
}

const read: Adapter<ValibotSchema> = (schema, child) => {
  const actions = actionsOf(schema)
  const [first = schema] = schema.pipe ?? []
  const last = actions.findLast((action) => effectOf(action) === 'converts')
  const part: OutlineDraft = last === undefined
    ? readKind(schema, child)
    : { kind: 'conversion', input: child(first), output: last.kind === 'schema' ? child(last) : undefined }
  const isKnown = !schema.async && Object.keys(schema).every((key) => KNOWN_PROPERTY.test(key))
  // `in` also finds `v.fallback(schema, undefined)`. A pipe that only starts with a fallback can still fail in its actions.
  const recovers = 'fallback' in schema && (first === schema || !('fallback' in first))
  return {
    ...part,
    effect: recovers ? 'recovers' : strongest([isKnown ? part.effect ?? 'none' : 'converts', effectOfRun(schema), ...actions.map(effectOf)]),
    rules: actions.filter(({ kind }) => kind === 'validation').map(opaqueRule),
    catches: 'fallback' in schema,
    obstacle: schema.async ? 'async' : undefined
  }
}

/** The output is `typed` as long as no action was skipped, unless the run was set to stop at the first issue. */
function ifWhole (result: Dataset): Dataset | undefined {
  return result.typed === true && result.issues?.some((issue) => issue.abortEarly === true || issue.abortPipeEarly === true) !== true ? result : undefined
}

/** A pipe starts with its schema, which may be a pipe too. */
function actionsOf ({ pipe = [] }: ValibotSchema): ValibotSchema[] {
  const [first, ...actions] = pipe
  return first === undefined ? [] : [...actionsOf(first), ...actions.filter(({ kind }) => kind !== 'metadata')]
}

/** A node that was made by spreading another keeps its `type`, whatever `~run` it is given. Valibot writes both in the function that is its `reference`. */
function effectOfRun ({ '~run': run, type, reference, pipe: [first] = [] }: ValibotSchema): Effect {
  const code = String(run)
  if (ONLY_CONFIGURES.test(code)) return 'refines'
  if (first !== undefined) return RUNS_PIPE.test(code) ? effectOfRun(first) : 'converts'
  const maker = String(reference)
  return maker.includes(code) && /\btype: ?.(\w+)/.exec(maker)?.[1] === type ? 'none' : 'converts'
}

function effectOf (action: ValibotSchema): Effect {
  const { kind, type } = action
  if (kind === 'schema') return 'converts'
  if (BOUND.test(type) || LOOKS_ONLY.has(type)) return effectOfRun(action) === 'none' ? 'none' : 'refines'
  if (kind === 'validation') return TESTS.test(type) && effectOfRun(action) === 'none' ? 'tests' : 'refines'
  return EDITS.test(type) ? 'edits' : 'converts'
}

function readKind (schema: ValibotSchema, child: Child): OutlineDraft {
  const wrapper = (...also: Array<null | undefined>): OutlineDraft => {
    const inner = child(schema.wrapped)
    return schema.default === undefined ? { kind: 'wrapper', inner, also } : { kind: 'wrapper', inner, also, fills: also, effect: 'adjusts' }
  }
  switch (schema.type) {
    case 'string': case 'number': case 'boolean': case 'bigint': case 'date': return { kind: 'scalar', type: schema.type }
    case 'custom': case 'instance': return { kind: 'scalar', type: 'instance', effect: 'refines' }
    case 'null': return { kind: 'values', values: [null] }
    case 'undefined': case 'void': return { kind: 'values', values: [undefined] }
    case 'never': return { kind: 'values', values: [] }
    case 'literal': return { kind: 'values', values: [schema.literal] }
    case 'picklist': case 'enum': return { kind: 'values', values: schema.options }
    case 'any': case 'unknown': return { kind: 'any' }
    case 'optional': case 'undefinedable': return wrapper(undefined)
    case 'nullable': return wrapper(null)
    case 'nullish': return wrapper(null, undefined)
    case 'exact_optional': case 'non_optional': case 'non_nullable': case 'non_nullish': return wrapper()
    case 'array': return { kind: 'array', leading: [], rest: child(schema.item) }
    case 'tuple': case 'strict_tuple': return { kind: 'array', leading: schema.items.map(child) }
    case 'loose_tuple': return { kind: 'array', leading: schema.items.map(child), rest: ANYTHING }
    case 'tuple_with_rest': return { kind: 'array', leading: schema.items.map(child), rest: child(schema.rest) }
    case 'object': case 'strict_object': return { ...readObject(schema, child), isClosed: schema.type === 'strict_object' }
    case 'loose_object': return readObject(schema, child, ANYTHING)
    case 'object_with_rest': return readObject(schema, child, child(schema.rest))
    case 'record': return readRecord(schema, child)
    case 'union': case 'variant': return { kind: 'union', branches: schema.options.map(child), isOrdered: schema.type === 'union' }
    case 'intersect': return { kind: 'intersection', parts: schema.options.map(child), effect: 'adjusts' }
    // This includes `v.lazy()`, whose getter is given each value and can choose a schema by it.
    default: return { kind: 'unknown', effect: 'converts' }
  }
}

function readObject ({ entries }: ValibotSchema, child: Child, others?: Outline): ObjectOutline {
  return {
    kind: 'object',
    fields: Object.entries(entries).map(([key, entry]) => {
      const isFilled = (OPTIONAL.has(entry.type) && entry.default !== undefined) || 'fallback' in entry
      return { key, outline: child(entry), presence: isFilled ? 'defaulted' : OPTIONAL.has(entry.type) ? 'optional' : 'required' }
    }),
    rest: others === undefined ? [] : [{ outline: others, takes: (key) => !RESERVED.has(key) }]
  }
}

function readRecord (schema: ValibotSchema, child: Child): OutlineDraft {
  const key = child(schema.key)
  const takes = (name: string): boolean => !RESERVED.has(name) && keepsKey(key, name)
  return { kind: 'object', fields: [], rest: [{ key, outline: child(schema.value), takes }] }
}
