'use strict'

// accepts-serializer beside plugins and frameworks that answer requests in their own way.

require('reflect-metadata')
const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const compactSchema = require('@routewright/compact-schema')

const options = { serializers: [yaml()] }
const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } }

for (const order of ['before', 'after']) {
  t.test(`a POST streams events with @fastify/sse registered ${order} the plugin`, async (t) => {
    const app = Fastify()
    const plugins = [[require('@fastify/sse')], [acceptsSerializer, options]]
    for (const plugin of order === 'before' ? plugins : plugins.reverse()) await app.register(...plugin)
    const handler = async (_request, reply) => { await reply.sse.send({ data: 'hello' }) }
    app.post('/bare', { sse: true }, handler)
    app.post('/declared', { sse: true, schema }, handler)
    for (const url of ['/bare', '/declared']) {
      const response = await app.inject({ method: 'POST', url, headers: { accept: 'text/event-stream' } })
      t.strictSame([response.statusCode, response.body], [200, 'data: "hello"\n\n'], url)
    }
  })
}

t.test('a POST that accepts a PDF passes through @fastify/http-proxy', async (t) => {
  const upstream = Fastify().post('/report', (_request, reply) => reply.type('application/pdf').send(Buffer.from('%PDF')))
  const app = Fastify()
  t.teardown(() => app.close().then(() => upstream.close()))
  await app.register(acceptsSerializer, options)
  await app.register(require('@fastify/http-proxy'), { upstream: await upstream.listen({ port: 0, host: '127.0.0.1' }) })
  const response = await app.inject({ method: 'POST', url: '/report', payload: {}, headers: { accept: 'application/pdf' } })
  t.strictSame([response.statusCode, response.headers['content-type'], response.body], [200, 'application/pdf', '%PDF'])
})

t.test('NestJS keeps the status of a 406, and its answers are negotiated', async (t) => {
  const { Controller, Get, Module, Post } = await import('@nestjs/common')
  const { NestFactory } = await import('@nestjs/core')
  const { FastifyAdapter, RouteSchema } = await import('@nestjs/platform-fastify')

  class Users {
    read () { return { id: 1, password: 'secret' } }
    create () { return { id: 2 } }
  }
  const decorate = (name, ...decorators) => Reflect.decorate(decorators, Users.prototype, name, Object.getOwnPropertyDescriptor(Users.prototype, name))
  decorate('read', Get(), RouteSchema(schema))
  decorate('create', Post(), RouteSchema(schema))
  Controller('users')(Users)
  class App {}
  Module({ controllers: [Users] })(App)

  const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false })
  t.teardown(() => app.close())
  await app.register(acceptsSerializer, options)
  await app.init()

  t.equal((await app.inject({ url: '/users', headers: { accept: 'application/yaml' } })).body, 'id: 1\n')
  for (const method of ['GET', 'POST']) {
    const response = await app.inject({ method, url: '/users', headers: { accept: 'image/png' } })
    t.match(response.json(), { statusCode: 406, message: /^Allowed: application\/yaml/ }, method)
    t.equal(response.statusCode, 406)
  }
})

t.test('Accept outlasts a headers schema that compact-schema gives to an earlier route', async (t) => {
  const app = Fastify().register(acceptsSerializer, options)
  app.register(compactSchema, { defaults: { headers: { type: 'object', additionalProperties: false } } })
  app.get('/', { schema: { ...schema } }, async () => ({ id: 1 }))
  app.addHook('preHandler', async (request) => { t.equal(request.headers.accept, undefined) })
  t.equal((await app.inject({ url: '/', headers: { accept: 'application/yaml' } })).body, 'id: 1\n')
})
