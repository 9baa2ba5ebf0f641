'use strict'

// Which of the two writers a route settles on for its JSON text. The serializer's calls are counted, and nothing is timed.

const t = require('tap')
const { jsonText } = require('../dist/internal')
const { VERSIONS, fastifyWith } = require('./serializer-versions')
const { withWire, object, integer, string } = require('./with-wire')

const SETTLING = 4000
const COUNTED = 500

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
  'a few short fields': [object(fields), { id: 1, name: 'Ada' }],
  'an empty list': [listOf(object(fields)), []],
  'small values without a schema': [listOf(object({ id: integer, meta: {} })), times(15, (id) => ({ id, meta: { a: id, b: 'some text' } }))],
  'a record with an open object': [object({ ...fields, meta: mapOf(true) }), { ...reader(1), id: 1e9, meta: { tags: ['a', 'b'], place: { shelf: 1 } } }],
  'a map of numbers': [mapOf(integer), entries(100, Number)],
  'small branches of a union': [listOf({ anyOf: [branch('a'), branch('b')] }), times(50, (i) => ({ kind: i % 2 === 0 ? 'a' : 'b' }))],
  'tuples of numbers': [listOf({ type: 'array', items: [integer, integer] }), times(100, (i) => [i, i])],
  'lists of which most have a value to coerce': [listOf(object(fields)), readers, coerced, coerced, coerced]
}
for (const [name, [schema, ...payloads]] of Object.entries(losing)) {
  t.test(`a route that sends ${name} settles on the serializer`, (t) => withWire({ Fastify, schema }, (wire, reply, logs) => {
    t.ok(serializersShare(t, payloads, wire, reply) > 0.95)
    t.strictSame(logs, [])
  }))
}

const gaining = {
  'a list of records': [listOf(object(fields)), readers],
  'lists of which most are empty': [listOf(object(fields)), readers, ...times(10, () => [])],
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
  t.strictSame([readers, [], readers, coerced, readers].map((payload) => Math.round(serializersShare(t, [payload], wire, reply))), [0, 1, 0, 1, 0])
}))

t.test("an app's own serializer need not write text", (t) => withWire({ schema: object(fields), route: { serializerCompiler: () => function main () {} } }, (wire, reply) => {
  t.equal(jsonText(wire, readers[0], reply), undefined)
}))
