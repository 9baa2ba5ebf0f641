'use strict'

const fs = require('node:fs')
const path = require('node:path')
const { spawnSync } = require('node:child_process')
const t = require('tap')
const Fastify = require('fastify')
const plugin = require('..')
const { csv } = require('@routewright/accepts-serializer/csv')
const { protobuf } = require('@routewright/accepts-serializer/protobuf')
const { xml } = require('@routewright/accepts-serializer/xml')
const { ask, build, JSON_TYPE, summary, tagged, user, userSchema } = require('./app')

const YAML = 'application/yaml'
const serializer = tagged('yaml')
const serializers = [{ type: YAML, serializer }]
const schema = { response: { 200: userSchema } }
const AS_YAML = 'yaml:{"id":1,"name":"Ada"}'
const LIBRARIES = { cbor: 'cbor-x', csv: 'csv-stringify', msgpack: 'msgpackr', protobuf: 'protobufjs', xml: 'fast-xml-builder', yaml: 'js-yaml' }

t.test('the plugin and the formats load by require and by import', async (t) => {
  const imported = await import('@routewright/accepts-serializer')
  for (const name of ['default', 'acceptsSerializer', 'fastifyAcceptsSerializer']) t.strictSame([plugin[name], imported[name]], [plugin, plugin])
  for (const name of Object.keys(LIBRARIES)) t.type((await import(`@routewright/accepts-serializer/${name}`))[name], 'function')
})

t.test('without options it offers JSON', async (t) => {
  const app = await build()
  t.strictSame(summary(await ask(app, '*/*')), [200, JSON_TYPE, '{"id":1,"name":"Ada"}'])
  t.equal((await ask(app, YAML)).json().message, 'Allowed: application/json')
})

t.test('routes that are declared before it loads are covered', async (t) => {
  const app = Fastify()
  app.register(async (child) => child.get('/child', { schema }, async () => user))
  app.register(plugin, { serializers })
  app.get('/', { schema }, async () => user)
  app.get('/own', { schema, config: { serializers: [{ type: YAML, serializer: () => 'own' }] } }, async () => user)
  app.get('/compiled', { schema, serializerCompiler: () => ({ id }) => JSON.stringify({ id }) }, async () => user)
  for (const [url, body] of [['/child', AS_YAML], ['/', AS_YAML], ['/own', 'own'], ['/compiled', 'yaml:{"id":1}']]) {
    t.equal((await ask(app, YAML, url)).body, body)
  }
})

t.test('an earlier route is treated as a later one is, also in an app that is older than the import', async (t) => {
  const script = (isImportLate) => `
    const load = () => require('@routewright/accepts-serializer')
    if (!${isImportLate}) load()
    const app = require('fastify')().register(load(), { serializers: [{ type: 'text/a', serializer: () => 'a' }], negotiateErrors: true })
    app.post('/', { schema: { response: { 200: { type: 'object' } } } }, async () => { throw new Error('ran') })
    Promise.all(['text/a', 'text/b'].map((accept) => app.inject({ method: 'POST', url: '/', headers: { accept } })))
      .then(([failed, refused]) => console.log(failed.body, refused.statusCode))`
  for (const isImportLate of [false, true]) {
    t.equal(spawnSync(process.execPath, ['-e', script(isImportLate)], { cwd: __dirname, encoding: 'utf8' }).stdout, 'a 406\n')
  }
})

t.test("an earlier route's own refusal comes before the 406", async (t) => {
  const app = Fastify().register(plugin).post('/', { schema, preHandler: async (_request, reply) => reply.code(401).send() }, async () => user)
  t.equal((await ask(app, YAML, '/', 'POST')).statusCode, 401)
})

t.test("a child scope's negotiateErrors covers its earlier routes", async (t) => {
  const app = Fastify().register(plugin).register(async (child) => {
    child.register(plugin, { serializers, negotiateErrors: true }).get('/', async () => { throw new Error('no') })
  })
  t.match((await ask(app, YAML, '/')).body, /^yaml:/)
})

t.test('a bad config on an earlier route is a warning, since the other routes work', async (t) => {
  const log = []
  const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => log.push(JSON.parse(line).msg) } } })
  await app.register(plugin).post('/bad', { config: { negotiate: 'no' } }, async () => user).ready()
  t.match(log, [/POST \/bad: config.negotiate must be a boolean/])
})

t.test("it stays in its scope, and a child scope's registration replaces its parent's", async (t) => {
  const app = Fastify()
  const route = (scope, url) => scope.all(url, { schema: { response: { 200: { type: 'array' } } } }, async () => [1])
  const scopeWith = (entry, url) => async (child) => {
    await child.register(plugin, { serializers: [entry] })
    route(child, url)
  }
  route(app, '/outside')
  app.register(async (parent) => {
    parent.register(scopeWith({ type: 'text/a', serializer: tagged('a') }, '/first'))
    await parent.register(plugin, { serializers })
    route(parent, '/parent')
    parent.register(scopeWith({ type: 'text/b', serializer: async () => 'b' }, '/second'))
  })
  const cases = [['/outside', YAML, '[1]'], ['/parent', YAML, 'yaml:[1]'], ['/parent', 'text/b', 406], ['/first', 'text/a', 'a:[1]'], ['/first', YAML, 406], ['/second', 'text/b', 'b'], ['/second', YAML, 406]]
  for (const [url, accept, expected] of cases) {
    for (const method of ['GET', 'POST']) {
      const { statusCode, body } = await ask(app, accept, url, method)
      t.equal(statusCode === 200 ? body : statusCode, expected, `${method} ${url} as ${accept}`)
    }
  }
})

t.test('a route gets only the hooks that it needs', async (t) => {
  const app = await build({ serializers }, (app) => {
    app.get('/plain', { schema }, async () => user)
    app.get('/headers', { schema: { headers: { type: 'object' } } }, async () => user)
  })
  await app.ready()
  const stagesOf = (url) => {
    const [, own] = app.printRoutes({ includeHooks: true, commonPrefix: false }).split(`${url} (`)
    return [...new Set([...own.split(/[├└]/)[0].matchAll(/\((\w+)\) .*acceptsSerializer/g)].map(([, stage]) => stage))].sort()
  }
  t.strictSame(stagesOf('/plain'), ['onSend', 'preSerialization'])
  t.strictSame(stagesOf('/headers'), ['onRequest', 'onSend', 'preSerialization'])
})

t.test("Accept outlasts a headers schema that a later plugin's hook adds", async (t) => {
  const app = await build({ serializers }, (app) => {
    app.addHook('onRoute', (route) => { route.schema = { ...route.schema, headers: { type: 'object', additionalProperties: false } } })
    app.get('/', { schema }, async () => user)
  })
  t.equal((await ask(app, YAML, '/')).body, AS_YAML)
})

t.test("the serializer of an earlier child scope's hook writes the data of every format", async (t) => {
  const app = Fastify().register(async (child) => {
    child.addHook('onRequest', async (_request, reply) => { reply.serializer(({ id }) => JSON.stringify({ id })) }).get('/', async () => user)
  })
  t.equal((await ask(app.register(plugin, { serializers }), YAML, '/')).body, 'yaml:{"id":1}')
})

t.test('a second registration in one scope is refused', (t) => {
  return t.rejects(Fastify().register(plugin).register(plugin).ready(), { code: 'RW_ACCEPTS_ALREADY_REGISTERED' })
})

t.test('frozen options work, and can be shared by two apps', async (t) => {
  const { freeze } = Object
  const list = freeze([freeze({ type: freeze([YAML]), serializer })])
  const route = freeze({ schema, config: freeze({ serializers: list }), preHandler: freeze([async () => {}]) })
  for (const options of [freeze({ serializers: list, default: YAML }), freeze({})]) {
    const app = await build(options, (app) => app.post('/', route, async () => user))
    t.equal((await ask(app, YAML, '/', 'POST')).body, AS_YAML)
    t.equal((await ask(app, '*/*', '/', 'POST')).headers['content-type'], options.default ?? JSON_TYPE)
  }
})

const badOptions = [
  [{ serializers: {} }, /serializers must be an array, received {}/],
  [{ serializers: [csv] }, /serializers\[0\] must be an object .* received \[Function: csv\]/],
  [{ serializers: [{ type: YAML }] }, /serializers\[0\].serializer must be a function, received undefined/],
  [{ serializers: [{ serializer }] }, /either type or regex/],
  [{ serializers: [{ type: YAML, regex: /yaml/, serializer }] }, /either type or regex/],
  [{ serializers: [{ regex: 'yaml', serializer }] }, /regex must be a RegExp, received 'yaml'/],
  ...['yaml', 'text/*', [], [YAML, 1], 'text/a;\nb=c'].map((type) => [{ serializers: [{ type, serializer }] }, /type must be a media type/]),
  [{ serializers: [{ type: YAML, serializer, raw: 'no' }] }, /raw must be a boolean/],
  [{ serializers, default: 'text/csv' }, /default must be .* received 'text\/csv'/],
  [{ serializers: [{ regex: /.*/, serializer }], default: '*/*' }, /default must be/],
  [{ cacheSize: -1 }, /cacheSize must be an integer of 0 or more, received -1/],
  [{ negotiateErrors: 'yes' }, /negotiateErrors must be a boolean/],
  [{ parseBodies: 1 }, /parseBodies must be a boolean/]
]
t.test('bad options fail at registration', async (t) => {
  for (const [options, message] of badOptions) await t.rejects(build(options), { code: 'RW_ACCEPTS_INVALID_OPTION', message })
})

t.test("a route's bad config fails where it is declared", async (t) => {
  const app = await build()
  t.throws(() => app.get('/a', { config: { serializers: [{}] } }, async () => {}), /GET \/a: config.serializers\[0\].serializer must be/)
  t.throws(() => app.get('/b', { config: { negotiate: 'no' } }, async () => {}), /GET \/b: config.negotiate must be a boolean/)
})

t.test("a format's bad options fail at the call", async (t) => {
  t.throws(() => csv('items'), /options of csv\(\) must be an object/)
  t.throws(() => csv({ row: 'items' }), /must be one of type, raw, rows, delimiter, bom, received 'row'/)
  t.throws(() => csv({ bom: 1 }), /bom option of csv\(\) must be a boolean/)
  t.throws(() => xml({ root: 'a b' }), /root option of xml\(\) must be an element name/)
  t.throws(() => protobuf('shop.Book'), /must be a message type/)
})

t.test('without its library the plugin works, and a format gives the install command', async (t) => {
  // The built package, with its dependencies and none of its optional peers.
  const root = fs.mkdtempSync(path.join(require('node:os').tmpdir(), 'accepts-serializer-'))
  t.teardown(() => fs.rmSync(root, { recursive: true }))
  fs.cpSync(path.join(__dirname, '../dist'), path.join(root, 'dist'), { recursive: true })
  for (const name of Object.keys(require('../package.json').dependencies)) {
    fs.mkdirSync(path.dirname(path.join(root, 'node_modules', name)), { recursive: true })
    fs.symlinkSync(path.join(__dirname, '../node_modules', name), path.join(root, 'node_modules', name), 'junction')
  }
  const script = `require('./dist')
    for (const name of ${JSON.stringify(Object.keys(LIBRARIES))}) {
      const format = require('./dist/formats/' + name)[name]
      try { format() } catch (error) { console.log(error.code, error.message) }
    }`
  const { stdout } = spawnSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8', env: {} })
  t.strictSame(stdout.trim().split('\n'), Object.entries(LIBRARIES).map(([format, name]) => {
    return `RW_ACCEPTS_MISSING_LIBRARY The ${format} format needs the package ${name}. Install it with: npm install ${name}`
  }))
})
