'use strict'

// What a team is told of a violation: the log, and the error that a tracker gets.

const diagnostics = require('node:diagnostics_channel')
const { mock } = require('node:test')
const t = require('tap')
const { markErrorReply } = require('@routewright/route-schema/internal')
const { createApp, object, integer, string, NOT_DEFINED } = require('./helpers')

const row = object({ id: integer, note: string, tags: { type: 'object', additionalProperties: integer } })
const withSchema = { schema: { response: { '2xx': { type: 'array', items: row } } } }

/** An app whose routes `/a` and `/b` send what `send()` is given. */
async function createEcho (options, route) {
  const app = await createApp({ mode: 'report', ...options })
  let next
  for (const url of ['/a', '/b']) app.get(url, { ...withSchema, ...route }, (_request, reply) => { reply.code(next.status).send(next.payload) })
  const send = (payload, url = '/a', status = 200) => {
    next = { payload, status }
    return app.inject(url)
  }
  return { app, send, logs: app.logs }
}
const repeat = async (count, step) => { for (let i = 0; i < count; i++) await step(i) }
const badAt = (index) => [...Array(index).fill({}), { note: null }]

t.test('1,000 alike violations are ten lines and a count, and the listeners get them all', async (t) => {
  const heard = { channel: 0, onViolation: 0 }
  const listener = () => heard.channel++
  diagnostics.subscribe('routewright.response-validation.violation', listener)
  t.teardown(() => diagnostics.unsubscribe('routewright.response-validation.violation', listener))
  const { app, send, logs } = await createEcho({ onViolation: () => heard.onViolation++ })
  await repeat(1000, (i) => send(badAt(i % 40)))
  t.strictSame([logs.length, heard], [10, { channel: 1000, onViolation: 1000 }])
  await app.close()
  t.equal(logs.length, 11)
  t.match(logs[10], { level: 40, msg: '990 more invalid responses of GET /a (200): response/*/note must be string' })
  t.strictSame(logs[10].repeats, {
    route: '/a', method: 'GET', statusCode: 200, count: 990, errors: [{ path: '/*/note', keyword: 'type', message: 'must be string', count: 990 }]
  })
})

t.test('another route, status, path or rule is a new kind, also beside a known one', async (t) => {
  const { send, logs } = await createEcho()
  await repeat(14, () => send(badAt(0)))
  const others = [[badAt(0), '/b'], [badAt(0), '/a', 201], [[{ id: 1.5 }]], [[{ note: null, tags: null }]]]
  for (const args of others) await send(...args)
  t.equal(logs.length, 10 + others.length)
})

t.test('the count is logged each minute, and starts again', async (t) => {
  const { app, send, logs } = await createEcho()
  await app.ready()
  mock.timers.enable({ apis: ['setTimeout'] })
  t.teardown(() => mock.timers.reset())
  for (const count of [13, 2, 0]) {
    await repeat(count, () => send(badAt(0)))
    mock.timers.tick(60_000)
  }
  await app.close()
  t.strictSame(logs.slice(10).map(({ repeats }) => repeats.count), [3, 2])
})

t.test('summarizeRepeats: false logs every violation, for the plugin or for a route', async (t) => {
  for (const args of [[{ summarizeRepeats: false }], [{}, { responseValidation: { summarizeRepeats: false } }]]) {
    const { app, send, logs } = await createEcho(...args)
    await repeat(12, () => send(badAt(0)))
    await app.close()
    t.equal(logs.length, 12)
  }
})

t.test('the table of kinds is bounded: an idle kind is forgotten, a busy one is not, and no count is lost', async (t) => {
  const { app, send, logs } = await createEcho()
  await repeat(11, async () => { await send(badAt(0)); await send([{ id: 1.5 }]) })
  await repeat(60, async (i) => {
    await send([{ tags: Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`k${i}-${n}`, 1.5])) }])
    await send(badAt(0))
  })
  t.equal(logs.length, 20 + 60)
  await send([{ id: 1.5 }])
  t.equal(logs.length, 81)
  await app.close()
  t.equal(logs.at(-1).repeats.count, 62)
})

t.test("one app's violations do not silence another's, and a silent route has no count", async (t) => {
  const [first, second, silent] = [await createEcho(), await createEcho(), await createEcho({}, { logLevel: 'silent' })]
  for (const { send } of [first, second, silent]) await repeat(12, () => send(badAt(0)))
  for (const { app } of [first, second, silent]) await app.close()
  t.strictSame([first.logs.length, second.logs.length, silent.logs.length], [11, 11, 0])
})

t.test('errors differ by route and path in their stack, hold no value, and tell the client nothing', async (t) => {
  const errors = []
  const { app, send } = await createEcho({ mode: 'enforce' })
  app.addHook('onError', async (_request, _reply, error) => { errors.push(error) })
  const bodies = []
  for (const args of [[[{ id: 'secret' }]], [[{ id: 'secret' }], '/b'], [badAt(0)], [badAt(3)], [[{ tags: { 'a\n    at b': 'x' } }]]]) bodies.push((await send(...args)).body)
  t.strictSame(errors.map(({ stack }) => stack.split('\n')[1].trim()), [
    'at GET /a response/*/id type (schema)',
    'at GET /b response/*/id type (schema)',
    'at GET /a response/*/note type (schema)',
    'at GET /a response/*/note type (schema)',
    'at GET /a response/*/tags/a_    at b type (schema)'
  ])
  t.notMatch(errors[0].stack, 'secret')
  t.equal(new Set(bodies).size, 1)
})

async function answer (options, response, handler) {
  const app = await createApp(options)
  app.get('/', { schema: { response } }, handler)
  return Object.assign(await app.inject('/'), { logs: app.logs })
}
const refuse = (mark) => (_request, reply) => {
  if (mark !== undefined) markErrorReply(reply.code(406), mark)
  reply.send(Object.assign(new Error('no'), { statusCode: 406 }))
}

t.test('the log names the status and the media type that lack a schema', async (t) => {
  const messageOf = async (...args) => (await answer({ strict: true }, ...args)).logs.find(({ violation }) => violation).msg
  t.match(await messageOf({ 200: row }, refuse()), /status code 406 and media type application\/json$/)
  t.match(await messageOf({ 200: row }, (_request, reply) => reply.code(202).type('text/html').send('<p>')), /status code 202 and media type text\/html$/)
  t.match(await messageOf({ 200: row }, (_request, reply) => reply.redirect('/b')), /status code 302$/)
  t.match(await messageOf({ 200: { content: { 'text/csv': { schema: string } } } }, async () => ({})), /media type application\/json under status code 200$/)
})

t.test('strict sends an error that a plugin has declared, until its status is changed', async (t) => {
  const declared = { isDeclared: true, hasOwnSchema: false }
  const sent = await answer({ strict: true }, { 200: row }, refuse(declared))
  t.strictSame([sent.statusCode, sent.logs], [406, []])
  const changed = await answer({ strict: true }, { 200: row }, (_request, reply) => {
    markErrorReply(reply.code(406), declared)
    reply.code(418).send({})
  })
  t.equal(changed.json().code, NOT_DEFINED)
})

t.test("a body with a plugin's own schema is not held to the route's, and strict refuses it unless it is declared", async (t) => {
  const response = { 200: row, '4xx': object({ code: string }, { required: ['code'] }) }
  const statusOf = async (options, isDeclared) => (await answer(options, response, (_request, reply) => {
    markErrorReply(reply.code(409), { isDeclared, hasOwnSchema: true })
    reply.type('application/problem+json').send('{"title":"Conflict"}')
  })).statusCode
  t.strictSame([await statusOf({}, false), await statusOf({ strict: true }, true), await statusOf({ strict: true }, false)], [409, 409, 500])
})
