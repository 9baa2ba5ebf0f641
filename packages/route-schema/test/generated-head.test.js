'use strict'

const t = require('tap')
const Fastify = require('fastify')
const { routesOf } = require('@routewright/route-schema/internal')

const handler = () => {}

/** The routes that the app declared itself, as the record tells them. */
async function declaredIn (declare, { hidesFlag, ...options }) {
  const app = Fastify(options)
  // As on the versions of Fastify that have no such flag.
  if (hidesFlag) app.addHook('onRoute', (route) => { delete route.isGeneratedHeadRoute })
  const declared = []
  routesOf(app).onDeclared(({ options: { method, url }, isGeneratedHead }) => isGeneratedHead || declared.push(`${method} ${url}`))
  await app.register(async (scope) => declare(scope), { prefix: '/api' })
  return declared
}

for (const hidesFlag of [false, true]) {
  t.test(`a generated HEAD route is told from the app's own, ${hidesFlag ? 'without' : 'with'} Fastify's flag`, async (t) => {
    t.strictSame(await declaredIn((app) => {
      app.get('/', handler).get('/a', handler).head('/b', handler).get('/b', handler)
      app.get('/c', { exposeHeadRoute: false }, handler).head('/c', handler)
      app.get('/d', handler).head('/d', { constraints: { version: '1.0.0' } }, handler)
      app.post('/e', handler).head('/e', handler)
    }, { hidesFlag }), ['GET /api', 'GET /api/a', 'HEAD /api/b', 'GET /api/b', 'GET /api/c', 'HEAD /api/c', 'GET /api/d', 'HEAD /api/d', 'POST /api/e', 'HEAD /api/e'])
    t.strictSame(await declaredIn((app) => app.get('/a', handler).head('/a', handler), { hidesFlag, exposeHeadRoutes: false }), ['GET /api/a', 'HEAD /api/a'])
  })
}
