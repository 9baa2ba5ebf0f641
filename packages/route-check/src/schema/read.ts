import { toJsonSchema, type SchemaScope } from '@routewright/route-schema'
import { offeredJsonSchema, readLibrarySchema, readSchema, sketchJsonSchema, type SchemaNode } from '@routewright/route-schema/internal'
import { SAYS_WHAT_IS_INSIDE } from './keywords'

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

/** What a schema of any Zod 4 accepts. Unlike Zod's own JSON Schema, this shows in `$checks` where there is a refinement. */
export function readZodSchema (value: unknown, scope: SchemaScope): SchemaNode | undefined {
  return isZod(value) ? readJsonSchema(sketchJsonSchema(value, 'input'), scope) : undefined
}

export function isZod (value: unknown): boolean {
  return readLibrarySchema(value)?.library === 'zod'
}
