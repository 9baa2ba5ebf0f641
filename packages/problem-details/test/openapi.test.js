'use strict'

const assert = require('node:assert/strict')
const t = require('tap')
const Fastify = require('fastify')
const swagger = require('@fastify/swagger')
const provider = require('fastify-type-provider-zod')
const v = require('valibot')
const { z } = require('zod')
const problemDetails = require('..')
const { describeProblems } = require('@routewright/problem-details/openapi')
const { build, httpError, OutOfStock, throwing } = require('./app')

const [JSON_TYPE, PROBLEM] = ['application/json', 'application/problem+json']
const VERSIONS = { '2.0': { swagger: {} }, '3.0': { openapi: {} }, 3.1: { openapi: { openapi: '3.1.0' } } }
const item = { type: 'object', properties: { id: { type: 'integer' } } }
const reason = { type: 'object', description: 'Why not', properties: { reason: { type: 'string' } } }
const ok = async () => ({ id: 1 })
const define = (name, status, schema) => problemDetails.defineProblem({ type: `https://shop.example/${name}`, title: name, status, schema })

/** Gives the document, once it has been found valid. */
async function documentOf (declare, version = '3.0', transform = describeProblems()) {
  const app = await build({ bodyLimit: 50 })
  await app.register(swagger, { ...VERSIONS[version], transform })
  declare(app)
  await app.ready()
  const document = JSON.parse(JSON.stringify(app.swagger()))
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  assert.deepEqual(await new Validator().validate(structuredClone(document)), { valid: true })
  return { app, document }
}

const typesOf = ({ responses }) => Object.fromEntries(Object.entries(responses).map(([status, { content }]) => [status, Object.keys(content ?? {})]))
const problems = (...statuses) => Object.fromEntries(statuses.map((status) => [status, [PROBLEM]]))
const BOTH = [JSON_TYPE, PROBLEM]

const operations = [
  ['GET', {}, { 200: [], ...problems(500) }],
  ['GET', { schema: { response: { 200: item } } }, { 200: [JSON_TYPE], ...problems(500) }],
  ['GET', { schema: { querystring: item } }, { 200: [], ...problems(400, 500) }],
  ['DELETE', { schema: { headers: item, response: { 204: { type: 'null' } } } }, { 204: [], ...problems(400, 500) }],
  ['DELETE', { schema: { body: item } }, { 200: [], ...problems(400, 413, 415, 500) }],
  ['POST', {}, { 200: [], ...problems(400, 413, 415, 500) }],
  ['GET', { config: { problems: [OutOfStock], rateLimit: { max: 1 } } }, { 200: [], ...problems(409, 429, 500) }],
  ['GET', { handlerTimeout: 100 }, { 200: [], ...problems(500, 503) }],
  ['GET', { schema: { response: { 200: item, 403: reason, 404: { type: 'null', description: 'None' } } } }, { 200: [JSON_TYPE], 403: BOTH, ...problems(404, 500) }],
  ['GET', { schema: { querystring: item, response: { 200: item, '4xx': reason } } }, { 200: [JSON_TYPE], 400: BOTH, '4XX': BOTH, ...problems(500) }],
  ['GET', { schema: { response: { 200: item, default: reason } } }, { 200: [JSON_TYPE], 500: BOTH, default: BOTH }],
  ['GET', { schema: { response: { default: item } } }, { default: [JSON_TYPE], ...problems(500) }]
]

t.test('each operation lists what it can answer, in a valid document of each version', async (t) => {
  const declare = (app) => operations.forEach(([method, route], i) => app.route({ method, url: `/${i}`, handler: ok, ...route }))
  for (const version of ['3.0', '3.1']) {
    const { paths } = (await documentOf(declare, version)).document
    operations.forEach(([method, , expected], i) => t.strictSame(typesOf(paths[`/${i}`][method.toLowerCase()]), expected, `${version} /${i}`))
    t.match(paths['/8'].get.responses, { 403: { description: 'Why not' }, 404: { description: 'None' }, 500: { description: 'Internal Server Error' } })
  }
  const { paths } = (await documentOf(declare, '2.0')).document
  t.has(paths['/6'].get, { produces: BOTH, responses: { 200: {}, 409: { schema: { properties: { left: { type: 'integer' } } } }, 500: {} } })
})

t.test('every problem that is sent fits the schema of its status, and several may share one', async (t) => {
  const closed = { type: 'object', required: ['left'], additionalProperties: false, properties: { left: { type: ['integer', 'null'], examples: [1] } } }
  const Tree = z.object({ get children () { return z.array(Tree) } })
  const kinds = [
    OutOfStock,
    define('closed', 409, closed),
    define('shared', 409, { $ref: 'Item#' }),
    define('shared-and-closed', 409, { $ref: 'Closed#' }),
    define('zod', 400, z.object({ left: z.int().nullable() })),
    define('local', 409, { type: 'object', properties: { left: { $ref: '#/definitions/n' }, also: { $ref: '#' } }, definitions: { n: { type: 'integer', exclusiveMinimum: 0 } } }),
    define('closed-branches', 409, { anyOf: [{ $ref: 'Closed#' }, { ...closed, required: [] }] }),
    define('named', 409, z.strictObject({ left: z.int() }).meta({ id: 'Named' })),
    define('beyond-3.0', 409, z.object({ left: z.int().positive(), pair: z.tuple([z.string(), z.int()]), map: z.record(z.string(), z.int()), tree: Tree }).partial()),
    define('valibot', 400, v.object({ left: v.pipe(v.number(), v.minValue(0)) })),
    define('down', 500)
  ]
  const errors = [...kinds.map((Kind) => new Kind({ left: 1, detail: 'No' })), new Error('No'), httpError(400, 'No')]
  const requests = [...errors.map((_, id) => ({ payload: { id } })), { payload: { id: 'x' } }, { payload: { id: 'x'.repeat(50) } }, { payload: 'x', headers: { 'content-type': 'image/png' } }]

  for (const version of ['3.0', '3.1']) {
    const { app, document } = await documentOf((app) => {
      app.addSchema({ $id: 'Item', ...item }).addSchema({ $id: 'Closed', ...closed })
      app.post('/', { schema: { body: item }, config: { problems: kinds } }, async ({ body }) => { throw errors[body.id] })
    }, version)
    const { responses } = document.paths['/'].post
    t.strictSame([400, 409, 500].map((status) => responses[status].content[PROBLEM].schema.oneOf.length), [3, 8, 2])
    t.equal(responses[500].description, 'down, or Internal Server Error')

    const bound = responses[409].content[PROBLEM].schema.oneOf.find(({ title }) => title === 'local').properties.left
    t.strictSame(bound, { type: 'integer', ...version === '3.0' ? { minimum: 0, exclusiveMinimum: true } : { exclusiveMinimum: 0 } })

    // Ajv does not read the boolean `exclusiveMinimum` of OpenAPI 3.0.
    const forAjv = (schema) => JSON.parse(JSON.stringify(schema), (key, value) => key === 'exclusiveMinimum' && value === true ? undefined : value)
    const judge = Fastify({ ajv: { customOptions: { strict: false, coerceTypes: false, removeAdditional: false } } })
    for (const [status, { content }] of Object.entries(responses)) {
      if (content !== undefined) judge.post(`/${status}`, { schema: { body: { ...forAjv(content[PROBLEM].schema), components: document.components } } }, ok)
    }
    for (const request of requests) {
      const problem = (await app.inject({ method: 'POST', url: '/', ...request })).json()
      const verdict = async (payload) => (await judge.inject({ method: 'POST', url: `/${problem.status}`, payload })).statusCode
      t.strictSame([await verdict(problem), await verdict({ ...problem, type: 'other' })], [200, 400], `${version} ${problem.type} ${problem.status}`)
    }
  }
})

t.test("a route's own problem schema stays beside ours, and its declaration is not changed", async (t) => {
  const schema = { querystring: item, response: { 200: item, 400: { description: 'Mine', content: { [PROBLEM]: { schema: reason } } } } }
  const before = JSON.stringify(schema)
  const { document } = await documentOf((app) => app.get('/', { schema }, ok))
  t.match(document.paths['/'].get.responses[400], { description: 'Mine', content: { [PROBLEM]: { schema: { anyOf: [reason, { required: ['type'] }] } } } })
  t.equal(JSON.stringify(schema), before)
})

t.test("it follows the Zod provider's transform", async (t) => {
  const { document } = await documentOf((app) => {
    app.setValidatorCompiler(provider.validatorCompiler).setSerializerCompiler(provider.serializerCompiler)
    const schema = { body: z.object({}), response: { 200: z.object({ id: z.int() }), 404: z.object({ reason: z.string() }) } }
    app.post('/', { schema, config: { problems: [OutOfStock] } }, throwing(new OutOfStock()))
  }, '3.1', describeProblems(provider.jsonSchemaTransform))
  t.strictSame(typesOf(document.paths['/'].post), { 200: [JSON_TYPE], 404: BOTH, ...problems(400, 409, 413, 415, 500) })
})

t.test("hidden routes, and those outside the plugin's scope, are left as they are", async (t) => {
  const app = Fastify()
  await app.register(swagger, { openapi: {}, transform: describeProblems() })
  app.get('/outside', ok).register(async (scope) => {
    scope.register(problemDetails).get('/inside', ok).get('/hidden', { schema: { hide: true } }, ok)
  })
  await app.ready()
  const statuses = Object.entries(app.swagger().paths).map(([url, { get }]) => [url, Object.keys(get.responses)])
  t.strictSame(statuses, [['/outside', ['200']], ['/inside', ['200', '500']]])
  t.throws(() => describeProblems({}), { code: 'RW_PROBLEM_INVALID_OPTION' })
})
