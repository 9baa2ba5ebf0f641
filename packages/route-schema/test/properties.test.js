'use strict'

const assert = require('node:assert/strict')
const t = require('tap')
const fc = require('fast-check')
const { exactValue, jsonText, parseExactly, wireBytes } = require('../dist/internal')
const { conformingCases, mixedCases } = require('./arbitraries')
const { VERSIONS, fastifyWith } = require('./serializer-versions')
const { tangledCases } = require('./tangled-cases')
const { TOKENS } = require('./tokens')
const { withWire } = require('./with-wire')

const SEED = Number(process.env.SEED ?? 20261220)
const RUNS = Number(process.env.RUNS ?? 25)

function outcomeOf (compute) {
  try {
    return { value: compute() }
  } catch {
    return { throws: true }
  }
}

/** Each payload comes twice: what it puts on trial the first time, the projection answers alone the second. */
function assertMatchesSerializer ({ payloads }, wire, reply) {
  for (const payload of [...payloads, ...payloads]) {
    const expected = outcomeOf(() => JSON.parse(reply.serialize(payload)))
    const actual = outcomeOf(() => wire.value(payload, reply))
    assert.deepEqual(actual, expected)
    assert.equal(JSON.stringify(actual), JSON.stringify(expected), 'key order')
    assert.deepEqual(outcomeOf(() => exactValue(wire, payload, reply)), outcomeOf(() => parseExactly(reply.serialize(payload))))
    assert.deepEqual(outcomeOf(() => jsonText(wire, payload, reply)), outcomeOf(() => reply.serialize(payload)))
    assert.deepEqual(outcomeOf(() => String(wireBytes(wire, payload, reply, TOKENS))), outcomeOf(() => String(TOKENS.encode(parseExactly(reply.serialize(payload))))))
  }
}

for (const [index, [version, build]] of Object.entries(VERSIONS).entries()) {
  let calls = 0
  const Fastify = fastifyWith((schema, options) => {
    const serialize = build(schema, options)
    return schema.if === undefined ? (data) => ++calls && serialize(data) : serialize
  })
  const holds = (cases, inspect) => fc.assert(fc.asyncProperty(cases, async (example) => {
    try {
      await withWire({ ...structuredClone({ schema: example.schema, shared: example.shared }), Fastify }, (...args) => inspect(example, ...args))
    } catch (error) {
      fc.pre(error.code !== 'FST_ERR_SCH_SERIALIZATION_BUILD')
      throw error
    }
  }), { seed: SEED + index, numRuns: RUNS, endOnFailure: true })

  t.test(`fast-json-stringify ${version}: the value, the text and the bytes are the serializer's, for any payload`, async (t) => {
    await t.resolves(holds(mixedCases, assertMatchesSerializer))
    await t.resolves(holds(tangledCases, assertMatchesSerializer))
  })

  t.test(`fast-json-stringify ${version}: a conforming payload needs no coercion, and once proven no serializer`, async (t) => {
    let [payloads, serialized] = [0, 0]
    await holds(conformingCases, (example, wire, reply) => {
      for (const payload of example.payloads) {
        const expected = outcomeOf(() => JSON.parse(reply.serialize(payload)))
        if (expected.throws) continue
        assert.deepEqual(wire.uncoerced(payload, reply), expected.value)
        const bytes = wireBytes(wire, payload, reply, TOKENS)
        const before = calls
        assert.deepEqual(wire.value(payload, reply), expected.value)
        assert.deepEqual(wireBytes(wire, payload, reply, TOKENS), bytes)
        payloads++
        if (calls > before) serialized++
      }
    })
    t.ok(calls > 0, 'this version was in use')
    t.ok(serialized < payloads / 4, `${serialized} of ${payloads} payloads went to the serializer`)
  })
}
