'use strict'

const { Readable } = require('node:stream')
const t = require('tap')
const { z } = require('zod')
const plugin = require('..')
const { createApp, respond, object, integer, string, FAILED, NOT_DEFINED } = require('./helpers')

const schema = object({ id: integer }, { required: ['id'] })
const withSchema = { schema: { response: { 200: schema } } }
const good = { id: 1 }
const bad = { id: 1.5 }
const fail = (statusCode) => () => { throw Object.assign(new Error('first'), { statusCode }) }

const statusKeys = [
  [{ 201: schema, '2xx': {} }, 500],
  [{ 200: {}, '2xx': schema, default: {} }, 500],
  [{ '2XX': schema, default: {} }, 500],
  [{ 200: {}, default: schema }, 500],
  [{ 201: {}, '2xx': schema }, 201],
  [{ 200: schema }, 201]
]
for (const [response, expected] of statusKeys) {
  t.test(`a bad 201 under ${Object.keys(response).join(', ')} gets ${expected}`, async (t) => {
    t.equal((await respond({ response, status: 201, payload: bad })).statusCode, expected)
  })
}

t.test('a content map is read by media type, then by the entry for all types', async (t) => {
  const response = { 200: { content: { 'application/a+json': { schema: {} }, '*/*': { schema } } } }
  t.equal((await respond({ response, type: 'Application/A+json; v=1', payload: bad })).statusCode, 200)
  t.equal((await respond({ response, payload: bad })).json().code, FAILED)
  const narrow = { 200: { content: { 'application/a+json': { schema } } } }
  t.match((await respond({ response: narrow, payload: good })).json(), { code: NOT_DEFINED, message: 'media type application/json' })
})

const strings = [
  ['text within its bounds', { ...string, maxLength: 2 }, undefined, 'ab', 200],
  ['text outside its bounds', { ...string, maxLength: 2 }, undefined, 'abc', 500],
  ['text where an object is declared', schema, undefined, '{"id":1}', 500],
  ['text that a schema without a type says nothing of', { minimum: 1 }, undefined, 'abc', 200],
  ['good JSON', schema, 'application/json', '{ "id": 1 }', 200],
  ['bad JSON', schema, 'application/hal+json', '{"id":1.5}', 500],
  ['JSON that shows a forbidden field', { ...schema, additionalProperties: false }, 'application/json', '{"id":1,"x":2}', 500],
  ['JSON with a bad field named __proto__', object({ ['__proto__']: integer }), 'application/json', '{"__proto__":"x"}', 500],
  ['what is not JSON', schema, 'application/json', '{', 500],
  ['HTML', schema, 'text/html', '<p>', 200]
]
for (const [name, schema, type, payload, expected] of strings) {
  t.test(`a string reply of ${name} gets ${expected}`, async (t) => {
    const response = await respond({ schema, type, payload })
    t.equal(response.statusCode, expected)
    if (expected === 200) t.equal(response.body, payload)
    else t.match([response.json().code, response.headers['content-type']], [FAILED, 'application/json'])
  })
}

t.test('streams, Buffers, empty replies and Zod routes pass untouched', async (t) => {
  const options = { responseStatusCodeValidation: true }
  for (const payload of [() => Readable.from(['x']), Buffer.from('x')]) {
    t.equal((await respond({ schema, options, type: 'application/json', payload })).body, 'x')
  }
  t.equal((await respond({ schema, options, status: 302 })).statusCode, 302)
  t.equal((await respond({ response: { 204: { type: 'null' } }, status: 204, payload: {} })).statusCode, 204)
  const zod = await respond({ schema: z.object({ id: z.int() }), payload: bad, route: { serializerCompiler: () => JSON.stringify } })
  t.strictSame([zod.json(), zod.logs.filter(({ coverage }) => coverage === undefined)], [bad, []])
})

t.test('HEAD answers as GET does', async (t) => {
  for (const example of [{ payload: good }, { payload: bad }, { payload: 'text' }, { payload: bad, response: { default: schema } }]) {
    const [get, head] = [await respond({ schema, ...example }), await respond({ schema, ...example, method: 'HEAD' })]
    t.strictSame([head.statusCode, head.headers['content-length']], [get.statusCode, get.headers['content-length']])
  }
})

t.test("the payload is checked as the route's own hooks leave it, and their arrays stay as they are", async (t) => {
  const wrap = async (_request, _reply, id) => ({ id })
  const passOn = Object.freeze([async () => {}])
  for (const preSerialization of [wrap, Object.freeze([wrap])]) {
    const route = { preSerialization, onSend: passOn, onError: passOn }
    t.equal((await respond({ schema, route, payload: 1 })).body, '{"id":1}')
    t.equal((await respond({ schema, route, payload: 1.5 })).statusCode, 500)
  }
})

t.test("schemas and hooks that a later plugin's onRoute adds count", async (t) => {
  const setUp = (app) => app.addHook('onRoute', (route) => {
    route.schema = { response: { 200: schema } }
    route.preSerialization = [route.preSerialization ?? [], async (_request, _reply, id) => ({ id })].flat()
  })
  t.equal((await respond({ setUp, route: { schema: undefined }, payload: 1 })).statusCode, 200)
  t.equal((await respond({ setUp, route: { schema: undefined }, payload: 1.5 })).statusCode, 500)
})

t.test('the plugin keeps to its scope, covers both forms of a prefix, and the innermost registration wins', async (t) => {
  const app = await createApp(false)
  app.register(async (outer) => {
    await outer.register(plugin)
    outer.get('/', withSchema, async () => bad)
    outer.register(async (inner) => {
      await inner.register(plugin, { mode: 'report' })
      inner.get('/', withSchema, async () => bad)
    }, { prefix: '/inner' })
  }, { prefix: '/outer' })
  app.get('/', withSchema, async () => bad)
  const responses = await Promise.all(['/', '/outer', '/outer/', '/outer/inner'].map((url) => app.inject(url)))
  t.strictSame(responses.map(({ statusCode }) => statusCode), [200, 500, 500, 200])
})

t.test("another plugin's failure still stops the app", async (t) => {
  const app = await createApp()
  app.register(async () => { throw new Error('cannot load') })
  app.get('/', withSchema, async () => good)
  await t.rejects(app.ready(), /cannot load/)
})

t.test('an error handler can tell the failure from a bad request, and its answer is not checked again', async (t) => {
  const seen = []
  const setUp = (app) => app.setErrorHandler((error) => { seen.push(error); return bad })
  const response = await respond({ response: { default: schema }, setUp, payload: bad })
  t.strictSame([response.statusCode, response.body, seen.length], [500, '{"id":1}', 1])
  t.match(seen[0], { code: FAILED, statusCode: 500, validationContext: 'response', validation: [{ instancePath: '/id', keyword: 'type' }] })
})

t.test('the 500 stays usable under a default schema that was not written for it', async (t) => {
  for (const fallback of [schema, object({ id: integer }), { type: 'array' }, { content: { 'application/json': { schema } } }]) {
    const response = await respond({ response: { 200: schema, default: fallback }, payload: bad })
    t.match(response.json(), { statusCode: 500, code: FAILED, message: 'does not match' })
    t.equal(Number(response.headers['content-length']), response.body.length)
  }
})

t.test("the 500 follows a schema for errors, and an error handler's own text stays", async (t) => {
  const response = { 200: schema, '5xx': object({ message: string }) }
  t.equal((await respond({ response, payload: bad })).body, '{"message":"The response does not match its schema"}')
  const setUp = (app) => app.setErrorHandler((_error, _request, reply) => reply.type('application/json').send('{"oops":1}'))
  t.equal((await respond({ response, payload: bad, setUp })).body, '{"oops":1}')
})

t.test('an undeclared status from an error handler keeps the first error as its cause', async (t) => {
  const seen = []
  const response = await respond({
    schema,
    options: { responseStatusCodeValidation: true },
    payload: fail(),
    route: { errorHandler: (_error, _request, reply) => reply.code(418).send({ tea: true }) },
    setUp: (app) => app.setErrorHandler((error) => { seen.push(error); throw error })
  })
  t.match(response.json(), { statusCode: 500, code: NOT_DEFINED, message: 'No schema defined for status code 418' })
  t.match(seen, [{ cause: { message: 'first' }, validationContext: 'response', validation: [{ params: { statusCode: 418 } }] }])
})

t.test("Fastify's own error bodies need no declaration, but keep one that is there", async (t) => {
  const options = { responseStatusCodeValidation: true }
  const terse = object({ message: { ...string, maxLength: 1 } })
  t.equal((await respond({ schema, options, payload: fail(404) })).statusCode, 404)
  t.equal((await respond({ response: { 404: terse }, payload: fail(404) })).json().code, FAILED)

  const crashed = await respond({ response: { 500: terse }, payload: fail(500) })
  t.equal(crashed.json().message, 'first', 'a 500 is not hidden behind another')
  t.ok(crashed.logs.some(({ violation }) => violation?.statusCode === 500))
})

t.test('20,000 bad items with 30 long keys give 20 errors, a small body and small log lines', async (t) => {
  const setUp = (app) => app.addSchema({ $id: 'node', ...object({ next: { $ref: 'node' } }, { additionalProperties: integer }) })
  const payload = Array.from({ length: 20_000 }, (_, i) => ({ [`k${i % 30}`.padEnd(5000, 'k')]: 'x' }))
  const response = await respond({ schema: { type: 'array', items: { $ref: 'node' } }, setUp, payload, options: { exposeDetails: true } })
  t.equal(response.logs[0].violation.errors.length, 20)
  t.ok(response.body.length < 6000)
  for (const line of response.logs) t.ok(JSON.stringify(line).length < 30_000)
})

t.test("reply.callNotFound() leaves the route's schemas behind", async (t) => {
  const app = await createApp({ responseStatusCodeValidation: true })
  const handler = (request, reply) => request.query.missing ? reply.callNotFound() : reply.send(bad)
  const responses = { '/undeclared': { 200: schema }, '/declared': { 200: schema, 404: schema }, '/default': { default: schema } }
  for (const [url, response] of Object.entries(responses)) app.get(url, { schema: { response } }, handler)
  for (const url of Object.keys(responses)) {
    t.equal((await app.inject(`${url}?missing=1`)).statusCode, 404, url)
    t.equal((await app.inject(url)).json().code, FAILED, `${url} is still checked`)
  }
})

t.test('an object may be sent in a format that the content map declares as text', async (t) => {
  const send = async (mediaKey) => {
    const app = await createApp()
    app.get('/', { schema: { response: { 200: { content: { [mediaKey]: { schema: string } } } } } }, (_request, reply) => {
      reply.type('text/csv').serializer(({ id }) => `id\r\n${id}`).send(good)
    })
    return app.inject('/')
  }
  t.equal((await send('text/csv')).body, 'id\r\n1')
  t.equal((await send('text/html')).json().code, NOT_DEFINED)
})

t.test("the 500 stays usable when a default schema empties an error handler's object in another format", async (t) => {
  const setUp = (app) => app.setErrorHandler((_error, _request, reply) => {
    reply.type('text/x-fields').serializer((body) => Buffer.from(Object.keys(body).join())).send({ reason: 'oops' })
  })
  const emptied = await respond({ response: { default: object({ id: integer }) }, payload: bad, setUp })
  t.match([emptied.statusCode, emptied.headers['content-type'], emptied.body], [500, 'application/json', FAILED])
  const kept = await respond({ response: { 200: schema, default: object({ reason: string }) }, payload: bad, setUp })
  t.strictSame([kept.headers['content-type'], kept.body], ['text/x-fields', 'reason'])
})

t.test('a content key with parameters declares a string, but not an object, which Fastify would not filter', async (t) => {
  const content = { 'text/plain; charset=utf-8': { schema: { ...string, maxLength: 2 } }, 'application/json; charset=utf-8': { schema } }
  const response = { 200: { content }, 404: { content } }
  t.equal((await respond({ response, payload: 'ok' })).body, 'ok')
  t.equal((await respond({ response, payload: 'long' })).json().code, FAILED)
  t.equal((await respond({ response, payload: '{"id":1}', type: 'application/json' })).statusCode, 200)
  t.equal((await respond({ response, payload: good })).json().code, NOT_DEFINED)
  t.equal((await respond({ response, payload: fail(404) })).statusCode, 404)
})
