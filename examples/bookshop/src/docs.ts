import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import { describeFormats } from '@routewright/accepts-serializer/openapi'
import { describeProblems } from '@routewright/problem-details/openapi'
import { pruneSchemas } from '@routewright/swagger-prune'
import type { FastifyInstance } from 'fastify'

/** Serves Swagger UI at /docs, for the routes that are declared after this, and leads / there. */
export async function addDocs (app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      info: {
        title: 'Bookshop',
        version: '1.0.0',
        description: 'Ask for JSON, YAML, MessagePack or CSV with the `Accept` header.'
      }
    },
    refResolver: { buildLocalReference: ({ $id }, _base, _fragment, index) => typeof $id === 'string' ? $id : `def-${index}` },
    transform: describeProblems(describeFormats()),
    transformObject: pruneSchemas()
  })
  await app.register(swaggerUi, { routePrefix: '/docs' })
  app.get('/', { schema: { hide: true } }, async (_request, reply) => reply.redirect('/docs'))
}
