'use strict'

const t = require('tap')
const { exactValue, jsonText, wireBytes } = require('../dist/internal')
const { VERSIONS, fastifyWith } = require('./serializer-versions')
const { TOKENS } = require('./tokens')
const { withWire, object, integer, string } = require('./with-wire')

const READERS = {
  value: (wire, payload, reply) => wire.value(payload, reply),
  'exact value': exactValue,
  'uncoerced value': (wire, payload, reply) => wire.uncoerced(payload, reply),
  text: (wire, payload, reply) => JSON.parse(jsonText(wire, payload, reply)),
  encoding: (wire, payload, reply) => wireBytes(wire, payload, reply, TOKENS)
}

const account = () => object({ id: integer })
const withPassword = () => object({ id: integer, password: string })
const [harmless, secret] = [{ id: 1 }, { id: 1, password: 'secret' }]
const kind = (name, properties) => object({ kind: { const: name }, ...properties }, { required: ['kind'] })

// The serializer is compiled from the first schema, and the shape is then read from the second, which lets more through.
// Each row goes on with a payload that both agree on, and one that the serializer hides a password in.
const wrongShapes = {
  'a field': [account(), withPassword(), harmless, secret],
  'an undeclared key': [account(), { ...account(), additionalProperties: true }, harmless, secret],
  'a key beside one that is proven': [
    object({ id: integer, note: string }), { ...account(), additionalProperties: string }, { id: 1, note: 'a' }, secret
  ],
  'a pattern': [{ type: 'object', patternProperties: { '^i': {} } }, { type: 'object', patternProperties: { '^[ip]': {} } }, harmless, secret],
  'one of two places with the same schema': [
    object({ self: withPassword(), other: account() }), object({ self: withPassword(), other: withPassword() }),
    { self: { id: 1, password: 'own' }, other: harmless }, { other: secret }
  ],
  'a deeper level of a recursive schema': [
    object({ password: string, next: account() }), object({ id: integer, password: string, next: { $ref: '#' } }),
    { password: 'own', next: harmless }, { next: secret }
  ],
  'a branch': [
    { oneOf: [kind('a', { password: string }), kind('b')] }, { oneOf: [kind('a', { password: string }), kind('b', { password: string })] },
    { kind: 'a', password: 'own' }, { kind: 'b', password: 'secret' }
  ],
  'a place that it takes to have no schema': [object({ a: account() }), object({ a: {} }), { a: harmless }, { a: secret }],
  'the items of a list that was empty': [object({ a: { type: 'array', items: account() } }), object({ a: { type: 'array' } }), { a: [] }, { a: [secret] }]
}

for (const [name, [real, wrong, agreed, hiding]] of Object.entries(wrongShapes)) {
  t.test(`a shape that is wrong about ${name} leaks nothing in the 300th response, and is warned of once`, async (t) => {
    for (const [reader, read] of Object.entries(READERS)) {
      const response = { 200: structuredClone(real) }
      await withWire({ response, afterReady: () => { response[200] = wrong } }, (wire, reply, logs) => {
        for (let i = 1; i < 300; i++) read(wire, agreed, reply)
        t.ok(wire.shape !== undefined && logs.length === 0, 'the shape was in use')
        const sent = JSON.parse(reply.serialize(hiding))
        const expected = reader === 'encoding' ? TOKENS.encode(sent) : sent
        t.notMatch(JSON.stringify(sent), 'secret')
        t.strictSame([1, 2, 3].map(() => read(wire, hiding, reply)), [expected, expected, expected], reader)
        t.strictSame([wire.shape, logs.map(({ code }) => code)], [undefined, ['RW_SERIALIZER_DIFFERS']])
      })
    }
  })
}

let calls = 0
const Fastify = fastifyWith((schema, options) => {
  const serialize = VERSIONS.installed(schema, options)
  return (data) => ++calls && serialize(data)
})

/** How often the route's serializer runs for each payload. */
function callsFor (setup, payloads, read = READERS.value) {
  return withWire({ Fastify, ...setup }, (wire, reply) => payloads.map((payload) => {
    const before = calls
    read(wire, payload, reply)
    return calls - before
  }))
}

for (const [reader, read] of Object.entries(READERS)) {
  t.test(`the ${reader} needs the serializer once for each new field, and then not again`, async (t) => {
    t.strictSame(await callsFor({ schema: withPassword() }, [harmless, harmless, secret, secret, harmless], read), [1, 0, 1, 0, 0])
  })
}

t.test("an app's own compiler is asked every time, also when it only passes the work on", async (t) => {
  const wrap = (app) => app.setSerializerCompiler(({ schema }) => {
    const serialize = VERSIONS.installed(schema)
    return function main (data) { return ++calls && serialize(data) }
  })
  t.strictSame(await callsFor({ schema: account(), setUp: wrap }, [harmless, harmless, harmless]), [1, 1, 1])
})

t.test('a trial that the serializer throws in proves nothing', async (t) => {
  const response = { 200: object({ id: integer }, { required: ['id'] }) }
  await withWire({ response, afterReady: () => { response[200] = withPassword() } }, (wire, reply) => {
    t.throws(() => wire.value({ password: 'secret' }, reply))
    t.strictSame([wire.value(harmless, reply), wire.value(secret, reply)], [harmless, harmless])
  })
})

t.test('a getter that asks for a wire value cannot use what is still on trial', async (t) => {
  const response = { 200: object({ a: account(), b: account() }) }
  await withWire({ response, afterReady: () => { response[200] = object({ a: withPassword(), b: account() }) } }, (wire, reply) => {
    const inner = []
    wire.value({ a: secret, b: { get id () { return inner.push(wire.value({ a: secret }, reply)) } } }, reply)
    t.strictSame(inner[0], { a: harmless })
  })
})

t.test('a map with ever new keys is left to the serializer once the proof is full', async (t) => {
  const payloads = Array.from({ length: 300 }, (_, i) => ({ [`key${i}`]: i }))
  const counts = await callsFor({ schema: { type: 'object', additionalProperties: integer } }, [...payloads, payloads.at(-1)])
  t.strictSame(new Set(counts), new Set([1]))
})

t.test('an array that largeArrayMechanism writes without its schema is not filtered by the projection either', async (t) => {
  const serializerOpts = { largeArrayMechanism: 'json-stringify', largeArraySize: 3 }
  await withWire({ schema: { type: 'array', items: account() }, serializerOpts }, (wire, reply) => {
    for (const length of [2, 2, 3]) t.strictSame(wire.value(Array(length).fill(secret), reply), Array(length).fill(length < 3 ? harmless : secret))
  })
})

t.test("a union is left to the serializer when that one's Ajv changes data", async (t) => {
  const schema = object({ a: { anyOf: [integer, string] } })
  await withWire({ schema, serializerOpts: { ajv: { coerceTypes: true } } }, (wire, reply) => {
    t.strictSame(['x', 'x', '5'].map((a) => wire.value({ a }, reply).a), ['x', 'x', 5])
  })
})

t.test('an object that fast-json-stringify 7.0 writes as invalid JSON has no wire value', async (t) => {
  const schema = object({ id: integer }, { required: ['a'], additionalProperties: integer })
  await withWire({ Fastify: fastifyWith(VERSIONS['7.0']), schema }, (wire, reply) => {
    t.strictSame(wire.value({ id: 1, a: 1 }, reply), { id: 1, a: 1 })
    t.throws(() => wire.value({ a: 1 }, reply), SyntaxError)
  })
})
