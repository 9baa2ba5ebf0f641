'use strict'

const t = require('tap')
const Fastify = require('fastify')
const { privateField, privateKey } = require('@routewright/route-schema/internal')

const OF_A_SCOPE = ['404', '404ContextKey', 'acceptedHTTPMethods', 'contentTypeParser', 'errorHandler', 'hooks', 'options', 'Reply', 'Request', 'schemaController']

t.test('every private field that the plugins read is found, also from a child scope', async (t) => {
  const app = Fastify()
  app.register(async (child) => child.get('/', async (request) => {
    const context = privateField(request, 'fastify.context')
    return {
      missing: OF_A_SCOPE.filter((name) => [app, child].some((scope) => privateField(scope, `fastify.${name}`) === undefined)),
      isOwnContext: context.server === child,
      hasSerializerKey: privateKey(context, 'fastify.replySerializerDefault') !== undefined
    }
  }))
  t.strictSame((await app.inject('/')).json(), { missing: [], isOwnContext: true, hasSerializerKey: true })
})

t.test('the fallback stands for a missing field, and not for an empty one', async (t) => {
  t.equal(privateField({ [Symbol('empty')]: undefined }, 'empty', 'fallback'), undefined)
  for (const owner of [Fastify(), undefined, null]) t.equal(privateField(owner, 'fastify.gone', 'fallback'), 'fallback')
})
