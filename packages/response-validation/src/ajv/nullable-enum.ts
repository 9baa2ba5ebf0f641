// `nullable` beside an `enum` that lacks `null` is a common mistake, and Ajv's message does not say how to fix it. A custom
// keyword cannot reword it, since the Ajv may be the app's own. Ajv puts the schema's own `enum` array into the error's
// `params`, so the error is recognised by that array.

import type { SchemaObject } from '@routewright/route-schema'
import { keysOfPointer, valueAt } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'

const nullableEnums = new WeakSet<object>()

/** Notes an `enum` that refuses the `null` which the type beside it allows. */
export function markNullableEnum (schema: SchemaObject): SchemaObject {
  const allowsNull = schema.nullable === true || [schema.type].flat().includes('null')
  if (!allowsNull || !Array.isArray(schema.enum) || schema.enum.includes(null)) return schema
  const values = [...schema.enum as unknown[]]
  nullableEnums.add(values)
  return { ...schema, enum: values }
}

/** Rewords an error of such an `enum`, and gives any other back. `root` is the value that was checked. */
export function explainNullableEnum (error: ErrorObject, root: unknown): ErrorObject {
  if (!nullableEnums.has((error.params as Partial<ErrorObject['params']> | undefined)?.allowedValues as object) || valueAt(root, keysOfPointer(error.instancePath)) !== null) return error
  return { ...error, message: 'must be equal to one of the allowed values: a nullable enum must list null too, so add null to the enum' }
}
