import { isArkType, readArkType } from './arktype'
import type { Outline } from './outline'
import { isStandardSchema } from './standard'
import { isValibot, readValibot } from './valibot'
import { encodes, isZod, readZod } from './zod'
import { isZod3, readZod3 } from './zod-3'

/** A schema of Zod, Valibot, ArkType or any other Standard Schema library, as its adapter reads it. */
export interface LibrarySchema {
  /** `'zod'` is Zod 4 and Zod Mini. Of an `'other'` library nothing is known but how to run it. */
  library: 'zod' | 'zod-3' | 'valibot' | 'arktype' | 'other'
  outline: Outline
  /** The outline and all that it holds, each once. */
  parts: Outline[]
  /** The side of the schema that a response sends. Zod 4.1 and later encode, so theirs is the input. */
  sentSide: 'input' | 'output'
}

const cache = new WeakMap<object, LibrarySchema>()

/** Gives `undefined` for JSON Schema and anything else. It calls the getters of lazy schemas, so wait until `onReady`. */
export function readLibrarySchema (schema: unknown): LibrarySchema | undefined {
  let reading = cache.get(schema as object)
  if (reading !== undefined) return reading
  const [library, parts] = partsOf(schema) ?? []
  if (library === undefined || parts === undefined) return undefined
  cache.set(schema as object, reading = { library, outline: parts[0], parts, sentSide: isZod(schema) && encodes(schema) ? 'input' : 'output' })
  return reading
}

function partsOf (schema: unknown): [LibrarySchema['library'], [Outline, ...Outline[]]] | undefined {
  if (isZod(schema)) return ['zod', readZod(schema)]
  if (isZod3(schema)) return ['zod-3', readZod3(schema)]
  if (isValibot(schema)) return ['valibot', readValibot(schema)]
  if (isArkType(schema)) return ['arktype', readArkType(schema)]
  return isStandardSchema(schema) ? ['other', [{ kind: 'unknown', effect: 'converts', run: (value) => schema['~standard'].validate(value) }]] : undefined
}
