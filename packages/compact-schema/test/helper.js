'use strict'

const Fastify = require('fastify')
const compactSchema = require('..')

/** An app with the plugin. `app.warnings` collects what Fastify's logger and Ajv warn of. */
async function build (t, options) {
  const app = bare(t)
  await app.register(compactSchema, options)
  return app
}

function bare (t) {
  const warnings = []
  const warn = (message) => warnings.push(message)
  const app = Fastify({
    logger: { level: 'warn', stream: { write: (line) => warn(JSON.parse(line).msg) } },
    ajv: { customOptions: { logger: { log: warn, warn, error: warn } } }
  })
  app.decorate('warnings', warnings)
  t.teardown(() => app.close())
  return app
}

const REFUSED = Symbol('400')

/** Returns a function that sends a value through validation and serialization, as the field `value`. */
async function roundTrip (t, item, prepare) {
  const app = await build(t)
  prepare?.(app)
  app.post('/', { schema: { body: { value: item }, response: { 200: { value: item } } } }, async ({ body }) => body)
  await app.ready()
  async function send (value) {
    const response = await app.inject({ method: 'POST', url: '/', payload: { value } })
    if (response.statusCode === 400) return REFUSED
    if (response.statusCode !== 200) throw new Error(response.body)
    return response.json().value
  }
  return Object.assign(send, { warnings: app.warnings })
}

function deepFreeze (value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required })

module.exports = { bare, build, deepFreeze, object, REFUSED, roundTrip }
