'use strict'

const t = require('tap')
const Fastify = require('fastify')
const problemDetails = require('@routewright/problem-details')
const { books } = require('../dist/books')
const { plugins } = require('../dist/plugins')
const { sharedSchemas } = require('../dist/schemas')
const { draft } = require('./helper')

function permutations (items) {
  if (items.length === 0) return [[]]
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]))
}

const yaml = { accept: 'application/yaml' }
const requests = [
  [200, { url: '/books?limit=1' }],
  [200, { url: '/books/1', headers: yaml }],
  [200, { url: '/books/1', headers: yaml, method: 'HEAD' }],
  [200, { url: '/books', headers: { accept: 'application/msgpack' } }],
  [400, { url: '/books/first', headers: yaml }],
  [404, { url: '/books/99', headers: yaml }],
  [404, { url: '/authors', headers: { accept: 'image/png' } }],
  [405, { url: '/books', method: 'DELETE', headers: { accept: 'image/png' } }],
  [406, { url: '/books/1', method: 'PUT', payload: draft, headers: { accept: 'image/png' } }],
  [200, { url: '/books/export', headers: { accept: 'application/x-ndjson' } }],
  [204, { url: '/books/1', method: 'DELETE' }],
  [500, { url: '/users/1' }],
  [500, { url: '/users/1', headers: yaml }]
]

async function appWith (order, userUrl) {
  const app = Fastify()
  for (const register of order) await register(app)
  const schema = { params: { id: 'integer' }, response: { 200: { id: 'integer', mail: 'email' } } }
  return app.get(userUrl, { schema }, async ({ params }) => ({ id: params.id, mail: 'nobody' }))
}

async function resultsOf (order) {
  const app = await appWith(order, '/users/:id')
  for (const schema of sharedSchemas) app.addSchema(schema)
  app.register(books)
  const responses = []
  for (const [, request] of requests) {
    const { statusCode, headers: { date, ...headers }, rawPayload } = await app.inject(request)
    responses.push({ statusCode, headers, body: rawPayload.toString('latin1') })
  }

  const broken = await appWith(order, '/users/:userId')
  const refusal = await broken.ready().then(() => 'it started', ({ code, message }) => ({ code, message }))
  return { responses, refusal }
}

t.test('the plugins give the same results in all 120 orders of five, with problem-details at each position in turn', async (t) => {
  const [first, ...others] = permutations(plugins).map((order, i) => order.toSpliced(i % 6, 0, (app) => app.register(problemDetails)))
  t.equal(others.length, 119)

  const expected = await resultsOf(first)
  t.strictSame(expected.responses.map(({ statusCode }) => statusCode), requests.map(([statusCode]) => statusCode))
  t.match(expected.refusal, { code: 'RW_ROUTE_CHECK_FAILED', message: /(?=[^]*\/users\/:userId)(?=[^]*"userId")(?=[^]*"id")/ })
  for (const order of others) t.strictSame(await resultsOf(order), expected, order.map((plugin) => plugins.indexOf(plugin)).join(' '))
})
