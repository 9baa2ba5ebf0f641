import { isFieldMap, isRecord, toJsonSchema, type DeclaredResponse, type JsonSchema, type SchemaScope } from '@routewright/route-schema'
import { libraryJsonSchema, offeredJsonSchema, standardSchemaOf, type StandardSchema } from '@routewright/route-schema/internal'
import type { ErrorObject, ValidateFunction } from 'ajv'
import type { Compiler } from './compiler'
import { brokenSchema, type Finding } from './findings'
import { validateNow } from '../standard-schema/run'
import { stringifyExactly } from '../standard-schema/stringify'

/** A schema with none of these, such as `{ description: 'Moved' }`, promises no body. */
const PROMISES_A_BODY = ['type', '$ref', 'properties', 'items', 'enum', 'const', 'allOf', 'anyOf', 'oneOf']

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i

interface DeclaredHeader {
  name: string
  isRequired: boolean
  validate: ValidateFunction
}

/** One route's `strict` checks of headers, and of `writeOnly` under a Standard Schema. For JSON Schema, see ajv/write-only.ts. */
export class StrictChecks {
  readonly #response: () => Record<string, unknown>
  readonly #compiler: Compiler
  readonly #headers = new Map<DeclaredResponse, DeclaredHeader[]>()
  readonly #writeOnly = new Map<StandardSchema, ValidateFunction>()

  /** `response` gives the route's `schema.response`. */
  constructor (response: () => Record<string, unknown>, compiler: Compiler) {
    this.#response = response
    this.#compiler = compiler
  }

  /** `valueOf` gives a header as it is about to be sent. */
  headers (response: DeclaredResponse, valueOf: (name: string) => unknown, scope: SchemaScope): Finding | undefined {
    const errors = this.#headersOf(response, scope).flatMap(({ name, isRequired, validate }): ErrorObject[] => {
      const value = valueOf(name) as string | number | string[] | null | undefined
      const error = { instancePath: '', schemaPath: '#/headers', keyword: 'headers', params: { header: name } }
      if (value === undefined || value === null) return isRequired ? [{ ...error, message: `must have required header '${name}'` }] : []
      const fault = findFault([value].flat().map(String), validate)
      return fault === undefined ? [] : [{ ...error, message: `header '${name}' ${fault}` }]
    })
    return errors.length === 0 ? undefined : brokenSchema(errors)
  }

  /** A Standard Schema has `writeOnly` as metadata, which only its JSON Schema shows. */
  writeOnly (schema: StandardSchema, output: unknown, scope: SchemaScope): Finding | undefined {
    let validate = this.#writeOnly.get(schema)
    if (validate === undefined) this.#writeOnly.set(schema, validate = this.#compiler.compile(offeredJsonSchema(schema, 'sent') ?? true, scope, 'object'))
    const isValid = validate(JSON.parse(stringifyExactly(output) ?? 'null'))
    const errors = isValid ? [] : validate.errors?.filter(({ keyword }) => keyword === 'writeOnly') ?? []
    return errors.length === 0 ? undefined : brokenSchema(errors)
  }

  /** @fastify/swagger reads `headers` as a map from each name to its schema. */
  #headersOf (response: DeclaredResponse, scope: SchemaScope): DeclaredHeader[] {
    let headers = this.#headers.get(response)
    if (headers === undefined) {
      const declared = Object.entries(this.#response()).findLast(([key]) => key.toLowerCase() === response.statusKey)?.[1]
      headers = Object.entries(isRecord(declared) && isRecord(declared.headers) ? declared.headers : {}).map(([name, entry]) => {
        const given = toJsonSchema(entry)
        const { required, ...schema } = isRecord(given) ? given : {}
        return { name, isRequired: required === true, validate: this.#compiler.compile({ allOf: [schema] }, scope, 'string') }
      })
      this.#headers.set(response, headers)
    }
    return headers
  }
}

/** As in @fastify/swagger, `{ type: 'null' }` declares that there is no body. */
export function declaresBody ({ entries }: DeclaredResponse): boolean {
  return entries.some(({ schema: declared }) => {
    const standard = standardSchemaOf(declared)
    if (standard !== undefined) return validateNow(standard, undefined).issues !== undefined && !isNullOnly(standard)
    const schema = toJsonSchema(declared)
    return isRecord(schema) && !isNullType(schema) && (isFieldMap(schema) || PROMISES_A_BODY.some((keyword) => keyword in schema))
  })
}

function isNullOnly (schema: StandardSchema): boolean {
  return isNullType(libraryJsonSchema(schema, 'sent') ?? true)
}

function isNullType (schema: JsonSchema): boolean {
  return isRecord(schema) && schema.type !== undefined && [schema.type].flat().every((type) => type === 'null')
}

/** A header is text, so it passes if it is valid as a string, a number, a boolean or a comma-separated list of those. */
function findFault (lines: string[], validate: ValidateFunction): string | undefined {
  const items = lines.flatMap((line) => line.split(',')).map((item) => item.trim())
  if ([lines, items, items.map(toScalar)].some((list) => validate(list))) return undefined
  for (const line of lines) {
    if (validate(line)) continue
    const asText = validate.errors?.[0]
    if (validate(toScalar(line))) continue
    return (asText?.keyword === 'type' ? validate.errors?.[0] : asText)?.message
  }
  return undefined
}

function toScalar (text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  return NUMBER.test(text) ? Number(text) : text
}
