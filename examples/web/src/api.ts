import { array, schema, type CompactJsonSchemaProvider } from '@routewright/compact-schema'
import type { FastifyInstance } from 'fastify'
import { captions } from './captions'
import { errorBody, HttpError } from './http-error'
import { receiveFiles } from './receive'
import type { FileStore } from './store'

const file = schema({ name: 'string(1..)', bytes: 'integer(0..)', caption: 'string?' })
const uploadErrors = { 400: errorBody, 413: errorBody, 415: errorBody }

/** What a program sees: answers in JSON or MessagePack. */
export async function api (fastify: FastifyInstance, { store }: { store: FileStore }): Promise<void> {
  const app = fastify.withTypeProvider<CompactJsonSchemaProvider>()
  // With a not-found handler of its own, the scope also answers its own 405s, which would otherwise be pages.
  app.setNotFoundHandler(async ({ url }) => { throw new HttpError(404, `There is nothing at ${url}.`) })
  await app.register(captions, { store })

  app.get('/files', { schema: { response: { 200: array(file) } } }, async () => store.list())

  app.post('/files', { schema: { response: { 201: array(file), ...uploadErrors } } }, async (request, reply) => {
    return reply.code(201).send(await receiveFiles(request, store, app.config.MAX_FILES))
  })

  app.post('/file', { schema: { response: { 201: file, ...uploadErrors } } }, async (request, reply) => {
    const [stored] = await receiveFiles(request, store, 1)
    return reply.code(201).header('location', `/files/${stored.name}`).send(stored)
  })
}
