'use strict'

const Fastify = require('fastify')
const responseValidation = require('..')

const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, more) => ({ type: 'object', properties, ...more })

/** Frozen, so that any change to it throws. */
function frozen (value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

/** A document whose only operation is `GET /`. */
function documentWith (responses, { openapi = '3.0.3', ...rest } = {}) {
  return frozen({ openapi, paths: { '/': { get: { responses } } }, ...rest })
}

function loggingApp (options) {
  const lines = []
  const app = Fastify({ logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } }, ...options })
  return Object.assign(app, { lines, warnings: () => lines.filter(({ level }) => level === 40).map(({ msg, err }) => `${msg} ${err?.message ?? ''}`) })
}

/** An app with the route `GET /`, and `answer(send)`, which has that route call `send` with a reply that is labelled as JSON. */
async function appFor (document, options, route) {
  const app = loggingApp()
  let current
  await app.register(responseValidation, { document, exposeDetails: true, ...options })
  app.get('/', { ...route }, (_request, reply) => { current(reply.type('application/json')) })
  app.answer = (send, method) => {
    current = send
    return app.inject({ method, url: '/' })
  }
  return app
}

module.exports = { appFor, documentWith, frozen, loggingApp, json, ref, object, string: { type: 'string' }, integer: { type: 'integer' } }
