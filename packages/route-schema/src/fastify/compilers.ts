// Fastify does not say which library compiles a scope's schemas, and a minifier changes the names of its functions. So a
// compiler is recognised by what it makes of a small schema. Fastify's own compilers are bound functions, and no other
// kind is called. The answer decides only which mistakes are looked for, never what may be sent.

import type { FastifyInstance, FastifySchema } from 'fastify'
import type { Serialize } from './route-serializer'

/** The schema language of Fastify's own validator. With `ajv.mode` it reads JSON Type Definitions. */
export type ValidatorDialect = 'json-schema' | 'jtd'

const BOUND_SOURCE = 'function () { [native code] }'
/** fast-json-stringify builds this source at run time, where no bundler can change it. */
const GENERATED_SOURCE = /^function (?:main|anonymous\d+) ?\(/

/** A compiler that wraps Fastify's usually does so to hide fields such as this one. */
const WRITE_ONLY_FIELD = { type: 'object', properties: { id: { type: 'integer', writeOnly: true } } }
const VALID_IN_BOTH = {}
const NOT_VALID_IN_JTD = { type: 'array' }

const serializerVerdicts = new WeakMap<object, boolean>()
const validatorDialects = new WeakMap<object, ValidatorDialect | undefined>()

/**
 * Whether the scope compiles response schemas with Fastify's own compiler, which an app may have given other schemas.
 * Fastify sets that compiler up with the scope's first response schema, as the app becomes ready.
 */
export function hasDefaultCompiler ({ serializerCompiler: compile }: FastifyInstance): boolean {
  if (!isBound(compile)) return false
  if (!serializerVerdicts.has(compile)) {
    serializerVerdicts.set(compile, holds(() => {
      const serialize = compile({ schema: WRITE_ONLY_FIELD, method: 'GET', url: '/', httpStatus: '200' })
      return isFastJsonStringify(serialize) && serialize({ id: 1, undeclared: 2 }) === '{"id":1}'
    }))
  }
  return serializerVerdicts.get(compile) === true
}

/** `undefined` unless the scope compiles request schemas with Fastify's own Ajv. */
export function defaultValidatorDialect ({ validatorCompiler: compile }: FastifyInstance): ValidatorDialect | undefined {
  if (!isBound(compile)) return undefined
  if (!validatorDialects.has(compile)) {
    const ajvTakes = (schema: FastifySchema | object): boolean => holds(() => 'schemaEnv' in compile({ schema, method: 'POST', url: '/', httpPart: 'body' }))
    validatorDialects.set(compile, ajvTakes(NOT_VALID_IN_JTD) ? 'json-schema' : ajvTakes(VALID_IN_BOTH) ? 'jtd' : undefined)
  }
  return validatorDialects.get(compile)
}

/** Whether fast-json-stringify seems to have made this function. */
export function isFastJsonStringify (serialize: Serialize): boolean {
  return GENERATED_SOURCE.test(Function.prototype.toString.call(serialize))
}

function isBound<Compiler> (compiler: Compiler | undefined): compiler is Compiler {
  return typeof compiler === 'function' && Function.prototype.toString.call(compiler) === BOUND_SOURCE
}

/** Another library's compiler may throw at a JSON Schema. */
function holds (test: () => boolean): boolean {
  try {
    return test()
  } catch {
    return false
  }
}
