'use strict'

// A default is often a security rule. It holds on every route of its scope, or a warning at start-up names the route.

const AjvCompiler = require('@fastify/ajv-compiler')
const swagger = require('@fastify/swagger')
const { Type } = require('@sinclair/typebox')
const { TypeCompiler } = require('@sinclair/typebox/compiler')
const fc = require('fast-check')
const Fastify = require('fastify')
const t = require('tap')
const compactSchema = require('..')
const { bare, build, deepFreeze, object } = require('./helper')

const { record, strict } = compactSchema
const string = { type: 'string' }
const echo = async ({ query }) => query
const statusOf = async (app, request) => (await app.inject(request)).statusCode
const needsKey = { defaults: { headers: { 'X-Key': 'string' } } }

t.test('a field that only some branches of a union declare does not replace the default', async (t) => {
  const app = await build(t, needsKey)
  const withKey = object({ 'x-key': string }, [])
  app.get('/some', { schema: { headers: { anyOf: [withKey, object({ 'x-other': string })] } } }, echo)
  app.get('/all', { schema: { headers: { anyOf: [withKey, { allOf: [withKey] }] } } }, echo)
  t.equal(await statusOf(app, { url: '/some', headers: { 'x-other': 'a' } }), 400)
  t.equal(await statusOf(app, { url: '/some', headers: { 'x-other': 'a', 'x-key': 'a' } }), 200)
  t.equal(await statusOf(app, '/all'), 200)
  t.same(app.warnings, [])
})

t.test('the default and the route each keep their own definitions', async (t) => {
  const using = (field, value) => ({ ...object({ [field]: { $ref: '#/definitions/lang' } }, []), definitions: { lang: { enum: [value] } } })
  const app = await build(t, deepFreeze({ defaults: { querystring: using('lang', 'en') } }))
  app.get('/', deepFreeze({ schema: { querystring: using('to', 'zz') } }), echo)
  for (const [query, status] of [['lang=en&to=zz', 200], ['lang=zz', 400], ['to=en', 400]]) t.equal(await statusOf(app, `/?${query}`), status, query)
})

t.test('a default that points at another of its fields keeps its rule when the route replaces that field', async (t) => {
  const app = await build(t, { defaults: { querystring: object({ from: { type: 'integer' }, to: { $ref: '#/properties/from' } }, []) } })
  app.get('/', { schema: { querystring: { from: 'string?' } } }, echo)
  t.equal(await statusOf(app, '/?from=a&to=1'), 200)
  t.equal(await statusOf(app, '/?to=a'), 400)
})

t.test('a rule across fields holds beside a union, and beside the route\'s own rule of that kind', async (t) => {
  const app = await build(t, { defaults: { querystring: { ...object({ from: string, to: string }, []), dependencies: { from: ['to'] } } } })
  app.get('/union', { schema: { querystring: [{ q: ['a'] }, { q: ['b'] }] } }, echo)
  app.get('/own', { schema: { querystring: { ...object({ q: string }), dependencies: { to: ['q'] }, additionalProperties: false } } }, echo)
  for (const url of ['/union', '/own']) {
    t.equal(await statusOf(app, `${url}?q=a&from=1`), 400, url)
    t.strictSame((await app.inject(`${url}?q=a&from=1&to=2`)).json(), { q: 'a', from: '1', to: '2' }, url)
  }
  t.same(app.warnings, [])
})

t.test('a TypeBox default and part with such a rule still suit TypeBox\'s own compiler', async (t) => {
  const app = bare(t).setValidatorCompiler(({ schema }) => {
    const checker = TypeCompiler.Compile(schema)
    return (value) => checker.Check(value) || { error: new Error('refused') }
  })
  await app.register(compactSchema, { defaults: { querystring: Type.Object({ key: Type.String() }) } })
  app.get('/', { schema: { querystring: Type.Object({ q: Type.String() }, { maxProperties: 2 }) } }, echo)
  for (const [query, status] of [['key=a&q=b', 200], ['q=b', 400], ['key=a&q=b&x=c', 400]]) t.equal(await statusOf(app, `/?${query}`), status, query)
})

t.test("a default that TypeBox's own compiler cannot read is named, and the app starts", async (t) => {
  const app = bare(t).setValidatorCompiler(({ schema }) => TypeCompiler.Compile(schema) && (() => true))
  await app.register(compactSchema, { defaults: { querystring: { key: 'string' } } })
  app.get('/', { schema: { querystring: Type.Object({ q: Type.String() }) } }, echo)
  await app.ready()
  t.match(app.warnings, [/default querystring, because the route's compiler does not read JSON Schema/])
})

t.test("the TypeBox provider's compiler still converts the fields of a merged part", async (t) => {
  const { Type, TypeBoxValidatorCompiler } = await import('@fastify/type-provider-typebox')
  const counts = (name, options) => Type.Object({ [name]: Type.Integer() }, options)
  const app = bare(t).setValidatorCompiler(TypeBoxValidatorCompiler)
  await app.register(compactSchema, { defaults: { querystring: counts('page'), params: Type.Object({ id: Type.Integer(), other: Type.Integer() }) } })
  const answer = async ({ query, params }) => ({ ...query, ...params })
  app.get('/flat/:id', { schema: { querystring: counts('size', { $id: 'Size' }) } }, answer)
  app.get('/joined/:id', { schema: { querystring: counts('size', { maxProperties: 2 }) } }, answer)
  for (const url of ['/flat', '/joined']) t.strictSame((await app.inject(`${url}/1?page=2&size=3`)).json(), { id: 1, page: 2, size: 3 }, url)
  t.same(app.warnings, [])
})

t.test('a strict default lets the route\'s fields through, and a route that takes any field is named', async (t) => {
  const app = await build(t, { defaults: { querystring: strict({ page: 'integer=1' }) } })
  app.get('/union', { schema: { querystring: [{ 'a.b': ['a'] }, { 'c[]': ['b'] }] } }, echo)
  app.get('/any', { schema: { querystring: record('string') } }, echo)
  t.strictSame((await app.inject('/union?a.b=a&axb=1')).json(), { 'a.b': 'a', page: 1 })
  t.strictSame((await app.inject('/any?admin=1')).json(), { admin: '1', page: 1 })
  t.match(app.warnings, [/additionalProperties of the default querystring.*: GET \/any\./])
})

t.test('a default for all params holds for each one that the route does not declare', async (t) => {
  const app = await build(t, { defaults: { params: record('integer') } })
  await app.register(swagger, { openapi: {} })
  app.get('/a/:id', echo).get('/b/:id/:slug', { schema: { params: { slug: 'string' } } }, echo)
  for (const [url, status] of [['/a/1', 200], ['/a/x', 400], ['/b/1/x', 200], ['/b/x/x', 400]]) t.equal(await statusOf(app, url), status, url)
  t.match(app.swagger().paths['/a/{id}'].get, { parameters: [{ name: 'id', schema: { type: 'integer' } }] })
})

t.test('a default body goes to an added method only if that has a body', async (t) => {
  const app = bare(t).addHttpMethod('PURGE').addHttpMethod('REPORT', { hasBody: true })
  await app.register(compactSchema, { defaults: { body: { name: 'string' } } })
  app.purge('/', echo).report('/', echo)
  t.equal(await statusOf(app, { method: 'PURGE', url: '/' }), 200)
  t.equal(await statusOf(app, { method: 'REPORT', url: '/', payload: {} }), 400)
  t.same(app.warnings, [])
})

t.test('a route whose success is filtered by the default response "default" is named', async (t) => {
  const app = await build(t, { defaults: { response: { default: { 'message?': 'string' } } } })
  const book = async () => ({ id: 1 })
  app.get('/bare', book).get('/errors', { schema: { response: { 404: 'null' } } }, book)
  app.get('/declared', { schema: { response: { '2XX': { id: 'integer' } } } }, book)
  app.get('/own', { schema: { response: { default: { id: 'integer' } } } }, book)
  t.equal((await app.inject('/declared')).body, '{"id":1}')
  t.equal(app.warnings.length, 1)
  t.match(app.warnings[0], /success.*: GET \/bare, GET \/errors\. .*"4xx" and "5xx"/)
})

t.test('a route is named if its compiler checks nothing, or if a later hook takes a default away', async (t) => {
  const app = await build(t, needsKey)
  app.addHook('onRoute', (route) => {
    if (route.url === '/replaced') route.schema = { headers: object({ 'x-trace': string }, []) }
    if (route.url === '/copied') route.schema = structuredClone(route.schema)
  })
  app.post('/upload', { validatorCompiler: () => () => true }, echo).get('/replaced', echo).get('/copied', echo)
  t.equal(await statusOf(app, '/copied'), 400)
  t.equal(app.warnings.length, 2)
  t.match(app.warnings, [/default headers, because the route's compiler lets.*: POST \/upload\./, /default headers, because a later onRoute hook.*: GET \/replaced\./])
})

t.test('so is a route whose scope gets such a compiler later', async (t) => {
  const app = await build(t, needsKey)
  await app.get('/', echo).setValidatorCompiler(() => () => true).ready()
  t.match(app.warnings, [/default headers, because the route's compiler lets.*: GET \/\./])
})

t.test('a child with a registration of its own is named for the defaults that its parent registers later', async (t) => {
  const app = bare(t)
  app.register(async (child) => {
    await child.register(compactSchema)
    child.get('/child', echo)
  })
  await app.register(compactSchema, needsKey).ready()
  t.match(app.warnings, [/did not apply its defaults.*: GET \/child\./])
})

t.test('a hidden route from before register() is named only if it lacks a rule for requests', async (t) => {
  for (const [options, count] of [[needsKey, 1], [{ defaults: { tags: ['a'], response: { '4xx': { message: 'string' } } } }, 0]]) {
    const app = bare(t).get('/admin', { schema: { hide: true } }, echo)
    await app.register(compactSchema, options).ready()
    t.equal(app.warnings.filter((text) => text.includes('GET /admin')).length, count)
  }
})

const NAMES = ['a', 'b', 'c']
const VALUES = [undefined, '1', 'en']
const REQUESTS = NAMES.reduce((all, name) => all.flatMap((sent) => VALUES.map((value) => value === undefined ? sent : { ...sent, [name]: value })), [{}])

const plain = (model, requiredKeys = []) => fc.record(model, { requiredKeys, noNullPrototype: true })
const seldom = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant({}) }, { weight: 1, arbitrary })
const name = fc.constantFrom(...NAMES)
const typed = fc.constantFrom(string, { type: 'integer' }, { type: 'string', enum: ['en'] })
const fieldsOf = (field) => fc.dictionary(name, field, { maxKeys: 2, noNullPrototype: true })
const branch = plain({ type: fc.constant('object'), properties: fieldsOf(typed), required: fc.subarray(NAMES, { maxLength: 1 }) }, ['type'])

const RULES = [
  fc.constantFrom(false, true, { type: 'integer' }).map((additionalProperties) => ({ additionalProperties })),
  fc.tuple(name, fc.oneof(fc.subarray(NAMES, { minLength: 1 }), branch)).map(([key, needs]) => ({ dependencies: { [key]: needs } })),
  fc.tuple(name, typed).map(([key, field]) => ({ patternProperties: { [`^${key}$`]: field } })),
  fc.tuple(name, branch).map(([key, then]) => ({ if: { required: [key] }, then })),
  name.map((key) => ({ not: { required: [key] } })),
  name.map((key) => ({ propertyNames: { not: { const: key } } }))
]
const field = fc.oneof(typed, fc.constantFrom({ $ref: '#/definitions/it' }, { type: 'integer', default: 1 }))
const objectSchema = fc.tuple(branch, plain({ properties: fieldsOf(field), definitions: plain({ it: typed }, ['it']) }, ['definitions']), ...RULES.map(seldom))
  .map((pieces) => Object.assign({}, ...pieces))
  // Ajv refuses to compile a field that a pattern beside it matches.
  .filter(({ properties = {}, patternProperties = {} }) => Object.keys(properties).every((key) => !(`^${key}$` in patternProperties)))
const composed = fc.tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), fc.array(branch, { minLength: 1, maxLength: 3 }), fc.oneof(fc.constant({}), objectSchema))
  .map(([keyword, branches, beside]) => ({ ...beside, [keyword]: branches }))

/** Whether a route's schema has the field in `properties`: whichever branch is taken (`every`), or anywhere (`some`). */
function declares (schema, key, quantifier) {
  const inner = (member) => typeof member === 'object' && declares(member, key, quantifier)
  const elsewhere = quantifier === 'some' && (`^${key}$` in { ...schema.patternProperties } || [schema.then, ...Object.values({ ...schema.dependencies })].some(inner))
  return key in { ...schema.properties } || elsewhere || schema.allOf?.some(inner) || (schema.anyOf ?? schema.oneOf)?.[quantifier](inner)
}

const buildAjv = AjvCompiler()

async function check (part, fallback, own, byReference, removeAdditional) {
  const customOptions = { removeAdditional, logger: false, validateSchema: false }
  const oracle = (schema) => {
    const validate = buildAjv({}, { customOptions: { ...customOptions, allowMatchingProperties: true } })({ schema })
    return new Set(REQUESTS.filter((sent) => validate({ ...sent }) === true))
  }
  const [byDefault, byRoute] = [oracle(fallback), oracle(own)]

  const warnings = []
  const app = Fastify({ exposeHeadRoutes: false, ajv: { customOptions }, logger: { level: 'warn', stream: { write: (line) => warnings.push(line) } } })
  await app.register(compactSchema, deepFreeze({ defaults: { [part]: fallback } }))
  // With the headers that light-my-request adds, no closed schema would take any request.
  app.addHook('preValidation', async ({ raw }) => { for (const key of ['host', 'user-agent']) delete raw.headers[key] })
  app.get('/', { schema: { [part]: byReference ? { $ref: 'Own#' } : deepFreeze(own) } }, echo)
  await app.addSchema({ $id: 'Own', ...own }).ready()
  if (warnings.some((line) => line.includes('GET /'))) return 'named'

  // A field is the route's if it always declares it, or if it declares it somewhere and the default takes it for a stray one.
  const isStray = (key) => fallback.additionalProperties !== undefined && !(key in { ...fallback.properties })
  const kept = NAMES.filter((key) => !declares(own, key, 'every') && !(isStray(key) && declares(own, key, 'some')))
  // The default no longer says what a replaced field holds, or that it is required.
  const replaced = Object.fromEntries(NAMES.filter((key) => !kept.includes(key)).map((key) => [key, {}]))
  const required = (fallback.required ?? []).filter((key) => !declares(own, key, 'every'))
  const allowed = [...byDefault, ...oracle({ ...fallback, required, properties: { ...fallback.properties, ...replaced } })]
  const fillsDefaults = JSON.stringify([fallback, own]).includes('"default"')
  for (const sent of REQUESTS) {
    const status = await statusOf(app, { url: '/', [part === 'headers' ? 'headers' : 'query']: sent })
    const isRefusedByDefault = !allowed.some((other) => kept.every((key) => other[key] === sent[key]))
    const isTakenByBoth = byDefault.has(sent) && byRoute.has(sent) && !removeAdditional && !fillsDefaults
    if ((isRefusedByDefault && status !== 400) || (isTakenByBoth && status !== 200)) throw new Error(`${JSON.stringify(sent)} got ${status}`)
  }
  return 'checked'
}

t.test('what Ajv refuses by a default is refused beside any schema of the route, unless that replaces the field or is named', async (t) => {
  const counts = { named: 0, checked: 0 }
  const cases = fc.tuple(fc.constantFrom('querystring', 'headers'), objectSchema, fc.oneof(objectSchema, composed), fc.boolean(), fc.boolean())
  await t.resolves(fc.assert(fc.asyncProperty(cases, async (given) => { counts[await check(...given)]++ }), {
    seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60), includeErrorInReport: true, endOnFailure: process.env.RUNS === undefined
  }))
  t.ok(counts.checked > 4 * counts.named, 'most routes need no warning')
})
