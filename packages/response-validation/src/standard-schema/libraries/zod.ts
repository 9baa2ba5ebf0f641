// Standard Schema can only validate, so filtering without validating means reading the library's own schema. This reads
// `_zod.def`, which Zod documents for libraries that build on it. Whatever it does not know is left to Zod. A property
// test holds the result to fastify-type-provider-zod's.

import { isRecord } from '@routewright/route-schema'
import { isFlat, leafOf, mergeFlat, readOnce, type Fields, type Outline, type Reading, type Test } from '../outline'
import type { Issue, StandardSchema } from '../standard'
import { rulesOf, type ZodCheck } from './zod-checks'

interface ZodSchema extends StandardSchema {
  safeParse: (value: unknown, context: object) => { success: boolean, data?: unknown, error: { issues: Issue[] } }
  _zod: {
    version: { major: number, minor: number }
    traits: Set<string>
    optin?: string
    optout?: string
    values?: Set<unknown>
    propValues?: Record<string, Set<unknown> | undefined>
    innerType: ZodSchema
    def: {
      type: string
      coerce?: boolean
      checks?: ZodCheck[]
      shape: Record<string, ZodSchema>
      catchall?: ZodSchema
      element: ZodSchema
      items: ZodSchema[]
      rest?: ZodSchema | null
      keyType: ZodSchema
      valueType: ZodSchema
      innerType: ZodSchema
      options: ZodSchema[]
      discriminator?: string
    }
  }
}

/** Zod 3 has no `_zod`, and Zod 4.0 cannot encode. Those are read like any other Standard Schema. */
export function isZod (schema: StandardSchema): schema is ZodSchema {
  const { _zod: internals, safeParse } = schema as Partial<ZodSchema>
  return internals !== undefined && safeParse !== undefined && (internals.version.major > 4 || internals.version.minor > 0)
}

export function readZod (root: ZodSchema): Reading {
  const reading: Reading = { run: encoderOf(root), transforms: false, isComplete: true }

  const read = readOnce((schema: ZodSchema): Outline => {
    const checks = checksOf(schema)
    const transforms = /^(?:pipe|transform)$/.test(schema._zod.def.type) || checks.some(({ _zod }) => _zod.def.check === 'overwrite')
    reading.transforms ||= transforms
    const outline = transforms || schema._zod.def.coerce === true ? undefined : readStructure(schema)
    if (outline === undefined) return { kind: 'delegated', run: encoderOf(schema) }
    if (checks.length === 0) return outline
    return outline.kind === 'leaf' && outline.passes === undefined && outline.isKept === undefined
      ? { ...outline, ...rulesOf(checks) }
      : { kind: 'link', target: outline, ...rulesOf(checks) }
  })

  function readStructure (schema: ZodSchema): Outline | undefined {
    const { def, values, traits } = schema._zod
    switch (def.type) {
      case 'string': case 'number': case 'boolean': return { kind: 'leaf', type: def.type }
      case 'null': case 'enum': case 'literal': return { ...leafOf(values ?? []), type: (value) => values?.has(value) === true }
      case 'date': return { kind: 'leaf', type: (value) => value instanceof Date && !Number.isNaN(value.getTime()) }
      case 'bigint': case 'nan': case 'template_literal': return { kind: 'leaf', type: acceptedBy(schema) }
      case 'any': case 'unknown': return { kind: 'anything' }
      case 'never': case 'undefined': case 'void': return { kind: 'nothing', allowsUndefined: def.type !== 'never' }
      case 'nullable': return { kind: 'nullish', values: [null], inner: read(def.innerType) }
      case 'optional': return traits.has('$ZodExactOptional') ? read(def.innerType) : readOptional(schema)
      case 'nonoptional': return { kind: 'link', target: read(def.innerType), passes: (value) => value !== undefined }
      // Encoding fills no default and catches no error.
      case 'default': case 'prefault': case 'catch': case 'readonly': return read(def.innerType)
      case 'lazy': return read(schema._zod.innerType)
      case 'array': return { kind: 'list', leading: [], rest: read(def.element) }
      case 'tuple': return { kind: 'list', leading: def.items.map(read), rest: def.rest ? read(def.rest) : undefined }
      case 'object': return readObject(schema)
      case 'record': return readRecord(schema)
      case 'union': return def.discriminator === undefined ? readUnion(schema) : readDiscriminated(def.options, def.discriminator)
      default: return undefined
    }
  }

  function readOptional (schema: ZodSchema): Outline {
    const { innerType } = schema._zod.def
    return { kind: 'nullish', values: [undefined], inner: read(innerType), fill: innerType._zod.optin === undefined ? undefined : encoderOf(schema) }
  }

  function readObject ({ _zod: { def: { shape, catchall } } }: ZodSchema): Fields {
    const fields = Object.entries(shape).map(([key, field]) => {
      return { key, outline: read(field), isOptional: field._zod.optin === 'optional' && field._zod.optout === 'optional' }
    })
    if (catchall === undefined) return { kind: 'fields', fields }
    if (catchall._zod.def.type === 'never') return { kind: 'fields', fields, isClosed: true }
    return { kind: 'fields', fields, rest: { outline: read(catchall), takes: () => true } }
  }

  /** Where the keys have rules, those decide what is sent. */
  function readRecord ({ _zod: { def: { keyType, valueType } } }: ZodSchema): Fields | undefined {
    const { type, coerce } = keyType._zod.def
    if (type !== 'string' || coerce === true || checksOf(keyType).length > 0) return undefined
    return { kind: 'fields', fields: [], isPlain: true, rest: { outline: read(valueType), takes: Object.hasOwn } }
  }

  /** Which fields a union of objects sends depends on which branch is valid. */
  function readUnion (schema: ZodSchema): Outline | undefined {
    const options = schema._zod.def.options.map(read)
    return options.every(isFlat) ? { ...mergeFlat(options), type: acceptedBy(schema) } : undefined
  }

  function readDiscriminated (options: ZodSchema[], key: string): Outline | undefined {
    const pairs = options.flatMap((option, index) => [...option._zod.propValues?.[key] ?? []].map((tag) => [tag, index] as const))
    const indexes = new Map(pairs)
    if (indexes.size < pairs.length || indexes.has(undefined)) return undefined
    return { kind: 'choice', branches: options.map(read), pick: (value) => isRecord(value) ? indexes.get(value[key]) ?? -1 : -1 }
  }

  try {
    if (root._zod.version.major === 4) reading.outline = read(root)
  } catch {
    // A lazy schema that builds a new one at each level has no end.
  }
  return reading
}

/** What `z.safeEncode()` does, which has no method in Zod Mini. A handler returns a codec's output, and sends its input. */
function encoderOf (schema: ZodSchema): Reading['run'] {
  return (payload) => {
    const result = schema.safeParse(payload, { direction: 'backward' })
    return result.success ? { value: result.data } : { issues: result.error.issues }
  }
}

function acceptedBy (schema: ZodSchema): Test {
  return (value) => schema.safeParse(value, { direction: 'backward' }).success
}

/** A schema such as `z.email()` is its own first check. */
function checksOf (schema: ZodSchema): ZodCheck[] {
  const { traits, def: { checks = [] } } = schema._zod
  return traits.has('$ZodCheck') ? [schema as unknown as ZodCheck, ...checks] : checks
}
