'use strict'

// What `report` mode sends of an invalid response under each library, and what is said at start-up where it cannot.

const t = require('tap')
const provider = require('fastify-type-provider-zod')
const v = require('valibot')
const { z } = require('zod')
const z3 = require('zod/v3')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { createApp, respond, FAILED } = require('./helpers')
const { LIBRARIES, SECRET } = require('./library-cases')

t.setTimeout(120_000)

const setUp = (app) => app.setSerializerCompiler(serializerCompiler)
const send = (schema, payload, options) => respond({ schema, payload, options, setUp })
const REPORT = { mode: 'report' }
const MODES = [false, {}, REPORT, { sampleRate: 1e-12 }, { responseValidation: false }]
const warningsOf = ({ logs }, pattern) => logs.filter(({ msg }) => pattern.test(msg))
const faultsOf = ({ logs }) => logs.flatMap(({ violation }) => violation?.errors.map(({ instancePath }) => instancePath) ?? [])
const MAY_REFUSE = /even in report mode/

for (const [name, library] of Object.entries(LIBRARIES)) {
  const { object, positive, boolean, optional, string } = library

  t.test(`${name}: a broken rule is reported and sent`, async (t) => {
    const plain = await send(object({ n: positive() }), { n: -1, hidden: SECRET }, REPORT)
    t.strictSame([plain.body, faultsOf(plain), warningsOf(plain, MAY_REFUSE)], ['{"n":-1}', ['/n'], []])
    t.equal((await send(object({ n: positive() }), { n: '1' }, REPORT)).body, '{"n":"1"}')
    t.equal((await send(object({ n: positive() }), [{ hidden: SECRET }], REPORT)).body, 'null', 'a payload that fits nowhere is left out')

    const beside = await send(object({ n: positive(), s: library.trimmed(), card: library.masked() }), { n: -1, s: ' ab ', card: `4111 ${SECRET}` }, REPORT)
    t.strictSame([beside.json(), faultsOf(beside)], [{ n: -1, s: 'ab', card: '4111 ****' }, ['/n']], 'and the other fields still go through the library')
  })

  t.test(`${name}: a refinement that hides a field always runs`, async (t) => {
    const schema = library.hiding(object({ id: positive(), isPublic: boolean(), email: optional(string()) }))
    const user = (id) => () => ({ id, isPublic: false, email: SECRET })
    for (const options of MODES) t.equal((await send(schema, user(1), options)).body, '{"id":1,"isPublic":false}')
    const reported = await send(schema, user(-1), REPORT)
    if (library.keepsUndeclared) t.equal(reported.json().code, FAILED, 'ArkType runs no narrow on invalid fields')
    else t.equal(reported.body, '{"id":-1,"isPublic":false}')

    const refused = await send(schema, user('x'), REPORT)
    t.equal(refused.json().code, FAILED, 'the library skips it after a wrong type')
    t.match(warningsOf(refused, MAY_REFUSE), [{ msg: 'GET / (response has a refinement' }])
  })

  t.test(`${name}: a BigInt is sent with its exact digits`, async (t) => {
    const schema = object({ id: library.bigint(), n: positive() })
    for (const options of [...MODES, { strict: true }]) {
      t.equal((await send(schema, { id: -(2n ** 63n) + 1n, n: 1 }, options)).body, '{"id":-9223372036854775807,"n":1}')
    }
    const seen = []
    const reported = await send(schema, { id: 1n, n: 2n ** 64n }, { ...REPORT, onViolation: ({ errors }) => seen.push(JSON.stringify(errors)) })
    t.match([reported.body, seen], ['{"id":1,"n":18446744073709551616}', ['"instancePath":"/n"']])
  })

  t.test(`${name}: a long list has the verdict and the output of a short one`, async (t) => {
    const schema = object({ page: object({ rows: library.array(object({ n: positive(), s: library.trimmed() })) }), total: positive() })
    const rows = Array.from({ length: 1234 }, (_, i) => ({ n: i + 1, s: ' ab ', hidden: SECRET }))
    t.strictSame((await send(schema, { page: { rows }, total: 1 }, {})).json(), { page: { rows: rows.map(({ n }) => ({ n, s: 'ab' })) }, total: 1 })
    const reported = await send(schema, { page: { rows: rows.with(1200, { n: -1, s: 'ab' }) }, total: -1 }, REPORT)
    t.strictSame([faultsOf(reported).sort(), reported.json().page.rows.length], [['/page/rows/1200/n', '/total'], 1234])
  })
}

t.test('a broken rule within an intersection or a recursive schema is reported and sent', async (t) => {
  for (const [name, { both, object, positive, string }] of Object.entries(LIBRARIES)) {
    const schema = both(object({ n: positive() }), object({ s: string() }))
    t.equal((await send(schema, { n: -1, s: 'a', hidden: SECRET }, REPORT)).body, '{"n":-1,"s":"a"}', name)
  }
  const tree = z3.object({ n: z3.number().positive(), next: z3.lazy(() => tree).optional() })
  t.equal((await send(tree, { n: 1, next: { n: -1, hidden: SECRET } }, REPORT)).body, '{"n":1,"next":{"n":-1}}')
})

t.test("a list's own rules judge the whole of it", async (t) => {
  const items = Array(1000).fill(1)
  const statusOf = async (schema) => (await send(schema, items, {})).statusCode
  const list = z3.array(z3.number())
  t.strictSame([await statusOf(list.min(1000)), await statusOf(list.length(1000)), await statusOf(list.max(999))], [200, 200, 500])
  t.equal(await statusOf(z.array(z.number()).refine(({ length }) => length === 1000)), 200)
})

t.test('a function that throws on a single value is a violation like any other', async (t) => {
  const isSecure = (url) => new URL(url).protocol === 'https:'
  const schemas = [
    z.object({ url: z.url().refine(isSecure), host: z.string().overwrite((url) => new URL(url).host).optional() }),
    z3.object({ url: z3.string().url().refine(isSecure) }),
    v.object({ url: v.pipe(v.string(), v.url(), v.check(isSecure)) })
  ]
  for (const schema of schemas) {
    const reported = await send(schema, { url: 'none', host: SECRET }, REPORT)
    t.strictSame([reported.body, faultsOf(reported)], ['{"url":"none"}', ['']])
    t.equal((await send(schema, { url: 'none', hidden: SECRET }, { responseValidation: false })).body, '{"url":"none"}')
    t.equal((await send(schema, { url: 'none' }, {})).statusCode, 500)
  }
  const ofObject = z.object({ url: z.string() }).refine(({ url }) => isSecure(url))
  t.equal((await send(ofObject, { url: 'none' }, REPORT)).json().code, 'ERR_INVALID_URL', 'a refinement that could hide fields cannot be skipped')
})

t.test('a node that an adapter does not know goes to its library', async (t) => {
  class Masked extends z3.ZodString { _parse () { return { status: 'valid', value: '***' } } }
  const MaskedString = z.core.$constructor('MaskedString', (schema, def) => {
    z.ZodString.init(schema, def)
    schema._zod.parse = (payload) => Object.assign(payload, { value: '***' })
  })
  const hide = (holder) => Object.assign(holder, { value: '***' })
  const laterFormat = { _zod: { def: { check: 'string_format', format: 'later' }, onattach: [], check: (payload) => { hide(payload) } } }
  const schemas = [
    z3.object({ pin: new Masked(z3.string()._def) }),
    z.object({ pin: new MaskedString({ type: 'string' }) }),
    z.object({ pin: z.string().check(laterFormat) }),
    v.object({ pin: v.pipe(v.string(), { kind: 'validation', type: 'later', async: false, '~run': hide }) }),
    v.object({ pin: v.lazy(() => v.fallback(v.null(), '***')) })
  ]
  for (const schema of schemas) {
    for (const options of MODES) t.equal((await send(schema, { pin: SECRET }, options)).body, '{"pin":"***"}')
  }
})

t.test('a URL is sent as its version of Zod writes it', async (t) => {
  const url = `http://a.example/${SECRET}/../b`
  for (const [library, expected] of [[z, url], [require('zod-4.0').z, 'http://a.example/b']]) {
    const schema = library.object({ url: library.url() })
    t.equal(schema.parse({ url }).url, expected)
    for (const options of MODES) t.equal((await send(schema, { url }, options)).json().url, expected)
  }
})

t.test('a Valibot pipe that stops at its first issue has no output', async (t) => {
  const mask = v.rawCheck(({ dataset }) => { dataset.value = '***' })
  const schema = v.config(v.object({ id: v.number(), pin: v.pipe(v.string(), v.minLength(9), mask) }), { abortPipeEarly: true })
  t.notMatch((await send(schema, { id: 1, pin: SECRET }, REPORT)).body, SECRET)
  t.equal((await send(v.object({ pin: v.config(schema.entries.pin, { abortPipeEarly: true }) }), { pin: SECRET }, REPORT)).body, '{}')
})

t.test('one warning names the routes that report mode may refuse', async (t) => {
  const app = setUp(await createApp(REPORT))
  const codec = z.codec(z.string(), z.int(), { decode: Number, encode: String })
  const schemas = {
    '/codec': z.object({ rows: z.array(z.object({ id: codec })) }),
    '/union': z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]),
    '/other': { '~standard': { version: 1, vendor: 'home', validate: (value) => ({ value }) } },
    '/tagged': z.union([z.object({ t: z.literal('a') }), z.object({ t: z.literal('b') }), z.null()]),
    '/trimmed': z.object({ s: z.string().trim() }),
    '/fallback': v.fallback(v.pipe(v.string(), v.transform(Number)), 0)
  }
  for (const [url, schema] of Object.entries(schemas)) app.get(url, { schema: { response: { 200: schema } } }, async () => ({}))
  app.get('/enforced', { schema: { response: { 200: codec } }, responseValidation: { mode: 'enforce' } }, async () => 1)
  await app.ready()
  t.strictSame(warningsOf(app, MAY_REFUSE).map(({ routes }) => routes), [[
    { method: 'GET', url: '/codec', reason: 'response/rows/*/id has a codec, transform or morph' },
    { method: 'GET', url: '/union', reason: 'response is a union whose branches no tag tells apart' },
    { method: 'GET', url: '/other', reason: 'its library is not Zod, Valibot or ArkType' }
  ]])
})

t.test('a schema that can send no response is named at start-up, with or without the plugin', async (t) => {
  const doomed = [
    [z.object({ a: z.string().transform(Number) }), /200 of GET \/.*response\/a has a one-way .*z\.codec\(\)/],
    [z.array(z.preprocess(String, z.string())), /response\/\* has a one-way/],
    [z.object({ a: z.string().refine(async () => true) }), /response\/a has an asynchronous/],
    [v.objectAsync({}), /asynchronous/]
  ]
  for (const [schema, message] of doomed) {
    for (const options of [false, {}]) {
      const app = setUp(await createApp(options))
      await app.get('/', { schema: { response: { 200: schema } } }, async () => ({})).ready()
      t.match(app.logs.map(({ msg }) => msg), [message])
      t.equal(app.logs.length, 1)
    }
  }
  const parsed = await send(z3.object({ a: z3.string().transform(Number) }), { a: '1' }, {})
  t.strictSame([parsed.body, parsed.logs], ['{"a":1}', []], 'Zod 3 parses, so it can transform')
})

t.test('an absent field with a default is filled in, except by a Zod that encodes', async (t) => {
  for (const [name, library] of Object.entries({ 'Zod 3': z3, 'Zod 4.0': require('zod-4.0').z })) {
    const schema = library.object({ n: library.number().positive(), role: library.string().default('user') })
    t.equal((await send(schema, { n: 1 }, { sampleRate: 1e-12 })).body, '{"n":1,"role":"user"}', name)
    t.equal((await send(schema, { n: -1 }, REPORT)).body, '{"n":-1,"role":"user"}', name)
  }
  const schema = z.object({ role: z.string().default('user') })
  const reported = await send(schema, {}, REPORT)
  t.strictSame([reported.body, faultsOf(reported), (await send(schema, {}, {})).statusCode], ['{}', ['/role'], 500])
})

t.test("the provider's isResponseSerializationError does not know our error", async (t) => {
  const app = setUp(await createApp())
  app.setErrorHandler(async (error) => [provider.isResponseSerializationError(error), error.validationContext, error.validation[0].instancePath])
  app.get('/', { schema: { response: { 200: z.object({ n: z.int() }) } } }, async () => ({}))
  t.strictSame((await app.inject('/')).json(), [false, 'response', '/n'])
})

for (const [name, { type }] of Object.entries({ 'ArkType 2': require('arktype-2'), 'ArkType 3': require('arktype') })) {
  const full = type({ id: 'number', email: 'string' })
  const user = { id: 1, email: 'a@b.c', hidden: SECRET }
  const rows = {
    'a union sends what each matching branch declares': [type({ data: { id: 'number' } }).or({ 'error?': 'string' }), { data: user }, { data: { id: 1 } }],
    'a key is filtered by its own index signature': [
      type({ '[/^a/]': { 'id?': 'number' }, '[/^b/]': { 'hidden?': 'string' } }), { a: user, b: { id: 2, hidden: 'own' }, c: user }, { a: { id: 1 }, b: { hidden: 'own' } }
    ],
    'an index signature of unknown does not open a declared field': [type({ '[string]': 'unknown', user: { id: 'number' } }), { user, n: 1 }, { user: { id: 1 }, n: 1 }],
    'a morph sees undeclared keys': [full.pipe(({ id, email, hidden }) => hidden ? { id } : { id, email }), user, { id: 1 }],
    'a morph does not pass undeclared keys on': [full.pipe((row) => ({ row, ...row })), user, { row: { id: 1, email: 'a@b.c' }, id: 1, email: 'a@b.c' }],
    'object.json keeps its arrays': [type({ json: 'object.json' }), { json: { a: [1, { b: [] }] } }, { json: { a: [1, { b: [] }] } }],
    '.to() sends the fields of both types': [full.to({ id: 'number' }), user, { id: 1, email: 'a@b.c' }],
    'Full.or(Subset) is Subset': [full.or({ id: 'number' }), user, { id: 1 }]
  }
  for (const [title, [schema, payload, expected]] of Object.entries(rows)) {
    t.test(`${name}: ${title}`, async (t) => {
      for (const options of MODES) t.strictSame((await send(schema, payload, options)).json(), expected)
    })
  }

  t.test(`${name}: the valid parts of a reported response are sent whole`, async (t) => {
    const payload = { n: -1, json: { a: [1] }, other: 'kept' }
    t.strictSame((await send(type({ n: 'number > 0', json: 'object.json', '[string]': 'unknown' }), payload, REPORT)).json(), payload)
  })

  t.test(`${name}: an object whose own narrow fails is reported and sent`, async (t) => {
    t.strictSame((await send(full.narrow(({ id }) => id > 1), user, REPORT)).json(), { id: 1, email: 'a@b.c' })
  })
}
