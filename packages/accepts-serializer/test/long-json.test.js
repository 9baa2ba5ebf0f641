'use strict'

const assert = require('node:assert/strict')
const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const { RouteResponses } = require('@routewright/route-schema')
const { conformingCases, mixedCases } = require('../../route-schema/test/arbitraries')
const { compileJson } = require('../dist/json/compile')
const { build, object } = require('./app')

const SEED = Number(process.env.SEED ?? 20261220)
const RUNS = Number(process.env.RUNS ?? 120)
const [integer, string] = [{ type: 'integer' }, { type: 'string' }]
const listSchema = { type: 'array', items: object({ id: integer, name: string }) }
const list = (change, length = 100) => Array.from({ length }, (_, id) => ({ id, name: `n${id}`, password: 'secret', ...change?.(id) }))

/** The compiled encoder by itself, so that the fallback cannot cover for it, and the route's serializer as the oracle. */
async function compile (schema, shared = []) {
  let result
  const response = { 200: schema }
  const app = Fastify({ serializerOpts: { ajv: { logger: false } } })
  for (const entry of shared) app.addSchema(entry)
  app.get('/', { schema: { response } }, (_request, reply) => {
    const { shape } = new RouteResponses(response, true).wire(reply, 'application/json')
    result = { encode: shape && compileJson(shape), stringify: reply.getSerializationFunction(200) }
    reply.send()
  })
  await app.inject('/')
  return result
}

function outcome (write) {
  try {
    return write()
  } catch {
    return 'throws'
  }
}

/** Gives the share of payloads that the encoder wrote. */
async function checkSameText (cases, seed) {
  let [total, encoded] = [0, 0]
  await fc.assert(fc.asyncProperty(cases, async ({ schema, shared, payloads }) => {
    const { encode, stringify } = await compile(schema, shared)
    for (const payload of payloads) {
      const json = outcome(() => encode?.(payload))
      total++
      if (json === undefined) continue
      encoded++
      assert.equal(json, outcome(() => stringify(payload)))
    }
  }), { seed, numRuns: RUNS })
  return encoded / total
}

/** Sends each payload in turn from one route, with the plugin and without. */
async function answers (payloads, { route, server, prepare } = {}) {
  const declare = (app) => {
    prepare?.(app)
    app.get('/list/:i', { schema: { response: { 200: listSchema } }, ...route }, async ({ params }) => payloads[params.i])
    return app
  }
  const results = []
  for (const app of [await build({}, declare, server), declare(Fastify(server))]) {
    const seen = []
    for (const i of payloads.keys()) {
      const { statusCode, headers, body } = await app.inject(`/list/${i}`)
      seen.push([statusCode, headers['content-type'], headers['content-length'], body])
    }
    results.push(seen)
  }
  return results
}

t.test('it writes conforming payloads by itself, to the letter as the serializer does', async (t) => {
  t.ok(await checkSameText(conformingCases, SEED) > 0.9)
})

t.test('on a value that does not fit, it gives up rather than guess', async (t) => {
  t.ok(await checkSameText(mixedCases, SEED + 1) < 0.9)
})

t.test('every character is written alike, at every place in a short or long string', async (t) => {
  const { encode, stringify } = await compile({ type: 'array', items: string })
  const codes = [...Array(0x130).keys(), 0x2028, 0x2029, 0x2222, 0x5c5c, 0xd7ff, 0xd800, 0xdfff, 0xe000, 0xffff]
  const characters = [...codes.map((code) => String.fromCharCode(code)), '😀']
  const texts = characters.flatMap((char) => [0, 1, 2, 3, 4, 5, 44, 45, 60].flatMap((at) => ['a', 'ÿ'].map((pad) => pad.repeat(at) + char + pad.repeat(3))))
  const all = [...characters, ...texts, '']
  t.ok(encode(all) === stringify(all))
})

t.test('keys, constants and defaults may hold any text', async (t) => {
  const names = ['é', '名前', '😀', '\ud800', 'a"\\\n', '\u2028', '']
  for (const name of names) {
    const { encode, stringify } = await compile(object({ [name]: { const: name }, [`${name}!`]: { ...string, default: name } }))
    t.strictSame([{ [name]: name }, {}].map(encode), [{ [name]: name }, {}].map(stringify))
  }
})

t.test('an encoder may run inside another, and a misfit leaves nothing behind', async (t) => {
  const { encode } = await compile(listSchema)
  const nested = { toJSON: () => ({ name: JSON.parse(encode([{ name: '内' }]))[0].name }) }
  t.equal(encode([{ name: '外' }, nested]), '[{"name":"外"},{"name":"内"}]')
  t.equal(encode([{ name: '秘' }, { id: 1.5 }]), undefined)
  t.equal(encode([{ name: 'plain' }]), '[{"name":"plain"}]')
})

const content = { 200: { content: { 'application/json': { schema: listSchema } } } }
const thrower = { toJSON () { throw new Error('no JSON') } }
const later = [
  ['other records', [[], list(() => ({ name: undefined })), list((id) => ({ name: `"語" ${id}`, id: 2n ** 60n + BigInt(id) })), list(undefined, 50_000)]],
  ['records that need coercion', [list((id) => id === 99 && { id: 1.7, name: null }), list()]],
  ['a toJSON that throws', [[...list(), thrower], list()]],
  ['something that is no list', [{}, list()]],
  ['a content map', [list()], { route: { schema: { response: content } } }],
  ['a rounding option', [list(() => ({ id: 1.5 }))], { server: { serializerOpts: { rounding: 'ceil' } } }],
  ['large arrays that skip the schema', [list(undefined, 200)], { server: { serializerOpts: { largeArrayMechanism: 'json-stringify', largeArraySize: 150 } } }],
  ['a serializer compiler', [list()], { route: { serializerCompiler: () => JSON.stringify } }],
  ['a reply serializer', [list()], { prepare: (app) => app.setReplySerializer((payload) => JSON.stringify(payload)) }]
]
for (const [name, payloads, options] of later) {
  t.test(`after a long response, a route answers as plain Fastify does: ${name}`, async (t) => {
    const [ours, plain] = await answers([list(() => ({ password: undefined })), ...payloads], options)
    t.ok(JSON.stringify(ours) === JSON.stringify(plain))
  })
}

t.test('the encoder takes over only where it gains, and gives way for good at the first misfit', async (t) => {
  // A payload that ends in a misfit is read twice if the encoder tries it first.
  async function readsAfter (first) {
    const reads = []
    const counted = () => [{ get id () { return ++reads[reads.length - 1] } }, { id: 1.7 }]
    const app = await build({}, (app) => {
      app.get('/list', { schema: { response: { 200: listSchema } } }, async () => reads.length === 0 ? first : counted())
    })
    for (let i = 0; i < 3; i++) {
      if (i > 0) reads.push(0)
      await app.inject('/list')
    }
    return reads
  }
  t.strictSame(await readsAfter(list()), [2, 1])
  t.strictSame(await readsAfter(list(undefined, 3)), [1, 1], 'a short response')
  t.strictSame(await readsAfter(list(() => ({ name: 'long '.repeat(50) }))), [1, 1], 'long text')
  t.strictSame(await readsAfter(list(() => ({ name: '名前' }))), [1, 1], 'text outside Latin-1')
})
