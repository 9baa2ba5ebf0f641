'use strict'

const Fastify = require('fastify')
const plugin = require('..')

/** An app whose log lines of level warn and above land in `app.logs`. `options: false` leaves the plugin out. */
async function createApp (options = {}) {
  const logs = []
  const app = Fastify({
    logger: { level: 'warn', stream: { write: (line) => logs.push(JSON.parse(line)) } },
    serializerOpts: { ajv: { logger: false } }
  })
  app.decorate('logs', logs)
  if (options !== false) await app.register(plugin, options)
  return app
}

/** The response of a route that returns `payload`, with the app's `logs` on it. */
async function respond ({ schema, payload, type, status = 200, response = { 200: schema }, options, route, setUp, method }) {
  const app = await createApp(options)
  setUp?.(app)
  app.get('/', { schema: { response }, ...route }, (_request, reply) => {
    if (type !== undefined) reply.type(type)
    reply.code(status).send(typeof payload === 'function' ? payload() : payload)
  })
  return Object.assign(await app.inject({ url: '/', method }), { logs: app.logs })
}

const object = (properties, rest) => ({ type: 'object', properties, ...rest })

module.exports = {
  createApp,
  respond,
  object,
  integer: { type: 'integer' },
  string: { type: 'string' },
  FAILED: 'FST_RESPONSE_VALIDATION_FAILED_VALIDATION',
  NOT_DEFINED: 'FST_RESPONSE_VALIDATION_SCHEMA_NOT_DEFINED'
}
