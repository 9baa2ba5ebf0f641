import { toJsonSchema, type SchemaScope } from '@routewright/route-schema'
import { offeredJsonSchema, readLibrarySchema, readSchema, sketchJsonSchema, type SchemaNode } from '@routewright/route-schema/internal'
import { SAYS_WHAT_IS_INSIDE } from './keywords'

export interface Reading {
  /** `undefined` for a kind of schema that cannot be read. */
  root: SchemaNode | undefined
  /** Whether it is JSON Schema as written, and not what another library makes of its own kind. */
  isJsonSchema: boolean
  isZod: boolean
}

export function readAnySchema (value: unknown, scope: SchemaScope): Reading {
  const root = readJsonSchema(value, scope)
  if (root !== undefined) return { root, isJsonSchema: true, isZod: false }
  const isZod = readLibrarySchema(value)?.library === 'zod'
  // Every Zod 4 has a sketch. Unlike Zod's own JSON Schema, it shows in `$checks` where there is a refinement.
  const sketch = isZod ? readJsonSchema(sketchJsonSchema(value, 'input'), scope) : undefined
  return { root: sketch ?? readStandardSchema(value, scope), isJsonSchema: false, isZod }
}

/** JSON Schema, fluent or TypeBox. `undefined` for any other kind of schema. */
export function readJsonSchema (value: unknown, scope: SchemaScope): SchemaNode | undefined {
  try {
    const schema = toJsonSchema(value)
    return schema === undefined ? undefined : readSchema(schema, scope)
  } catch {
    // An object that contains itself, or a getter that throws. Only a custom compiler gets this far with one.
    return undefined
  }
}

/** What a library's own Standard JSON Schema says that it accepts. */
export function readStandardSchema (value: unknown, scope: SchemaScope): SchemaNode | undefined {
  const schema = offeredJsonSchema(value, 'input')
  // A schema that says nothing is a library's way to describe code, such as z.custom().
  return schema !== undefined && ['type', ...SAYS_WHAT_IS_INSIDE].some((keyword) => keyword in schema) ? readJsonSchema(schema, scope) : undefined
}
