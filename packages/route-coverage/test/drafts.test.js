'use strict'

const { isDeepStrictEqual } = require('node:util')
const { runInThisContext } = require('node:vm')
const fc = require('fast-check')
const Fastify = require('fastify')
const t = require('tap')
const responseValidation = require('@routewright/response-validation')
const { createProject } = require('./project')

/** Gives each list of bodies to a route of its own, and returns the outcome with the draft for each list. */
async function draft (t, lists) {
  const project = createProject(t, {
    'bodies.json': JSON.stringify(lists),
    'test.js': async (Fastify) => {
      const lists = require('./bodies.json')
      const app = Fastify()
      lists.forEach((bodies, i) => app.get(`/${i}`, async ({ query }, reply) => reply.type('application/json').send(JSON.stringify(bodies[query.n]))))
      for (const [i, bodies] of lists.entries()) for (const n of bodies.keys()) await app.inject(`/${i}?n=${n}`)
    }
  })
  const outcome = await project.cover(['node', 'test.js'])
  return { ...outcome, schemas: lists.map((_, i) => outcome.report.drafts.find(({ url }) => url === `/${i}`).schema) }
}

const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, ...required.length > 0 && { required } })
const map = (values) => ({ type: 'object', additionalProperties: values })
const [string, number] = [{ type: 'string' }, { type: 'number' }]
const NAMES = ['_id', '__v', '$schema', '@type', 'createdAt', 'user_id', 'content-type', 'ID', 'avatarURL', 'address1', 'sha256', 'größe', 'x', 'isOk', 'p99', 'has2fa', 'isOnSale', 'timeInMs', 'signUpAt']

const CASES = [
  ['an integer is a number, and a text is no enum', [{ id: 1, role: 'admin' }], object({ id: number, role: string })],
  ['a field is required only if it is always there', [{ a: 1, b: '' }, { a: 2 }], object({ a: number, b: string }, ['a'])],
  ['the rows of a list count like responses', [[{ a: 1 }, { a: null, b: '' }], []], { type: 'array', items: object({ a: { type: ['number', 'null'] }, b: string }, ['a']) }],
  ['what was always null or empty allows anything', [{ a: null, b: [], c: {} }], object({ a: {}, b: { type: 'array', items: {} }, c: map(true) })],
  ['a map keyed by ids is a map', [{ u_1: { n: 1 }, u_2: { n: 2 } }, {}], map(object({ n: number }))],
  ['keys that change with each response are a map', [{ ann: 1, bob: 2 }, { cem: 3, dua: 4 }], map(number)],
  ['two alike objects are fields', [{ billing: { city: '' }, shipping: { city: '' } }], object({ billing: object({ city: string }), shipping: object({ city: string }) })],
  ['ordinary names are fields', [Object.fromEntries(NAMES.map((name) => [name, 1]))], object(Object.fromEntries(NAMES.map((name) => [name, number])))]
]

t.test('a draft is cautious', async (t) => {
  const { status, stdout, schemas } = await draft(t, CASES.map(([, bodies]) => bodies))
  CASES.forEach(([name, , expected], i) => t.strictSame(schemas[i], expected, name))
  t.equal(status, 0)
  const [source] = /^ {6}200: \{\n[^]*?^ {6}\}$/m.exec(stdout)
  t.strictSame(runInThisContext(`({ ${source} })`), { 200: schemas[0] }, 'what the terminal shows can be pasted')
})

t.test('a draft passes, and keeps whole, every response that was seen', async (t) => {
  const key = fc.constantFrom('id', 'name', 'type', 'items', 'properties', 'content', 'length', 'constructor', 'toString', '17', 'a@b.c', '')
  const { value, container } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, true, 0, -1.5, 1e21, '', '12', 'text'), tie('container')),
    container: fc.oneof(fc.array(tie('value'), { maxLength: 3 }), fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }))
  }))
  const deep = Array.from({ length: 40 }).reduce((inner) => ({ inner }), 1)
  const lists = [...fc.sample(fc.array(fc.oneof(container, fc.record({ data: value }, { noNullPrototype: true })), { minLength: 1, maxLength: 4 }), { seed: 35, numRuns: 60 }), [deep]]
  const { schemas } = await draft(t, lists)

  const app = Fastify()
  await app.register(responseValidation, { exposeDetails: true })
  lists.forEach((bodies, i) => app.get(`/${i}`, { schema: { response: { 200: schemas[i] } } }, async ({ query }) => bodies[query.n]))
  const sent = await Promise.all(lists.map((bodies, i) => Promise.all(bodies.map(async (_, n) => (await app.inject(`/${i}?n=${n}`)).json()))))
  t.strictSame(lists.filter((bodies, i) => !isDeepStrictEqual(sent[i], bodies)), [])
})

t.test('a draft keeps the values that only JSON.stringify converts', async (t) => {
  const bodiesOf = () => [
    { at: new Date(0), link: new URL('https://example.com/'), id: { toJSON: () => 'u1' }, price: { toJSON: () => 1.5 }, tags: { toJSON: () => ['a'] }, ratio: 1, seen: new Date(0), list: [1], log: [new Date(0), {}] },
    { ratio: NaN, seen: new Date(NaN), list: [Infinity, undefined] }
  ]
  const project = createProject(t, {
    'bodies.js': `module.exports = (${bodiesOf})()`,
    'test.js': async (Fastify) => {
      const app = Fastify().get('/:n', async ({ params }) => require('./bodies')[params.n])
      for (const url of ['/0', '/1']) await app.inject(url)
    }
  })
  const [{ schema }] = (await project.cover(['node', 'test.js'])).report.drafts
  t.match(schema.properties, { at: string, link: string }, 'what the serializer writes alike keeps its type')
  const app = Fastify().get('/:n', { schema: { response: { 200: schema } } }, async ({ params }) => bodiesOf()[params.n])
  for (const [n, body] of bodiesOf().entries()) t.strictSame((await app.inject(`/${n}`)).json(), JSON.parse(JSON.stringify(body)))
})

t.test("a draft also fits Fastify's own errors of that status, which get none by themselves", async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      const app = Fastify()
      const schema = { querystring: { type: 'object', required: ['q'] } }
      app.get('/mixed', { schema }, async (_request, reply) => reply.code(400).send({ reason: 'no', message: 'no' }))
      app.get('/errors', { schema }, async () => 'text')
      for (const url of ['/mixed', '/mixed?q', '/errors', '/errors?q']) await app.inject(url)
    }
  })
  const { drafts } = (await project.cover(['node', 'test.js'])).report
  t.match(drafts, [{ url: '/mixed', status: 400, schema: { properties: { reason: string, statusCode: number } } }])
  t.strictSame([drafts.length, drafts[0].schema.required], [1, ['message']])
})
