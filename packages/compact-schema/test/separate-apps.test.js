'use strict'

const AjvCompiler = require('@fastify/ajv-compiler')
const Fastify = require('fastify')
const S = require('fluent-json-schema')
const t = require('tap')
const compactSchema = require('..')
const { bare, build, object } = require('./helper')

const { array, ref, sc, shared, unfoldSchema } = compactSchema
const ok = async () => ({})
const needsKey = { defaults: { headers: { 'x-key': 'string' } } }
const statusOf = async (app, request) => (await app.inject(request)).statusCode

t.test('an app keeps its defaults when another gets ready between its register() and its routes', async (t) => {
  for (const plugin of [compactSchema, await import('../dist/index.js')]) {
    const [first, second] = [bare(t).register(plugin), bare(t).register(plugin, needsKey)]
    await first.ready()
    second.get('/', ok)
    t.equal(await statusOf(second, '/'), 400)
    t.equal(await statusOf(second, { url: '/', headers: { 'x-key': 'a' } }), 200)
    t.same(second.warnings, [])
  }
})

t.test('a registration that is pending in one app leaves the routes of another alone', async (t) => {
  bare(t).register(compactSchema, needsKey)
  const plain = bare(t)
  const schema = { response: { 200: object({}) } }
  plain.get('/bare', async (request) => ({ hasSchema: request.routeOptions.schema !== undefined }))
  plain.get('/own', { schema }, async (request) => String(request.routeOptions.schema === schema))
  t.same((await plain.inject('/bare')).json(), { hasSchema: false })
  t.equal((await plain.inject('/own')).body, 'true')

  bare(t).register(compactSchema)
  const late = bare(t).get('/older', ok).register(compactSchema, needsKey)
  t.equal(await statusOf(late, '/older'), 200)
  t.match(late.warnings, [/did not apply its defaults.*GET \/older/])
})

t.test('a route schema that another app has compiled still takes every default', async (t) => {
  const options = { schema: { query: object({ q: { type: 'string' } }, []) } }
  await bare(t).get('/', options, ok).ready()
  const app = await build(t, { defaults: { querystring: { key: 'integer' }, headers: S.object().prop('x-key', S.string().required()) } })
  app.get('/', options, ok)
  t.equal(await statusOf(app, { url: '/?key=1', headers: { 'x-key': 'a' } }), 200)
  t.equal(await statusOf(app, { url: '/', headers: { 'x-key': 'a' } }), 400)
  t.equal(await statusOf(app, '/?key=1'), 400)
})

t.test('an app without the plugin does not fix what a helper means for an app with aliases', async (t) => {
  const options = { schema: { response: { 200: array('email') } } }
  await bare(t).get('/', options, ok).ready()
  const app = await build(t, { aliases: { email: { host: 'string' } } })
  app.get('/', options, async () => [{ host: 'a', secret: 1 }])
  t.equal((await app.inject('/')).body, '[{"host":"a"}]')
})

t.test('what a compiler has answered for one app or part says nothing of the next', async (t) => {
  const ajv = AjvCompiler()({}, { customOptions: {} })
  let readsJsonSchemaIn = []
  const compiler = (part) => readsJsonSchemaIn.includes(part.httpPart) ? ajv(part) : (value) => part.schema.parse(value)
  for (const [parts, status] of [[[], 200], [['headers'], 400]]) {
    readsJsonSchemaIn = parts
    const app = bare(t).setValidatorCompiler(compiler)
    await app.register(compactSchema, { defaults: { body: { a: 'string' }, ...needsKey.defaults } })
    t.equal(await statusOf(app.post('/', ok), { method: 'POST', url: '/' }), status)
  }
})

t.test('apps that keep one shared schema in buckets of their own do not send each other\'s fields', async (t) => {
  const Order = shared('Order', { 'account??': ref('Account') })
  for (const [field, sent] of [['pin', { pin: 2 }], ['id', { id: 1 }]]) {
    const schemas = { Order, Account: shared('Account', { [field]: 'integer' }) }
    const app = await Fastify({ schemaController: { bucket: () => ({ getSchemas: () => schemas }) } }).register(compactSchema)
    app.get('/', { schema: { response: { 200: ref('Order') } } }, async () => ({ account: { id: 1, pin: 2 } }))
    t.same((await app.inject('/')).json(), { account: sent })
  }
})

t.test('nor do they when the bucket holds a copy of what shared() returned', async (t) => {
  const Order = structuredClone(shared('Order', { 'account??': ref('Account') }))
  const declared = JSON.stringify(Order)
  for (const [field, sent] of [['pin', { pin: 2 }], ['id', { id: 1 }]]) {
    const schemas = { Order, Account: shared('Account', { [field]: 'integer' }) }
    const app = await Fastify({ schemaController: { bucket: () => ({ getSchemas: () => schemas }) } }).register(compactSchema)
    app.get('/', { schema: { response: { 200: ref('Order') } } }, async () => ({ account: { id: 1, pin: 2 } }))
    t.same((await app.inject('/')).json(), { account: sent })
  }
  t.equal(JSON.stringify(Order), declared)
})

t.test('an app that uses the functions without the plugin keeps its schema object, and may still add to it', async (t) => {
  for (const options of [sc({ query: { 'page??': 'integer' }, response: { 200: { same: 'boolean' } } }), { schema: { params: unfoldSchema({}) } }]) {
    const app = bare(t).get('/', options, async (request) => ({ same: request.routeOptions.schema === options.schema }))
    options.schema.headers = object({ 'x-key': { type: 'string' } })
    t.equal(await statusOf(app, '/'), 400)
    t.same((await app.inject({ url: '/', headers: { 'x-key': 'a' } })).json(), { same: true })
  }
})

t.test('an app that only imports the package takes any schema that its own compiler takes', async (t) => {
  const tree = { type: 'object', properties: {} }
  Object.assign(tree.properties, { left: tree, right: tree })
  const list = { type: 'array' }
  list.items = list
  const map = {}
  Object.assign(map, { left: map, right: map })
  const guarded = { get secret () { throw new Error('not for you') } }

  const app = bare(t).setValidatorCompiler(() => () => true)
  const bodies = [tree, list, map, { type: 'string', map }, guarded]
  bodies.forEach((body, index) => app.post(`/${index}`, { schema: { body } }, async (request) => request.routeOptions.schema.body === body))
  for (const index of bodies.keys()) t.equal((await app.inject({ method: 'POST', url: `/${index}` })).body, 'true')

  const registered = (await build(t)).setValidatorCompiler(() => () => true)
  for (const [url, body] of [['/tree', tree], ['/list', list]]) registered.post(url, { schema: { body } }, ok)
  await t.resolves(registered.ready(), 'nor does the plugin mind JSON Schema that contains itself')
})
