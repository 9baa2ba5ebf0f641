import { SerializerSelector } from '@fastify/fast-json-stringify-compiler'
import { isRecord, toJsonSchema, walkSchema } from '@routewright/route-schema'
import { definePart, isStandardSchema, scopeState, serverOptionsOf, standardSchemaOf } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { UnsupportedSchemaError } from '../errors'
import { createSerializer } from './serializer'
import { warnOfObstacle } from './warnings'

/** Fastify 5.0 does not export this type by name. */
type Compiler = Parameters<FastifyInstance['setSerializerCompiler']>[0]
type Factory = (sharedSchemas: unknown, serializerOptions: unknown) => Compiler

const defaultFactory = SerializerSelector() as unknown as Factory
const isOurs = definePart<object, true>('standardSchemaCompiler')

/** Without a scope there is no logger, so a warning goes to the process. */
const NO_LOGGER = { log: {} } as Pick<FastifyInstance, 'log'>

/** Compiles Zod, Valibot, ArkType and any other Standard Schema. JSON Schema is left to Fastify's own compiler. */
export const serializerCompiler: Compiler = createCompiler(undefined)

export function isStandardCompiler (compiler: object | undefined): boolean {
  return compiler !== undefined && isOurs.get(compiler) === true
}

/** The same compiler, knowing the scope's shared schemas and the app's serializer options. */
export const compilerFor: (scope: FastifyInstance) => Compiler = scopeState('serializerCompiler', createCompiler)

function createCompiler (scope: FastifyInstance | undefined): Compiler {
  const compiler: Compiler = function compileResponseSchema (route) {
    const standard = standardSchemaOf(route.schema)
    if (standard === undefined) {
      assertJsonSchema(route.schema)
      return jsonSchemaCompilerOf(scope)(route)
    }
    const name = `${route.method} ${route.url}`
    // A HEAD route has the schemas of its GET route, which has had the warning.
    if (route.method !== 'HEAD') warnOfObstacle(scope ?? NO_LOGGER, standard, name, route.httpStatus)
    return createSerializer(standard, name)
  }
  isOurs.set(compiler, true)
  return compiler
}

/** The compiler that the scope would have without ours. */
function jsonSchemaCompilerOf (scope: FastifyInstance | undefined): Compiler {
  const { schemaController, serializerOpts } = scope === undefined ? {} : serverOptionsOf(scope)
  const shared = scope?.getSchemas() ?? {}
  const own = (schemaController?.compilersFactory?.buildSerializer as Factory | undefined)?.(shared, serializerOpts)
  return own === undefined || isStandardCompiler(own) ? defaultFactory(shared, serializerOpts) : own
}

/** Fastify's compiler would take these for a schema of unknown keywords, and send every field. */
function assertJsonSchema (declared: unknown): void {
  const schema = toJsonSchema(declared)
  if (schema === undefined) throw new UnsupportedSchemaError('A response schema must be a Standard Schema or JSON Schema')
  walkSchema(schema, (part) => {
    const fields = isRecord(part.properties) ? Object.values(part.properties) : []
    if (![part, ...Object.values(part), ...fields].some(isStandardSchema)) return
    throw new UnsupportedSchemaError('A Standard Schema cannot stand inside a plain object. Make the whole response one, as with z.object()')
  })
}
