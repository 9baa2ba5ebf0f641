'use strict'

const mercurius = require('mercurius')
const validation = require('mercurius-validation')
const t = require('tap')
const { unfoldSchema } = require('..')
const { build } = require('./helper')

t.test('mercurius-validation checks arguments against the output', async (t) => {
  const app = await build(t)
  await app.register(mercurius, {
    schema: 'type Query { invite(mail: String!, seats: Int, role: String, tags: [String]): Int }',
    resolvers: { Query: { invite: async (_, { seats }) => seats } }
  })
  const { properties } = unfoldSchema({ mail: 'email', seats: 'integer(1..9)??', 'role??': ['guest', 'host'], tags: 'string(2..)[]?' })
  await app.register(validation, { schema: { Query: { invite: properties } } })
  const invite = async (args) => (await app.inject({ method: 'POST', url: '/graphql', payload: { query: `{ invite(${args}) }` } })).json()

  t.same(await invite('mail: "a@example.com", seats: 2, role: null, tags: ["ab"]'), { data: { invite: 2 } })
  for (const [args, keyword] of [
    ['mail: "nobody"', 'format'],
    ['mail: "a@example.com", seats: 10', 'maximum'],
    ['mail: "a@example.com", role: "cook"', 'enum'],
    ['mail: "a@example.com", tags: ["a"]', 'minLength']
  ]) t.match(await invite(args), { errors: [{ extensions: { details: [{ keyword }] } }] }, keyword)
  t.same(app.warnings, [])
})
