import { isFieldMap, isRecord, toJsonSchema, type DeclaredResponse, type JsonSchema, type SchemaScope } from '@routewright/route-schema'
import { libraryJsonSchema, offeredJsonSchema, standardSchemaOf, type StandardSchema } from '@routewright/route-schema/internal'
import { validateNow } from '../standard-schema/run'
import { stringifyOutput } from '../standard-schema/stringify'
import type { Compiler } from './compiler'
import { brokenSchemaIfAny, type Finding } from './findings'

/** A schema with none of these, such as `{ description: 'Moved' }`, promises no body. */
const PROMISES_A_BODY = ['type', '$ref', 'properties', 'items', 'enum', 'const', 'allOf', 'anyOf', 'oneOf']

/** A Standard Schema has `writeOnly` as metadata, which only its JSON Schema shows. For JSON Schema itself, see ajv/write-only.ts. */
export function writeOnlyCheck (schema: StandardSchema, scope: SchemaScope, compiler: Compiler): (output: unknown) => Finding | undefined {
  const validate = compiler.compile(offeredJsonSchema(schema, 'sent') ?? true, scope).serialized()
  return (output) => brokenSchemaIfAny(validate(JSON.parse(stringifyOutput(output) ?? 'null')).filter(({ keyword }) => keyword === 'writeOnly'))
}

/** As in @fastify/swagger, `{ type: 'null' }` declares that there is no body. */
export function declaresBody ({ entries }: DeclaredResponse): boolean {
  return entries.some(({ schema: declared }) => {
    const standard = standardSchemaOf(declared)
    if (standard !== undefined) return validateNow(standard, undefined).issues !== undefined && !isNullType(libraryJsonSchema(standard, 'sent') ?? true)
    const schema = toJsonSchema(declared)
    return isRecord(schema) && !isNullType(schema) && (isFieldMap(schema) || PROMISES_A_BODY.some((keyword) => keyword in schema))
  })
}

function isNullType (schema: JsonSchema): boolean {
  return isRecord(schema) && schema.type !== undefined && [schema.type].flat().every((type) => type === 'null')
}
