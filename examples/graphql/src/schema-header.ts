import type { FastifyInstance } from 'fastify'

const HEADER = 'x-schema'
const DEFAULT_SCHEMA = 'programme'

/** Lets routes share a path: `constraints: { schema: 'door' }` matches requests with `X-Schema: door`. */
export function chooseSchemaByHeader (app: FastifyInstance): void {
  app.addConstraintStrategy({
    name: 'schema',
    storage: () => new Map(),
    deriveConstraint: (request) => String(request.headers[HEADER] ?? DEFAULT_SCHEMA)
  })

  // Without this, a cache could answer a request for one schema with a response of the other.
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('vary', HEADER)
  })
}
