import problemDetails from '@routewright/problem-details'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { books } from './books'
import { addDocs } from './docs'
import { plugins } from './plugins'
import { sharedSchemas } from './schemas'

export async function buildApp (options: FastifyServerOptions = {}): Promise<FastifyInstance> {
  // A bad URL is refused before any plugin sees the request, so only this option can make that a problem too.
  const app = Fastify({ frameworkErrors: problemDetails.frameworkErrors, ...options })
  await app.register(problemDetails)
  for (const register of plugins) await register(app)
  await addDocs(app)
  for (const schema of sharedSchemas) app.addSchema(schema)
  await app.register(books)
  return app
}
