import { inspect } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import type { RouteRecord } from '@routewright/route-schema/internal'
import { InvalidOptionError } from '../errors'
import { OpenApiDocument, type RouteOperations, type SchemaListener } from './document'

/** What an app's routes and its documents do not share, each as `GET /users`. */
export interface Mismatches {
  routesWithoutOperation: string[]
  operationsWithoutRoute: string[]
}

/** The `document` option of one registration. An object is read at once, and a function's result when `load()` is called. */
export class DocumentSource {
  readonly #option: unknown
  readonly #onSchema: SchemaListener
  #document: OpenApiDocument | undefined

  constructor (option: unknown, onSchema: SchemaListener) {
    if (typeof option !== 'function' && (!isRecord(option) || typeof option.then === 'function')) {
      throw new InvalidOptionError(`document must be an OpenAPI document as an object, or a function that gives one, received ${inspect(option, { depth: 0, maxStringLength: 60 })}`)
    }
    this.#option = option
    this.#onSchema = onSchema
    if (typeof option !== 'function') this.#document = new OpenApiDocument(option, onSchema)
  }

  get isLoaded (): boolean {
    return this.#document !== undefined
  }

  async load (): Promise<void> {
    this.#document ??= new OpenApiDocument(await (this.#option as () => unknown)(), this.#onSchema)
  }

  /** `undefined` if the route has no operation, or the document is not loaded. */
  operationsOf ({ options, isGeneratedHead }: RouteRecord): RouteOperations | undefined {
    const operations = this.#document?.match(options.method, options.url, isGeneratedHead)
    return operations?.all.length === 0 ? undefined : operations
  }

  /** `routes` are those that the document is for. */
  compare (routes: RouteRecord[]): Mismatches {
    const served = new Set(routes.flatMap((route) => this.operationsOf(route)?.all ?? []))
    const unmatched = routes.filter((route) => !route.isGeneratedHead).flatMap((route) => {
      const operations = this.operationsOf(route)
      const methods = [route.options.method].flat().filter((method) => operations?.hasMethod(method) !== true)
      return methods.length === 0 ? [] : `${String(methods)} ${route.options.url}`
    })
    return {
      routesWithoutOperation: unmatched,
      operationsWithoutRoute: (this.#document?.operations ?? []).filter((operation) => !served.has(operation)).map(({ label }) => label)
    }
  }
}
