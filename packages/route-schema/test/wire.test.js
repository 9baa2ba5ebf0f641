'use strict'

const t = require('tap')
const { exactValue, jsonText } = require('../dist/internal')
const { withWire, object, integer, string } = require('./with-wire')

const tree = { $id: 'tree', ...object({ id: integer, children: { type: 'array', items: { $ref: '#' } } }) }
const corners = {
  'a recursive schema': [{ $ref: 'tree' }, { id: 1, x: 1, children: [{ id: 2, x: 2, children: [] }] }],
  'a recursive schema inside allOf': [{ allOf: [{ $ref: 'tree#' }, object({ more: string })] }, { more: 'm', x: 1, children: [{ id: 2, more: 'n' }] }],
  'keywords beside $ref': [object({ a: { $ref: 'tree', nullable: true }, b: { $ref: 'tree', properties: { x: integer } } }), { a: null, b: { id: 1, x: 2, y: 3 } }],
  'keywords beside a union': [object({ id: integer }, { oneOf: [object({ a: string }, { required: ['a'] }), object({ b: string })] }), { id: 1, b: 'b', c: 'c' }],
  'allOf in a closed object': [{ additionalProperties: false, allOf: [object({ a: object({ b: integer }) })] }, { a: { b: 1, c: 2 }, d: 3 }],
  'if without else': [object({ a: integer }, { if: { required: ['b'] }, then: object({ b: integer }) }), { a: 1, c: 2 }],
  'a union of 60 branches': [{ anyOf: Array.from({ length: 60 }, (_, i) => object({ [`k${i}`]: integer }, { required: [`k${i}`] })) }, { k57: 1, k58: 2 }],
  'an anchor': [object({ a: { $ref: '#thing' } }, { definitions: { t: { $id: '#thing', ...object({ b: integer }) } } }), { a: { b: 1, c: 2 } }],
  'a __proto__ key in a map': [{ type: 'object', additionalProperties: object({ a: integer }) }, JSON.parse('{"__proto__":{"a":1,"b":2}}')],
  'an open tuple': [{ type: 'array', items: [integer], additionalItems: true }, [1, new Date(0), { a: 1 }]],
  'a list of types with a container': [{ type: ['object', 'array'], properties: { a: integer }, items: integer }, [1, 2]],
  'an object default': [object({ a: { type: 'object', default: { b: [1] } } }), {}],
  'a year past 9999': [object({ a: { ...string, format: 'date-time' }, b: { ...string, format: 'date' } }), { a: new Date(8e15), b: new Date(8e15) }],
  'a RegExp and a URL as strings': [object({ a: string, b: string }), { a: /x+/, b: new URL('https://example.com/') }],
  'unescaped text': [{ type: 'array', items: { ...string, format: 'unsafe' } }, ['plain', 'a\\nb']],
  'a type-less map of fields': [{ id: integer }, { id: 1, other: 2 }]
}
for (const [name, [schema, payload]] of Object.entries(corners)) {
  t.test(`the compiled path agrees with the serializer on ${name}`, (t) => withWire({ schema, shared: [tree] }, (wire, reply) => {
    for (const round of ['on trial', 'proven']) {
      t.equal(JSON.stringify(wire.value(payload, reply)), JSON.stringify(JSON.parse(reply.serialize(payload))), round)
      t.equal(jsonText(wire, payload, reply), reply.serialize(payload), round)
    }
    t.ok(wire.shape)
  }))
}

const user = object({ id: integer, mail: string })
const dropMail = ({ id }) => JSON.stringify({ id })
const customSerializers = {
  "the scope's compiler": { setUp: (app) => app.setSerializerCompiler(() => dropMail) },
  "the route's compiler": { route: { serializerCompiler: () => dropMail } },
  'a compiler that returns bytes': { route: { serializerCompiler: () => (data) => Buffer.from(dropMail(data)) } },
  'a reply serializer': { setUp: (app) => app.setReplySerializer(dropMail) },
  'a reply serializer that looks the status up': { setUp: (app) => app.setReplySerializer((data, status) => ({ 200: dropMail })[status]({ id: 0, ...data })) },
  'a reply serializer over a content map': {
    response: { 200: { content: { 'application/json': { schema: user } } } },
    setUp: (app) => app.setReplySerializer(dropMail)
  },
  'a reply serializer without a schema': { response: {}, setUp: (app) => app.setReplySerializer(dropMail) }
}
for (const [name, options] of Object.entries(customSerializers)) {
  t.test(`${name} decides the wire value`, (t) => withWire({ schema: user, ...options }, (wire, reply) => {
    reply.serializer(() => 'ignored')
    t.strictSame(wire.value({ id: 1, mail: 'a@example.com' }, reply), { id: 1 })
    t.equal(reply.serialize({}), 'ignored', "the reply's own serializer stays")
  }))
}

t.test("coercions follow the app's serializer options", (t) => withWire({ schema: user, serializerOpts: { rounding: 'ceil' } }, (wire, reply) => {
  t.strictSame(wire.value({ id: 1.2 }, reply), { id: 2 })
  t.strictSame(wire.uncoerced({ id: 1.2, mail: null, other: 1 }, reply), { id: 1.2, mail: null })
}))

const only = (name) => ({ schema: object({ [name]: integer }) })
const contentMaps = [
  [{ 'application/json': only('a'), 'application/yaml': only('b') }, 'application/yaml', { b: 2 }],
  [{ 'application/json': only('a'), '*/*': only('c') }, 'application/yaml', { a: 1 }],
  [{ 'application/json': only('a'), '*/*': only('c') }, 'application/hal+json', { c: 3 }],
  [{ 'application/hal+json': only('b') }, 'application/yaml', { b: 2 }],
  [{ 'application/json': only('a') }, 'application/hal+json', undefined],
  [{ 'application/json': only('a'), 'text/csv': { schema: { type: 'string' } } }, 'text/csv', { a: 1 }],
  [{ 'text/csv': { schema: { type: 'string' } } }, 'text/csv', undefined],
  [{ 'text/csv': only('a') }, 'application/yaml', undefined]
]
for (const [content, type, expected] of contentMaps) {
  t.test(`${type} under ${Object.keys(content).join(' and ')}`, (t) => withWire({ response: { '2XX': { content } }, type }, (wire, reply) => {
    t.strictSame(wire?.value({ a: 1, b: 2, c: 3 }, reply), expected)
    t.equal(wire?.json({ a: 1, b: 2, c: 3 }, reply), JSON.stringify(expected))
  }))
}

const anything = { description: 'Anything' }
// The earlier payloads prove every field, so that only the last one could differ.
const texts = {
  'a field named like an index': [object({ a: integer, 7: integer }, { required: ['a'] }), { a: 1 }, { a: 1, 7: 2 }],
  'an undeclared key like an index': [object({ a: integer }, { additionalProperties: integer }), { a: 1 }, { 7: 2 }, { a: 1, 7: 2 }],
  'a BigInt': [object({ a: integer }), { a: 1n }, { a: 2n ** 63n + 1n }],
  'a negative zero': [object({ a: { type: 'number' }, b: anything }), { a: 1, b: 1 }, { a: -0, b: -0 }],
  'a number with an exponent': [object({ a: integer, b: { type: 'number' } }), { a: 1, b: 1 }, { a: 1e21, b: 1e-7 }],
  'a lone surrogate': [object({ a: string }), { a: 'a' }, { a: '\ud800\u2028\x7f' }],
  'a field named toJSON': [object({ toJSON: string }), { toJSON: 'a' }, { toJSON: 'b' }],
  'a toJSON that reads its key': [object({ a: anything }), { a: 'a' }, { a: { toJSON: (key) => `key ${key}` } }],
  'raw JSON': [object({ a: anything }), { a: 1 }, { a: JSON.rawJSON?.('1.50') ?? 1.5 }]
}
for (const [name, [schema, ...payloads]] of Object.entries(texts)) {
  t.test(`the text is the serializer's for ${name}`, (t) => withWire({ schema }, (wire, reply, logs) => {
    for (const payload of [...payloads, ...payloads]) t.equal(jsonText(wire, payload, reply), reply.serialize(payload))
    t.strictSame(logs, [])
  }))
}

t.test('the exact value keeps the digits of an integer past 2^53', (t) => withWire({ schema: object({ a: integer, b: integer }) }, (wire, reply) => {
  for (const round of ['on trial', 'proven']) {
    t.strictSame(exactValue(wire, { a: 2n ** 53n + 1n, b: 12n }, reply), { a: 2n ** 53n + 1n, b: 12 }, round)
    t.strictSame(wire.value({ a: 2n ** 53n + 1n, b: 12n }, reply), { a: 2 ** 53, b: 12 }, round)
  }
}))

t.test('a reply serializer is never called on trial', async (t) => {
  const seen = []
  await withWire({ schema: user, setUp: (app) => app.setReplySerializer((data) => JSON.stringify(seen.push(data))) }, (wire, reply) => wire.value({ id: 1 }, reply))
  t.strictSame(seen, [{ id: 1 }])
})

const formatted = {
  uri: ['https://example.com/a', 'mailto:a@example.com', 'no uri'],
  'date-time': ['2023-02-28T00:00:00Z', '2024-02-29T00:00:00Z', '2023-02-29T00:00:00Z'],
  'uri-template': ['/a{?b}', '/a{b:3}', '/a{']
}
for (const [format, [usual, unusual, invalid]] of Object.entries(formatted)) {
  t.test(`a union takes the ${format} values that the serializer takes`, (t) => {
    return withWire({ schema: object({ a: { oneOf: [{ ...string, format }, { type: 'null' }] } }) }, (wire, reply) => {
      for (const a of [usual, unusual, null]) t.strictSame(wire.value({ a }, reply), { a })
      t.throws(() => wire.value({ a: invalid }, reply), /does not match/)
    })
  })
}

t.test('a date has the text of toISOString() on every day of a leap cycle, and at each end of the four-digit years', async (t) => {
  const days = Array.from({ length: 146097 }, (_, day) => day * 86400000 + day * 7919 % 86400000)
  const dates = [-1, 0, ...days, Date.UTC(10000, 0) - 1, Date.UTC(10000, 0), Date.UTC(9996, 1, 29), -8e15].map((time) => new Date(time))
  await withWire({ schema: { type: 'array', items: string } }, (wire, reply, logs) => {
    wire.value([new Date(0)], reply)
    t.strictSame(wire.value(dates, reply).filter((text, i) => text !== dates[i].toISOString()), [])
    t.strictSame(logs, [])
  })
})
