'use strict'

const swagger = require('@fastify/swagger')
const { Type } = require('@sinclair/typebox')
const Decimal = require('decimal.js')
const Fastify = require('fastify')
const fp = require('fastify-plugin')
const t = require('tap')
const compactSchema = require('..')
const { bare, build } = require('./helper')

const { array, raw, ref, shared, strict } = compactSchema
const Account = shared('Account', strict({ id: 'integer', balance: 'number' }))
const row = { id: 9007199254740993n, balance: new Decimal('1.5'), pin: 1234 }
const SENT = '{"id":9007199254740993,"balance":1.5}'

t.test('a nullable ref() takes a database row wherever it stands', async (t) => {
  const app = await build(t, { aliases: { account: ref('Account') }, defaults: { response: { 200: { 'a??': ref('Account') } } } })
  const items = [
    { 'a??': ref(Account) }, { a: [ref('Account'), null] }, { a: 'account??' }, { a: { type: 'account??', description: 'Theirs' } },
    { 'a??': ref('Same') }, { 'a??': ref('Library#/definitions/account') }, ref('Order'), { $ref: 'Order#' },
    { 'a??': Type.Object({ id: Type.Integer(), balance: Type.Number() }, { $id: 'Boxed' }) }, undefined
  ]
  for (const [index, item] of items.entries()) {
    app.get(`/${index}`, { schema: { response: item && { 200: item } } }, async ({ query }) => ({ a: query.none ? null : row }))
  }
  app.register(async (fastify) => fastify.get('/child', { schema: { response: { 200: array(ref('Order')) } } }, async () => [{ a: row }]))
  app.addSchema(shared('Order', { 'a??': ref('Account') }))
  app.addSchema(shared('Same', ref('Account')))
  app.addSchema({
    $id: 'Library',
    definitions: { id: { type: 'integer' }, account: { type: 'object', properties: { id: { $ref: '#/definitions/id' }, balance: { type: 'number' } } } }
  })
  app.addSchema(Account)
  for (const index of items.keys()) {
    t.equal((await app.inject(`/${index}`)).body, `{"a":${SENT}}`, `item ${index}`)
    t.equal((await app.inject(`/${index}?none=1`)).body, '{"a":null}')
  }
  t.equal((await app.inject('/child')).body, `[{"a":${SENT}}]`)
  t.same(Account.nullable, undefined)
})

t.test('so does a nullable allOf, inline or behind a ref(), and null stays valid', async (t) => {
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  const app = await build(t)
  await app.register(swagger, { openapi: { openapi: '3.1.0' } })
  const extending = (id, fields) => ({ type: 'object', allOf: [ref(id), fields] })
  const both = extending('Base', { balance: 'number' })
  app.addSchema(shared('Base', { id: 'integer' }))
  app.addSchema(shared('Both', both))
  app.addSchema(shared('Deeper', extending('Both', { 'note?': 'string' })))
  app.addSchema(shared('Inline', { 'a??': both }))
  app.addSchema(shared('Referring', { 'a??': ref('Both') }))
  app.addSchema(shared('Chain', extending('Base', { 'next??': ref('Chain') })))
  app.addSchema(shared('Link', { id: 'integer', 'next??': extending('Link', { 'note?': 'string' }) }))
  const items = [
    { 'a??': both }, { a: { ...both, type: 'object??' } }, { 'a??': raw({ allOf: [ref('Base'), ref('Both')] }) },
    { 'a??': ref('Both') }, { 'a??': ref('Deeper') }, ref('Inline'), ref('Referring')
  ]
  for (const [index, item] of items.entries()) {
    app.post(`/${index}`, { schema: { body: item, response: { 200: item } } }, async ({ body }) => ({ a: body.a && row }))
  }
  const chain = (id, more) => ({ id, ...more, next: { id, ...more, next: { id, ...more, next: { id, next: null } } } })
  for (const id of ['Chain', 'Link']) app.post(`/${id}`, { schema: { body: ref(id), response: { 200: ref(id) } } }, async () => chain(1n, { pin: 1 }))
  app.get('/union', { schema: { response: { 200: [{ b: 'string' }, { 'a??': both }] } } }, async () => ({ a: null }))

  const post = (url, payload) => app.inject({ method: 'POST', url, payload })
  for (const index of items.keys()) {
    t.strictSame((await post(`/${index}`, { a: { id: 1, balance: 1 } })).body, `{"a":${SENT}}`, `item ${index}`)
    t.equal((await post(`/${index}`, { a: null })).body, '{"a":null}')
    t.equal((await post(`/${index}`, { a: { id: 1 } })).statusCode, 400)
  }
  for (const url of ['/Chain', '/Link']) t.strictSame((await post(url, chain(1))).json(), chain(1), url)
  t.equal((await app.inject('/union')).body, '{"a":null}')
  t.same(await new Validator().validate(app.swagger()), { valid: true })
})

t.test('schemas that contain each other work at every depth, in requests too, and make a valid document', async (t) => {
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  const app = await build(t)
  await app.register(swagger, { openapi: {} })
  app.addSchema(shared('Person', { id: 'integer', 'boss??': ref('Person'), 'team??': ref('Team') }))
  app.addSchema(shared('Team', { id: 'integer', 'lead??': ref('Person') }))
  const person = (id, more) => ({ id, ...more, boss: { id, ...more, boss: { id, boss: null, team: { id, ...more, lead: { id, ...more, team: null } } } } })
  app.post('/', { schema: { body: ref('Person'), response: { 200: { n: 'integer', 'person??': ref('Person') } } } }, async () => ({ n: 1, person: person(1n, { pin: 1 }) }))
  t.strictSame((await app.inject({ method: 'POST', url: '/', payload: person(1) })).json(), { n: 1, person: person(1) })
  t.match((await app.inject({ method: 'POST', url: '/', payload: { id: 1, boss: { id: 1, boss: { id: 1, team: {} } } } })).json().message, 'body/boss/boss/team')
  t.same(await new Validator().validate(app.swagger()), { valid: true })
  t.same(app.warnings, [])
})

t.test('a shared schema does not take the fields of one child to another', async (t) => {
  const app = await build(t)
  app.addSchema(shared('Order', { 'a??': ref('Account') }))
  for (const field of ['pin', 'id']) {
    app.register(async (child) => {
      child.addSchema(shared('Account', { [field]: 'integer' }))
      child.get(`/${field}`, { schema: { response: { 200: ref('Order') } } }, async () => ({ a: { id: 1, pin: 2 } }))
    })
  }
  t.equal((await app.inject('/pin')).body, '{"a":{"pin":2}}')
  t.equal((await app.inject('/id')).body, '{"a":{"id":1}}')
})

t.test('a schema may be added by a later plugin, after another hook has copied the route\'s schema', async (t) => {
  const app = await build(t)
  app.addHook('onRoute', (route) => { route.schema = { ...route.schema, response: { ...route.schema.response } } })
  app.post('/in', { schema: { body: ref('Order') } }, async ({ body }) => body)
  app.get('/out', { schema: { response: { 200: { 'order??': ref('Order') } } } }, async () => ({ order: { a: row } }))
  app.register(fp(async (same) => { same.addSchema(shared('Order', { 'a??': ref('Account') })).addSchema(Account) }))
  t.equal((await app.inject('/out')).body, `{"order":{"a":${SENT}}}`)
  t.equal((await app.inject({ method: 'POST', url: '/in', payload: { a: { id: 1, balance: 2 } } })).body, '{"a":{"id":1,"balance":2}}')
})

t.test('raw() stays as it is', async (t) => {
  const app = await build(t)
  let response
  app.addHook('onRoute', (route) => { response = route.schema.response })
  const a = { type: ['integer', 'null'] }
  app.post('/', { schema: { response: { 200: { a: raw(a) } } } }, async () => ({}))
  t.strictSame(response[200].properties.a, a)
})

t.test('the API document refers to the component, while a database row is still sent', async (t) => {
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  for (const [openapi, decorator] of [['3.0.3', 'swagger'], ['3.1.0', 'publicDocument']]) {
    const app = bare(t)
    await app.register(swagger, { openapi: { openapi }, decorator, refResolver: { buildLocalReference: ({ $id }) => $id } })
    let document
    app.addHook('onReady', async () => { document = app[decorator]() })
    await app.register(compactSchema)
    const response = { 200: { 'boss??': ref('User'), 'both??': { type: 'object', allOf: [ref('User'), { 'note?': 'string' }] } }, 201: [ref('User'), null] }
    app.post('/', { schema: { body: ref('User'), response } }, async () => ({ boss: { id: 1n, pin: 1, boss: { id: 2n, pin: 2, boss: null } } }))
    app.addSchema(shared('User', strict({ id: 'integer', 'boss??': ref('User') })))
    await app.ready()

    const user = { $ref: '#/components/schemas/User' }
    const orNull = { anyOf: [{ enum: [null] }, user] }
    const schemaOf = (status) => document.paths['/'].post.responses[status].content['application/json'].schema
    t.strictSame(schemaOf(200).properties.boss, orNull)
    t.strictSame(schemaOf(200).properties.both.anyOf[1].allOf[0], user)
    t.strictSame(schemaOf(201), orNull)
    t.strictSame(document.components.schemas.User.properties.boss, orNull)
    if (openapi === '3.1.0') t.same(await new Validator().validate(document), { valid: true })

    const post = (payload) => app.inject({ method: 'POST', url: '/', payload })
    t.equal((await post({ id: 1 })).body, '{"boss":{"id":1,"boss":{"id":2,"boss":null}}}')
    t.equal((await post({ id: 1, boss: 'text' })).json().message, 'body/boss must be object')
  }
})

t.test('each child\'s own shared schemas are written out, also behind one that they share', async (t) => {
  const app = await build(t)
  app.addSchema(shared('Page', { order: ref('Order') }))
  for (const url of ['/first', '/second']) {
    app.register(async (child) => {
      child.addSchema(Account).addSchema(shared('Order', { 'a??': ref('Account') }))
      child.get(url, { schema: { response: { 200: ref('Page') } } }, async () => ({ order: { a: row } }))
    })
  }
  for (const url of ['/first', '/second']) t.equal((await app.inject(url)).body, `{"order":{"a":${SENT}}}`)
})

t.test('a row is sent under a nullable ref() in a schema that the app keeps in a bucket of its own', async (t) => {
  const schemas = { Account, Order: shared('Order', { 'a??': ref('Account'), 'next??': ref('Order') }) }
  const declared = JSON.stringify(schemas)
  const app = Fastify({ schemaController: { bucket: () => ({ getSchemas: () => schemas }) } })
  await app.register(swagger, { openapi: {}, refResolver: { buildLocalReference: ({ $id }) => $id } })
  await app.register(compactSchema)
  const order = { a: row, next: { a: row, next: null } }
  const sent = `{"a":${SENT},"next":{"a":${SENT},"next":null}}`
  const cases = [[ref('Order'), order, sent], [{ $ref: 'Order#' }, order, sent], [{ 'order??': ref('Order') }, { order }, `{"order":${sent}}`]]
  cases.forEach(([item, payload], index) => app.get(`/${index}`, { schema: { response: { 200: item } } }, async () => payload))

  for (const [index, [, , body]] of cases.entries()) t.equal((await app.inject(`/${index}`)).body, body)
  t.strictSame(app.swagger().paths['/0'].get.responses[200].content['application/json'].schema, { $ref: '#/components/schemas/Order' })
  t.equal(JSON.stringify(schemas), declared, 'the app\'s own objects are not changed')
})

t.test('so is one in a schema that such a bucket gets after the route', async (t) => {
  const schemas = {}
  const app = await Fastify({ schemaController: { bucket: () => ({ add (schema) { schemas[schema.$id] = schema }, getSchemas: () => schemas }) } }).register(compactSchema)
  const response = { 200: { $ref: 'Order#' } }
  app.get('/', { schema: { response } }, async () => ({ a: row }))
  app.addSchema(shared('Order', { 'a??': ref('Account') })).addSchema(Account)
  t.equal((await app.inject('/')).body, `{"a":${SENT}}`)
  t.strictSame(response, { 200: { $ref: 'Order#' } })
})
