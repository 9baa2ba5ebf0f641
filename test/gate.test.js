'use strict'

// The gate leaves the reply, and those who have a right to replace an answer, as they are on plain Fastify.

const { once } = require('node:events')
const { Readable } = require('node:stream')
const { setImmediate } = require('node:timers/promises')
const { gunzipSync, gzip } = require('node:zlib')
const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const responseValidation = require('@routewright/response-validation')

const late = { type: 'text/late', serializer: (data) => setImmediate(JSON.stringify(data)) }
const accepts = [acceptsSerializer, { serializers: [msgpack(), late] }]
const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer', minimum: 0 } } } } }

async function build (plugins, setUp, options) {
  const app = Fastify(options)
  for (const plugin of plugins) await app.register(...plugin)
  await setUp(app)
  return app
}

async function outcome (plugins, setUp) {
  const { statusCode, headers, body } = await (await build(plugins, setUp)).inject('/')
  return [statusCode, headers.location, body]
}

const isData = (reply) => reply.statusCode === 200
const withHook = (stage, hook) => (app) => app.get('/', { schema, [stage]: hook }, async () => ({ id: 1 }))
const replacements = {
  'a response hook that sends at once': (app) => app.get('/', {
    preSerialization: (_request, reply, _data, done) => isData(reply) ? void reply.code(403).send({ no: 1 }) : done() // eslint-disable-line no-void
  }, (_request, reply) => { reply.send({ id: 1 }) }),
  'a response hook that waits and then sends': withHook('preSerialization', async (_request, reply) => {
    if (isData(reply)) await setImmediate().then(() => new Promise(() => { reply.code(403).send({ no: 1 }) }))
  }),
  'a response hook that waits and then redirects': withHook('onSend', (_request, reply, _body, done) => {
    if (isData(reply)) setImmediate().then(() => { reply.redirect('/login') })
    else done()
  }),
  'a response hook that calls the not-found handler': withHook('preSerialization', (_request, reply, _data, done) => {
    if (isData(reply)) setImmediate().then(() => { reply.callNotFound() })
    else done()
  }),
  "a failed stream's listener": (app) => app.get('/', (_request, reply) => {
    const stream = new Readable({ read () { this.destroy(new Error('no such file')) } })
    reply.send(stream.on('error', () => reply.code(404).send('not here')))
  }),
  'a second send() after one that threw': (app) => app.get('/', (_request, reply) => {
    try { reply.type('text/plain').serializer(() => { throw new Error('broken') }).send('a') } catch { reply.serializer(null).code(502).send('b') }
  }),
  'an error handler that calls the outer one': (app) => {
    app.setErrorHandler(async (error, _request, reply) => reply.code(await setImmediate(418)).send(error.message))
    app.register(async (child) => {
      child.setErrorHandler((error, request, reply) => app.errorHandler(error, request, reply))
      child.get('/', (_request, reply) => { reply.send(new Error('broken')) })
    })
  },
  'an error handler that assigns the status': (app) => app.get('/', {
    errorHandler: async (_error, _request, reply) => { reply.statusCode = await setImmediate(418); return 'tea' }
  }, (_request, reply) => { reply.send(new Error('broken')) })
}

for (const [name, setUp] of Object.entries(replacements)) {
  t.test(`${name} gives the same answer as on plain Fastify`, async (t) => {
    const expected = await outcome([], setUp)
    for (const plugins of [[accepts], [[responseValidation]]]) t.strictSame(await outcome(plugins, setUp), expected)
  })
}

t.test('a refused request does not reach its handler while only its format is being compressed', async (t) => {
  let calls = 0
  const app = await build([accepts], (app) => {
    app.addHook('onSend', (_request, _reply, body, done) => Buffer.isBuffer(body) ? gzip(body, done) : done())
    app.addHook('onRequest', async (_request, reply) => { reply.code(401).send({ error: 'Unauthorized' }).header('x-late', '1') })
    app.delete('/', async () => ({ calls: ++calls }))
  })
  const { statusCode, headers, rawPayload } = await app.inject({ method: 'DELETE', url: '/', headers: { accept: 'application/msgpack' } })
  t.strictSame([statusCode, headers['x-late'], gunzipSync(rawPayload).includes('Unauthorized'), calls], [401, undefined, true, 0])
})

t.test('a status that is set right after send() does not reach an error that waits', async (t) => {
  const app = await build([accepts, [responseValidation]], (app) => {
    app.addHook('onSend', (_request, reply, _body, done) => {
      if (isData(reply)) done()
      else setImmediate().then(() => done())
    })
    app.get('/', { schema }, (_request, reply) => { reply.send({ id: -1 }).code(200).header('set-cookie', 'session=1') })
  })
  for (const [accept, status] of [['*/*', 500], ['image/png', 406]]) {
    const { statusCode, headers } = await app.inject({ url: '/', headers: { accept } })
    t.strictSame([statusCode, headers['set-cookie']], [status, undefined])
  }
})

t.test('reply.sent is false until the response has ended, and the reply has no methods of its own', async (t) => {
  let seen
  const app = await build([accepts, [responseValidation]], (app) => app.get('/', { schema }, (request, reply) => {
    reply.send({ id: Number(request.query.id) })
    seen = [reply.sent, ['sent', 'send', 'code', 'header'].filter((key) => Object.hasOwn(reply, key))]
  }))
  for (const [id, accept, isSent] of [[1, '*/*', true], [1, 'text/late', false], [-1, '*/*', true]]) {
    await app.inject({ url: `/?id=${id}`, headers: { accept } })
    t.strictSame(seen, [isSent, []])
  }
})

t.test('an error handler gets the reply itself, unless the app called send() and may do so again', async (t) => {
  const replies = new WeakSet()
  const app = await build([accepts, [responseValidation]], (app) => {
    app.setErrorHandler(async (_error, _request, reply) => setImmediate({ isSame: replies.has(reply) }))
    app.addHook('onRequest', async (_request, reply) => { replies.add(reply) })
    app.get('/', { schema }, async () => ({ id: -1 })).post('/', { schema: { body: schema.response[200] } }, async () => ({}))
  })
  const requests = [{ headers: { accept: '*/*' } }, { headers: { accept: 'image/png' } }, { method: 'POST', payload: { id: 'x' } }, { method: 'POST', payload: 'x', headers: { 'content-type': 'x/y' } }]
  for (const request of requests) t.strictSame((await app.inject({ url: '/', ...request })).json(), { isSame: true })
})

t.test("a timeout is answered in an async serializer's format", { skip: Fastify().initialConfig.handlerTimeout === undefined }, async (t) => {
  const app = await build([accepts], (app) => {
    app.setErrorHandler(async (error, _request, reply) => { reply.code(error.statusCode); return { code: error.code } })
    app.get('/', { handlerTimeout: 5 }, () => new Promise(() => {}))
  })
  const { statusCode, headers, body } = await app.inject({ url: '/', headers: { accept: 'text/late' } })
  t.strictSame([statusCode, headers['content-type'], body], [503, 'text/late', '{"code":"FST_ERR_HANDLER_TIMEOUT"}'])
})

t.test('a handler that wakes up on its timeout does not change the 503', { skip: Fastify().initialConfig.handlerTimeout === undefined }, async (t) => {
  const app = await build([accepts], (app) => {
    app.setErrorHandler((error, _request, reply) => { reply.code(error.statusCode); return { code: error.code } })
    app.addHook('onSend', (_request, _reply, body, done) => Buffer.isBuffer(body) ? gzip(body, done) : done())
    app.get('/', { handlerTimeout: 5 }, async (request, reply) => {
      await once(request.signal, 'abort')
      reply.code(201).header('set-cookie', 'session=1')
      return request.query.sends ? reply.send({}) : {}
    })
  })
  for (const url of ['/', '/?sends=1']) {
    const { statusCode, headers } = await app.inject({ url, headers: { accept: 'application/msgpack' } })
    t.strictSame([statusCode, headers['set-cookie']], [503, undefined])
  }
})

t.test("a route outside the plugin's scope can call a not-found handler inside it", async (t) => {
  const app = Fastify().get('/', async (_request, reply) => { reply.callNotFound() })
  app.register(async (child) => {
    await child.register(...accepts)
    child.setNotFoundHandler((_request, reply) => { reply.code(404).send({ missing: true }) })
  })
  const { statusCode, body } = await app.inject({ url: '/', headers: { accept: 'text/late' } })
  t.strictSame([statusCode, body], [404, '{"missing":true}'])
})

t.test('a scope without the plugin keeps its own send(), and names of hooks and handlers stay', async (t) => {
  const sends = []
  async function listUsers (_request, reply) { sends.push(reply.send); return {} }
  const [plain, ours] = await Promise.all([[], [accepts]].map((plugins) => build([], (app) => {
    app.get('/outside', listUsers)
    app.register(async (child) => {
      for (const plugin of plugins) await child.register(...plugin)
      child.get('/', async function whoAmI (request) { return request.routeOptions.handler.name })
    })
  })))
  for (const app of [plain, ours]) await app.inject('/outside')
  t.equal(sends[0], sends[1])
  t.equal((await ours.inject('/')).body, (await plain.inject('/')).body)
})

t.test('a route gets only the hooks that it needs, and each says whose it is', async (t) => {
  const handler = async () => ({})
  const app = await build([accepts], (app) => app.post('/declared', { schema }, handler).post('/bare', handler).post('/off', { schema, config: { negotiate: false } }, handler))
  await app.ready()
  const printed = app.printRoutes({ includeHooks: true, commonPrefix: false })
  t.strictSame(printed.match(/\/\w+|\(preHandler\)/g), ['/declared', '(preHandler)', '/bare', '/off'])
  t.strictSame(printed.match(/"[^"]*"/g).filter((name) => !name.startsWith('"acceptsSerializer')), [])
})
