import { findObjectEntry, isRecord, readResponses, type DeclaredResponse } from '@routewright/route-schema'
import { toOpenApiResponse, toSwaggerResponse, type Content } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifySchema, RouteOptions } from 'fastify'
import { parsedBodyTypes } from '../bodies/parsers'
import { hasBody, hasData, isEmpty, mayBeOfAnyType, successResponses } from '../negotiation/declared'
import { JSON_TYPE } from '../negotiation/media-types'
import { settingsOf } from '../options'
import { isUnsafe, successesOf } from '../reply/early-refusal'
import { Route } from '../reply/route'
import { nameOf } from '../reply/seen-routes'
import { contentOf } from './content'

type Operation = FastifySchema & { produces?: string[], consumes?: string[], hide?: boolean }

const NOT_ACCEPTABLE = 'None of the types in the Accept header is on offer'
const DEFAULT_ERROR = { type: 'object', properties: { statusCode: { type: 'integer' }, error: { type: 'string' }, message: { type: 'string' } } }

/** A copy of a route's schema that says what the plugin does for it. `version` is that of the document. */
export function describeOperation (schema: Operation | undefined, options: RouteOptions, scope: FastifyInstance, version: string): FastifySchema {
  const settings = settingsOf(scope)
  if (settings === undefined || schema?.hide === true) return schema as FastifySchema
  const route = new Route({ settings, config: options.config ?? {}, schema, name: nameOf(options), hasOwnHooks: true })
  const operation: Operation = { ...schema }
  const isSwagger = version === '2.0'

  if (operation.body !== undefined) describeBody(operation, scope, isSwagger)

  // A route that declares nothing may send anything, unless it has formats of its own.
  const declared = isRecord(operation.response) ? operation.response : route.hasOwnFormats ? { 200: {} } : undefined
  if (declared === undefined) return operation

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
    if (isEmpty(response)) continue
    if (mayBeOfAnyType(response) && !(route.hasOwnFormats && hasData(response))) {
      if (!isError) for (const type of operation.produces ?? []) produced.add(type)
      continue
    }
    refusesWhenSafe ||= !isError && hasBody(response) && hasData(response)
    describe(key, original, contentOf(route, response, isError, isError ? [] : operation.produces ?? []))
  }

  const canRefuse = [options.method].flat().some((method) => isUnsafe(method) ? successesOf(route) !== null : refusesWhenSafe)
  if (canRefuse && route.negotiates && !settings.hasDefault && !('406' in declared)) {
    // Nothing on offer was acceptable, so its body is JSON, which the route's schema for errors filters.
    const covering = route.responses.forStatus(406)
    const body = (covering && findObjectEntry(covering, JSON_TYPE)?.schema) ?? DEFAULT_ERROR
    const content = new Map([[JSON_TYPE, { schema: body }]])
    describe('406', { description: NOT_ACCEPTABLE, content: Object.fromEntries(content) }, content)
  }

  operation.response = responses
  if (isSwagger && produced.size > 0) operation.produces = [...produced]
  return operation
}

function describeBody (operation: Operation, scope: FastifyInstance, isSwagger: boolean): void {
  const { body, consumes = [JSON_TYPE] } = operation
  if (isRecord(body) && isRecord(body.content)) {
    // A map lists its types itself, but Swagger 2 has no such maps.
    if (!isSwagger) return
    const content = new Map(Object.entries(body.content)) as Content
    operation.consumes = [...content.keys()]
    operation.body = toSwaggerResponse(body, content)
  } else if (consumes.includes(JSON_TYPE)) {
    operation.consumes = [...new Set([...consumes, ...parsedBodyTypes(scope, body)])]
  }
}
