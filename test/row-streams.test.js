'use strict'

// A stream of rows is a list like any other, and a stream of text stays as it is. No stream ends the process.

const { once } = require('node:events')
const { PassThrough, Readable, Transform } = require('node:stream')
const { ReadableStream } = require('node:stream/web')
const { setImmediate, setTimeout } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const responseValidation = require('@routewright/response-validation')

const serializers = ['cbor', 'csv', 'msgpack', 'ndjson', 'sse', 'xml', 'yaml'].map((name) => require(`@routewright/accepts-serializer/${name}`)[name]())
const TYPES = ['application/json', ...serializers.map(({ type }) => type[0].split(';')[0])]
const row = { type: 'object', properties: { id: { type: 'integer', minimum: 0 } } }
const list = { type: 'array', items: row }
const rows = (...ids) => ids.map((id) => ({ id, password: 'secret' }))
const both = [[responseValidation], [acceptsSerializer, { serializers }]]

async function * slowly (chunks) {
  for (const chunk of chunks) {
    if (await setImmediate(chunk) instanceof Error) throw chunk
    yield chunk
  }
}

function buffered (chunks) {
  const stream = new PassThrough({ objectMode: true })
  for (const chunk of chunks) {
    if (chunk instanceof Error) return stream.on('error', () => {}).destroy(chunk)
    stream.write(chunk)
  }
  return stream.end()
}

const streams = {
  'Readable.from()': (chunks) => Readable.from(slowly(chunks)),
  'a buffered stream': buffered,
  'a web stream': (chunks) => Readable.toWeb(Readable.from(slowly(chunks)))
}

/** An app that sends what `send` gives for each request. */
async function build (plugins, schema, setUp) {
  const app = Fastify()
  for (const plugin of plugins) await app.register(...plugin)
  await setUp?.(app)
  let send
  app.get('/', { schema: schema && { response: { 200: schema } } }, async (_request, reply) => send(reply))
  return async (answer, accept = '*/*', more) => {
    send = answer
    const { statusCode, headers, rawPayload } = await app.inject({ url: '/', ...more, headers: { accept, ...more?.headers } })
    return { statusCode, type: headers['content-type'], vary: headers.vary, body: rawPayload.toString('latin1') }
  }
}

for (const [name, streamOf] of Object.entries(streams)) {
  t.test(`${name} of rows is sent as an async iterable is, in every format`, async (t) => {
    const ask = await build(both, list)
    for (const type of TYPES) {
      for (const items of [rows(1, 2, 3), []]) {
        const response = await ask(() => streamOf(items), type)
        t.strictSame(response, await ask(() => slowly(items), type), type)
        t.ok(response.statusCode === 200 && !response.body.includes('secret'))
      }
    }
    t.equal((await ask((reply) => reply.type('text/csv').send(streamOf(rows(1))))).body.trim().split(/\s+/).join(), 'id,1')
    t.equal((await ask((reply) => { reply.type('application/json').send(streamOf(rows(1))) })).body, '[{"id":1}]')
    t.match(await ask(() => streamOf(rows(1)), 'text/csv', { method: 'HEAD' }), { statusCode: 200, type: 'text/csv' })
    t.equal((await (await build(both))(() => streamOf([1, { a: 2 }]))).body, '[1,{"a":2}]', 'without a schema')
  })

  t.test(`${name} of rows is checked`, async (t) => {
    const ask = await build(both, list)
    t.match(await ask(() => streamOf(rows(-1))), { statusCode: 500, body: /FST_RESPONSE_VALIDATION/ })
    await t.rejects(ask(() => streamOf(rows(1, -1))))
    t.match(await ask(() => streamOf([Object.assign(new Error('down'), { statusCode: 503 })])), { statusCode: 503 })
  })

  t.test(`${name} of text or bytes goes out as on plain Fastify`, async (t) => {
    for (const schema of [list, undefined]) {
      const [plain, ours] = [await build([], schema), await build(both, schema)]
      for (const chunks of [['a', 'b'], [Buffer.from('a'), new Uint8Array([98])], ...schema ? [] : [[]]]) {
        for (const answer of [() => streamOf(chunks), (reply) => reply.type('text/csv').send(streamOf(chunks)).code(206)]) {
          t.strictSame(await ours(answer, 'application/yaml'), await plain(answer, 'application/yaml'))
        }
      }
    }
  })

  t.test(`${name} that turns from text to rows is cut`, async (t) => {
    await t.rejects((await build(both, list))(() => streamOf(['[', ...rows(1), ']'])))
  })
}

t.test('rows that cannot be sent as a list are an error', async (t) => {
  const compress = (app) => app.register(require('@fastify/compress'))
  const gzip = { headers: { 'accept-encoding': 'gzip' } }
  const cases = {
    'under an object schema': [await build(both, row)],
    'without accepts-serializer': [await build([[responseValidation]], list)],
    'under a type that no format writes': [await build(both, list), (reply) => reply.type('text/html')],
    "under the app's serializer": [await build(both, list), (reply) => reply.serializer(JSON.stringify)],
    'on their way into a compressor': [await build(both, row, compress), undefined, gzip]
  }
  for (const [name, [ask, prepare, more]] of Object.entries(cases)) {
    for (const wrap of [(stream) => stream, Readable.toWeb]) {
      const stream = Readable.from(slowly(rows(1, 2)))
      const { statusCode, body } = await ask((reply) => (prepare?.(reply) ?? reply).send(wrap(stream)), '*/*', more)
      await setImmediate()
      t.strictSame([statusCode, body.includes('secret'), stream.destroyed], [500, false, true], name)
    }
  }
})

t.test('a hook that turns rows into text still gets them where no list is declared', async (t) => {
  const toText = () => new Transform({ writableObjectMode: true, transform: ({ id }, _encoding, done) => done(null, `${id};`) })
  const ask = await build(both, row, (app) => app.addHook('onSend', async (_request, _reply, body) => body.pipe(toText())))
  t.equal((await ask(() => Readable.from(rows(1, 2)))).body, '1;2;')
})

t.test('hooks and listeners get the same stream of text, and each chunk once', async (t) => {
  let seen
  const chunks = []
  const ask = await build(both, list, (app) => app.addHook('onSend', (_request, _reply, body, done) => { seen = body; done() }))
  const stream = Readable.from(slowly(['a', 'b']))
  t.equal((await ask((reply) => reply.send(stream.on('data', (chunk) => chunks.push(chunk))))).body, 'ab')
  t.strictSame([seen === stream, chunks], [true, ['a', 'b']])
  t.equal((await ask(() => new Response('ab').body)).body, 'ab')
})

t.test('a stream of rows is closed when it is refused, or its client leaves before the first', async (t) => {
  const ask = await build(both, list)
  let isCancelled = false
  const web = new ReadableStream({ start: (controller) => controller.enqueue({ id: 1 }), cancel: () => { isCancelled = true } })
  const node = Readable.from(slowly(rows(1, 2)))
  t.strictSame([(await ask(() => web, 'image/png')).statusCode, (await ask(() => node, 'image/png')).statusCode], [406, 406])
  const silent = new PassThrough({ objectMode: true })
  const closed = once(silent, 'close')
  await t.rejects(ask((reply) => { reply.send(silent).raw.destroy() }))
  await closed
  t.strictSame([isCancelled, node.destroyed], [true, true])
})

t.test('a stream that fails after its first row never passes for a whole list', async (t) => {
  const failures = {
    'destroy(error)': (stream) => stream.destroy(new Error('lost')),
    'destroy()': (stream) => stream.destroy(),
    'an error and then the end': (stream) => stream.emit('error', new Error('lost')) && stream.push(null)
  }
  for (const library of ['node:stream', 'readable-stream-2', 'readable-stream-3']) {
    for (const [name, fail] of Object.entries(failures)) {
      for (const isHookWaiting of [false, true]) {
        const stream = new (require(library).Readable)({ objectMode: true, read () {} })
        const failLater = () => setTimeout(5).then(() => { fail(stream) })
        const ask = await build(both, list, (app) => isHookWaiting && app.addHook('preSerialization', async () => { await failLater(); await setImmediate() }))
        stream.push({ id: 1 })
        const outcome = await ask(() => (isHookWaiting || failLater()) && stream).then(({ statusCode }) => statusCode, () => 'cut')
        t.ok(outcome === 500 || outcome === 'cut', `${library}, ${name}${isHookWaiting ? ', while a hook waits' : ''}: ${outcome}`)
      }
    }
  }
})

t.test('a stream that ends as older drivers end theirs is sent whole', async (t) => {
  const ask = await build(both, list)
  const habits = {
    none: () => {},
    'close on end': (stream) => stream.on('end', () => stream.emit('close')),
    'destroy on end': (stream) => stream.on('end', () => stream.destroy()),
    'close with the last row': (stream) => setImmediate().then(() => stream.emit('close')),
    'an end of its own': (stream) => setImmediate().then(() => stream.emit('end')),
    'a data listener': (stream) => stream.on('data', () => {})
  }
  for (const library of ['node:stream', 'readable-stream-2', 'readable-stream-3']) {
    for (const [name, habit] of Object.entries(habits)) {
      const { body } = await ask((reply) => {
        const stream = new (require(library).Readable)({ objectMode: true, read () {} })
        setImmediate().then(() => [...rows(1, 2), null].forEach((row) => stream.push(row)))
        habit(stream)
        return reply.send(stream)
      }).catch(() => ({ body: 'cut' }))
      t.equal(body, '[{"id":1},{"id":2}]', `${library}, ${name}`)
    }
  }
})

t.test('a discarded web stream whose source calls back late does not end the process', async (t) => {
  const ask = await build(both, list)
  const late = new ReadableStream({ pull (controller) { globalThis.setImmediate(() => controller.enqueue({ id: 1 })) } }, { highWaterMark: 0 })
  for (const make of [() => late, () => Readable.toWeb(buffered(['a', 'b']))]) {
    t.equal((await ask((reply) => reply.code(401).send('no').send(make()))).statusCode, 401)
    t.equal((await ask((reply) => { reply.code(401).send('no'); return setTimeout(5).then(make) })).statusCode, 401)
  }
  await setTimeout(30)
})

t.test('a stream of rows that comes after a refusal is destroyed unread, so its query never runs', async (t) => {
  const stream = new Readable({ objectMode: true, read: () => t.fail('it was read') })
  await (await build(both, list))((reply) => reply.code(403).send('no') && stream)
  await setImmediate()
  t.ok(stream.destroyed)
})

t.test('a stream that is destroyed once its last row has been read is whole', async (t) => {
  const ask = await build(both, list)
  for (const library of ['node:stream', 'readable-stream-3']) {
    for (const items of [[], rows(1)]) {
      const stream = new (require(library).Readable)({ objectMode: true, read () {} })
      for (const item of items) stream.push(item)
      const { body } = await ask(() => setTimeout(10).then(() => { stream.push(null); stream.destroy() }) && stream).catch(() => ({ body: 'cut' }))
      t.equal(body, items.length === 0 ? '[]' : '[{"id":1}]', library)
    }
  }
})
