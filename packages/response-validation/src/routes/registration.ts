import { lineage } from '@routewright/route-schema'
import { serverOptionsOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { readExtensions } from '../ajv/extensions'
import { AjvSource } from '../ajv/source'
import { UncheckedWarnings } from '../ajv/unchecked'
import { Compiler } from '../check/compiler'
import { DocumentSource } from '../document/source'
import { overrideSettings, pluginSettings, type Settings } from '../settings'
import type { Options } from '../types'

/** One registration of the plugin: its settings, its Ajv and its document. */
export class Registration {
  /** How many scopes lead to its own. Of two registrations that cover a route, the deeper one counts. */
  readonly depth: number
  readonly warnings: UncheckedWarnings
  readonly document: DocumentSource | undefined
  readonly #defaults: Settings
  readonly #compiler: Compiler
  readonly #strictCompiler: Compiler

  constructor (fastify: FastifyInstance, options: Options) {
    this.#defaults = pluginSettings(options)
    const extensions = readExtensions(serverOptionsOf(fastify).ajv)
    const warn = (fields: object, message: string): void => { fastify.log.warn(fields, message) }
    const setup = { source: new AjvSource(options.ajv, extensions), extensions, isConfigured: options.ajv !== undefined, warn }
    this.depth = lineage(fastify).length
    this.warnings = new UncheckedWarnings(setup.source, extensions)
    if (options.document !== undefined) this.document = new DocumentSource(options.document, (schema, operation) => { this.warnings.read(schema, fastify, operation) })
    this.#compiler = new Compiler(setup, false)
    this.#strictCompiler = new Compiler(setup, true)
  }

  /** Throws if the route's own options are wrong. */
  settingsFor (route: RouteOptions): Settings {
    return overrideSettings(this.#defaults, route, `${String(route.method)} ${route.url}: `)
  }

  compilerFor ({ strict }: Settings): Compiler {
    return strict ? this.#strictCompiler : this.#compiler
  }
}
