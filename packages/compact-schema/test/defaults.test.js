'use strict'

const swagger = require('@fastify/swagger')
const { Type } = require('@sinclair/typebox')
const { serializerCompiler, validatorCompiler } = require('fastify-type-provider-zod')
const Fastify = require('fastify')
const S = require('fluent-json-schema')
const t = require('tap')
const { z } = require('zod')
const compactSchema = require('..')
const { bare, build, deepFreeze, object } = require('./helper')

const { ref, sc, shared, strict } = compactSchema
const Problem = shared('Problem', { message: 'string' })
const echo = async ({ params, query, headers }) => ({ params, query, tenant: headers['x-tenant'] })
const refuse = async (request, reply) => reply.code(Number(request.query.status ?? 404)).send({ message: 'no', hint: 'h', stack: 'secret' })
const statusOf = async (app, request) => (await app.inject(request)).statusCode

t.test('responses merge by status, and the route wins', async (t) => {
  const app = await build(t, deepFreeze({ defaults: { response: { '4xx': ref(Problem), 503: { hint: 'string' } } } }))
  app.addSchema(Problem)
  app.get('/bare', refuse)
  app.get('/other', deepFreeze({ schema: { response: { 200: { id: 'integer' } } } }), refuse)
  app.get('/own', { schema: { response: { '4XX': { hint: 'string' } } } }, refuse)
  app.get('/out', { config: { schemaDefaults: false }, schema: { response: { 503: { message: 'string' } } } }, refuse)
  for (const [url, body] of [
    ['/bare', { message: 'no' }], ['/other', { message: 'no' }], ['/other?status=503', { hint: 'h' }], ['/own', { hint: 'h' }],
    ['/out', { message: 'no', hint: 'h', stack: 'secret' }], ['/out?status=503', { message: 'no' }]
  ]) t.strictSame((await app.inject(url)).json(), body, url)
  t.same(app.warnings, [])
})

t.test('fields merge into every way to write a part', async (t) => {
  const q = { q: { type: 'string' } }
  const parts = {
    shorthand: { q: 'string' },
    strict: strict({ q: 'string' }),
    plain: object(q),
    withId: { $id: 'Own', type: 'object', properties: { q: { $ref: 'Own#/definitions/q' } }, required: ['q'], definitions: q },
    typebox: Type.Object({ q: Type.String() }, { additionalProperties: false }),
    fluent: S.object().prop('q', S.string().required()),
    sc: sc({ query: { q: 'string' } }).schema.querystring,
    ref: ref('Early'),
    lateRef: ref('Late'),
    allOf: { allOf: [ref('Open')] },
    union: [{ q: ['a'] }, { q: ['b'] }]
  }
  const app = await build(t, { defaults: { querystring: { limit: 'integer(1..9)=5', key: 'integer' } } })
  await app.register(swagger, { openapi: {} })
  app.addSchema(shared('Early', strict({ q: 'string' })))
  app.addSchema(shared('Open', { q: 'string' }))
  for (const [name, part] of Object.entries(parts)) {
    app.get(`/${name}`, { schema: { querystring: part } }, echo)
    app.get(`/query/${name}`, { schema: { query: part } }, echo)
  }
  app.addSchema(shared('Late', strict({ q: 'string' })))
  await app.ready()
  for (const url of Object.keys(parts).flatMap((name) => [`/${name}`, `/query/${name}`])) {
    t.strictSame((await app.inject(`${url}?q=a&key=1`)).json().query, { q: 'a', key: 1, limit: 5 }, url)
    for (const query of ['q=a', 'key=1', 'q=a&key=1&limit=10']) t.equal(await statusOf(app, `${url}?${query}`), 400, `${url}?${query}`)
    t.same(app.swagger().paths[url].get.parameters.map(({ name }) => name).sort(), ['key', 'limit', 'q'], `${url} is documented`)
  }
  t.same(app.warnings, [])
})

t.test('a default may be written in each of those ways too', async (t) => {
  const tenant = { 'x-tenant': { type: 'integer' } }
  for (const headers of [object(tenant), Type.Object({ 'x-tenant': Type.Integer() }), S.object().prop('x-tenant', S.integer().required()), ref('Tenant')]) {
    const app = await build(t, { defaults: { headers } })
    app.get('/alone', echo)
    app.get('/merged', { schema: { headers: { 'x-trace': 'string?' } } }, echo)
    app.addSchema({ $id: 'Tenant', ...object(tenant) })
    for (const url of ['/alone', '/merged']) {
      t.equal((await app.inject({ url, headers: { 'x-tenant': '7' } })).json().tenant, 7)
      t.equal(await statusOf(app, url), 400)
    }
    t.same(app.warnings, [])
  }
})

t.test('a field of the route replaces the default whole, and a header does so in any case', async (t) => {
  const app = await build(t, { defaults: { headers: { 'X-Tenant': 'integer' }, query: { limit: 'integer=5' } } })
  app.get('/', { schema: { headers: { 'x-TENANT': 'string?' }, querystring: { limit: 'string?' } } }, echo)
  t.strictSame((await app.inject('/')).json(), { params: {}, query: {} })
  t.equal((await app.inject({ url: '/', headers: { 'x-tenant': 'acme' } })).json().tenant, 'acme')
})

t.test('a default param applies only where the URL has it', async (t) => {
  const app = await build(t, { defaults: { params: strict({ id: 'integer', org: 'string(2..)', '*': 'string(2..)' }) } })
  const schemas = {}
  app.addHook('onRoute', ({ url, schema }) => { schemas[url] = schema })
  for (const url of ['/none', '/a/:id', '/b/:idea', '/c::id', '/d/:id(^\\d+$)', '/e/:id-:to', '/f/:id?', '/g/*', '/h/:at((?:id|x*))']) app.get(url, echo)
  app.register(async (child) => child.get('/:n', { schema: { params: { n: 'integer' } } }, echo), { prefix: '/orgs/:org' })
  for (const [url, params] of [
    ['/none', {}], ['/a/1', { id: 1 }], ['/b/1', { idea: '1' }], ['/c:id', {}], ['/d/1', { id: 1 }], ['/e/1-2', { id: 1, to: '2' }],
    ['/f', {}], ['/f/1', { id: 1 }], ['/g/ab', { '*': 'ab' }], ['/h/id', { at: 'id' }], ['/orgs/ab/1', { org: 'ab', n: 1 }]
  ]) t.same((await app.inject(url)).body, JSON.stringify({ params, query: {} }), url)
  for (const url of ['/a/x', '/g/a', '/orgs/a/1']) t.equal(await statusOf(app, url), 400, url)
  t.same(Object.keys(schemas['/none']), [])
})

t.test('a child adds to its parent, and neither the parent nor a sibling sees it', async (t) => {
  const app = bare(t)
  await app.register(swagger, { openapi: { components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } } } })
  await app.register(compactSchema, { aliases: { n: 'integer=1' }, defaults: { tags: ['all'], security: [{ key: [] }], query: { a: 'n', b: 'n' } } })
  app.register(async (child) => {
    await child.register(compactSchema, { defaults: { tags: ['child'], querystring: { b: 'integer=2', c: 'n' }, response: { 404: { message: 'string' } } } })
    child.get('/child', echo)
    child.register(async (inner) => inner.get('/inner', { schema: { tags: [], summary: 'Inner' } }, echo))
  })
  app.register(async (sibling) => sibling.get('/sibling', echo))
  for (const [url, query] of [['/child', { a: 1, b: 2, c: 1 }], ['/inner', { a: 1, b: 2, c: 1 }], ['/sibling', { a: 1, b: 1 }]]) {
    t.same((await app.inject(url)).json().query, query, url)
  }
  const { paths } = app.swagger()
  t.match(paths['/child'].get, { tags: ['child'], security: [{ key: [] }], responses: { 404: {} } })
  t.same(paths['/inner'].get.tags, [])
  t.same(paths['/sibling'].get.tags, ['all'])
  t.notOk(paths['/sibling'].get.responses[404])
})

t.test('a default body goes to the methods that have one', async (t) => {
  const app = await build(t, { defaults: { body: { name: 'string' } } })
  app.get('/', echo)
  app.post('/', echo)
  app.put('/', { schema: { body: { id: 'integer' } } }, echo)
  app.route({ method: ['GET', 'POST'], url: '/both', handler: echo })
  t.equal(await statusOf(app, '/'), 200)
  t.equal(await statusOf(app, { method: 'POST', url: '/', payload: {} }), 400)
  t.equal(await statusOf(app, { method: 'PUT', url: '/', payload: { id: 1 } }), 200)
  t.match(app.warnings, [/default body.*GET \/both, POST \/both/])
})

t.test('routes share what Ajv compiles, but no list that a hook may change', async (t) => {
  const app = await build(t, { defaults: { tags: ['a'], headers: { a: 'string?' }, params: { id: 'integer' } } })
  const seen = []
  app.addHook('onRoute', ({ schema }) => { seen.push(schema); schema.tags.push('b') })
  const options = { schema: { headers: { b: 'string?' } } }
  app.get('/a/:id', options, echo).get('/b/:id', options, echo)
  t.equal(new Set(seen.flatMap(({ headers, params }) => [headers, params])).size, 2)
  t.same(seen.map(({ tags }) => tags.join()), Array(4).fill('a,b'))
})

t.test('a default that cannot be applied is named at start-up', async (t) => {
  const app = await build(t, { defaults: { headers: { 'x-tenant': 'string' }, response: { '4xx': { message: 'string' } }, tags: ['a'] } })
  const zod = { validatorCompiler, serializerCompiler }
  app.get('/part', { ...zod, schema: { headers: z.object({ a: z.string().optional() }), response: { '4xx': z.object({}) } } }, echo)
  app.get('/compiler', { ...zod, schema: { querystring: z.object({}) } }, echo)
  app.get('/closed', { schema: { headers: { allOf: [{ type: 'object', additionalProperties: false }] } } }, echo)
  app.get('/out', { ...zod, config: { schemaDefaults: false }, schema: { headers: z.object({}) } }, echo)
  for (const url of ['/part', '/compiler', '/closed', '/out']) t.equal(await statusOf(app, url), 200, url)
  t.equal(app.warnings.length, 4)
  t.match(app.warnings, [
    /default headers, because only shorthand and JSON Schema.*: GET \/part\./,
    /default response\.4xx, because the route's compiler.*: GET \/compiler\./,
    /default headers, because the route's compiler.*: GET \/compiler\./,
    /default headers, because the route declares.*: GET \/closed\./
  ])
})

t.test('a Zod default applies where it needs no merging', async (t) => {
  const app = bare(t).setValidatorCompiler(validatorCompiler)
  await app.register(compactSchema, { defaults: { params: z.object({ id: z.coerce.number(), v: z.string() }), querystring: z.object({ q: z.string() }) } })
  app.get('/all/:id/:v', echo).get('/none/:other', echo).get('/some/:id', echo)
  t.same((await app.inject('/all/1/a?q=b')).body, '{"params":{"id":1,"v":"a"},"query":{"q":"b"}}')
  t.equal(await statusOf(app, '/none/a?q=b'), 200)
  t.equal(await statusOf(app, '/none/a'), 400)
  t.match(app.warnings, [/default params.*: GET \/some\/:id\./])
})

t.test('a mistake in the defaults fails at registration', async (t) => {
  for (const [defaults, message] of [
    [[], 'The option "defaults" must be an object'],
    [{ headers: { a: 'strng' } }, 'defaults.headers.a: unknown type "strng"'],
    [{ header: {} }, 'defaults: unknown route part "header", did you mean "headers"?'],
    [{ response: { message: 'string' } }, 'defaults.response: expected a schema for each status'],
    [{ query: {}, querystring: {} }, 'defaults: has both']
  ]) await t.rejects(Fastify().register(compactSchema, { defaults }).ready(), { message }, message)
  const app = await build(t, { defaults: { tags: [] } })
  t.throws(() => app.get('/', { config: { schemaDefaults: 'no' } }, echo), { message: 'config.schemaDefaults of GET / must be true or false' })
})

t.test('a default for the wildcard is not required of a param whose name ends in a star', async (t) => {
  const app = require('fastify')()
  await app.register(require('..'), { defaults: { params: { '*': { type: 'string', maxLength: 1 } } } })
  for (const url of ['/named/:path*', '/wild/*']) app.get(url, async () => '')
  t.strictSame([(await app.inject('/named/ab')).statusCode, (await app.inject('/wild/ab')).statusCode], [200, 400])
})
