'use strict'

const t = require('tap')
const Fastify = require('fastify')
const provider = require('fastify-type-provider-zod')
const v = require('valibot')
const { z } = require('zod')
const mini = require('zod/mini')
const z3 = require('zod/v3')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { createApp, respond, object, integer, FAILED, NOT_DEFINED } = require('./helpers')

const setUp = (app) => app.setSerializerCompiler(serializerCompiler)
const send = (schema, payload, options, rest) => respond({ schema, payload, options, setUp, ...rest })
const arkTypes = Object.entries({ 'ArkType 2': require('arktype-2'), 'ArkType 3': require('arktype') })
const forEachArkType = (make) => Object.assign({}, ...arkTypes.map(([name, library]) => make(name, library)))
const isOdd = (n) => n % 2 === 1
const UNSAMPLED = { sampleRate: 1e-12 }

/** Each declares `{ id, tags: [{ name }] }`, where the id must be odd. */
const libraries = {
  Zod: z.object({ id: z.number().refine(isOdd), tags: z.array(z.object({ name: z.string() })) }),
  'Zod Mini': mini.object({ id: mini.number().check(mini.refine(isOdd)), tags: mini.array(mini.object({ name: mini.string() })) }),
  Valibot: v.object({ id: v.pipe(v.number(), v.check(isOdd)), tags: v.array(v.object({ name: v.string() })) }),
  ...forEachArkType((name, { type }) => ({ [name]: type({ id: type('number').narrow(isOdd), tags: type({ name: 'string' }).array() }) }))
}
class User {
  password = 'secret'
  constructor (id, name = 'a') { Object.assign(this, { id, tags: [{ name, owner: 'secret' }] }) }
  toJSON () { return { ...this } }
}
const bodyOf = (id) => `{"id":${id},"tags":[{"name":"a"}]}`

for (const [name, schema] of Object.entries(libraries)) {
  t.test(name, async (t) => {
    for (const options of [false, {}, UNSAMPLED, { mode: 'report' }, { responseValidation: false }]) {
      const payload = new User(1)
      t.equal((await send(schema, payload, options)).body, bodyOf(1), `filters with ${JSON.stringify(options)}`)
      t.strictSame(payload, new User(1))
    }
    t.match((await send(schema, new User(2), false)).json(), { statusCode: 500, code: FAILED, message: 'does not match' }, 'enforces without the plugin')
    t.match((await send(schema, new User(1, 5), { exposeDetails: true })).json(), { code: FAILED, message: /^response\/tags\/0\/name / })
    t.match((await send(schema, new User(1), { extraProperties: 'violation', exposeDetails: true })).json().message, "additional property 'password'")

    const seen = []
    const onViolation = (violation) => seen.push(violation)
    t.equal((await send(schema, new User(2), { onViolation })).statusCode, 500, 'a refinement counts')
    t.equal((await send(schema, new User(2), { onViolation, mode: 'report' })).body, bodyOf(2), 'a reported response is filtered')
    for (const options of [UNSAMPLED, { responseValidation: false }]) t.equal((await send(schema, new User(2), { onViolation, ...options })).body, bodyOf(2))
    t.equal(seen.length, 2)
    t.match(seen[1], { route: '/', statusCode: 200, mediaType: 'application/json', errors: [{ instancePath: '/id', keyword: String, message: String }] })

    for (const options of [UNSAMPLED, { mode: 'report' }]) {
      t.notMatch((await send(schema, new User(1, new User(3)), options)).body, 'secret', "a record in a string's place does not go out")
    }
  })
}

const homeMade = {
  '~standard': { version: 1, vendor: 'home', validate: ({ id }) => isOdd(id) ? { value: { id: String(id) } } : { issues: [{ message: 'even', path: [{ key: 'id' }] }] } }
}
const onlyTheLibraryKnows = {
  'a Zod codec': z.object({ id: z.codec(z.string(), z.number().refine(isOdd), { decode: Number, encode: String }) }),
  'Zod 3': z3.object({ id: z3.number().refine(isOdd).transform(String) }),
  'a Valibot transform': v.object({ id: v.pipe(v.number(), v.check(isOdd), v.transform(String)) }),
  ...forEachArkType((name, { type }) => ({ [`a morph of ${name}`]: type({ id: type('number').narrow(isOdd).pipe((id) => String(id)) }) })),
  'an unknown library': homeMade
}
for (const [name, schema] of Object.entries(onlyTheLibraryKnows)) {
  t.test(`${name} always runs, and its failure is a 500 in any mode`, async (t) => {
    for (const options of [{}, UNSAMPLED, { mode: 'report' }]) {
      t.equal((await send(schema, new User(1), options)).body, '{"id":"1"}')
      const refused = await send(schema, new User(2), options)
      t.match([refused.json().code, refused.logs.find(({ violation }) => violation).violation.errors], [FAILED, [{ instancePath: '/id' }]])
    }
  })
}

const hidden = { hidden: 'secret' }
const shapes = {
  'a Valibot variant': [v.variant('t', [v.object({ t: v.literal('a') }), v.object({ t: v.literal('b'), hidden: v.string() })]), { t: 'a', ...hidden }, { t: 'a' }],
  'a Valibot default': [v.object({ a: v.optional(v.string(), 'x'), b: v.nullish(v.string()) }), hidden, { a: 'x' }],
  'a Valibot record': [v.record(v.string(), v.object({})), { a: hidden }, { a: {} }],
  'a Valibot tuple': [v.tuple([v.object({})]), [hidden, hidden], [{}]],
  ...forEachArkType((name, { type, scope }) => ({
    [`${name}'s union`]: [type({ t: '"a"' }).or({ t: '"b"', hidden: 'string' }).or('null').array(), [{ t: 'a', ...hidden }, null], [{ t: 'a' }, null]],
    [`${name}'s cycle`]: [scope({ node: { id: 'number', 'next?': 'node' } }).export().node, { id: 1, next: { id: 2, ...hidden } }, { id: 1, next: { id: 2 } }],
    [`${name}'s default`]: [type({ a: 'string = "x"' }), hidden, { a: 'x' }],
    [`${name}'s record`]: [type({ '[string]': { 'a?': 'Date' } }), { k: { a: new Date(0), ...hidden } }, { k: { a: '1970-01-01T00:00:00.000Z' } }],
    [`${name}'s tuple with an optional end`]: [type([{ 'a?': 'string' }, 'number?']), [hidden], [{}]],
    [`${name}'s tuple with a fixed end`]: [type(['...', 'number[]', { 'a?': 'string' }]), [1, 2, hidden], [1, 2, {}]],
    [`${name}'s tuple with a default`]: [type([{ 'a?': 'string' }, 'number = 1']), [hidden], [{}, 1]],
    [`${name}'s object that lets other keys through`]: [type({ '[string]': 'unknown' }), hidden, hidden],
    [`${name}'s morph with a declared output`]: [type({ a: 'string' }).pipe(({ a }) => ({ b: a, ...hidden })).to({ b: 'string' }), { a: 'x' }, { b: 'x' }],
    [`${name}'s morph of a Date`]: [type({ a: type('Date').pipe((date) => date.getTime()) }).or('null'), { a: new Date(5), ...hidden }, { a: 5 }],
    [`${name}'s intersection`]: [type({ a: 'string' }).and({ b: 'boolean' }), { a: 'x', b: true, ...hidden }, { a: 'x', b: true }]
  }))
}
for (const [name, [schema, payload, expected]] of Object.entries(shapes)) {
  t.test(`${name} is filtered, sampled or not`, async (t) => {
    for (const options of [{}, UNSAMPLED]) t.strictSame((await send(schema, payload, options)).json(), expected)
  })
}

const masks = {
  Zod: [z.null(), z.undefined(), z.literal('***'), z.enum(['***']), z.literal('***').nullish(), z.union([z.literal('***'), z.null()])]
    .map((password) => z.object({ id: z.number(), password })),
  Valibot: [v.null(), v.undefined(), v.literal('***'), v.picklist(['***']), v.enum({ a: '***' }), v.union([v.nullable(v.literal('***')), v.null()])]
    .map((password) => v.object({ id: v.number(), password })),
  ...forEachArkType((name, { type }) => ({
    [name]: ['null', 'undefined', '"***"', '"***" | null', 'null | undefined', type({ a: 'string' }).or('null')].map((password) => type({ id: 'number', password }))
  }))
}
for (const [name, schemas] of Object.entries(masks)) {
  t.test(`a fixed value of ${name} lets no other through, sampled or not`, async (t) => {
    for (const schema of schemas) {
      t.equal((await send(schema, { id: 1, password: 'secret' }, UNSAMPLED)).json().code, FAILED)
      t.equal((await send(schema, { id: 1, password: 'secret' }, { mode: 'report' })).body, '{"id":1}')
    }
    t.equal((await send(schemas[2], { id: 'x', password: '***' }, UNSAMPLED)).body, '{"id":"x","password":"***"}')
  })
}

t.test('a choice of values is a rule, which an unsampled response may break', async (t) => {
  for (const schema of [z.array(z.enum(['a', 'b'])), v.array(v.picklist(['a', 'b'])), require('arktype').type('("a" | "b")[]')]) {
    t.equal((await send(schema, ['c'], UNSAMPLED)).body, '["c"]')
  }
})

t.test('JSON Schema routes of the same scope keep their $ref, their serializer options and their checks', async (t) => {
  for (const withPlugin of [false, true]) {
    const app = Fastify({ serializerOpts: { rounding: 'ceil' } }).setSerializerCompiler(serializerCompiler)
    if (withPlugin) app.register(require('..'))
    for (const key of ['a', 'b']) {
      app.register(async (child) => {
        child.get('/:n', { schema: { response: { 200: { $ref: 'own' }, 404: libraries.Zod } } }, async ({ params }) => ({ a: +params.n, b: +params.n }))
        child.addSchema({ $id: 'own', ...object({ [key]: integer }) })
      }, { prefix: `/${key}` })
    }
    t.strictSame([(await app.inject('/a/1')).body, (await app.inject('/b/1')).body], ['{"a":1}', '{"b":1}'])
    t.match((await app.inject('/a/1.5')).json(), withPlugin ? { code: FAILED } : { a: 2 })
  }
})

t.test('a schema that nothing would filter by stops the app', async (t) => {
  for (const schema of [{ id: z.int() }, object({ id: z.int() }), new (class Other {})()]) await t.rejects(send(schema, {}), /Standard Schema/)
})

t.test('an asynchronous schema gives a 500 that says so', async (t) => {
  const schemas = [z.object({}).refine(async () => true), v.objectAsync({})]
  for (const schema of schemas) t.match((await send(schema, {})).json(), { statusCode: 500, message: /synchronous/ })
})

t.test('responseStatusCodeValidation holds under either compiler', async (t) => {
  for (const compiler of [serializerCompiler, provider.serializerCompiler]) {
    const example = { status: 201, route: { serializerCompiler: compiler } }
    t.equal((await send(libraries.Zod, new User(1), { responseStatusCodeValidation: true }, example)).json().code, NOT_DEFINED)
  }
})

t.test('a content map, a class of statuses and text are read as for JSON Schema', async (t) => {
  const response = { '2xx': { content: { 'application/json': { schema: libraries.Zod }, 'text/plain': { schema: z.string().max(1) } } } }
  const outcomeOf = async (payload, type) => {
    const { statusCode, body } = await send(undefined, payload, {}, { response, type, status: 201 })
    return statusCode === 201 ? body : JSON.parse(body).code
  }
  t.strictSame(
    [await outcomeOf(new User(1)), await outcomeOf(new User(2)), await outcomeOf(new User(1), 'application/a+json'), await outcomeOf('a'), await outcomeOf('ab')],
    [bodyOf(1), FAILED, NOT_DEFINED, 'a', FAILED]
  )
})

t.test('JSON that is sent as text is checked', async (t) => {
  const statusOf = async (schema, payload) => (await send(schema, payload, {}, { type: 'application/json' })).statusCode
  for (const schema of [libraries.Zod, require('arktype').type({ id: 'number < 2' })]) {
    t.strictSame([await statusOf(schema, bodyOf(1)), await statusOf(schema, bodyOf(2)), await statusOf(schema, '{')], [200, 500, 500])
  }
  t.equal(await statusOf(onlyTheLibraryKnows['a Zod codec'], '{"id":"1"}'), 200, 'but not where the schema changes values')
  t.equal(await statusOf(z.object({ at: z.date() }), '{"at":"2020-01-01T00:00:00.000Z"}'), 200, 'nor where it asks for a Date')
})

t.test("Fastify's error bodies follow the schema and the mode", async (t) => {
  const fail = () => Object.assign(new Error('first'), { statusCode: 404, hidden: 'secret' })
  const bodyUnder = async (schema, options) => (await send(undefined, fail, options, { response: { 404: schema } })).body
  const terse = z.object({ message: z.string().max(1) })
  t.equal(await bodyUnder(z.object({ message: z.string() }), {}), '{"message":"first"}')
  t.equal(await bodyUnder(terse, { mode: 'report' }), '{"message":"first"}')
  t.match(JSON.parse(await bodyUnder(terse, {})), { statusCode: 500, code: FAILED })
  t.equal((await send(undefined, new User(2), {}, { response: { default: libraries.Zod } })).json().code, FAILED, 'the 500 stays usable under a default schema')
})

t.test("one route's mode does not reach another that has the same schema and payload", async (t) => {
  const app = setUp(await createApp())
  const [schema, payload] = [{ response: { 200: libraries.Zod } }, new User(2)]
  app.get('/report', { schema, responseValidation: { mode: 'report' } }, async () => payload).get('/enforce', { schema }, async () => payload)
  const responses = await Promise.all(['/report', '/enforce', '/report', '/enforce'].map((url) => app.inject(url)))
  t.strictSame(responses.map(({ statusCode }) => statusCode), [200, 500, 200, 500])
})
