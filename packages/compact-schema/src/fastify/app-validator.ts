// Only the app's Ajv knows whether `{ type: 'string', sanitize: ['trim'] }` has a keyword or a field. Fastify builds it
// after all routes are declared, and `initialConfig` leaves its options out. So this finds them under the private symbol
// that Fastify keeps them in, and builds another. If that goes away, such objects are judged by their looks alone.

import AjvCompiler, { type BuildCompilerFromPool } from '@fastify/ajv-compiler'
import { isRecord, lineage } from '@routewright/route-schema'
import { privateField } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import type { Compiler } from '../compilers'

type AjvOptions = NonNullable<Parameters<BuildCompilerFromPool>[1]>

const built = new WeakMap<FastifyInstance, Compiler | undefined>()

/** A strict twin of the app's default validator, or `undefined` if the app has taught Ajv nothing. */
export function extendedValidator (scope: FastifyInstance): Compiler | undefined {
  const [root] = lineage(scope)
  if (!built.has(root)) built.set(root, build(ajvOptionsOf(root)))
  return built.get(root)
}

function ajvOptionsOf (root: FastifyInstance): AjvOptions {
  const options = privateField(root, 'fastify.options')
  return isRecord(options) && isRecord(options.ajv) ? options.ajv : {}
}

function build (options: AjvOptions): Compiler | undefined {
  const { mode, plugins = [], onCreate, customOptions } = options
  if (mode === undefined && plugins.length === 0 && onCreate === undefined && customOptions?.keywords === undefined) return undefined
  const strict = { ...options, customOptions: { ...customOptions, strictSchema: true, logger: false } }
  return AjvCompiler()({}, strict as AjvOptions) as Compiler
}
