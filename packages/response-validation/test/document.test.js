'use strict'

// The `document` option: which operation a response is held to, and what happens at start-up.

const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const swagger = require('@fastify/swagger')
const responseValidation = require('..')
const { appFor, documentWith, frozen, loggingApp, json, ref, object, string, integer } = require('./documents')

const user = object({ id: integer }, { required: ['id'] })
const operation = (schema = user) => ({ responses: { 200: json(schema) } })
const statusOf = async (app, send, method) => (await app.answer(send, method)).statusCode

t.test('a route is matched by method and template', async (t) => {
  const cases = [
    ['/users/{id}', '/users/:userId', '/users/1'],
    ['/users/{id}', '/users/:id(^(\\d)+$)', '/users/1'],
    ['/files/{name}.{ext}', '/files/:a.:b', '/files/a.txt'],
    ['/at/{lat}-{lng}/x', '/at/:a(^\\d+)-:b/x', '/at/1-2/x'],
    ['/jobs:run', '/jobs::run', '/jobs:run'],
    ['/static/{path}', '/static/*', '/static/a/b'],
    ['/caf%C3%A9', '/café', '/caf%C3%A9'],
    ['/users', '/users/', '/users/'],
    ['/users', '/v1/users', '/v1/users', [{ url: 'https://example.com/v1/' }]],
    ['/users', '/:org/users', '/acme/users', [{ url: 'https://example.com/{tenant}', variables: { tenant: { default: 'demo' } } }]],
    ['/', '/v1', '/v1', [{ url: '/v1' }]],
    ['/users', '/users', '/users', [{ url: '/v1' }, { url: 'http://localhost:3000' }]],
    ['/users', '/api/v2/users', '/api/v2/users', [{ url: '{scheme}://{host}/api/{v}', variables: { scheme: { default: 'https' }, host: { default: 'a' }, v: { default: 'v1', enum: ['v1', 'v2'] } } }]]
  ]
  for (const [path, url, asked, servers] of cases) {
    const app = Fastify().register(responseValidation, { document: { openapi: '3.1.0', servers, paths: { [path]: { get: operation() } } } })
    app.route({ method: ['GET', 'POST'], url, handler: async () => ({}) })
    const answers = await Promise.all(['GET', 'HEAD', 'POST'].map((method) => app.inject({ method, url: asked })))
    t.strictSame(answers.map(({ statusCode }) => statusCode), [500, 500, 200], `${url} is ${path}`)
  }
})

t.test('each form of a route has its own operation', async (t) => {
  const is = (value) => operation({ enum: [value] })
  const paths = {
    '/a': { get: is(1), post: is(2), head: { responses: { 200: {} } } },
    '/a/{id}': { get: is(3) },
    '/b/{id}': { get: is(4) },
    '/b/{name}': { get: is(5) },
    '/c': { servers: [{ url: '/item' }], get: is(6), put: { ...is(7), servers: [{ url: '/own' }] } },
    '/d': { $ref: '#/components/pathItems/d' }
  }
  const app = Fastify().register(responseValidation, { document: frozen({ openapi: '3.1.0', paths, components: { pathItems: { d: { get: is(8) } } } }) })
  const handler = async ({ query }) => Number(query.n)
  for (const url of ['/a/:id?', '/b/:name', '/item/c', '/own/c']) app.route({ method: ['GET', 'POST', 'PUT'], url, handler })
  app.register(async (scope) => scope.get('/', handler), { prefix: '/d' })
  for (const [request, n] of Object.entries({ 'GET /a': 1, 'HEAD /a': 1, 'POST /a': 2, 'GET /a/x': 3, 'GET /b/x': 5, 'GET /item/c': 6, 'PUT /own/c': 7, 'GET /d': 8, 'GET /d/': 8 })) {
    const [method, url] = request.split(' ')
    t.strictSame([(await app.inject({ method, url, query: { n } })).statusCode, (await app.inject({ method, url, query: { n: 0 } })).statusCode], [200, 500], request)
  }
})

t.test('a status takes its own key, then its range, then default', async (t) => {
  const components = { responses: { Gone: { $ref: '#/components/responses/Two' }, Two: json({ enum: [2] }) } }
  const app = await appFor(documentWith({ 404: json({ enum: [1] }), '4XX': { $ref: '#/components/responses/Gone' }, default: json({ enum: [3] }), 202: { description: '' }, 'x-note': 1 }, { components }))
  for (const [status, value] of [[404, 1], [410, 2], [200, 3]]) {
    t.equal(await statusOf(app, (reply) => reply.code(status).send(value)), status)
    t.equal((await app.answer((reply) => reply.code(status).send(0))).json().code, 'FST_RESPONSE_VALIDATION_FAILED_VALIDATION')
  }
  t.equal(await statusOf(app, (reply) => reply.code(202).send({ any: 1 })), 202, 'a response without content says nothing of the body')
})

t.test('a media type takes the narrowest key that covers it', async (t) => {
  const is = (value) => ({ schema: { enum: [value] } })
  const content = { '*/*': is(1), 'application/*': is(2), 'application/*+json': is(3), 'Application/JSON; charset=utf-8': is(4), 'text/*': is('five') }
  const app = await appFor(documentWith({ 200: { content }, 201: json(user), 203: json({ ...string, maxLength: 1 }), 202: { content: { 'text/plain': { schema: integer } } } }))
  for (const [type, value] of [['model/gltf+json', 1], ['application/problem+json', 3], ['application/json', 4], ['text/plain', 'five']]) {
    t.equal(await statusOf(app, (reply) => reply.type(type).send(value)), 200, type)
    t.equal(await statusOf(app, (reply) => reply.type(type).send('0')), 500, type)
  }
  t.match((await app.answer((reply) => reply.code(201).type('text/plain').send('a'))).json().message, 'media type text/plain')
  t.equal(await statusOf(app, (reply) => reply.code(203).type('text/plain').send('a')), 203, 'a JSON string may be sent as text')
  t.equal(await statusOf(app, (reply) => reply.code(203).type('text/plain').send('ab')), 500)
  t.equal(await statusOf(app, (reply) => reply.code(202).type('text/plain').send('5')), 202, 'text may stand for a number')
  t.equal(await statusOf(app, (reply) => reply.code(202).type('text/plain').send('five')), 500)
})

t.test('a JSON string may be sent as text, however its type is declared', async (t) => {
  const short = { ...string, maxLength: 1 }
  for (const schema of [{ ...short, type: ['string', 'null'] }, { allOf: [short] }, { anyOf: [short, { type: 'null' }] }]) {
    const app = await appFor(documentWith({ 200: json(schema) }, { openapi: '3.1.0' }))
    const statusFor = (text) => statusOf(app, (reply) => reply.type('text/plain').send(text))
    t.strictSame([await statusFor('a'), await statusFor('ab')], [200, 500], JSON.stringify(schema))
  }
})

t.test("a route's own schema wins for the statuses that it covers", async (t) => {
  const route = { schema: { response: { '2xx': object({ name: string }) } } }
  const app = await appFor(documentWith({ 200: json(user), 404: json(user) }), { strict: true }, route)
  t.equal((await app.answer((reply) => reply.send({ name: 'a', password: 'b' }))).body, '{"name":"a"}')
  t.equal((await app.answer((reply) => reply.code(404).send({ id: 1, more: 2 }))).body, '{"id":1,"more":2}')
  t.equal(await statusOf(app, (reply) => reply.code(404).send({})), 500)
})

t.test('the bytes are those of plain Fastify, and values are judged as they are written', async (t) => {
  class Row {
    id = 1
    get hidden () { return 1 }
  }
  const at = new Date(0)
  const odd = [at, new Date(NaN), new Row(), NaN, -0, 1.5, undefined, () => 1, Object('a'), new Map([[1, 2]]), Buffer.from('a'), new URL('http://a/'), { toJSON: (key) => key },
    Object.create({ inherited: 1 }), Object.defineProperty({}, 'hidden', { value: 1 }), JSON.parse('{"__proto__":{"a":[]}}'), new Error('a'), new Array(2)]
  const { value } = fc.letrec((tie) => ({ value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...odd), fc.array(tie('value'), { maxLength: 3 }), fc.dictionary(fc.constantFrom('a', 'b'), tie('value'))) }))
  let seen
  const ajv = { keywords: [{ keyword: 'x-seen', validate: (_, data) => Boolean(seen = JSON.stringify([data, data], (_, each) => each ?? `${each}`)) }] }
  const app = await appFor(documentWith({ 200: json({ 'x-seen': true }) }), { ajv })
  await t.resolves(fc.assert(fc.asyncProperty(value, async (field) => {
    const text = JSON.stringify({ field })
    const { body } = await app.answer((reply) => reply.send({ field }))
    return body === text && seen === JSON.stringify([JSON.parse(text), JSON.parse(text)], (_, each) => each ?? `${each}`)
  }), { seed: 1, numRuns: 300 }))

  const dated = await appFor(documentWith({ 200: json(object({ at: { ...string, format: 'date-time' }, day: { ...string, format: 'date' } })) }))
  t.equal((await dated.answer((reply) => reply.send({ at, password: 'a' }))).body, '{"at":"1970-01-01T00:00:00.000Z","password":"a"}')
  t.equal(await statusOf(dated, (reply) => reply.send({ day: at })), 500)
})

t.test('a value is converted once, and neither a later hook nor an Ajv that edits data gets at what is sent', async (t) => {
  const document = documentWith({ 200: json(object({ n: integer, role: { default: 'guest' } })) })
  let calls = 0
  t.equal((await (await appFor(document)).answer((reply) => reply.send({ n: { toJSON: () => ++calls } }))).body, '{"n":1}')
  for (const odd of [NaN, 2 ** 60, () => {}, Symbol('')]) {
    calls = 0
    t.match((await (await appFor(document)).answer((reply) => reply.send({ n: { toJSON: () => ++calls }, odd }))).json(), { n: 1 }, `beside ${String(odd)}`)
  }
  const editing = await appFor(document, { ajv: { coerceTypes: true, useDefaults: true } })
  t.equal((await editing.answer((reply) => reply.send({ n: '1' }))).body, '{"n":"1"}')

  const app = Fastify()
  let route
  await app.addHook('onRoute', (options) => { route ??= options }).register(responseValidation, { document }).get('/', async () => ({ at: new Date(0) })).after()
  route.preSerialization.push(async (_request, _reply, { at }) => ({ n: at.getTime() }))
  t.equal((await app.inject('/')).body, '{"n":0}')
})

t.test("what the app's own serializer writes is what is checked", async (t) => {
  const wrap = (payload) => JSON.stringify({ id: payload.key })
  const onReply = await appFor(documentWith({ 200: json(user) }))
  t.equal(await statusOf(onReply, (reply) => reply.serializer(wrap).send({ key: 1 })), 200)
  t.equal(await statusOf(onReply, (reply) => reply.serializer(wrap).send({ id: 1 })), 500)

  const app = Fastify().setReplySerializer(wrap).register(responseValidation, { document: documentWith({ 200: json(user) }) })
  app.get('/', async ({ query }) => ({ [query.name]: 1 }))
  t.strictSame([(await app.inject('/?name=key')).statusCode, (await app.inject('/?name=id')).statusCode], [200, 500])
})

t.test('report mode sends the response, and sampling and the switch apply', async (t) => {
  const seen = []
  const document = documentWith({ 200: json(user) })
  const options = { mode: 'report', extraProperties: 'violation', onViolation: ({ errors }) => seen.push(errors.map(({ params }) => params)) }
  t.equal((await (await appFor(document, options)).answer((reply) => reply.send({ id: 1, password: 'a' }))).body, '{"id":1,"password":"a"}')
  t.strictSame(seen, [[{ additionalProperty: 'password' }]])
  t.equal(await statusOf(await appFor(document, { sampleRate: 0 }), (reply) => reply.send({})), 200)
  t.equal(await statusOf(await appFor(document, {}, { responseValidation: false }), (reply) => reply.send({})), 200)
  t.equal(await statusOf(await appFor(document, { responseValidation: false }, { responseValidation: true }), (reply) => reply.send({})), 500)
  t.equal(await statusOf(await appFor(document, { responseStatusCodeValidation: true }), (reply) => reply.code(201).send({})), 500)
})

t.test('strict holds a reply to the statuses, bodies and headers of its operation', async (t) => {
  const headers = { 'X-Page': { content: { 'text/plain': { schema: integer } } }, 'X-Total': { $ref: '#/components/headers/Total' }, 'Content-Type': { required: true, schema: { enum: ['ignored'] } } }
  const components = { headers: { Total: { required: true, schema: ref('Count') } }, schemas: { Count: { ...integer, minimum: 0, exclusiveMinimum: true } } }
  const app = await appFor(documentWith({ 200: { ...json(user), headers }, 204: { description: '' } }, { components }), { strict: true })
  const messageOf = async (send) => (await app.answer(send)).json().message
  t.equal(await statusOf(app, (reply) => reply.header('x-total', 1).send({ id: 1 })), 200)
  t.equal(await statusOf(app, (reply) => reply.code(204).send()), 204)
  t.match(await messageOf((reply) => reply.header('x-total', 0).send({ id: 1 })), "header 'X-Total' must be > 0")
  t.match(await messageOf((reply) => reply.headers({ 'x-total': 1, 'x-page': 'a' }).send({ id: 1 })), "header 'X-Page' must be integer")
  t.match(await messageOf((reply) => reply.send({ id: 1 })), "required header 'X-Total'")
  t.match(await messageOf((reply) => reply.header('x-total', 1).send()), 'must have a body')
  t.match(await messageOf((reply) => reply.code(302).send()), 'status code 302')
})

t.test('a header may hold an object or JSON, and one that the server adds need not be set', async (t) => {
  const point = object({ x: integer, label: string }, { required: ['x'] })
  const headers = { 'X-Pairs': { schema: point }, 'X-Json': json(point), 'Content-Length': { required: true, schema: integer }, Date: { required: true, schema: string } }
  const app = await appFor(documentWith({ 200: { ...json(user), headers } }), { strict: true })
  const valid = [{}, { 'x-pairs': 'x,1,label,2' }, { 'x-pairs': 'x=1, label=a=b' }, { 'x-json': '{"x":1}' }]
  const invalid = [{ 'x-pairs': 'x,a' }, { 'x-pairs': 'label=a' }, { 'x-pairs': 'x' }, { 'x-json': '{}' }, { 'x-json': 'x,1' }]
  const refused = []
  for (const set of [...valid, ...invalid]) if (await statusOf(app, (reply) => reply.headers(set).send({ id: 1 })) !== 200) refused.push(set)
  t.strictSame(refused, invalid)
})

t.test('an error body is held to the document too, and our own 500 is not', async (t) => {
  const app = await appFor(documentWith({ 404: json(object({ message: string })), default: json(user) }))
  const fail = (statusCode) => (reply) => reply.send(Object.assign(new Error('no'), { statusCode }))
  t.equal(await statusOf(app, fail(404)), 404)
  t.match((await app.answer(fail(409))).json(), { statusCode: 500, message: "response must have required property 'id'" })
})

t.test('a function is called once the app is ready, whichever plugin comes first', async (t) => {
  const app = Fastify()
  app.register(responseValidation, { document: async () => app.swagger() })
  await app.register(swagger, { openapi: { openapi: '3.1.0' }, transform: ({ url }) => ({ url, schema: { response: { 200: user } } }) })
  for (const url of ['/users/:id', '/optional/:id?', '/files/*', '/n/:id(^\\d+)', '/a::b/1']) app.get(url, async () => ({}))
  for (const url of ['/users/1', '/optional/1', '/optional', '/files/a/b', '/n/1', '/a:b/1']) t.equal((await app.inject(url)).statusCode, 500, url)

  const failure = new Error('no file')
  await t.rejects(Fastify().register(responseValidation, { document: () => { throw failure } }).ready(), failure)
})

t.test('each scope may have a document of its own', async (t) => {
  const app = loggingApp()
  for (const n of [1, 2]) {
    const document = documentWith({ 200: json({ enum: [n] }) }, { servers: [{ url: `/v${n}` }] })
    app.register(async (scope) => { scope.register(responseValidation, { document: async () => document }).get('/', async () => 1) }, { prefix: `/v${n}` })
  }
  t.strictSame([(await app.inject('/v1')).statusCode, (await app.inject('/v2')).statusCode], [200, 500])
  t.match(app.lines.filter(({ coverage }) => coverage), [{ coverage: { routes: 2, checked: 2, byDocument: 2 } }])
})

t.test('the start-up line names what the routes and the document do not share', async (t) => {
  const paths = { '/a/{id}': { get: operation(), delete: operation() }, '/own': { get: operation() }, '/off': { get: operation() }, '/bare': { get: { responses: { 200: { description: '' } } } } }
  const app = loggingApp().register(responseValidation, { document: { openapi: '3.0.0', paths } })
  const handler = async () => ({ id: 1 })
  app.get('/a/:n', handler).get('/health', handler).get('/bare', handler).get('/off', { responseValidation: false }, handler)
  app.get('/own', { schema: { response: { 200: user } } }, handler)
  await app.ready()
  t.equal(app.lines.length, 1)
  t.equal(app.lines[0].msg, '@routewright/response-validation checks 2 of 5 routes, 1 of them by the document. ' +
    'Not checked: 1 with no response schema; 1 with no schema for a 2xx status; 1 with responseValidation: false or sampleRate: 0. ' +
    'Routes with no operation: GET /health. Operations with no route: DELETE /a/{id}.')
  t.match(app.lines[0].coverage, { checked: 2, byDocument: 1, routesWithoutOperation: ['GET /health'], operationsWithoutRoute: ['DELETE /a/{id}'] })
})

t.test('the start-up line names those methods of a route that have no operation', async (t) => {
  const app = loggingApp().register(responseValidation, { document: { openapi: '3.0.0', paths: { '/': { get: operation() } } } })
  await app.route({ method: ['GET', 'HEAD', 'PUT', 'POST'], url: '/', handler: async () => ({ id: 1 }) }).ready()
  t.strictSame(app.lines[0].coverage.routesWithoutOperation, ['PUT,POST /'])
})

t.test('a document that cannot be used stops the app, and the error names the place', async (t) => {
  const [UNSUPPORTED, REFERENCE] = ['UNSUPPORTED_DOCUMENT', 'DOCUMENT_REFERENCE'].map((code) => `RW_RESPONSE_VALIDATION_${code}`)
  const schemas = (schemas) => documentWith({}, { components: { schemas } })
  const cases = [
    [{ swagger: '2.0' }, UNSUPPORTED, "#/swagger is '2.0'"],
    [{ openapi: '3.2.0' }, UNSUPPORTED, "#/openapi is '3.2.0'"],
    [{ openapi: '3.10.0' }, UNSUPPORTED, "'3.10.0'"],
    [{}, UNSUPPORTED, '#/openapi is undefined'],
    [documentWith({ 200: json(ref('Lost')) }), REFERENCE, '"#/components/schemas/Lost" at #/paths/~1/get/responses/200/content/application~1json/schema leads nowhere'],
    [documentWith({ default: { $ref: 'errors.yaml#/Error' } }), REFERENCE, 'at #/paths/~1/get/responses/default leaves the document'],
    [documentWith({ 200: { headers: { 'x-a': { $ref: '#/constructor' } } } }), REFERENCE, 'responses/200/headers/x-a'],
    [{ openapi: '3.0.0', paths: { '/': { post: { operationId: 'a', requestBody: { $ref: '#/lost' } } } } }, REFERENCE, 'post/requestBody'],
    [schemas({ Unused: object({ example: { $ref: 'https://example.com/a.json' } }) }), REFERENCE, 'Unused/properties/example leaves the document'],
    [schemas({ A: ref('B'), B: ref('A') }), REFERENCE, 'circle'],
    [schemas({ A: { discriminator: { propertyName: 'a', mapping: { b: 'Lost' } } } }), REFERENCE, 'A/discriminator/mapping']
  ]
  for (const [document, code, message] of cases) {
    await t.rejects(Fastify().register(responseValidation, { document }).ready(), { code, message }, message)
    await t.rejects(Fastify().register(responseValidation, { document: () => document }).ready(), { code, message }, message)
  }
  await t.rejects(Fastify().register(responseValidation, { document: './openapi.json' }).ready(), { code: 'RW_RESPONSE_VALIDATION_INVALID_OPTION' })
  await t.rejects(Fastify().register(responseValidation, { document: () => {} }).ready(), { code: UNSUPPORTED })
})

t.test('a $ref in an example or an extension is data', async (t) => {
  const data = { $ref: 'elsewhere.json' }
  const media = { schema: { ...user, example: data, default: data, 'x-a': data }, example: data, examples: { a: { value: data } } }
  const app = await appFor(documentWith({ 200: { content: { 'application/json': media }, links: { a: { operationId: 'a', requestBody: data } } }, 'x-b': data }, { 'x-c': data }))
  t.equal(await statusOf(app, (reply) => reply.send({})), 500)
})

t.test('schemas are compiled on first use, or by precompile', async (t) => {
  const document = documentWith({ 200: json({ ...string, pattern: '(' }) })
  await t.resolves((await appFor(document)).ready())
  await t.rejects((await appFor(document, { precompile: true })).ready(), { code: 'RW_RESPONSE_VALIDATION_CANNOT_COMPILE' })
})

t.test('an unknown format is named once its operation is in use', async (t) => {
  const app = await appFor(documentWith({ 200: json(object({ a: { ...string, format: 'isbn' } })) }))
  t.equal(await statusOf(app, (reply) => reply.send({ a: '' })), 200)
  t.match(app.warnings(), [/unknown format "isbn"/])
})
