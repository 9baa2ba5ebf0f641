import { isRecord, toJsonSchema, type JsonSchema } from '@routewright/route-schema'
import type { ErrorObject } from 'ajv'
import { AsyncSchemaError } from '../errors'
import { brokenSchema, MOST_ERRORS, type Finding } from '../check/findings'

/** The part of https://standardschema.dev that is used here. */
export interface StandardSchema {
  '~standard': {
    vendor: string
    validate: (value: unknown) => Result | Promise<Result>
    jsonSchema?: { input: (options: { target: string, libraryOptions?: object }) => JsonSchema }
  }
}

export interface Result {
  value?: unknown
  issues?: readonly Issue[]
}

export interface Issue {
  message: string
  path?: ReadonlyArray<PropertyKey | { key: unknown }>
  /** Zod's and ArkType's name for the rule that was broken. */
  code?: unknown
  /** Valibot's name for it. */
  type?: unknown
}

/** The Standard Schema in a response's slot. fastify-type-provider-zod also takes one as `{ description, properties }`. */
export function standardSchemaOf (declared: unknown): StandardSchema | undefined {
  return [declared, isRecord(declared) ? declared.properties : undefined].find(isStandardSchema)
}

/** An ArkType schema is a function. What `z.toJSONSchema()` returns has a `~standard` too, but is JSON Schema. */
export function isStandardSchema (value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function' && toJsonSchema(value) === undefined
}

export function validateNow (schema: StandardSchema, value: unknown): Result {
  const result = schema['~standard'].validate(value)
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new AsyncSchemaError()
}

/** The JSON Schema that the library gives for it, if it gives one. */
export function describeAsJsonSchema (schema: StandardSchema): JsonSchema | undefined {
  try {
    // Zod and ArkType each have an option to describe what JSON Schema can, and pass over the rest.
    const libraryOptions = { unrepresentable: 'any', fallback: ({ base }: { base: unknown }) => base }
    return schema['~standard'].jsonSchema?.input({ target: 'draft-07', libraryOptions })
  } catch {
    return undefined
  }
}

/** Whether the library says that JSON can hold all that the schema asks for. It cannot hold a `Date`, for one. */
export function fitsJson (schema: StandardSchema): boolean {
  try {
    return schema['~standard'].jsonSchema?.input({ target: 'draft-07' }) !== undefined
  } catch {
    return false
  }
}

export function findingOf (issues: readonly Issue[]): Finding {
  return brokenSchema(Array.from({ length: Math.min(issues.length, MOST_ERRORS) }, (_, i) => toAjvError(issues[i] as Issue)))
}

function toAjvError ({ message, path = [], code, type }: Issue): ErrorObject {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
  return {
    instancePath: keys.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join(''),
    schemaPath: '#',
    keyword: [code, type].find((name) => typeof name === 'string') ?? 'schema',
    params: {},
    message
  }
}
