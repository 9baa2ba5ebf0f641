import { inspect } from 'node:util'
import { expandOptional, isRecord, type SchemaObject } from '@routewright/route-schema'
import { listOf } from '@routewright/route-schema/internal'
import type { FastifyRequest } from 'fastify'
import { UnsupportedDocumentError } from '../errors'
import { readLinks } from './links'
import { Operation } from './operation'
import { basePathsOf, readDocumentPath, readRouteUrl } from './paths'
import { translator, type Dialect } from './schemas'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

/** Is told of each schema of an operation when that operation is first used. */
export type SchemaListener = (schema: SchemaObject, operation: string) => void

/** What the document has for one route. A route has several operations if it has several methods, or an optional param. */
export interface RouteOperations {
  all: Operation[]
  hasMethod: (method: string) => boolean
  forRequest: (request: Pick<FastifyRequest, 'method' | 'params'>) => Operation | undefined
}

/** An OpenAPI document, as a source of routes' responses. The constructor throws if it cannot serve as one. */
export class OpenApiDocument {
  readonly operations: Operation[] = []
  /** By method and template, as in `GET /v1/users/{}`. Some documents have two paths that differ only in their params' names. */
  readonly #byTemplate = new Map<string, Array<{ operation: Operation, params: string[] }>>()

  constructor (given: unknown, onSchema?: SchemaListener) {
    const dialect = dialectOf(given)
    const document = given as SchemaObject
    const links = readLinks(document, dialect === '3.1')
    const translate = translator(dialect, links, recordAt(recordAt(document, 'components'), 'schemas'))

    for (const [path, written] of Object.entries(recordAt(document, 'paths')).filter(([key]) => key.startsWith('/'))) {
      // Unlike any other object, a path item may have fields beside its `$ref`.
      const item = { ...links.follow(written), ...written as object }
      for (const method of METHODS.filter((name) => isRecord(item[name]))) {
        const { responses, servers } = recordAt(item, method)
        const label = `${method.toUpperCase()} ${path}`
        const operation = new Operation(label, responses, links, (written) => {
          const schema = translate(written)
          onSchema?.(schema, label)
          return schema
        })
        const nearestServers = [servers, item.servers, document.servers].map(listOf).find(({ length }) => length > 0) ?? []
        this.operations.push(operation)
        for (const base of basePathsOf(nearestServers)) this.#index(operation, method.toUpperCase(), base + path)
      }
    }
  }

  /** `url` is the route's pattern, prefix included. */
  match (methods: string | string[], url: string, isGeneratedHead = false): RouteOperations {
    const [full, short] = expandOptional(url)
    const own = [methods].flat()
    const find = (method: string): Array<Operation | undefined> => [this.#find(method, full), short === undefined ? undefined : this.#find(method, short)]
    const byMethod = new Map(own.map((method) => [method, find(method)]))
    const all = new Set([...byMethod.values()].flat())
    // A generated HEAD route, or one declared together with GET, runs the handler of GET. So GET's operation applies to it.
    const followed = isGeneratedHead || (own.includes('HEAD') && own.includes('GET')) ? find('GET') : []
    if (followed.some((operation) => operation !== undefined)) byMethod.set('HEAD', followed)
    const optional = short === undefined ? undefined : readRouteUrl(full).params.at(-1)
    return {
      all: [...new Set([...all, ...followed])].filter((operation) => operation !== undefined),
      hasMethod: (method) => byMethod.get(method)?.some((operation) => operation !== undefined) === true,
      forRequest ({ method, params }) {
        const [withParam, without] = byMethod.get(method) ?? []
        // OpenAPI has no optional params, so many documents list only the full path.
        return optional !== undefined && (params as SchemaObject | undefined)?.[optional] === undefined ? without ?? withParam : withParam
      }
    }
  }

  #index (operation: Operation, method: string, path: string): void {
    const { template, params } = readDocumentPath(path)
    const key = `${method} ${template}`
    this.#byTemplate.set(key, [...this.#byTemplate.get(key) ?? [], { operation, params }])
  }

  #find (method: string, pattern: string): Operation | undefined {
    const { template, params } = readRouteUrl(pattern)
    // Fastify serves a prefixed `/` both with and without the slash.
    const twin = template.endsWith('/') ? template.slice(0, -1) : `${template}/`
    const found = this.#byTemplate.get(`${method} ${template}`) ?? this.#byTemplate.get(`${method} ${twin}`) ?? []
    return (found.find((entry) => entry.params.join() === params.join()) ?? found[0])?.operation
  }
}

function dialectOf (document: unknown): Dialect {
  if (!isRecord(document)) throw new UnsupportedDocumentError(`it is ${inspect(document, { depth: 0, maxStringLength: 60 })} and not an object`)
  const dialect = /^3\.[01](?=\.\d|$)/.exec(String(document.openapi))?.[0]
  if (dialect !== undefined) return dialect as Dialect
  const field = document.openapi === undefined && document.swagger !== undefined ? 'swagger' : 'openapi'
  throw new UnsupportedDocumentError(`#/${field} is ${inspect(document[field], { depth: 0 })}`)
}

function recordAt (object: SchemaObject, key: string): SchemaObject {
  return isRecord(object[key]) ? object[key] : {}
}
