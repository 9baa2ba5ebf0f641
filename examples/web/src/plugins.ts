import acceptsSerializer from '@routewright/accepts-serializer'
import { msgpack } from '@routewright/accepts-serializer/msgpack'
import allowHeader from '@routewright/allow-header'
import compactSchema from '@routewright/compact-schema'
import responseValidation from '@routewright/response-validation'
import routeCheck from '@routewright/route-check'
import type { FastifyInstance } from 'fastify'

export async function addPlugins (app: FastifyInstance): Promise<void> {
  await app.register(compactSchema)
  await app.register(routeCheck)
  await app.register(responseValidation)
  await app.register(acceptsSerializer, { serializers: [msgpack()] })
  await app.register(allowHeader)
}
