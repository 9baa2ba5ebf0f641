import { bundleSchema, isFieldMap, isRecord, walkSchema, type Bundle, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { rootOf } from '@routewright/route-schema/internal'
import type { ErrorObject, ValidateFunction } from 'ajv'
import { uncommonFormOf } from '../ajv/formats'
import { NEWER_KEYWORDS } from '../ajv/keywords'
import { compileDocument } from '../ajv/many-definitions'
import { explainNullableEnum } from '../ajv/nullable-enum'
import { prepareBundle, toDocument, unfoldFieldMap } from '../ajv/prepare-schema'
import { AjvSource } from '../ajv/source'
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
    const bundle = prepareBundle(bundleSchema(schema, scope), source.checks('prefixItems'))
    const { keywords } = source.extensions
    if (this.#forbidsFields(bundle) || (keywords.size > 0 && someKeyword(bundle, (keyword) => keywords.get(keyword) !== undefined))) return undefined
    return generateTest(rootOf(bundle), exemptions, (keyword) => source.checks(keyword), (leaf) => this.#compileLeaf(JSON.stringify(leaf), leaf))
  }

  readonly #cacheOf = cached((scope: SchemaScope) => cached((_key: unknown, schema: JsonSchema): Compiled => ({
    serialized: once((isEager = false) => this.#compileFull(bundleSchema(unfoldFieldMap(schema), scope), isEager)),
    verbatim: once((isEager = false) => this.#compileFull(bundleSchema(unfoldFieldMap(schema), scope, withoutInferredType), isEager)),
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
    const ajv = source.instance(someSchema(bundle, namesInheritedField), someKeyword(bundle, (keyword) => NEWER_KEYWORDS.has(keyword)))
    const prepared = prepareBundle(bundle, source.checks('prefixItems'))
    const validate = compileDocument(ajv, toDocument(prepared), isEager)
    if (!this.#forbidsFields(bundle)) return (value) => errorsOf(validate, value)
    const forbids = compileDocument(ajv, toDocument(forbidWriteOnly(prepared)), isEager)
    return (value) => leaksAmong(errorsOf(forbids, value)).concat(errorsOf(validate, value))
  }

  #forbidsFields (bundle: Bundle): boolean {
    return this.#refusesWriteOnly && someSchema(bundle, ({ writeOnly }) => writeOnly === true)
  }
}

function errorsOf (validate: ValidateFunction, value: unknown): ErrorObject[] {
  if (validate(value)) return []
  const errors = validate.errors ?? []
  // Ajv would hold on to them until this schema's next response.
  validate.errors = null
  return errors.map((error) => explainNullableEnum(error, value))
}

function namesInheritedField ({ properties, required, dependencies, dependentRequired, dependentSchemas }: SchemaObject): boolean {
  const dependents = [dependencies, dependentRequired, dependentSchemas].map((map) => Object.entries(map ?? {}))
  return [Object.keys(properties ?? {}), required, dependents].flat(4).some((name) => typeof name === 'string' && name in Object.prototype)
}

function someKeyword (bundle: Bundle, test: (keyword: string) => boolean): boolean {
  return someSchema(bundle, (schema) => Object.keys(schema).some(test))
}

function someSchema (bundle: Bundle, test: (schema: SchemaObject) => boolean): boolean {
  let found = false
  walkSchema(toDocument(bundle), (schema) => { found ||= test(schema) })
  return found
}
