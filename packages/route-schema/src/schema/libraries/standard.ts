// What every schema library has in common: https://standardschema.dev

import { isRecord, toJsonSchema } from '../json-schema'

type Converter = (options: { target: string, libraryOptions?: object }) => unknown

export interface StandardSchema {
  '~standard': {
    vendor: string
    validate: (value: unknown) => LibraryResult | Promise<LibraryResult>
    jsonSchema?: { input?: Converter, output?: Converter }
  }
}

export interface LibraryResult {
  value?: unknown
  issues?: readonly LibraryIssue[]
}

/** An issue as the library made it. Its message and its other fields may quote the data. */
export interface LibraryIssue {
  message: string
  path?: ReadonlyArray<PropertyKey | { key: unknown }>
  /** Zod's and ArkType's name for the rule that was broken. */
  code?: unknown
  /** Valibot's name for it. */
  type?: unknown
}

/** An ArkType schema is a function. What `z.toJSONSchema()` returns has a `~standard` too, but is JSON Schema. */
export function isStandardSchema (value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function' && toJsonSchema(value) === undefined
}

/** The Standard Schema in a response's slot. fastify-type-provider-zod also takes one as `{ description, properties }`. */
export function standardSchemaOf (declared: unknown): StandardSchema | undefined {
  return [declared, isRecord(declared) ? declared.properties : undefined].find(isStandardSchema)
}

/** Whether a value looks like the schema of any library, including those without Standard Schema, such as Joi and io-ts. */
export function isLibrarySchema (value: unknown): boolean {
  if (!isRecord(value) && typeof value !== 'function') return false
  return '~standard' in value || ['safeParse', 'validate', 'decode'].some((method) => typeof Reflect.get(value, method) === 'function')
}

/** The keys that lead to the value which an issue is about. */
export function keysOf ({ path = [] }: Pick<LibraryIssue, 'path'>): string[] {
  return Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
}
