// Rewrites one response of a route's schema so that @fastify/swagger lists it under several media types.
//
// @fastify/swagger gives every type of a response the same schema, unless the response has a `content` map. Under a map
// it skips some of its usual work, so that is done here: the description, the headers, the examples and the schemas
// that have an `$id`.

import { isRecord, mapSubschemas, toJsonSchema, walkSchema, type JsonSchema, type SchemaObject } from '../schema/json-schema'
import { isJsonType, mediaTypeOf } from '../schema/media-type'
import { sharedSchema, type SchemaScope } from '../schema/references'

/** OpenAPI's Media Type Objects, by media type. */
export type Content = Map<string, { schema?: unknown, itemSchema?: unknown }>

const DESCRIPTION = 'x-response-description'

/** `original` is the response as the route declares it, and `version` is that of the document. */
export function toOpenApiResponse (original: unknown, content: Content, scope: SchemaScope, version: string): unknown {
  const response = toJsonSchema(original)
  if (!isRecord(response)) return original
  const isMap = isRecord(response.content)
  const media = [...content].map(([type, entry]) => [type, entry.schema === original ? toMedia(response, version) : entry] as const)
  const description = response[DESCRIPTION] ?? response.description ?? describedByReference(response, scope)
  if (isMap) return { ...response, content: Object.fromEntries(media) }
  // @fastify/swagger makes a component of a nested `$id` only if it finds it under a keyword such as `allOf`. It does not
  // print that keyword beside a `content` map.
  return { description, headers: response.headers, allOf: [withoutUnusedId(response)], content: Object.fromEntries(media) }
}

/** Swagger 2 has one schema for all the types of a response or a body, so it gets that of JSON. */
export function toSwaggerResponse (original: unknown, content: Content): unknown {
  if (!isRecord(original) || !isRecord(original.content)) return original
  const [, { schema } = {}] = [...content].find(([type]) => isJsonType(mediaTypeOf(type) ?? '')) ?? [...content][0] ?? []
  const { content: _content, description, ...rest } = original
  const body = toJsonSchema(schema)
  return { ...isRecord(body) ? body : {}, ...rest, ...description === undefined ? {} : { description } }
}

function describedByReference ({ $ref }: SchemaObject, scope: SchemaScope): unknown {
  const target = typeof $ref === 'string' && /^[^#]+#?$/.test($ref) ? sharedSchema(scope, $ref.replace(/#$/, '')) : undefined
  return isRecord(target) ? target.description : undefined
}

/** Under a `content` map, a schema's `$id` would become a title and a component. Only one that refers to itself needs that. */
function withoutUnusedId (schema: SchemaObject): SchemaObject {
  const { $id, ...rest } = schema
  return typeof $id === 'string' && refersTo(rest, $id) ? schema : rest
}

function refersTo (schema: SchemaObject, id: string): boolean {
  let found = false
  walkSchema(schema, ({ $ref }) => { found ||= typeof $ref === 'string' && $ref.split('#')[0] === id })
  return found
}

function toMedia (response: SchemaObject, version: string): object {
  const { headers, examples, 'x-examples': named, [DESCRIPTION]: _description, ...schema } = withoutUnusedId(response)
  const list: unknown[] = Array.isArray(examples) ? examples : []
  const numbered = list.length > 1 ? Object.fromEntries(list.map((value, i) => [`example${i + 1}`, { value }])) : undefined
  const media = named ?? numbered ? { examples: named ?? numbered } : list.length === 1 ? { example: list[0] } : {}
  return { schema: version.startsWith('3.0') ? withSingleExamples(schema) : schema, ...media }
}

/** A schema of OpenAPI 3.0 has `example`, and no `examples`. */
export function withSingleExamples (schema: JsonSchema): JsonSchema {
  if (typeof schema === 'boolean') return schema
  const { examples, 'x-examples': named, ...rest } = mapSubschemas(schema, withSingleExamples)
  const example: unknown = named ?? (Array.isArray(examples) ? examples[0] : undefined)
  return example === undefined ? rest : { ...rest, example }
}
