'use strict'

// Unions in which type, required fields and constants leave more than one branch. The oracle is Ajv on what plain Fastify sends.

const assert = require('node:assert/strict')
const t = require('tap')
const fc = require('fast-check')
const Ajv = require('ajv')
const { VERSIONS, fastifyWith } = require('../../route-schema/test/serializer-versions')
const plugin = require('..')
const { object, integer, string } = require('./helpers')

const parameters = { seed: Number(process.env.SEED ?? 20261225), numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true }

/** Each payload's response once all have been sent before, and how often the route's serializer ran for it. */
async function responsesTo (schema, payloads, { options = {}, build = VERSIONS.installed } = {}) {
  let calls = 0
  const Fastify = fastifyWith((part, settings) => {
    const serialize = build(part, settings)
    return part.if === undefined ? (data) => ++calls && serialize(data) : serialize
  })
  const app = Fastify({ serializerOpts: { ajv: { logger: false } } })
  if (options !== false) await app.register(plugin, options)
  app.get('/:i', { schema: { response: { 200: structuredClone(schema) } }, exposeHeadRoute: false }, async ({ params }) => payloads[params.i])
  const responses = []
  for (const i of [...payloads.keys(), ...payloads.keys()]) {
    calls = 0
    const { statusCode, body } = await app.inject(`/${i}`)
    responses[i] = { body: statusCode === 200 ? body : undefined, calls }
  }
  return responses
}

const requiring = (properties, rest) => object(properties, { required: Object.keys(properties), ...rest })
const closed = (properties) => requiring(properties, { additionalProperties: false })
const listOf = (items) => ({ type: 'array', items })
const positive = { ...integer, minimum: 1 }
const [brief, full] = [{ id: integer }, { id: integer, mail: string }]
const ada = { id: 1, mail: 'ada@example.com' }

const sound = {
  'a record that fits two branches of an anyOf': [{ anyOf: [requiring(full), requiring(brief)] }, { ...ada, password: 'secret' }],
  'the same with the shorter branch first': [{ anyOf: [requiring(brief), requiring(full)] }, ada],
  'a record with a field that a closed branch of an anyOf lacks': [{ anyOf: [closed(brief), closed(full)] }, ada],
  'the same in a oneOf': [{ oneOf: [closed(brief), requiring(full)] }, { ...ada, password: 'secret' }],
  'the same by reference': [{ oneOf: [{ $ref: '#/definitions/a' }, { $ref: '#/definitions/b' }], definitions: { a: closed(brief), b: closed(full) } }, ada],
  'one of two kinds of list': [{ anyOf: [listOf(requiring({ at: string })), listOf(requiring(full))] }, [ada, ada]],
  'an empty list of either kind': [{ anyOf: [listOf(requiring({ at: string })), listOf(requiring(full))] }, []],
  'a record with both of two fields, of which it needs one': [object(full, { anyOf: [{ required: ['id'] }, { required: ['mail'] }] }), ada]
}
for (const [name, [schema, payload]] of Object.entries(sound)) {
  t.test(`${name} is sent as on plain Fastify, and serialized only once`, async (t) => {
    const [{ body }] = await responsesTo(schema, [payload], { options: false })
    t.type(body, 'string')
    t.strictSame(await responsesTo(schema, [payload]), [{ body, calls: 1 }])
  })
}

// Each has a payload that puts the branches on trial first, and then one that plain Fastify sends invalid.
const hiddenField = (payload, name, value) => Object.defineProperty({ ...payload }, name, { value })
const broken = {
  'the serializer picks a branch whose default is invalid': [
    { anyOf: [object({ id: integer, n: { ...positive, default: 0 } }), object({ id: integer, n: positive })] }, { id: 1, n: 1 }, { id: 1 }
  ],
  "the serializer's validator passes over a branch that ours accepts, for one that is sent invalid": [
    { anyOf: [requiring({ price: { type: 'number', multipleOf: 0.01 } }), object({ n: { ...positive, default: 0 } })] }, { price: 1 }, { price: 0.07 }
  ],
  'a pattern lets a record into a second branch of a oneOf': [
    { oneOf: [{ ...closed(brief), patternProperties: { '^m': string } }, object(full)] }, { mail: 'a' }, ada
  ],
  'a record fits two branches of a oneOf once it is filtered': [{ oneOf: [closed(brief), requiring({ id: positive }, { properties: full })] }, ada, { id: 1, password: 'secret' }],
  'the field that tells two branches of a oneOf apart is undefined': [{ oneOf: [closed(brief), object(full)] }, ada, { id: 1, mail: undefined }],
  'that field is not enumerable, so that the serializer picks the closed branch': [{ oneOf: [closed(brief), object(full)] }, ada, hiddenField({ id: 1 }, 'mail', 'a')],
  'a default makes a list fit two branches of a oneOf': [
    { oneOf: [listOf(requiring({ n: integer })), listOf(object({ n: { ...integer, default: 1 } }))] }, [{ n: 1 }], [{}]
  ]
}
for (const [name, [schema, ...payloads]] of Object.entries(broken)) {
  t.test(`a response is refused if ${name}`, async (t) => {
    const [, { body }] = await responsesTo(schema, payloads, { options: false })
    t.notOk(new Ajv().validate(schema, JSON.parse(body)), body)
    t.equal((await responsesTo(schema, payloads))[1].body, undefined)
  })
}

t.test('a branch that was checked beside the one that the serializer picked is not proven by that', async (t) => {
  const schema = { anyOf: [requiring(full), requiring(brief)] }
  const build = () => VERSIONS.installed({ anyOf: [requiring(full), object({})] })
  const bodies = async (options) => (await responsesTo(schema, [ada, { id: 1 }], { build, options })).map(({ body }) => body)
  t.strictSame(await bodies(false), [JSON.stringify(ada), '{}'])
  t.strictSame(await bodies({}), [JSON.stringify(ada), undefined])
})

t.test('overlapping branches inside each other do not multiply the work', async (t) => {
  const node = (name) => object({ [name]: integer, next: { $ref: '#/definitions/node' } })
  const schema = object({ next: { $ref: '#/definitions/node' } }, { definitions: { node: { anyOf: [node('a'), node('b')] } } })
  let reads = 0
  const chain = Array.from({ length: 16 }).reduce((next) => ({ next }), { get a () { return Math.sign(++reads) } })
  t.match((await responsesTo(schema, [chain]))[0].body, '{"a":1}')
  t.ok(reads < 500, `the innermost field was read ${reads} times`)
})

const NAMES = ['a', 'b', 'c']
const field = fc.constantFrom(integer, integer, integer, positive, string, {}, { ...integer, default: 1 }, { ...positive, default: 0 })
const record = fc.record({
  type: fc.constant('object'),
  properties: fc.dictionary(fc.constantFrom(...NAMES), field, { noNullPrototype: true }),
  required: fc.subarray(NAMES, { maxLength: 1 }),
  additionalProperties: fc.constantFrom(false, false, false, true),
  patternProperties: fc.constant({ '^c': integer })
}, { requiredKeys: ['type', 'properties'], noNullPrototype: true })
const unionOf = (branch) => fc.tuple(fc.constantFrom('anyOf', 'oneOf'), fc.array(branch, { minLength: 2, maxLength: 3 })).map(([keyword, list]) => ({ [keyword]: list }))
const union = unionOf(record)
const recordSchemas = fc.oneof(
  union, union, unionOf(fc.oneof(record, union)),
  fc.tuple(record, union).map(([own, more]) => ({ ...own, ...more })),
  fc.tuple(fc.oneof(record, union), union).map((allOf) => ({ allOf }))
)
const item = fc.dictionary(fc.constantFrom(...NAMES, 'secret'), fc.constantFrom(1, 1, 1, 1, 0, 'x', undefined), { maxKeys: 3, noNullPrototype: true })
const twelve = (payload) => fc.array(payload, { minLength: 12, maxLength: 12 })
const cases = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(recordSchemas, twelve(item)) },
  fc.tuple(unionOf(record.map(listOf)), twelve(fc.array(item, { maxLength: 2 })))
)

for (const [index, [version, build]] of Object.entries(VERSIONS).entries()) {
  t.test(`fast-json-stringify ${version}: checking in place passes what the full check does, and no more`, async (t) => {
    let inPlace = 0
    await fc.assert(fc.asyncProperty(cases, async ([drawn, payloads]) => {
      const schema = JSON.parse(JSON.stringify(drawn))
      const quick = await responsesTo(schema, payloads, { build }).catch((error) => fc.pre(error.code !== 'FST_ERR_SCH_SERIALIZATION_BUILD') ?? Promise.reject(error))
      const inFull = await responsesTo(schema, payloads, { build, options: { ajv: {} } })
      assert.deepEqual(quick.map(({ body }) => body), inFull.map(({ body }) => body))
      inPlace += quick.filter(({ calls }, i) => calls < inFull[i].calls).length
    }), { ...parameters, seed: parameters.seed + index })
    t.ok(inPlace > parameters.numRuns / 4, `${inPlace} responses were spared a second run of the serializer`)
  })
}
