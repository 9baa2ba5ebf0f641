// Zod keeps every issue, and has no setting that stops it. So it is run on a twin of the app's schema: a copy made of
// the same classes and checks, whose lists stop once they are invalid and have more issues than a `Brake` allows.
// The app's own schema is not touched.

import { isRecord } from '../json-schema'
import type { Brake } from './outline'
import { copyOf, hasOwnCode } from './zod-copies'
import type { Zod3Schema, ZodSchema } from './zod-types'

/** Gives the schema to run in place of one of the app's. */
type TwinOf<Schema> = (schema: Schema, brake: Brake | undefined) => Schema

type Run = ZodSchema['_zod']['run']

/** Where a definition of Zod 3 or 4 has its children. */
const CHILDREN = ['shape', 'innerType', 'options', 'left', 'right', 'in', 'out', 'items', 'getter', 'schema', 'type', 'optionsMap']
/** Where it has a child that is run for any number of items. */
const ITEMS = ['element', 'valueType', 'rest', 'catchall']

export function zodTwins (): TwinOf<ZodSchema> {
  const twins = new WeakMap<ZodSchema, ZodSchema>()
  let brake: Brake | undefined
  /** The issues of the items so far, in the innermost list that is being run. */
  let found = 0

  function twinOf (schema: ZodSchema): ZodSchema {
    let twin = twins.get(schema)
    // It is built on its first run, so that a recursive schema has an end.
    let run: Run | undefined
    if (twin === undefined) twins.set(schema, twin = runBy(schema, (payload, context) => (run ??= build(schema))(payload, context)))
    return twin
  }

  function build (schema: ZodSchema): Run {
    const { def, version } = schema._zod
    // Zod 4.0 shows the function of a `catch()` the output so far, which must then be whole.
    const needsAll = version.minor === 0 && (def.catchValue?.length ?? 0) > 0
    if (needsAll || !hasChildren(schema) || !hasOwnCode(schema)) return (payload, context) => schema._zod.run(payload, context)
    const child = (each: ZodSchema): ZodSchema => hasChildren(each) && hasOwnCode(each) ? twinOf(each) : each
    const children = mapChildren(def.type === 'lazy' ? { getter: () => schema._zod.innerType } : def, CHILDREN, '_zod', child)
    const items = mapChildren(def, ITEMS, '_zod', (item: ZodSchema) => counted(child(item)))
    const copy = copyOf(schema, { ...children, ...items, _cachedInner: undefined })
    if (Object.keys(items).length === 0) return (payload, context) => copy._zod.run(payload, context)
    return (payload, context) => {
      const outer = found
      found = 0
      const result = copy._zod.run(payload, context)
      found = outer
      return result
    }
  }

  const counted = (item: ZodSchema): ZodSchema => runBy(item, (payload, context) => {
    if (brake !== undefined && found > brake.most) return { ...payload, value: undefined }
    const result = item._zod.run(payload, context)
    if (brake === undefined || result instanceof Promise) return result
    // To encode, Zod first makes a pass without the checks, of which it heeds only the issues that abort.
    if (context.skipChecks !== true || result.issues.some((issue) => issue.continue !== true)) found += result.issues.length
    if (found <= brake.most) return result
    // The later items are skipped, so no refinement may see the list.
    for (const issue of result.issues) issue.continue = false
    brake.isApplied = true
    return result
  })

  return (schema, next) => {
    brake = next
    return twinOf(schema)
  }
}

export function zod3Twins (hasOwnParse: (schema: Zod3Schema) => boolean): TwinOf<Zod3Schema> {
  const twins = new WeakMap<Zod3Schema, Zod3Schema>()
  let brake: Brake | undefined

  function twinOf (schema: Zod3Schema): Zod3Schema {
    // The function of a `catch()` is shown the issues, which must then be all there.
    const known = hasOwnParse(schema) && !schema._def.catchValue?.length ? twins.get(schema) : schema
    if (known !== undefined) return known
    const _def = { ...schema._def, ...mapChildren(schema._def, [...CHILDREN, ...ITEMS], '_def', twinOf) }
    const _parse: Zod3Schema['_parse'] = (input) => {
      // Each branch of a union, and each `catch()`, has its own list of issues. One that has any is invalid already.
      if (brake === undefined || input.parent.common.issues.length <= brake.most) return schema._parse.call(twin, input)
      brake.isApplied = true
      return { status: 'aborted' }
    }
    // Zod 3's methods read `this._def`, so an heir of the schema will do for a copy.
    const twin = Object.create(schema, Object.getOwnPropertyDescriptors({ _def, _parse, _cached: null })) as Zod3Schema
    twins.set(schema, twin)
    return twin
  }

  return (schema, next) => {
    brake = next
    return twinOf(schema)
  }
}

function hasChildren ({ _zod: { def } }: ZodSchema): boolean {
  return [...CHILDREN, ...ITEMS].some((key) => key !== 'type' && key in def)
}

/** A schema that is like the given one in all but how it runs. */
function runBy (schema: ZodSchema, run: Run): ZodSchema {
  // One that was written by hand has no class to be copied by, so it runs as it is.
  if (!('constr' in schema._zod)) return schema
  const copy = copyOf(schema)
  copy._zod.run = run
  return copy
}

/** The given entries of a definition, with each schema in them replaced. A schema is an object that has `mark`. */
function mapChildren<Schema> (def: object, keys: string[], mark: string, replace: (schema: Schema) => Schema): object {
  function map (value: unknown): unknown {
    if (typeof value === 'function') return () => map((value as () => unknown)())
    if (Array.isArray(value)) return value.map(map)
    if (value instanceof Map) return new Map(Array.from(value, ([key, each]) => [key, map(each)]))
    if (!isRecord(value)) return value
    const isSchema = mark in value && '~standard' in value
    return isSchema ? replace(value as Schema) : { ...value, ...Object.fromEntries(Object.entries(value).map(([key, each]) => [key, map(each)])) }
  }
  return Object.fromEntries(keys.filter((key) => key in def).map((key) => [key, map(Reflect.get(def, key))]))
}
