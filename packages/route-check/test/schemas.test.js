'use strict'

const t = require('tap')
const S = require('fluent-json-schema')
const { Type } = require('@sinclair/typebox')
const { z } = require('zod')
const routeCheck = require('..')
const { acceptAnySchema, check, handler, loggedApp, object, string } = require('./helpers')

const user = { id: '1', password: 'secret' }
const safe = object(['id'])
const content = (entries) => ({ content: Object.fromEntries(Object.entries(entries).map(([type, schema]) => [type, { schema }])) })

t.test('response-not-filtered warns exactly when a field leaks', async (t) => {
  // The schema, the message if it leaks, and the payload.
  const cases = {
    'an object schema': [safe],
    'properties without a type': [{ properties: { id: string } }],
    fluent: [S.object().prop('id', S.string())],
    TypeBox: [Type.Object({ id: Type.String() })],
    "Zod's JSON Schema output": [z.toJSONSchema(z.object({ id: z.string() }), { target: 'draft-7' })],
    'a recursive $ref': [{ $ref: 'node#' }],
    'a map of fields': [{ id: string }, /response 200 has "id" but no "type".*Wrap the fields/],
    'a described map': [{ description: 'A user', id: string }, /has "id" but/],
    'a map of maps': [{ user: { id: string } }, /has "user"/, { user }],
    'shorthand without its plugin': [{ id: 'string' }, /compact-schema/],
    'a Swagger 2 response': [{ description: 'A user', schema: safe }, /move its keywords up/],
    'a nested map': [{ type: 'object', properties: { users: { type: 'array', items: { id: string } } } }, /at "users\[\]"/, { users: [user] }],
    'a $ref to a map': [{ $ref: 'fields#' }, /has "name"/],
    'Zod without its compiler': [z.array(z.object({ id: z.string() })), /setSerializerCompiler/, [user]],
    'content with JSON': [content({ 'application/json': safe, 'application/xml': safe })],
    'content for all types': [content({ '*/*': safe })],
    'content without JSON': [content({ 'application/xml': safe }), /only "application\/xml".*Add an entry/],
    'content with another JSON': [content({ 'application/vnd.api+json': safe }), /only "application\/vnd.api\+json"/],
    'content with a charset': [content({ 'application/json; charset=utf-8': safe }), /Did you mean "application\/json"/],
    'content in capitals': [content({ 'Application/JSON': safe }), /Did you mean "application\/json"/],
    'content with a range': [content({ 'application/*': safe }), /Did you mean "application\/json"/],
    'content with a map': [content({ 'application/json': { id: string } }), /200 \(application\/json\) has "id"/]
  }
  for (const [name, [schema, message, payload = user]] of Object.entries(cases)) {
    const { app, found, findings } = await check((app) => {
      app.addSchema({ $id: 'node', type: 'object', properties: { id: string, next: { $ref: 'node#' } } })
      app.addSchema({ $id: 'fields', name: string })
      app.get('/', { schema: { response: { 200: schema } } }, async () => payload)
    })
    t.strictSame(found, message === undefined ? [] : ['warn response-not-filtered'], name)
    if (message !== undefined) t.match(findings[0]?.message, message)
    const response = await app.inject('/')
    t.strictSame([response.statusCode, response.body.includes('secret')], [200, message !== undefined], `${name}, in Fastify`)
  }
})

t.test('response-not-filtered finds fields beside a type, written or inferred', async (t) => {
  const { app, findings } = await check((app) => {
    app.get('/object', { schema: { response: { 200: { type: 'object', id: string } } } }, async () => user)
    app.get('/page', { schema: { response: { 200: { items: { type: 'array' }, total: { type: 'integer' } } } } }, async () => ({ items: [], total: 0 }))
  })
  t.match(findings, [{ message: /"id" outside "properties".*writes \{\}/ }, { message: /"total" outside "properties".*only an array/ }])
  t.equal((await app.inject('/object')).body, '{}')
  t.equal((await app.inject('/page')).statusCode, 500)
})

t.test('response-not-filtered leaves alone what is open on purpose', async (t) => {
  const schemas = [
    {}, true, { description: 'No content', headers: { location: string } }, { enum: [1] }, { example: { type: 'cat' }, 'x-go': { type: 'T' } },
    { type: 'object', properties: { meta: {} }, default: { id: string } },
    content({ 'text/csv': string, 'application/pdf': { type: 'string', format: 'binary' }, 'image/*': {} })
  ]
  const { findings } = await check((app) => {
    schemas.forEach((schema, index) => app.get(`/${index}`, { schema: { response: { 200: schema } } }, handler))
  })
  t.strictSame(findings, [])
})

t.test("another serializer compiler's schemas are its own business, but content maps are not", async (t) => {
  const response = () => ({ 200: { id: string }, 201: z.object({}), '4XX': content({ 'application/vnd.api+json': z.object({}) }) })
  const { findings } = await check((app) => {
    app.get('/route', { schema: { response: response() }, serializerCompiler: () => JSON.stringify }, handler)
    app.register(async (scope) => {
      acceptAnySchema(scope)
      scope.get('/scope', { schema: { response: response() } }, handler)
    })
  })
  t.strictSame(findings.map(({ url, message }) => `${url} ${message.slice(0, 31)}`), ['/route', '/scope'].map((url) => `${url} The content map of response 4xx`))
})

t.test('the missing-* rules are off until a team asks for them', async (t) => {
  const declare = (app) => {
    app.get('/bare/:id', handler)
    app.get('/errors-only', { schema: { response: { 404: safe } } }, handler)
    app.get('/complete/:id', { schema: { params: safe, response: { '2xx': safe } } }, handler)
    app.delete('/empty', { schema: { response: { 204: { type: 'null' } } } }, handler)
    app.head('/head', handler)
    app.addSchema({ $id: 'unused' })
  }
  t.strictSame((await check(declare)).findings, [])
  const { findings } = await check(declare, { rules: { 'missing-params-schema': 'error', 'missing-response-schema': 'warn' } })
  t.strictSame(findings.map(({ severity, rule, url }) => `${severity} ${rule} ${url}`), [
    'error missing-params-schema /bare/:id', 'warn missing-response-schema /bare/:id', 'warn missing-response-schema /errors-only'
  ])
})

const unusedIds = (findings) => findings.map(({ message }) => /"(.*?)"/.exec(message)[1])

t.test('unused-schema finds the shared schemas that no route reaches', async (t) => {
  const { findings, logs } = await check((app) => {
    const inline = { $id: 'inline', ...safe }
    app.addSchema(inline)
    for (const $id of ['params', 'query', 'headers', 'body', 'leaf', 'header', 'ignored', 'in-child', 'unused']) app.addSchema({ $id, ...safe })
    app.addSchema({ $id: 'list', definitions: { all: { type: 'array', items: { $ref: 'leaf#' } } } })
    app.addSchema({ $id: 'ping', type: 'object', properties: { next: { $ref: 'pong#' } } })
    app.addSchema({ $id: 'pong', type: 'object', properties: { next: { $ref: 'ping#' } } })
    const schema = {
      params: { $ref: 'params#' },
      query: { $ref: 'query' },
      body: content({ 'application/json': { $ref: 'body#' } }),
      response: { 200: { $ref: 'list#/definitions/all' }, 201: inline, 204: { type: 'null', headers: { link: { $ref: 'header#' } } } }
    }
    app.post('/:id', { schema }, handler)
    app.get('/ignored', { schema: { querystring: S.object().prop('a', S.ref('ignored#')) }, config: { routeCheck: false } }, handler)
    for (const isUsed of [true, false]) {
      app.register(async (scope) => {
        scope.addSchema({ $id: 'twin', ...safe })
        if (isUsed) scope.get('/twin', { schema: { querystring: { allOf: [{ $ref: 'twin#' }, { $ref: 'in-child#' }] } } }, handler)
      })
    }
  }, { rules: { 'unused-schema': 'warn' } })
  t.strictSame(unusedIds(findings), ['headers', 'unused', 'ping', 'pong', 'twin'])
  t.match(findings[0], { rule: 'unused-schema', severity: 'warn', method: null, url: null, location: null })
  t.match(logs[0].msg, 'shared schema [unused-schema]')
})

t.test("unused-schema leaves out what comes from above the plugin's scope", async (t) => {
  const { app } = loggedApp()
  app.addSchema({ $id: 'outer', ...safe })
  app.register(async (scope) => {
    await scope.register(routeCheck, { rules: { 'unused-schema': 'error' } })
    scope.addSchema({ $id: 'inner', ...safe })
  })
  t.strictSame(unusedIds((await app.ready().catch((error) => error)).findings), ['inner'])
})
