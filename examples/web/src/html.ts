import { join } from 'node:path'
import formbody from '@fastify/formbody'
import fastifyStatic from '@fastify/static'
import view from '@fastify/view'
import { Eta } from 'eta'
import type { FastifyInstance } from 'fastify'

/** Templates from views/, assets from public/, and the bodies of HTML forms. */
export async function addHtml (app: FastifyInstance): Promise<void> {
  await app.register(view, { engine: { eta: new Eta() }, root: join(__dirname, '../views') })
  await app.register(fastifyStatic, { root: join(__dirname, '../public'), prefix: '/assets/' })
  await app.register(formbody)
}
