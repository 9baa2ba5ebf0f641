'use strict'

const { execFileSync } = require('node:child_process')
const { setImmediate: nextTurn } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const { z } = require('zod')
const { routesOf } = require('@routewright/route-schema/internal')
const plugin = require('..')
const { serializerCompiler } = require('../dist/standard-schema')
const { createApp, object, integer, string } = require('./helpers')

const withSchema = { schema: { response: { 200: object({ id: integer }) } } }
const bad = async () => ({ id: 1.5 })
const statusesOf = async (app, urls) => (await Promise.all(urls.map((url) => app.inject(url)))).map(({ statusCode }) => statusCode)

function loggingApp () {
  const logs = []
  const app = Fastify({ logger: { stream: { write: (line) => logs.push(JSON.parse(line)) } } })
  return { app, coverage: () => logs.filter(({ coverage }) => coverage !== undefined) }
}

t.test('routes that were declared before the plugin loaded are checked, within its scope', async (t) => {
  const app = Fastify()
  app.register(async (scope) => {
    scope.get('/first', withSchema, bad)
    scope.register(async (child) => { child.get('/', withSchema, bad) }, { prefix: '/child' })
    scope.register(plugin)
    scope.get('/unawaited', withSchema, bad)
    scope.get('/off', { ...withSchema, responseValidation: false }, bad)
  })
  app.get('/outside', withSchema, bad)
  t.strictSame(await statusesOf(app, ['/first', '/child', '/child/', '/unawaited', '/off', '/outside']), [500, 500, 500, 500, 200, 200])
  t.equal((await app.inject({ method: 'HEAD', url: '/first' })).statusCode, 500)
})

t.test("an earlier route's bad settings fail ready()", async (t) => {
  const app = Fastify().register(plugin).get('/', { responseValidation: { mode: 'off' } }, bad)
  await t.rejects(app.ready(), { code: 'RW_RESPONSE_VALIDATION_INVALID_OPTION' })
})

for (const outerComesFirst of [true, false]) {
  t.test(`the inner registration alone checks an earlier route, when the outer one loads ${outerComesFirst ? 'first' : 'last'}`, async (t) => {
    const seen = []
    const app = Fastify()
    const registerOuter = () => app.register(plugin, { onViolation: () => seen.push('outer') })
    if (outerComesFirst) registerOuter()
    app.register(async (scope) => {
      await scope.get('/', withSchema, bad).after()
      scope.register(plugin, { mode: 'report', onViolation: () => seen.push('inner') })
    })
    if (!outerComesFirst) registerOuter()
    t.strictSame([await statusesOf(app, ['/']), seen], [[200], ['inner']])
  })
}

t.test('an app that is older than the import has its earlier routes named, and its later ones work', async (t) => {
  const script = `
    const app = require('fastify')({ logger: { level: 'warn' } })
    const options = { schema: { response: { 200: { $ref: 'id' } } } }
    app.addSchema({ $id: 'id', type: 'integer' }).get('/early', options, async () => 1.5)
    app.register(async (scope) => {
      await scope.register(require('.'), { mode: 'report' })
      scope.setSerializerCompiler(require('./dist/standard-schema').serializerCompiler).get('/late', options, async () => 1.5)
    })
    app.inject('/late')`
  const lines = execFileSync(process.execPath, ['-e', script], { cwd: `${__dirname}/..`, encoding: 'utf8' }).trim().split('\n') // eslint-disable-line n/no-path-concat
  t.match(lines.map((line) => JSON.parse(line).msg), ['GET /early', 'response must be integer'])
})

t.test('one line says how many routes are checked, and why the others are not', async (t) => {
  const { app, coverage } = loggingApp()
  const zod = { schema: { response: { 200: z.object({}) } } }
  app.get('/outside', withSchema, bad)
  for (const prefix of ['/a', '/b']) {
    app.register(async (scope) => {
      await scope.register(plugin)
      scope.get('/', withSchema, bad)
      scope.post('/zod', { ...zod, serializerCompiler }, bad)
      scope.get('/provider', { ...zod, serializerCompiler: () => JSON.stringify }, bad)
      scope.get('/off', { ...withSchema, responseValidation: false }, bad)
      scope.get('/bare', bad)
    }, { prefix })
  }
  await app.ready()
  t.equal(coverage().length, 1)
  const [line] = coverage()
  t.strictSame(line.coverage, { routes: 11, checked: 4, noSchema: 2, turnedOff: 2, otherCompiler: 2, outOfScope: 1 })
  t.match(line, { level: 30, msg: /checks 4 of 11 routes\. Not checked: 2 with no response schema; .*standard-schema; 1 outside/ })
})

t.test('that line is a warning when no route is checked, and reaches the process when there is no logger', async (t) => {
  const { app, coverage } = loggingApp()
  await app.register(plugin).get('/', bad).ready()
  t.match(coverage(), [{ level: 40, msg: 'checks 0 of 1 route.' }])

  const warnings = []
  const note = ({ code }) => warnings.push(code)
  process.on('warning', note)
  t.teardown(() => process.off('warning', note))
  await Fastify().register(plugin).get('/', bad).ready()
  await Fastify().register(plugin).get('/', { schema: { response: { 200: { ...integer, range: [1, 2] } } } }, bad).ready()
  await nextTurn()
  t.strictSame(warnings, ['RW_RESPONSE_VALIDATION_NOTHING_CHECKED', 'RW_RESPONSE_VALIDATION_UNCHECKED_KEYWORD'])
})

t.test('a bucket of shared schemas needs no more than getSchemas()', async (t) => {
  const bucket = () => ({ getSchemas: () => ({ id: { $id: 'id', ...integer } }) })
  const app = Fastify({ schemaController: { bucket } })
  await app.register(plugin)
  app.get('/:id', { schema: { response: { 200: object({ id: { $ref: 'id' } }) } } }, async ({ params }) => ({ id: Number(params.id) }))
  t.strictSame(await statusesOf(app, ['/1', '/1.5']), [200, 500])
})

t.test('precompile leaves nothing for Ajv to compile at the first response', async (t) => {
  for (const [precompile, expected] of [[true, [1, 1]], [false, [0, 1]]]) {
    let compiles = 0
    const counted = { keyword: 'counted', compile: () => { compiles++; return () => true } }
    const app = await createApp({ precompile, ajv: { keywords: [counted] } })
    await app.get('/', { schema: { response: { 200: object({ id: { ...integer, counted: true } }) } } }, bad).ready()
    const atStart = compiles
    for (const method of ['GET', 'HEAD']) t.equal((await app.inject({ method, url: '/' })).statusCode, 500)
    t.strictSame([atStart, compiles], expected)
  }
})

t.test('precompile fails ready() on a schema that cannot be compiled, which otherwise only warns', async (t) => {
  const broken = { schema: { response: { 200: object({ id: { ...string, formatMinimum: 'a' } }) } } }
  const [eager, lazy] = [await createApp(), await createApp()]
  eager.get('/a', { ...broken, responseValidation: { precompile: true } }, bad)
  await t.rejects(eager.ready(), { code: 'RW_RESPONSE_VALIDATION_CANNOT_COMPILE', message: /GET \/a.*formatMinimum/ })
  lazy.get('/a', broken, bad)
  t.strictSame([await statusesOf(lazy, ['/a', '/a']), lazy.logs.map(({ msg }) => msg)], [[200, 200], ['A response of this route could not be checked.']])
})

/** Whether a new process has loaded a module once its one route is precompiled. */
function isLoadedAtReady (name, schema) {
  return JSON.parse(execFileSync(process.execPath, ['-e', `
    const plugin = require('..')
    const app = require('fastify')().register(plugin, { precompile: true })
    app.get('/', { schema: { response: { 200: ${JSON.stringify(schema)} } } }, () => {})
    app.ready(() => console.log(require.resolve('${name}') in require.cache))
  `], { cwd: __dirname, encoding: 'utf8', env: {} }))
}

t.test("Ajv's class for newer keywords is loaded only for a schema that has one, and by precompile", async (t) => {
  t.equal(isLoadedAtReady('ajv/dist/2019', object({ id: integer })), false)
  t.equal(isLoadedAtReady('ajv/dist/2019', object({ id: integer }, { dependentRequired: { id: ['name'] } })), true)
})

t.test('an app with ordinary schemas starts and answers without an Ajv of ours', async (t) => {
  // Of all the Ajv instances in an app, only ours replace `multipleOf`.
  const removed = t.capture(Object.getPrototypeOf(require('ajv').prototype), 'removeKeyword', require('ajv').prototype.removeKeyword)
  const madeOurs = () => removed().some(({ args }) => args[0] === 'multipleOf')
  const app = await createApp()
  const schema = object({ id: integer, email: { ...string, format: 'email', description: 'Where to write' } }, { required: ['id'] })
  app.get('/:id', { schema: { response: { 200: schema } } }, async ({ params }) => ({ id: Number(params.id), email: 'a@example.com' }))
  t.strictSame([await statusesOf(app, ['/1']), madeOurs()], [[200], false])
  t.strictSame([await statusesOf(app, ['/1.5']), madeOurs()], [[500], true])
})

t.test("a string reply is not held to an inferred type in a second app that shares the route's schema", async (t) => {
  const schema = { response: { 200: { $ref: 'count#' } } }
  for (const app of [await createApp(), await createApp()]) {
    app.addSchema({ $id: 'count', minimum: 1 })
    app.get('/', { schema }, (_request, reply) => { reply.type('application/json').send('"many"') })
    t.strictSame(await statusesOf(app, ['/']), [200])
  }
})

t.test('a route whose successes have no schema is not counted as checked', async (t) => {
  const { app, coverage } = loggingApp()
  await app.register(plugin)
  for (const key of ['4xx', '500', '302', '201', '2XX', 'default']) app.get(`/${key}`, { schema: { response: { [key]: integer } } }, bad)
  app.get('/strict', { schema: { response: { 302: {} } }, responseValidation: { strict: true } }, bad)
  await app.ready()
  t.match(coverage(), [{ msg: 'checks 4 of 7 routes. Not checked: 3 with no schema for a 2xx status.', coverage: { noSuccessSchema: 3 } }])
})

for (const order of ['before', 'after']) {
  t.test(`hooks are named, and only a route that is checked has any, when it is declared ${order} the plugin loads`, async (t) => {
    const app = Fastify()
    const routes = []
    app.addHook('onRoute', (route) => { routes.push(route) }).register(plugin)
    if (order === 'after') await app.after()
    const kinds = [withSchema, {}, { schema: { body: integer } }, { ...withSchema, responseValidation: false }, { ...withSchema, responseValidation: { sampleRate: 0 } }]
    kinds.forEach((options, i) => app.post(`/${i}`, options, bad))
    await app.ready()
    t.strictSame(routes.map(({ preSerialization = [], onSend = [], onError = [] }) => [...preSerialization, ...onSend, ...onError].map(({ name }) => name)), [
      ['responseValidationPreSerialization', 'responseValidationOnSend', 'responseValidationOnError'], [], [], [], []
    ])
  })

  t.test(`responses that a later plugin adds to a route are checked, when it is declared ${order} this one loads`, async (t) => {
    const app = Fastify().register(plugin)
    if (order === 'after') await app.after()
    app.get('/', { schema: {} }, bad).register(async (scope) => {
      routesOf(scope).cover(app, ({ options }) => { options.schema = { ...options.schema, ...withSchema.schema } })
    })
    t.strictSame(await statusesOf(app, ['/']), [500])
  })
}

t.test('responses that the app adds to an earlier route after the plugin has loaded are checked, and its own onTimeout hook stays', async (t) => {
  const { app, coverage } = loggingApp()
  const [schema, routes] = [{}, []]
  const onTimeout = async () => {}
  await app.addHook('onRoute', (route) => { routes.push(route) }).register(plugin).get('/', { schema, onTimeout }, bad).after()
  app.register(async () => { Object.assign(schema, withSchema.schema) })
  t.strictSame(await statusesOf(app, ['/']), [500])
  t.match(coverage(), [{ coverage: { checked: 1 } }])
  t.equal({ ...routes[0] }.onTimeout, onTimeout)
})

t.test('a route whose responses the app adds too late for its hooks is not counted as checked', async (t) => {
  const { app, coverage } = loggingApp()
  const schema = {}
  app.addHook('onReady', async () => { Object.assign(schema, withSchema.schema) })
  await app.register(plugin).get('/', { schema }, bad).ready()
  t.match(coverage(), [{ coverage: { checked: 0, lateSchema: 1 } }])
})
