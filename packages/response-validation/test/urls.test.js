'use strict'

const t = require('tap')
const { createApp, object } = require('./helpers')

const GOOD = 'https://example.com/a'
const link = object({ url: { type: 'string', format: 'uri' }, template: { type: ['string', 'null'], format: 'uri-template' } })
const schema = { response: { 200: { type: 'array', items: { anyOf: [link, { type: 'null' }] } } } }
const links = () => Array.from({ length: 12 }, (_, i) => ({ url: i === 5 ? 'git://a.io/b' : GOOD, template: i === 6 ? null : `${GOOD}{/id}` }))

t.test('one bad URL among many fails the response, and is named', async (t) => {
  let payload = links()
  const app = await createApp()
  app.get('/', { schema }, async () => payload)
  for (let i = 0; i < 2; i++) t.equal((await app.inject('/')).statusCode, 200)
  for (const index of [0, 5, 11]) {
    for (const [field, value] of [['url', `${GOOD}{/id}`], ['template', `${GOOD}{/id`]]) {
      payload = links()
      payload[index][field] = value
      app.logs.length = 0
      t.equal((await app.inject('/')).statusCode, 500)
      t.match(JSON.stringify(app.logs), `/${index}/${field}`)
    }
  }
})

t.test("a getter that sends another response does not lose the first one's URLs", async (t) => {
  let payload = links()
  let waiting
  const app = await createApp()
  app.get('/', { schema }, (request, reply) => { if (request.query.wait === undefined) reply.send(payload); else waiting(() => reply) })
  await app.inject('/')
  const held = new Promise((resolve) => { waiting = resolve })
  const inner = app.inject('/?wait').then(({ statusCode }) => statusCode)
  const reply = (await held)()
  payload = [{ url: 'no URL' }, ...links(), {
    get url () {
      if (!reply.sent) reply.send(links())
      return GOOD
    }
  }]
  t.strictSame([(await app.inject('/')).statusCode, await inner], [500, 200])
  t.match(JSON.stringify(app.logs), '/0/url')
})
