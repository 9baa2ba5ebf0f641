import { isFieldMap, isRecord, toJsonSchema, type DeclaredResponse, type JsonSchema, type SchemaScope } from '@routewright/route-schema'
import { libraryJsonSchema, offeredJsonSchema, standardSchemaOf, type StandardSchema } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { validateNow } from '../standard-schema/run'
import { stringifyOutput } from '../standard-schema/stringify'
import type { Compiler, Validate } from './compiler'
import { brokenSchemaIfAny, type Finding } from './findings'

/** A schema with none of these, such as `{ description: 'Moved' }`, promises no body. */
const PROMISES_A_BODY = ['type', '$ref', 'properties', 'items', 'enum', 'const', 'allOf', 'anyOf', 'oneOf']

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i

/** Checks the `headers` of a response, which @fastify/swagger reads as a map from each name to its schema. `valueOf` gives a header as it is about to be sent. */
export function headerCheck (declared: unknown, scope: SchemaScope, compiler: Compiler): (valueOf: (name: string) => unknown) => Finding | undefined {
  const headers = Object.entries(isRecord(declared) && isRecord(declared.headers) ? declared.headers : {}).map(([name, entry]) => {
    const given = toJsonSchema(entry)
    const { required, ...schema } = isRecord(given) ? given : {}
    return { name, isRequired: required === true, validate: compiler.compile({ allOf: [schema] }, scope).verbatim() }
  })
  return (valueOf) => brokenSchemaIfAny(headers.flatMap(({ name, isRequired, validate }): ErrorObject[] => {
    const value = valueOf(name) as string | number | string[] | null | undefined
    const error = { instancePath: '', schemaPath: '#/headers', keyword: 'headers', params: { header: name } }
    if (value === undefined || value === null) return isRequired ? [{ ...error, message: `must have required header '${name}'` }] : []
    const fault = findFault([value].flat().map(String), validate)
    return fault === undefined ? [] : [{ ...error, message: `header '${name}' ${fault}` }]
  }))
}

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

/** A header is text, so it passes if it is valid as a string, a number, a boolean or a comma-separated list of those. */
function findFault (lines: string[], validate: Validate): string | undefined {
  const items = lines.flatMap((line) => line.split(',')).map((item) => item.trim())
  if ([lines, items, items.map(toScalar)].some((list) => validate(list).length === 0)) return undefined
  for (const line of lines) {
    const [[asText], [asScalar]] = [validate(line), validate(toScalar(line))]
    if (asText !== undefined && asScalar !== undefined) return (asText.keyword === 'type' ? asScalar : asText).message
  }
  return undefined
}

function toScalar (text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  return NUMBER.test(text) ? Number(text) : text
}
