'use strict'

const t = require('tap')
const dayjs = require('dayjs')
const Decimal = require('decimal.js')
const { DateTime, Duration } = require('luxon')
const mongoose = require('mongoose')
const { Sequelize, DataTypes } = require('sequelize')
const { createApp, object, integer, string, FAILED } = require('./helpers')

const { Binary, Decimal128, Double, Int32, Long, ObjectId, UUID } = mongoose.mongo.BSON

const User = mongoose.model('User', new mongoose.Schema({ name: String, password: String }))
const Post = mongoose.model('Post', new mongoose.Schema({
  author: { type: mongoose.Schema.Types.ObjectId, ref: 'User' },
  price: mongoose.Schema.Types.Decimal128,
  tags: [String],
  votes: { type: Map, of: Number },
  place: new mongoose.Schema({ city: String }, { _id: false }),
  createdAt: Date
}))
// Nothing connects, so any object will do for the driver.
const Order = new Sequelize({ dialect: 'postgres', dialectModule: {} })
  .define('Order', { total: DataTypes.DECIMAL, token: DataTypes.STRING, paidAt: DataTypes.DATE })

const number = { type: 'number' }
const formatted = (format) => ({ ...string, format })
const when = new Date('2020-01-02T03:04:05.678Z')
const id = '65f000000000000000000001'
const ada = new User({ name: 'Ada', password: 'secret' })
const post = object({
  _id: string,
  author: string,
  price: number,
  tags: { type: 'array', items: string },
  votes: { type: 'object', additionalProperties: integer },
  place: object({ city: string }),
  createdAt: formatted('date-time')
})
const order = object({ id: integer, total: number, paidAt: { ...formatted('date-time'), nullable: true } })
const described = (text, fields = { name: 'ada', password: 'secret' }) => Object.assign(new (class Account { toString () { return text } })(), fields)
const numericStrings = { numericStrings: true }

// Each case is the schema and the value of a field `v`, and the plugin's options.
const passes = {
  'a BigInt for a string': [{ ...string, pattern: '^\\d+$' }, 123n],
  'a Decimal128 for a number': [{ ...number, maximum: 2 }, Decimal128.fromString('1.50')],
  'a Long for a number': [number, Long.fromNumber(12)],
  'a Long, an Int32 and a Double for integers': [{ type: 'array', items: integer }, [Long.fromNumber(12), new Int32(1), new Double(2)]],
  'a Date for a number': [number, when],
  'a Decimal for a number': [number, new Decimal('19.99')],
  'an ObjectId for a string': [{ ...string, pattern: '^[0-9a-f]{24}$' }, new ObjectId(id)],
  'a UUID for a string': [formatted('uuid'), new UUID()],
  'a URL for a string': [formatted('uri'), new URL('https://example.com/a?b=c')],
  'decimals and a Long for strings': [{ type: 'array', items: string }, [new Decimal('1.50'), Decimal128.fromString('1.50'), Long.fromString('9007199254740993')]],
  'a Buffer and a Binary for strings': [{ type: 'array', items: string }, [Buffer.from('{"a":1}'), new Binary(Buffer.from('text'))]],
  'a Buffer of text that has U+FFFD in it': [string, Buffer.from('a\ufffd')],
  "date libraries' values for strings": [{ type: 'array', items: string }, [dayjs(when), DateTime.fromJSDate(when), Duration.fromObject({ hours: 1 })]],
  'an amount whose text has all its parts': [string, described('12.5 EUR', { amount: 12.5, currency: 'EUR' })],
  'a Mongoose document': [post, new Post({ author: id, tags: ['a'], votes: { ada: 1 }, place: { city: 'Oslo' }, createdAt: when })],
  'a lean Mongoose row': [post, { _id: new ObjectId(id), price: Decimal128.fromString('9.99'), createdAt: when }],
  'a populated Mongoose document for an object': [object({ author: object({ name: string }) }), new Post({ author: ada })],
  'a Sequelize row': [order, Order.build({ id: 1, total: 9.5, token: 'secret', paidAt: when })],
  'null for a nullable allOf': [{ type: 'object', allOf: [{ $ref: 'user' }], nullable: true }, null],
  "pg's '12' with numericStrings": [{ ...integer, maximum: 12 }, '12', numericStrings],
  "pg's '1.50' with numericStrings": [number, '1.50', numericStrings],
  "a Sequelize row's decimal with numericStrings": [order, Order.build({ total: '9.50', id: 1 }), numericStrings],
  'the largest BigInt within a bound': [{ ...integer, maximum: 2 ** 53 }, 2n ** 53n],
  'a BigInt just past an exclusive bound': [{ ...integer, exclusiveMinimum: 2 ** 53 }, 2n ** 53n + 1n],
  'BigInts that differ only past 2^53': [{ type: 'array', items: integer, uniqueItems: true }, [2n ** 60n, 2n ** 60n + 1n, 2n ** 60n + 2n]]
}

const PNG = [0x89, 0x50, 0x4e, 0x47, 0xff]
const DESCRIBES = 'toString() only describes it'
const breaks = {
  'a populated Mongoose document for a string': [post, { author: ada }, DESCRIBES],
  'the same inside a document': [post, new Post({ author: ada }), 'author must be string'],
  'the same for a nullable string': [{ type: ['string', 'null'] }, ada, DESCRIBES],
  'the same in a union': [{ anyOf: [string, { type: 'null' }] }, ada, DESCRIBES],
  'the same in a list': [{ type: 'array', items: string }, [id, ada], DESCRIBES],
  'a Sequelize row for a string': [string, Order.build({ id: 1 }), DESCRIBES],
  'a record that names itself': [string, described('Account(ada)'), DESCRIBES],
  'a record that gives one of its fields': [string, described('ada'), DESCRIBES],
  'a record that writes itself as JSON': [string, described('{"name":"ada","password":"secret"}'), DESCRIBES],
  'an error for a string': [string, new Error('secret'), DESCRIBES],
  'a Buffer that is not text, for base64': [{ ...string, contentEncoding: 'base64' }, Buffer.from(PNG), 'encode them'],
  'a Uint8Array for binary': [formatted('binary'), new Uint8Array(PNG), 'encode them'],
  'a Buffer that is not text, for any string': [{ type: ['string', 'null'] }, Buffer.from(PNG), 'encode them'],
  'such a Buffer in a union': [{ anyOf: [string, { type: 'null' }] }, Buffer.from(PNG), 'encode them'],
  'a Binary that is not text': [string, new Binary(Buffer.from(PNG)), 'encode them'],
  'an invalid date of a library': [string, dayjs('never'), DESCRIBES],
  'a Map for an object': [{ type: 'object', additionalProperties: integer }, new Map([['a', 1]]), 'an instance of Map whose content is not sent'],
  'a Set for an object': [object({}), new Set([1]), 'an instance of Set whose content is not sent'],
  'a promise for an object': [object({ id: integer }), Promise.resolve({ id: 1 }), 'a promise that was not awaited'],
  'a Mongoose query for an object': [object({ name: string }), User.findOne(), 'a promise that was not awaited'],
  'undefined in a list that allows null': [{ type: 'array', items: { enum: [1, null] } }, [undefined], 'must be valid JSON'],
  'a Long that a number would round': [integer, Long.fromString('9007199254740993'), 'has more digits than are sent'],
  'a Decimal128 that is no number': [number, Decimal128.fromString('NaN'), 'must be number'],
  'an ObjectId for a number': [number, new ObjectId(id), 'must be number'],
  "'12' without numericStrings": [integer, '12', 'must be integer'],
  'null with numericStrings': [integer, null, 'must be integer', numericStrings],
  "'' with numericStrings": [integer, '', 'must be integer', numericStrings],
  "'1.5' for an integer with numericStrings": [integer, '1.5', 'must be integer', numericStrings],
  "'0x10' with numericStrings": [number, '0x10', 'must be number', numericStrings],
  'a numeral past its bound': [{ ...integer, maximum: 11 }, '12', 'must be <= 11', numericStrings],
  'a numeral that would be rounded': [integer, '9007199254740993', 'has more digits than are sent', numericStrings],
  'a BigInt just past a bound': [{ ...integer, maximum: 2 ** 53 }, 2n ** 53n + 1n, 'must be <= 9007199254740992'],
  'a BigInt twice': [{ type: 'array', items: integer, uniqueItems: true }, [2n ** 60n + 1n, 2n ** 60n + 1n], 'must NOT have duplicate items'],
  'an item that the serializer converts against prefixItems': [{ type: 'array', prefixItems: [string], items: integer }, ['1', 2], '/0 must be string'],
  'a field that depends on one that is dropped': [object({ a: integer }, { dependentRequired: { a: ['b'] } }), { a: 1, b: 2 }, 'must have property b']
}

/** Two answers to the same payload, since the first is on trial. */
async function answers (schema, v, options) {
  const app = await createApp(options)
  app.addSchema({ $id: 'user', ...object({ name: string }, { required: ['name'] }) })
  app.get('/', { schema: { response: { 200: object({ v: structuredClone(schema) }) } } }, async () => ({ v }))
  return [await app.inject('/'), await app.inject('/')].map(({ statusCode, body }) => ({ statusCode, body }))
}

for (const [name, [schema, v, options]] of Object.entries(passes)) {
  t.test(`passes ${name} unchanged`, async (t) => {
    const checked = await answers(schema, v, { exposeDetails: true, ...options })
    t.strictSame(checked, (await answers(schema, v, false)).map(({ body }) => ({ statusCode: 200, body })))
  })
}

for (const [name, [schema, v, message, options]] of Object.entries(breaks)) {
  t.test(`catches ${name}`, async (t) => {
    for (const { body } of await answers(schema, v, { exposeDetails: true, ...options })) {
      t.match(JSON.parse(body), { statusCode: 500, code: FAILED, message })
      t.notMatch(body, 'secret')
    }
  })
}

t.test('a BigInt is an integer also when the app has given BigInts a toJSON', async (t) => {
  Object.assign(BigInt.prototype, { toJSON () { return String(this) } })
  t.teardown(() => { delete BigInt.prototype.toJSON })
  const expected = { statusCode: 200, body: '{"v":{"a":12,"b":"12"}}' }
  t.strictSame(await answers(object({ a: integer, b: {} }), { a: 12n, b: 12n }, {}), [expected, expected])
})
