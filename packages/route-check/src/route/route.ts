import { hasDefaultCompiler } from '@routewright/route-schema'
import {
  defaultValidatorDialect, isOwnedByPackage, packageOf, type DeclaredOptions, type RouteLocator, type RouteOrigin, type RouteRecord, type RouteTrace
} from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifySchema } from 'fastify'
import { mirrorsUrl, ParamsSchema } from '../schema/params'
import { readUrlParams, type UrlParams } from './pattern'
import { slotsOf, type Slot } from './slots'

/** What an `ignore` predicate is told about a route. */
export interface RouteInfo {
  /** `GET`, or `GET,POST` for a route with several methods. */
  method: string
  /** The URL as declared, with its prefix. */
  url: string
  schema: FastifySchema | undefined
  config: Record<string, unknown>
}

/** What is kept of a route until the app is ready. Later hooks can still change its options, so they are read only then. */
export interface Declaration {
  record: RouteRecord
  /** The URL before Fastify could overwrite it with that of the `/api/` twin of a prefixed `/`. */
  url: string
  trace: RouteTrace
}

/** A route as the rules see it. What costs time is worked out when a rule first asks for it. */
export class Route implements RouteInfo {
  readonly options: DeclaredOptions
  readonly scope: FastifyInstance
  readonly method: string
  readonly url: string
  /** The URL without its prefix. */
  readonly routePath: string
  readonly schema: FastifySchema | undefined
  readonly config: Record<string, unknown>
  /** Whether the router takes the URL. If not, the declaration threw and there is no such route. */
  readonly isRoutable: boolean
  readonly urlParams: UrlParams
  readonly #trace: RouteTrace
  readonly #locator: RouteLocator
  #paramsSchema?: ParamsSchema | string
  #hasPlainParams?: boolean
  #slots?: Slot[]
  #knownOrigin?: RouteOrigin

  constructor ({ record: { options, scope, routePath }, url, trace }: Declaration, locator: RouteLocator) {
    this.options = options
    this.scope = scope
    this.method = String(options.method)
    this.url = options.routePath === routePath ? options.url : url
    this.routePath = routePath
    this.schema = options.schema
    this.config = { ...options.config }
    const urlParams = readUrlParams(this.url)
    this.isRoutable = urlParams !== undefined
    this.urlParams = urlParams ?? { names: [], optional: [] }
    this.#trace = trace
    this.#locator = locator
  }

  /** `GET /books/:id` */
  get name (): string {
    return `${this.method} ${this.url}`
  }

  /** The names of the params in its scope's prefix. */
  get prefixParams (): string[] {
    return readUrlParams(this.options.prefix)?.names ?? []
  }

  /** `undefined` if there is none, or it cannot be read. */
  get paramsSchema (): ParamsSchema | undefined {
    const [slot] = this.slots
    if (slot?.part === 'params') this.#paramsSchema ??= ParamsSchema.read(slot.schema, slot, this.scope)
    return typeof this.#paramsSchema === 'string' ? undefined : this.#paramsSchema
  }

  /** Whether its params schema so plainly fits its URL that the rules about params need not run. */
  get hasPlainParams (): boolean {
    const [slot] = this.slots
    return (this.#hasPlainParams ??= slot?.part === 'params' && slot.isPlain && mirrorsUrl(slot.root?.bundle.root, this.urlParams))
  }

  /** Why the params schema cannot be read. It is known only once a rule has asked for that schema. */
  get unreadable (): string | undefined {
    return typeof this.#paramsSchema === 'string' ? this.#paramsSchema : undefined
  }

  /** Every schema of its requests and responses. */
  get slots (): Slot[] {
    return (this.#slots ??= slotsOf(this.schema, this.scope))
  }

  /** Frees what was read from its schemas. An app with thousands of routes would otherwise hold a copy of each until the check ends. */
  releaseSchemas (): void {
    this.#slots = this.#paramsSchema = undefined
  }

  get hasDefaultValidator (): boolean {
    return this.options.validatorCompiler === undefined && defaultValidatorDialect(this.scope) !== undefined
  }

  /** In its JTD mode, Fastify's Ajv reads `properties` in another way. An app's own compiler is taken to read JSON Schema. */
  get readsJsonSchema (): boolean {
    return !this.hasDefaultValidator || defaultValidatorDialect(this.scope) === 'json-schema'
  }

  get hasDefaultSerializer (): boolean {
    return this.options.serializerCompiler === undefined && hasDefaultCompiler(this.scope)
  }

  /** Whether accepts-serializer chooses its media type. That sends data only as a type that a `content` map can filter. */
  get isNegotiated (): boolean {
    return this.scope.hasPlugin('@routewright/accepts-serializer') && this.config.negotiate !== false
  }

  get location (): string | null {
    return this.#origin.location
  }

  /** Whether an installed package made the call that declared it. @fastify/autoload only passes on the app's own options. */
  get isDeclaredByPackage (): boolean {
    const packages = this.#origin.callers.map(packageOf)
    return packages.length > 0 && !packages.includes(undefined) && packages[0] !== '@fastify/autoload'
  }

  /** Whether it is a package's own route, which the app had no part in writing. */
  get isOwnedByPackage (): boolean {
    return isOwnedByPackage(this.#origin)
  }

  get #origin (): RouteOrigin {
    return (this.#knownOrigin ??= this.#locator.locate(this.#trace))
  }
}
