'use strict'

const { setImmediate } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const allowHeader = require('@routewright/allow-header')

t.test('a preHandler of allow-header that answers is not followed by the next, or by the 405', async (t) => {
  const app = Fastify()
  const steps = []
  const preHandler = [async (_request, reply) => { reply.code(401).send({ error: 'Unauthorized' }) }, async () => { steps.push('second') }]
  await app.register(allowHeader, { preHandler })
  await app.register(acceptsSerializer, { serializers: [{ type: 'text/late', serializer: (data) => setImmediate(JSON.stringify(data)) }] })
  app.get('/', async () => ({}))
  const { statusCode, headers } = await app.inject({ method: 'DELETE', url: '/', headers: { accept: 'text/late' } })
  t.strictSame([statusCode, headers['content-type'], headers.allow, steps], [401, 'text/late', undefined, []])
})
