'use strict'

const t = require('tap')
const { check } = require('./helpers')

async function addPlugins (app) {
  await app.register(require('@fastify/cors'))
  await app.register(require('@fastify/swagger'), { openapi: {} })
  await app.register(require('@fastify/swagger-ui'), { routePrefix: '/docs' })
  await app.register(require('@fastify/static'), { root: __dirname, prefix: '/public', redirect: !app.initialConfig.routerOptions?.ignoreTrailingSlash })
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

t.test('with ignoreTrailingSlash they give no errors, and only true warnings', async (t) => {
  const { app, error, findings } = await check(addPlugins, { server: { routerOptions: { ignoreTrailingSlash: true } } })
  t.teardown(() => app.close())
  t.equal(error, undefined)
  t.match(findings.find(({ url }) => url === '/public/*'), { rule: 'wildcard-misses-base' })
  for (const { url } of findings) t.equal((await app.inject(url.slice(0, -1))).statusCode, 404, url)
})
