'use strict'

const fc = require('fast-check')
const Fastify = require('fastify')
const t = require('tap')
const allowHeader = require('..')
const { callbackStrategy, headerStrategy } = require('./app')

// Fastify warns of the top-level options for each app.
process.removeAllListeners('warning')

const METHODS = ['GET', 'HEAD', 'POST', 'DELETE', 'OPTIONS', 'PURGE']
const SEGMENTS = ['a', 'a', 'a', 'b', 'B', '1', ':p', ':p', ':q', ':n(^\\d+)', ':w(^[a-z]+)', ':x-:y', ':f.json', 'a:s', 'a::b', 'c++', 'é', '5%', ':r(^[^/]*b$)', '']
const ENDINGS = ['', '', '', '', '/', '/*', '*', '/:o?']
const VALUES = ['a', 'a', 'b', 'B', 'A', '1', '42', 'a-b', 'a.json', 'ab', 'a:b', 'a%3Ab', '%61', 'a%2Fb', 'c++', '%C3%A9', '%C3%89', '5%25', 'a;b', '', 'far-too-long', '%zz']
const sometimes = (arbitrary, otherwise) => fc.oneof({ weight: 3, arbitrary: fc.constant(otherwise) }, arbitrary)

const route = fc.record({
  method: fc.uniqueArray(fc.constantFrom(...METHODS), { minLength: 1, maxLength: 2 }),
  url: fc.tuple(fc.array(fc.constantFrom(...SEGMENTS), { maxLength: 2 }), fc.constantFrom(...ENDINGS))
    .map(([segments, ending]) => (segments.map((segment) => `/${segment}`).join('') + ending) || '/'),
  prefix: sometimes(fc.constantFrom('/a', '/b/', '/:t'), ''),
  hidden: sometimes(fc.boolean(), false),
  constraints: fc.constantFrom({ version: '1.0.0' }, { version: '2.1.0' }, { host: 'one.test' }, { host: /^t/ }, { tenant: 'x' }, {}, {}, {}, {}, {})
})

const request = fc.record({
  route: fc.nat(),
  values: fc.array(fc.constantFrom(...VALUES), { minLength: 4, maxLength: 4 }),
  stray: sometimes(fc.nat(3), -1),
  origin: sometimes(fc.constantFrom('http://one.test', '/'), ''),
  ending: sometimes(fc.constantFrom('/', '//', '?x=/a', '?x=%zz', ';x=1', '#x', '/a'), ''),
  headers: fc.record({
    host: fc.constantFrom('one.test', 'two.test'),
    'accept-version': sometimes(fc.constantFrom('1.x', '2.x')),
    tenant: sometimes(fc.constantFrom('x', 'y'))
  })
})

const scenario = fc.record({
  routes: fc.array(route, { minLength: 1, maxLength: 9, size: 'max' }),
  requests: fc.array(request, { minLength: 10, maxLength: 10 }),
  constrained: fc.boolean(),
  mustMatchWhenDerived: sometimes(fc.boolean(), false),
  exposeHeadRoutes: fc.boolean(),
  send405ForWildcard: fc.boolean(),
  pluginFirst: fc.boolean(),
  // Versions of Fastify differ in where they take the router's options from, and in what they then report.
  topLevel: fc.boolean(),
  byCallback: sometimes(fc.boolean(), false),
  routerOptions: fc.record({
    caseSensitive: fc.boolean(),
    ignoreTrailingSlash: fc.boolean(),
    ignoreDuplicateSlashes: fc.boolean(),
    useSemicolonDelimiter: fc.boolean(),
    compile: fc.boolean(),
    maxParamLength: fc.constant(8)
  })
})

/** Every handler reports which route it is, so that sending a method shows where the router takes it. */
async function buildApp (scenario) {
  const { routes, constrained, mustMatchWhenDerived, exposeHeadRoutes, send405ForWildcard, pluginFirst, topLevel, byCallback, routerOptions } = scenario
  const refused = new Set()
  const placed = topLevel ? { ...routerOptions, routerOptions: { compile: routerOptions.compile } } : { routerOptions: { ...routerOptions } }
  const app = Fastify({ exposeHeadRoutes, ...placed, rewriteUrl: (request) => request.headers['x-target'] })
  app.addHttpMethod('PURGE')
  app.addConstraintStrategy((byCallback ? callbackStrategy : headerStrategy)('tenant', { mustMatchWhenDerived }))
  if (pluginFirst) app.register(allowHeader, { send405ForWildcard })
  routes.forEach(({ method, url, prefix, hidden, constraints }, index) => {
    app.register(async (scope) => {
      method.forEach((name, place) => {
        const handler = (request, reply) => {
          const generated = request.method !== name
          const rank = ('*' in request.params ? 1000 : 0) + index * 10 + place * 2 + Number(generated)
          reply.header('x-route', JSON.stringify({ rank, hidden })).send()
        }
        try {
          scope.route({ method: name, url, handler, constraints: constrained ? constraints : {}, config: { allowHeader: !hidden } })
        } catch {
          refused.add(index)
        }
      })
    }, { prefix })
  })
  if (!pluginFirst) app.register(allowHeader, { send405ForWildcard })
  await app.ready()
  // Random tables hold duplicates and invalid patterns, and a refused route may be left half registered.
  return refused.size === 0 ? app : buildApp({ ...scenario, routes: routes.filter((_, index) => !refused.has(index)) })
}

/** A URL close to one of the table's patterns, since wholly random ones would nearly all be unknown. */
function urlFor ({ route, values, stray, origin, ending }, routes) {
  const { prefix, url } = routes[route % routes.length]
  const segments = (prefix.replace(/\/$/, '') + url).replace('[^/]', '').split('/').slice(1)
  const path = segments.map((segment, i) => i === stray || /[:*]/.test(segment) ? values[i % values.length] : encodeURI(segment))
  return `${origin}/${path.join('/')}${ending}`
}

t.test('Allow lists exactly the methods that the router dispatches, in order', async (t) => {
  const seen = { matched: 0, refused: 0, unknown: 0 }

  await fc.assert(fc.asyncProperty(scenario, async (scenario) => {
    const app = await buildApp(scenario)
    for (const request of scenario.requests) {
      const url = urlFor(request, scenario.routes)
      const headers = JSON.parse(JSON.stringify(request.headers))
      const responses = await Promise.all(METHODS.map((method) => send(app, method, url, headers)))
      const dispatched = responses.filter(({ route }) => route !== undefined)
      const listed = dispatched.filter(({ route }) => !route.hidden).sort((a, b) => a.route.rank - b.route.rank)
      const allow = listed.map(({ method }) => method).join(', ') || undefined
      const known = listed.some(({ route }) => route.rank < 1000 || scenario.send405ForWildcard)

      for (const response of responses) {
        // A malformed URL or an over-long param is answered before any hook runs.
        if (response.status === 400 || response.status === 414) continue
        const kind = response.route ? 'matched' : known ? 'refused' : 'unknown'
        const expected = { matched: `200 ${allow}`, refused: `405 ${allow}`, unknown: '404 undefined' }[kind]
        const actual = `${response.status} ${response.allow}`
        if (actual !== expected) throw new Error(`${response.method} ${url} ${JSON.stringify(headers)}: expected ${expected}, got ${actual}`)
        seen[kind]++
      }
    }
  }), { seed: Number(process.env.SEED ?? 405), numRuns: Number(process.env.RUNS ?? 200), includeErrorInReport: true })

  for (const [kind, count] of Object.entries(seen)) t.ok(count > 1000, `${count} ${kind} requests`)
})

/** `inject` tidies its URL, so the raw one is put back before routing. */
async function send (app, method, url, headers) {
  const response = await app.inject({ method, url: '/', headers: { ...headers, 'x-target': url } })
  const route = response.headers['x-route']
  return { method, status: response.statusCode, allow: response.headers.allow, route: route && JSON.parse(route) }
}
