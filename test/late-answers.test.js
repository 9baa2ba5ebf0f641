'use strict'

// What an app does after a reply has begun changes neither what is sent, nor whether it is.

const http2 = require('node:http2')
const { setTimeout } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const responseValidation = require('@routewright/response-validation')

const serializers = ['csv', 'msgpack', 'sse', 'yaml'].map((name) => require(`@routewright/accepts-serializer/${name}`)[name]())
const TYPES = ['application/json', 'application/msgpack', 'application/yaml', 'text/csv']
const user = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] }
const users = { type: 'array', items: user }
const ada = { name: 'Ada', password: 'secret' }

async function serve (t, setUp, options) {
  const app = Fastify({ forceCloseConnections: true, ...options })
  await app.register(acceptsSerializer, { serializers })
  await setUp(app)
  t.teardown(() => app.close())
  return app.listen({ port: 0, host: '127.0.0.1' })
}

async function get (url, accept) {
  const response = await fetch(url, { headers: { accept }, signal: AbortSignal.timeout(10_000) })
  return { status: response.status, text: await response.text() }
}

const hiders = {
  'a schema': (app, handler) => app.get('/', { schema: { response: { 200: users } } }, handler),
  'a reply serializer': (app, handler) => app.get('/', handler)
    .setReplySerializer((data, status) => JSON.stringify(data, status === 200 ? ['name'] : undefined))
}

for (const [name, declare] of Object.entries(hiders)) {
  t.test(`a status that is set too late does not show what ${name} hides`, async (t) => {
    const url = await serve(t, (app) => declare(app, async (_request, reply) => {
      reply.send((async function * () {
        yield ada
        await setTimeout(5)
        reply.code(202)
        yield ada
      })())
      reply.code(201)
    }))
    for (const accept of TYPES) {
      const { status, text } = await get(url, accept)
      t.strictSame([status, text.match(/Ada|secret/g)], [200, ['Ada', 'Ada']], accept)
    }
  })
}

t.test('a generator may set a status, unless that has another schema', async (t) => {
  const url = await serve(t, (app) => app.get('/:status', { schema: { response: { 200: users, 206: { type: 'array', items: { type: 'object' } } } } }, async function * (request, reply) {
    reply.code(Number(request.params.status))
    yield ada
  }))
  for (const accept of TYPES) {
    const { status, text } = await get(`${url}/201`, accept)
    t.strictSame([status, text.match(/Ada|secret/g)], [201, ['Ada']], accept)
    t.match(await get(`${url}/206`, accept), { status: 500, text: /RW_ACCEPTS_LIST_STATUS_CHANGED/ }, accept)
  }
})

t.test('an item that comes after its reply has failed leaves the error its status', async (t) => {
  const app = Fastify()
  app.addHook('onSend', async (_request, reply) => {
    if (reply.statusCode === 200) throw new Error('broken')
    await setTimeout(20)
  })
  await app.register(acceptsSerializer)
  app.get('/', async function * () { yield setTimeout(5, ada) })
  t.equal((await app.inject('/')).statusCode, 500)
})

t.test('a source that comes after the answer is ended', async (t) => {
  const ended = []
  const url = await serve(t, (app) => app.get('/:wait', { schema: { response: { 200: users, 503: user } } }, async (request, reply) => {
    reply.code(503).send(ada)
    if (request.params.wait === 'later') await setTimeout(10)
    return { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: ada }), return: async () => ended.push(request.params.wait) }) }
  }))
  for (const wait of ['now', 'later']) t.equal((await get(`${url}/${wait}`, 'application/yaml')).status, 503)
  await setTimeout(50)
  t.strictSame(ended, ['now', 'later'])
})

t.test('a feed that ends without an item is checked against minItems', async (t) => {
  const url = await serve(t, async (app) => {
    await app.register(responseValidation)
    app.get('/', { schema: { response: { 200: { ...users, minItems: 1 } } } }, async function * () {})
  })
  await t.rejects(get(url, 'text/event-stream'), { name: 'TypeError' })
})

t.test('an HTTP/2 client that leaves a HEAD request ends the source', async (t) => {
  let onEnd
  const ended = new Promise((resolve) => { onEnd = resolve })
  const url = await serve(t, (app) => app.get('/', async function * () {
    try {
      stream.close(http2.constants.NGHTTP2_CANCEL)
      for (let count = 0; count < 500; count++) yield setTimeout(5, ada)
      onEnd('ran out')
    } finally {
      onEnd('ended')
    }
  }), { http2: true })
  const session = http2.connect(url)
  const stream = session.request({ ':method': 'HEAD', ':path': '/', accept: 'application/msgpack' })
  t.equal(await ended, 'ended')
  session.destroy()
})

t.test('an error is answered even if its handler calls back from a shared queue', async (t) => {
  const queue = []
  const timer = setInterval(() => queue.splice(0).forEach((job) => job()), 5)
  t.teardown(() => clearInterval(timer))
  let calls = 0
  const setUps = [
    (app) => app.setErrorHandler((error, _request, reply) => { queue.push(() => reply.code(error.statusCode).send({ statusCode: error.statusCode, by: 'app' })) }),
    (app) => app.addHook('onError', (_request, _reply, _error, done) => { queue.push(done) })
  ]
  await Promise.all(setUps.map(async (setUp) => {
    const url = await serve(t, async (app) => {
      await app.register(responseValidation)
      setUp(app)
      app.get('/', { schema: { response: { 200: user } } }, async () => ({}))
      app.get('/cached', { onRequest: async (_request, reply) => { reply.send(ada) } }, async () => ++calls)
    })
    const responses = await Promise.all([get(url, '*/*'), get(url, 'image/png'), get(`${url}/cached`, 'image/png')])
    t.strictSame(responses.map(({ status, text }) => [status, JSON.parse(text).statusCode]), [[500, 500], [406, 406], [406, 406]])
    if (setUp === setUps[0]) t.strictSame(responses.map(({ text }) => JSON.parse(text).by), ['app', 'app', 'app'])
  }))
  t.equal(calls, 0)
})
