import { findObjectEntry, isRecord, readResponses, type DeclaredResponse } from '@routewright/route-schema'
import { errorFormatOf, toOpenApiResponse, toSwaggerResponse, type Content, type DocumentedRoute, type Operation } from '@routewright/route-schema/internal'
import { parsedBodyTypes } from '../bodies/parsers'
import { modelOf } from '../formats/json-schema'
import { hasBody, hasData, isEmpty, mayBeOfAnyType, successResponses } from '../negotiation/declared'
import type { Format } from '../negotiation/format'
import { JSON_TYPE } from '../negotiation/media-types'
import { settingsOf } from '../options'
import { isUnsafe, successesOf } from '../reply/early-refusal'
import { readRoute } from '../reply/route'
import { nameOf } from '../reply/seen-routes'
import { contentOf, type ContentOptions } from './content'
import { itemSchemaOf } from './items'
import { notAcceptableContent } from './not-acceptable'

const NOT_ACCEPTABLE = 'None of the types in the Accept header is on offer'

/** Makes an operation say what the plugin does for its route. `listed` has the media types of the formats to list, if not all. */
export function describeOperation (operation: Operation, documented: DocumentedRoute, listed: string[] | undefined): void {
  const { options, scope, version } = documented
  const settings = settingsOf(scope)
  if (settings === undefined) return
  const isSwagger = version === '2.0'
  const isWanted = (types: string[]): boolean => listed === undefined || types.some((type) => listed.includes(type))
  const isListed = (format: Format | undefined, mediaType: string): boolean => isWanted(format?.representations.map((each) => each.mediaType) ?? [mediaType])

  if (operation.body !== undefined) describeBody(operation, isSwagger, parsedBodyTypes(scope, isWanted))

  const route = readRoute(settings, options.config ?? {}, { ...operation }, nameOf(options))
  // A route that declares nothing may send anything, unless it has formats of its own.
  const isBare = route.hasOwnFormats && options.schema?.response === undefined
  const declared = isRecord(operation.response) ? { ...operation.response } : isBare ? {} : undefined
  if (declared === undefined) return
  // describeProblems() may have run first, and put a 200 without a body in the place of none.
  if (isBare && !successResponses(readResponses(declared)).some(hasBody)) declared[200] = {}

  const responses = { ...declared }
  const successes = new Set(successResponses(readResponses(declared)).map(({ statusKey }) => statusKey))
  const produced = new Set<string>()
  function describe (key: string, original: unknown, content: Content): void {
    for (const type of content.keys()) produced.add(type)
    responses[key] = isSwagger ? toSwaggerResponse(original, content) : toOpenApiResponse(original, content, scope, version)
  }

  let refusesWhenSafe = false
  for (const [key, original] of Object.entries(declared)) {
    const [response] = readResponses({ [key]: original }) as [DeclaredResponse]
    const isError = !successes.has(response.statusKey)
    if (isEmpty(response) || (isError && isOnlyThrown(response, documented))) continue
    if (mayBeOfAnyType(response) && !(route.hasOwnFormats && hasData(response))) {
      if (!isError) for (const type of operation.produces ?? []) produced.add(type)
      continue
    }
    refusesWhenSafe ||= !isError && hasBody(response) && hasData(response)
    const produces = isError ? [] : operation.produces ?? []
    describe(key, original, contentOf(route, response, { isError, produces, isListed, itemSchemaOf: itemReaderFor(response, documented) }))
  }

  const canRefuse = [options.method].flat().some((method) => isUnsafe(method) ? successesOf(route) !== undefined || isBare : refusesWhenSafe)
  if (canRefuse && route.negotiates && settings.defaultType === undefined && !('406' in declared)) {
    const content = notAcceptableContent(route, documented)
    describe('406', { description: NOT_ACCEPTABLE, content: Object.fromEntries(content) }, content)
  }

  operation.response = responses
  if (isSwagger && produced.size > 0) operation.produces = [...produced]
}

/** problem-details writes a thrown error in its own type, whatever the client accepts. */
function isOnlyThrown ({ entries }: DeclaredResponse, { scope }: DocumentedRoute): boolean {
  const mediaType = errorFormatOf(scope)?.mediaType
  return mediaType !== undefined && entries.every(({ mediaKey }) => mediaKey === mediaType)
}

function itemReaderFor ({ statusKey }: DeclaredResponse, { options, scope, version }: DocumentedRoute): ContentOptions['itemSchemaOf'] {
  if (/^(?:2|3\.[01])\b/.test(version)) return undefined
  return (data) => {
    const original = readResponses(options.schema?.response).find((response) => response.statusKey === statusKey)
    const schema = original && (findObjectEntry(original, JSON_TYPE) ?? original.entries[0])?.schema
    return itemSchemaOf(data, scope, modelOf(schema, scope, 'output')?.types)
  }
}

function describeBody (operation: Operation, isSwagger: boolean, parsedTypes: string[]): void {
  const { body, consumes = [JSON_TYPE] } = operation
  if (isRecord(body) && isRecord(body.content)) {
    // A map lists its types itself, but Swagger 2 has no such maps.
    if (!isSwagger) return
    const content = new Map(Object.entries(body.content)) as Content
    operation.consumes = [...content.keys()]
    operation.body = toSwaggerResponse(body, content)
  } else if (consumes.includes(JSON_TYPE)) {
    operation.consumes = [...new Set([...consumes, ...parsedTypes])]
  }
}
