'use strict'

// Every source is ended, however its response ends. A list that is on its way when the app closes gets to finish.

const { once } = require('node:events')
const http = require('node:http')
const http2 = require('node:http2')
const net = require('node:net')
const { PassThrough, Readable } = require('node:stream')
const { setImmediate, setTimeout } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { ndjson } = require('@routewright/accepts-serializer/ndjson')
const { sse } = require('@routewright/accepts-serializer/sse')
const plugin = require('..')
const { build } = require('./app')
const { listSchema, open, readAll, serve, watched } = require('./lists')

const [NDJSON, EVENTS] = ['application/x-ndjson', 'text/event-stream']
const serializers = [msgpack(), ndjson(), sse()]
const gently = { server: { forceCloseConnections: false } }
const LONGER_THAN_ANY_TEST = 3_600_000
const NEVER = new Promise(() => {})
const hasTimeouts = Fastify().initialConfig.handlerTimeout !== undefined

function signal () {
  let fire
  return Object.assign(new Promise((resolve) => { fire = resolve }), { fire })
}

t.test('a list in flight is delivered whole, before any onClose hook', async (t) => {
  for (const [accept, wrap] of [[NDJSON], ['application/json', Readable.from], ['application/msgpack']]) {
    const [started, closing] = [signal(), signal()]
    const source = watched({ count: 3, before: (id) => id === 1 && (started.fire(), closing) })
    let wasEnded
    const setUp = (app) => app.addHook('onClose', async () => { wasEnded = source.isEnded })
    const app = await serve(t, { serializers }, () => wrap?.(source.items) ?? source.items, { ...gently, setUp })
    const agent = new http.Agent({ keepAlive: true })
    const body = once(http.get(app.url, { agent, headers: { accept } }), 'response').then(([response]) => readAll(response))
    await started
    await Promise.all([app.close(), setTimeout(30).then(closing.fire)])
    const { text, isComplete } = await body
    t.strictSame([text.match(/Ada/g).length, isComplete, wasEnded], [3, true, true], accept)
  }
})

t.test('so is one whose handler is still at work', async (t) => {
  const [started, closing] = [signal(), signal()]
  const send = async () => { started.fire(); await closing; return watched({ count: 3, before: () => setTimeout(2) }).items }
  const app = await serve(t, { serializers }, send, gently)
  const body = once(http.get(app.url, { agent: new http.Agent({ keepAlive: true }) }), 'response').then(([response]) => readAll(response))
  await started
  await Promise.all([app.close(), setTimeout(30).then(closing.fire)])
  t.equal(JSON.parse((await body).text).length, 3)
})

t.test('so is one that takes longer than Fastify waits for a preClose hook', async (t) => {
  const closed = signal()
  const send = () => watched({ count: 3, before: (id) => id === 1 && closed }).items
  const app = await serve(t, { serializers, closeGracePeriod: LONGER_THAN_ANY_TEST }, send, { server: { ...gently.server, pluginTimeout: 1000 } })
  const [response] = await once(http.get(app.url, { agent: new http.Agent({ keepAlive: true }) }), 'response')
  const closing = app.close()
  while (app.server.listening) await setTimeout(10)
  closed.fire()
  t.equal(JSON.parse((await readAll(response)).text).length, 3)
  await closing
})

t.test('so is one over HTTP/2, which forceCloseConnections does not cut', async (t) => {
  const closing = signal()
  const app = await serve(t, { serializers }, () => watched({ count: 3, before: (id) => id === 1 && closing }).items, { server: { http2: true } })
  const session = http2.connect(app.url)
  const stream = session.request().on('error', () => {})
  await once(stream, 'response')
  const body = readAll(stream).finally(() => session.close())
  await Promise.all([app.close(), setTimeout(30).then(closing.fire)])
  t.equal((await body).text.match(/Ada/g).length, 3)
})

t.test('a list that outlasts the grace period is cut, and its source is ended', async (t) => {
  for (const [options, server] of [[{ closeGracePeriod: 20 }, gently.server], [{}, { forceCloseConnections: true }]]) {
    const source = watched({ before: () => setTimeout(2) })
    const app = await serve(t, { serializers, ...options }, () => source.items, { server })
    const body = readAll(await open(app, NDJSON))
    await app.close()
    await source.ended
    t.equal((await body).isComplete, false)
  }
})

t.test('an idle event stream does not wait for the grace period', async (t) => {
  const rows = new PassThrough({ objectMode: true })
  const sources = [watched({ before: () => NEVER }).items, rows]
  const app = await serve(t, { serializers, closeGracePeriod: LONGER_THAN_ANY_TEST }, () => sources.shift(), { server: { ...gently.server, pluginTimeout: 0 } })
  const bodies = [readAll(await open(app, EVENTS)), readAll(await open(app, EVENTS))]
  await app.close()
  for (const body of bodies) t.equal((await body).isComplete, false)
  t.equal(rows.destroyed, true)
})

t.test('closeGracePeriod must be a number of milliseconds', async (t) => {
  for (const closeGracePeriod of [-1, 1.5, '5', null]) await t.rejects(Fastify().register(plugin, { closeGracePeriod }).ready(), { code: 'RW_ACCEPTS_INVALID_OPTION' })
})

t.test('a client that leaves ends the sources of all its pipelined requests', async (t) => {
  const sources = []
  const [arrived, left] = [signal(), signal()]
  const app = await serve(t, { serializers }, async () => {
    const source = watched({ before: () => setTimeout(2) })
    // The last handler returns only when its client has gone.
    if (sources.push(source) === 20) await (arrived.fire(), left)
    return source.items
  })
  process.on('warning', t.error)
  t.teardown(() => process.off('warning', t.error))
  app.server.on('connection', (socket) => socket.on('close', left.fire))
  const socket = net.connect(app.server.address().port, '127.0.0.1')
  socket.write(`GET / HTTP/1.1\r\nHost: localhost\r\nAccept: ${NDJSON}\r\n\r\n`.repeat(20))
  await Promise.all([arrived, once(socket, 'data')])
  socket.destroy()
  t.strictSame(await Promise.all(sources.map(({ ended }) => ended)), Array(20).fill(true))
})

t.test('a source that has given no item times out', { skip: !hasTimeouts }, async (t) => {
  for (const wrap of [(items) => items, Readable.from]) {
    let source, reason
    const app = await serve(t, { serializers }, (request) => {
      source = watched({ before: async (id) => { if (id === 0) reason = (await once(request.signal, 'abort'))[0].target.reason } })
      return wrap(source.items)
    }, { route: { handlerTimeout: 20 } })
    t.equal((await open(app, NDJSON)).resume().statusCode, 503)
    await source.ended
    t.equal(reason.code, 'FST_ERR_HANDLER_TIMEOUT')
  }
})

t.test('a source that a handler returns after its timeout is ended', { skip: !hasTimeouts }, async (t) => {
  const [generator, stream, answered] = [watched(), Readable.from(watched().items), signal()]
  const sources = [generator.items, stream]
  const app = await serve(t, { serializers }, () => answered.then(() => sources.shift()), { route: { handlerTimeout: 5 } })
  t.strictSame([(await app.inject('/')).statusCode, (await open(app, NDJSON)).resume().statusCode], [503, 503])
  answered.fire()
  await Promise.all([generator.ended, once(stream, 'close')])
})

t.test("an async serializer's stream is closed when a hook discards it", async (t) => {
  const hooks = {
    replaces: async () => 'replaced',
    throws: async (_request, reply) => { if (reply.statusCode === 200) throw new Error('broken') }
  }
  for (const [name, hook] of Object.entries(hooks)) {
    for (const place of ['before', 'after']) {
      const stream = new PassThrough()
      // A hook behind the plugin's is called once the stream has something to say.
      if (place === 'after') stream.write('a')
      const closed = once(stream, 'close')
      const app = Fastify()
      if (place === 'before') app.addHook('onSend', hook)
      await app.register(plugin, { serializers: [{ type: 'text/late', serializer: () => setImmediate(stream) }] })
      if (place === 'after') app.addHook('onSend', hook)
      await app.get('/', async () => ({})).inject({ url: '/', headers: { accept: 'text/late' } })
      await t.resolves(closed, `a hook ${place} the plugin's ${name}`)
    }
  }
})

t.test('a list that comes after the answer is ended, and the first is not', async (t) => {
  const [first, second] = [watched({ count: 2, before: () => setImmediate() }), watched()]
  const app = await build({}, (app) => app.get('/', { schema: listSchema }, async (_request, reply) => {
    reply.send(first.items).send(second.items)
    return first.items
  }))
  t.equal((await app.inject('/')).json().length, 2)
  await second.ended
})

t.test('a stream of rows that is cut has closed its cursor before the app goes on closing', async (t) => {
  let isClosed = false
  let wasClosed
  const destroy = (error, done) => setTimeout(10).then(() => { isClosed = true; done(error) })
  const rows = new Readable({ objectMode: true, read () {}, destroy })
  rows.push({ id: 1 })
  const setUp = (app) => app.addHook('preClose', async () => { wasClosed = isClosed })
  const app = await serve(t, { serializers, closeGracePeriod: 0 }, () => rows, { setUp })
  await open(app, NDJSON)
  await app.close()
  t.equal(wasClosed, true)
})

t.test('HEAD does not read a stream of rows to its end, also on a route without a schema', async (t) => {
  const source = watched({ count: 1000, before: () => setImmediate() })
  const app = await serve(t, { serializers }, () => Readable.from(source.items), { route: { schema: undefined } })
  t.equal((await open(app, NDJSON, {}, 'HEAD')).resume().statusCode, 200)
  await source.ended
  t.ok(source.pulled < 1000)
})

t.test("a serializer's stream of objects is an error, and does not end the process", async (t) => {
  for (const serializer of [(rows) => Readable.from(rows), async (rows) => Readable.from(rows)]) {
    const app = await serve(t, { serializers: [{ type: 'text/rows', serializer }] }, () => [{ id: 1 }])
    const response = await open(app, 'text/rows')
    t.strictSame([response.statusCode, JSON.parse((await readAll(response)).text).code], [500, 'RW_STREAM_NOT_BYTES'])
  }
})
