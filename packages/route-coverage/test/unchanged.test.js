'use strict'

const { readdirSync } = require('node:fs')
const t = require('tap')
const { createProject, lines } = require('./project')

/** Prints all that a test could see of each response, and of the app's log. */
async function script (Fastify) {
  const { Readable } = require('node:stream')
  const mode = process.argv[2]
  const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => console.log('log', JSON.parse(line).msg) } } })
  const id = { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } }
  const options = { schema: { response: { 200: id } } }

  // Imported after the app was made, a plugin misses this route. It must not learn of it from the observer.
  app.get('/early', options, async () => ({ id: 1.5 }))
  if (mode !== 'plain') {
    const serializers = [{ regex: /^text\/x-keys$/, serializer: (data) => Object.keys(data).join() }]
    await app.register(require('@routewright/accepts-serializer'), { serializers })
    await app.register(require('@routewright/response-validation'), { mode })
  }
  app.addHook('onRoute', (route) => console.log('hooks', route.url, Object.keys(route).filter((key) => /^(?:on|pre)[A-Z]/.test(key))))

  let reads = 0
  const handlers = {
    good: async () => Object.freeze({ id: 1, hidden: true }),
    coerced: async () => ({ id: '2' }),
    missing: async () => ({}),
    getter: async () => ({ get id () { return ++reads } }),
    throwingGetter: async () => ({ id: 1, get other () { throw new Error('lazy') } }),
    revoked: async () => { const { proxy, revoke } = Proxy.revocable({}, {}); const other = Object.create(proxy); revoke(); return { id: 1, other } },
    circular: async () => { const a = { id: 1 }; a.self = a; return a },
    thrown: async () => { throw new Error('broken') },
    thrownText: () => Promise.reject(String('broken')),
    wrongType: (_request, reply) => { reply.type('text/html').send({ id: 1 }) },
    badHeader: (_request, reply) => { reply.header('x-bad', 'a\nb').send({ id: 1 }) },
    stream: async () => Readable.from(['a', 'b']),
    empty: (_request, reply) => { reply.code(204).send() },
    twice: (_request, reply) => { reply.send({ id: 1 }); reply.send({ id: 2 }) }
  }
  for (const [name, handler] of Object.entries(handlers)) app.get(`/${name}`, options, handler)
  app.get('/bare', async () => ({ big: 1n }))

  for (const name of ['early', 'bare', 'nowhere', ...Object.keys(handlers)]) {
    for (const [method, accept] of name === 'getter' ? [['GET', '*/*']] : [['GET', '*/*'], ['HEAD', '*/*'], ['GET', 'text/x-keys']]) {
      const { statusCode, headers: { date, ...headers }, body } = await app.inject({ method, url: `/${name}`, headers: { accept } })
      console.log(method, name, statusCode, JSON.stringify(headers), body)
    }
  }
  console.log('the end')
}

for (const mode of ['plain', 'enforce', 'report']) {
  t.test(`every response and log line is what it is without the command: ${mode}`, async (t) => {
    const project = createProject(t, { 'test.js': script })
    const alone = await project.node(['test.js', mode])
    const { stdout, report } = await project.cover(['node', 'test.js', mode])
    t.match(alone.stdout, /the end\n$/, alone.stderr)
    t.equal(stdout.slice(0, alone.stdout.length), alone.stdout)
    t.strictSame(lines(report.violations, 'path', 'count'), ['GET /coerced 200 /id 2', 'GET /early 200 /id 2', 'GET /missing 200 2'])
  })
}

t.test("the tests' code coverage is kept, and a package's own route gets no draft", async (t) => {
  const project = createProject(t, {
    'node_modules/pages/index.js': "module.exports = async (app) => app.get('/page', async () => ({ title: '' }))",
    'test.js': async (Fastify) => {
      const sign = (number) => number < 0 ? '-' : '+'
      sign(1)
      await Fastify().register(require('pages')).inject('/page')
    }
  })
  const { report } = await project.cover(['env', 'NODE_V8_COVERAGE=v8', 'node', 'test.js'])
  const { result } = JSON.parse(project.read(`v8/${readdirSync(project.path('v8'))[0]}`))
  const { functions } = result.find(({ url }) => url.endsWith('/test.js'))
  t.match(functions.find(({ functionName }) => functionName === 'sign'), { isBlockCoverage: true, ranges: [{ count: 1 }, { count: 0 }] })
  t.strictSame([report.records.length, report.drafts], [1, []])
})

t.test("a list's own fields and its class's are sent, when its rows have getters", async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      class Page extends Array { get total () { return 4 } }
      const row = { get id () { return 1 } }
      const page = { type: 'object', properties: { total: { type: 'number' } } }
      const schema = { response: { 200: { type: 'object', properties: { own: page, inherited: page } } } }
      console.log((await Fastify().get('/', { schema }, async () => ({ own: Object.assign([row], { total: 3 }), inherited: Page.of(row) })).inject('/')).body)
    }
  })
  t.match((await project.cover(['node', 'test.js'])).stdout, (await project.node(['test.js'])).stdout)
})

t.test("the app's getters, toJSON(), refinements and serializers run as often as without the command", async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      const { z } = require('zod')
      const calls = []
      const note = (name, value) => calls.push(name) && value
      class User {
        #name = null
        hash = 'x'
        get name () { return note('name', this.#name) }
        get unread () { return note('unread', 1) }
      }
      class Model {
        #data = { name: null, hash: 'x' }
        toJSON () { return note('toJSON', this.#data) }
      }
      const circular = new User()
      circular.self = [circular]
      const user = { type: 'object', properties: { name: { type: 'string' } } }
      const provider = require('fastify-type-provider-zod').serializerCompiler
      const refined = z.object({ name: z.string().refine((name) => note('refine', name !== '')) })
      const routes = {
        bare: [undefined, { get name () { return note('bare', 'Ann') } }],
        getter: [user, circular],
        frozen: [user, Object.freeze({ get name () { return note('frozen', calls.length) } })],
        models: [{ type: 'array', items: user }, [new Model(), new Model()]],
        proxy: [user, new Proxy({}, { get: (_, key) => key === 'name' ? note('proxy', 'Ann') : undefined })],
        thrown: [user, { get name () { throw note('thrown', new Error('no')) } }],
        own: [user, new Model(), () => (data) => note('serializer', JSON.stringify(data))],
        zod: [refined, { hash: 'x', get name () { return note('zod', 'Ann') } }, provider],
        refused: [refined, { name: '' }, provider]
      }
      const app = Fastify()
      for (const [name, [schema, payload, serializerCompiler]] of Object.entries(routes)) {
        app.get(`/${name}`, { serializerCompiler, schema: schema && { response: { 200: schema } } }, async () => payload)
      }
      for (const name of [...Object.keys(routes), ...Object.keys(routes)]) console.log((await app.inject(`/${name}`)).body, calls.join())
    }
  })
  const alone = await project.node(['test.js'])
  const { stdout, report } = await project.cover(['node', 'test.js'])
  t.match(alone.stdout, /refine\n$/, alone.stderr)
  t.equal(stdout.slice(0, alone.stdout.length), alone.stdout)
  t.strictSame(lines(report.violations, 'path', 'message', 'count'), [
    'GET /frozen 200 /name must be string 2',
    'GET /getter 200 /name must be string 2',
    'GET /models 200 /*/name must be string 2',
    'GET /own 200 /name must be string 2',
    "GET /refused 200 /name must pass the schema's own check 2",
    'GET /thrown 200 must be data that the serializer can write 2'
  ])
  t.strictSame(lines(report.dropped, 'path'), ['GET /getter 200 /hash', 'GET /getter 200 /self', 'GET /models 200 /*/hash', 'GET /zod 200 /hash'])
  t.strictSame([lines(report.drafts), report.unchecked], [['GET /bare 200'], []])
})

t.test("a route without a response schema does not set up the app's Ajv again", async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      const app = Fastify({ ajv: { plugins: [() => console.log('set up')] } })
      await app.get('/', { schema: { querystring: { type: 'object' } } }, async () => ({})).inject('/')
    }
  })
  t.match((await project.cover(['node', 'test.js'])).stdout, /^set up\n\nRoute coverage/)
})
