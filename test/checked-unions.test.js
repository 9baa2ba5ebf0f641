'use strict'

// response-validation accepts more than the serializer's own validator does. A format must still fail where JSON does.

const assert = require('node:assert/strict')
const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const responseValidation = require('@routewright/response-validation')
const { parseExactly } = require('@routewright/route-schema/internal')
const { mixedCases } = require('../packages/route-schema/test/arbitraries')
const { tangledCases } = require('../packages/route-schema/test/tangled-cases')

const format = msgpack()
const string = { type: 'string' }
const object = (properties, rest) => ({ type: 'object', properties, ...rest })
const orNull = (schema) => object({ owner: { oneOf: [schema, { type: 'null' }] } })

async function createApp ({ schema, shared = [], payloads, options, route }) {
  const app = Fastify({ serializerOpts: { ajv: { logger: false } }, ...options })
  await app.register(responseValidation)
  await app.register(acceptsSerializer, { serializers: [format] })
  for (const entry of shared) app.addSchema(structuredClone(entry))
  route?.(app)
  app.get('/:i', { schema: { response: { 200: structuredClone(schema) } } }, async ({ params }) => payloads[params.i])
  return app
}

const askMsgpack = (app, i) => app.inject({ url: `/${i}`, headers: { accept: 'application/msgpack' } })

const withFormat = (name) => object({ a: { type: 'string', format: name } })

// In each, response-validation accepts both owners, and the serializer's validator only the first.
const cases = {
  'a time without a zone': [withFormat('time'), { a: '10:00:00Z' }, { a: '10:00:00' }],
  'a decimal multiple': [object({ a: { type: 'number', multipleOf: 0.01 } }), { a: 2 }, { a: 19.99 }],
  'an absent writeOnly field': [object({ a: { ...string, writeOnly: true } }, { required: ['a'] }), { a: 'x' }, {}],
  'an absent writeOnly field with a default': [object({ a: { ...string, writeOnly: true, default: 'x' } }, { required: ['a'] }), { a: 'x' }, {}],
  'an absent field with a default': [object({ a: { ...string, default: 'x' } }, { required: ['a'] }), { a: 'x' }, {}],
  "the app's own format": [withFormat('uri'), { a: 'https://example.com' }, { a: 'anything' }, { ajv: { customOptions: { formats: { uri: /./ } } } }],
  "the serializer's own format": [withFormat('code'), { a: 'x' }, { a: 'y' }, { serializerOpts: { ajv: { formats: { code: /x/ } } } }],
  'an undefined value in a map': [{ type: 'object', additionalProperties: string }, { a: 'x' }, { a: 'x', b: undefined }],
  'an inherited value in a map': [{ type: 'object', additionalProperties: string }, { a: 'x' }, Object.assign(Object.create({ b: 1 }), { a: 'x' })],
  'an undefined field that only another part declares': [{ allOf: [object({ a: string }, { additionalProperties: false }), object({ b: string })] }, { a: 'x' }, { a: 'x', b: undefined }],
  'an undeclared field where another object had a declared one': [object({ a: string, b: string }, { additionalProperties: false }), { a: 'x', b: 'y' }, { a: 'x', c: 'y' }]
}
for (const [name, [branch, accepted, refused, options]] of Object.entries(cases)) {
  t.test(`MessagePack fails as JSON does for ${name}`, async (t) => {
    const app = await createApp({ schema: orNull(branch), payloads: [{ owner: accepted }, { owner: refused }], options })
    const statuses = []
    for (const i of [0, 0, 1, 1]) statuses.push([(await askMsgpack(app, i)).statusCode, (await app.inject(`/${i}`)).statusCode])
    t.strictSame(statuses, [[200, 200], [200, 200], [500, 500], [500, 500]])
  })
}

t.test('a union that a later hook spoils is validated again', async (t) => {
  const payloads = [{ owner: { a: 'https://example.com' } }, { owner: { a: 'https://example.com' } }]
  const spoil = (_request, _reply, payload, done) => {
    if (payload === payloads[1]) payload.owner.a = 'no URL'
    done(null, payload)
  }
  const route = (app) => app.addHook('onRoute', (options) => {
    app.after(() => { options.preSerialization = [...options.preSerialization, spoil] })
  })
  const app = await createApp({ schema: orNull(withFormat('uri')), payloads, route })
  for (const [i, status] of [[0, 200], [0, 200], [1, 500]]) t.equal((await askMsgpack(app, i)).statusCode, status)
})

t.test('with validation on, MessagePack carries what JSON carries, for any schema and payload', async (t) => {
  let compared = 0
  await fc.assert(fc.asyncProperty(fc.oneof(mixedCases, tangledCases), async (example) => {
    const app = await createApp(example)
    await app.ready().catch((error) => fc.pre(error.code !== 'FST_ERR_SCH_SERIALIZATION_BUILD') ?? Promise.reject(error))
    for (const i of [...example.payloads.keys(), ...example.payloads.keys()]) {
      const [binary, json] = [await askMsgpack(app, i), await app.inject(`/${i}`)]
      assert.equal(binary.statusCode, json.statusCode, binary.body)
      if (json.statusCode !== 200) continue
      assert.deepEqual(binary.rawPayload, format.serializer(parseExactly(json.body)))
      compared++
    }
  }), { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true })
  t.ok(compared > 100, `${compared} responses were compared`)
})
