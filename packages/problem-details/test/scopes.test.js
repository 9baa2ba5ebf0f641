'use strict'

const t = require('tap')
const Fastify = require('fastify')

const olderThanImport = Fastify().get('/', async () => { throw new Error('secret') })

const problemDetails = require('..')
const { build, httpError, PROBLEM_TYPE, problemOf, throwing } = require('./app')

const fail = throwing(new Error('secret'))
const isProblem = async (app, url) => (await app.inject(url)).headers['content-type'] === PROBLEM_TYPE
const refusesSecondHandler = Fastify({ allowErrorHandlerOverride: false }).initialConfig.allowErrorHandlerOverride === false ||
  'FST_ERR_ERROR_HANDLER_ALREADY_SET' in Fastify.errorCodes

/** An error handler that answers a 418 itself, and passes all else on. */
function teapotHandler (error, _request, reply) {
  if (error.statusCode !== 418) throw error
  reply.code(418).send('tea')
}
const declareRoutes = (scope) => scope.get('/tea', throwing(httpError(418, 'No'))).get('/fail', fail)

async function expectBothHandlers (t, app) {
  t.equal((await app.inject('/tea')).body, 'tea')
  t.equal((await problemOf(t, app, '/fail')).status, 500)
}

t.test('the plugin acts in its own scope only', async (t) => {
  const app = Fastify().get('/fail', fail)
  app.register(async (scope) => { await scope.register(problemDetails); scope.get('/fail', fail) }, { prefix: '/api' })
  app.register(async (scope) => { await scope.register(problemDetails); scope.get('/bare', fail) })
  app.register(async (scope) => { scope.get('/fail', fail) }, { prefix: '/site' })
  const expected = { '/api/fail': true, '/api/none': true, '/bare': true, '/fail': false, '/none': false, '/site/fail': false, '/site/none': false }
  for (const [url, answer] of Object.entries(expected)) t.equal(await isProblem(app, url), answer, url)
})

t.test('routes are covered whenever they were declared, and keep their own handlers', async (t) => {
  const setups = {
    'in a child scope': (app) => app.register(async (scope) => { declareRoutes(scope.setErrorHandler(teapotHandler)) }),
    'on the route': (app) => app.get('/tea', { errorHandler: teapotHandler }, throwing(httpError(418, 'No'))).get('/fail', { errorHandler: teapotHandler }, fail)
  }
  for (const [name, setUp] of Object.entries(setups)) {
    for (const order of ['before', 'after, not awaited', 'after']) {
      await t.test(`${name}, ${order}`, async (t) => {
        const app = Fastify()
        if (order === 'before') setUp(app)
        const registration = app.register(problemDetails)
        if (order === 'after') await registration
        if (order !== 'before') setUp(app)
        for (let i = 0; i < 2; i++) await expectBothHandlers(t, app)
      })
    }
  }
  t.equal((await problemOf(t, olderThanImport.register(problemDetails), '/')).detail, undefined)
})

t.test("where Fastify allows two handlers in a scope, the app's runs first in either order", async (t) => {
  for (const isAppFirst of [true, false]) {
    const app = Fastify({ allowErrorHandlerOverride: true })
    if (isAppFirst) app.setErrorHandler(teapotHandler)
    await app.register(problemDetails)
    if (!isAppFirst) app.setErrorHandler(teapotHandler)
    await expectBothHandlers(t, declareRoutes(app))
  }
})

t.test('where it does not, either order gets a message that says what to do', { skip: !refusesSecondHandler }, async (t) => {
  const options = { allowErrorHandlerOverride: false }
  const expected = { code: 'RW_PROBLEM_SECOND_ERROR_HANDLER', message: /problem-details.*errorHandler: false/ }
  await t.rejects(Fastify(options).setErrorHandler(teapotHandler).register(problemDetails).ready(), expected)
  const app = await build(options)
  t.throws(() => app.setErrorHandler(teapotHandler), expected)

  app.register(async (scope) => { scope.setErrorHandler(teapotHandler).setErrorHandler(teapotHandler) })
  await t.rejects(app.ready(), { code: 'FST_ERR_ERROR_HANDLER_ALREADY_SET' }, "a clash that is not the plugin's keeps Fastify's message")
})

t.test("with errorHandler: false, the app's handler sends problems", async (t) => {
  const app = await build({ allowErrorHandlerOverride: false }, { errorHandler: false })
  app.setErrorHandler((error, request, reply) => error.statusCode === 418 ? teapotHandler(error, request, reply) : problemDetails.sendProblem(error, request, reply))
  await expectBothHandlers(t, declareRoutes(app))
  t.equal((await problemOf(t, app, '/none')).status, 404)
})

t.test("what the app's handler throws becomes a problem even if it is no Error", async (t) => {
  for (const thrown of ['secret', { message: 'secret' }, null]) {
    const app = (await build()).get('/route', { errorHandler () { throw thrown } }, fail)
    app.register(async (scope) => { scope.setErrorHandler((error) => { throw error }).get('/scope', throwing(thrown)) })
    for (const url of ['/route', '/scope']) t.equal((await problemOf(t, app, url)).status, 500)
  }
  await t.rejects((await build()).register(async (scope) => { scope.setErrorHandler('no') }).ready(), { code: 'FST_ERR_ERROR_HANDLER_NOT_FN' })
})

t.test("the app's not-found handler wins, whenever it is set", async (t) => {
  const page = async () => 'page'
  const apps = [
    Fastify().setNotFoundHandler(page).register(problemDetails),
    Fastify().register(problemDetails).setNotFoundHandler(page),
    Fastify().register(async (scope) => { scope.setNotFoundHandler(page).register(problemDetails) }, { prefix: '/api' }),
    Fastify().register(async (scope) => { await scope.register(problemDetails, { notFoundHandler: false }); scope.setNotFoundHandler(page) }, { prefix: '/api' })
  ]
  for (const app of [...apps, (await build()).setNotFoundHandler(page)]) t.equal((await app.inject('/api/none')).body, 'page')
  t.equal((await problemOf(t, (await build()).setNotFoundHandler(throwing(httpError(404, 'No page'))), '/none')).detail, 'No page')
})

t.test("under a prefix, the app's later not-found handler works as it does without the plugin", async (t) => {
  const answers = []
  for (const hasPlugin of [true, false]) {
    const app = Fastify().register(async (scope) => {
      if (hasPlugin) await scope.register(problemDetails)
      scope.decorate('site', 'shop')
      const options = { config: { page: 'lost' }, preHandler: async (_request, reply) => { reply.header('x-hook', 'ran') } }
      scope.setNotFoundHandler(options, async function ({ routeOptions }) { return `${this.site} ${routeOptions.config.page}` })
      scope.get('/call', (_request, reply) => { reply.callNotFound() })
      t.throws(() => scope.setNotFoundHandler(fail), /already set/)
      scope.register(async (inner) => { inner.setNotFoundHandler(async () => 'inner') }, { prefix: '/inner' })
    }, { prefix: '/api' })
    const responses = await Promise.all(['/api/none', '/api/call', '/api/inner/none'].map((url) => app.inject(url)))
    answers.push(responses.map(({ body, headers }) => [body, headers['x-hook']]))
  }
  t.strictSame(answers[0], answers[1])
  t.strictSame(answers[0][0], ['shop lost', 'ran'])
})

t.test("a child scope that wants the not-found handler of the plugin's prefix is told how to get it", async (t) => {
  const appWith = (options) => Fastify().register(async (scope) => {
    scope.register(problemDetails, options).register(async (child) => { child.setNotFoundHandler(async () => 'page') })
  }, { prefix: '/api' })
  await t.rejects(appWith({}).ready(), { code: 'RW_PROBLEM_SECOND_NOT_FOUND_HANDLER' })
  t.equal((await appWith({ notFoundHandler: false }).inject('/api/none')).body, 'page')
})

t.test('an unknown URL passes the hooks that it passes on plain Fastify', async (t) => {
  const ran = []
  for (const app of [await build(), Fastify()]) {
    const hooks = []
    for (const name of ['onRequest', 'preHandler', 'onError', 'onSend']) app.addHook(name, async () => { hooks.push(name) })
    app.get('/call', (_request, reply) => { reply.callNotFound() })
    ran.push({ hooks, problems: [await isProblem(app, '/none'), await isProblem(app, '/call')] })
  }
  t.strictSame(ran[0], { hooks: ran[1].hooks, problems: [true, true] })
})

t.test('a route gets no hook', async (t) => {
  const apps = [await build(), Fastify()]
  for (const app of apps) await app.get('/', async () => 'ok').ready()
  t.equal(apps[0].printRoutes({ includeHooks: true }), apps[1].printRoutes({ includeHooks: true }))
})

t.test('a wrong option or a second registration stops start-up', async (t) => {
  await t.rejects(build({}, { errorHandler: () => {} }), { code: 'RW_PROBLEM_INVALID_OPTION', message: /errorHandler must be true or false/ })
  await t.rejects((await build()).register(problemDetails).ready(), { code: 'RW_PROBLEM_ALREADY_REGISTERED' })
  const nested = (await build()).register(async (scope) => { await scope.register(problemDetails); scope.get('/', fail) })
  t.ok(await isProblem(nested, '/'), 'a child scope may register it again')
})

t.test('the plugin has its name, and ES modules get every export by name', async (t) => {
  t.ok((await build()).hasPlugin('@routewright/problem-details'))
  const imported = await import('@routewright/problem-details')
  for (const name of ['default', 'problemDetails', 'defineProblem', 'frameworkErrors', 'sendProblem', 'toProblem']) {
    t.ok(typeof imported[name] === 'function' && imported[name] === problemDetails[name], name)
  }
  t.type((await import('@routewright/problem-details/openapi')).describeProblems, 'function')
})
