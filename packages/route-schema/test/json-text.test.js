'use strict'

// Which of the two writers a route uses for its JSON text. The serializer's calls are counted, and nothing is timed.

const t = require('tap')
const { jsonText } = require('../dist/internal')
const { VERSIONS, fastifyWith } = require('./serializer-versions')
const { withWire, object, integer, string } = require('./with-wire')

const SETTLING = 4
const COUNTED = 20

let calls = 0
const Fastify = fastifyWith((schema, options) => {
  const serialize = VERSIONS.installed(schema, options)
  return schema.if === undefined ? (data) => ++calls && serialize(data) : serialize
})

/** Sends the payloads in turn, and gives the share of the last responses that the serializer wrote. */
function serializersShare (t, payloads, wire, reply) {
  const expected = payloads.map((payload) => reply.serialize(payload))
  let wrong = 0
  for (let i = 0; i < SETTLING + COUNTED; i++) {
    if (i === SETTLING) calls = 0
    if (jsonText(wire, payloads[i % payloads.length], reply) !== expected[i % payloads.length]) wrong++
  }
  t.equal(wrong, 0, "every text is the serializer's")
  return calls / COUNTED
}

const listOf = (items) => ({ type: 'array', items })
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties })
const times = (length, make) => Array.from({ length }, (_, i) => make(i))
const entries = (length, make) => Object.fromEntries(times(length, (i) => [`key${i}`, make(i)]))
const branch = (name, fields) => object({ kind: { const: name }, ...fields }, { required: ['kind'] })

const fields = { id: integer, name: string, about: string }
const reader = (id) => ({ id, name: `Reader ${id}`, about: 'Reads on the ferry, and is never late for it. '.repeat(4), password: 'secret' })
const readers = times(20, reader)
const coerced = [...readers, { id: 1.5 }]

const losing = {
  'much data without a schema': [listOf(object({ id: integer, meta: {} })), readers.map((meta, id) => ({ id, meta })), [{ id: 1 }]],
  'a list with a value to coerce': [listOf(object(fields)), coerced]
}
for (const [name, [schema, ...payloads]] of Object.entries(losing)) {
  t.test(`a route that sends ${name} uses the serializer`, (t) => withWire({ Fastify, schema }, (wire, reply, logs) => {
    t.equal(serializersShare(t, payloads, wire, reply), 1)
    t.strictSame(logs, [])
  }))
}

const gaining = {
  'a few short fields': [object(fields), { id: 1, name: 'Ada' }],
  'lists of which most are empty': [listOf(object(fields)), readers, ...times(10, () => [])],
  'a list of records': [listOf(object(fields)), readers],
  'a page with a small value without a schema': [object({ items: listOf(object(fields)), meta: {} }), { items: readers, meta: { total: 20 } }],
  'a map of records': [mapOf(object(fields)), entries(20, reader)],
  'large branches of a union': [listOf({ anyOf: [branch('a', fields), branch('b')] }), readers.map((item) => ({ ...item, kind: 'a' }))],
  'many nulls in unions': [listOf(object({ a: { anyOf: [string, { type: 'null' }] } })), times(100, () => ({ a: null }))]
}
for (const [name, [schema, ...payloads]] of Object.entries(gaining)) {
  t.test(`a route that sends ${name} stays with JSON.stringify`, (t) => withWire({ Fastify, schema }, (wire, reply) => {
    t.equal(serializersShare(t, payloads, wire, reply), 0)
  }))
}

t.test('a route changes writer whenever its payloads change', (t) => withWire({ Fastify, schema: listOf(object(fields)) }, (wire, reply) => {
  t.strictSame([readers, [], readers, coerced, readers].map((payload) => Math.round(serializersShare(t, [payload], wire, reply))), [0, 0, 0, 1, 0])
}))

t.test("an app's own serializer need not write text", (t) => withWire({ schema: object(fields), route: { serializerCompiler: () => function main () {} } }, (wire, reply) => {
  t.equal(jsonText(wire, readers[0], reply), undefined)
}))
