'use strict'

const assert = require('node:assert/strict')
const t = require('tap')
const Fastify = require('fastify')
const swagger = require('@fastify/swagger')
const { Type } = require('@sinclair/typebox')
const S = require('fluent-json-schema')
const ts = require('typescript')
const { z } = require('zod')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { csv } = require('@routewright/accepts-serializer/csv')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { ndjson } = require('@routewright/accepts-serializer/ndjson')
const { describeFormats } = require('@routewright/accepts-serializer/openapi')
const { sse } = require('@routewright/accepts-serializer/sse')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const { pruneSchemas } = require('@routewright/swagger-prune')

const [JSON_TYPE, YAML, MSGPACK, CSV] = ['application/json', 'application/yaml', 'application/vnd.msgpack', 'text/csv']
const ALL = [JSON_TYPE, YAML, MSGPACK, CSV]
const user = { type: 'object', properties: { id: { type: 'integer' } } }
const problem = { type: 'object', properties: { message: { type: 'string' } } }
const handler = async () => ({ id: 1 })
const VERSIONS = { '2.0': { swagger: {} }, '3.0': { openapi: {} }, 3.1: { openapi: { openapi: '3.1.0' } }, 3.2: { openapi: { openapi: '3.2.0' } } }

async function build (declare, { options, document = VERSIONS['3.0'], transform = describeFormats(), isSwaggerFirst = false } = {}) {
  const app = Fastify()
  const plugins = [[acceptsSerializer, { serializers: [yaml(), msgpack(), csv()], ...options }], [swagger, { ...document, transform }]]
  for (const plugin of isSwaggerFirst ? plugins.reverse() : plugins) await app.register(...plugin)
  await declare(app)
  await app.ready()
  return app
}

async function assertValid (document) {
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  assert.deepEqual(await new Validator().validate(JSON.parse(JSON.stringify(document))), { valid: true })
}

const typesOf = ({ responses }) => Object.fromEntries(Object.entries(responses).map(([status, { content }]) => [status, Object.keys(content ?? {})]))
const text = { schema: { type: 'string' } }
const response = (response, more) => ({ schema: { response, ...more } })

const operations = {
  data: ['GET', response({ 200: user, 404: problem }), {}, { 200: ALL, 404: [JSON_TYPE], 406: [JSON_TYPE] }],
  negotiateErrors: ['GET', response({ 200: user, '4xx': problem }), { negotiateErrors: true }, { 200: ALL, '4XX': ALL, 406: [JSON_TYPE] }],
  'a default type': ['GET', response({ 200: user }), { default: 'text/yaml' }, { 200: [YAML, JSON_TYPE, MSGPACK, CSV] }],
  'negotiate: false': ['GET', { ...response({ 200: user, 404: problem }), config: { negotiate: false } }, { negotiateErrors: true }, { 200: [JSON_TYPE], 404: [JSON_TYPE] }],
  "a route's own formats": [
    'GET', { ...response({ 200: user, 404: problem }), config: { serializers: [sse()] } }, { negotiateErrors: true },
    { 200: [JSON_TYPE, 'text/event-stream', YAML, MSGPACK, CSV], 404: ALL, 406: [JSON_TYPE] }
  ],
  'own formats and no schema': ['POST', { config: { serializers: [{ regex: /^text\/v1$/, serializer: String }] } }, { serializers: [] }, { 200: [JSON_TYPE, 'text/v1'], 406: [JSON_TYPE] }],
  'no schema': ['POST', {}, {}, { 200: [] }],
  'only 204': ['DELETE', response({ 204: { type: 'null' } }), {}, { 204: [] }],
  'a file': ['GET', response({ 200: { type: 'string', format: 'binary' }, 404: problem }, { produces: ['application/pdf'] }), {}, { 200: ['application/pdf'], 404: [JSON_TYPE] }],
  'a content map with an alias': [
    'GET', response({ 200: { content: { 'text/yaml': { schema: user }, [JSON_TYPE]: { schema: user }, 'text/html': text } } }), {},
    { 200: [JSON_TYPE, 'text/yaml', MSGPACK, CSV, 'text/html'], 406: [JSON_TYPE] }
  ],
  'a content map without JSON': ['PUT', response({ 200: { content: { [YAML]: { schema: user } } } }), {}, { 200: [YAML], 406: [JSON_TYPE] }],
  'only default': ['GET', response({ default: user }), {}, { default: ALL, 406: [JSON_TYPE] }]
}
for (const [name, [method, route, options, expected]] of Object.entries(operations)) {
  t.test(`an operation with ${name} lists what it can send`, async (t) => {
    const declare = (app) => app.route({ method, url: '/', handler, ...route })
    const app = await build(declare, { options })
    const operation = app.swagger().paths['/'][method.toLowerCase()]
    t.strictSame(typesOf(operation), expected)

    if (!['no schema', 'a file'].includes(name)) {
      const refused = await app.inject({ method, url: '/', headers: { accept: 'image/gif' } })
      t.equal(refused.statusCode === 406, '406' in expected, 'says whether it can answer 406')
      for (const type of (expected[200] ?? expected.default ?? []).filter((type) => type !== 'text/html')) {
        t.match((await app.inject({ method, url: '/', headers: { accept: type } })).headers['content-type'], type)
      }
    }
    for (const document of Object.values(VERSIONS)) await assertValid((await build(declare, { options, document, isSwaggerFirst: true })).swagger())
  })
}

t.test('each type has a schema that is true of it', async (t) => {
  const serializers = [yaml(), csv(), msgpack({ raw: true }), { type: 'application/x-own', serializer: String }]
  const app = await build((app) => app.get('/', response({ 200: user, '4xx': problem }), handler), { options: { serializers } })
  const { responses } = app.swagger().paths['/'].get
  t.strictSame(responses[200].content, {
    [JSON_TYPE]: { schema: user },
    [YAML]: { schema: user },
    [CSV]: { schema: { type: 'string' } },
    [MSGPACK]: { schema: {} },
    'application/x-own': { schema: { type: 'string', format: 'binary' } }
  })
  t.strictSame(responses[406].content, { [JSON_TYPE]: { schema: problem } })
})

t.test('bodies list the types that are parsed', async (t) => {
  const declare = (app) => {
    app.post('/', { schema: { body: user } }, handler)
    app.post('/form', { schema: { body: user, consumes: ['multipart/form-data'] } }, handler)
    app.post('/map', { schema: { body: { content: { [JSON_TYPE]: { schema: user } } } } }, handler)
  }
  const typesAt = (app, url) => Object.keys(app.swagger().paths[url].post.requestBody.content)
  const app = await build(declare, { options: { parseBodies: true } })
  t.strictSame(['/', '/form', '/map'].map((url) => typesAt(app, url)), [[JSON_TYPE, YAML, MSGPACK], ['multipart/form-data'], [JSON_TYPE]])
  t.strictSame(typesAt(await build(declare), '/'), [JSON_TYPE])

  const old = (await build(declare, { options: { parseBodies: true }, document: VERSIONS['2.0'] })).swagger()
  t.strictSame([old.paths['/'].post.consumes, old.paths['/map'].post.consumes], [[JSON_TYPE, YAML, MSGPACK], [JSON_TYPE]])
  await assertValid(old)
})

t.test('Swagger 2 lists the types of the whole operation', async (t) => {
  const app = await build((app) => app.get('/', response({ 200: { description: 'One', content: { [JSON_TYPE]: { schema: user } } } }), handler), { document: VERSIONS['2.0'] })
  t.has(app.swagger().paths['/'].get, { produces: ALL, responses: { 200: { description: 'One', schema: user }, 406: {} } })
})

t.test('what the document says of JSON stays as it is', async (t) => {
  const named = { ...user, properties: { id: { type: 'integer', examples: [7] } } }
  const schemas = [
    { ...named, description: 'A user', examples: [{ id: 1 }], headers: { 'x-total': { type: 'integer', description: 'How many' } } },
    { ...user, 'x-response-description': 'Found', examples: [{ id: 1 }, { id: 2 }] },
    { ...user, 'x-examples': { one: { value: { id: 1 } } } },
    { $ref: 'User#' },
    { type: 'array', items: { $ref: 'User#' } },
    { $id: 'Inline', ...user },
    S.object().prop('id', S.integer()).description('Fluent')
  ]
  const declare = (app) => {
    app.addSchema({ $id: 'User', description: 'A shared user', ...user }).addSchema({ $id: 'Unused', ...user })
    schemas.forEach((schema, i) => app.get(`/${i}`, { schema: { response: { 200: schema } } }, handler))
  }
  for (const version of ['3.0', '3.1']) {
    const document = { ...VERSIONS[version], transformObject: pruneSchemas() }
    const [plain, described] = [(await build(declare, { document, transform: null })).swagger(), (await build(declare, { document })).swagger()]
    for (const [url, { get: { responses: { 200: { content, ...rest } } } }] of Object.entries(described.paths)) {
      t.strictSame({ ...rest, content: { [JSON_TYPE]: content[JSON_TYPE] } }, plain.paths[url].get.responses[200], `${version} ${url}`)
      t.strictSame(content[YAML], content[JSON_TYPE])
    }
    t.strictSame(described.components, plain.components)
    await assertValid(described)
  }
})

t.test('a schema that refers to its own $id is resolved, at the root or below it', async (t) => {
  const Tree = Type.Recursive((Self) => Type.Object({ children: Type.Array(Self) }), { $id: 'Tree' })
  for (const [schema, treeIn] of [[Tree, (root) => root], [Type.Object({ tree: Tree }), (root) => root.properties.tree]]) {
    const document = (await build((app) => app.get('/', response({ 200: schema }), handler))).swagger()
    const { $ref } = treeIn(document.paths['/'].get.responses[200].content[YAML].schema).properties.children.items
    t.strictSame(document.components.schemas[$ref.split('/').at(-1)].required, ['children'])
    await assertValid(document)
  }
})

t.test('each route is described by its own scope, whenever it was declared', async (t) => {
  const app = Fastify()
  const route = response({ 200: user }, { operationId: 'read' })
  await app.register(swagger, { openapi: {}, exposeHeadRoutes: true, transform: describeFormats() })
  app.get('/outside', response({ 200: user }), handler)
  app.register(async (scope) => {
    scope.register(acceptsSerializer, { serializers: [yaml()] })
    scope.get('/early', route, handler)
    scope.register(async (child) => {
      await child.register(acceptsSerializer, { serializers: [csv()] })
      child.get('/child', response({ 200: user }), handler)
    })
  })
  await app.ready()
  const { paths } = app.swagger()
  t.strictSame(
    [paths['/outside'].get, paths['/early'].get, paths['/early'].head, paths['/child'].get].map((operation) => typesOf(operation)[200]),
    [[JSON_TYPE], [JSON_TYPE, YAML], [JSON_TYPE, YAML], [JSON_TYPE, CSV]]
  )
})

t.test("it follows the Zod provider's transform", async (t) => {
  const { jsonSchemaTransform, serializerCompiler, validatorCompiler } = require('fastify-type-provider-zod')
  const User = z.object({ id: z.number().int() })
  const app = await build((app) => {
    app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
    app.post('/', { schema: { body: User, response: { 201: User.describe('Created'), 204: z.undefined() } } }, handler)
  }, { options: { parseBodies: true }, transform: describeFormats(jsonSchemaTransform) })
  const operation = app.swagger().paths['/'].post
  t.strictSame(typesOf(operation), { 201: ALL, 204: [], 406: [JSON_TYPE] })
  t.has(operation.responses[201], { description: 'Created', content: { [YAML]: { schema: { required: ['id'] } } } })
  t.strictSame(Object.keys(operation.requestBody.content), [JSON_TYPE, YAML, MSGPACK])
  await assertValid(app.swagger())
})

t.test('a 406 is listed under the type that it is sent in', async (t) => {
  const PROBLEM = 'application/problem+json'
  const errorHandler = (error, _request, reply) => { reply.code(error.statusCode).send({ message: error.message }) }
  const labelling = (error, request, reply) => errorHandler(error, request, reply.type(PROBLEM))
  const schema = { response: { 200: user, '4xx': { content: { [PROBLEM]: { schema: problem } } } } }
  const apps = [
    [JSON_TYPE, (app) => app.get('/', { schema }, handler)],
    [PROBLEM, (app) => app.get('/', { schema, errorHandler }, handler)],
    [PROBLEM, (app) => app.setErrorHandler(labelling).register(async (child) => child.get('/', { schema }, handler))],
    [JSON_TYPE, (app) => app.setErrorHandler(errorHandler).get('/', response({ 200: user, '4xx': problem }), handler)]
  ]
  for (const [type, declare] of apps) {
    const app = await build(declare)
    t.strictSame(typesOf(app.swagger().paths['/'].get)[406], [type])
    t.match((await app.inject({ url: '/', headers: { accept: 'image/gif' } })).headers['content-type'], type)
  }
})

t.test('the formats option chooses what is listed, and every response keeps a type', async (t) => {
  const declare = (app) => {
    app.post('/', response({ 200: user, 404: problem }, { body: user }), handler)
    app.get('/own', response({ 200: { content: { [JSON_TYPE]: { schema: user }, [CSV]: text } } }), handler)
  }
  const options = { parseBodies: true, negotiateErrors: true }
  const choices = [[[JSON_TYPE], [JSON_TYPE]], [[JSON_TYPE, 'text/yaml'], [JSON_TYPE, YAML]], [['image/png'], ALL]]
  for (const [formats, expected] of choices) {
    for (const transform of [describeFormats({ formats }), describeFormats(({ schema }) => ({ schema }), { formats })]) {
      const { paths } = (await build(declare, { options, transform })).swagger()
      t.strictSame(typesOf(paths['/'].post), { 200: expected, 404: expected, 406: [JSON_TYPE] })
      t.strictSame(Object.keys(paths['/'].post.requestBody.content), expected === ALL ? [JSON_TYPE] : expected)
      t.ok(typesOf(paths['/own'].get)[200].includes(CSV), "the route's own keys stay")
    }
  }
})

t.test('with only JSON listed, openapi-typescript gives a response the type of its data', async (t) => {
  const { default: openapiTS, astToString } = await import('openapi-typescript')
  async function isExact (transform) {
    const app = await build((app) => app.get('/', response({ 200: { ...user, required: ['id'] } }), handler), { transform })
    // openapi-fetch takes the union of a response's `content` as the type of `data`.
    const source = `${astToString(await openapiTS(app.swagger()))}
      type Content = paths['/']['get']['responses'][200]['content']
      export const id: number = (null as unknown as Content[keyof Content]).id`
    const settings = { strict: true, types: [], lib: ['lib.es5.d.ts'] }
    const host = ts.createCompilerHost(settings)
    const getSourceFile = (name, ...rest) => name === 'client.ts' ? ts.createSourceFile(name, source, 'es2022') : host.getSourceFile(name, ...rest)
    const program = ts.createProgram(['client.ts'], settings, { ...host, getSourceFile })
    return program.getSemanticDiagnostics(program.getSourceFile('client.ts')).length === 0
  }
  t.strictSame([await isExact(describeFormats()), await isExact(describeFormats({ formats: [JSON_TYPE] }))], [false, true])
})

t.test('OpenAPI 3.2 has the schema of each line and each event', async (t) => {
  const ref = (pointer) => ({ $ref: `#/components/schemas/${pointer}` })
  const list = (items) => ({ type: 'array', items })
  const items = [
    [list(user), user],
    [list({ $ref: 'User#' }), ref('def-0')],
    [{ $ref: 'Users#' }, ref('def-1/items')],
    [{ $ref: 'User#' }, ref('def-0')],
    [user, user],
    [{ anyOf: [list(user), problem] }, { anyOf: [user, problem] }],
    [{ ...list(user), nullable: true }, { anyOf: [user, { type: 'null' }] }],
    [{ type: 'array' }, {}]
  ]
  const declare = (app) => {
    app.addSchema({ $id: 'User', ...user }).addSchema({ $id: 'Users', ...list(user) })
    items.forEach(([schema], i) => app.get(`/${i}`, response({ 200: schema }), handler))
    app.get('/feed', response({ 200: { content: { 'text/event-stream': { schema: list({ $ref: 'User#' }) } } } }), handler)
  }
  const options = { serializers: [ndjson(), sse({ event: 'user', id: 'id' })] }
  const eventOf = (contentSchema) => ({
    type: 'object',
    required: ['data', 'event'],
    properties: { data: { type: 'string', contentMediaType: JSON_TYPE, contentSchema }, event: { type: 'string', enum: ['user'] }, id: { type: 'string' } }
  })

  const document = (await build(declare, { options, document: { ...VERSIONS[3.2], transformObject: pruneSchemas() } })).swagger()
  items.forEach(([, item], i) => {
    const { content } = document.paths[`/${i}`].get.responses[200]
    t.strictSame([content['application/x-ndjson'], content['text/event-stream']], [{ itemSchema: item }, { itemSchema: eventOf(item) }], `/${i}`)
  })
  t.strictSame(document.paths['/feed'].get.responses[200].content, { 'text/event-stream': { schema: { type: 'array' }, itemSchema: eventOf(ref('def-0')) } })
  await assertValid(document)

  const older = (await build(declare, { options, document: VERSIONS[3.1] })).swagger()
  t.strictSame(older.paths['/feed'].get.responses[200].content, { 'text/event-stream': text })
})

t.test("an item is found behind a $ref that the Zod provider's transform has made", async (t) => {
  const provider = require('fastify-type-provider-zod')
  const schemaRegistry = z.registry()
  const User = z.object({ id: z.number() }).register(schemaRegistry, { id: 'User' })
  const schemas = [[User, 'User'], [z.array(User), 'User'], [z.array(User).register(schemaRegistry, { id: 'Users' }), 'Users/items']]
  const app = await build((app) => {
    app.setSerializerCompiler(provider.serializerCompiler)
    schemas.forEach(([schema], i) => app.get(`/${i}`, response({ 200: schema }), handler))
  }, { options: { serializers: [ndjson()] }, document: VERSIONS[3.2], transform: describeFormats(provider.createJsonSchemaTransform({ schemaRegistry })) })
  schemas.forEach(([, pointer], i) => {
    t.strictSame(app.swagger().paths[`/${i}`].get.responses[200].content['application/x-ndjson'].itemSchema, { $ref: `#/components/schemas/${pointer}` })
  })
})

t.test('a wrong transform or option is refused', async (t) => {
  for (const args of [[{}], ['json'], [{ formats: [] }], [{ formats: ['json'] }], [undefined, { format: [JSON_TYPE] }], [undefined, [JSON_TYPE]]]) {
    t.throws(() => describeFormats(...args), { code: 'RW_ACCEPTS_INVALID_OPTION' })
  }
})
