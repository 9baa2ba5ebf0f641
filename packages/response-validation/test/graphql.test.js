'use strict'

const t = require('tap')
const mercurius = require('mercurius')
const { createApp, respond, object, string, FAILED } = require('./helpers')

async function ask (options, query) {
  const app = await createApp(options)
  await app.register(mercurius, {
    schema: 'type Item { broken: Int } type Query { items: [Item], coded: Int, nested: Int }',
    resolvers: {
      Query: {
        items: () => [{}, {}],
        coded: () => new mercurius.ErrorWithProps('gone', { code: 410 }),
        nested: () => new mercurius.ErrorWithProps('odd', { code: { of: 'objects' } })
      },
      Item: { broken: () => new Error('broken') }
    }
  })
  const { statusCode, body } = await app.inject({ method: 'POST', url: '/graphql', payload: { query } })
  return { statusCode, body, logs: app.logs }
}

t.test('Mercurius\' errors in lists and with numeric codes are sent as without the plugin', async (t) => {
  for (const query of ['{ items { broken } }', '{ coded }']) {
    const plain = await ask(false, query)
    t.match(plain, { statusCode: 200, body: '"errors":' })
    for (const options of [{}, { ajv: {} }]) t.strictSame(await ask(options, query), plain, query)
  }
})

t.test('a code that would be sent as [object Object] is still caught', async (t) => {
  t.match(await ask({}, '{ nested }'), { statusCode: 500, logs: [{ msg: 'errors/0/extensions/code' }] })
})

t.test('a path of strings outside a GraphQL result takes no numbers', async (t) => {
  const errors = { type: 'array', items: object({ message: string, path: { type: 'array', items: string } }) }
  const response = await respond({ schema: object({ data: object({}), errors }), payload: { errors: [{ message: 'no', path: ['a', 0] }] } })
  t.equal(response.json().code, FAILED)
})
