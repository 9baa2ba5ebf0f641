'use strict'

const { createRequire } = require('node:module')
const t = require('tap')
require('reflect-metadata')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { protobuf } = require('@routewright/accepts-serializer/protobuf')
const responseValidation = require('@routewright/response-validation')

const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } }

// NestJS calls `reply.send()` from an async handler that returns nothing, and has an async error handler.
for (const order of ['before', 'after']) {
  t.test(`NestJS routes are checked when the plugin is registered ${order} they are declared`, async (t) => {
    const { Controller, Get, Module } = await import('@nestjs/common')
    const { NestFactory } = await import('@nestjs/core')
    const { FastifyAdapter, RouteSchema } = await import('@nestjs/platform-fastify')

    class Users {
      good () { return { id: 1, password: 'secret' } }
      bad () { return { id: 1.5 } }
    }
    for (const name of ['good', 'bad']) {
      Reflect.decorate([Get(name), RouteSchema(schema)], Users.prototype, name, Object.getOwnPropertyDescriptor(Users.prototype, name))
    }
    Controller('users')(Users)
    class App {}
    Module({ controllers: [Users] })(App)

    const seen = []
    const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false })
    t.teardown(() => app.close())
    if (order === 'after') await app.init()
    await app.register(responseValidation, { onViolation: ({ route }) => seen.push(route) })
    await app.init()

    t.equal((await app.inject('/users/good')).body, '{"id":1}')
    const refused = await app.inject('/users/bad')
    t.strictSame([refused.statusCode, refused.json().statusCode, seen], [500, 500, ['/users/bad']])
  })
}

const errorHandlers = { 'no error handler': undefined, 'an error handler': async (error) => ({ reason: error.message }) }
for (const [name, errorHandler] of Object.entries(errorHandlers)) {
  t.test(`strict sends accepts-serializer's 406, and refuses the app's own, with ${name}`, async (t) => {
    const app = Fastify().register(responseValidation, { strict: true }).register(acceptsSerializer, { serializers: [msgpack()] })
    app.route({ method: ['GET', 'POST'], url: '/', schema, errorHandler, handler: async () => ({ id: 1 }) })
    app.get('/own', { schema, errorHandler }, (_request, reply) => reply.code(406).send({}))
    for (const method of ['GET', 'HEAD', 'POST']) t.equal((await app.inject({ method, url: '/', headers: { accept: 'image/png' } })).statusCode, 406, method)
    t.equal((await app.inject('/own')).statusCode, 500)
  })
}

t.test('bytes that are not text arrive whole, or are a violation, in every format', async (t) => {
  const bytes = Buffer.from([0x89, 0x50, 0xff, 0x00])
  const File = createRequire(require.resolve('@routewright/accepts-serializer'))('protobufjs').parse('syntax = "proto3"; message File { bytes data = 1; }').root.lookupType('File')
  const serializers = [msgpack(), msgpack({ raw: true, type: 'application/x-raw' }), protobuf(File, { type: 'application/x-protobuf' })]
  const app = Fastify().register(responseValidation).register(acceptsSerializer, { serializers })
  const file = { type: 'object', properties: { data: { type: 'string', format: 'binary' } } }
  app.get('/', { schema: { response: { 200: file } } }, async () => ({ data: bytes }))
  app.get('/list', { schema: { response: { 200: { type: 'array', items: file } } } }, async () => (async function * () { yield { data: bytes } })())
  const outcomeOf = async (accept, url = '/') => {
    const { statusCode, rawPayload } = await app.inject({ url, headers: { accept } })
    return statusCode === 200 && rawPayload.includes(bytes) ? 'whole' : statusCode
  }
  const outcomes = []
  for (const type of ['json', 'msgpack', 'x-raw', 'x-protobuf', 'json']) outcomes.push(await outcomeOf(`application/${type}`))
  t.strictSame(outcomes, [500, 500, 'whole', 'whole', 500])
  t.strictSame([await outcomeOf('application/x-raw', '/list'), await outcomeOf('application/msgpack', '/list')], ['whole', 500])
})
