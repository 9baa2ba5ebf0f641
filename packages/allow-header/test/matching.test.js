'use strict'

const Fastify = require('fastify')
const t = require('tap')
const allowHeader = require('..')
const { ask, build, captureWarnings, declare, expectAnswers, headerStrategy } = require('./app')

const cases = {
  'query strings': [['GET /a'], { 'DELETE /a?x=1': '405 GET, HEAD', 'GET /a?x=/b': '200 GET, HEAD', 'DELETE /b?/a': '404' }],
  'percent-encoding': [['POST /café', 'POST /a/b'], { 'GET /caf%C3%A9': '405 POST', 'GET /%61/b': '405 POST', 'GET /a%2Fb': '404' }],
  'regex characters in a literal': [['POST /c++', 'POST /a.b'], { 'GET /c++': '405 POST', 'GET /cc': '404', 'GET /axb': '404' }],
  'regex params': [['POST /n/:id(^\\d+)', 'PUT /n/:id'], { 'GET /n/1': '405 POST, PUT', 'PUT /n/x': '200 PUT', 'PUT /n/1': '200 POST, PUT' }],
  'optional params': [['POST /a/:id?', 'PUT /a'], { 'POST /a/1': '200 POST', 'POST /a': '200 POST, PUT', 'GET /a/1': '405 POST' }],
  'multi-part params': [['POST /:from-:to'], { 'GET /a-b': '405 POST', 'GET /ab': '404' }],
  'a double colon': [['POST /a::run'], { 'GET /a:run': '405 POST', 'GET /arun': '404' }],
  'overlapping routes': [['GET /u/me', 'DELETE /u/:id'], {
    'DELETE /u/1': '200 DELETE',
    'DELETE /u/me': '200 GET, HEAD, DELETE',
    'GET /u/me': '200 GET, HEAD, DELETE',
    'PUT /u/me': '405 GET, HEAD, DELETE',
    'GET /u/1': '405 DELETE'
  }],
  'registration order, wildcards last': [['OPTIONS *', 'PUT /a', 'GET /a', 'POST /a'], { 'PATCH /a': '405 PUT, GET, HEAD, POST, OPTIONS' }],
  'the order of the routes that win': [['GET /u/me', 'DELETE /u/:id', 'GET /u/:id'], {
    'GET /u/1': '200 DELETE, GET, HEAD',
    'GET /u/me': '200 GET, HEAD, DELETE'
  }],
  'a route without automatic HEAD': [[['GET /a', { exposeHeadRoute: false }]], { 'HEAD /a': '405 GET' }],
  'a malformed URL': [['GET /:a', 'OPTIONS *'], { 'GET /%zz': '400', 'DELETE /%zz': '400' }],
  'an over-long param': [['GET /u/:id', 'PUT /u/*'], {
    [`GET /u/${'x'.repeat(101)}`]: '414',
    [`DELETE /u/${'x'.repeat(101)}`]: '404',
    [`PUT /u/${'x'.repeat(101)}`]: '200 PUT'
  }]
}
for (const [name, [routes, expected]] of Object.entries(cases)) {
  t.test(`agrees with the router on ${name}`, async (t) => expectAnswers(t, await build(routes), expected))
}

const routerOptions = [
  [{ ignoreTrailingSlash: true }, '/a/b/'],
  [{ ignoreDuplicateSlashes: true }, '/a//b'],
  [{ caseSensitive: false }, '/A/B'],
  [{ useSemicolonDelimiter: true }, '/a/b;x=1']
]
for (const [option, url] of routerOptions) {
  t.test(`follows ${Object.keys(option)} wherever it is set`, async (t) => {
    for (const serverOptions of [{ routerOptions: option }, option, { ...option, routerOptions: { maxParamLength: 50 } }]) {
      t.equal(await ask(await build(['POST /a/b'], {}, serverOptions), `GET ${url}`), '405 POST')
    }
    t.equal(await ask(await build(['POST /a/b']), `GET ${url}`), '404')
  })
}

t.test('where case is ignored, a regex param still tells spellings apart', async (t) => {
  const app = await build(['POST /me', 'PUT /:name(^[a-z]+)'], {}, { routerOptions: { caseSensitive: false } })
  await expectAnswers(t, app, { 'POST /me': '200 POST, PUT', 'POST /ME': '200 POST' })
})

t.test('follows rewriteUrl', async (t) => {
  const app = await build(['POST /new'], {}, { rewriteUrl: ({ url }) => url.replace('old', 'new') })
  await expectAnswers(t, app, { 'GET /old': '405 POST', 'POST /old': '200 POST' })
})

t.test('follows exposeHeadRoutes and addHttpMethod', async (t) => {
  const app = await build(['GET /a'], {}, { exposeHeadRoutes: false })
  app.addHttpMethod('MKCOL').addHttpMethod('PURGE')
  declare(app, ['MKCOL /a'])
  await expectAnswers(t, app, { 'HEAD /a': '405 GET, MKCOL', 'PURGE /a': '405 GET, MKCOL', 'LOCK /a': '405 GET, MKCOL' })
})

t.test('knows the trailing-slash twin of a prefixed /', async (t) => {
  const app = await build([])
  app.register(async (api) => declare(api, ['POST /', ['PUT /', { prefixTrailingSlash: 'slash' }]]), { prefix: '/api' })
  await expectAnswers(t, app, { 'POST /api': '200 POST', 'POST /api/': '200 POST, PUT', 'GET /api': '405 POST', 'GET /api/': '405 POST, PUT' })
})

t.test('sees a route as a later onRoute hook left it', async (t) => {
  const app = await build([])
  app.addHook('onRoute', (route) => { route.url = `/v1${route.url}` })
  declare(app, ['POST /a'])
  await expectAnswers(t, app, { 'GET /v1/a': '405 POST', 'GET /a': '404' })
})

t.test('a request that a hook changed does not spoil later answers', async (t) => {
  const app = await build(['POST /a', 'POST,PUT /b'])
  app.addHook('onRequest', async ({ raw, headers }) => { raw.url = headers.moved ?? raw.url })
  await ask(app, 'POST /a', { moved: '/b' })
  t.equal(await ask(app, 'POST /a'), '200 POST')
  t.equal(await ask(app, 'POST /nowhere', { moved: '/a' }), '404')
})

t.test('does not run the query string parser again', async (t) => {
  const parsed = []
  const app = await build(['GET,POST /a'], {}, { routerOptions: { querystringParser: (text) => { parsed.push(text) } } })
  t.equal(await ask(app, 'GET /a?x=1'), '200 GET, POST, HEAD')
  t.same(parsed.filter(Boolean), ['x=1'])
})

t.test('stays right when more sets of routes compete than it keeps routers for', async (t) => {
  const urls = Array.from({ length: 520 }, (_, i) => `/r${i}`)
  const app = await build(['POST /:any', 'PUT /:any', ...urls.map((url) => `POST ${url}`)])
  const answers = await Promise.all([...urls, urls[0]].map((url) => ask(app, `GET ${url}`)))
  t.same([...new Set(answers)], ['405 PUT, POST'])
})

t.test('takes host and version from the request', async (t) => {
  const app = await build([
    'POST /a',
    ['PUT /a', { constraints: { host: /^admin\./ } }],
    ['PATCH /a', { constraints: { version: '1.2.0' } }],
    ['DELETE /a', { constraints: { version: '2.0.0' } }]
  ])
  await expectAnswers(t, app, { 'POST /a': '200 POST', 'PUT /a': '405 POST' })
  await expectAnswers(t, app, { 'POST /a': '200 POST, PUT', 'GET /a': '405 POST, PUT' }, { host: 'admin.test' })
  await expectAnswers(t, app, { 'PATCH /a': '200 PATCH', 'POST /a': '405 PATCH' }, { 'accept-version': '1.x' })
  await expectAnswers(t, app, { 'DELETE /a': '200 DELETE' }, { 'accept-version': '2.x' })
  await expectAnswers(t, app, { 'POST /a': '404' }, { 'accept-version': '3.x' })
})

t.test('a route that several hosts or versions reach answers each for itself', async (t) => {
  const app = await build([
    'POST /a',
    ['PUT /a', { constraints: { host: /^admin/ } }],
    ['POST /v', { constraints: { version: '1.2.0' } }],
    ['PUT /v', { constraints: { version: '1.3.0' } }]
  ])
  for (const ending of ['', 'x'.repeat(300), '']) {
    await expectAnswers(t, app, { 'POST /a': '200 POST, PUT' }, { host: `admin${ending}` })
    await expectAnswers(t, app, { 'POST /a': '200 POST' }, { host: `shop${ending}` })
  }
  await expectAnswers(t, app, { 'POST /v': '200 POST, PUT' }, { 'accept-version': '1.x' })
  await expectAnswers(t, app, { 'POST /v': '200 POST' }, { 'accept-version': '1.2.0' })
})

t.test('the router is asked once for a route, not for each request', async (t) => {
  const app = await build(['GET /u/:id', 'GET /u/me', 'POST /o/:id?', ['POST /h', { constraints: { host: 'localhost:80' } }], 'OPTIONS *'])
  const askAll = (id) => Promise.all([`GET /u/${id}`, 'GET /u/me', `POST /o/${id}`, 'POST /o', `POST /h?${id}`, `GET /unknown/${id}`].map((line) => ask(app, line)))
  const findRoute = t.capture(app, 'findRoute', app.findRoute)
  const first = await askAll(1)
  t.not(findRoute().length, 0)
  t.same(await askAll(2), first)
  t.equal(findRoute().length, 0)
})

const tenantRoutes = [['POST /a', { constraints: { tenant: 'x' } }], ['POST,PUT /a', { constraints: { tenant: 'y' } }]]
const strategies = {
  plain: () => headerStrategy('tenant'),
  'callback-style': () => headerStrategy('tenant', {
    deriveConstraint (request, _context, done) { setImmediate(done, null, request.headers.tenant) }
  })
}
const setups = {
  'under routerOptions': (tenant) => build([], {}, { routerOptions: { constraints: { tenant } } }),
  'at the top level': (tenant) => build([], {}, { constraints: { tenant } }),
  'added before the plugin': async (tenant) => {
    const app = Fastify()
    app.addConstraintStrategy(tenant)
    return app.register(allowHeader)
  },
  'added in a child scope': async (tenant) => (await build([])).register(async (child) => child.addConstraintStrategy(tenant))
}
for (const [kind, strategy] of Object.entries(strategies)) {
  for (const [where, setUp] of Object.entries(setups)) {
    t.test(`uses a ${kind} strategy ${where}`, async (t) => {
      const app = await setUp(strategy())
      declare(app, tenantRoutes)
      await expectAnswers(t, app, { 'POST /a': '200 POST', 'PUT /a': '405 POST' }, { tenant: 'x' })
      await expectAnswers(t, app, { 'POST /a': '200 POST, PUT', 'GET /a': '405 POST, PUT' }, { tenant: 'y' })
      await expectAnswers(t, app, { 'GET /a': '404' })
    })
  }
}

t.test('uses a strategy that replaces a built-in one', async (t) => {
  const version = headerStrategy('version', { mustMatchWhenDerived: true })
  const app = await build([['POST /a', { constraints: { version: 'new' } }], 'PUT /a'], {}, { routerOptions: { constraints: { version } } })
  t.equal(await ask(app, 'GET /a', { version: 'new' }), '405 POST')
  t.equal(await ask(app, 'GET /a', { 'accept-version': 'new' }), '405 PUT')
})

t.test('a strategy that fails the second time leaves the response as it was', async (t) => {
  const failures = {
    'by callback': (seen) => (request, _context, done) => seen.has(request) ? done(new Error('down')) : done(null, seen.add(request) && 'x'),
    'by throwing': (seen) => (request) => {
      if (seen.has(request)) throw new Error('down')
      return seen.add(request) && 'x'
    }
  }
  for (const failure of Object.values(failures)) {
    const { warnings, logger } = captureWarnings()
    const tenant = headerStrategy('tenant', { deriveConstraint: failure(new WeakSet()) })
    const app = await build(tenantRoutes, {}, { logger, routerOptions: { constraints: { tenant } } })
    await expectAnswers(t, app, { 'POST /a': '200', 'PUT /a': '404' })
    t.match(warnings[0], { err: { message: 'down' } })
  }
})

t.test('warns of a strategy that it cannot read', async (t) => {
  class Tenant {
    name = 'tenant'
    storage () { return new Map() }
    deriveConstraint (request) { return request.headers.tenant }
  }
  const { warnings, logger } = captureWarnings()
  await (await build(tenantRoutes, {}, { logger, routerOptions: { constraints: { tenant: new Tenant() } } })).ready()
  t.match(warnings, [{ constraints: ['tenant'] }])

  const app = await build([])
  app.addConstraintStrategy(new Tenant())
  declare(app, tenantRoutes)
  t.equal(await ask(app, 'GET /a', { tenant: 'x' }), '405 POST', 'the advice of the warning works')
})
