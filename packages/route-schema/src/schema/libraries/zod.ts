// Zod 4 and Zod Mini. Every schema describes itself in `_zod.def`, which Zod documents for the authors of libraries
// (zod.dev/packages/core). From 4.1 on, a response is encoded, as fastify-type-provider-zod does it.

import { types } from 'node:util'
import { isRecord, type SchemaObject } from '../json-schema'
import { hasReplacedValidate, keepsKey, leaveToValidate, opaqueRule, readParts, strongest, type Adapter, type ObjectOutline, type Outline, type OutlineDraft } from './outline'
import { readChecks } from './zod-checks'
import { copyOf, hasOwnCode } from './zod-copies'
import { zodTwins } from './zod-twins'
import type { Payload, ZodCheck, ZodSchema } from './zod-types'

type Child = (schema: ZodSchema) => Outline

/** For Zod's Standard JSON Schema. */
export const ZOD_JSON_SCHEMA_OPTIONS = {
  // One `z.date()` should not hide the fields around it.
  unrepresentable: 'any',
  // Zod describes the input of `z.preprocess()` by what comes out of the function, which says nothing of what may go in.
  override ({ zodSchema, jsonSchema }: { zodSchema: ZodSchema, jsonSchema: SchemaObject }): void {
    const { def } = zodSchema._zod
    if (def.type !== 'pipe' || def.in._zod.def.type !== 'transform') return
    for (const keyword of Object.keys(jsonSchema)) delete jsonSchema[keyword]
  }
}

export function isZod (value: unknown): value is ZodSchema {
  return isRecord(value) && isRecord(value._zod) && isRecord(value._zod.def)
}

/** Whether a handler returns the schema's output, and its input is what is sent. */
export function encodes ({ safeParse, _zod: { version } }: ZodSchema): boolean {
  return safeParse !== undefined && (version.major > 4 || version.minor > 0)
}

export function readZod (root: ZodSchema): [Outline, ...Outline[]] {
  const isEncoded = encodes(root)
  const direction = isEncoded ? 'backward' : 'forward'
  const twinOf = zodTwins()
  const runRaw = (schema: ZodSchema, value: unknown): Payload => schema._zod.run({ value, issues: [] }, { direction, async: false })

  const read: Adapter<ZodSchema> = (schema, child) => {
    const { def, traits, version } = schema._zod
    const isKnown = version.major === 4 && hasOwnCode(schema)
    const part = readKind(schema, child, isEncoded)
    // A schema such as `z.email()` is its own first check.
    const checks = [...traits.has('$ZodCheck') ? [schema as unknown as ZodCheck] : [], ...def.checks ?? []]
    const { effect, rules = [], passes, isKept } = readChecks(checks, version.minor === 0)
    // A check that is chained after `.catch()` can still fail, so such a part does not always recover.
    const own = !isKnown || (part.effect === 'recovers' && checks.length > 0) ? 'converts' : part.effect ?? 'none'
    return {
      ...part,
      effect: strongest([own, effect, def.coerce === true ? 'edits' : 'none']),
      rules: [...part.rules ?? [], ...rules],
      // A template literal's or `nonoptional`'s rule is no check that we could call, so Zod runs the whole part.
      passes: part.rules === undefined ? passes : (value) => runRaw(schema, value).issues.length === 0,
      isKept,
      coerces: def.coerce,
      obstacle: checks.some(({ _zod }) => types.isAsyncFunction(_zod.def.fn)) ? 'async' : part.obstacle,
      isWriteOnly: schema.meta?.()?.writeOnly === true,
      runDespiteIssues (value, brake) {
        const payload = runRaw(twinOf(schema, brake), value)
        // Zod skips the remaining checks after any issue that does not say `continue`.
        if (payload.aborted === true || payload.issues.some((issue) => issue.continue !== true)) return undefined
        return payload.issues.length === 0 ? { value: payload.value } : payload
      }
    }
  }

  const parts = readParts(root, read, (schema) => (value, brake) => {
    const twin = twinOf(schema, brake)
    // `z.safeEncode()` does the same, but Zod Mini has no method for it.
    const result = isEncoded ? twin.safeParse?.(value, { direction }) : undefined
    if (result === undefined) return twin['~standard'].validate(value)
    return result.success ? { value: result.data } : { issues: result.error.issues }
  })
  // `validate` parses, so it cannot take the place of a codec's encoding.
  const hasCodec = isEncoded && parts.some(({ kind }) => kind === 'conversion')
  if (!hasCodec && hasReplacedValidate(root, () => copyOf(root))) leaveToValidate(parts[0], root)
  return parts
}

function readKind (schema: ZodSchema, child: Child, isEncoded: boolean): OutlineDraft {
  const { def, values, traits } = schema._zod
  const wrapper = (...also: Array<null | undefined>): OutlineDraft & { kind: 'wrapper' } => ({ kind: 'wrapper', inner: child(def.innerType), also })
  switch (def.type) {
    case 'string': case 'number': case 'boolean': case 'bigint': case 'date': return { kind: 'scalar', type: def.type }
    case 'template_literal': return { kind: 'scalar', type: 'string', rules: [opaqueRule()] }
    case 'custom': case 'file': return { kind: 'scalar', type: 'instance', effect: 'refines' }
    case 'null': case 'enum': case 'literal': return { kind: 'values', values: [...values ?? []] }
    case 'nan': return { kind: 'values', values: [NaN] }
    case 'undefined': case 'void': return { kind: 'values', values: [undefined] }
    case 'never': return { kind: 'values', values: [] }
    case 'any': case 'unknown': return { kind: 'any' }
    case 'nullable': return wrapper(null)
    case 'optional': return traits.has('$ZodExactOptional') ? wrapper() : wrapper(undefined)
    case 'nonoptional': return { ...wrapper(), rules: [{ check: 'nonoptional' }] }
    case 'readonly': return wrapper()
    case 'lazy': return { kind: 'wrapper', inner: child(schema._zod.innerType), also: [] }
    // Encoding fills in no default and catches no error.
    case 'default': case 'prefault': return isEncoded ? wrapper() : { ...wrapper(), fills: [undefined], effect: 'adjusts' }
    case 'catch': return { ...wrapper(), effect: isEncoded ? 'none' : 'recovers', catches: true }
    case 'array': return { kind: 'array', leading: [], rest: child(def.element) }
    case 'tuple': return { kind: 'array', leading: def.items.map(child), rest: def.rest ? child(def.rest) : undefined }
    case 'object': return readObject(schema, child)
    case 'record': return readRecord(schema, child)
    case 'union': return { kind: 'union', branches: def.options.map(child), isOrdered: !('discriminator' in def || 'inclusive' in def) }
    case 'intersection': return { kind: 'intersection', parts: [child(def.left), child(def.right)], effect: 'adjusts' }
    case 'pipe': return { kind: 'conversion', input: child(def.in), output: child(def.out), isReversed: isEncoded, effect: 'converts' }
    case 'transform': case 'success': return { kind: 'unknown', effect: 'converts', obstacle: isEncoded ? 'one-way' : undefined }
    default: return { kind: 'unknown', effect: 'converts', obstacle: def.type === 'promise' ? 'async' : undefined }
  }
}

function readObject ({ _zod: { def: { shape, catchall } } }: ZodSchema, child: Child): ObjectOutline {
  const fields = Object.entries(shape).map(([key, field]): ObjectOutline['fields'][number] => {
    const { optin, optout } = field._zod
    return { key, outline: child(field), presence: optin === undefined ? 'required' : optin === 'optional' && optout === 'optional' ? 'optional' : 'defaulted' }
  })
  const isClosed = catchall?._zod.def.type === 'never'
  return { kind: 'object', fields, rest: catchall === undefined || isClosed ? [] : [{ outline: child(catchall), takes: () => true }], isClosed }
}

/** Where the keys have rules, only Zod knows which of them must be there, and under which names they are sent. */
function readRecord ({ _zod: { def: { keyType, valueType } } }: ZodSchema, child: Child): OutlineDraft {
  const key = child(keyType)
  const { def, traits } = keyType._zod
  const takesAll = def.type === 'string' && def.coerce !== true && (def.checks ?? []).length === 0 && !traits.has('$ZodCheck')
  const takes = (name: string): boolean => takesAll || keepsKey(key, name) || (String(Number(name)) === name && keepsKey(key, Number(name)))
  return { kind: 'object', fields: [], rest: [{ key, outline: child(valueType), takes }], isPlain: true, effect: takesAll ? 'none' : 'adjusts' }
}
