import { isRecord, toJsonSchema, type SchemaScope } from '@routewright/route-schema'
import { keysOfPointer } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import type { Compiler, Validate } from './compiler'
import { brokenSchemaIfAny, type Finding } from './findings'

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i

/** Fastify and Node add these after the last hook. */
const ADDED_BY_SERVER = /^(?:connection|content-length|date|keep-alive|transfer-encoding)$/i

/**
 * Checks the `headers` of a response, which @fastify/swagger reads as a map from each name to its schema. `valueOf` gives a
 * header as it is about to be sent. `isJsonText` marks a header that an OpenAPI document declares with JSON `content`.
 */
export function headerCheck (declared: unknown, scope: SchemaScope, compiler: Compiler): (valueOf: (name: string) => unknown) => Finding | undefined {
  const headers = Object.entries(isRecord(declared) && isRecord(declared.headers) ? declared.headers : {}).map(([name, entry]) => {
    const given = toJsonSchema(entry)
    const { required, isJsonText, ...schema } = isRecord(given) ? given : {}
    const validate = compiler.compile({ allOf: [schema] }, scope).verbatim()
    return { name, isRequired: required === true && !ADDED_BY_SERVER.test(name), validate, findFault: isJsonText === true ? faultInJson : faultInText }
  })
  return (valueOf) => brokenSchemaIfAny(headers.flatMap(({ name, isRequired, validate, findFault }): ErrorObject[] => {
    const value = valueOf(name) as string | number | string[] | null | undefined
    const error = { instancePath: '', schemaPath: '#/headers', keyword: 'headers', params: { header: name } }
    if (value === undefined || value === null) return isRequired ? [{ ...error, message: `must have required header '${name}'` }] : []
    const fault = findFault([value].flat().map(String), validate)
    return fault === undefined ? [] : [{ ...error, message: `header '${name}' ${fault}` }]
  }))
}

function faultInJson (lines: string[], validate: Validate): string | undefined {
  let value: unknown
  try {
    value = JSON.parse(lines.join())
  } catch {
    return 'must be valid JSON'
  }
  return validate(value)[0]?.message
}

/** A header is text, so it passes if it is valid as a string, a number, a boolean, or a list or an object of those. */
function faultInText (lines: string[], validate: Validate): string | undefined {
  const items = lines.flatMap((line) => line.split(',')).map((item) => item.trim())
  if ([lines, items, items.map(toScalar), ...objectsOf(items, validate)].some((value) => validate(value).length === 0)) return undefined
  for (const line of lines) {
    const [[asText], [asScalar]] = [validate(line), validate(toScalar(line))]
    if (asText !== undefined && asScalar !== undefined) return (asText.keyword === 'type' ? asScalar : asText).message
  }
  return undefined
}

/** OpenAPI writes an object as `a,1,b,2` or as `a=1,b=2`. A field stays text unless the schema refuses that. */
function objectsOf (items: string[], validate: Validate): object[] {
  const alternating = items.flatMap((item, index) => index % 2 === 0 ? [[item, items[index + 1]]] : [])
  const assigned = items.map((item) => item.split(/=(.*)/, 2))
  return [alternating, assigned].filter((pairs): pairs is Array<[string, string]> => pairs.every(([, text]) => text !== undefined)).map((pairs) => {
    const refused = validate(Object.fromEntries(pairs)).map(({ instancePath }) => keysOfPointer(instancePath)[0])
    return Object.fromEntries(pairs.map(([key, text]) => [key, refused.includes(key) ? toScalar(text) : text]))
  })
}

function toScalar (text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  return NUMBER.test(text) ? Number(text) : text
}
