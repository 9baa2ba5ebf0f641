import acceptsSerializer from '@routewright/accepts-serializer'
import { csv } from '@routewright/accepts-serializer/csv'
import { msgpack } from '@routewright/accepts-serializer/msgpack'
import { yaml } from '@routewright/accepts-serializer/yaml'
import allowHeader from '@routewright/allow-header'
import compactSchema from '@routewright/compact-schema'
import responseValidation from '@routewright/response-validation'
import routeCheck from '@routewright/route-check'
import type { FastifyInstance } from 'fastify'

/** The five plugins beside problem-details. Their order makes no difference. */
export const plugins: Array<(app: FastifyInstance) => PromiseLike<unknown>> = [
  (app) => app.register(compactSchema),
  (app) => app.register(routeCheck),
  (app) => app.register(responseValidation),
  (app) => app.register(acceptsSerializer, { serializers: [yaml(), msgpack(), csv()], parseBodies: true }),
  (app) => app.register(allowHeader, { autoOptions: true })
]
