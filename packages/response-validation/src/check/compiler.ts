import { isFieldMap, isRecord, type Bundle, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { rootOf } from '@routewright/route-schema/internal'
import type { ErrorObject, ValidateFunction } from 'ajv'
import { bundleOf } from '../ajv/bundles'
import { uncommonFormOf } from '../ajv/formats'
import { NEWER_KEYWORDS } from '../ajv/keywords'
import { compileBundle } from '../ajv/many-definitions'
import { explainNullableEnum } from '../ajv/nullable-enum'
import { prepareBundle } from '../ajv/prepare-schema'
import { AjvSource } from '../ajv/source'
import { survey } from '../ajv/survey'
import { forbidWriteOnly, leaksAmong } from '../ajv/write-only'
import { cached, once } from '../cached'
import type { LeafTest } from '../fast-path/emitter'
import type { Exemptions } from '../fast-path/exemptions'
import { generateTest, type InPlaceTest } from '../fast-path/generate'
import { withoutInferredType } from './inferred-types'

/** Gives no errors for a valid value. It may change the value, if the app's Ajv options or keywords do that. */
export type Validate = (value: unknown) => ErrorObject[]

/** The checks of one schema, each compiled on first use. Unless `isEager`, the parts of a very large schema wait until data reaches them. */
export interface Compiled {
  /** For data that goes through Fastify's serializer. */
  serialized: (isEager?: boolean) => Validate
  /** For data that is sent as it is. */
  verbatim: (isEager?: boolean) => Validate
  inPlace: () => InPlaceTest | undefined
}

interface Log { warn: (fields: object, message: string) => void }

/** Turns response schemas into Ajv validators and into code for the fast path, and caches both. */
export class Compiler {
  readonly source: AjvSource
  readonly #refusesWriteOnly: boolean
  readonly #log: Log
  readonly #fallback = once(() => new AjvSource(undefined, this.source.extensions))

  constructor (source: AjvSource, refusesWriteOnly: boolean, log: Log) {
    this.source = source
    this.#refusesWriteOnly = refusesWriteOnly
    this.#log = log
  }

  /** Routes of one scope share the work for a schema that they share, as a GET route and its HEAD route always do. */
  compile (schema: JsonSchema, scope: SchemaScope): Compiled {
    return this.#cacheOf(scope)(isRecord(schema) && Object.keys(schema).length === 1 ? schema.$ref ?? schema : schema, schema)
  }

  /** `undefined` means that the fast path is off for this schema. */
  compileInPlace (schema: JsonSchema, scope: SchemaScope, exemptions?: Exemptions): InPlaceTest | undefined {
    const { source } = this
    // The app's own Ajv or keywords may need the whole value, and the serializer does not follow a map of fields.
    if (source.isConfigured || isFieldMap(schema)) return undefined
    const bundle = prepareBundle(bundleOf(schema, scope), source.checks('prefixItems'))
    const { keywords, hasWriteOnly } = survey(bundle)
    if ((this.#refusesWriteOnly && hasWriteOnly) || keywords.some((keyword) => source.extensions.keywords.get(keyword) !== undefined)) return undefined
    return generateTest(rootOf(bundle), exemptions, (keyword) => source.checks(keyword), (leaf) => this.#compileLeaf(JSON.stringify(leaf), leaf))
  }

  readonly #cacheOf = cached((scope: SchemaScope) => cached((_key: unknown, schema: JsonSchema): Compiled => ({
    serialized: once((isEager = false) => this.#compileFull(bundleOf(schema, scope), isEager)),
    verbatim: once((isEager = false) => this.#compileFull(bundleOf(schema, scope, withoutInferredType), isEager)),
    inPlace: once(() => this.compileInPlace(schema, scope))
  })))

  /** Formats are most of the work on real data, so a string in the common form does not go through Ajv at all. */
  readonly #compileLeaf = cached((_content: string, leaf: SchemaObject): LeafTest => {
    const uncommon = Object.keys(leaf).length === 1 ? uncommonFormOf(leaf.format, this.source.extensions.formats) : undefined
    const compile = once(() => this.source.instance().compile(leaf))
    return uncommon === undefined ? { validate: compile() } : { uncommon, validate: (value) => compile()(value) }
  })

  #compileFull (bundle: Bundle, isEager: boolean): Validate {
    try {
      return this.#compileWith(this.source, bundle, isEager)
    } catch (error) {
      if (!this.source.isConfigured) throw error
      // The app's Ajv may be of a draft that refuses what Fastify's serializer takes, such as a list in `items`.
      const validate = this.#compileWith(this.#fallback(), bundle, isEager)
      this.#log.warn({ err: error }, 'The configured Ajv cannot compile a response schema, so the default one checks it.')
      return validate
    }
  }

  #compileWith (source: AjvSource, bundle: Bundle, isEager: boolean): Validate {
    const { keywords, hasWriteOnly, namesInherited } = survey(bundle)
    const ajv = source.instance(namesInherited, keywords.some((keyword) => NEWER_KEYWORDS.has(keyword)))
    const prepared = prepareBundle(bundle, source.checks('prefixItems'))
    const validate = compileBundle(ajv, prepared, isEager)
    if (!this.#refusesWriteOnly || !hasWriteOnly) return (value) => errorsOf(validate, value)
    const forbids = compileBundle(ajv, forbidWriteOnly(prepared), isEager)
    return (value) => leaksAmong(errorsOf(forbids, value)).concat(errorsOf(validate, value))
  }
}

function errorsOf (validate: ValidateFunction, value: unknown): ErrorObject[] {
  if (validate(value)) return []
  const errors = validate.errors ?? []
  // Ajv would hold on to them until this schema's next response.
  validate.errors = null
  return errors.map((error) => explainNullableEnum(error, value))
}
