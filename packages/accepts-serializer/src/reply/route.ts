import { RouteResponses, type Wire } from '@routewright/route-schema'
import { listKindOf, type ListKind } from '@routewright/route-schema/internal'
import type { FastifyContextConfig, FastifyReply, FastifyRequest, FastifySchema } from 'fastify'
import { cached } from '../cached'
import type { Format } from '../negotiation/format'
import type { Negotiator } from '../negotiation/negotiator'
import { readSettings, settingsOf, type Settings } from '../options'
import { nameOf } from './seen-routes'

/** No `content` map has this type, so looking it up gives the map's JSON entry, whatever that is called. */
const UNDECLARED_TYPE = ''

/** What one route has on offer, for each status. */
export type Route = ReturnType<typeof readRoute>

/** Fastify gives a request no link to its route's record. `config` is the one object of the route's own that it shows. */
const routes = new WeakMap<object, Route>()

/** The route that is answering a request. It is read on its first request. */
export function routeOf (request: FastifyRequest): Route {
  const { config, schema } = request.routeOptions
  // `reply.callNotFound()` can take a reply to a scope without the plugin, where only JSON is on offer.
  return cached(routes, config, () => readRoute(settingsOf(request.server) ?? readSettings({}), config, schema, nameOf(config)))
}

/** `name` is the route's method and URL, for error messages. */
export function readRoute (settings: Settings, config: FastifyContextConfig, schema: FastifySchema | undefined, name: string) {
  const formatList = settings.formatsFor(config, name)
  const responses = new RouteResponses(schema?.response)
  const negotiates = config.negotiate !== false
  const negotiators = new Map<number, Negotiator>()
  const listKinds = new Map<Wire, ListKind>()

  function negotiatorFor (statusCode: number): Negotiator {
    return cached(negotiators, statusCode, () => formatList.negotiatorFor(responses.forStatus(statusCode), statusCode >= 400))
  }

  /** What filters data of this type under the reply's status. If a `content` map lacks the type, its JSON entry does. */
  function wireFor (reply: FastifyReply, mediaType: string): Wire | undefined {
    return responses.wire(reply, mediaType) ?? responses.wire(reply, UNDECLARED_TYPE)
  }

  /** How the schema behind that wire takes a list, if there is such a wire. */
  function listKindFor (reply: FastifyReply, mediaType: string): ListKind | undefined {
    const wire = wireFor(reply, mediaType)
    return wire && cached(listKinds, wire, () => listKindOf(wire.schema, reply.server))
  }

  /** Whether the route may answer with a list under the reply's status. If not, an async iterable is an object like any other. */
  function takesLists (reply: FastifyReply): boolean {
    const types = responses.forStatus(reply.statusCode)?.entries.map(({ mediaKey }) => mediaKey) ?? [UNDECLARED_TYPE]
    return types.some((type = UNDECLARED_TYPE) => (listKindFor(reply, type) ?? 'none') !== 'none')
  }

  return {
    settings,
    schema,
    formatList,
    responses,
    negotiates,
    negotiatesErrors: negotiates && settings.negotiateErrors,
    /** Whether it lists formats of its own, in `config.serializers`. */
    hasOwnFormats: formatList.formats.length > settings.formatsFor({}, name).formats.length,
    hasContentMap: responses.declared.some(({ entries }) => entries.some(({ mediaKey }) => mediaKey !== undefined)),
    /** The formats for which a replaced character has been logged. */
    warnedFormats: new Set<Format>(),
    negotiatorFor,
    wireFor,
    listKindFor,
    takesLists
  }
}
