'use strict'

const t = require('tap')
const { cover, createProject, lines } = require('./project')

t.test('an app on plain Fastify', async (t) => {
  const { status, stdout, report } = await cover(t, async (Fastify) => {
    const object = (properties, required = []) => ({ type: 'object', properties, required })
    const id = object({ id: { type: 'integer' } }, ['id'])
    const responds = (response, schema) => ({ schema: { response, ...schema } })
    const app = Fastify()
    app.get('/good/:id', responds({ 200: id, 404: id }, { params: id }), async () => ({ id: 1 }))
    app.get('/rows', responds({ 200: { type: 'array', items: object({ a: { type: 'string' }, b: { type: 'string' } }) } }), async () => {
      return Array.from({ length: 500 }, (_, i) => ({ a: null, b: i === 499 ? 7 : '' }))
    })
    app.get('/missing', responds({ 200: id }), async () => ({}))
    app.get('/text', responds({ 200: id }), async (_request, reply) => reply.type('application/json').send('{"id":"1"}'))
    app.get('/hollow', responds({ 200: object({ data: { type: 'object' } }) }), async () => ({ data: { name: 'Ann', role: 'admin' }, skipped: undefined }))
    app.get('/range', responds({ '2xx': id, '4xx': id, default: id }), async (_request, reply) => reply.code(418).send({ id: 1 }))
    app.get('/teapot', responds({ 200: id }), async () => { throw Object.assign(new Error('no'), { statusCode: 418 }) })
    app.get('/bad-error', responds({ 400: id }, { querystring: id }), async () => ({}))
    app.route({ method: ['PUT', 'PATCH'], url: '/both', ...responds({ 204: { type: 'null' } }), handler: async (_request, reply) => reply.code(204).send() })
    app.get('/bare', async () => ({ ok: true }))
    app.register(async (api) => api.get('/', responds({ 200: id }), async () => ({ id: 1 })), { prefix: '/api' })
    for (const url of ['/good/1', '/good/x', '/rows', '/rows', '/missing', '/text', '/hollow', '/range', '/teapot', '/bad-error', '/bare', '/api/', '/nowhere']) await app.inject(url)
    await app.inject({ method: 'PUT', url: '/both' })
    await app.inject({ method: 'HEAD', url: '/rows' })
  })

  t.equal(status, 1)
  t.strictSame(report.coverage, { declared: 14, exercised: 9 })
  t.strictSame(lines(report.violations, 'path', 'message', 'count'), [
    'GET /rows 200 /*/a must be string 2',
    'GET /rows 200 /*/b must be string 2',
    'GET /bad-error 400 cannot be written from the error that it answers, so the client gets a 500 1',
    "GET /missing 200 must have required property 'id' 1",
    'GET /text 200 /id must be integer 1'
  ])
  t.strictSame(lines(report.undeclared, 'fastifyError'), ['GET /teapot 418 false', 'GET /bad-error 500 true', 'GET /good/:id 400 true', 'GET /missing 500 true'])
  t.strictSame(lines(report.dropped, 'path'), ['GET /hollow 200 /data/name', 'GET /hollow 200 /data/role'])
  t.strictSame(lines(report.unexercised), ['PATCH /both 204', 'GET /range 2xx', 'GET /teapot 200', 'GET /good/:id 404', 'GET /range default'])
  t.strictSame(report.drafts, [
    { method: 'GET', url: '/bare', location: 'test.js:17', status: 200, schema: { type: 'object', properties: { ok: { type: 'boolean' } }, required: ['ok'] } }
  ])

  t.match(stdout, /Route coverage .* 64\.2%\n9 of 14 declared responses sent {2}12 routes, 1 with no response schema/)
  t.match(stdout, /GET \/rows +200 {2}test\.js:7\n +response\/\*\/a must be string {2}2 responses/)
  t.match(stdout, /GET \/good\/:id +400 \(Fastify's own\)/)
  t.match(stdout, /Failed: 5 violations\.\n$/)
})

t.test('the status is the one that the client gets, however the reply is sent', async (t) => {
  const { status, report } = await cover(t, async (Fastify) => {
    const options = { schema: { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } } }
    const app = Fastify()
    app.addHook('onRequest', async (request, reply) => request.url === '/guarded' ? reply.code(401).send() : undefined)
    app.get('/guarded', options, async () => ({}))
    app.get('/hijacked', options, (_request, reply) => { reply.hijack().raw.writeHead(202).end() })
    app.get('/web', options, async () => new Response('', { status: 203 }))
    app.get('/changed', { ...options, onSend: async (_request, reply) => { reply.code(304) } }, async () => ({}))
    app.get('/not-found', options, (_request, reply) => reply.callNotFound())
    app.get('/stream', options, async () => require('node:stream').Readable.from(['{}']))
    for (const version of ['1.0.0', '2.0.0']) app.get('/versioned', { ...options, constraints: { version } }, async () => ({}))
    for (const url of ['/guarded', '/hijacked', '/web', '/changed', '/not-found', '/stream']) await app.inject(url)
    await app.inject({ url: '/versioned', headers: { 'accept-version': '1.x' } })
  })
  t.equal(status, 0, 'an undeclared status does not fail the run')
  t.strictSame(lines(report.undeclared), ['GET /changed 304', 'GET /guarded 401', 'GET /hijacked 202', 'GET /not-found 404', 'GET /web 203'])
  t.strictSame(report.coverage, { declared: 8, exercised: 2 })
  t.match(report.unexercised.filter(({ url }) => url === '/versioned'), [{ constraints: 'version 2.0.0' }])
})

t.test("a payload is judged as the app's hooks leave it, and a body before they compress it", async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const response = { 200: { type: 'object', required: ['data'], properties: { data: { type: 'integer' } } } }
    const app = Fastify()
    app.addHook('onRoute', (route) => { route.preSerialization = async (_request, _reply, { n }) => ({ data: n }) })
    app.addHook('onSend', async (_request, reply, body) => reply.header('content-encoding', 'gzip') && require('node:zlib').gzipSync(body))
    app.get('/wrapped', { schema: { response } }, async () => ({ n: 1 }))
    app.get('/text', { schema: { response } }, async (_request, reply) => reply.type('application/json').send('{}'))
    for (const url of ['/wrapped', '/text']) await app.inject(url)
  })
  t.strictSame([lines(report.violations), report.dropped], [['GET /text 200'], []])
})

t.test('a dropped field is found however late it first comes, and its getter is not run', async (t) => {
  const { stdout, report } = await cover(t, async (Fastify) => {
    const kind = (name, properties) => ({ type: 'object', required: ['kind'], properties: { kind: { const: name }, ...properties } })
    const items = { type: 'object', properties: { pet: { anyOf: [kind('dog', { tricks: {} }), kind('cat')] }, tags: { type: 'object' } } }
    const rows = [
      { pet: { kind: 'dog', tricks: 1 }, late: undefined },
      { pet: { kind: 'cat', tricks: 1 } },
      { late: 1, get lazy () { return console.log('the getter ran') } },
      { tags: { 'ann@example.com': 1 } },
      { tags: { ann: 1 } }
    ]
    const app = Fastify().get('/:n', { schema: { response: { 200: { type: 'array', items } } } }, async ({ params }) => [{}, rows[params.n]])
    for (const n of rows.keys()) await app.inject(`/${n}`)
  })
  t.strictSame(report.dropped.map(({ path }) => path), ['/*/late', '/*/lazy', '/*/tags/*', '/*/pet/tricks'], 'those of an emptied object come first')
  t.match(stdout, 'response/*/tags is sent as {}')
  t.notMatch(stdout, 'the getter ran')
})

t.test('an object that is sent as {} is marked, also if its field was dropped before', async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const bodies = [{ data: { id: 1, plan: 'pro' } }, { data: { id: undefined, plan: 'pro' } }]
    const schema = { response: { 200: { type: 'object', properties: { data: { type: 'object', properties: { id: { type: 'number' } } } } } } }
    const app = Fastify().get('/:n', { schema }, async ({ params }) => bodies[params.n])
    for (const n of bodies.keys()) await app.inject(`/${n}`)
  })
  t.strictSame(lines(report.dropped, 'path', 'emptied'), ['GET /:n 200 /data/plan true'])
})

t.test("under the app's own serializer, what it writes is judged", async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const schema = { response: { 200: { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } } } }
    const app = Fastify().get('/:n', { schema }, ({ params }, reply) => {
      reply.type('application/json').serializer(({ n }) => `{"id":${n}}`).send(params)
    })
    for (const url of ['/1', '/1.5']) await app.inject(url)
  })
  t.strictSame(lines(report.violations, 'path', 'message', 'count'), ['GET /:n 200 /id must be integer 1'])
})

t.test('errors that a plugin declares for every route are not counted', async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const any = { type: 'object' }
    const shared = { response: { 200: any } }
    for (let build = 0; build < 2; build++) {
      const app = Fastify()
      app.addHook('onRoute', ({ schema, url }) => { schema.response = { ...schema.response, 500: any, ...url === '/private' && { 401: any } } })
      app.get('/public', { schema: shared }, async () => ({}))
      app.get('/private', { schema: { response: { 200: any } } }, async () => { throw new Error('no') })
      app.get('/bare', { schema: {} }, async () => ({ ok: true }))
      for (const url of ['/public', '/private', '/bare']) await app.inject(url)
    }
  })
  t.strictSame(report.coverage, { declared: 3, exercised: 1 })
  t.strictSame([lines(report.unexercised), report.undeclared, lines(report.drafts)], [['GET /private 200', 'GET /private 401'], [], ['GET /bare 200']])
})

t.test("a plugin's errors are not counted where it adds them to responses that routes share", async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const response = { 200: { type: 'object' } }
    const app = Fastify().addHook('onRoute', ({ schema }) => { schema.response[500] = { type: 'object' } })
    for (const url of ['/a', '/b']) app.get(url, { schema: { response } }, async () => ({}))
    await app.inject('/a')
  })
  t.strictSame(lines(report.unexercised), ['GET /b 200'])
})

t.test("the plugins' own errors, streamed lists and other formats", async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const app = Fastify()
    await app.register(require('@routewright/compact-schema'))
    await app.register(require('@routewright/problem-details'))
    await app.register(require('@routewright/accepts-serializer'), { serializers: [{ regex: /^text\/x-json$/, serializer: JSON.stringify }] })
    await app.register(require('@routewright/response-validation'), { mode: 'report' })
    const schema = { response: { 200: { type: 'array', items: { type: 'object', properties: { id: { type: 'integer' } } } } } }
    app.get('/list', { schema }, async function * () { yield * [{ id: 1, hash: 'x' }, { id: null }, { id: null }] })
    app.get('/one', { schema: { response: { 200: { id: 'integer' }, 404: { id: 'integer' } } } }, async ({ query }) => {
      if (query.gone) throw Object.assign(new Error('gone'), { statusCode: 404 })
      return { id: 1.5, hash: 'x' }
    })
    app.get('/bare', async () => ({ ok: true }))
    await app.inject('/list')
    await app.inject('/one?gone=1')
    for (const url of ['/list', '/one', '/bare']) await app.inject({ url, headers: { accept: 'text/x-json' } })
    await app.inject({ url: '/one', headers: { accept: 'image/png' } })
  })
  t.strictSame(lines(report.violations, 'path', 'count'), ['GET /list 200 /*/id 2', 'GET /one 200 /id 1'])
  t.strictSame(lines(report.dropped, 'path'), ['GET /list 200 /*/hash', 'GET /one 200 /hash'])
  t.strictSame([report.coverage, report.undeclared, report.unchecked, lines(report.drafts)], [{ declared: 3, exercised: 3 }, [], [], ['GET /bare 200']])
})

t.test('the problems that a route lists are declared responses', async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const problemDetails = require('@routewright/problem-details')
    const problems = [404, 409].map((status) => problemDetails.defineProblem({ type: `urn:${status}`, title: 'No', status }))
    const app = await Fastify().register(problemDetails)
    const handler = async ({ query }) => { if (query.gone) throw new problems[0](); return { ok: true } }
    app.get('/listed', { schema: { response: { 200: {} } }, config: { problems } }, handler)
    app.get('/range', { schema: { response: { 200: {}, '4xx': {} } }, config: { problems } }, handler)
    app.get('/bare', { config: { problems } }, handler)
    app.register(async (scope) => {
      scope.addHook('onRoute', (route) => { route.schema.response['4xx'] = {} })
      scope.get('/added', { schema: { response: { 200: {} } }, config: { problems } }, handler)
    })
    for (const url of ['/listed', '/range', '/bare', '/added']) for (const query of ['', '?gone=1']) await app.inject(url + query)
  })
  t.strictSame(report.coverage, { declared: 6, exercised: 5 })
  t.strictSame([lines(report.unexercised), report.undeclared, lines(report.drafts).includes('GET /bare 200')], [['GET /listed 409'], [], true])
})

t.test('an error that its schema empties is named, and fails nothing', async (t) => {
  const { status, report } = await cover(t, async (Fastify) => {
    const fail = async () => { throw Object.assign(new Error('gone'), { statusCode: 404 }) }
    const app = Fastify()
    app.get('/emptied', { schema: { response: { 404: { type: 'object' } } } }, fail)
    app.get('/kept', { schema: { response: { 404: { type: 'object', properties: { message: { type: 'string' } } } } } }, fail)
    for (const url of ['/emptied', '/kept']) await app.inject(url)
  })
  t.strictSame([status, lines(report.dropped, 'path', 'emptied')], [0, ['GET /emptied 404 /message true']])
})

t.test('what response-validation refuses is a violation, also in an app that is built without await', async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const { z } = require('zod')
    const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
    const validation = require('@routewright/response-validation')
    const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } }
    const app = Fastify().register(validation)
    app.setErrorHandler(async (_error, _request, reply) => reply.code(500).send({ failed: true }))
    app.register(async (child) => child.get('/child', { schema }, async () => ({ id: 1.5 })))
    app.get('/data', { schema }, async () => ({ id: 1.5 }))
    app.get('/text', { schema }, async (_request, reply) => reply.type('application/json').send('{"id":1.5}'))
    app.get('/zod', { serializerCompiler, schema: { response: { 200: z.object({ id: z.int() }) } } }, async () => ({ id: 1.5 }))
    for (const url of ['/child', '/data', '/text', '/zod']) await app.inject(url)
  })
  t.strictSame(lines(report.violations, 'path', 'message', 'count'), ['child', 'data', 'text', 'zod'].map((name) => `GET /${name} 200 /id must be integer 1`))
  t.strictSame([report.coverage, report.undeclared.length], [{ declared: 4, exercised: 4 }, 4])
})

t.test("Zod routes under the provider's own compiler", async (t) => {
  const { report } = await cover(t, async (Fastify) => {
    const { z } = require('zod')
    const app = Fastify().setSerializerCompiler(require('fastify-type-provider-zod').serializerCompiler)
    const user = z.object({ id: z.number(), at: z.codec(z.string(), z.date(), { decode: (text) => new Date(text), encode: (date) => date.toISOString() }) })
    app.get('/good', { schema: { response: { 200: user, 404: z.object({}) } } }, async () => ({ id: 1, at: new Date(), hash: 'x' }))
    app.get('/bad', { schema: { response: { 200: z.array(user) } } }, async () => [{ id: '1', at: new Date() }])
    for (const url of ['/good', '/bad']) await app.inject(url)
  })
  t.strictSame(report.coverage, { declared: 3, exercised: 2 })
  t.strictSame(lines(report.violations, 'path', 'message', 'count'), ['GET /bad 200 /*/id must be number 1'])
  t.strictSame(lines(report.dropped, 'path'), ['GET /good 200 /hash'])
})

t.test('a response that cannot be checked is named', async (t) => {
  const { status, report } = await cover(t, async (Fastify) => {
    const app = Fastify()
    app.get('/', { schema: { response: { 200: { type: 'object', properties: { a: { type: 'string', formatMinimum: '1' } } } } } }, async () => ({ a: 'x' }))
    await app.inject('/')
  })
  t.equal(status, 0)
  t.match(lines(report.unchecked, 'message'), [/^GET \/ 200 the schema cannot be compiled: .*formatMinimum/])
})

t.test('two services with the same URL stay apart', async (t) => {
  const service = "module.exports = require('fastify')().get('/health', { schema: { response: { 200: {} } } }, async () => ({}))"
  const project = createProject(t, { 'a.js': service, 'b.js': service, 'test.js': "require('./a').inject('/health'); require('./b').ready()" })
  const { report } = await project.cover(['node', 'test.js'])
  t.strictSame(lines(report.unexercised, 'location'), ['GET /health 200 b.js:1'])
})

const DOCUMENT = `
openapi: 3.0.3
info: { title: Pets, version: '1' }
paths:
  /pets/{petId}:
    get:
      responses:
        200: { description: A pet, content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
        404: { description: No such pet }
  /own:
    head: { responses: {} }
    get:
      responses:
        200: { description: A pet, content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
components:
  schemas:
    Pet: { type: object, required: [name], properties: { name: { type: string }, owner: { type: string, nullable: true } } }
`

t.test('a document is the contract of the routes that have no schema', async (t) => {
  const project = createProject(t, {
    'api.yaml': DOCUMENT,
    'test.js': async (Fastify) => {
      const app = Fastify()
      app.get('/pets/:id', async ({ params }, reply) => params.id === '3' ? reply.code(410).send() : { name: params.id === '1' ? 'Rex' : 7, owner: null, extra: 1 })
      app.get('/own', { schema: { response: { 200: { type: 'object', properties: { name: { type: 'integer' } } } } } }, async () => ({ name: 1 }))
      app.get('/other', async () => ({ ok: true }))
      for (const url of ['/pets/1', '/pets/2', '/pets/3', '/own', '/other']) await app.inject(url)
    }
  })
  const { status, stdout, report } = await project.cover(['node', 'test.js'], ['--document', 'api.yaml'])
  t.equal(status, 1)
  t.notMatch(stdout, 'no route')
  t.strictSame(report.coverage, { declared: 3, exercised: 2 })
  t.strictSame(lines(report.violations, 'path', 'message', 'count'), ['GET /pets/:id 200 /name must be string 1'])
  t.strictSame([report.undeclared, report.unexercised, report.drafts, report.dropped].map((rows) => lines(rows)), [['GET /pets/:id 410'], ['GET /pets/:id 404'], ['GET /other 200'], []])

  project.write('api.yaml', `${DOCUMENT}servers: [{ url: /v1 }]`)
  t.match((await project.cover(['node', 'test.js'], ['--document', 'api.yaml'])).stdout, /In api\.yaml, 3 of 3 operations match no route: GET \/pets\/\{petId\}, .*\/own\. .*servers/)
})
