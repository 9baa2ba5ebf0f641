'use strict'

// How a streamed list flows over a real connection: its pace, its end and its failures.

const { spawnSync } = require('node:child_process')
const { once } = require('node:events')
const http2 = require('node:http2')
const net = require('node:net')
const path = require('node:path')
const { Readable } = require('node:stream')
const { setTimeout } = require('node:timers/promises')
const zlib = require('node:zlib')
const t = require('tap')
const { csv } = require('@routewright/accepts-serializer/csv')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { ndjson } = require('@routewright/accepts-serializer/ndjson')
const { sse } = require('@routewright/accepts-serializer/sse')
const { JSON_TYPE } = require('./app')
const { open, readAll, serve, settled, watched } = require('./lists')

const [NDJSON, EVENTS] = ['application/x-ndjson', 'text/event-stream']
const options = { serializers: [csv(), msgpack(), ndjson(), sse({ heartbeat: 10 })] }
const STREAMED = ['application/json', 'text/csv', NDJSON, EVENTS]
const failAt = (position) => (id) => { if (id === position) throw Object.assign(new Error('the cursor broke'), { statusCode: 503 }) }

/** Server options whose log goes into `lines`. */
function logInto (lines) {
  return { logger: { level: 'warn', stream: { write: (line) => lines.push(JSON.parse(line)) } } }
}

t.test('a client that does not read stops the source, and one that leaves ends it', async (t) => {
  for (const type of STREAMED) {
    const source = watched({ name: 'x'.repeat(1000) })
    const response = await open(await serve(t, options, () => source.items), type)
    t.ok(await settled(() => source.pulled) < 50_000, type)
    t.equal(source.isEnded, false)
    response.destroy()
    await source.ended
  }
})

t.test('the items of a fast source share chunks', async (t) => {
  const app = await serve(t, options, () => watched({ count: 5000 }).items)
  const socket = net.connect(app.server.address().port, '127.0.0.1')
  socket.write(`GET / HTTP/1.1\r\nHost: localhost\r\nAccept: ${NDJSON}\r\nConnection: close\r\n\r\n`)
  const text = Buffer.concat(await socket.toArray()).toString()
  t.equal(text.match(/"id"/g).length, 5000)
  t.ok(text.match(/\r\n[\da-f]+\r\n/g).length < 500)
})

t.test('the items of a slow source are not held back', async (t) => {
  const flushing = (app) => app.register(require('@fastify/compress'), { zlibOptions: { flush: zlib.constants.Z_SYNC_FLUSH } })
  for (const [type, setUp] of [...STREAMED.map((type) => [type]), ['text/csv', flushing]]) {
    let text = ''
    let onText
    // Bursts of three, each of which waits until the client has all that came before it.
    const before = async (id) => {
      if (id % 3 !== 0) return
      while (text.split('Ada').length <= id) await new Promise((resolve) => { onText = resolve })
    }
    const response = await open(await serve(t, options, () => watched({ count: 12, before }).items, { setUp }), type, { 'accept-encoding': 'gzip' })
    for await (const chunk of setUp === undefined ? response : response.pipe(zlib.createGunzip())) {
      text += chunk
      onText?.()
    }
    t.equal(text.match(/Ada/g).length, 12, type)
  }
})

t.test('events open at once, and have a heartbeat while the source is silent', async (t) => {
  const response = await open(await serve(t, options, () => watched({ before: () => new Promise(() => {}) }).items), EVENTS)
  t.has(response.headers, { 'content-type': 'text/event-stream; charset=utf-8', 'cache-control': 'no-cache, no-transform' })
  let text = ''
  for await (const chunk of response) if ((text += chunk).length >= 9) break
  t.match(text, /^(?::\n\n){3,}$/)
})

const replace = async () => 'replaced'
const endings = {
  HEAD: { method: 'HEAD', status: 200 },
  'HEAD, as events': { method: 'HEAD', accept: EVENTS, status: 200 },
  'a 304': { route: { preHandler: async (_request, reply) => { reply.code(304) } }, status: 304 },
  'a 406': { accept: 'image/png', status: 406 },
  'a preSerialization hook that replaces the body': { route: { preSerialization: async () => [] }, status: 200 },
  'a preSerialization hook that throws': { route: { preSerialization: async () => failAt(0)(0) }, status: 503 },
  'an onSend hook that replaces the body': { route: { onSend: replace }, status: 200 },
  'an onSend hook that throws': { route: { onSend: async (_request, reply) => reply.statusCode === 200 ? failAt(0)(0) : undefined }, status: 503 }
}
for (const [name, { method, accept = NDJSON, route, status }] of Object.entries(endings)) {
  t.test(`${name} ends the source`, async (t) => {
    const generator = watched()
    const stream = Readable.from(watched().items)
    const sources = [generator.items, stream.iterator()]
    const app = await serve(t, options, () => sources.shift(), { route })
    for (const isEnded of [generator.ended, new Promise((resolve) => stream.on('error', () => {}).on('close', resolve))]) {
      t.equal((await open(app, accept, {}, method)).resume().statusCode, status)
      await isEnded
    }
    t.ok(generator.pulled <= 1)
  })
}

t.test('a client that leaves before the first item, or while the list is collected, ends the source', async (t) => {
  for (const [type, at] of [[NDJSON, 0], ['application/msgpack', 3]]) {
    const abort = new AbortController()
    const source = watched({ before: (id) => id === at ? (abort.abort(), setTimeout(30)) : setTimeout(1) })
    const app = await serve(t, options, () => source.items)
    await t.rejects(fetch(app.url, { headers: { accept: type }, signal: abort.signal }), { name: 'AbortError' })
    await source.ended
  }
})

t.test('a failure of the first item is an ordinary error', async (t) => {
  const app = await serve(t, options, () => watched({ before: failAt(0) }).items)
  for (const type of ['application/json', 'text/csv', NDJSON, 'application/msgpack']) {
    const response = await open(app, type)
    t.strictSame([response.statusCode, response.headers['content-type'], JSON.parse((await readAll(response)).text).message], [503, JSON_TYPE, 'the cursor broke'])
  }
})

t.test('a later failure is logged, and cuts the connection after the items before it', async (t) => {
  for (const position of [1, 700]) {
    for (const type of STREAMED) {
      const log = []
      const response = await open(await serve(t, options, () => watched({ before: failAt(position) }).items, { server: logInto(log) }), type)
      const { text, isComplete } = await readAll(response)
      t.strictSame([response.statusCode, isComplete, text.match(/Ada/g).length, text.endsWith(']')], [200, false, position, false], type)
      t.match(log.filter(({ level }) => level === 50), [{ err: { message: 'the cursor broke' }, items: position }])
    }
  }
})

t.test('an HTTP/1.0 client is reset, since a close would end its body', async (t) => {
  const app = await serve(t, options, () => watched({ before: async (id) => id === 3 && failAt(3)(await setTimeout(30, id)) }).items)
  const socket = net.connect(app.server.address().port, '127.0.0.1')
  socket.write(`GET / HTTP/1.0\r\nAccept: ${NDJSON}\r\n\r\n`)
  await t.rejects(socket.toArray(), { code: 'ECONNRESET' })
})

t.test('under @fastify/compress a list arrives whole, or not as a whole', async (t) => {
  const setUp = (app) => app.register(require('@fastify/compress'))
  const read = async (source) => {
    const app = await serve(t, options, () => source.items, { setUp })
    const response = await fetch(app.url, { headers: { 'accept-encoding': 'gzip' } })
    return [response.headers.get('content-encoding'), (await response.json()).length]
  }
  t.strictSame(await read(watched({ count: 3000 })), ['gzip', 3000])
  for (const position of [1, 3000]) await t.rejects(read(watched({ before: failAt(position) })), TypeError)
})

t.test('over HTTP/2 a list arrives whole, is reset on a failure, and ends when the client leaves', async (t) => {
  const endless = watched()
  const sources = [watched({ count: 9000 }).items, watched({ before: failAt(5) }).items, endless.items]
  const app = await serve(t, options, () => sources.shift(), { server: { http2: true } })
  const session = http2.connect(app.url)
  const request = () => session.request({ ':path': '/', accept: NDJSON })
  try {
    t.equal(Buffer.concat(await request().toArray()).toString().split('\n').length, 9001)
    await t.rejects(request().toArray(), { code: 'ERR_HTTP2_STREAM_ERROR' })
    const stream = request()
    await once(stream, 'data')
    stream.close(http2.constants.NGHTTP2_CANCEL)
    await endless.ended
  } finally {
    session.destroy()
  }
})

t.test('two million rows of CSV need no more than a 96 MB heap', async (t) => {
  const script = `
    const { csv } = require('@routewright/accepts-serializer/csv')
    const app = require('fastify')().register(require('@routewright/accepts-serializer'), { serializers: [csv()] })
    app.register(async (scope) => scope.get('/', { schema: require('./test/lists').listSchema }, async function * () {
      for (let id = 0; id < 2e6; id++) yield { id, name: 'The name of reader number ' + id, password: 'secret' }
    }))
    app.listen({ port: 0, host: '127.0.0.1' }).then((url) => require('node:http').get(url, { headers: { accept: 'text/csv' } }, async (response) => {
      let lines = 0
      for await (const chunk of response) for (let at = -1; (at = chunk.indexOf(10, at + 1)) !== -1;) lines++
      console.log(lines)
      await app.close()
    }))`
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=96', '-e', script], { cwd: path.join(__dirname, '..'), encoding: 'utf8' })
  t.equal(stdout.trim(), '2000001')
})
