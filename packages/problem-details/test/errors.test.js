'use strict'

const { once } = require('node:events')
const { Readable } = require('node:stream')
const t = require('tap')
const Fastify = require('fastify')
const { toProblem } = require('..')
const { build, captureLogs, httpError, problemOf, throwing } = require('./app')

const SECRET = 'hunter2'
const INTERNAL = { type: 'about:blank', title: 'Internal Server Error', status: 500, requestId: 'req-1' }

t.test("Fastify's own errors keep their status, and their message as detail", async (t) => {
  const post = (payload, type = 'application/json') => ({ method: 'POST', url: '/items/1', payload, headers: { 'content-type': type } })
  const apps = [await build({ bodyLimit: 20 }), Fastify({ bodyLimit: 20 })]
  for (const app of apps) app.post('/items/:id', async () => 'ok')

  for (const [status, request] of [[400, post('{')], [400, post('')], [413, post(`"${'x'.repeat(30)}"`)], [415, post('a', 'image/png')], [404, { url: '/none' }], [400, { url: '/items/%c0', method: 'POST' }]]) {
    const plain = await apps[1].inject(request)
    t.equal(plain.statusCode, status)
    const title = require('node:http').STATUS_CODES[status]
    t.strictSame(await problemOf(t, apps[0], request), { type: 'about:blank', title, status, detail: plain.json().message })
  }
})

t.test('the 404 of an unknown URL leaves out its query, which may hold a token', async (t) => {
  t.equal((await problemOf(t, await build(), `/none?token=${SECRET}`)).detail, 'Route GET:/none not found')
})

t.test('an error gets the status that plain Fastify gives it', async (t) => {
  const handlers = [
    throwing(httpError(403, 'No')),
    throwing(Object.assign(new Error('No'), { status: 410 })),
    throwing(httpError(302, 'No')),
    throwing(httpError(499, 'No')),
    throwing({ statusCode: 429, message: 'No' }),
    (_request, reply) => { reply.code(404).send(new Error('No')) },
    (_request, reply) => { reply.code(404).send(httpError(409, 'No')) },
    (_request, reply) => { reply.code(201).send(new Error('No')) }
  ]
  const [app, plain] = [await build(), Fastify()]
  handlers.forEach((handler, i) => [app, plain].forEach((each) => each.get(`/${i}`, handler)))
  for (const i of handlers.keys()) {
    const { status, title, detail } = await problemOf(t, app, `/${i}`)
    t.strictSame([status, typeof title, detail], [(await plain.inject(`/${i}`)).statusCode, 'string', status < 500 ? 'No' : undefined])
  }
})

t.test('a 5xx says nothing of its cause, whatever was thrown', async (t) => {
  const circular = { secret: SECRET }
  circular.self = circular
  const thrown = {
    'an Error': Object.assign(new Error(SECRET), { code: SECRET, detail: SECRET, expose: true, headers: { 'x-host': SECRET } }),
    'one that looks like a problem': Object.assign(new Error(SECRET), { type: SECRET, title: SECRET, status: 500, fields: { SECRET } }),
    'a failed response validation': httpError(500, SECRET, { validation: [{ message: SECRET }], validationContext: 'body' }),
    'a status out of range': httpError(700, SECRET),
    'a status with a fraction': httpError(404.5, SECRET),
    'a getter that throws': { get status () { throw new Error(SECRET) } },
    'a string': SECRET,
    'a number': 404,
    'a symbol': Symbol(SECRET),
    'a circular object': circular,
    'an array': [SECRET],
    null: null,
    undefined
  }
  for (const [name, value] of Object.entries(thrown)) {
    const app = (await build()).get('/', throwing(value))
    const response = await app.inject('/')
    t.strictSame([response.statusCode, response.json()], [500, INTERNAL], name)
    t.notMatch(JSON.stringify(response.headers), SECRET)
  }
})

t.test('errors and unknown URLs are logged as plain Fastify logs them, and the cause of a 5xx in any case', async (t) => {
  for (const disableRequestLogging of [false, true]) {
    const [ours, plain] = [captureLogs(), captureLogs()]
    const { LogController } = Fastify
    const options = LogController === undefined ? { disableRequestLogging } : { logController: new LogController({ disableRequestLogging }) }
    const errors = [Object.assign(new Error(SECRET, { cause: new Error('deeper') }), { code: 'E_DB' }), httpError(404, 'No')]
    for (const app of [await build({ logger: ours.logger, ...options }), Fastify({ logger: plain.logger, ...options })]) {
      app.get('/:i', async ({ params }) => { throw errors[params.i] })
      for (const url of ['/0', '/1', '/no/where']) await app.inject(url)
    }
    const comparable = ({ logs }) => logs.map(({ time, responseTime, ...line }) => line)
    const causes = comparable(ours).filter(({ level }) => level === 50)
    t.strictSame(comparable(ours), disableRequestLogging ? causes : comparable(plain))
    t.strictSame(causes.map(({ reqId, err }) => [reqId, err.code]), [['req-1', 'E_DB']])
  }
})

t.test('an error that the logger cannot write is still a problem, and its stack is logged', async (t) => {
  const unreadable = Object.defineProperty(new Error(SECRET), 'query', { enumerable: true, get () { throw new Error(SECRET) } })
  for (const error of [Object.freeze(new Error(SECRET)), unreadable]) {
    const { logs, logger } = captureLogs('error')
    const app = (await build({ logger })).get('/', throwing(error)).get('/hook', { onSend: throwing(error) }, async () => 'ok')
    for (const url of ['/', '/hook']) t.strictSame(Object.keys(await problemOf(t, app, url)), ['type', 'title', 'status', 'requestId'])
    t.match(logs[0], { reqId: 'req-1', stack: /^Error: hunter2/ })
  }
  const withoutStack = Object.defineProperty(new Error(), 'stack', { get () { throw new Error(SECRET) } })
  t.strictSame(await problemOf(t, (await build({ logger: captureLogs().logger })).get('/', throwing(withoutStack)), '/'), INTERNAL)
})

t.test("a 4xx keeps its headers, and a 5xx only Retry-After. Neither can change the body's", async (t) => {
  const headers = { 'Retry-After': 5, 'x-why': 'busy', 'Content-Type': 'text/html', 'content-length': '1', 'content-encoding': 'gzip', 'x-bad': 'a\r\nb: c' }
  const app = (await build()).get('/:status', async ({ params }, reply) => {
    reply.header('x-earlier', 'kept')
    throw httpError(Number(params.status), 'Busy', { headers })
  })
  for (const [status, why] of [[429, { 'x-why': 'busy' }], [503, {}]]) {
    const { body, headers: { date, connection, ...sent } } = await app.inject(`/${status}`)
    t.same(sent, { 'x-earlier': 'kept', 'retry-after': '5', ...why, 'content-type': 'application/problem+json; charset=utf-8', 'content-length': String(body.length) })
  }
})

t.test("a route's own schemas and serializers neither empty a problem nor fail on it", async (t) => {
  const strict = { type: 'object', required: ['reason'], properties: { reason: { type: 'string' } } }
  const app = await build()
  const responses = [{ 400: strict }, { '4xx': strict }, { default: { type: 'null' } }, { 400: { content: { 'application/problem+json': { schema: strict } } } }]
  responses.forEach((response, i) => app.get(`/${i}`, { schema: { response } }, throwing(httpError(400, 'No'))))
  app.get('/4', async (_request, reply) => { reply.type('text/csv').serializer(() => 'mangled'); throw httpError(400, 'No') })
  app.register(async (scope) => { scope.setReplySerializer(() => 'mangled').get('/5', throwing(httpError(400, 'No'))) })
  for (let i = 0; i < 6; i++) t.strictSame(await problemOf(t, app, `/${i}`), { type: 'about:blank', title: 'Bad Request', status: 400, detail: 'No' })
})

t.test('an error that is sent as data is left alone', async (t) => {
  const app = (await build()).get('/', async (_request, reply) => reply.code(404).send({ reason: 'gone' }))
  const { statusCode, headers, body } = await app.inject('/')
  t.strictSame([statusCode, headers['content-type'], body], [404, 'application/json; charset=utf-8', '{"reason":"gone"}'])
})

t.test('a failure at any stage is a problem, even behind an onSend hook that always fails', async (t) => {
  const fail = throwing(new Error(SECRET))
  const routes = {
    ...Object.fromEntries(['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend'].map((hook) => [hook, { [hook]: fail }])),
    'onSend after a 404': { onSend: fail, handler: throwing(httpError(404, 'No')) },
    serializer: { schema: { response: { 200: { type: 'object', required: [SECRET] } } } },
    stream: { handler: async () => new Readable({ read () { this.destroy(new Error(SECRET)) } }) },
    header: { handler: (_request, reply) => { reply.header('x-name', 'a\nb').send({}) } },
    errorHandler: { handler: fail, errorHandler: fail }
  }
  for (const [name, route] of Object.entries(routes)) {
    const app = (await build()).route({ method: 'GET', url: '/', handler: async () => ({}), ...route })
    t.strictSame(await problemOf(t, app, '/'), INTERNAL, name)
  }
})

t.test('a refused request goes no further while a hook waits for its problem', async (t) => {
  const refuse = async (_request, reply) => { reply.send(httpError(401, 'No')) }
  for (const stage of ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'handler']) {
    const app = await build()
    const ran = []
    app.addHook('onSend', (_request, _reply, body, done) => body.includes('about:blank') ? setImmediate(done) : done())
    const later = async () => { ran.push('later'); return 'ok' }
    app.route({ method: 'DELETE', url: '/', handler: later, [stage]: stage === 'handler' ? refuse : [refuse, later] })
    for (let i = 0; i < 2; i++) t.strictSame([(await problemOf(t, app, { method: 'DELETE', url: '/' })).status, ran], [401, []], stage)
  }
})

t.test('a route that has answered an error still answers the next request', async (t) => {
  const app = (await build()).addHook('onSend', async (_request, reply) => { await new Promise(setImmediate); reply.header('x-hook', 'ran') })
  app.get('/:status', async ({ params }) => { if (params.status !== '200') throw httpError(Number(params.status), 'No'); return 'ok' })
  for (const status of [403, 200, 500, 200]) t.has(await app.inject(`/${status}`), { statusCode: status, headers: { 'x-hook': 'ran' } })
})

t.test('an error after the head has gone out cuts the response', async (t) => {
  const app = (await build()).get('/', async (_request, reply) => {
    reply.raw.writeHead(200).write('start')
    throw new Error(SECRET)
  })
  t.teardown(() => app.close())
  await t.rejects(fetch(await app.listen({ host: '127.0.0.1', port: 0 })).then((response) => response.text()))
})

t.test('a timeout is a 503 that does not name the route', { skip: Fastify().initialConfig.handlerTimeout === undefined }, async (t) => {
  const app = (await build()).get('/', { handlerTimeout: 5 }, ({ signal }) => once(signal, 'abort'))
  t.teardown(() => app.close())
  const response = await fetch(await app.listen({ host: '127.0.0.1', port: 0 }))
  t.strictSame(await response.json(), { ...INTERNAL, title: 'Service Unavailable', status: 503 })
})

t.test("@fastify/sensible's and @fastify/rate-limit's errors are problems", async (t) => {
  const app = await build()
  await app.register(require('@fastify/sensible'))
  await app.register(require('@fastify/rate-limit'), { global: false })
  app.get('/gone', (_request, reply) => { reply.gone('Sold') })
  app.get('/quiet', async () => { throw app.httpErrors.createError(403, SECRET, { expose: false }) })
  app.get('/gateway', async () => { throw app.httpErrors.badGateway(SECRET) })
  app.get('/limited', { config: { rateLimit: { max: 0, timeWindow: 60_000 } } }, async () => 'ok')

  t.has(await problemOf(t, app, '/gone'), { status: 410, title: 'Gone', detail: 'Sold' })
  t.strictSame(await problemOf(t, app, '/quiet'), { type: 'about:blank', title: 'Forbidden', status: 403 })
  t.strictSame(await problemOf(t, app, '/gateway'), { type: 'about:blank', title: 'Bad Gateway', status: 502, requestId: 'req-3' })
  t.match(await problemOf(t, app, '/limited'), { status: 429, detail: /^Rate limit exceeded/ })
  t.match((await app.inject('/limited')).headers['retry-after'], /^\d+$/)
})

t.test('toProblem() needs nothing but the error', async (t) => {
  t.strictSame(toProblem(httpError(404, 'No')), { type: 'about:blank', title: 'Not Found', status: 404, detail: 'No' })
  t.strictSame(toProblem(new Error(SECRET)), { type: 'about:blank', title: 'Internal Server Error', status: 500 })
})
