import { findObjectEntry, isJsonType, isRecord, mediaTypeOf, type DeclaredResponse } from '@routewright/route-schema'
import type { Content } from '@routewright/route-schema/internal'
import { findRepresentation, type Format, type Representation } from '../negotiation/format'
import { JSON_TYPE } from '../negotiation/media-types'
import type { Route } from '../reply/route'

const TEXT = { type: 'string' }
const BYTES = { type: 'string', format: 'binary' }

export interface ContentOptions {
  isError: boolean
  /** The operation's `produces`. */
  produces: string[]
  /** Whether the app wants a format listed. Without a format, this is asked of a type that Fastify writes as JSON. */
  isListed: (format: Format | undefined, mediaType: string) => boolean
  /** The schema of one item of the data. It is absent before OpenAPI 3.2, which cannot describe items. */
  itemSchemaOf?: (data: unknown) => unknown
}

/**
 * The types that one response can be sent in, each format once. The app's own `content` keys and `produces` stay,
 * since its handler may write those itself.
 */
export function contentOf (route: Route, response: DeclaredResponse, { isError, produces, isListed, itemSchemaOf }: ContentOptions): Content {
  const { formatList } = route
  const isNegotiated = isError ? route.negotiatesErrors : route.negotiates
  const onOffer = formatList.negotiatorFor(response, isError).representations.filter(({ mediaType }) => isNegotiated || mediaType === JSON_TYPE)
  const declared = new Map(declaredMedia(route, response))
  const content: Content = new Map()
  const added = new Set<Format | string>()

  function add (key: string, format: Format | undefined, own?: { schema?: unknown }): void {
    const mediaType = mediaTypeOf(key) as string
    if (own === undefined && added.has(format ?? mediaType)) return
    added.add(format ?? mediaType)
    // The app's own entry is right where no format of ours writes the type, or where it describes the text.
    const isOwnRight = own !== undefined && (format === undefined || (isRecord(own.schema) && own.schema.type === 'string'))
    content.set(key, isOwnRight ? own : describe(mediaType, format, own))
  }

  function describe (mediaType: string, format: Format | undefined, own?: { schema?: unknown }): object {
    const data = format?.raw === true ? {} : findObjectEntry(response, mediaType)?.schema
    const describeItem = format?.abilities.describeItem
    if (describeItem !== undefined && itemSchemaOf !== undefined) {
      // @fastify/swagger recognises a `content` map by the `schema` of its first entry. To OpenAPI, a sequence is an array.
      return { ...content.size === 0 && { schema: { type: 'array' } }, itemSchema: describeItem(itemSchemaOf(data)) }
    }
    const schema = schemaFor(format, mediaType, data)
    return schema === own?.schema ? { ...own, schema } : { schema }
  }

  // The server's own order comes first, since Swagger UI asks for the first type.
  const writerOf = (type: string): Format | undefined => findRepresentation(formatList.formats, mediaTypeOf(type) as string)?.format
  const declaredFormats = new Set([...declared.keys()].map((key) => writerOf(key) ?? mediaTypeOf(key)))
  // A response must keep a type, even if the app has chosen none of those that it has.
  const listsAll = declared.size === 0 && !onOffer.some(({ format, mediaType }) => isListed(format, mediaType))
  for (const representation of onOffer) {
    const { format, mediaType } = representation
    const key = [...declared.keys()].find((key) => mediaTypeOf(key) === mediaType)
    if (key !== undefined) add(key, format, declared.get(key))
    else if (!declaredFormats.has(format ?? mediaType) && (listsAll || isListed(format, mediaType))) add(mainTypeOf(representation, onOffer), format)
  }
  for (const [key, media] of declared) if (!content.has(key)) add(key, writerOf(key), media)
  if (declared.size === 0) for (const type of produces) add(type, writerOf(type))
  return content
}

/** The entries of a response's own `content` map. */
export function declaredMedia ({ schema }: Route, { statusKey }: DeclaredResponse): Array<[string, object]> {
  const [, original] = Object.entries(schema?.response ?? {}).find(([key]) => key.toLowerCase() === statusKey) ?? []
  return isRecord(original) && isRecord(original.content) ? Object.entries(original.content as Record<string, object>) : []
}

/** The first of its format's types that is on offer, with any parameter that a client has to name. */
function mainTypeOf (representation: Representation, onOffer: Representation[]): string {
  const isOnOffer = ({ mediaType }: Representation): boolean => onOffer.some((other) => other.mediaType === mediaType && other.format === representation.format)
  const { contentType } = representation.format?.representations.find(isOnOffer) ?? representation
  return contentType.replace(/\s*;\s*charset=[^;]*/i, '')
}

/** The schema of what the format writes for data of the schema `data`. */
function schemaFor (format: Format | undefined, mediaType: string, data: unknown): unknown {
  const document = format?.abilities.document ?? (isJsonType(mediaType) ? 'data' : mediaType.startsWith('text/') ? 'text' : 'binary')
  if (document === 'data') return data
  return document === 'text' ? TEXT : BYTES
}
