'use strict'

// While an answer waits, the code that it waits for can still do what it can on plain Fastify.

const { PassThrough } = require('node:stream')
const { setImmediate } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const { Minipass } = require('minipass')
const streamx = require('streamx')
const acceptsSerializer = require('@routewright/accepts-serializer')
const responseValidation = require('@routewright/response-validation')

const plugins = { 'accepts-serializer': acceptsSerializer, 'response-validation': responseValidation }
const schema = { response: { 200: { type: 'object', properties: { by: { type: 'string' } } } } }

async function answerOf (plugin, setUp) {
  const app = Fastify({ forceCloseConnections: true })
  if (plugin !== undefined) await app.register(plugin)
  setUp(app)
  const url = await app.listen({ port: 0, host: '127.0.0.1' })
  try {
    const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(10_000) })
    return { status: response.status, cookie: response.headers.get('set-cookie'), body: await response.text() }
  } catch (error) {
    return error.name === 'TimeoutError' ? 'no answer' : 'cut'
  } finally {
    await app.close()
  }
}

function likePlainFastify (name, status, setUp) {
  t.test(name, async (t) => {
    const expected = await answerOf(undefined, setUp)
    t.equal(expected.status, status)
    for (const [name, plugin] of Object.entries(plugins)) t.strictSame(await answerOf(plugin, setUp), expected, name)
  })
}

const sendFirst = (_request, reply) => { reply.send({ by: 'handler' }) }
const sendError = (_request, reply) => { reply.send(new Error('broken')) }

const replacingHooks = {
  'returns the reply': [403, async (_request, reply) => {
    if (reply.statusCode !== 200) return
    await setImmediate()
    return reply.code(403).header('set-cookie', 'session=').send({ by: 'hook' })
  }],
  'never calls back': [302, (_request, reply, _payload, done) => {
    if (reply.statusCode !== 200) return done()
    setImmediate().then(() => reply.redirect('/login'))
  }]
}
for (const stage of ['preSerialization', 'onSend']) {
  for (const [style, [status, hook]] of Object.entries(replacingHooks)) {
    likePlainFastify(`${stage}: a hook that waits, sends and ${style} is the answer`, status, (app) => app.addHook(stage, hook).get('/', { schema }, sendFirst))
    likePlainFastify(`${stage}: so is a route's own hook that ${style}`, status, (app) => app.get('/', { schema, [stage]: hook }, sendFirst))
  }
}

const deny = (reply) => reply.code(403).header('set-cookie', 'session=').send({ by: 'hook' })
const traced = (hook) => function (...values) { return hook.apply(this, values) }
const indirectHooks = {
  'a helper': [403, async (_request, reply) => { if (reply.statusCode === 200 && await true) deny(reply) }],
  'a helper that gets what a setter returns': [403, async (_request, reply) => { if (reply.statusCode === 200 && await true) deny(reply.header('retry-after', '1')) }],
  'a helper that is called back': [403, (_request, reply, _payload, done) => {
    if (reply.statusCode === 200) setImmediate().then(() => { deny(reply) })
    else done()
  }],
  'a decorator': [403, async (_request, reply) => {
    if (await setImmediate(reply.statusCode) === 200) return reply.header('retry-after', String(1)).deny()
  }],
  'a decorator that calls the not-found handler': [404, (_request, reply, _payload, done) => {
    if (reply.statusCode === 200) setImmediate().then(() => { reply.hide() })
    else done()
  }],
  "a tracer's wrapper": [302, traced(replacingHooks['never calls back'][1])],
  'a bound function': [403, replacingHooks['returns the reply'][1].bind(null)]
}
for (const stage of ['preSerialization', 'onSend']) {
  for (const [way, [status, hook]] of Object.entries(indirectHooks)) {
    likePlainFastify(`${stage}: a hook that waits can refuse the answer through ${way}`, status, (app) => app
      .decorateReply('deny', function () { return deny(this) })
      .decorateReply('hide', function () { this.callNotFound() })
      .get('/', { schema, [stage]: hook }, sendFirst))
  }
}

likePlainFastify("a hook is told from that of its route's other version", 403, (app) => app
  .get('/', { schema, onSend: indirectHooks['a helper'][1] }, sendFirst)
  .get('/', { schema, constraints: { version: '2.0.0' }, onSend: async () => {} }, sendFirst))

likePlainFastify("the app's own timer can give up on a hook", 504, (app) => app.get('/', {
  onSend: (_request, reply, _payload, done) => { if (reply.statusCode === 504) done() }
}, async (_request, reply) => {
  setImmediate().then(() => { reply.code(504).send('too slow') })
  return { by: 'handler' }
}))

likePlainFastify('an onError hook that waits and sends leaves the error to be answered', 500, (app) => {
  app.addHook('onError', async (_request, reply) => {
    await setImmediate()
    return reply.send({ by: 'hook' })
  })
  app.get('/', { schema }, async () => { throw new Error('broken') })
})

likePlainFastify('a hook that does not send gets the reply itself', 200, (app) => {
  const cookies = new WeakMap()
  app.addHook('onRequest', async (_request, reply) => { cookies.set(reply, 'a=1') })
  app.addHook('onSend', async (_request, reply) => { reply.header('set-cookie', cookies.get(reply)) })
  app.get('/', { schema }, sendFirst)
})

likePlainFastify('an error handler can answer through a reply that the app has kept', 503, (app) => {
  let kept
  app.addHook('onRequest', async (_request, reply) => { kept = reply })
  app.setErrorHandler(() => { setImmediate().then(() => kept.code(503).send({ by: 'error handler' })) })
  app.get('/', { schema }, sendError)
})

for (const [how, answer] of Object.entries({ sends: (reply) => reply.header('set-cookie', 'a=1').send('down'), returns: () => 'down' })) {
  likePlainFastify(`an error handler that sets its status on reply.raw and ${how} keeps that status`, 503, (app) => {
    app.setErrorHandler(async (_error, _request, reply) => {
      const { raw } = reply
      await setImmediate()
      raw.statusCode = 503
      return answer(reply)
    })
    app.get('/', { schema }, sendError)
  })
}

likePlainFastify('an error handler can answer through a wrapper of send() that defers it', 200, (app) => {
  app.addHook('onRequest', async (_request, reply) => {
    const send = reply.send.bind(reply)
    reply.send = (payload) => { setImmediate(payload).then(send) }
  })
  app.setErrorHandler((_error, _request, reply) => { reply.send({ by: 'error handler' }) })
  app.get('/', { schema }, sendError)
})

for (const objectMode of [false, true]) {
  likePlainFastify(`the app can give up on its silent stream (objectMode: ${objectMode})`, 504, (app) => app.get('/', (_request, reply) => {
    reply.send(new PassThrough({ objectMode }))
    setImmediate().then(() => reply.code(504).send('too slow'))
  }))
}

likePlainFastify('headers can be flushed ahead of the first chunk of a stream that might hold rows', 200, (app) => app.get('/', (_request, reply) => {
  const stream = new PassThrough({ objectMode: true })
  reply.header('set-cookie', 'a=1').send(stream)
  reply.raw.flushHeaders()
  stream.end('text')
}))

for (const [name, plugin] of Object.entries(plugins)) {
  t.test(`${name}: a waiting hook keeps its status and cookie when a sender ends without a return`, async (t) => {
    const send = async (request, reply) => sendFirst(request, reply)
    for (const steps of [{ handler: send }, { preHandler: send, handler: sendError }]) {
      const answer = await answerOf(plugin, (app) => app.get('/', {
        ...steps,
        schema,
        async onSend (_request, reply) {
          reply.header('set-cookie', await 'a=1').code(203)
          await setImmediate()
        }
      }))
      t.strictSame(answer, { status: 203, cookie: 'a=1', body: '{"by":"handler"}' })
    }
  })

  t.test(`${name}: a refusal outlasts its sender's later data, whatever it waits for`, async (t) => {
    const refusals = {
      'a hook that can send': (app) => {
        app.addHook('onSend', async (request, reply) => request.query.stop ? reply.send() : setImmediate().then(setImmediate))
        return 'denied'
      },
      'an error handler': (app) => {
        app.setErrorHandler(() => setImmediate().then(() => setImmediate('denied')))
        return new Error('broken')
      },
      'a stream': () => {
        const stream = new PassThrough()
        return stream.on('resume', () => setImmediate().then(setImmediate).then(() => stream.end('denied')))
      }
    }
    for (const [waitsFor, refusalFor] of Object.entries(refusals)) {
      for (const status of [200, 401]) {
        const answer = await answerOf(plugin, (app) => {
          const refusal = refusalFor(app)
          app.get('/', (_request, reply) => {
            reply.code(401).send(refusal)
            setImmediate().then(() => reply.code(status).header('set-cookie', 'session=1').send('secret'))
          })
        })
        t.strictSame(answer, { status: 401, cookie: null, body: 'denied' }, `${waitsFor}, then ${status}`)
      }
    }
  })

  t.test(`${name}: the first answer outlasts a later one that cannot be a waiting hook's refusal`, async (t) => {
    const wait = () => setImmediate().then(setImmediate)
    const hooks = {
      cannotSend: async (_request, reply) => { reply.header('x-status', String(reply.statusCode)); await wait() },
      passesOn: async (_request, reply) => { await wait(reply) }
    }
    const later = (reply, status) => { setImmediate().then(() => { reply.code(status).send({ by: 'second' }) }) }
    const cases = {
      'an error status later': ['cannotSend', (request, reply) => { sendFirst(request, reply); later(reply, 500) }],
      'an error status at once': ['passesOn', (request, reply) => { sendFirst(request, reply); reply.code(500).send({ by: 'second' }) }],
      'other data later': ['passesOn', (request, reply) => { sendFirst(request, reply); later(reply, 201) }],
      'other data after a return': ['cannotSend', async (_request, reply) => { later(reply, 201); return { by: 'handler' } }]
    }
    for (const [second, [hook, handler]] of Object.entries(cases)) {
      const answer = await answerOf(plugin, (app) => app.get('/', { schema, onSend: hooks[hook] }, handler))
      t.strictSame(answer, { status: 200, cookie: null, body: '{"by":"handler"}' }, second)
    }
  })

  t.test(`${name}: a status that a waiting error handler has set does not let the sender's data through`, async (t) => {
    const answer = await answerOf(plugin, (app) => {
      let onStatus
      const hasStatus = new Promise((resolve) => { onStatus = resolve })
      app.setErrorHandler(async (_error, _request, reply) => {
        await setImmediate()
        reply.code(403)
        onStatus()
        return setImmediate('denied')
      })
      app.get('/', (request, reply) => {
        sendError(request, reply)
        hasStatus.then(() => { reply.send('secret') })
      })
    })
    t.strictSame(answer, { status: 403, cookie: null, body: 'denied' })
  })

  t.test(`${name}: objects in a web Response, or a streamx or Minipass stream, fail the response, not the process`, async (t) => {
    const sending = (body) => answerOf(plugin, (app) => app.get('/', async () => body))
    const webStream = (chunk) => new ReadableStream({ start (controller) { controller.enqueue(chunk); controller.close() } })
    t.match(await sending(new Response(webStream({ id: 1 }))), { status: 500, body: /RW_STREAM_NOT_BYTES/ })
    const replaced = await answerOf(plugin, (app) => app.get('/', {
      onSend: async (_request, reply) => reply.statusCode === 200 ? webStream({ id: 1 }) : undefined
    }, async () => 'text'))
    t.match(replaced, { status: 500, body: /RW_STREAM_NOT_BYTES/ }, "a hook's stream")
    t.equal(await sending(streamx.Readable.from(['text', { id: 1 }])), 'cut')
    const sendingLate = (chunk) => answerOf(plugin, (app) => app.get('/', async () => {
      const stream = new Minipass({ objectMode: true })
      setImmediate().then(() => stream.end(chunk))
      return stream
    }))
    t.match(await sendingLate({ id: 1 }), { status: 500, body: /RW_STREAM_NOT_BYTES/ })
    t.match(await sendingLate('text'), { status: 200, body: 'text' })
    t.match(await sending(new Response(webStream(Buffer.from('text')))), { status: 200, body: 'text' })
    t.match(await sending(streamx.Readable.from(['te', Buffer.from('xt')])), { status: 200, body: 'text' })
  })
}

t.test('a stream of rows that comes after the response is ended', async (t) => {
  const sources = {
    node: (onEnd) => new PassThrough({ objectMode: true }).on('close', onEnd),
    web: (cancel) => new ReadableStream({ cancel })
  }
  for (const [kind, source] of Object.entries(sources)) {
    let isEnded = false
    await answerOf(acceptsSerializer, (app) => app.get('/', async (_request, reply) => {
      reply.code(401).send('denied')
      return source(() => { isEnded = true })
    }))
    t.ok(isEnded, kind)
  }
})
