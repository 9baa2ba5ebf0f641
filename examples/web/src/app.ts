import { join, resolve } from 'node:path'
import helmet from '@fastify/helmet'
import multipart from '@fastify/multipart'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { api } from './api'
import { addConfig } from './config'
import { addHtml } from './html'
import { pages } from './pages'
import { addPlugins } from './plugins'
import { FileStore } from './store'

export interface AppOptions extends FastifyServerOptions {
  /** The environment variables to read. Default: `process.env`. */
  env?: NodeJS.ProcessEnv
}

export async function buildApp ({ env = process.env, ...options }: AppOptions = {}): Promise<FastifyInstance> {
  const app = Fastify(options)
  await addPlugins(app)
  await addConfig(app, env)
  const { UPLOAD_DIR = join(__dirname, '../uploads'), MAX_FILE_BYTES, MAX_FILES } = app.config
  const store = await FileStore.open(resolve(UPLOAD_DIR))

  // The site is served over plain HTTP, so its assets must not be fetched over HTTPS.
  await app.register(helmet, { contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } })
  await app.register(multipart, { limits: { fileSize: MAX_FILE_BYTES, files: MAX_FILES, fields: 10 } })
  await addHtml(app)

  await app.register(pages, { store })
  await app.register(api, { store, prefix: '/api' })
  return app
}
