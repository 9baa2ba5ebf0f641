'use strict'

// A whole program: an app of 50 routes that prints its port, and then the CPU time that it took to its first answer.
// It loads nothing of the benchmark, since a cost that both sides shared would flatter the ratio.

const ROUTES = 50

const plugins = process.argv[2] === 'plain'
  ? []
  : [
      [require('@routewright/compact-schema')],
      [require('@routewright/route-check')],
      [require('@routewright/response-validation')],
      [require('@routewright/allow-header')],
      [require('@routewright/accepts-serializer'), { serializers: [require('@routewright/accepts-serializer/msgpack').msgpack()] }]
    ]

const app = require('fastify')()
for (const [plugin, options] of plugins) app.register(plugin, options)

const id = () => ({ type: 'integer' })
for (let route = 0; route < ROUTES; route++) {
  const fields = { id: id(), name: { type: 'string' }, email: { type: 'string', format: 'email' }, [`note${route}`]: { type: 'string' } }
  const schema = { params: { type: 'object', properties: { id: id() } }, response: { 200: { type: 'object', required: ['id'], properties: fields } } }
  app.get(`/readers${route}/:id`, { schema }, async ({ params }) => ({ id: params.id, name: 'Reader', email: 'reader@example.com', password: 'hidden' }))
}

app.server.once('request', (_request, response) => response.once('finish', () => {
  const { user, system } = process.cpuUsage()
  console.log((user + system) / 1000)
  app.close()
}))
app.listen({ host: '127.0.0.1', port: 0 }).then(() => console.log(app.server.address().port))
