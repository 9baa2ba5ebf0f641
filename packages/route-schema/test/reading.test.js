'use strict'

const t = require('tap')
const Fastify = require('fastify')
const S = require('fluent-json-schema')
const { Type } = require('@sinclair/typebox')
const { z } = require('zod')
const { bundleSchema, dereference, isFieldMap, RouteResponses, routesDeclaredSoFar, toJsonSchema, warnOfEarlierRoutes } = require('..')

t.test('$ref resolves by id, pointer, anchor and relative URI', async (t) => {
  const app = Fastify()
  app.addSchema({ $id: 'plain', const: 'plain', definitions: { 'a/b': { const: 'escaped' }, 'a%20b': { const: 'literal' }, n: { $id: '#name', const: 'anchor' } } })
  app.addSchema({ $id: 'https://example.com/dir/one.json', definitions: { next: { $ref: 'two.json' }, inner: { $id: 'inner', const: 'nested' } } })
  app.addSchema({ $id: 'https://example.com/dir/two.json', const: 'relative' })
  const expected = {
    plain: 'plain',
    'plain#': 'plain',
    'plain#/definitions/a~1b': 'escaped',
    'plain#/definitions/a%20b': 'literal',
    'plain#name': 'anchor',
    '#/$defs/own': 'local',
    inner: 'nested',
    'https://example.com/dir/one.json#/definitions/next': 'relative'
  }
  for (const [$ref, value] of Object.entries(expected)) {
    const bundle = bundleSchema({ $ref, $defs: { own: { const: 'local' } } }, app)
    let target = bundle.root
    while (target.$ref) target = dereference(bundle, target.$ref)
    t.equal(target.const, value, $ref)
  }
})

t.test('a bundle lists what it reached and what it could not find, and leaves data alone', async (t) => {
  const app = Fastify()
  app.addSchema({ $id: 'a', items: { $ref: 'b' } })
  app.addSchema({ $id: 'b', items: { $ref: 'a' } })
  app.addSchema({ $id: 'unused' })
  const bundle = bundleSchema({ properties: { $ref: { $ref: 'a' }, lost: { $ref: 'constructor' } }, enum: [{ $ref: 'unused' }] }, app)
  t.strictSame([...bundle.sharedIds], ['a', 'b'])
  t.strictSame(bundle.unresolved, ['constructor'])
  t.strictSame(bundle.root.enum, [{ $ref: 'unused' }])
})

t.test('a shared schema is not walked again for each route that refers to it', async (t) => {
  const app = Fastify().addSchema({ $id: 'all', definitions: { wanted: { const: 1 } } })
  let reads = 0
  Object.defineProperty(app.getSchema('all').definitions, 'other', { enumerable: true, get: () => ({ const: ++reads }) })
  const bundle = () => bundleSchema({ $ref: 'all#/definitions/wanted' }, app)
  bundle()
  const afterFirst = reads
  t.strictSame(Object.values(bundle().definitions), [{ const: 1 }])
  t.equal(reads, afterFirst)
})

t.test('JSON Schema is told from other schemas', async (t) => {
  t.match(toJsonSchema(S.string()), { type: 'string' })
  t.match(toJsonSchema(Type.String()), { type: 'string' })
  t.match(toJsonSchema(z.toJSONSchema(z.string())), { type: 'string' })
  t.equal(toJsonSchema(true), true)
  t.equal(toJsonSchema(z.string()), undefined)
  t.equal(toJsonSchema({ type: 'object', '~standard': {} }), undefined)
})

t.test('a map of fields is told from a schema without a type', async (t) => {
  t.ok(isFieldMap({ id: { type: 'integer' }, description: 'A user' }))
  for (const schema of [true, {}, { enum: [1] }, { description: 'x' }, { example: { type: 'cat' } }, { 'x-go': { type: 'T' } }, { not: { type: 'null' } }]) {
    t.notOk(isFieldMap(schema), JSON.stringify(schema))
  }
})

t.test('a status takes its own key, then its class, then default', async (t) => {
  const responses = new RouteResponses({ 200: {}, '2XX': {}, default: {} }, true)
  t.strictSame([200, 201, 404].map((status) => responses.forStatus(status).statusKey), ['200', '2xx', 'default'])
  t.equal(new RouteResponses({ 200: {} }, true).forStatus(404), undefined)
})

t.test('routes declared so far are listed with their whole pattern', async (t) => {
  const app = Fastify()
  const urls = ['*', '/', '/a', '/ab/:id', '/ab/:id/c', '/files/*', '/r/:n(^\\d+)']
  for (const url of urls) app.post(url, () => 1)
  app.post('/a', { constraints: { version: '1.0.0' } }, () => 1)
  t.strictSame(routesDeclaredSoFar(app).map(({ method, url }) => `${method} ${url}`).sort(), urls.map((url) => `POST ${url}`))
})

t.test("the warning names the earlier routes under the plugin's prefix", async (t) => {
  const lines = []
  const app = Fastify({ logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } } })
  app.get('/api/users', () => 1)
  app.get('/apiary', () => 1)
  for (const prefix of ['/api', '/other']) {
    await app.register(async (scope) => { warnOfEarlierRoutes(scope, 'demo', 'they are skipped') }, { prefix })
  }
  t.strictSame(lines.map(({ routes }) => routes), [['GET /api/users']])
  t.match(lines[0].msg, 'so they are skipped: GET /api/users.')
})
