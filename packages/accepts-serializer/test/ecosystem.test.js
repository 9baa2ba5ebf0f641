'use strict'

const http2 = require('node:http2')
const { once } = require('node:events')
const { gunzipSync } = require('node:zlib')
const t = require('tap')
const Fastify = require('fastify')
const plugin = require('..')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const { ask, build, JSON_TYPE, object, publicUser, summary, user, userSchema } = require('./app')
const { decodeMsgpack, decodeYaml } = require('./decoders')

const [MSGPACK, YAML] = ['application/msgpack', 'application/yaml']
const serializers = [msgpack(), yaml()]
const schema = { response: { 200: userSchema } }

/** Runs `check` on an app with the other plugin registered first, and on one with it registered last. */
function beside (name, otherOptions, check, options) {
  for (const place of ['before', 'after']) {
    t.test(`${name} registered ${place} the plugin`, async (t) => {
      const app = Fastify()
      const plugins = [[require(name), otherOptions], [plugin, { serializers, ...options }]]
      for (const registration of place === 'before' ? plugins : plugins.reverse()) await app.register(...registration)
      app.route({ method: ['GET', 'PUT'], url: '/user', schema, handler: async () => user })
      await check(t, app)
    })
  }
}

const varyOf = (response) => String(response.headers.vary).toLowerCase().split(/,\s*/).sort()

beside('@fastify/accepts', {}, async (t, app) => {
  app.get('/', async (request) => request.types())
  t.strictSame(decodeYaml((await ask(app, YAML, '/')).body), [YAML])
})

beside('@fastify/cors', { origin: true }, async (t, app) => {
  const origin = 'http://localhost'
  for (const [method, accept, status] of [['GET', YAML, 200], ['GET', 'image/png', 406], ['PUT', 'image/png', 406]]) {
    const response = await app.inject({ method, url: '/user', headers: { origin, accept } })
    t.strictSame([response.statusCode, response.headers['access-control-allow-origin'], varyOf(response)], [status, origin, ['accept', 'origin']])
  }
  const preflight = await app.inject({ method: 'OPTIONS', url: '/user', headers: { origin, accept: 'image/png', 'access-control-request-method': 'PUT' } })
  t.strictSame(summary(preflight), [204, undefined, ''])
})

beside('@fastify/compress', { threshold: 0, customTypes: /yaml|msgpack/ }, async (t, app) => {
  for (const [accept, decode] of [[YAML, decodeYaml], [MSGPACK, decodeMsgpack], ['application/json', JSON.parse]]) {
    const response = await app.inject({ url: '/user', headers: { accept, 'accept-encoding': 'gzip' } })
    t.strictSame([decode(gunzipSync(response.rawPayload)), varyOf(response)], [publicUser, ['accept', 'accept-encoding']])
  }
})

beside('@fastify/etag', {}, async (t, app) => {
  const tags = []
  for (const accept of [YAML, MSGPACK, 'application/json']) {
    const { etag } = (await ask(app, accept)).headers
    const response = await app.inject({ url: '/user', headers: { accept, 'if-none-match': etag } })
    t.strictSame([response.statusCode, response.headers.vary, response.body], [304, 'Accept', ''])
    tags.push(etag)
  }
  t.equal(new Set(tags).size, 3)
})

beside('@fastify/static', { root: __dirname, prefix: '/files/' }, async (t, app) => {
  const file = await ask(app, 'image/png', '/files/app.js')
  const unchanged = await app.inject({ url: '/files/app.js', headers: { 'if-none-match': file.headers.etag } })
  t.strictSame([file.statusCode, file.headers.vary, unchanged.statusCode, unchanged.headers.vary], [200, undefined, 304, undefined])
  t.equal((await ask(app, 'image/png', '/files/none.js')).statusCode, 404)
})

beside('@routewright/allow-header', {}, async (t, app) => {
  t.strictSame(summary(await ask(app, 'image/png', '/user', 'POST')).slice(0, 2), [405, JSON_TYPE])
})

const mailSchema = object({ mail: { type: 'string', format: 'email' } })
const mailRoute = (app, options) => app.get('/:mail', { schema: { response: { 200: mailSchema } }, ...options }, async ({ params }) => ({ ...params, secret: 1 }))

beside('@routewright/response-validation', {}, async (t, app) => {
  mailRoute(app)
  app.register(async (child) => mailRoute(child.setErrorHandler((_error, _request, reply) => reply.send({ failed: true }))), { prefix: '/object' })
  app.register(async (child) => mailRoute(child.setErrorHandler((_error, _request, reply) => reply.type(YAML).send('a: 1'))), { prefix: '/string' })
  t.strictSame(decodeMsgpack((await ask(app, MSGPACK, '/a@example.com')).rawPayload), { mail: 'a@example.com' })
  t.strictSame(summary(await ask(app, MSGPACK, '/nobody')).slice(0, 2), [500, JSON_TYPE])
  t.strictSame(summary(await ask(app, YAML, '/object/nobody')), [500, YAML, 'failed: true\n'])
  t.strictSame(summary(await ask(app, YAML, '/string/nobody')), [500, YAML, 'a: 1'])
})

beside('@routewright/response-validation', {}, async (t, app) => {
  mailRoute(app)
  app.register(async (child) => mailRoute(child, { schema: { response: { default: mailSchema } } }), { prefix: '/default' })
  for (const url of ['/nobody', '/default/nobody']) {
    const [json, response] = [await ask(app, 'application/json', url), await ask(app, YAML, url)]
    t.strictSame([response.statusCode, response.headers['content-type'], decodeYaml(response.body)], [500, YAML, json.json()])
  }
}, { negotiateErrors: true })

t.test('over HTTP/2', async (t) => {
  const app = await build({ serializers, parseBodies: true }, (app) => {
    app.post('/echo', async ({ body }) => body)
  }, { http2: true })
  const session = http2.connect(await app.listen({ port: 0, host: '127.0.0.1' }))
  t.teardown(() => {
    session.destroy()
    return app.close()
  })
  async function send (headers, body) {
    const stream = session.request(headers).end(body)
    const [response] = await once(stream, 'response')
    return [[response[':status'], response['content-type'], response.vary], Buffer.concat(await stream.toArray())]
  }

  const text = 'é'.repeat(100000)
  const [head, body] = await send({ ':method': 'POST', ':path': '/echo', accept: MSGPACK, 'content-type': YAML }, `text: ${text}`)
  t.strictSame([head, decodeMsgpack(body).text === text], [[200, MSGPACK, 'Accept'], true])
  t.strictSame((await send({ ':path': '/user', accept: 'image/png' }))[0], [406, JSON_TYPE, 'Accept'])
})
