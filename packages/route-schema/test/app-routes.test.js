'use strict'

const { setImmediate: tick } = require('node:timers/promises')
const { setFlagsFromString } = require('node:v8')
const { runInNewContext } = require('node:vm')
const { test } = require('tap')
const Fastify = require('fastify')
const { appState, recordNewApps, recordOf, routePart, routesOf, scopeState } = require('@routewright/route-schema/internal')

const olderApps = [Fastify(), Fastify()]
const notes = routePart('note')
recordNewApps((route) => notes.set(route, { declaredAs: route.options.url }))

const handler = async () => ({ id: 1, secret: 's' })
const only = (name) => ({ type: 'object', properties: { [name]: {} } })
const unscoped = (plugin) => Object.assign(plugin, { [Symbol.for('skip-override')]: true })
const covering = (hook, missed = []) => unscoped(async (scope) => {
  missed.push(...routesOf(scope).cover(scope, (route, earlier) => hook.call(route.scope, route.options, { earlier, note: notes.get(route) })))
})

test('each route of the scope and its children is shown once, and no other', async (t) => {
  const seen = []
  const app = Fastify({ exposeHeadRoutes: false })
  app.get('/outside', handler)
  app.register(async (scope) => {
    let olderChild
    scope.register(async (child) => { olderChild = child.get('/a', handler) }, { prefix: '/old' })
    scope.register(covering(function (options, { earlier, note }) { seen.push([this.prefix, options.url, note.declaredAs, earlier]) }))
    scope.get('/b', handler)
    scope.register(async (child) => {
      child.get('/c', handler)
      olderChild.get('/d', handler)
    }, { prefix: '/new' })
  })
  app.register(async (sibling) => sibling.get('/sibling', handler))
  await app.ready()
  t.strictSame(seen, [['', '/b', '/b', true], ['/old', '/old/a', '/old/a', true], ['/new', '/new/c', '/new/c', false], ['/old', '/old/d', '/old/d', false]])
})

test('a later route is shown in the order of the onRoute hooks', async (t) => {
  const order = []
  const app = Fastify().addHook('onRoute', () => { order.push('before') })
  await app.register(covering(() => order.push('cover')))
  app.addHook('onRoute', () => { order.push('after') })
  await app.register(async (child) => child.post('/', handler))
  t.strictSame(order, ['before', 'cover', 'after'])
})

const CHANGES = {
  ...Object.fromEntries(['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend'].map((name) => [
    name, (options) => { options[name] = [async (request, reply) => { reply.header('x-seen', options.method) }].concat(options[name] ?? []) }
  ])),
  schema: (options) => { options.schema = { response: { 200: only('secret') } } },
  serializerCompiler: (options) => { options.serializerCompiler = () => () => '"compiled"' },
  validatorCompiler: (options) => { options.validatorCompiler = () => () => ({ error: new Error('refused') }) }
}

for (const [name, change] of Object.entries(CHANGES)) {
  test(`a change to ${name} of an earlier route works as from an onRoute hook`, async (t) => {
    async function run (install) {
      const shown = []
      const app = Fastify()
      app.register(async (scope) => {
        install(scope, (options) => {
          shown.push([options.method, options.url, options.path, options.routePath])
          change(options)
        })
        scope.get('/', { schema: { querystring: { type: 'object', properties: { n: { type: 'integer' } } }, response: { 200: only('id') } } }, handler)
      }, { prefix: '/api' })
      const answers = []
      for (const request of ['/api', '/api/', '/api?n=x', { method: 'HEAD', url: '/api' }]) {
        const { statusCode, headers, body } = await app.inject(request)
        answers.push([statusCode, headers['x-seen'], headers['content-length'], body])
      }
      return { shown, answers }
    }
    const late = await run((scope, hook) => scope.register(covering(hook)))
    t.strictSame(late, await run((scope, hook) => scope.addHook('onRoute', hook)))
    t.notSame(late.answers, (await run(() => {})).answers)
  })
}

test('an error for an earlier route stops start-up', async (t) => {
  const app = Fastify().register(covering(() => { throw new Error('bad route') })).get('/', handler)
  await t.rejects(app.ready(), { message: 'bad route' })
})

test('an app that is older than the import is told which routes were missed', async (t) => {
  const [app, emptyApp] = olderApps
  const [seen, missed, missedByNewScope] = [[], [], []]
  app.post('/outside', handler)
  app.register(async (scope) => {
    scope.post('/before', handler)
    await scope.register(covering(({ url }) => seen.push(url), missed))
    scope.post('/after', handler)
  }, { prefix: '/api' })
  app.register(async (scope) => { scope.register(covering(({ url }) => seen.push(url), missedByNewScope)).post('/new', handler) })
  await app.ready()
  t.strictSame(missed, [{ method: 'POST', url: '/api/before' }])
  t.strictSame(missedByNewScope, [])
  t.strictSame(seen, ['/api/after', '/new'])
  t.strictSame(routesOf(emptyApp).cover(emptyApp, () => {}), [])
})

test('nothing is held of a route once the app is ready', async (t) => {
  setFlagsFromString('--expose-gc')
  const held = []
  const app = Fastify().register(covering((options, { note }) => held.push(new WeakRef(note)))).post('/', handler)
  await app.ready()
  await tick()
  runInNewContext('gc')()
  t.strictSame(held.map((note) => note.deref()), [undefined])
  await app.close()
})

test('all plugins share one record of a route, which copies of its options do not show', async (t) => {
  const seen = []
  const app = Fastify().post('/', handler)
  for (let plugin = 0; plugin < 2; plugin++) routesOf(app).cover(app, (route) => seen.push(route))
  t.equal(seen[0], seen[1])
  t.equal(recordOf(seen[0].options), seen[0])
  t.equal(recordOf({ ...seen[0].options }), undefined)
})

test("an app's state is shared by its scopes alone, and a scope's state is not inherited", async (t) => {
  const [ofApp, ofScope] = [appState('app', () => ({})), scopeState('scope', () => ({}))]
  const [app, other] = [Fastify(), Fastify()]
  const parents = ofScope(app)
  await app.register(async (child) => {
    t.equal(ofApp(child), ofApp(app))
    t.not(ofScope(child), parents)
  })
  t.equal(ofScope(app), parents)
  t.not(ofApp(other), ofApp(app))
})
