'use strict'

// route-check on whole apps: the examples, the official plugins, NestJS and the other Routewright plugins.

const { join } = require('node:path')
const t = require('tap')
const Fastify = require('fastify')
const compactSchema = require('@routewright/compact-schema')
const routeCheck = require('@routewright/route-check')
const { runIn } = require('../packages/route-check/test/command')

const ROOT = join(__dirname, '..')
const handler = async () => ({})

const cwd = t.testdir({
  uploads: {},
  'main.mjs': `import 'reflect-metadata'
    import { Controller, Get, Module } from '@nestjs/common'
    import { NestFactory } from '@nestjs/core'
    import { FastifyAdapter, RouteSchema } from '@nestjs/platform-fastify'

    class Books { list () {} }
    const list = Object.getOwnPropertyDescriptor(Books.prototype, 'list')
    Get()(Books.prototype, 'list', list)
    RouteSchema({ response: { 200: { type: 'object' } } })(Books.prototype, 'list', list)
    Controller('books')(Books)
    class App {}
    Module({ controllers: [Books] })(App)

    export const create = () => NestFactory.create(App, new FastifyAdapter(), { logger: false })
    async function bootstrap () {
      const app = await create()
      await app.listen(3000, '127.0.0.1')
      console.log(await app.getUrl(), process.getActiveResourcesInfo().includes('TCPServerWrap') ? 'bound' : 'unbound')
    }
    if (!process.env.EXPORT_ONLY) bootstrap()`
})

t.jobs = 2

for (const example of ['bookshop', 'graphql', 'web']) {
  t.test(`the entry file of the ${example} example gives no finding`, async (t) => {
    const { status, stdout } = await runIn(join(ROOT, 'examples', example))(['dist/server.js', '--routes', '--format', 'json'], { UPLOAD_DIR: join(cwd, 'uploads') })
    const { findings, routes } = JSON.parse(stdout)
    t.strictSame([status, findings], [0, []])
    t.ok(routes.some(({ location }) => location.startsWith(join(ROOT, 'examples', example, 'src'))))
  })
}

t.test("a NestJS main is checked without binding its port, and its controllers' routes are the app's", async (t) => {
  const run = runIn(cwd)
  t.match(await run(['main.mjs']), { status: 0, stdout: /GET \/books {2}response-loses-data/, stderr: /^http:\/\/127.0.0.1:3000 unbound\n$/ })
  t.match(await run(['main.mjs', '--export', 'create'], { EXPORT_ONLY: 1 }), { status: 0, stdout: /1 warning in 1 route/ })
})

async function findingsOf (declare, server) {
  const app = Fastify(server)
  let findings
  await app.register(routeCheck, { onFindings: (all) => { findings = all } })
  await declare(app)
  await app.ready()
  await app.close()
  return findings.map(({ rule, url }) => `${rule} ${url}`)
}

for (const server of [{}, { routerOptions: { ignoreTrailingSlash: true } }]) {
  t.test(`the official plugins and their route options give no finding, with ${JSON.stringify(server)}`, async (t) => {
    t.strictSame(await findingsOf(async (app) => {
      for (const name of ['compress', 'cors', 'etag', 'rate-limit', 'sse', 'swagger', 'swagger-ui']) await app.register(require(`@fastify/${name}`))
      await app.register(require('@fastify/static'), { root: cwd, prefix: '/public' })
      // No request is made, so the upstream is never called.
      await app.register(require('@fastify/http-proxy'), { upstream: 'http://127.0.0.1:1', prefix: '/proxy', preHandler: async () => {} })
      await app.register(require('@fastify/autoload'), { dir: join(__dirname, 'fixtures/plugins') })
      app.get('/events', { sse: true, compress: false, config: { rateLimit: { max: 1 }, cors: false } }, handler)
      app.get('/listed', { schema: { operationId: 'list', tags: ['a'], security: [{ key: [] }], produces: ['text/csv'] } }, handler)
    }, server), [])
  })
}

t.test('shorthand and type providers are read as they are compiled', async (t) => {
  const { z } = require('zod')
  const { Type } = require('typebox')
  const zod = require('fastify-type-provider-zod')
  const { TypeBoxValidatorCompiler } = await import('@fastify/type-provider-typebox')
  t.strictSame(await findingsOf(async (app) => {
    app.register(async (scope) => {
      await scope.register(compactSchema)
      const book = { id: 'integer', 'note??': 'string', 'state??': ['new', 'used'], tags: compactSchema.array('string') }
      scope.post('/short/:id', { schema: { params: { id: 'integer' }, headers: { 'X-Tenant': 'string' }, body: compactSchema.strict(book), response: { 200: book } } }, handler)
      scope.post('/short', { body: book }, handler)
    })
    app.register(async (scope) => {
      scope.setValidatorCompiler(zod.validatorCompiler).setSerializerCompiler(zod.serializerCompiler)
      scope.post('/zod', { schema: { headers: z.object({ 'X-Tenant': z.string() }), body: z.object({}), response: { 200: z.array(z.object({})) } } }, handler)
    })
    app.register(async (scope) => {
      scope.setValidatorCompiler(TypeBoxValidatorCompiler)
      const row = Type.Object({ id: Type.Integer(), state: Type.Union([Type.Literal('new'), Type.Null()]) }, { additionalProperties: false })
      scope.post('/typebox', { schema: { headers: Type.Object({ 'x-tenant': Type.String() }), body: row, response: { 200: Type.Array(row) } } }, handler)
    })
  }, { logger: { level: 'silent' } }), ['misplaced-option /short', 'unsatisfiable-schema /zod'])
})

t.test('a content map without JSON is a finding only where accepts-serializer does not negotiate', async (t) => {
  const { sse } = require('@routewright/accepts-serializer/sse')
  const list = { type: 'array', items: { type: 'object', properties: { id: { type: 'integer' } } } }
  const schema = { response: { 200: { content: { 'text/event-stream': { schema: list } } } } }
  const declare = async (app) => {
    await app.register(require('@routewright/accepts-serializer'), { serializers: [sse()] })
    for (const negotiate of [true, false]) app.get(`/${negotiate}`, { schema, config: { negotiate } }, async () => [{ id: 1, password: 'secret' }])
  }
  t.strictSame(await findingsOf(declare), ['response-not-filtered /false'])

  const app = Fastify()
  await declare(app)
  for (const accept of ['application/json', '*/*']) t.notMatch((await app.inject({ url: '/true', headers: { accept } })).body, 'secret')
  t.match((await app.inject('/false')).body, 'secret')
})

t.test('scope defaults are read as part of each route', async (t) => {
  t.strictSame(await findingsOf(async (app) => {
    await app.register(compactSchema, { defaults: { params: { org: 'string' }, headers: { 'x-tenant': 'string?' }, response: { '4xx': { message: 'string' } }, tags: ['a'] } })
    app.get('/plain', handler)
    app.get('/:org/books/:id', { schema: { params: { id: 'integer' }, response: { 200: { id: 'integer' } } } }, handler)
    app.get('/stray', { response: { 200: { id: 'integer' } } }, handler)
  }), ['misplaced-option /stray'])
})

t.test('an error schema that problem-details answers in place of gives no finding', async (t) => {
  const needs = (name) => ({ type: 'object', properties: { [name]: { type: 'string' } }, required: [name] })
  const schema = { querystring: needs('q'), response: { 400: needs('reason') } }
  t.strictSame(await findingsOf(async (app) => {
    app.get('/outside', { schema }, handler)
    app.register(async (scope) => {
      await scope.register(require('@routewright/problem-details'))
      scope.register(async (child) => child.get('/inside', { schema }, handler))
    })
  }, { logger: { level: 'silent' } }), ['unfit-error-schema /outside'])
})
