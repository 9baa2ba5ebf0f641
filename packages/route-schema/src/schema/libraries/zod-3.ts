// Zod 3, which Zod 4 also ships as `zod/v3`. A schema describes itself in `_def`. Zod 3 cannot encode, so it parses.

import { isRecord } from '../json-schema'
import { ANYTHING, hasReplacedValidate, keepsKey, leaveToValidate, opaqueRule, readParts, strongest, type Adapter, type Effect, type Outline, type OutlineDraft } from './outline'
import type { LibraryIssue } from './standard'
import { zod3Twins } from './zod-twins'
import type { Zod3Schema } from './zod-types'

type Child = (schema: Zod3Schema) => Outline

/** The short list of checks that change nothing. */
const LOOKS_ONLY = new Set([
  'min', 'max', 'length', 'int', 'finite', 'multipleOf', 'regex', 'includes', 'startsWith', 'endsWith', 'email', 'url', 'emoji', 'uuid',
  'nanoid', 'cuid', 'cuid2', 'ulid', 'datetime', 'date', 'time', 'duration', 'ip', 'cidr', 'jwt', 'base64', 'base64url'
])

export function isZod3 (value: unknown): value is Zod3Schema {
  return isRecord(value) && isRecord(value._def) && typeof value._def.typeName === 'string' && typeof value._parseSync === 'function'
}

export function readZod3 (root: Zod3Schema): [Outline, ...Outline[]] {
  const twinOf = zod3Twins(hasOwnParse)
  const adapter: Adapter<Zod3Schema> = (schema, child) => ({ ...read(schema, child), runDespiteIssues: (data, brake) => runDespiteIssues(twinOf(schema, brake), data) })
  const parts = readParts(root, adapter, (schema) => (value, brake) => twinOf(schema, brake)['~validate'](value))
  if (hasReplacedValidate(root, () => new root.constructor(root._def))) leaveToValidate(parts[0], root)
  return parts
}

const read: Adapter<Zod3Schema> = (schema, child) => {
  const { checks = [], coerce } = schema._def
  const part = readKind(schema, child)
  const edits = coerce === true || checks.some(({ kind }) => !LOOKS_ONLY.has(kind))
  const effect: Effect = hasOwnParse(schema) ? strongest([part.effect ?? 'none', edits ? 'edits' : 'none']) : 'converts'
  return { rules: checks.map(opaqueRule), ...part, effect, coerces: coerce }
}

/** Zod's own classes extend `ZodType` directly. A subclass of one of them, or a method on the instance, is the app's. */
function hasOwnParse (schema: Zod3Schema): boolean {
  const isZodClass = Object.hasOwn(Object.getPrototypeOf(Object.getPrototypeOf(schema)) as object, '_parseSync')
  return isZodClass && !['_parse', '_parseSync', '~validate'].some((method) => Object.hasOwn(schema, method))
}

/** Zod 3 calls a result "dirty" if it breaks rules but has the right types. Refinements still run on such a result. */
function runDespiteIssues (schema: Zod3Schema, data: unknown): { value: unknown, issues?: LibraryIssue[] } | undefined {
  const issues: LibraryIssue[] = []
  const { status, value } = schema._parseSync({ data, path: [], parent: { common: { issues, async: false }, path: [], parent: null, data } })
  return status === 'aborted' ? undefined : status === 'valid' ? { value } : { value, issues }
}

function readKind (schema: Zod3Schema, child: Child): OutlineDraft {
  const def = schema._def
  const wrapper = (inner: Zod3Schema, ...also: Array<null | undefined>): OutlineDraft & { kind: 'wrapper' } => ({ kind: 'wrapper', inner: child(inner), also })
  switch (def.typeName) {
    case 'ZodString': return { kind: 'scalar', type: 'string' }
    case 'ZodNumber': return { kind: 'scalar', type: 'number' }
    case 'ZodBoolean': return { kind: 'scalar', type: 'boolean' }
    case 'ZodBigInt': return { kind: 'scalar', type: 'bigint' }
    // The output is a new `Date`, without the `toJSON` of a subclass.
    case 'ZodDate': return { kind: 'scalar', type: 'date', effect: 'adjusts' }
    case 'ZodNull': return { kind: 'values', values: [null] }
    case 'ZodUndefined': case 'ZodVoid': return { kind: 'values', values: [undefined] }
    case 'ZodNever': return { kind: 'values', values: [] }
    case 'ZodLiteral': return { kind: 'values', values: [def.value] }
    case 'ZodEnum': case 'ZodNativeEnum': return { kind: 'values', values: enumValues(def.values) }
    case 'ZodAny': case 'ZodUnknown': return { kind: 'any' }
    case 'ZodOptional': return wrapper(def.innerType, undefined)
    case 'ZodNullable': return wrapper(def.innerType, null)
    case 'ZodReadonly': return wrapper(def.innerType)
    case 'ZodBranded': return wrapper(def.type)
    case 'ZodDefault': return { ...wrapper(def.innerType), fills: [undefined], effect: 'adjusts' }
    case 'ZodCatch': return { ...wrapper(def.innerType), effect: 'recovers', catches: true }
    // Zod 3 calls the getter for each value, so it can give another schema next time.
    case 'ZodLazy': return { ...wrapper(def.getter()), effect: 'refines' }
    case 'ZodArray': return readArray(schema, child)
    case 'ZodTuple': return { kind: 'array', leading: def.items.map(child), rest: def.rest === null ? undefined : child(def.rest) }
    case 'ZodObject': return readObject(schema, child)
    case 'ZodRecord': return readRecord(schema, child)
    case 'ZodUnion': case 'ZodDiscriminatedUnion': return { kind: 'union', branches: def.options.map(child), isOrdered: def.typeName === 'ZodUnion' }
    case 'ZodIntersection': return { kind: 'intersection', parts: [child(def.left), child(def.right)], effect: 'adjusts' }
    case 'ZodPipeline': return { kind: 'conversion', input: child(def.in), output: child(def.out), effect: 'converts' }
    case 'ZodEffects':
      if (def.effect.type === 'refinement') return { ...wrapper(def.schema), effect: 'tests' }
      return { kind: 'conversion', [def.effect.type === 'preprocess' ? 'output' : 'input']: child(def.schema), effect: 'converts' }
    default: return { kind: 'unknown', effect: 'converts' }
  }
}

/** A TypeScript enum also maps each number back to its name, which is no value of the enum. */
function enumValues (values: unknown[] | Record<string, unknown>): unknown[] {
  return Array.isArray(values) ? values : Object.values(values).filter((value) => typeof values[String(value)] !== 'number')
}

function readArray ({ _def: { type, minLength, maxLength, exactLength } }: Zod3Schema, child: Child): OutlineDraft {
  return { kind: 'array', leading: [], rest: child(type), rules: [minLength, maxLength, exactLength].filter(Boolean).map(opaqueRule) }
}

function readObject ({ shape, _def: { catchall, unknownKeys } }: Zod3Schema, child: Child): OutlineDraft {
  const hasCatchall = catchall._def.typeName !== 'ZodNever'
  const others = hasCatchall ? child(catchall) : unknownKeys === 'passthrough' ? ANYTHING : undefined
  return {
    kind: 'object',
    fields: Object.entries(shape).map(([key, field]) => ({ key, outline: child(field), presence: presenceOf(field) })),
    rest: others === undefined ? [] : [{ outline: others, takes: () => true }],
    isClosed: !hasCatchall && unknownKeys === 'strict'
  }
}

/** `isOptional()` would tell, but it runs the app's functions. */
function presenceOf ({ _def: { typeName, innerType, schema } }: Zod3Schema): 'required' | 'optional' | 'defaulted' {
  if (typeName === 'ZodOptional') return 'optional'
  if (typeName === 'ZodDefault' || typeName === 'ZodCatch') return 'defaulted'
  const inner = (innerType ?? schema) as Zod3Schema | undefined
  return inner === undefined || presenceOf(inner) === 'required' ? 'required' : 'defaulted'
}

function readRecord ({ _def: { keyType, valueType } }: Zod3Schema, child: Child): OutlineDraft {
  const key = child(keyType)
  return { kind: 'object', fields: [], rest: [{ key, outline: child(valueType), takes: (name) => keepsKey(key, name) }], isPlain: true }
}
