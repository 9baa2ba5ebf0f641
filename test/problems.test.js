'use strict'

// problem-details together with the plugins that raise, check or describe errors.

const t = require('tap')
const Fastify = require('fastify')
const swagger = require('@fastify/swagger')
const { z } = require('zod')
const provider = require('fastify-type-provider-zod')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { ndjson } = require('@routewright/accepts-serializer/ndjson')
const { describeFormats } = require('@routewright/accepts-serializer/openapi')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const allowHeader = require('@routewright/allow-header')
const problemDetails = require('@routewright/problem-details')
const { describeProblems } = require('@routewright/problem-details/openapi')
const responseValidation = require('@routewright/response-validation')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')

const [JSON_TYPE, YAML, PROBLEM] = ['application/json', 'application/yaml', 'application/problem+json']
const user = { type: 'object', required: ['id'], properties: { id: { type: 'integer', minimum: 1 } } }
const reason = { type: 'object', required: ['reason'], properties: { reason: { type: 'string', minLength: 1 } } }
const OutOfStock = problemDetails.defineProblem({ type: 'https://shop.example/out-of-stock', title: 'Out of stock', status: 409 })
const INTERNAL = { type: 'about:blank', title: 'Internal Server Error', status: 500 }

const ok = async () => ({ id: 1 })
const throwing = (error) => async () => { throw error }
const httpError = (statusCode) => Object.assign(new Error('No'), { statusCode })
const responds = (response, more) => ({ schema: { response: { 200: user, ...response }, ...more } })

async function build (isProblemsFirst, validation) {
  const app = Fastify({ bodyLimit: 50 })
  const others = [[allowHeader], [acceptsSerializer, { serializers: [yaml()], parseBodies: true, negotiateErrors: true }], [responseValidation, validation]]
  for (const plugin of isProblemsFirst ? [[problemDetails], ...others] : [...others.reverse(), [problemDetails]]) await app.register(...plugin)
  return app
}

async function problemOf (t, app, request) {
  const response = await app.inject(request)
  t.equal(response.headers['content-type'], `${PROBLEM}; charset=utf-8`, `${request.method ?? 'GET'} ${request.url ?? request}`)
  const { requestId, ...problem } = response.json()
  t.strictSame([problem.status, requestId !== undefined], [response.statusCode, response.statusCode >= 500])
  return problem
}

for (const isProblemsFirst of [true, false]) {
  const order = isProblemsFirst ? 'registered first' : 'registered last'

  t.test(`the other plugins' errors are problems, and count as declared under strict (${order})`, async (t) => {
    const app = await build(isProblemsFirst, { strict: true, exposeDetails: true })
    app.get('/', responds(), ok).post('/', responds({}, { body: user }), ok)
    app.get('/invalid', responds(), async () => ({ id: 0 }))
    app.get('/text', responds(), async (_request, reply) => reply.type(JSON_TYPE).send('{"id":0}'))
    app.get('/fails', responds(), throwing(new Error('secret')))
    const post = (type, payload) => ({ method: 'POST', url: '/', headers: { 'content-type': type, accept: YAML }, payload })
    const refused = { url: '/', headers: { accept: 'image/png' } }
    const expected = [
      [400, post(JSON_TYPE, '{')], [400, post(YAML, '[')], [400, post(YAML, 'id: 0')], [413, post(YAML, 'a'.repeat(51))], [415, post('image/png', 'a')],
      [404, { url: '/none', headers: { accept: YAML } }], [405, { url: '/', method: 'PUT' }], [406, refused], [406, { ...refused, method: 'POST', payload: { id: 1 } }]
    ]
    for (const [status, request] of expected) t.match(await problemOf(t, app, request), { status, detail: String })
    t.equal((await app.inject({ url: '/', method: 'PUT' })).headers.allow, 'GET, HEAD, POST')
    for (const url of ['/invalid', '/text', '/fails']) {
      for (const accept of [JSON_TYPE, YAML]) t.strictSame(await problemOf(t, app, { url, headers: { accept } }), INTERNAL)
    }
  })

  t.test(`strict holds a route to the problems that it lists (${order})`, async (t) => {
    const routes = [
      [409, 409, { ...responds(), config: { problems: [OutOfStock] } }, new OutOfStock()],
      [409, 500, responds(), new OutOfStock()],
      [409, 500, responds({ '4xx': reason }), new OutOfStock()],
      [403, 500, responds(), httpError(403)],
      [403, 403, responds({ '4xx': reason }), httpError(403)],
      [403, 403, responds({ 403: { type: 'null' } }), httpError(403)],
      [400, 400, responds({ 400: reason }), httpError(400)],
      [429, 429, responds(), httpError(429)]
    ]
    for (const strict of [false, true]) {
      const violations = []
      const app = await build(isProblemsFirst, { strict, onViolation: ({ route }) => violations.push(route) })
      routes.forEach(([,, route, error], i) => app.get(`/${i}`, route, throwing(error)))
      for (const [i, statuses] of routes.entries()) t.equal((await problemOf(t, app, `/${i}`)).status, statuses[Number(strict)])
      t.strictSame(violations, strict ? ['/1', '/2', '/3'] : [])
    }
  })

  t.test(`a violation in an error handler's answer is a problem too (${order})`, async (t) => {
    const app = await build(isProblemsFirst)
    const errorHandlers = [(_error, _request, reply) => reply.code(404).send({ reason: '' }), (_error, _request, reply) => reply.code(404).type(JSON_TYPE).send('{}')]
    errorHandlers.forEach((errorHandler, i) => app.get(`/${i}`, { ...responds({ 404: reason }), errorHandler }, throwing(httpError(404))))
    for (const url of ['/0', '/1']) t.strictSame(await problemOf(t, app, url), INTERNAL)
  })

  t.test(`a Zod route's own error schema leaves a problem whole (${order})`, async (t) => {
    const app = await build(isProblemsFirst, { strict: true })
    app.setValidatorCompiler(provider.validatorCompiler).setSerializerCompiler(serializerCompiler)
    app.get('/', { schema: { querystring: z.object({ id: z.string() }), response: { 200: z.object({ id: z.string() }), 400: z.object({ reason: z.string() }) } } }, ok)
    t.match(await problemOf(t, app, '/'), { status: 400, errors: [{ in: 'querystring', pointer: '#/id' }] })
    t.strictSame(await problemOf(t, app, '/?id=1'), INTERNAL)
  })
}

t.test('a refused request goes no further, however long its problem takes to send', async (t) => {
  const refuse = async (_request, reply) => { reply.send(httpError(401)) }
  // A route that is older than the plugin gets its error handler only at its first error.
  for (const isRouteFirst of [false, true]) {
    for (const stage of ['onRequest', 'preHandler', 'handler']) {
      let calls = 0
      const app = Fastify().register(acceptsSerializer).addHook('onSend', async () => { await new Promise(setImmediate) })
      if (!isRouteFirst) await app.register(problemDetails)
      app.route({ method: 'GET', url: '/', handler: async () => ++calls, [stage]: refuse })
      if (isRouteFirst) await app.register(problemDetails)
      for (let i = 0; i < 2; i++) t.strictSame([(await problemOf(t, app, '/')).status, calls], [401, 0], stage)
      t.equal((await problemOf(t, app, '/none')).status, 404)
    }
  }
})

t.test('an onSend hook that always fails does not let the message out', async (t) => {
  const app = (await build(true)).get('/', { ...responds(), onSend: throwing(new Error('secret')) }, ok)
  for (const accept of [JSON_TYPE, YAML, 'image/png']) t.strictSame(await problemOf(t, app, { url: '/', headers: { accept } }), INTERNAL)
})

t.test('the two transforms give the same types in either order', async (t) => {
  for (const transform of [describeProblems(describeFormats()), describeFormats(describeProblems())]) {
    const app = await build(true)
    await app.register(swagger, { openapi: {}, transform })
    app.get('/', { ...responds({ 404: reason }, { querystring: user }), config: { problems: [OutOfStock] } }, ok)
    app.get('/bare', { config: { serializers: [ndjson()] } }, ok)
    await app.ready()
    const typesAt = (url) => Object.fromEntries(Object.entries(app.swagger().paths[url].get.responses).map(([status, { content }]) => [status, Object.keys(content).sort()]))
    t.strictSame(typesAt('/'), { 200: [JSON_TYPE, YAML], 400: [PROBLEM], 404: [JSON_TYPE, PROBLEM, YAML], 406: [PROBLEM], 409: [PROBLEM], 500: [PROBLEM] })
    t.strictSame(typesAt('/bare'), { 200: [JSON_TYPE, 'application/x-ndjson', YAML], 406: [PROBLEM], 500: [PROBLEM] })
    t.match(app.swagger().paths['/'].get.responses[406].content[PROBLEM].schema, { required: ['type', 'title', 'status'] })
  }
})
