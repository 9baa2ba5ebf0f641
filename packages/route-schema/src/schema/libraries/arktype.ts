// ArkType 2 and 3. A type is a graph of nodes under `internal`, and each of those is a Standard Schema itself.

import { listOf } from '../keywords'
import { BranchChoices, lazyCopy, type Narrows } from './arktype-branches'
import { DeclaredCopy, isPrimitive, leadingItemsOf, shownFields } from './arktype-filter'
import { limitTo } from './arktype-second-run'
import { stepsOf, type AppFunction, type ArkNode, type ArkStructure } from './arktype-types'
import { hasReplacedValidate, opaqueRule, readParts, strongest, type Adapter, type Brake, type ObjectOutline, type Outline, type OutlineDraft } from './outline'
import { isStandardSchema, type LibraryResult, type StandardSchema } from './standard'

interface ArkType extends StandardSchema { internal: ArkNode }

type Child = (node: ArkNode) => Outline

/** What an intersection node can hold besides its rules, and the short list of rules that change nothing. */
const NO_RULE = /^(?:domain|proto|structure|meta)$/
const LOOKS_ONLY = /^(?:pattern|divisor|min|max|before|after|(?:min|max|exact)Length|notEqual(?:Length)?)$/

/** Sizes of a payload, in values. A very long one whose morphs can fail is checked piece by piece before ArkType gets all of it. */
const LONG = 1000
const VERY_LONG = 100_000

/** In the source of a function that takes ArkType's context. Minifiers leave these names alone. */
const READS_ROOT = /\b(?:root|path|propString)\b/

/** For ArkType's Standard JSON Schema: what JSON Schema cannot say of a type should not hide what it can. */
export const ARKTYPE_JSON_SCHEMA_OPTIONS = { fallback: ({ base }: { base: unknown }) => base }

export function isArkType (value: unknown): value is ArkType {
  return isStandardSchema(value) && value['~standard'].vendor === 'arktype' && 'internal' in value
}

export function readArkType (root: ArkType): [Outline, ...Outline[]] {
  let hasMorphs = false
  let morphsObjects = false
  let morphsCanFail = false
  let readsRoot = false
  const narrows: Narrows = { getObjects: false, takeContext: false }
  const isReplaced = hasReplacedValidate(root, () => root.internal.$.type('unknown') as unknown as ArkType)

  const read: Adapter<ArkNode> = (node, child) => {
    hasMorphs ||= node.kind === 'morph'
    morphsObjects ||= node.kind === 'morph' && !node.in.internal.branches.every(isPrimitive)
    // A morph fails through its second argument, or in a type that it pipes to.
    morphsCanFail ||= stepsOf(node).some((step) => 'inner' in step || step.length > 1)
    const predicates = (listOf(node.inner.predicate) as Array<{ predicate: AppFunction }>).map(({ predicate }) => predicate)
    narrows.getObjects ||= predicates.length > 0 && !isPrimitive(node)
    narrows.takeContext ||= predicates.some(({ length }) => length > 1)
    readsRoot ||= [...stepsOf(node), ...predicates].some((step) => !('inner' in step) && step.length > 1 && READS_ROOT.test(String(step)))
    const part = readKind(node, child)
    const rules = node.kind === 'intersection' ? Object.keys(node.inner).filter((key) => !NO_RULE.test(key)) : []
    return {
      ...part,
      effect: strongest([part.effect ?? 'none', ...rules.map((key) => LOOKS_ONLY.test(key) ? 'none' : key === 'predicate' ? 'tests' : 'converts')]),
      rules: rules.map(opaqueRule),
      runDespiteIssues: (value, brake) => runDespiteNarrow(node, value, brake),
      acceptsCopy: (value) => (narrows.getObjects || morphsObjects) && acceptsCopy(node, value)
    }
  }

  /**
   * ArkType gives no output for an invalid value. But if the only issue comes from the type's only narrow, everything
   * else has run, and without morphs the output is the value itself.
   */
  function runDespiteNarrow (node: ArkNode, value: unknown, brake?: Brake): ReturnType<NonNullable<Outline['runDespiteIssues']>> {
    const choices = new BranchChoices(narrows, value)
    const { value: output, issues } = run(node, value, brake, choices)
    if (issues === undefined) return { value: output }
    const isOwnNarrow = !hasMorphs && issues.length > 0 && (node.inner.predicate as unknown[] | undefined)?.length === 1 && issues.every(({ code, path }) => code === 'predicate' && path?.length === 0)
    return isOwnNarrow ? { value: new DeclaredCopy('out', choices).of([node], value), issues } : undefined
  }

  /**
   * A morph that returns `{ ...input }` passes on undeclared keys, and one without a declared output gives nothing to
   * filter them by. But a morph may also read an undeclared key to decide what to hide, so it must see the whole payload.
   * Hence it runs on both the payload and its declared part, and only the keys that both results have are sent.
   */
  function run (node: ArkNode, payload: unknown, brake?: Brake, choices = new BranchChoices(narrows, payload)): LibraryResult {
    const input = new DeclaredCopy('in', choices)
    const isTrial = brake?.isTrial === true && !isReplaced
    // Making this copy also measures the payload, and settles the branches before a narrow can change it. Only a second run keeps the copy.
    const declared = morphsObjects ? input.of([node], payload) : undefined
    if (!morphsObjects && (narrows.getObjects || (isTrial && morphsCanFail))) input.of([node], payload)
    if (isTrial && mayHaveMany(node, payload, input.size)) {
      brake.isApplied = true
      return { issues: [] }
    }
    const whole = validate(node, payload, choices)
    if (whole.issues !== undefined || !morphsObjects || !input.hasDropped) return whole
    // Both runs may change the same `Date` or undescribed object, so the first result is copied.
    const first = limitTo(whole.value, whole.value)
    // The branches of the second run must be settled beforehand too.
    if (narrows.getObjects) input.of([node], declared)
    const narrow = validate(node, declared, choices)
    return narrow.issues === undefined ? { value: limitTo(first, narrow.value) } : narrow
  }

  /** ArkType cannot count issues, but `allows` tells whether there are any without making them. */
  function mayHaveMany (node: ArkNode, payload: unknown, size: number): boolean {
    // It does not see what fails after a morph. Pieces show that, unless a function reads the rest of the payload.
    if (size > VERY_LONG && morphsCanFail && !readsRoot) return true
    if (!narrows.getObjects) return !node.allows(payload)
    // A narrow may change its object, and must do that only once. A copy has no private fields, so one may also throw.
    return size > LONG && attempt(() => !node.allows(lazyCopy(payload)))
  }

  function acceptsCopy (node: ArkNode, value: unknown): boolean {
    return attempt(() => libraryResult(node, lazyCopy(value)).issues === undefined)
  }

  function libraryResult (node: ArkNode, value: unknown): LibraryResult {
    const type = node === root.internal ? root : (node.kind === 'alias' ? node.resolution : node) as unknown as ArkType
    return type['~standard'].validate(value) as LibraryResult
  }

  function validate (node: ArkNode, payload: unknown, choices: BranchChoices): LibraryResult {
    const { value, issues } = libraryResult(node, payload)
    return issues === undefined ? { value: new DeclaredCopy('out', choices).of([node], value, payload) } : { issues }
  }

  const parts = readParts<ArkNode>(root.internal, read, (node) => (value, brake) => run(node, value, brake))
  if (isReplaced) parts[0].effect = 'converts'
  return parts
}

function attempt (test: () => boolean): boolean {
  try {
    return test()
  } catch {
    return false
  }
}

function readKind (node: ArkNode, child: Child): OutlineDraft {
  switch (node.kind) {
    case 'alias': return { kind: 'wrapper', inner: child(node.resolution), also: [] }
    case 'morph': return { kind: 'conversion', input: child(node.in.internal), output: child(node.out.internal), effect: 'converts' }
    case 'union': return node.branches.length === 0 ? { kind: 'values', values: [] } : { kind: 'union', branches: node.branches.map(child), isOrdered: false }
    case 'intersection': return node.structure ? readStructure(node.structure, child) : node.basis ? readKind(node.basis, child) : { kind: 'any' }
    case 'unit': return { kind: 'values', values: [node.unit] }
    case 'proto': return node.proto === Date ? { kind: 'scalar', type: 'date' } : { kind: 'scalar', type: 'instance', effect: 'refines' }
    case 'domain':
      if (node.domain === 'string' || node.domain === 'number' || node.domain === 'bigint') return { kind: 'scalar', type: node.domain }
      return { kind: 'scalar', type: 'instance', effect: 'refines' }
    default: return { kind: 'unknown', effect: 'converts' }
  }
}

function readStructure ({ props, index = [], sequence, undeclared }: ArkStructure, child: Child): OutlineDraft {
  if (sequence !== undefined) {
    const { variadic, postfix, defaultables = [] } = sequence
    const effect = props.length + index.length > 0 ? 'converts' : defaultables.length > 0 ? 'adjusts' : 'none'
    return { kind: 'array', leading: leadingItemsOf(sequence).map(child), rest: variadic && child(variadic), trailing: postfix?.map(child), effect }
  }
  // An outline has one schema for each key. Where two declarations can apply to a key, only ArkType can combine them.
  const addsToFields = ({ value }: { value: ArkNode }): boolean => Object.keys(value.inner).length > 0 && !value.branches.every(isPrimitive)
  const overlaps = index.length > 1 || (props.length > 0 && index.some(addsToFields))
  return {
    kind: 'object',
    fields: props.flatMap(({ key, value, kind, inner }): ObjectOutline['fields'] => {
      if (typeof key !== 'string') return []
      if (!('default' in inner)) return [{ key, outline: child(value), presence: kind === 'optional' ? 'optional' : 'required' }]
      return [{ key, outline: withDefault(child(value), inner.default), presence: 'defaulted' }]
    }),
    rest: index.map(({ signature, value }) => ({ key: child(signature), outline: child(value), takes: (key) => signature.allows(key) })),
    isClosed: undeclared === 'reject',
    shown: index.length === 0 ? undefined : (row) => shownFields(row, [{ props, index }]),
    effect: overlaps ? 'converts' : props.some(({ inner }) => 'default' in inner) ? 'adjusts' : 'none'
  }
}

/** ArkType keeps a default on the object's property, where the other libraries have a node for it. */
function withDefault (inner: Outline, fill: unknown): Outline {
  const run: Outline['run'] = (value) => inner.run(value !== undefined ? value : typeof fill === 'function' ? (fill as () => unknown)() : fill)
  return { kind: 'wrapper', inner, also: [], fills: [undefined], effect: 'adjusts', run }
}
