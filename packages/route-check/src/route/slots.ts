import { isJsonType, isRecord, mediaTypeOf, readResponses, type Declared, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { isPlain } from '../schema/keywords'
import { pathsIn } from '../schema/paths'
import { readAnySchema } from '../schema/read'
import { allVariants } from '../schema/variants'

export type RequestPart = 'params' | 'querystring' | 'headers' | 'body'

/** One of the schemas in a route's declaration. */
export type Slot = ReturnType<typeof readSlot>

export function slotsOf (schema: unknown, scope: SchemaScope): Slot[] {
  if (!isRecord(schema)) return []
  const { params, query, querystring = query, headers, body, response } = schema
  const read = (part: Slot['part'], entries: Array<Partial<Declared>>): Slot[] =>
    entries.filter((entry) => entry.schema !== undefined).map((entry) => readSlot(part, entry, scope))
  return [
    ...read('params', [{ schema: params }]),
    ...read('querystring', [{ schema: querystring }]),
    ...read('headers', [{ schema: headers }]),
    // A body has the form of one response, without the status: a schema, or a content map.
    ...read('body', readResponses({ body }).flatMap(({ entries }) => entries).map(({ schema, mediaKey }) => ({ schema, mediaKey }))),
    ...read('response', readResponses(response).flatMap(({ entries }) => entries))
  ]
}

function readSlot (part: RequestPart | 'response', { schema, statusKey, mediaKey }: Partial<Declared>, scope: SchemaScope) {
  const { root, isJsonSchema, isZod } = readAnySchema(schema, scope)
  const name = part === 'response' ? `The schema of response ${statusKey}` : `The ${part} schema`
  const plain = isJsonSchema && isPlain(root?.bundle.root)
  let paths: Map<SchemaObject, string> | undefined
  return {
    part,
    /** As the app wrote it. */
    schema,
    /** Of a response: `200`, `2xx` or `default`. */
    statusKey,
    /** Its key in a `content` map. */
    mediaKey,
    /** `body` or `response 200 application/json`, for a baseline. */
    key: [part, statusKey, mediaKey].filter((word) => word !== undefined).join(' '),
    /** `The body schema` or `The schema of response 200`, to start a message with. */
    subject: mediaKey === undefined ? name : `${name} (${mediaKey})`,
    /** Whether it applies to JSON, and not only to another media type. */
    isForJson: mediaKey === undefined || mediaKey === '*/*' || isJsonType(mediaTypeOf(mediaKey) ?? ''),
    /** Whether it is a response that has content. Fastify sends none with the other statuses, whatever their schemas say. */
    isResponseBody: statusKey !== undefined && !/^(?:1..|204|205|304)$/.test(statusKey),
    root,
    isJsonSchema,
    isZod,
    isPlain: plain,
    variants: root === undefined || plain ? [] : allVariants(root),
    /** The path of a subschema for a baseline, which stays the same when the app puts its fields in another order. */
    stablePathOf: (subschema: SchemaObject) => (paths ??= root && pathsIn(root))?.get(subschema)
  }
}
