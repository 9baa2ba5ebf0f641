import { bundleSchema, dereference, isFieldMap, walkSchema, type Bundle, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import type { ValidateFunction } from 'ajv'
import type AjvCore from 'ajv/dist/core'
import type { FastifyBaseLogger } from 'fastify'
import { resolveAjv } from './ajv'
import { withoutInferredType } from './inferred-types'
import { lenientView } from './lenient-ajv'
import { prepareBundle, toDocument } from './prepare-schema'
import { compileQuickCheck, type QuickCheck } from './quick-check'

/** fast-json-stringify's own format, which says how to write a string and not what it holds. */
const SERIALIZER_FORMAT = 'unsafe'

/** What the handler sent: an object for Fastify to serialize, or a finished string. */
export type BodyKind = 'object' | 'string'

/** Turns response schemas into Ajv validators, for one registration of the plugin. */
export class Compiler {
  readonly #ajv: AjvCore
  readonly #log: FastifyBaseLogger
  readonly #knownFormats: Set<string>
  readonly #visited = new WeakSet<object>()
  /** Validators of small subschemas such as `{ format: 'email' }`, by content. Absent if the app configured Ajv. */
  readonly #leaves: Map<string, ValidateFunction> | undefined
  #draft7: AjvCore | undefined

  constructor (configured: AjvCore | undefined, log: FastifyBaseLogger) {
    this.#ajv = lenientView(configured ?? resolveAjv())
    this.#leaves = configured === undefined ? new Map() : undefined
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

  compile (schema: JsonSchema, scope: SchemaScope, body: BodyKind): ValidateFunction {
    const bundle = bundleSchema(unfoldFieldMap(schema), scope, body === 'string' ? withoutInferredType : undefined)
    try {
      return compileBundle(bundle, this.#ajv)
    } catch (error) {
      // The app's Ajv may be of a draft that refuses what Fastify's serializer takes, such as a list in `items`.
      this.#draft7 ??= lenientView(resolveAjv())
      const validate = compileBundle(bundle, this.#draft7)
      this.#log.warn({ err: error }, 'The configured Ajv cannot compile a response schema, so the default one checks it.')
      return validate
    }
  }

  compileQuick (schema: JsonSchema, scope: SchemaScope): QuickCheck {
    const leaves = this.#leaves
    // The app's own keywords may need the whole value, and the serializer does not follow a map of fields.
    if (leaves === undefined || isFieldMap(schema)) return () => false
    const bundle = prepareBundle(bundleSchema(schema, scope), this.#ajv)
    return compileQuickCheck(bundle.root, {
      constrains: (keyword) => this.#ajv.getKeyword(keyword) !== false,
      resolve: (ref) => dereference(bundle, ref),
      compile: (leaf) => {
        const key = JSON.stringify(leaf)
        if (!leaves.has(key)) leaves.set(key, this.#ajv.compile(leaf))
        return leaves.get(key) as ValidateFunction
      }
    })
  }
}

/** Ajv finds a field such as `constructor` on every object. Its `ownProperties` is slower, so only such schemas get it. */
function compileBundle (bundle: Bundle, ajv: AjvCore): ValidateFunction {
  const document = toDocument(prepareBundle(bundle, ajv))
  let namesInherited = false
  walkSchema(document, ({ properties, dependencies, required }) => {
    const names = [Object.keys(properties ?? {}), Object.entries(dependencies ?? {}), required].flat(3)
    namesInherited ||= names.some((name) => typeof name === 'string' && name in Object.prototype)
  })
  const view = namesInherited ? Object.assign(Object.create(ajv) as AjvCore, { opts: { ...ajv.opts, ownProperties: true } }) : ajv
  return view.compile(document)
}

function unfoldFieldMap (schema: JsonSchema): JsonSchema {
  return isFieldMap(schema) ? { type: 'object', properties: schema } : schema
}
