import { findObjectEntry, isJsonType, isRecord, mediaTypeOf, type DeclaredResponse } from '@routewright/route-schema'
import type { Content } from '@routewright/route-schema/internal'
import { findRepresentation, type Format, type Representation } from '../negotiation/format'
import { JSON_TYPE } from '../negotiation/media-types'
import type { Route } from '../reply/route'

const TEXT = { type: 'string' }
const BYTES = { type: 'string', format: 'binary' }

/**
 * The types that one response can be sent in, each format once. The app's own `content` keys and `produces` stay,
 * since its handler may write those itself.
 */
export function contentOf (route: Route, response: DeclaredResponse, isError: boolean, produces: string[]): Content {
  const { formatList } = route
  const onOffer = formatList.negotiatorFor(response, isError).representations
  const isNegotiated = isError ? route.negotiatesErrors : route.negotiates
  const content: Content = new Map()
  const listed = new Set<Format | string>()

  function add (key: string, format: Format | undefined, declared?: object): void {
    const mediaType = mediaTypeOf(key) as string
    if (declared === undefined && listed.has(format ?? mediaType)) return
    listed.add(format ?? mediaType)
    const data = findObjectEntry(response, mediaType)?.schema
    const own = (declared as { schema?: unknown } | undefined)?.schema
    const isOwnTrue = declared !== undefined && (format === undefined || (isRecord(own) && own.type === 'string'))
    const schema = isOwnTrue ? own : schemaFor(format, mediaType, data)
    content.set(key, schema === own ? { ...declared, schema } : { schema })
  }

  // The server's own order comes first, since Swagger UI asks for the first type.
  const declared = new Map(declaredMedia(route, response))
  const writerOf = (type: string): Format | undefined => findRepresentation(formatList.formats, mediaTypeOf(type) as string)?.format
  const declaredFormats = new Set([...declared.keys()].map((key) => writerOf(key) ?? mediaTypeOf(key)))
  for (const representation of isNegotiated ? onOffer : onOffer.filter(({ mediaType }) => mediaType === JSON_TYPE)) {
    const { format, mediaType } = representation
    const key = [...declared.keys()].find((key) => mediaTypeOf(key) === mediaType)
    if (key !== undefined) add(key, format, declared.get(key))
    else if (!declaredFormats.has(format ?? mediaType)) add(mainTypeOf(representation, onOffer), format)
  }
  for (const [key, media] of declared) if (!content.has(key)) add(key, writerOf(key), media)
  if (declared.size === 0) for (const type of produces) add(type, writerOf(type))
  return content
}

function declaredMedia ({ schema }: Route, { statusKey }: DeclaredResponse): Array<[string, object]> {
  const [, original] = Object.entries(schema?.response ?? {}).find(([key]) => key.toLowerCase() === statusKey) ?? []
  return isRecord(original) && isRecord(original.content) ? Object.entries(original.content as Record<string, object>) : []
}

/** The first of its format's types that is on offer, with any parameter that a client has to name. */
function mainTypeOf (representation: Representation, onOffer: Representation[]): string {
  const isOnOffer = ({ mediaType }: Representation): boolean => onOffer.some((other) => other.mediaType === mediaType && other.format === representation.format)
  const { contentType } = representation.format?.representations.find(isOnOffer) ?? representation
  return contentType.replace(/\s*;\s*charset=[^;]*/i, '')
}

/** A schema that is true of what the format writes for data of the schema `data`. */
function schemaFor (format: Format | undefined, mediaType: string, data: unknown): unknown {
  const document = format?.abilities.document ?? (isJsonType(mediaType) ? 'data' : mediaType.startsWith('text/') ? 'text' : 'binary')
  if (document === 'data') return format?.raw === true ? {} : data
  return document === 'text' ? TEXT : BYTES
}
