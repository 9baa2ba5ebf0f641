'use strict'

const { inspect } = require('node:util')
const { Type } = require('@sinclair/typebox')
const S = require('fluent-json-schema')
const t = require('tap')
const { z } = require('zod')
const { array, combineSchema, omit, partial, pick, raw, record, ref, registerAlias, sc, schema, shared, strict, unfoldSchema } = require('..')
const { deepFreeze, object } = require('./helper')

const string = { type: 'string' }
const integer = { type: 'integer' }
const label = (item) => inspect(item, { depth: 4, breakLength: Infinity })

function expands (t, cases) {
  for (const [item, expected] of cases) t.strictSame(unfoldSchema(deepFreeze(item)), expected, label(item))
}

function refuses (t, cases) {
  for (const [item, message] of cases) t.throws(() => unfoldSchema(item), { code: 'RW_COMPACT_SCHEMA_INVALID', message }, label(item))
}

t.test('schema() returns its argument', async (t) => {
  const item = Object.freeze({ name: 'string' })
  t.equal(schema(item), item)
  t.equal(schema('string'), 'string')
})

t.test('each base type is required, optional with ? and nullable with ??', async (t) => {
  expands(t, ['string', 'number', 'integer', 'boolean', 'object', 'array'].map((type) => [
    { a: type, b: `${type}?`, c: `${type}??` },
    object({ a: { type }, b: { type }, c: { type, nullable: true } }, ['a'])
  ]))
})

t.test('maps nest, and the full form takes keywords', async (t) => expands(t, [
  [{}, object({})],
  [{ user: { name: 'string' } }, object({ user: object({ name: string }) })],
  [{ type: 'array', items: { a: 'string' }, minItems: 1 }, { type: 'array', items: object({ a: string }), minItems: 1 }],
  [{ type: 'object', properties: { a: 'string?' } }, object({ a: string }, [])],
  [{ type: 'object', props: { a: 'string' } }, object({ a: string })],
  [{ type: 'object', props: { a: 'string', b: 'string' }, required: ['b'] }, object({ a: string, b: string }, ['b'])],
  [{ a: { type: 'array??', items: 'string' } }, object({ a: { type: 'array', items: string, nullable: true } }, [])],
  [{ a: { type: 'string', default: 'x' } }, object({ a: { type: 'string', default: 'x' } })],
  [{ type: 'email', description: 'Where to write' }, { type: 'string', format: 'email', description: 'Where to write' }],
  [{ type: 'object', additionalProperties: 'integer' }, { type: 'object', additionalProperties: integer }],
  [{ type: 'object', patternProperties: { '^a': 'integer' } }, { type: 'object', patternProperties: { '^a': integer } }],
  [{ type: 'string', anyOf: [{ format: 'email' }, 'uuid'] }, { type: 'string', anyOf: [{ format: 'email' }, { type: 'string', format: 'uuid' }] }]
]))

t.test('strings give arrays, formats, bounds and defaults', async (t) => expands(t, [
  ['string[]', { type: 'array', items: string }],
  [{ a: 'integer[]?' }, object({ a: { type: 'array', items: integer } }, [])],
  ['integer[][]??', { type: 'array', items: { type: 'array', items: integer }, nullable: true }],
  ...['email', 'uuid', 'uri', 'date', 'date-time'].map((format) => [format, { type: 'string', format }]),
  ['any', {}],
  ['any??', {}],
  ['null', { type: 'null' }],
  ['string(2..40)', { type: 'string', minLength: 2, maxLength: 40 }],
  ['email(..99)', { type: 'string', format: 'email', maxLength: 99 }],
  ['integer(1..)', { type: 'integer', minimum: 1 }],
  ['number(-1.5..0)', { type: 'number', minimum: -1.5, maximum: 0 }],
  ['string(1..)[](..3)', { type: 'array', items: { type: 'string', minLength: 1 }, maxItems: 3 }],
  [{ a: 'integer(1..100)=20' }, object({ a: { type: 'integer', minimum: 1, maximum: 100, default: 20 } }, [])],
  ['boolean=false', { type: 'boolean', default: false }],
  ['string=12', { type: 'string', default: '12' }],
  ['string=', { type: 'string', default: '' }],
  ['string=a=b (c)?', { type: 'string', default: 'a=b (c)?' }],
  ['string=null', { type: 'string', default: 'null' }],
  ['string??=null', { type: 'string', nullable: true, default: null }],
  ['string??="null"', { type: 'string', nullable: true, default: 'null' }],
  ['string[]=[]', { type: 'array', items: string, default: [] }]
]))

t.test('a key takes ? and ??', async (t) => expands(t, [
  [{ 'a?': { b: 'string' } }, object({ a: object({ b: string }) }, [])],
  [{ 'a??': { b: 'string' } }, object({ a: { ...object({ b: string }), nullable: true } }, [])],
  [{ 'a??': ['x', 'y'] }, object({ a: { type: 'string', enum: ['x', 'y', null], nullable: true } }, [])]
]))

t.test('a list is a const, an enum or a union', async (t) => expands(t, [
  [['a'], { type: 'string', const: 'a' }],
  [['a', 'b', 'a'], { type: 'string', enum: ['a', 'b'] }],
  [['email', 'sms'], { type: 'string', enum: ['email', 'sms'] }],
  [['date', 'uuid'], { type: 'string', enum: ['date', 'uuid'] }],
  [['number', 'auto'], { type: 'string', enum: ['number', 'auto'] }],
  [[1, 2], { type: 'integer', enum: [1, 2] }],
  [[0.5, 1], { type: 'number', enum: [0.5, 1] }],
  [[true], { type: 'boolean', const: true }],
  [['a', null], { type: ['string', 'null'], enum: ['a', null] }],
  [['a', 1], { enum: ['a', 1] }],
  [['string', 'null'], { type: ['string', 'null'] }],
  [['string', 'number'], { type: ['string', 'number'] }],
  [[{ a: 'string' }, { b: 'string' }], { oneOf: [object({ a: string }), object({ b: string })] }],
  [['null'], { type: 'null' }],
  [['string??', { b: 'string' }], { oneOf: [{ type: 'string', nullable: true }, object({ b: string })] }],
  [['string', { b: 'string' }], { oneOf: [string, object({ b: string })] }]
]))

t.test('an object with a string `type` is a map when another key is no keyword and holds a shorthand', async (t) => expands(t, [
  [{ type: 'string', name: 'string' }, object({ type: string, name: string })],
  [{ type: 'string', owner: { name: 'string' } }, object({ type: string, owner: object({ name: string }) })],
  [{ type: 'string', 'title?': 'string' }, object({ type: string, title: string }, ['type'])],
  [{ a: { type: 'string?', name: 'string' } }, object({ a: object({ type: string, name: string }, ['name']) })],
  [{ type: ['a'], title: 'string' }, object({ type: { type: 'string', const: 'a' }, title: string })],
  [{ type: 'string', title: 'string' }, { type: 'string', title: 'string' }],
  [{ type: 'object', properties: { type: 'string', title: 'string' } }, object({ type: string, title: string })],
  [{ type: 'string', widget: 'textarea', isSecret: true, 'x-of': 'string' }, { type: 'string', widget: 'textarea', isSecret: true, 'x-of': 'string' }]
]))

t.test('names from Object.prototype are ordinary names', async (t) => {
  t.same(Object.keys(unfoldSchema({ ['__proto__']: 'string', constructor: 'string' }).properties), ['__proto__', 'constructor'])
  refuses(t, [['constructor', 'unknown type "constructor"']])
})

t.test('a mistake throws with its path and a suggestion', async (t) => {
  const loop = {}
  loop.next = loop
  refuses(t, [
    [{ user: { age: 'intger' } }, /^user\.age: unknown type "intger", did you mean "integer"\?$/],
    [{ a: array({ b: 'emial[]' }) }, 'a[].b: unknown type "emial", did you mean "email"?'],
    [[{ a: 'string' }, { b: 'int' }], '[1].b: unknown type "int", did you mean "integer"?'],
    [{ a: 'String' }, 'did you mean "string"?'],
    [{ a: 'giraffe' }, 'a: unknown type "giraffe", expected one of string, number'],
    [{ type: 'string', name: 'strng' }, 'name: unknown type "strng"'],
    [{ a: 'string?[]' }, 'a: cannot read "string?[]"'],
    [{ a: '' }, 'a: cannot read ""'],
    [{ a: 'string(5..2)' }, 'a: bad bounds (5..2): the minimum is above the maximum, did you mean (2..5)?'],
    ...['string(..)', 'string(5)', 'integer(a..b)', 'number(1...2)'].map((a) => [{ a }, 'expected (min..max), (min..) or (..max)']),
    [{ a: 'string(-1..)' }, 'a length cannot be negative'],
    [{ a: 'integer(0.5..)' }, '0.5 is not a whole number'],
    [{ a: 'number(..1e999)' }, 'too large'],
    [{ a: 'boolean(0..1)' }, 'only a string, a number or an array takes bounds'],
    [{ type: 'integer', minimum: 2, maximum: 1 }, 'the minimum 2 is above the maximum 1'],
    [{ a: 'integer=many' }, 'a: the default "many" does not fit, expected type integer'],
    [{ a: 'integer=1.5' }, 'expected type integer'],
    [{ a: 'integer=null' }, 'expected type integer'],
    [{ a: 'boolean=1' }, 'expected type boolean'],
    [{ a: 'integer(1..9)=10' }, 'expected at most 9'],
    [{ a: 'string(2..)=x' }, 'expected a length of at least 2'],
    [{ a: 'integer[]=["x"]' }, 'expected type integer for each item'],
    [{ type: 'string', default: 1 }, 'expected type string'],
    [{ type: 'string', enum: ['a'], default: 'b' }, 'expected one of "a"'],
    [{ a: [] }, 'a: an empty list allows no value'],
    [{ type: 'string', enum: [] }, 'an empty enum'],
    [{ a: 5 }, 'a: expected a type name, a list or an object, received 5, did you mean [5]?'],
    [{ a: undefined }, 'received undefined'],
    [['a', undefined], '[1]: expected a type name'],
    [{ a: z.string() }, 'wrap that in raw()'],
    [{ a: 'string', 'a?': 'string' }, 'a: declared twice'],
    [{ type: 'string', minLenght: 2 }, 'unknown keyword "minLenght", did you mean "minLength"?'],
    [{ type: 'string', required: 'boolean' }, 'if these are fields, write { type: "object", properties'],
    [{ type: 'string', items: 'string[]' }, '"items" needs the type "array"; if these are fields'],
    [{ type: 'string', properties: { a: 'string' } }, '"properties" needs the type "object"'],
    [{ type: 'object', properties: {}, props: {} }, 'both "properties" and "props"'],
    [loop, 'use ref() for a schema that contains itself']
  ])
})

t.test('the helpers derive the schemas of CRUD routes', async (t) => {
  const book = deepFreeze({ id: 'integer', 'title?': 'string', stock: 'integer=0' })
  const stock = { type: 'integer', default: 0 }
  expands(t, [
    [array({ id: 'integer' }), { type: 'array', items: object({ id: integer }) }],
    [record('integer'), { type: 'object', additionalProperties: integer }],
    [strict({ id: 'integer' }), { ...object({ id: integer }), additionalProperties: false }],
    [partial(book), object({ id: integer, title: string, stock: integer }, [])],
    [pick(book, 'id', 'title'), object({ id: integer, title: string }, ['id'])],
    [omit(book, ['id', 'title']), object({ stock }, [])],
    [omit(strict(book), 'id', 'title'), { ...object({ stock }, []), additionalProperties: false }],
    [{ ...pick(book, ['id']), note: 'string' }, object({ id: integer, note: string })],
    [pick({ type: 'string', name: 'string' }, 'type'), object({ type: string })],
    [pick(shared('Book', book), 'id'), object({ id: integer })],
    [partial(raw(deepFreeze(object({ stock })))), object({ stock: integer }, [])]
  ])
  t.throws(() => pick(book, 'titel'), { message: 'pick() names the unknown field "titel", did you mean "title"?' })
  refuses(t, [
    [{ a: omit(strict(book), 'stok') }, 'a: omit() names the unknown field "stok", did you mean "stock"?'],
    [partial('string'), 'partial() needs an object with fields'],
    [strict(ref('Book')), 'pass the shared schema itself'],
    [partial([{ a: 'string' }, { b: 'string' }]), 'apply it to each member'],
    [{ ...partial(book), note: 'string' }, 'only a map of fields can be spread']
  ])
})

t.test('raw() keeps plain, TypeBox and fluent JSON Schema as it is', async (t) => {
  const plain = { type: 'object', properties: { a: string } }
  const json = (item) => JSON.parse(JSON.stringify(unfoldSchema(item)))
  t.same(json({ x: raw(plain) }), object({ x: plain }))
  t.same(json(raw(Type.Object({ a: Type.Optional(Type.String()) }))), plain)
  t.match(json(raw(S.object().prop('a', S.string()))), plain)
  t.same(json({ x: Type.Object({ a: Type.Optional(Type.String()) }) }), object({ x: plain }), 'TypeBox needs no raw()')
  t.same(json({ a: Type.Optional(Type.String()) }), { ...plain, required: [] }, 'Type.Optional() makes a field of a map optional')
  refuses(t, [[raw(z.string()), 'expected plain, TypeBox or fluent JSON Schema']])
})

t.test('ref() and shared() name a shared schema', async (t) => {
  const user = shared('User', { name: 'string' })
  t.strictSame(user, { $id: 'User', ...object({ name: string }) })
  expands(t, [
    [ref('User'), { $ref: 'User#' }],
    [ref(user), { $ref: 'User#' }],
    [ref('User#/properties/name'), { $ref: 'User#/properties/name' }],
    [array(user), { type: 'array', items: object({ name: string }) }]
  ])
  t.throws(() => ref(''), { code: 'RW_COMPACT_SCHEMA_INVALID_OPTION' })
  t.throws(() => shared({ name: 'string' }), { message: 'The id of shared() must be a non-empty string' })
})

t.test('expanding the output again changes nothing', async (t) => {
  const once = unfoldSchema({ a: 'any', b: 'string?', c: ['x', 1] })
  t.strictSame(unfoldSchema(once), once)
})

t.test('sc() takes parts by position or by key', async (t) => {
  const [a, b, c] = [{ a: 'string' }, { b: 'string' }, { c: 'string' }]
  const [A, B, C] = [a, b, c].map((item) => unfoldSchema(item))
  const docs = { tags: ['books'], summary: 'string', 'x-team': 'shop', security: [{ key: [] }] }
  const zod = z.string()
  for (const [args, expected] of [
    [[a], { params: A }],
    [[a, b], { params: A, body: B }],
    [[a, b, c], { params: A, body: B, querystring: C }],
    [[null, b], { body: B }],
    [[null, null, c], { querystring: C }],
    [[a, 'query'], { querystring: A }],
    [[a, b, 'query'], { params: A, querystring: B }],
    [[a, b, c, 'headers'], { params: A, body: B, headers: C }],
    [[null, 'string'], { body: string }],
    [[{ query: 'string' }], { params: object({ query: string }) }],
    [[{ id: 'integer', body: 'string' }], { params: object({ id: integer, body: string }) }],
    [[{ params: a, querystring: b, headers: c }], { params: A, querystring: B, headers: C }],
    [[{ body: 'string' }], { body: string }],
    [[{ body: zod }], { body: zod }],
    [[{ tags: ['books'] }], { tags: ['books'] }],
    [[{ query: a, response: { 200: b, '4xx': c }, ...docs }], { querystring: A, response: { 200: B, '4xx': C }, ...docs }],
    [[{ body: { content: { 'text/csv': { schema: a } } } }], { body: { content: { 'text/csv': { schema: A } } } }]
  ]) t.strictSame(sc(...args), { schema: expected }, label(args))
  t.strictSame(combineSchema({ body: a, headers: b }), { body: A, headers: B })

  for (const [args, message] of [
    [[{ response: { 200: { id: 'intger' } } }], 'response.200.id: unknown type "intger"'],
    [[{ body: a, respnse: { 200: a } }], 'unknown route part "respnse", did you mean "response"?'],
    [[{ response: a }], 'response: expected a schema for each status'],
    [[{ query: a, querystring: a }], 'both "query" and "querystring"'],
    [[a, b, 'params'], 'two schemas for "params"'],
    [[a, b, c, a], 'received 4 schemas']
  ]) t.throws(() => sc(...args), { message }, message)
})

// Last, because an alias lasts as long as the process.
t.test('registerAlias() names a shorthand', async (t) => {
  registerAlias('file', { src: 'path' })
  registerAlias('path', 'string(1..)')
  registerAlias('size', 'integer=20')
  registerAlias('email', { type: 'string', pattern: '@' })
  registerAlias('hen', { lays: 'egg[]' })
  registerAlias('egg', { becomes: 'hen?' })
  const file = object({ src: { type: 'string', minLength: 1 } })
  expands(t, [
    [{ a: 'file', b: 'file?', c: 'file??' }, object({ a: file, b: file, c: { ...file, nullable: true } }, ['a'])],
    ['file[]', { type: 'array', items: file }],
    ['path(..9)', { type: 'string', minLength: 1, maxLength: 9 }],
    [{ a: 'size' }, object({ a: { type: 'integer', default: 20 } }, [])],
    ['email', { type: 'string', pattern: '@' }],
    [['file', 'link'], { type: 'string', enum: ['file', 'link'] }],
    [['file', { url: 'string' }], { oneOf: [file, object({ url: string })] }]
  ])
  refuses(t, [
    [{ a: 'fiel' }, 'a: unknown type "fiel", did you mean "file"?'],
    [{ a: 'hen' }, 'a.lays.becomes: alias cycle hen -> egg -> hen']
  ])
  t.throws(() => registerAlias('a?', 'string'), { code: 'RW_COMPACT_SCHEMA_INVALID_OPTION' })
  t.throws(() => registerAlias('a'), { message: 'The alias "a" must be a type name, a list or an object, received undefined' })
})
