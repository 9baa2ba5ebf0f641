// What a schema means is up to the compiler that gets it. Where the schema alone leaves doubt, this file compiles a small
// trial schema with that compiler, through the same call that Fastify makes, and looks at the result.

import type { default as AjvCompiler, BuildCompilerFromPool } from '@fastify/ajv-compiler'
import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { appState, serverOptionsOf } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { keywordContent } from '../detect/keywords'
import { isResponse } from '../route-parts'

type Compile = (definition: { schema: unknown }) => (value: unknown) => unknown
type AjvOptions = NonNullable<Parameters<BuildCompilerFromPool>[1]>

/** As much of a route as says which compilers it has. */
export interface CompiledRoute {
  scope: FastifyInstance
  options: Pick<RouteOptions, 'method' | 'url' | 'validatorCompiler' | 'serializerCompiler'>
}

/** What the trials so far have shown of one compiler, for one kind of part. */
interface Answers {
  reads?: boolean
  ignores?: boolean
  refusedKeywords: Set<string>
}

const NO_KEYWORD = 'no such keyword'

const compilersOf = appState('compactSchema.compilers', (app) => ({
  answers: new WeakMap<Compile, Map<string, Answers>>(),
  /** One object for the app, since Ajv compiles each object only once. */
  trialSchema: { type: 'object', properties: { kept: { type: 'string' } }, required: ['kept'] },
  extendedAjv: buildExtendedAjv(serverOptionsOf(app).ajv ?? {})
}))

/** The compiler of a route's part. Until the app is ready there is one only if the app has set its own. */
export function compilerOf (route: CompiledRoute, path: string): PartCompiler | undefined {
  const kind = isResponse(path) ? 'serializerCompiler' : 'validatorCompiler'
  const compile = route.options[kind] ?? route.scope[kind]
  return compile === undefined ? undefined : new PartCompiler(compile as Compile, route, path)
}

/** A strict copy of Fastify's own validator, or `undefined` if the app has taught Ajv nothing. */
export function extendedAjvOf (route: CompiledRoute): PartCompiler | undefined {
  const { extendedAjv } = compilersOf(route.scope)
  return extendedAjv === undefined ? undefined : new PartCompiler(extendedAjv, route, 'body')
}

// Only the app's Ajv knows whether `{ type: 'string', sanitize: ['trim'] }` has a keyword or a field. Fastify builds it
// after all routes are declared, which is too late, so this builds another from the same options.
function buildExtendedAjv (options: AjvOptions): Compile | undefined {
  const { mode, plugins = [], onCreate, customOptions } = options
  if (mode === undefined && plugins.length === 0 && onCreate === undefined && customOptions?.keywords === undefined) return undefined
  // Few apps get here, and one that brings its own compilers should not pay for loading Ajv.
  const ajvCompiler = require('@fastify/ajv-compiler') as typeof AjvCompiler
  return ajvCompiler()({}, { ...options, customOptions: { ...customOptions, strictSchema: true, logger: false } } as AjvOptions) as Compile
}

/** A compiler as it acts on one part. An app's own may treat headers in one way and bodies in another. */
export class PartCompiler {
  readonly #compile: (schema: unknown) => (value: unknown) => unknown
  readonly #answers: Answers
  readonly #part: string
  readonly #trialSchema: SchemaObject

  constructor (compile: Compile, { scope, options: { method, url } }: CompiledRoute, path: string) {
    const [part = '', httpStatus] = path.split('.')
    const where = isResponse(path) ? { method, url, httpStatus } : { method, url, httpPart: part === 'query' ? 'querystring' : part }
    const { answers, trialSchema } = compilersOf(scope)
    this.#compile = (schema) => compile({ ...where, schema })
    const byPart = answers.get(compile) ?? new Map<string, Answers>()
    this.#answers = byPart.get(part) ?? { refusedKeywords: new Set() }
    this.#part = part
    this.#trialSchema = trialSchema
    answers.set(compile, byPart.set(part, this.#answers))
  }

  /** Whether it can work with JSON Schema at all, as a compiler for Zod, Joi or JSON Type Definition cannot. */
  get readsJsonSchema (): boolean {
    return (this.#answers.reads ??= this.#run(this.#trialSchema, { kept: 'a' }) !== undefined)
  }

  /** Whether it takes JSON Schema and then neither validates nor filters by it, as `() => () => true` does. */
  get ignoresJsonSchema (): boolean {
    return (this.#answers.ignores ??= this.#letsAllThrough(this.#trialSchema))
  }

  /** Whether it enforces JSON Schema, and yet takes `fields` for a schema that allows anything. */
  ignoresFields (fields: SchemaObject): boolean {
    return this.readsJsonSchema && !this.ignoresJsonSchema && this.#letsAllThrough(fields)
  }

  /** Whether it compiles the keys of `node` that JSON Schema does not have, although it refuses unknown keywords. */
  knowsKeywords (node: SchemaObject): boolean {
    const own = Object.entries(node).filter(([key, value]) => keywordContent(key) === undefined || (key === 'type' && typeof value === 'string'))
    return this.#compiles(Object.fromEntries(own)) && !this.#compiles({ [NO_KEYWORD]: true }) && this.#answers.refusedKeywords.has(NO_KEYWORD)
  }

  #compiles (schema: SchemaObject): boolean {
    if (Object.keys(schema).some((key) => this.#answers.refusedKeywords.has(key))) return false
    try {
      this.#compile(schema)
      return true
    } catch (error) {
      const [, keyword] = /unknown keyword: "(.*)"/.exec(String(error)) ?? []
      if (keyword !== undefined && keyword in schema) this.#answers.refusedKeywords.add(keyword)
      // The keywords were fine. The trial only lacks the app's shared schemas.
      return /can't resolve reference/.test(String(error))
    }
  }

  #letsAllThrough (schema: unknown): boolean {
    if (this.#part === 'response') return String(this.#run(schema, { kept: 'a', undeclared: 'b' })).includes('undeclared')
    const result = this.#run(schema, {})
    return result !== undefined && !(result instanceof Promise)
  }

  /** What the compiled function makes of a value, or `undefined` if the schema or the value is refused. */
  #run (schema: unknown, value: unknown): unknown {
    try {
      const result = this.#compile(schema)(value) ?? true
      // An asynchronous validator cannot be waited for here, so it is assumed to work.
      if (result instanceof Promise) result.catch(() => {})
      return result === false || (isRecord(result) && Boolean(result.error)) ? undefined : result
    } catch {
      return undefined
    }
  }
}
