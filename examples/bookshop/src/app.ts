import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { books } from './books'
import { addDocs } from './docs'
import { plugins } from './plugins'
import { sharedSchemas } from './schemas'

export async function buildApp (options: FastifyServerOptions = {}): Promise<FastifyInstance> {
  const app = Fastify(options)
  for (const register of plugins) await register(app)
  await addDocs(app)
  for (const schema of sharedSchemas) app.addSchema(schema)
  await app.register(books)
  return app
}
