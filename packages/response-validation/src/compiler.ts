import { bundleSchema, walkSchema, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import type { ValidateFunction } from 'ajv'
import type AjvCore from 'ajv/dist/core'
import type { FastifyBaseLogger } from 'fastify'
import { resolveAjv } from './ajv'
import { lenientView } from './lenient-ajv'
import { prepareSchema, unfoldFieldMap } from './prepare-schema'

/** fast-json-stringify's own format, which says how to write a string and not what it holds. */
const SERIALIZER_FORMAT = 'unsafe'

/** Turns response schemas into Ajv validators, for one registration of the plugin. */
export class Compiler {
  readonly #ajv: AjvCore
  readonly #log: FastifyBaseLogger
  readonly #knownFormats: Set<string>
  readonly #visited = new WeakSet<object>()
  #draft7: AjvCore | undefined

  constructor (ajv: AjvCore, log: FastifyBaseLogger) {
    this.#ajv = lenientView(ajv)
    this.#log = log
    this.#knownFormats = new Set([SERIALIZER_FORMAT, ...Object.keys(this.#ajv.formats)])
  }

  /** Warns once of each format that no validator will check. Cheap enough for start-up, unlike compiling. */
  warnOfUnknownFormats (declared: JsonSchema, scope: SchemaScope, route: string): void {
    if (typeof declared === 'boolean' || this.#visited.has(declared)) return
    const schema = unfoldFieldMap(declared)
    let hasReferences = false
    const visit = ({ format, $ref }: SchemaObject): void => {
      hasReferences ||= $ref !== undefined
      if (typeof format !== 'string' || this.#knownFormats.has(format)) return
      this.#knownFormats.add(format)
      this.#log.warn({ format, route }, `Unknown format ${JSON.stringify(format)} is not checked in responses. Add it with the ajv option.`)
    }
    walkSchema(schema, visit)
    // What a reference means depends on the scope, so such a schema is read again wherever it is used.
    if (hasReferences) walkSchema({ definitions: bundleSchema(schema, scope).definitions }, visit)
    else this.#visited.add(declared)
  }

  compile (schema: JsonSchema, scope: SchemaScope): ValidateFunction {
    try {
      return this.#ajv.compile(prepareSchema(schema, scope, this.#ajv))
    } catch (error) {
      // The app's Ajv may be of a draft that refuses what Fastify's serializer takes, such as a list in `items`.
      this.#draft7 ??= lenientView(resolveAjv())
      const validate = this.#draft7.compile(prepareSchema(schema, scope, this.#draft7))
      this.#log.warn({ err: error }, 'The configured Ajv cannot compile a response schema, so the default one checks it.')
      return validate
    }
  }
}
