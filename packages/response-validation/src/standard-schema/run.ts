import type { Brake, LibraryResult, Outline, StandardSchema } from '@routewright/route-schema/internal'
import { AsyncSchemaError } from '../errors'

export function runNow (outline: Outline, value: unknown, brake?: Brake): LibraryResult {
  return synchronous(outline.run(value, brake))
}

export function validateNow (schema: StandardSchema, value: unknown): LibraryResult {
  return synchronous(schema['~standard'].validate(value))
}

function synchronous (result: LibraryResult | Promise<LibraryResult>): LibraryResult {
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new AsyncSchemaError()
}
