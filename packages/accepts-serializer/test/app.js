'use strict'

const Fastify = require('fastify')
const plugin = require('..')

const object = (properties, more) => ({ type: 'object', properties, ...more })
const userSchema = object({ id: { type: 'integer' }, name: { type: 'string' } })
const user = Object.freeze({ id: 1, name: 'Ada', password: 'secret' })
const publicUser = { id: 1, name: 'Ada' }

/** A serializer whose output shows who wrote it and what it was given. */
const tagged = (tag) => (body) => `${tag}:${JSON.stringify(body)}`

/** An app with the plugin and `/user`, for GET and POST. `declare` adds more. */
async function build (options, declare, serverOptions) {
  const app = Fastify(serverOptions)
  await app.register(plugin, options)
  app.route({ method: ['GET', 'POST'], url: '/user', schema: { response: { 200: userSchema } }, handler: async () => user })
  await declare?.(app)
  return app
}

function ask (app, accept, url = '/user', method = 'GET') {
  return app.inject({ method, url, headers: accept === undefined ? {} : { accept } })
}

const summary = (response) => [response.statusCode, response.headers['content-type'], response.body]

module.exports = {
  JSON_TYPE: 'application/json; charset=utf-8',
  BROWSER: 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8',
  ask,
  build,
  object,
  publicUser,
  summary,
  tagged,
  user,
  userSchema
}
