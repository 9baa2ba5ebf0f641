// Compiled as CommonJS and as ESM under `nodenext`, and under `bundler`, against the installed packages.

import acceptsSerializer, { fastifyAcceptsSerializer, type SerializerConfig } from '@routewright/accepts-serializer'
import { msgpack } from '@routewright/accepts-serializer/msgpack'
import allowHeader, { FastifyAllowPlugin, MethodNotAllowedError, type AllowOptions } from '@routewright/allow-header'
import compactSchema, { compactSchema as namedCompactSchema, type CompactJsonSchemaProvider } from '@routewright/compact-schema'
import problemDetails, { defineProblem } from '@routewright/problem-details'
import responseValidation, { fastifyResponseValidation, type Violation } from '@routewright/response-validation'
import routeCheck, { routeCheck as namedRouteCheck, type Finding } from '@routewright/route-check'
import { pruneSchemas } from '@routewright/swagger-prune'
import Fastify, { type RouteOptions } from 'fastify'

const app = Fastify().withTypeProvider<CompactJsonSchemaProvider>()
const serializers: SerializerConfig[] = [msgpack()]
const allowOptions: AllowOptions = { send405: false }

app.register(acceptsSerializer, { serializers }).register(fastifyAcceptsSerializer)
app.register(allowHeader, allowOptions).register(FastifyAllowPlugin)
app.register(compactSchema).register(namedCompactSchema)
app.register(responseValidation, { onViolation: ({ route }: Violation) => route }).register(fastifyResponseValidation)
app.register(routeCheck, { onFindings: (findings: Finding[]) => { console.log(findings) } }).register(namedRouteCheck)
Fastify({ http2: true }).register(acceptsSerializer).register(allowHeader).register(compactSchema).register(responseValidation).register(routeCheck)
pruneSchemas({ keep: ['User'] })

const OutOfStock = defineProblem({ type: 'https://shop.example/out-of-stock', title: 'Out of stock', status: 409, schema: { type: 'object', properties: { left: { type: 'integer' } } } })
Fastify({ frameworkErrors: problemDetails.frameworkErrors }).register(problemDetails)
  .post('/orders', { config: { problems: [OutOfStock] } }, async () => { throw new OutOfStock({ left: 2 }) })
// @ts-expect-error: a problem's fields are typed
export const mistyped = new OutOfStock({ left: 'two' })

// @ts-expect-error: options are typed
app.register(responseValidation, { mode: 'loud' })
// @ts-expect-error: options are typed
app.register(FastifyAllowPlugin, { send405: 'yes' })

export const allowed = (error: unknown): readonly string[] => error instanceof MethodNotAllowedError ? error.allow : []

// No augmentation makes a route option required.
export const bare: RouteOptions = { method: 'GET', url: '/', config: {}, handler: () => 'fine' }

app.get('/:id', {
  schema: { params: { id: 'integer' } },
  config: { allowHeader: false, negotiate: false, routeCheck: false, serializers },
  responseValidation: { sampleRate: 0.5 }
}, ({ params }) => params.id.toFixed())
