'use strict'

const Fastify = require('fastify')
const t = require('tap')
const { ask, build, declare, expectAnswers, forRouter } = require('./app')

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
  'a malformed URL': [['GET /:a', 'DELETE /b', 'OPTIONS *'], { 'GET /%zz': '400', 'DELETE /%zz': '400' }],
  'an over-long param': [['GET /u/:id', 'PUT /u/*'], {
    [`DELETE /u/${'x'.repeat(101)}`]: '404',
    [`PUT /u/${'x'.repeat(101)}`]: '200 PUT'
  }]
}
for (const [name, [routes, expected]] of Object.entries(cases)) {
  t.test(`agrees with the router on ${name}`, async (t) => expectAnswers(t, await build(routes), expected))
}

/** Each way to give an option. Versions of Fastify differ in which they obey, and in what `initialConfig` then says. */
const placements = (name, value, opposite) => [
  {},
  { routerOptions: { [name]: value } },
  { [name]: value },
  { [name]: value, routerOptions: { allowUnsafeRegex: true } },
  { [name]: value, routerOptions: { [name]: opposite } },
  { [name]: opposite, routerOptions: { [name]: value } },
  { [name]: String(opposite) },
  { routerOptions: { [name]: String(opposite) } }
]
const routerOptions = [
  ['ignoreTrailingSlash', true, false, '/a/b/'],
  ['ignoreDuplicateSlashes', true, false, '/a//b'],
  ['caseSensitive', false, true, '/A/b'],
  ['useSemicolonDelimiter', true, false, '/a/b;x=/'],
  ['maxParamLength', 200, 100, `/a/${'b'.repeat(150)}`]
]
for (const [name, value, opposite, url] of routerOptions) {
  t.test(`follows ${name} as the router takes it, wherever it is set`, async (t) => {
    const seen = new Set()
    for (const serverOptions of placements(name, value, opposite)) {
      // Both routes could match, so only the options tell whether the hidden one gets the request.
      const routes = ['POST /a/:id(^[b1]+$)', ['POST /*', { config: { allowHeader: false }, handler: (_request, reply) => reply.code(202).send() }]]
      const plain = Fastify(structuredClone(serverOptions))
      declare(plain, routes)
      const isListed = await ask(plain, `POST ${url}`) === '200'
      seen.add(isListed)
      t.equal(await ask(await build(routes, {}, serverOptions), `GET ${url}`), isListed ? '405 POST' : '404', JSON.stringify(serverOptions))
    }
    t.equal(seen.size, 2, 'some ways turn it on and some do not')
  })
}

t.test('follows the options where every route has a regex param', async (t) => {
  const app = await build(['POST /a/:id(^x{3}$)'], {}, forRouter({ ignoreTrailingSlash: true, caseSensitive: false }))
  await expectAnswers(t, app, { 'GET /A/xxx/': '405 POST', 'GET /a/xx': '404' })
})

t.test('keeps to the options that the app was created with, although their object is changed for the next app', async (t) => {
  const serverOptions = forRouter({ ignoreTrailingSlash: true })
  const app = await build(['POST /a'], {}, serverOptions)
  Object.assign(serverOptions.routerOptions ?? serverOptions, { ignoreTrailingSlash: false })
  t.equal(await ask(app, 'GET /a/'), '405 POST')
})

t.test('where case is ignored, a regex param still tells spellings apart', async (t) => {
  const app = await build(['POST /me', 'PUT /:name(^[a-z]+)'], {}, forRouter({ caseSensitive: false }))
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
  const app = await build(['GET,POST /a'], {}, forRouter({ querystringParser: (text) => { parsed.push(text) } }))
  t.equal(await ask(app, 'GET /a?x=1'), '200 GET, POST, HEAD')
  t.same(parsed.filter(Boolean), ['x=1'])
})

t.test('stays right when more sets of routes compete than it keeps routers for', async (t) => {
  const urls = Array.from({ length: 520 }, (_, i) => `/r${i}`)
  const app = await build(['POST /:any', 'PUT /:any', ...urls.map((url) => `POST ${url}`)])
  const answers = await Promise.all([...urls, urls[0]].map((url) => ask(app, `GET ${url}`)))
  t.same([...new Set(answers)], ['405 PUT, POST'])
})

t.test('the router is asked once for a route, not for each request', async (t) => {
  const app = await build(['GET /u/:id', 'GET /u/me', 'POST /o/:id?', ['POST /h', { constraints: { host: 'localhost:80' } }], 'OPTIONS *'])
  const askAll = (id) => Promise.all([`GET /u/${id}`, 'GET /u/me', `POST /o/${id}`, 'POST /o', `POST /h?${id}`, `GET /unknown/${id}`].map((line) => ask(app, line)))
  await app.ready()
  const findRoute = t.capture(app, 'findRoute', app.findRoute)
  const first = await askAll(1)
  t.not(findRoute().length, 0)
  t.same(await askAll(2), first)
  t.equal(findRoute().length, 0)
})
