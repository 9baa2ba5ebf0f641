'use strict'

const Fastify = require('fastify')
const routeCheck = require('..')

const string = { type: 'string' }
const handler = async (request) => ({ ...request.params })

/** An object schema of string properties. */
function object (names, keywords) {
  return { type: 'object', properties: Object.fromEntries(names.map((name) => [name, string])), ...keywords }
}

/** A Fastify instance, and the lines that it logs at `warn` and above. */
function loggedApp (server) {
  const logs = []
  const app = Fastify({ ...server, logger: { level: 'warn', stream: { write: (line) => logs.push(JSON.parse(line)) } } })
  return { app, logs }
}

/** Boots an app with the plugin and the routes that `declare` adds. `found` is "severity rule" for each finding. */
async function check (declare, { server, ...options } = {}) {
  const { app, logs } = loggedApp(server)
  let findings
  await app.register(routeCheck, { onFindings: (all) => { findings = all }, ...options })
  await declare(app)
  const error = await app.ready().then(() => undefined, (error) => error)
  if (error !== undefined && error.code !== 'RW_ROUTE_CHECK_FAILED') throw error
  return { app, logs, error, findings, found: findings?.map(({ severity, rule }) => `${severity} ${rule}`) }
}

/** Lets an app boot with any kind of schema. */
function acceptAnySchema (app) {
  app.setValidatorCompiler(() => () => true)
  app.setSerializerCompiler(() => JSON.stringify)
}

module.exports = { acceptAnySchema, check, handler, loggedApp, object, string }
