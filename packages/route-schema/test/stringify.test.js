'use strict'

// An envelope is written a field at a time, and a list of records in halves. The route's serializer is the oracle for its text.

const t = require('tap')
const { jsonText } = require('../dist/internal')
const { withWire, object, integer, string } = require('./with-wire')

const list = { type: 'array', items: object({ id: integer }) }
const items = (count) => Array.from({ length: count }, (_, id) => ({ id, password: 'secret' }))
const page = object({ total: integer, items: list, next: { ...string, nullable: true } })
const oddKeys = ['a "quoted"\nkey', '', '__proto__', 'toJSON', '日本']
const manyKeys = [...'abcdefghijklmnopqrst']
const all = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]))

const cases = {
  'a page of a list': [page, { next: 'a "link"', items: items(50), total: -0, password: 'secret' }, true],
  'a last page': [page, { items: items(50), next: null }, true],
  'a page inside another object': [object({ data: page, meta: object({}) }), { data: { items: items(50), next: 'b' }, meta: { password: 'secret' } }, true],
  'a long text and its link': [object({ body: string, link: string }), { body: 'Line.\n'.repeat(1000), link: 'b' }, true],
  'a map with unusual keys': [{ type: 'object', additionalProperties: list }, all(oddKeys, items(50)), true],
  'a short page': [page, { items: items(3), next: 'b' }, false],
  'an object of many fields': [object({ items: list, ...all(manyKeys, string) }), { items: items(50), ...all(manyKeys, 'b') }, false],
  'a list of records': [list, items(50), true],
  'a list of an odd length, with nulls': [{ ...list, items: { ...list.items, nullable: true } }, [...items(5), null, null, ...items(3), null], true],
  'a short list': [list, items(3), false],
  'a list of numbers': [{ type: 'array', items: integer }, items(50).map(({ id }) => id), false]
}

for (const [name, [schema, payload, isInParts]] of Object.entries(cases)) {
  t.test(`${name} has the serializer's text, and is written ${isInParts ? 'in parts' : 'at once'}`, (t) => withWire({ schema }, (wire, reply, logs) => {
    const expected = reply.serialize(payload)
    t.equal(jsonText(wire, payload, reply), expected, 'on trial')
    const written = t.capture(JSON, 'stringify', JSON.stringify)
    const text = jsonText(wire, payload, reply)
    written.restore()
    const parts = written().map(({ returned }) => returned)
    t.equal(text, expected, 'proven')
    t.equal(parts.includes(expected), !isInParts)
    t.ok(parts.join('').length > 0.9 * expected.length, 'JSON.stringify wrote it')
    t.strictSame(logs, [])
  }))
}

t.test('a field that an app has given to all objects is not written', (t) => withWire({ schema: object({ meta: object({}), items: list }) }, (wire, reply) => {
  const payload = { meta: {}, items: items(50) }
  const expected = reply.serialize(payload)
  jsonText(wire, payload, reply)
  let text
  // eslint-disable-next-line no-extend-native
  Object.prototype.inherited = items(50)
  try {
    text = jsonText(wire, payload, reply)
  } finally {
    delete Object.prototype.inherited
  }
  t.equal(text, expected)
}))
