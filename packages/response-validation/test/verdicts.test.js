'use strict'

const t = require('tap')
const S = require('fluent-json-schema')
const { Type } = require('@sinclair/typebox')
const { createApp, respond, object, integer, string, FAILED } = require('./helpers')

class Account {
  #mail = 'a@example.com'
  get mail () { return this.#mail }
}

class Decimal {
  constructor (text) { this.text = text }
  valueOf () { return this.text }
  toJSON () { return this.text }
}

const formatted = (format) => ({ ...string, format })
const number = { type: 'number' }
const when = new Date('2020-01-02T03:04:05.678Z')
const mailbox = object({ mail: formatted('email') }, { required: ['mail'] })
const pet = (kind, properties) => object({ kind: { const: kind }, ...properties }, { required: ['kind'] })
const pets = [pet('cat', { lives: integer }), pet('dog', { name: { ...string, minLength: 2 } })]
const conditional = object({ kind: string, n: integer }, { if: object({ kind: { const: 'small' } }), then: object({ n: { maximum: 9 } }) })
const tree = { $id: 'tree', ...object({ id: integer, children: { type: 'array', items: { $ref: 'tree' } } }) }
const setUp = (app) => app.addSchema(tree)

// Each case is the schema and the value of a field `v`.
const passes = {
  'a Date as date-time': [formatted('date-time'), when],
  'a Date as date': [formatted('date'), when],
  'a Date as time': [formatted('time'), when],
  'a Date as a string': [string, when],
  'a Date as an integer': [integer, when],
  'a Date in a union': [{ anyOf: [{ type: 'null' }, formatted('date-time')] }, when],
  'a BigInt as an integer': [{ ...integer, minimum: 1, format: 'int64' }, 2n ** 62n],
  'a decimal class as a number': [number, new Decimal('1.5')],
  'a URL as a string': [formatted('uri'), new URL('https://example.com/')],
  toJSON: [mailbox, { mail: 'nobody', toJSON: () => ({ mail: 'a@example.com' }) }],
  'a class getter': [mailbox, new Account()],
  'a frozen object': [object({ a: { ...integer, default: 1 } }, { additionalProperties: false }), Object.freeze({ b: 1 })],
  'a required field with a default': [object({ a: { ...integer, default: 1 } }, { required: ['a'] }), {}],
  'an undeclared field': [object({ a: integer }, { additionalProperties: false, maxProperties: 1 }), { a: 1, password: 'x' }],
  'an undeclared field in a union': [{ oneOf: pets, additionalProperties: false, properties: { kind: {}, lives: {} } }, { kind: 'cat', lives: 9, password: 'x' }],
  'the empty schema': [{}, { any: ['thing', when] }],
  'the true schema': [true, 'anything'],
  'an enum without a type': [{ enum: ['a', 1] }, 1],
  'a description alone': [{ description: 'Anything' }, { a: 1 }],
  'OpenAPI annotations': [{ ...string, example: 'a', xml: { name: 'v' }, 'x-internal': true, id: 'old' }, 'b'],
  'a discriminator with a mapping': [{ oneOf: pets, discriminator: { propertyName: 'kind', mapping: { cat: '#/x' } } }, { kind: 'dog' }],
  nullable: [{ ...string, nullable: true }, null],
  'nullable beside $ref': [{ $ref: 'tree', nullable: true }, null],
  "OpenAPI's number formats": [object({ a: { ...integer, format: 'int32' }, b: { ...number, format: 'double' } }), { a: 1, b: 0.5 }],
  'a pattern that Unicode mode refuses': [{ ...string, pattern: '^a\\-b\\_$' }, 'a-b_'],
  'a price in cents': [{ ...number, multipleOf: 0.01 }, 19.99],
  'a recursive reference': [{ $ref: 'tree#' }, { id: 1, children: [{ id: 2, extra: 1 }] }],
  'a 2020 tuple': [{ type: 'array', prefixItems: [integer], items: false }, [1]],
  'a met condition': [conditional, { kind: 'large', n: 10 }]
}

const breaks = {
  'a bad format': [formatted('email'), 'nobody', 'must match format "email"'],
  'a bad time': [formatted('time'), '25:00:00', 'must match format "time"'],
  'a value outside an enum': [{ ...string, enum: ['a'] }, 'b', 'must be equal to one of the allowed values'],
  'a value other than the constant': [{ const: 'a' }, 'b', 'must be equal to constant'],
  'a bad pattern': [{ ...string, pattern: '^a' }, 'b', 'must match pattern "^a"'],
  'a bound': [{ ...integer, maximum: 5 }, 6, 'must be <= 5'],
  'a bound on a BigInt': [{ ...integer, maximum: 5 }, 6n, 'must be <= 5'],
  'a bound on a Date': [{ ...formatted('date-time'), formatMinimum: '2021-01-01T00:00:00Z' }, when, 'should be >= 2021-01-01T00:00:00Z'],
  'a fraction of a cent': [{ ...number, multipleOf: 0.01 }, 19.995, 'must be multiple of 0.01'],
  'an int32 that overflows': [{ ...integer, format: 'int32' }, 2 ** 31, 'must match format "int32"'],
  'a missing required field': [mailbox, {}, "must have required property 'mail'"],
  'a required field that the schema drops': [{ type: 'object', required: ['a'] }, { a: 1 }, "must have required property 'a'"],
  'a default that breaks its own schema': [object({ a: { ...integer, default: 'none' } }), {}, 'must be integer'],
  'too few items': [{ type: 'array', minItems: 1 }, [], 'must NOT have fewer than 1 items'],
  'a bound beside $ref': [{ $ref: 'tree', required: ['id'] }, {}, "must have required property 'id'"],
  'toJSON that yields bad data': [mailbox, { mail: 'a@example.com', toJSON: () => ({ mail: 'nobody' }) }, 'must match format "email"'],
  '1.7 for an integer': [integer, 1.7, 'must be integer'],
  'a decimal class with a fraction for an integer': [integer, new Decimal('1.5'), 'must be integer'],
  'digits for a number': [number, '42', 'must be number'],
  'null for a string': [string, null, 'must be string'],
  'a number for a string': [string, 1, 'must be string'],
  'an object for a string': [string, { toJSON: () => 'sent as [object Object]' }, 'must be string'],
  'an invalid Date': [formatted('date'), new Date(NaN), 'must be string'],
  'NaN for a number': [number, NaN, 'must be number'],
  'Infinity for a number': [number, Infinity, 'must be number'],
  'Infinity for a nullable number': [{ type: ['number', 'null'] }, Infinity, 'must be number,null'],
  'a string for a boolean': [{ type: 'boolean' }, 'false', 'must be boolean'],
  'null for an object': [object({}), null, 'must be object'],
  'an array for an object': [object({}), [], 'must be object'],
  'null for an array': [{ type: 'array' }, null, 'must be array'],
  'a hole in an array': [{ type: 'array', items: string }, ['a', undefined], 'must be string'],
  'a value that fits no branch': [{ oneOf: pets }, { kind: 'dog', name: 'x' }, 'must match exactly one schema in oneOf'],
  'a value that fits two branches': [{ oneOf: [integer, number] }, 1, 'must match exactly one schema in oneOf'],
  'a part of allOf': [{ allOf: [mailbox, object({ n: integer })] }, { mail: 'a@example.com', n: 0.5 }, 'must be integer'],
  'a forbidden value': [{ ...string, not: { const: 'a' } }, 'a', 'must NOT be valid'],
  'a broken condition': [conditional, { kind: 'small', n: 10 }, 'must be <= 9'],
  'a bad tuple item': [{ type: 'array', items: [string, integer] }, [null, 1], 'must be string'],
  'a bad map value': [{ type: 'object', additionalProperties: integer }, { a: 1.5 }, 'must be integer'],
  'a fault deep in a recursive schema': [{ $ref: 'tree' }, { children: [{ children: [{ id: '1' }] }] }, '/children/0/children/0/id must be integer'],
  'a field that may not be there': [false, 1, 'boolean schema is false']
}

for (const [name, [schema, v]] of Object.entries(passes)) {
  t.test(`passes ${name} unchanged`, async (t) => {
    const example = { schema: object({ v: schema }), payload: { v }, setUp }
    const [checked, plain] = [await respond(example), await respond({ ...example, options: false })]
    t.strictSame([checked.statusCode, checked.body, checked.logs], [200, plain.body, []])
  })
}

for (const [name, [schema, v, message]] of Object.entries(breaks)) {
  t.test(`catches ${name}`, async (t) => {
    const response = await respond({ schema: object({ v: schema }), payload: { v }, setUp, options: { exposeDetails: true } })
    t.match(response.json(), { statusCode: 500, code: FAILED, message })
  })
}

// Any `ajv` option switches the fast path off. The second response meets a fast path that the first has verified.
t.test('with the fast path switched off, every one of these responses is the same', async (t) => {
  for (const [name, [schema, v]] of [...Object.entries(passes), ...Object.entries(breaks)]) {
    const answers = async (options) => {
      const app = setUp(await createApp({ exposeDetails: true, ...options }))
      app.get('/', { schema: { response: { 200: object({ v: schema }) } } }, async () => ({ v }))
      return [(await app.inject('/')).body, (await app.inject('/')).body]
    }
    t.strictSame(await answers({ ajv: {} }), await answers({}), name)
  }
})

t.test('a whole response may have a schema without a type', async (t) => {
  for (const schema of [{}, true, { description: 'Anything' }, { example: { type: 'cat' } }, { enum: [{ example: 1 }] }]) {
    t.equal((await respond({ schema, payload: { example: 1 } })).body, '{"example":1}', JSON.stringify(schema))
  }
  t.equal((await respond({ schema: { enum: [1] }, payload: 2 })).statusCode, 500)
})

const builders = {
  'fluent-json-schema': () => S.object().prop('mail', S.string().format('email')),
  TypeBox: () => Type.Object({ mail: Type.String({ format: 'email' }) }),
  'a type-less map of fields': () => ({ mail: formatted('email') })
}
for (const [name, build] of Object.entries(builders)) {
  t.test(`reads ${name}`, async (t) => {
    t.equal((await respond({ schema: build(), payload: { mail: 'a@example.com' } })).statusCode, 200)
    t.equal((await respond({ schema: build(), payload: { mail: 'nobody' } })).statusCode, 500)
  })
}

t.test('sibling scopes keep their own schema of one $id, also when it is added after the route', async (t) => {
  const app = await createApp()
  for (const type of ['string', 'integer']) {
    app.register(async (scope) => {
      scope.get(`/${type}`, { schema: { response: { 200: { $ref: 'thing' } } } }, async () => ({ v: 1 }))
      scope.addSchema({ $id: 'thing', ...object({ v: { type } }) })
    })
  }
  t.equal((await app.inject('/string')).statusCode, 500)
  t.equal((await app.inject('/integer')).statusCode, 200)
})

t.test('each unknown format gets one warning at start-up, and its field is otherwise checked', async (t) => {
  const app = await createApp()
  app.addSchema({ $id: 'book', ...object({ isbn: formatted('isbn') }) })
  for (const url of ['/a', '/b']) {
    const schema = object({ book: { $ref: 'book' }, slug: formatted('slug'), raw: formatted('unsafe') })
    app.get(url, { schema: { response: { 200: schema } } }, async () => ({ slug: url === '/a' ? 'x' : 1 }))
  }
  await app.ready()
  t.strictSame(app.logs.map(({ format }) => format), ['slug', 'isbn'])
  t.equal((await app.inject('/a')).statusCode, 200)
  t.equal(app.logs.length, 2)
  t.equal((await app.inject('/b')).statusCode, 500)
})

t.test('a schema that Ajv cannot compile is warned of once, and its route still answers', async (t) => {
  const app = await createApp()
  app.get('/', { schema: { response: { 200: object({}, { not: { $ref: '#/missing' } }) } } }, async () => ({}))
  t.strictSame([(await app.inject('/')).statusCode, (await app.inject('/')).statusCode], [200, 200])
  t.match(app.logs.map(({ msg }) => msg), ['could not be checked'])
  t.equal(app.logs.length, 1)
})

t.test('under a custom serializer, what it writes is checked', async (t) => {
  const schema = object({ id: string }, { additionalProperties: false })
  const stringifyIds = (data) => JSON.stringify(data, (key, value) => key === 'id' ? String(value) : value)
  for (const setUp of [(app) => app.setSerializerCompiler(() => stringifyIds), (app) => app.setReplySerializer(stringifyIds)]) {
    t.equal((await respond({ schema, setUp, payload: { id: 1n } })).body, '{"id":"1"}')
    t.equal((await respond({ schema, setUp, payload: { id: 1, password: 'x' } })).statusCode, 500)
  }
})

t.test('a field named like a member of Object.prototype is absent unless the body has it', async (t) => {
  const send = (schema, payload) => respond({ schema, payload, type: 'application/json' })
  for (const name of ['constructor', 'toString', 'valueOf']) {
    t.equal((await send(object({ [name]: string }), '{}')).statusCode, 200, `${name} is optional`)
    t.equal((await send(object({ [name]: string }), `{"${name}":1}`)).json().code, FAILED, `${name} is checked`)
    t.equal((await send(object({}, { required: [name] }), '{}')).json().code, FAILED, `${name} is required`)
  }
})
