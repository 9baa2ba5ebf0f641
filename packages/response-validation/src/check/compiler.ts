import { bundleSchema, isFieldMap, isRecord, walkSchema, type Bundle, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { rootOf } from '@routewright/route-schema/internal'
import type { ValidateFunction } from 'ajv'
import type { Extensions } from '../ajv/extensions'
import { uncommonFormOf } from '../ajv/formats'
import { compileDocument } from '../ajv/many-definitions'
import { explainNullableEnums } from '../ajv/nullable-enum'
import { NEWER_KEYWORDS } from '../ajv/own-ajv'
import { prepareBundle, toDocument, unfoldFieldMap } from '../ajv/prepare-schema'
import type { Needs } from '../ajv/settings'
import { AjvSource } from '../ajv/source'
import { forbidWriteOnly, withWriteOnly } from '../ajv/write-only'
import type { LeafTest } from '../fast-path/emitter'
import type { Exemptions } from '../fast-path/exemptions'
import { generateTest, type InPlaceTest } from '../fast-path/generate'
import { withoutInferredType } from './inferred-types'

/** What the handler sent: an object for Fastify to serialize, or a finished string. */
export type BodyKind = 'object' | 'string'

/** What the compilers of one registration of the plugin share. */
export interface CompilerSetup {
  source: AjvSource
  extensions: Extensions
  /** The app gave the plugin an `ajv` option. */
  isConfigured: boolean
  warn: (fields: object, message: string) => void
}

type Compiled = Partial<Record<BodyKind, ValidateFunction>> & { inPlace?: { test: InPlaceTest | undefined } }

/** Turns response schemas into Ajv validators and into code for the fast path, and caches both. */
export class Compiler {
  readonly #setup: CompilerSetup
  readonly #refusesWriteOnly: boolean
  /** Validators of small subschemas such as `{ format: 'email' }`, by content. */
  readonly #leaves = new Map<string, LeafTest>()
  readonly #compiled = new WeakMap<SchemaScope, Map<unknown, Compiled>>()
  #fallback: AjvSource | undefined

  constructor (setup: CompilerSetup, refusesWriteOnly: boolean) {
    this.#setup = setup
    this.#refusesWriteOnly = refusesWriteOnly
  }

  /** Unless `isEager`, each part of a very large schema is compiled when data first reaches it. */
  compile (schema: JsonSchema, scope: SchemaScope, body: BodyKind, isEager = false): ValidateFunction {
    return (this.#compiledFor(schema, scope)[body] ??= this.#compileFull(schema, scope, body, isEager))
  }

  /** Gives a test that leaves its value as it is, which the app's Ajv options and keywords may not. */
  compileTest (schema: JsonSchema, scope: SchemaScope): (value: unknown) => boolean {
    const validate = this.compile(schema, scope, 'string')
    return this.#setup.isConfigured || this.#setup.extensions.keywords.size > 0 ? (value) => validate(structuredClone(value)) : validate
  }

  /** `undefined` means that the fast path is off for this schema. */
  compileInPlace (schema: JsonSchema, scope: SchemaScope, exemptions?: Exemptions): InPlaceTest | undefined {
    if (exemptions !== undefined) return this.#compileInPlace(schema, scope, exemptions)
    return (this.#compiledFor(schema, scope).inPlace ??= { test: this.#compileInPlace(schema, scope) }).test
  }

  /** Routes of one scope share the work for a schema that they share, as a GET route and its HEAD route always do. */
  #compiledFor (schema: JsonSchema, scope: SchemaScope): Compiled {
    const key = isRecord(schema) && Object.keys(schema).length === 1 ? schema.$ref ?? schema : schema
    const inScope = this.#compiled.get(scope) ?? new Map<unknown, Compiled>()
    const compiled = inScope.get(key) ?? {}
    this.#compiled.set(scope, inScope.set(key, compiled))
    return compiled
  }

  #compileFull (schema: JsonSchema, scope: SchemaScope, body: BodyKind, isEager: boolean): ValidateFunction {
    const { source, extensions, isConfigured, warn } = this.#setup
    const bundle = bundleSchema(unfoldFieldMap(schema), scope, body === 'string' ? withoutInferredType : undefined)
    try {
      return this.#compileBundle(bundle, source, isEager)
    } catch (error) {
      if (!isConfigured) throw error
      // The app's Ajv may be of a draft that refuses what Fastify's serializer takes, such as a list in `items`.
      const validate = this.#compileBundle(bundle, this.#fallback ??= new AjvSource({}, extensions), isEager)
      warn({ err: error }, 'The configured Ajv cannot compile a response schema, so the default one checks it.')
      return validate
    }
  }

  #compileInPlace (schema: JsonSchema, scope: SchemaScope, exemptions?: Exemptions): InPlaceTest | undefined {
    const { source, extensions, isConfigured } = this.#setup
    // The app's own Ajv or keywords may need the whole value, and the serializer does not follow a map of fields.
    if (isConfigured || isFieldMap(schema)) return undefined
    const bundle = prepareBundle(bundleSchema(schema, scope), source.ordinary)
    if (this.#forbidsFields(bundle)) return undefined
    const isAppKeyword = (keyword: string): boolean => extensions.keywords.get(keyword) !== undefined
    if (extensions.keywords.size > 0 && someSchema(bundle, (node) => Object.keys(node).some(isAppKeyword))) return undefined

    return generateTest(rootOf(bundle), exemptions, {
      isChecked: (keyword) => source.checks(keyword),
      compileLeaf: (leaf) => {
        const key = JSON.stringify(leaf)
        if (!this.#leaves.has(key)) this.#leaves.set(key, this.#compileLeaf(leaf))
        return this.#leaves.get(key) as LeafTest
      }
    })
  }

  /** Formats are most of the work on real data, so a string in the common form does not go through Ajv at all. */
  #compileLeaf (leaf: SchemaObject): LeafTest {
    const { source, extensions } = this.#setup
    const uncommon = Object.keys(leaf).length === 1 ? uncommonFormOf(leaf.format, extensions.formats) : undefined
    if (uncommon === undefined) return { validate: source.ordinary.compile(leaf) }
    let validate: LeafTest['validate'] | undefined
    return { uncommon, validate: (value) => (validate ??= source.ordinary.compile(leaf))(value) }
  }

  #compileBundle (bundle: Bundle, source: AjvSource, isEager: boolean): ValidateFunction {
    const ajv = source.instanceFor(needsOf(bundle))
    const prepared = prepareBundle(bundle, ajv)
    const document = toDocument(prepared)
    const validate = explainNullableEnums(compileDocument(ajv, document, isEager), document)
    return this.#forbidsFields(bundle) ? withWriteOnly(validate, compileDocument(ajv, toDocument(forbidWriteOnly(prepared)), isEager)) : validate
  }

  #forbidsFields (bundle: Bundle): boolean {
    return this.#refusesWriteOnly && someSchema(bundle, ({ writeOnly }) => writeOnly === true)
  }
}

function needsOf (bundle: Bundle): Needs {
  return {
    ownProperties: someSchema(bundle, namesInheritedField),
    newerKeywords: someSchema(bundle, (schema) => Object.keys(schema).some((keyword) => NEWER_KEYWORDS.has(keyword)))
  }
}

function namesInheritedField ({ properties, required, dependencies, dependentRequired, dependentSchemas }: SchemaObject): boolean {
  const dependents = [dependencies, dependentRequired, dependentSchemas].map((map) => Object.entries(map ?? {}))
  return [Object.keys(properties ?? {}), required, dependents].flat(4).some((name) => typeof name === 'string' && name in Object.prototype)
}

function someSchema (bundle: Bundle, test: (schema: SchemaObject) => boolean): boolean {
  let found = false
  walkSchema(toDocument(bundle), (schema) => { found ||= test(schema) })
  return found
}
