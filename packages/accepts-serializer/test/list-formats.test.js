'use strict'

// What an async iterable is written as. The oracle is the same route with an array.

const assert = require('node:assert/strict')
const { Readable } = require('node:stream')
const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const { cbor } = require('@routewright/accepts-serializer/cbor')
const { csv } = require('@routewright/accepts-serializer/csv')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { ndjson } = require('@routewright/accepts-serializer/ndjson')
const { sse } = require('@routewright/accepts-serializer/sse')
const { xml } = require('@routewright/accepts-serializer/xml')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const { conformingCases } = require('../../route-schema/test/arbitraries')
const { ask, build, JSON_TYPE, object, publicUser, summary, tagged, user, userSchema } = require('./app')
const { decodeCbor, decodeCsv, decodeMsgpack, decodeXml, decodeYaml } = require('./decoders')
const { each, listSchema, watched } = require('./lists')

const [NDJSON, EVENTS, MSGPACK] = ['application/x-ndjson', 'text/event-stream', 'application/msgpack']
const serializers = [cbor(), csv(), msgpack(), ndjson(), sse(), xml(), yaml(), { type: 'text/own', serializer: tagged('own') }]
const decoders = {
  'application/json': String,
  'application/cbor': decodeCbor,
  'application/xml': (body) => decodeXml(String(body)),
  'application/yaml': decodeYaml,
  'text/csv': (body) => decodeCsv(String(body)),
  'text/own': String,
  [MSGPACK]: decodeMsgpack,
  [NDJSON]: String,
  [EVENTS]: (body) => String(body).replace(/^:\n\n/, '')
}

/** An app that sends the same items from `/array` and from `/list`. */
function withItems (items, route, setUp) {
  return build({ serializers }, (app) => {
    setUp?.(app)
    app.get('/array', route, async () => items)
    app.get('/list', route, async () => each(items))
  })
}

async function assertAsArray (app, types = Object.keys(decoders)) {
  for (const type of types) {
    const [array, list] = [await ask(app, type, '/array'), await ask(app, type, '/list')]
    assert.deepEqual(summary(list).slice(0, 2), summary(array).slice(0, 2), type)
    assert.equal(list.headers.vary, array.headers.vary)
    if (array.statusCode === 200) assert.deepEqual(await decoders[type](list.rawPayload), await decoders[type](array.rawPayload), type)
    assert.doesNotMatch(list.body, /secret/)
  }
}

t.test('a list carries the data of the same array, in every format, for any schema', async (t) => {
  await t.resolves(fc.assert(fc.asyncProperty(conformingCases, async ({ schema, shared, payloads }) => {
    const app = await withItems(payloads, { schema: { response: { 200: { type: 'array', items: schema } } } }, (app) => shared.forEach((one) => app.addSchema(one)))
    // Where the array fails, as it does for a value that a format cannot hold, the list may have begun already.
    const types = []
    for (const type of Object.keys(decoders)) if ((await ask(app, type, '/array')).statusCode === 200) types.push(type)
    assert.ok(types.includes('application/json'))
    for (const type of types) {
      const [array, list] = [await ask(app, type, '/array'), await ask(app, type, '/list')]
      assert.deepEqual(await decoders[type](list.rawPayload), await decoders[type](array.rawPayload), type)
    }
  }), { seed: 19, numRuns: 25 }))
})

const users = (count) => Array.from({ length: count }, (_, id) => ({ ...user, id }))
const response = (schema) => ({ schema: { response: { 200: schema } } })
const list = listSchema.response[200]
const only = (name) => object({ [name]: userSchema.properties[name] }, { required: [name] })
const cases = {
  'no items': [[], response(list)],
  'one item': [users(1), response(list)],
  'many batches': [users(1500), response(list)],
  'a route without a schema': [[publicUser, { id: 2, name: new Date(0) }], {}],
  'a shared schema': [users(3), response({ $ref: 'users#' }), (app) => app.addSchema({ $id: 'users', ...list })],
  'a nullable list': [users(3), response({ ...list, type: ['array', 'null'] })],
  'a content map': [users(3), response({ content: { 'application/json': { schema: list }, 'text/csv': { schema: { type: 'array', items: only('name') } } } })],
  'a tuple': [users(2), response({ type: 'array', items: [only('id'), only('name')] })],
  'a union of lists': [[user, { name: 'Grace' }], response({ anyOf: [{ type: 'array', items: only('id') }, { type: 'array', items: only('name') }] })],
  'a reply serializer that hides a field': [users(3), {}, (app) => app.setReplySerializer((data) => JSON.stringify(data, ['id']))],
  'negotiate: false': [users(3), { ...response(list), config: { negotiate: false } }, undefined, ['application/json']],
  'a reply serializer with an envelope': [users(3), {}, (app) => app.setReplySerializer((data) => JSON.stringify({ data }, ['data', 'id'])), ['application/json', 'application/yaml']]
}
for (const [name, [items, route, setUp, types]] of Object.entries(cases)) {
  t.test(`a list is as its array with ${name}`, async (t) => t.resolves(assertAsArray(await withItems(items, route, setUp), types)))
}

const sending = (send, options, route) => build({ serializers, ...options }, (app) => app.get('/', { schema: listSchema, ...route }, send))
const TWO = [{ id: 0, name: 'Ada' }, { id: 1, name: 'Ada' }]

t.test('any async iterable will do, and a stream of text stays as it is', async (t) => {
  const cursor = { [Symbol.asyncIterator]: () => each(users(2)) }
  for (const handler of [async () => cursor, async () => Readable.from(users(2)).iterator(), async function * () { yield * users(2) }]) {
    t.strictSame((await ask(await sending(handler), '*/*', '/')).json(), TWO)
  }
  t.equal((await ask(await sending(async () => Readable.from(['as', ' it is'])), NDJSON, '/')).body, 'as it is')
})

t.test('an object that is also iterable is left to Fastify where the schema is for an object, or it has toJSON', async (t) => {
  const iterable = { [Symbol.asyncIterator]: () => t.fail('is not iterated') }
  t.strictSame((await ask(await sending(async () => ({ ...user, ...iterable }), {}, response(userSchema)), '*/*', '/')).json(), publicUser)
  t.strictSame((await ask(await sending(async () => ({ ...iterable, toJSON: () => [1] }), {}, { schema: {} }), '*/*', '/')).json(), [1])
})

t.test('an item is filtered as it is when it is yielded', async (t) => {
  const app = await sending(async function * () {
    for (const row = { id: 0, name: 'Ada' }; row.id < 20; row.id++) yield row
  })
  for (const type of ['application/json', 'application/yaml']) {
    t.strictSame(decodeYaml((await ask(app, type, '/')).body).map(({ id }) => id), [...Array(20).keys()], type)
  }
})

t.test('reply.type() picks the format of a list, and a preSerialization hook may wrap it', async (t) => {
  const preSerialization = async (_request, _reply, items) => (async function * () { for await (const item of items) yield { ...item, name: 'Grace' } })()
  const app = await sending((_request, reply) => reply.type(NDJSON).send(each(users(1))), {}, { preSerialization })
  t.strictSame(summary(await ask(app, '*/*', '/')), [200, NDJSON, '{"id":0,"name":"Grace"}\n'])
})

t.test('a format that cannot stream collects up to collectLimit', async (t) => {
  for (const type of [MSGPACK, 'text/own']) {
    t.equal((await ask(await sending(async () => each(users(3)), { collectLimit: 3 }), type, '/')).statusCode, 200)
    const source = watched()
    const refused = await ask(await sending(async () => source.items, { collectLimit: 3 }), type, '/')
    t.match(refused.json(), { statusCode: 500, code: 'RW_ACCEPTS_LIST_TOO_LONG', message: /more than 3 items.*collectLimit/ })
    t.strictSame([await source.ended, source.pulled], [true, 4])
  }
  await t.rejects(build({ collectLimit: 1.5 }), { code: 'RW_ACCEPTS_INVALID_OPTION', message: /collectLimit must be an integer/ })
})

t.test('NDJSON is a line for each item, with exact integers', async (t) => {
  const items = [{ id: 9007199254740993n, name: 'a\n"],[\\' }, user]
  const lines = '{"id":9007199254740993,"name":"a\\n\\"],[\\\\"}\n{"id":1,"name":"Ada"}\n'
  const app = await withItems(items, response(list))
  for (const type of [NDJSON, 'application/jsonl']) {
    for (const url of ['/array', '/list']) t.strictSame(summary(await ask(app, type, url)), [200, type, lines])
  }
  t.equal((await ask(app, NDJSON)).body, '{"id":1,"name":"Ada"}\n')
  const indented = await withItems([{ id: 1 }, [2]], {}, (app) => app.setReplySerializer((data) => JSON.stringify(data, null, 2)))
  for (const url of ['/array', '/list']) t.strictSame((await ask(indented, NDJSON, url)).body.trim().split('\n').map((line) => JSON.parse(line)), [{ id: 1 }, [2]])
})

t.test('an event has the name and id that the options give, from the filtered item', async (t) => {
  const bodyOf = async (options) => (await ask(await sending(async () => each(users(1)), { serializers: [sse(options)] }), EVENTS, '/')).body
  const data = 'data: {"id":0,"name":"Ada"}\n\n'
  t.equal(await bodyOf(), `:\n\n${data}`)
  t.equal(await bodyOf({ event: 'user', id: 'id' }), `:\n\nevent: user\nid: 0\n${data}`)
  t.equal(await bodyOf({ event: ({ name }) => name, id: ({ password }) => password }), `:\n\nevent: Ada\n${data}`)
})

t.test('no item can forge a field or an event', async (t) => {
  for (const name of ['a\n\nevent: forged', 'a\rid: 9', 'a\0']) {
    const items = [{ id: 1, name }]
    const { body } = await ask(await sending(async () => each(items)), EVENTS, '/')
    t.strictSame(body.split(/\r|\n/), [':', '', `data: ${JSON.stringify(items[0])}`, '', ''])
    for (const options of [{ id: 'name' }, { event: (item) => item.name }]) {
      t.equal((await ask(await sending(async () => items, { serializers: [sse(options)] }), EVENTS, '/')).json().code, 'RW_ACCEPTS_EVENT_FIELD')
    }
  }
  const unescaped = response({ type: 'array', items: { type: 'string', format: 'unsafe' } })
  t.equal((await ask(await sending(async () => each(['a\n\nevent: forged']), {}, unescaped), EVENTS, '/')).body, ':\n\ndata: "a  event: forged"\n\n')
})

t.test('an error is JSON for a client that asks for events', async (t) => {
  const app = await sending((_request, reply) => reply.code(401).send({ denied: true }))
  t.strictSame(summary(await ask(app, EVENTS, '/')), [401, JSON_TYPE, '{"denied":true}'])
})

t.test('bad options of sse() fail at the call', async (t) => {
  for (const options of ['feed', { event: 'a\nb' }, { id: 1 }, { heartbeat: -1 }, { heartbeat: '1s' }, { evnet: 'a' }]) {
    t.throws(() => sse(options), { code: 'RW_ACCEPTS_INVALID_OPTION' })
  }
})

t.test("a user's serializer gets rounded numbers unless it asks for BigInts", async (t) => {
  const serializer = ({ id }) => `${typeof id} ${id}`
  for (const [bigint, expected] of [[undefined, 'number 9007199254740992'], [true, 'bigint 9007199254740993']]) {
    const app = Fastify().register(require('..'), { serializers: [{ type: 'text/own', serializer, bigint }] })
    app.get('/', response(userSchema), async () => ({ id: 9007199254740993n }))
    t.equal((await ask(app, 'text/own', '/')).body, expected)
  }
})
