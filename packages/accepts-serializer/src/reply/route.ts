import { RouteResponses, type Wire } from '@routewright/route-schema'
import { listKindOf, type ListKind } from '@routewright/route-schema/internal'
import type { FastifyContextConfig, FastifyReply, FastifyRequest, FastifySchema } from 'fastify'
import type { Format } from '../negotiation/format'
import type { FormatList } from '../negotiation/format-list'
import type { Negotiator } from '../negotiation/negotiator'
import { readSettings, settingsOf, type Settings } from '../options'
import { hasOwnHooks, nameOf } from './seen-routes'

/** Fastify gives a request no link to its route's record. `config` is the one object of the route's own that it shows. */
const routes = new WeakMap<object, Route>()

/** The route that is answering a request. */
export function routeOf (request: FastifyRequest): Route {
  const { config, schema } = request.routeOptions
  let route = routes.get(config)
  if (route === undefined) {
    // `reply.callNotFound()` can take a reply to a scope without the plugin, where only JSON is on offer.
    const settings = settingsOf(request.server) ?? readSettings({})
    route = new Route({ settings, config, schema, name: nameOf(config), hasOwnHooks: hasOwnHooks(config, request.server) })
    routes.set(config, route)
  }
  return route
}

export interface RouteDeclaration {
  settings: Settings
  config: FastifyContextConfig
  schema: FastifySchema | undefined
  /** Its method and URL, for error messages. */
  name: string
  /** Whether the plugin has given it hooks of its own. */
  hasOwnHooks: boolean
}

/** What a route can answer with when it succeeds. */
export interface Successes {
  negotiators: Negotiator[]
  /** The types that its handler may write itself. */
  declaredTypes: string[]
}

/** What one route has on offer, for each status. It is made on the route's first request. */
export class Route {
  readonly settings: Settings
  readonly schema: FastifySchema | undefined
  readonly negotiates: boolean
  readonly negotiatesErrors: boolean
  /** Whether it lists formats of its own, in `config.serializers`. */
  readonly hasOwnFormats: boolean
  readonly hasOwnHooks: boolean
  readonly formatList: FormatList
  readonly responses: RouteResponses
  readonly hasContentMap: boolean
  /** The cache of `successesOf()`. */
  successes: Successes | null | undefined
  /** The formats for which a replaced character has been logged. */
  warnedFormats: Set<Format> | undefined
  #listKinds: Map<Wire, ListKind> | undefined
  #ok: Negotiator | undefined
  #byStatus: Map<number, Negotiator> | undefined

  constructor ({ settings, config, schema, name, hasOwnHooks }: RouteDeclaration) {
    this.settings = settings
    this.schema = schema
    this.formatList = settings.formatsFor(config, name)
    this.negotiates = config.negotiate !== false
    this.negotiatesErrors = this.negotiates && settings.negotiateErrors
    this.hasOwnFormats = this.formatList.formats.length > settings.formatsFor({}, name).formats.length
    this.hasOwnHooks = hasOwnHooks
    this.responses = new RouteResponses(schema?.response)
    this.hasContentMap = this.responses.declared.some(({ entries }) => entries.some(({ mediaKey }) => mediaKey !== undefined))
  }

  negotiatorFor (statusCode: number): Negotiator {
    // Hot path.
    if (statusCode === 200) return (this.#ok ??= this.formatList.negotiatorFor(this.responses.forStatus(200), false))
    this.#byStatus ??= new Map()
    let negotiator = this.#byStatus.get(statusCode)
    if (negotiator === undefined) {
      negotiator = this.formatList.negotiatorFor(this.responses.forStatus(statusCode), statusCode >= 400)
      this.#byStatus.set(statusCode, negotiator)
    }
    return negotiator
  }

  declares (statusCode: number): boolean {
    return this.responses.forStatus(statusCode) !== undefined
  }

  /** Whether the route may answer with a list under the reply's status. If not, an async iterable is an object like any other. */
  takesLists (reply: FastifyReply): boolean {
    const types = this.responses.forStatus(reply.statusCode)?.entries.map(({ mediaKey }) => mediaKey ?? '') ?? ['']
    return types.some((type) => {
      const wire = this.responses.wire(reply, type)
      return wire !== undefined && this.listKindOf(wire, reply) !== 'none'
    })
  }

  /** How the schema behind one of the route's wires takes a list. */
  listKindOf (wire: Wire, reply: FastifyReply): ListKind {
    this.#listKinds ??= new Map()
    let kind = this.#listKinds.get(wire)
    if (kind === undefined) this.#listKinds.set(wire, kind = listKindOf(wire.schema, reply.server))
    return kind
  }
}
