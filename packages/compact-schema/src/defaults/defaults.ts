import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { methodHasBody, type RouteRecord } from '@routewright/route-schema/internal'
import type { RouteOptions } from 'fastify'
import { isForeign, isTypeBox } from '../detect/marks'
import { InvalidOptionError, show } from '../errors'
import { compilerOf, type PartCompiler } from '../fastify/compilers'
import { SharedSchemas } from '../references/shared-schemas'
import { copyOfResponses, listParts, slotsOf } from '../route-parts'
import { mergeParts } from './merge'
import { paramsFor, paramsOf } from './params'
import { fieldNamesOf, type Obstacle } from './parts'

const BY_FIELD = ['params', 'querystring', 'headers']

const MIXED_METHODS = { reason: 'some of the route\'s methods have no body' }
const OTHER_COMPILER = { reason: 'the route\'s compiler does not read JSON Schema' }
const IDLE_COMPILER = { reason: 'the route\'s compiler lets everything through' }
const LATER_HOOK = { reason: 'a later onRoute hook took it away' }

export function takesDefaults ({ config, method, url }: RouteOptions): boolean {
  const setting: unknown = isRecord(config) ? config.schemaDefaults : undefined
  if (setting === undefined || typeof setting === 'boolean') return setting !== false
  throw new InvalidOptionError(`config.schemaDefaults of ${String(method)} ${url}`, 'true or false', show(setting))
}

/** Whether these defaults could refuse a request to the route. */
export function checksRequests (defaults: SchemaObject, { options, scope }: RouteRecord): boolean {
  return 'headers' in defaults || 'querystring' in defaults || ('params' in defaults && paramsOf(options.url).size > 0) ||
    ('body' in defaults && [options.method].flat().some((method) => methodHasBody(scope, method)))
}

/** Gives one route its defaults, and remembers each that does not hold there. */
export class RouteDefaults {
  readonly #route: RouteRecord
  readonly #layers: readonly SchemaObject[]
  /** The parts that hold a default, and the obstacles, each by a path such as `headers` or `response.4xx`. */
  readonly #applied = new Map<string, unknown>()
  readonly #obstacles = new Map<string, Obstacle[]>()

  /** `layers` has the expanded `defaults` of each registration that the route is under, the nearest first. */
  constructor (route: RouteRecord, layers: readonly SchemaObject[]) {
    this.#route = route
    this.#layers = layers
  }

  /** Adds the responses, the body and the plain keys that `schema` lacks. It must be the route's own copy. */
  addFallbacks (schema: SchemaObject): void {
    for (const [key, value] of this.#layers.flatMap((layer) => Object.entries(layer))) {
      if (key === 'response') this.#addResponses(schema, value as SchemaObject)
      else if (BY_FIELD.includes(key) || schema[key] !== undefined) continue
      else if (key === 'body') this.#addBody(schema, value)
      // A later hook may push to a route's `tags`, which must not reach the other routes.
      else schema[key] = Array.isArray(value) ? value.slice() : value
    }
  }

  /** The keys of `schema` that take default fields. One that another app has compiled has both `query` and `querystring`. */
  keysMergedByField (schema: SchemaObject): string[] {
    const names = BY_FIELD.filter((name) => this.#layers.some((layer) => name in layer))
    if (!names.includes('querystring') || schema.query === undefined) return names
    return [...names.filter((name) => name !== 'querystring' || schema.querystring !== undefined), 'query']
  }

  /** The part under one of those keys, with its default fields. It is called again when a missing shared schema is added. */
  merge (own: unknown, key: string, shared: SharedSchemas): unknown {
    const name = key === 'query' ? 'querystring' : key
    this.#obstacles.delete(name)
    // A route with a Zod or TypeBox part has a compiler for that library, which the default may be written in too.
    const fallbacks = this.#layers.map((layer) => name === 'params' ? this.#cutToUrl(layer.params, shared) : layer[name])
      .filter((part) => part !== undefined && part !== own && (isForeign(own) || (isTypeBox(own) && isTypeBox(part)) || this.#canCompile(part, name)))
    if (fallbacks.length === 0) return own

    const parts = [...new Set(own === undefined ? fallbacks : [own, ...fallbacks])]
    const { part, obstacles } = parts.length === 1
      ? { part: parts[0], obstacles: [] }
      : shared.cached([name, ...parts], () => mergeParts(parts, name === 'headers', shared))
    this.#skip(name, ...obstacles)
    if (part !== own) this.#applied.set(name, part)
    return part
  }

  /** Each default that does not hold, as in "the default headers, because ...". Call it once the app is ready. */
  skipped (): string[] {
    for (const [path, part] of this.#applied) {
      if (this.#wasTakenAway(path, part)) this.#skip(path, LATER_HOOK)
      else if (this.#compilerFor(part, path)?.ignoresJsonSchema === true) this.#skip(path, IDLE_COMPILER)
    }
    return [...this.#obstacles].flatMap(([path, obstacles]) => obstacles.map(({ keyword, reason }) =>
      `the ${keyword === undefined ? '' : `${keyword} of the `}default ${path}, because ${reason}`))
  }

  /** Whether the route's successes are filtered by a `default` response from its scope, which was probably meant for errors. */
  get filtersSuccess (): boolean {
    return this.#applied.has('response.default') && !Object.keys(this.#route.options.schema?.response ?? {}).some((status) => status.startsWith('2'))
  }

  #cutToUrl (fallback: unknown, shared: SharedSchemas): unknown {
    if (fallback === undefined) return undefined
    const inUrl = paramsOf(this.#route.options.url)
    const { part, obstacles } = shared.cached(['in URL', fallback, [...inUrl].join()], () => paramsFor(fallback, inUrl, shared))
    this.#skip('params', ...obstacles)
    return part
  }

  #addResponses (schema: SchemaObject, fallbacks: SchemaObject): void {
    const response = isRecord(schema.response) ? schema.response : copyOfResponses({})
    const declared = new Set(Object.keys(response).map((status) => status.toLowerCase()))
    for (const [status, fallback] of Object.entries(fallbacks)) {
      if (declared.has(status.toLowerCase()) || !this.#canCompile(fallback, `response.${status}`)) continue
      this.#applied.set(`response.${status}`, fallback)
      response[status] = fallback
      schema.response = response
    }
  }

  #addBody (schema: SchemaObject, fallback: unknown): void {
    const hasBody = [this.#route.options.method].flat().map((method) => methodHasBody(this.#route.scope, method))
    if (!hasBody.includes(true)) return
    if (hasBody.includes(false)) {
      this.#skip('body', MIXED_METHODS)
    } else if (this.#canCompile(fallback, 'body')) {
      this.#applied.set('body', fallback)
      schema.body = fallback
    }
  }

  /** A compiler for Zod takes JSON Schema at start-up, and then fails each request. So it must not be given any. */
  #canCompile (fallback: unknown, path: string): boolean {
    if (this.#compilerFor(fallback, path)?.readsJsonSchema !== false) return true
    this.#skip(path, OTHER_COMPILER)
    return false
  }

  /** The route's compiler, if the part has any JSON Schema for it. */
  #compilerFor (part: unknown, path: string): PartCompiler | undefined {
    return listParts({ body: part }).every((each) => isForeign(each.part)) ? undefined : compilerOf(this.#route, path)
  }

  /** A hook may copy a part or add to it, so only a missing part or field counts. */
  #wasTakenAway (path: string, applied: unknown): boolean {
    const slot = slotsOf(this.#route.options.schema).find((each) => each.path === path)
    if (slot === undefined) return true
    if (slot.holder[slot.key] === applied || !BY_FIELD.includes(path)) return false
    const shared = new SharedSchemas(this.#route.scope)
    const left = fieldNamesOf(slot.holder[slot.key], shared)
    const lost = fieldNamesOf(applied, shared).filter((name) => !left.includes(name))
    return this.#layers.some((layer) => fieldNamesOf(layer[path], shared).some((name) => lost.includes(name)))
  }

  #skip (path: string, ...obstacles: Obstacle[]): void {
    if (obstacles.length > 0) this.#obstacles.set(path, [...this.#obstacles.get(path) ?? [], ...obstacles])
  }
}
