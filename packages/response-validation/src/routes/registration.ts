import { lineage } from '@routewright/route-schema'
import { serverOptionsOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { readExtensions } from '../ajv/extensions'
import { AjvSource } from '../ajv/source'
import { uncheckedWarnings } from '../ajv/unchecked'
import { Compiler } from '../check/compiler'
import { DocumentSource } from '../document/source'
import type { Operation } from '../document/operation'
import { RouteValidator } from '../reply/route-validator'
import { overrideSettings, pluginSettings, type Settings } from '../settings'
import type { Options, RouteValidationOptions } from '../types'

/** One registration of the plugin: its settings, its Ajv and its document. */
export class Registration {
  /** How many scopes lead to its own. Of two registrations that cover a route, the deeper one counts. */
  readonly depth: number
  readonly warnOfUnchecked: ReturnType<typeof uncheckedWarnings>
  readonly document: DocumentSource | undefined
  readonly #defaults: Settings
  readonly #compiler: Compiler
  readonly #strictCompiler: Compiler

  constructor (fastify: FastifyInstance, options: Options) {
    this.#defaults = pluginSettings(options)
    const source = new AjvSource(options.ajv, readExtensions(serverOptionsOf(fastify).ajv))
    this.depth = lineage(fastify).length
    this.warnOfUnchecked = uncheckedWarnings(source)
    if (options.document !== undefined) this.document = new DocumentSource(options.document, (schema, operation) => { this.warnOfUnchecked(schema, fastify, operation) })
    this.#compiler = new Compiler(source, false, fastify.log)
    this.#strictCompiler = new Compiler(source, true, fastify.log)
  }

  /** Throws if the route's own options are wrong. */
  settingsFor (route: Pick<RouteOptions, 'method' | 'url'> & RouteValidationOptions): Settings {
    return overrideSettings(this.#defaults, route, `${String(route.method)} ${route.url}: `)
  }

  /** A route has a validator for each operation that the document has for it, or one for none. `response` is its `schema.response`. */
  validatorsFor (response: unknown, settings: Settings): (operation: Operation | undefined) => RouteValidator {
    return (operation) => new RouteValidator(response, settings, settings.strict ? this.#strictCompiler : this.#compiler, operation)
  }
}
