import { findObjectEntry, isJsonType, lineage, mediaTypeOf, parentOf } from '@routewright/route-schema'
import { errorFormatOf, ownErrorHandlerOf, type Content, type DocumentedRoute } from '@routewright/route-schema/internal'
import { JSON_TYPE } from '../negotiation/media-types'
import type { Route } from '../reply/route'
import { declaredMedia } from './content'

const DEFAULT_ERROR = { type: 'object', properties: { statusCode: { type: 'integer' }, error: { type: 'string' }, message: { type: 'string' } } }

/** The body of a route's 406. The plugin only raises the error, so this depends on who answers it. */
export function notAcceptableContent (route: Route, documented: DocumentedRoute): Content {
  const errorFormat = errorFormatOf(documented.scope)
  const formatted: Content = new Map(errorFormat && [[errorFormat.mediaType, { schema: errorFormat.schemaFor('406') }]])
  const hasHandler = hasOwnErrorHandler(documented)
  if (errorFormat !== undefined && !hasHandler) return formatted

  // The app's handler is taken to send what the route declares for errors. The client accepts no format, so that is JSON
  // wherever the route has a JSON type.
  const covering = route.responses.forStatus(406)
  const declared = hasHandler && covering !== undefined ? declaredMedia(route, covering) : []
  const json = declared.filter(([type]) => isJsonType(mediaTypeOf(type) ?? ''))
  if (declared.length > 0) return new Map([...formatted, ...json.length > 0 ? json : declared])

  // Fastify's default handler always sends application/json, and filters it only by a schema for that type.
  return new Map([[JSON_TYPE, { schema: (covering && findObjectEntry(covering, JSON_TYPE)?.schema) ?? DEFAULT_ERROR }], ...formatted])
}

/** Whether an error goes first to a handler of the app's, and not to Fastify's default one or that of problem-details. */
function hasOwnErrorHandler ({ options, scope }: DocumentedRoute): boolean {
  const nearest = lineage(scope).findLast((each) => ownErrorHandlerOf(each) !== undefined)
  const parent = nearest && parentOf(nearest)
  return options.errorHandler !== undefined || (nearest !== undefined && errorFormatOf(scope) === (parent && errorFormatOf(parent)))
}
