'use strict'

const assert = require('node:assert/strict')
const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const { RouteResponses } = require('..')
const { conformingCases, mixedCases } = require('./arbitraries')

const SEED = Number(process.env.SEED ?? 20261220)
const RUNS = Number(process.env.RUNS ?? 150)

/** Runs `inspect(wire, reply)` inside a request to a route with this response schema. */
async function withWire ({ schema, shared = [], response = { 200: schema }, route, setUp, rounding, type = 'application/json' }, inspect) {
  const app = Fastify({ serializerOpts: { rounding, ajv: { logger: false } } })
  for (const entry of shared) app.addSchema(entry)
  setUp?.(app)
  const outcome = new Promise((resolve) => {
    app.get('/', { schema: { response }, ...route }, (_request, reply) => {
      const wire = new RouteResponses(response, route?.serializerCompiler === undefined).wire(reply, type)
      resolve((async () => inspect(wire, reply))())
      reply.send()
    })
  })
  return (await Promise.all([outcome, app.inject('/')]))[0]
}

function outcomeOf (compute) {
  try {
    return { value: compute() }
  } catch {
    return { throws: true }
  }
}

function assertMatchesOracle (wire, reply, payload) {
  const expected = outcomeOf(() => JSON.parse(reply.serialize(payload)))
  const actual = outcomeOf(() => wire.value(payload, reply))
  assert.deepEqual(actual, expected)
  assert.equal(JSON.stringify(actual), JSON.stringify(expected), 'key order')
}

const object = (properties, rest) => ({ type: 'object', properties, ...rest })
const integer = { type: 'integer' }
const string = { type: 'string' }

t.test('the wire value is JSON.parse of what the route serializes, for any payload', async (t) => {
  await t.resolves(fc.assert(fc.asyncProperty(mixedCases, (example) => withWire(example, (wire, reply) => {
    assert.ok(wire.shape, 'takes the compiled path')
    for (const payload of example.payloads) assertMatchesOracle(wire, reply, payload)
  })), { seed: SEED, numRuns: RUNS }))
})

t.test('a conforming payload needs no coercion', async (t) => {
  await t.resolves(fc.assert(fc.asyncProperty(conformingCases, (example) => withWire(example, (wire, reply) => {
    for (const payload of example.payloads) {
      assert.deepEqual(wire.uncoerced(payload, reply), JSON.parse(reply.serialize(payload)))
    }
  })), { seed: SEED, numRuns: RUNS }))
})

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
    t.ok(wire.shape)
    t.equal(JSON.stringify(wire.value(payload, reply)), JSON.stringify(JSON.parse(reply.serialize(payload))))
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

t.test("coercions follow the app's serializer options", (t) => withWire({ schema: user, rounding: 'ceil' }, (wire, reply) => {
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
