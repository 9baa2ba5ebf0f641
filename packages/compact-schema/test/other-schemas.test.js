'use strict'

const { inspect } = require('node:util')
const AjvCompiler = require('@fastify/ajv-compiler')
const { Type } = require('@sinclair/typebox')
const ajvKeywords = require('ajv-keywords')
const mergePatch = require('ajv-merge-patch')
const Fastify = require('fastify')
const t = require('tap')
const { z } = require('zod')
const compactSchema = require('..')
const { build, object } = require('./helper')

const { ref, shared } = compactSchema
const string = { type: 'string' }
const label = (item) => inspect(item, { depth: 3, breakLength: Infinity }).slice(0, 120)
const user = async () => ({ name: 'Ada', password: 'secret' })
const PAYLOADS = [{}, { a: 'x' }, { a: 1, b: 'y' }, { a: { b: 1 } }, ['x'], [1]]

/** Each body schema must answer as on plain Fastify, and refuse something there. */
async function compare (t, create, bodies) {
  const answers = []
  for (const app of [create(), create().register(compactSchema)]) {
    t.teardown(() => app.close())
    await app.after()
    for (const [index, body] of bodies.entries()) app.post(`/${index}`, { schema: { body: structuredClone(body) } }, async (request) => request.body)
    const send = async (index, payload) => (await app.inject({ method: 'POST', url: `/${index}`, payload })).body
    answers.push(await Promise.all(bodies.map((_, index) => Promise.all(PAYLOADS.map((payload) => send(index, payload))))))
  }
  for (const [index, body] of bodies.entries()) {
    t.same(answers[1][index], answers[0][index], label(body))
    t.match(answers[0][index].join(), 'Bad Request')
  }
}

const ajv = { plugins: [ajvKeywords, mergePatch], customOptions: { logger: false } }
const WITH_KEYWORDS = [
  { $merge: { source: object({ a: string }, []), with: { required: ['a'] } } },
  { $patch: { source: object({ a: string }, []), with: [{ op: 'add', path: '/required', value: ['a'] }] } },
  { type: 'object', anyRequired: ['a', 'b'] }, { type: 'object', prohibited: ['b'] }, { instanceof: 'Array' },
  { type: 'object', deepProperties: { '/a/b': string, '/b': { type: 'integer' } } },
  { type: 'object', properties: { a: { oneRequired: ['x', 'y'] } } }, { type: 'array', items: { instanceof: 'Date' } }
]

t.test('a schema with keywords that the app has taught Ajv is left alone', async (t) => {
  await compare(t, () => Fastify({ ajv }), [...WITH_KEYWORDS, object({ a: { typeof: 'string' } })])
  await compare(t, () => Fastify().setValidatorCompiler(AjvCompiler()({}, ajv)), WITH_KEYWORDS)
  const keywords = [{ keyword: 'needs', validate: (names, data) => names.every((name) => name in data) }]
  await compare(t, () => Fastify({ ajv: { customOptions: { keywords, strict: false } } }), [{ needs: ['a'] }, { type: 'object', needs: ['b'] }])
})

t.test('shorthand is still expanded beside those keywords, and under an Ajv that is not strict', async (t) => {
  const lax = { customOptions: { strict: false } }
  for (const app of [Fastify({ ajv }), Fastify({ ajv: lax }), Fastify().setValidatorCompiler(AjvCompiler()({}, lax))]) {
    await app.register(compactSchema)
    const bodies = [{ range: 'string' }, { prohibited: ['a'], name: 'string' }, { kind: ['cat'] }, { type: 'string', tags: ['a'] }]
    for (const [index, body] of bodies.entries()) app.post(`/${index}`, { schema: { body } }, user)
    app.get('/', { schema: { response: { 200: { 'prohibited?': ['a'] } } } }, user)
    for (const index of bodies.keys()) t.match((await app.inject({ method: 'POST', url: `/${index}`, payload: {} })).json().message, 'required property')
    t.equal((await app.inject('/')).body, '{}')
  }
})

t.test('a schema in another language is left to its compiler', async (t) => {
  const jtd = [{ elements: string }, { optionalProperties: { a: { type: 'int32' } } }, { values: { enum: ['x'] } }]
  await compare(t, () => Fastify({ ajv: { mode: 'JTD' } }), jtd)
  const byPattern = ({ schema }) => (value) =>
    Object.entries(schema).every(([key, pattern]) => new RegExp(pattern).test(value[key])) ? { value } : { error: new Error('no match') }
  await compare(t, () => Fastify().setValidatorCompiler(byPattern), [{ a: '^x$' }])
})

t.test('an app\'s own compiler gets plain shorthand expanded, and is asked nothing else', async (t) => {
  const app = await build(t)
  const seen = []
  app.setValidatorCompiler(({ schema }) => { seen.push(schema); return () => true })
  app.post('/', { schema: { body: { a: 'string' } } }, user)
  await app.ready()
  t.same(seen, [object({ a: string })])
})

t.test('fields that hold Zod schemas fail at start-up where they would be ignored', async (t) => {
  const fields = { name: z.string() }
  for (const part of [
    fields, { name: String }, { user: fields }, { description: 'A user', ...fields }, { default: z.boolean() }, { type: 'array', items: fields }, { id: 'integer', ...fields },
    { id: Type.Integer(), ...fields }, { type: 'object', properties: { user: fields } }, { content: { 'application/json': { schema: fields } } }
  ]) {
    const app = await build(t)
    await t.rejects(async () => app.get('/user', { schema: { response: { 200: part } } }, user).ready(), { code: 'RW_COMPACT_SCHEMA_INVALID', message: 'GET /user response.200' }, label(part))
  }
  const lax = await Fastify({ ajv: { customOptions: { strict: false } } }).register(compactSchema)
  await t.rejects(lax.post('/', { schema: { body: fields } }, user).ready(), { message: 'POST / body: the field "name"' })
})

t.test('they are left to a compiler that reads them, even one that is set later', async (t) => {
  const app = await build(t)
  app.get('/', { schema: { response: { 200: { name: z.string() } } } }, user)
  app.setSerializerCompiler(({ schema }) => (value) => JSON.stringify(z.object(schema).parse(value)))
  t.equal((await app.inject('/')).body, '{"name":"Ada"}')
})

t.test('a bucket of shared schemas needs only getSchemas()', async (t) => {
  const schemas = { User: shared('User', { name: 'string', role: 'string=guest' }) }
  const app = Fastify({ schemaController: { bucket: () => ({ getSchemas: () => schemas }) } })
  await app.register(compactSchema, { defaults: { querystring: { page: 'integer?' } } })
  const part = { 'user??': ref('User') }
  app.post('/', { schema: { querystring: ref('User'), body: part, response: { 200: part } } }, async ({ body }) => body)
  t.same((await app.inject({ method: 'POST', url: '/?name=a', payload: { user: { name: 'Ada', x: 1 } } })).json(), { user: { name: 'Ada', role: 'guest' } })
})

t.test('shorthand is found within what otherwise looks like typed JSON Schema', async (t) => {
  const cases = {
    'in items': [{ type: 'array', items: 'integer' }, { type: 'array', items: { type: 'integer' } }],
    'in properties': [{ type: 'object', properties: { id: 'integer' } }, { properties: { id: { type: 'integer' } } }],
    'marked by schema()': [compactSchema.schema({ type: 'string' }), { type: 'string' }]
  }
  for (const [name, [value, expanded]] of Object.entries(cases)) {
    const app = await build(t)
    let body
    app.addHook('onRoute', ({ schema }) => { body = schema.body })
    app.post('/', { schema: { body: { type: 'object', properties: { value } } } }, async () => ({}))
    t.has(body, { properties: { value: expanded }, required: ['value'] }, name)
  }
})
