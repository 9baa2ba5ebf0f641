import { isJsonType, isRecord, mediaTypeOf, RouteResponses, type Declared, type DeclaredResponse, type SchemaObject } from '@routewright/route-schema'
import { entriesOf, isSchema, rootOf, type SchemaNode } from '@routewright/route-schema/internal'
import { isDeepStrictEqual } from 'node:util'
import { documentBundle } from '../ajv/bundles'
import { cached, once } from '../cached'
import type { Links } from './links'
import type { Translate } from './schemas'

const STATUS_KEY = /^(?:[1-5](?:\d\d|xx)|default)$/i
const SUCCESS_KEY = /^(?:2|default)/i
const ONE_VALUE_A_LINE = /^application\/(?:x-)?(?:ndjson|jsonl|jsonlines|json-seq)\b/i
const BODILESS = ['204', '205']

/** One operation of a document. Its responses are translated on first use. */
export class Operation {
  /** As in `GET /users/{id}`. */
  readonly label: string
  /** The document's Response Objects, by status key. */
  readonly #written: Array<[statusKey: string, response: SchemaObject]>
  readonly #translated: () => Record<string, unknown>
  readonly #responses = once(() => new RouteResponses(this.response))
  readonly #mayBeString = cached((schema: unknown) => isRecord(schema) && nodeOf(schema).types?.includes('string') === true)

  constructor (label: string, responses: unknown, links: Links, translate: Translate) {
    this.label = label
    this.#written = entriesOf(responses).filter(([key]) => STATUS_KEY.test(key)).map(([key, response]) => [key, links.follow(response)])
    this.#translated = once(() => Object.fromEntries(this.#written.map(([key, response]) => [key, translateResponse(response, links, translate)])))
  }

  /** Whether a success has a schema, or is known to have no body. Generators write a bare `200: { description }`, which says neither. */
  get describesSuccess (): boolean {
    return this.#written.some(([key, { content }]) =>
      SUCCESS_KEY.test(key) && (BODILESS.includes(key) || entriesOf(content).some(([, media]) => isRecord(media) && isSchema(media.schema))))
  }

  /** Its responses as a route would declare them in `schema.response`. */
  get response (): Record<string, unknown> {
    return this.#translated()
  }

  /**
   * What applies to a status. Fastify knows no range such as `text/*`, so the narrowest range that covers `mediaType` is
   * given as an entry for that very type.
   */
  forStatus (statusCode: number, mediaType?: string): DeclaredResponse | undefined {
    const response = this.#responses().forStatus(statusCode)
    if (response === undefined || mediaType === undefined || response.entries.some(({ mediaKey }) => mediaKey === mediaType)) return response
    const entryFor = (key: string): Declared | undefined => response.entries.find(({ mediaKey }) => mediaKey === key)
    const json = entryFor('application/json')
    // NestJS documents a handler that returns a string as JSON, and Fastify sends that string as plain text.
    const asText = mediaType === 'text/plain' && this.#mayBeString(json?.schema) ? json : undefined
    const covering = rangesOf(mediaType).map(entryFor).find((entry) => entry !== undefined) ?? asText
    return covering === undefined ? response : { ...response, entries: [...response.entries, { ...covering, mediaKey: mediaType }] }
  }
}

function translateResponse ({ content, headers }: SchemaObject, links: Links, translate: Translate): SchemaObject {
  const schemaOf = (holder: unknown): SchemaObject | undefined => isRecord(holder) && isSchema(holder.schema) ? translate(holder.schema) : undefined
  const media = entriesOf(content).map(([key]) => {
    const entry = { schema: schemaForType(content, mediaTypeOf(key)) }
    const schema = schemaOf(entry)
    const isOfOneLine = schema !== undefined && ONE_VALUE_A_LINE.test(key) && !describesWholeBody(nodeOf(schema))
    return [mediaTypeOf(key), { schema: isOfOneLine ? translate(asLines(entry.schema)) : schema }] as const
  })
  // OpenAPI says to ignore a header named Content-Type.
  const named = entriesOf(headers).filter(([name]) => name.toLowerCase() !== 'content-type').map(([name, header]) => {
    const target = links.follow(header)
    const [mediaType = '', text] = entriesOf(target.content).find(([key]) => key === 'text/plain' || isJsonType(key)) ?? []
    return [name, { allOf: [schemaOf(target) ?? schemaOf(text) ?? true], required: target.required === true, isJsonText: isJsonType(mediaType) }] as const
  })
  // A response without `content` says nothing of its body.
  return { headers: Object.fromEntries(named), content: media.length === 0 ? { '*/*': {} } : Object.fromEntries(media) }
}

/** Keys may differ only in their parameters, such as a version. Those are not compared, so any of their schemas will do. */
function schemaForType (content: unknown, mediaType: string | undefined): unknown {
  const schemas = entriesOf(content).flatMap(([key, media]) => mediaTypeOf(key) === mediaType && isRecord(media) && isSchema(media.schema) ? [media.schema] : [])
  return schemas.every((schema) => isDeepStrictEqual(schema, schemas[0])) ? schemas[0] : { anyOf: schemas }
}

/** Before OpenAPI 3.2 had `itemSchema`, such a format was often given the schema of one line. */
function asLines (line: unknown): SchemaObject {
  return { items: line, if: { type: 'array' }, else: line }
}

function describesWholeBody (node: SchemaNode): boolean {
  return node.types?.some((type) => type === 'array' || type === 'string') ?? node.possibleParts().some(({ items }) => items !== undefined)
}

function nodeOf (translated: SchemaObject): SchemaNode {
  return rootOf(documentBundle(translated))
}

/** From the narrowest to the widest. */
function rangesOf (mediaType: string): string[] {
  const [type] = mediaType.split('/')
  const suffix = /\+[^+]+$/.exec(mediaType)?.[0]
  return [...suffix === undefined ? [] : [`${type}/*${suffix}`], `${type}/*`, '*/*']
}
