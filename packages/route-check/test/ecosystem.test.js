'use strict'

const { join } = require('node:path')
const t = require('tap')
const { IGNORE_TRAILING_SLASH, check } = require('./helpers')

async function addPlugins (app) {
  await app.register(require('@fastify/cors'))
  await app.register(require('@fastify/swagger'), { openapi: {} })
  await app.register(require('@fastify/swagger-ui'), { routePrefix: '/docs' })
  await app.register(require('@fastify/static'), { root: __dirname, prefix: '/public', redirect: !(app.initialConfig.routerOptions ?? app.initialConfig).ignoreTrailingSlash })
  await app.register(require('@fastify/static'), { root: __dirname, prefix: '/listed/', wildcard: false, decorateReply: false })
  await app.register(require('mercurius'), {
    schema: 'type Query { ok: Boolean }', resolvers: { Query: { ok: () => true } }, graphiql: true, allowBatchedQueries: true
  })
}

t.test('swagger-ui, static, cors and mercurius give no findings, even with every rule on', async (t) => {
  const seen = []
  const { app, findings, logs } = await check(addPlugins, {
    rules: { 'missing-params-schema': 'error', 'missing-response-schema': 'error', 'unused-schema': 'error' },
    ignore: ({ url }) => { seen.push(url) }
  })
  t.teardown(() => app.close())
  t.strictSame([findings, logs], [[], []])
  for (const url of ['*', '/docs', '/public/*', '/listed/helpers.js', '/graphql', '/graphiql']) t.ok(seen.includes(url), `${url} was checked`)
  t.strictSame((await app.inject('/graphql?query={ok}')).json(), { data: { ok: true } })
})

t.test("with ignoreTrailingSlash, the wildcards of packages give no warning, and the app's own does", async (t) => {
  const { app, findings } = await check(async (app) => {
    await addPlugins(app)
    app.get('/own/*', () => {})
  }, { server: IGNORE_TRAILING_SLASH })
  t.teardown(() => app.close())
  t.strictSame(findings.map(({ rule, url }) => `${rule} ${url}`), ['wildcard-misses-base /own/*'])
})

t.test("a package's own route is reported only if it is broken, and one with the app's handler is the app's", async (t) => {
  const dir = t.testdir({
    node_modules: {
      crud: {
        'index.js': `module.exports = async (app, { handler = () => {} }) => {
          app.get('/{id}', handler)
          app.get('/:a/:a', handler)
        }`
      }
    }
  })
  const crud = require(join(dir, 'node_modules/crud'))
  const { findings } = await check((app) => app.register(crud, { prefix: '/theirs' }).register(crud, { prefix: '/ours', handler: () => {} }))
  t.strictSame(findings.map(({ url }) => url), ['/theirs/:a/:a', '/ours/{id}', '/ours/:a/:a'])
})

t.test("the routes that fastify-openapi-glue declares are the app's, and are located at their handlers", async (t) => {
  const schema = { type: 'object', properties: { meta: { type: 'object' }, password: { type: 'string', writeOnly: true } } }
  const responses = () => ({ 200: { description: 'OK', content: { 'application/json': { schema: structuredClone(schema) } } } })
  const paths = Object.fromEntries(['written', 'unwritten'].map((name) => [`/${name}`, { get: { operationId: name, responses: responses() } }]))
  const { findings } = await check((app) => {
    app.get('/own', { schema: { response: responses() } }, () => {})
    app.register(import('fastify-openapi-glue'), {
      specification: { openapi: '3.0.3', info: { title: 'API', version: '1' }, paths },
      serviceHandlers: { written () {} }
    })
  })
  const messagesOf = (path) => findings.filter(({ url }) => url === path).map(({ message }) => message)
  t.equal(messagesOf('/own').length, 2)
  for (const url of Object.keys(paths)) t.strictSame(messagesOf(url), messagesOf('/own'), url)
  t.ok(findings.find(({ url }) => url === '/written').location.startsWith(__filename))
})
