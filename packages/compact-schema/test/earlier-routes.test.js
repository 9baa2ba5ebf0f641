'use strict'

const { execFile } = require('node:child_process')
const { promisify } = require('node:util')
const t = require('tap')
const compactSchema = require('..')
const { bare, build, deepFreeze, object } = require('./helper')

const user = async () => ({ id: 1, name: 'Ada', password: 'secret' })
const options = deepFreeze({ schema: { response: { 200: { id: 'integer' } } } })
const defaults = { headers: { 'x-tenant': 'integer' }, response: { 200: { name: 'string' } } }
const asTenant = (url) => ({ url, headers: { 'x-tenant': '1' } })

t.test('without await, the routes that follow register() are expanded and get their defaults', async (t) => {
  const app = bare(t)
  const plain = deepFreeze({ response: { 200: object({ id: { type: 'integer' } }) } })
  app.register(compactSchema, { defaults, aliases: { key: 'integer' } })
  app.get('/shorthand', options, user)
  app.get('/alias', { schema: { response: { 200: { id: 'key' } } } }, user)
  app.get('/plain', { schema: plain }, user)
  app.get('/bare', user)
  app.get('/out', { schema: plain, config: { schemaDefaults: false } }, user)
  app.register(async (child) => child.get('/', options, user), { prefix: '/child' })
  for (const url of ['/shorthand', '/alias', '/plain', '/bare', '/child', '/child/']) {
    t.equal((await app.inject(asTenant(url))).body, url === '/bare' ? '{"name":"Ada"}' : '{"id":1}', url)
    t.equal((await app.inject(url)).statusCode, 400, url)
    t.equal((await app.inject({ method: 'HEAD', url })).statusCode, 400, `HEAD ${url}`)
  }
  t.equal((await app.inject('/out')).body, '{"id":1}')
  t.same(app.warnings, [])
})

t.test('without await, a child still wins over its parent', async (t) => {
  const app = await build(t, { aliases: { key: 'integer' }, defaults: { response: { 200: { id: 'integer' } } } })
  app.register((child, _, done) => {
    child.register(compactSchema, { aliases: { key: 'string' }, defaults })
    child.get('/bare', user)
    child.get('/alias', { schema: { response: { 200: { id: 'key' } } } }, user)
    done()
  })
  t.equal((await app.inject(asTenant('/bare'))).body, '{"name":"Ada"}')
  t.equal((await app.inject(asTenant('/alias'))).body, '{"id":"1"}')
})

t.test('without await, the later of two registrations in a scope still wins', async (t) => {
  const app = bare(t)
  app.register(compactSchema, { defaults: { headers: { 'x-tenant': 'string?' }, response: { 200: { password: 'string' } } } })
  app.register(compactSchema, { defaults })
  app.get('/', user)
  t.equal((await app.inject(asTenant('/'))).body, '{"name":"Ada"}')
  t.equal((await app.inject('/')).statusCode, 400)
})

t.test('a route from before register() is expanded, and named for the defaults that it lacks', async (t) => {
  const app = bare(t)
  app.get('/older', options, user)
  app.get('/hidden', { schema: { hide: true } }, user)
  await app.register(compactSchema, { defaults })
  t.equal((await app.inject('/older')).body, '{"id":1}')
  t.equal((await app.inject('/hidden')).statusCode, 200)
  t.match(app.warnings, [/did not apply its defaults.*: GET \/older\./])
})

t.test('what the functions returned for a route from before register() still takes a database row', async (t) => {
  const { ref, sc, shared, unfoldSchema } = compactSchema
  const app = bare(t).addSchema(shared('Row', { id: 'integer' }))
  app.get('/ref', sc({ response: { 200: { 'a??': ref('Row') } } }), async () => ({ a: { id: 1n } }))
  app.get('/list', { schema: { response: { 200: unfoldSchema({ a: { id: ['integer', 'null'] } }) } } }, async () => ({ a: { id: 1n } }))
  app.addSchema(shared('Holder', { 'a??': ref('Row') }))
  app.get('/beside', sc({ query: { q: 'string?' }, response: { 200: ref('Holder') } }), async () => ({ a: { id: 1n } }))
  app.get('/frozen', deepFreeze(sc({ response: { 200: { a: { id: 'integer' } } } })), async () => ({ a: { id: 1n } }))
  await app.register(compactSchema)
  for (const url of ['/ref', '/list', '/beside', '/frozen']) t.equal((await app.inject(url)).body, '{"a":{"id":1}}')
})

t.test('ready() fails for an earlier route with a mistake, or with shorthand that cannot be expanded any more', async (t) => {
  const typo = bare(t).register(compactSchema).get('/typo', { schema: { response: { 200: { id: 'intger' } } } }, user)
  await t.rejects(typo.ready(), { message: 'GET /typo response.200.id: unknown type' })

  // Until the alias is known, this is a schema with a title.
  const late = bare(t).get('/late', { schema: { response: { 200: { title: 'heading' } } } }, user)
  await t.rejects(late.register(compactSchema, { aliases: { heading: 'string' } }).ready(), { code: 'RW_COMPACT_SCHEMA_TOO_LATE', message: 'GET /late' })
})

t.test('an app without the plugin keeps its own schemas', async (t) => {
  await build(t)
  const app = bare(t)
  const schema = { response: { 200: object({}) } }
  const seen = []
  app.addHook('onRoute', (route) => { seen.push(route.schema) })
  app.post('/plain', { schema }, user).post('/bare', user)
  t.equal(seen[0], schema)
  t.equal(seen[1], undefined)
})

t.test('an app that is older than the import is told so, even with its logger off', async (t) => {
  const program = `
    const app = require('fastify')()
    app.register(require('..'))
    app.get('/early', { schema: { response: { 200: { id: 'integer' } } } }, () => ({}))
    app.addSchema({ $id: 'Bare', id: 'integer' })
    app.ready()`
  // On newer versions of Node, tap passes --no-warnings on to child processes.
  const { stderr } = await promisify(execFile)(process.execPath, ['-e', program], { cwd: __dirname, env: { ...process.env, NODE_OPTIONS: '' } })
  t.match(stderr, /compact-schema.*not expanded.*GET \/early/)
  t.match(stderr, /RW_COMPACT_SCHEMA_SHARED_SHORTHAND.*"Bare"/)
})

t.test('what the app adds to its schema after declaring the route still counts, as on plain Fastify', async (t) => {
  const id = () => object({ id: { type: 'integer' } })
  for (const [isAwaited, pluginOptions, schema] of [[false, {}, {}], [false, {}, { response: { 404: id() } }], [true, {}, { query: { 'q?': 'string' } }], [true, { defaults: { response: { 404: id() } } }, {}]]) {
    const app = bare(t).register(compactSchema, pluginOptions)
    if (isAwaited) await app.after()
    await app.get('/', { schema }, user).after()
    Object.assign(schema.response ??= {}, { 200: id() })
    schema.headers = { type: 'object', required: ['x-tenant'] }
    t.equal((await app.inject(asTenant('/'))).body, '{"id":1}')
    t.equal((await app.inject('/')).statusCode, 400)
  }
})

t.test('a later response replaces a default one, and a later part that cannot be merged is named', async (t) => {
  const app = bare(t)
  await app.register(compactSchema, { defaults: { querystring: { 'page?': 'integer' }, response: { 200: { id: 'integer', name: 'string' } } } })
  const schema = {}
  await app.get('/', { schema }, user).after()
  Object.assign(schema, { query: object({ q: { type: 'string' } }), response: { 200: object({ id: { type: 'integer' } }) } })
  t.equal((await app.inject('/')).body, '{"id":1}')
  t.match(app.warnings, { length: 1, 0: /query.* of GET \// })
})

t.test("a hook's onTimeout is in a copy of the route's options", async (t) => {
  const app = bare(t).register(compactSchema)
  const hooks = [() => {}]
  let copy
  app.addHook('onRoute', (route) => { copy ??= { ...Object.assign(route, { onTimeout: hooks }) } })
  await app.get('/', options, user).ready()
  t.equal(copy.onTimeout, hooks)
})

t.test('a route keeps its response when the app puts another in the same object, and is named', async (t) => {
  const app = bare(t).register(compactSchema)
  const schema = { response: { 200: object({ id: { type: 'integer' } }) } }
  app.get('/short', { schema }, user)
  schema.response = { 200: object({ password: { type: 'string' } }) }
  app.get('/full', { schema }, user)
  t.equal((await app.inject('/short')).body, '{"id":1}')
  t.match(app.warnings, { length: 1, 0: 'response.200 of GET /short' })
})

t.test('a later change is named if it deletes a part or replaces a fluent one, and only then', async (t) => {
  const fluent = () => require('fluent-json-schema').object().prop('id').prop('password')
  const cases = [
    [{ response: { 200: fluent() } }, ({ response }) => { response[200] = response[200].without(['password']) }, ['response.200']],
    [{ headers: fluent() }, (schema) => { schema.headers = object({}) }, ['headers']],
    [{ response: { 200: object({}), '2xx': object({}) } }, ({ response }) => delete response[200], ['response.200']],
    [{ headers: object({}) }, (schema) => delete schema.headers, ['headers']],
    [new class { get response () { return (this.cached ??= {}) } set response (value) { this.cached = value } }(), () => {}, []]
  ]
  for (const [schema, change, named] of cases) {
    const app = bare(t).register(compactSchema).get('/', { schema }, user)
    change(schema)
    await app.ready()
    t.strictSame(app.warnings.map((warning) => /apply the (\S+)/.exec(warning)[1]), named)
  }
})
