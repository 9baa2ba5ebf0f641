'use strict'

// Declarations that refuse, or change, a request that their author meant to accept.

const t = require('tap')
const { type } = require('arktype')
const v = require('valibot')
const { z } = require('zod')
const { IGNORE_TRAILING_SLASH, acceptAnySchema, check, findingsOf, handler, object, string, testRule } = require('./helpers')

const holding = (properties, more) => ({ type: 'object', properties, ...more })
const withParam = (id, url = '/:id') => (app) => app.post(url, { schema: { params: holding({ id }) } }, handler)
const router = (options) => 'routerOptions' in IGNORE_TRAILING_SLASH ? { routerOptions: options } : options

function useStandardSchema (app) {
  app.setValidatorCompiler(({ schema }) => (data) => {
    const { issues, value } = schema['~standard'].validate(data)
    return issues ? { error: new Error(issues[0].message) } : { value }
  })
}

const ZODS = { 'Zod 3': require('zod/v3').z, 'Zod 4.0': require('zod-4.0'), 'zod/mini': require('zod/mini'), Zod: z }
const query = (querystring) => ({ schema: { querystring } })
const refused = { setUp: useStandardSchema, harm: /^400/, right: /^200/ }

for (const [name, z] of Object.entries(ZODS)) {
  const params = (id) => (app) => app.post('/:id', { schema: { params: z.object({ id }) } }, handler)
  testRule(t, 'missing-coercion', {
    [`a number in params, in ${name}`]: { ...refused, faulty: params(z.number()), sound: params(z.coerce.number()), request: { url: '/1' }, message: /every request is rejected.*z\.coerce\.number/ },
    [`an optional date in a query, in ${name}`]: {
      ...refused,
      faulty: query(z.object({ from: z.optional(z.date()) })),
      sound: query(z.object({ from: z.optional(z.coerce.date()) })),
      request: { url: '/?from=2020-01-01' },
      message: /every request that has it is rejected/
    }
  })
}

testRule(t, 'missing-coercion', {
  'a boolean': { ...refused, faulty: query(z.object({ a: z.boolean().default(false) })), sound: query(z.object({ a: z.stringbool() })), request: { url: '/?a=false' }, message: /z\.stringbool\(\)/ },
  'a header': { ...refused, faulty: { schema: { headers: z.object({ a: z.int() }) } }, sound: { schema: { headers: z.object({ a: z.coerce.number().int() }) } }, request: { headers: { a: '1' } }, message: /headers/ },
  'a list in a refined object': {
    ...refused,
    faulty: query(z.object({ a: z.array(z.number()) }).refine(() => true)),
    sound: query(z.object({ a: z.array(z.coerce.number()) })),
    request: { url: '/?a=1&a=2' },
    message: /"a"/
  },
  Valibot: { ...refused, faulty: query(v.object({ a: v.number() })), sound: query(v.object({ a: v.pipe(v.unknown(), v.transform(Number), v.number()) })), request: { url: '/?a=1' }, message: /Accept a string/ },
  ArkType: { ...refused, faulty: query(type({ a: 'number' })), sound: query(type({ a: 'string.numeric.parse' })), request: { url: '/?a=1' }, message: /Accept a string/ }
})

t.test('a preValidation hook may convert the text, so there is no finding behind one', async (t) => {
  const route = query(z.object({ a: z.number() }))
  const preValidation = async ({ query }) => { query.a = Number(query.a) }
  const { app, findings } = await check((app) => {
    useStandardSchema(app)
    app.post('/own', { ...route, preValidation }, handler)
    app.register(async (scope) => scope.addHook('preValidation', preValidation).post('/scope', route, handler))
    app.post('/none', { ...route, preValidation: [] }, handler)
  })
  t.strictSame(findings.map(({ url }) => url), ['/none'])
  for (const [url, status] of [['/own', 200], ['/scope', 200], ['/none', 400]]) t.equal((await app.inject({ method: 'POST', url: `${url}?a=1` })).statusCode, status)
})

t.test('a schema that does accept text gives no finding', async (t) => {
  const fields = [z.preprocess(Number, z.number()), z.string().transform(Number).pipe(z.number()), z.union([z.number(), z.string()]), z.number().catch(1), z.literal([1, '1']), z.any()]
  t.strictSame(await findingsOf([
    ...fields.map((a) => query(z.object({ a }))),
    query(z.preprocess((all) => all, z.object({ a: z.number() }))),
    query(v.object({ a: v.fallback(v.number(), 1), b: v.pipe(v.string(), v.transform(Number), v.number()) })),
    query(type({ a: 'number | string' })),
    { schema: { body: z.object({ a: z.number() }) } }
  ], useStandardSchema), [])
})

t.test("the app's own parser of query strings counts if it converts values", async (t) => {
  const findings = (convert) => findingsOf([query(z.object({ a: z.number() }))], useStandardSchema,
    router({ querystringParser: (text) => Object.fromEntries([...new URLSearchParams(text)].map(([key, value]) => [key, convert(value)])) }))
  t.strictSame([(await findings(String)).length, (await findings((value) => Number(value) || value)).length], [1, 0])
})

t.test('a compiler that converts text for Zod gives no finding', async (t) => {
  const numbersIn = (data) => Object.fromEntries(Object.entries(data).map(([key, text]) => [key, key === 'name' ? text : Number(text)]))
  const converting = (app) => app.setValidatorCompiler(({ schema }) => (data) => {
    const { error, data: value } = schema.safeParse(numbersIn(data))
    return { error, value }
  })
  const { app, findings } = await check((app) => {
    converting(app)
    app.post('/', query(z.object({ name: z.string(), a: z.number(), b: z.int().min(1).optional() })), ({ query }) => query)
  })
  t.strictSame([findings, (await app.inject({ method: 'POST', url: '/?name=x&a=2' })).json()], [[], { name: 'x', a: 2 }])
})

t.test("the app's refinements are not run to find out whether text is converted", async (t) => {
  const calls = []
  const schema = z.object({ name: z.string().refine((name) => calls.push(name)), a: z.number() })
  t.strictSame([(await findingsOf([query(schema)], useStandardSchema)).length, calls], [1, []])
})

const needs = (name) => object([name], { required: [name] })
const ambiguous = { request: { url: '/?a=1' }, message: /members 1 and 2 have no "required"/, harm: /^400/, right: /^200/, sound: query({ oneOf: [needs('a'), needs('b')] }) }

testRule(t, 'ambiguous-querystring', {
  'two open members': { ...ambiguous, faulty: query({ type: 'object', oneOf: [object(['a']), object(['b'])] }) },
  'closed members with a field in common': { ...ambiguous, faulty: query({ oneOf: ['a', 'b'].map((name) => object([name, 'page'], { additionalProperties: false })) }) },
  'members by $ref': { ...ambiguous, setUp: (app) => app.addSchema({ $id: 'a', ...object(['a']) }), faulty: query({ oneOf: [{ $ref: 'a#' }, object(['b'], { required: [] })] }) }
})

t.test('members that something tells apart give no finding', async (t) => {
  t.strictSame(await findingsOf([
    query({ anyOf: [object(['a']), object(['b'])] }),
    query({ oneOf: [holding({ kind: { const: 'a' } }), holding({ kind: { const: 'b' } })] }),
    query({ oneOf: [holding({ a: string, b: false }), holding({ b: string, a: false })] }),
    query({ ...object(['a', 'b']), oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
    query({ oneOf: [object(['a'], { minProperties: 1 }), object([], { maxProperties: 0 })] })
  ]), [])
  const closed = query({ oneOf: ['a', 'b'].map((name) => object([name], { additionalProperties: false })) })
  t.strictSame(await findingsOf([closed], undefined, { ajv: { customOptions: { removeAdditional: false } } }), [])
})

testRule(t, 'param-too-long', {
  "the router's default": {
    faulty: withParam({ ...string, minLength: 101 }), sound: withParam({ ...string, minLength: 100 }), message: /maxParamLength of 100/, request: { url: `/${'a'.repeat(100)}` }, harm: /^400/, right: /^200/
  },
  "the app's own limit": {
    server: router({ maxParamLength: 20 }),
    faulty: withParam({ allOf: [{ ...string, minLength: 21 }] }),
    sound: (app) => app.post('/*', { schema: { params: holding({ '*': { ...string, minLength: 21 } }) } }, handler),
    request: { url: `/${'a'.repeat(21)}` },
    message: /maxParamLength of 20/,
    harm: /^4[01]4/,
    right: /^200/
  }
})

t.test('a raised maxParamLength counts, also for Zod', async (t) => {
  const declare = (app) => { useStandardSchema(app); app.get('/:id', { schema: { params: z.object({ id: z.string().length(128) }) } }, handler) }
  t.strictSame([(await check(declare)).found, (await check(declare, { server: router({ maxParamLength: 128 }) })).found], [['warn param-too-long'], []])
})

const int64 = { type: 'integer', format: 'int64' }

testRule(t, 'unsafe-integer-param', {
  'an int64': { faulty: withParam(int64), sound: withParam(string), request: { url: '/9007199254740993' }, message: /type: 'string'/, harm: /740992/, right: /740993/ },
  'one with too high a maximum': {
    faulty: withParam({ ...int64, maximum: 2 ** 63 }), sound: withParam({ ...int64, maximum: Number.MAX_SAFE_INTEGER }), request: { url: '/9007199254740993' }, message: /"id"/, harm: /740992/, right: /^400/
  }
})

t.test('an int64 that stays text, or that another validator reads, gives no finding', async (t) => {
  for (const id of [{ ...int64, type: 'string' }, { type: 'integer' }, { ...int64, enum: [1] }]) t.strictSame((await check(withParam(id))).found, [])
  t.strictSame((await check((app) => { acceptAnySchema(app); withParam(int64)(app) })).found, [])
})

testRule(t, 'unescaped-colon', {
  'a custom method': {
    faulty: (app) => app.post('/trees/:id/levels:append', handler),
    sound: (app) => app.post('/trees/:id/levels::append', handler),
    request: { url: '/trees/1/levels:delete' },
    message: /":append" as a param.*"\/levels::append"/,
    harm: /^200 .*"append":":delete"/,
    right: /^404/
  },
  "one after a param's regex": {
    faulty: (app) => app.post('/:id(\\d+):cancel', handler), sound: (app) => app.post('/:id(\\d+)::cancel', handler), request: { url: '/1:delete' }, message: /"\/:id\(\\d\+\)::cancel"/, harm: /^200/, right: /^404/
  }
})

t.test('with a params schema that lacks the accidental param, each finding shows the colon', async (t) => {
  const { found, findings } = await check(withParam(string, '/trees/:id/levels:append'))
  t.strictSame(found, ['error param-not-in-schema', 'warn unescaped-colon'])
  for (const { message } of findings) t.match(message, '"/levels::append"')
})

t.test('a param that is meant to follow text gives no finding', async (t) => {
  const urls = ['/v:major/a', '/@:user', '/user:id', '/order:orderId', '/file-:rest', '/at/:hour(^\\d{2})hr:minute', '/page:n(\\d+)', '/img:width.png', '/a::b']
  t.strictSame((await check((app) => urls.forEach((url) => app.get(url, handler)))).findings, [])
  t.strictSame((await check((app) => app.get('/levels:append', { schema: { params: object(['append']) } }, handler))).findings, [])
})

const validated = (response, more) => ({ schema: { querystring: needs('a'), response }, ...more })
const gets500 = { harm: /^500/, right: /^400/, sound: validated({ 400: object(['message', 'code', 'error', 'title'], { required: ['message', 'code', 'error'] }) }) }

testRule(t, 'unfit-error-schema', {
  400: { ...gets500, faulty: validated({ 400: needs('title') }), message: /response 400 requires "title".*500/ },
  '4xx in a content map': { ...gets500, faulty: validated({ '4xx': { content: { 'application/json': { schema: needs('title') } } } }), message: /4xx/ },
  default: { ...gets500, faulty: validated({ default: needs('id') }), message: /"id"/ },
  'a numeric code': { ...gets500, faulty: validated({ 400: holding({ code: { type: 'integer' } }) }), message: /text in "code"/ },
  'a nested error': { ...gets500, faulty: validated({ 400: holding({ error: needs('reason') }) }), message: /text in "error"/ },
  'every member of a union': { ...gets500, faulty: validated({ 400: { anyOf: [needs('title'), needs('reason')] } }), message: /"title"/ },
  Zod: {
    ...gets500,
    setUp: (app) => app.setValidatorCompiler(require('fastify-type-provider-zod').validatorCompiler).setSerializerCompiler(require('fastify-type-provider-zod').serializerCompiler),
    ...Object.fromEntries([['faulty', 'title'], ['sound', 'message']].map(([kind, name]) =>
      [kind, { schema: { querystring: z.object({ a: z.string() }), response: { 400: z.object({ [name]: z.string() }) } } }])),
    message: /"title"/
  }
})

t.test('an error schema gives no finding where a bad request does not get 500', async (t) => {
  const unfit = { 400: needs('title') }
  const answer = (_error, _request, reply) => reply.code(400).send({ title: 'Bad' })
  const format = () => Object.assign(new Error('bad'), { title: 'Bad' })
  const cases = {
    'a fitting 400 before 4xx': [validated({ 400: needs('message'), '4xx': needs('title') })],
    'a default': [validated({ 400: holding({ title: { ...string, default: 'Bad' } }, { required: ['title'] }) })],
    'a fitting member': [validated({ 400: { anyOf: [needs('title'), needs('message')] } })],
    'another status': [validated({ 404: needs('title') })],
    'nothing to validate': [{ schema: { response: unfit } }],
    attachValidation: [validated(unfit, { attachValidation: true })],
    "the route's error handler": [validated(unfit, { errorHandler: answer })],
    "the route's formatter": [validated(unfit, { schemaErrorFormatter: format })],
    "an outer scope's error handler": [validated(unfit), (app) => app.setErrorHandler(answer)],
    "an outer scope's formatter": [validated(unfit), (app) => app.setSchemaErrorFormatter(format)]
  }
  for (const [name, [route, setUp]] of Object.entries(cases)) {
    const { app, findings } = await check((app) => {
      setUp?.(app)
      app.register(async (scope) => scope.post('/', route, handler))
    })
    t.strictSame([findings, (await app.inject({ method: 'POST', url: '/' })).statusCode < 500], [[], true], name)
  }
})

t.test('an error schema counts only if some params can be refused', async (t) => {
  const { serializerCompiler, validatorCompiler } = require('fastify-type-provider-zod')
  const ofJson = (id) => ({ schema: { params: holding({ id }, { required: ['id'] }), response: { 400: needs('title') } } })
  const ofZod = (id) => ({ schema: { params: z.object({ id }), response: { 400: z.object({ title: z.string() }) } }, serializerCompiler, validatorCompiler })
  const cases = [
    [ofJson({ ...string, description: 'Any text' }), 200], [ofZod(z.string()), 200],
    [ofJson({ ...string, format: 'uuid' }), 500], [ofJson({ type: 'integer' }), 500], [ofZod(z.string().min(5)), 500], [ofZod(z.string().refine(() => false)), 500]
  ]
  for (const [options, status] of cases) {
    const { app, found } = await check((app) => app.get('/:id', options, handler))
    t.strictSame([found, (await app.inject('/a')).statusCode], [status === 500 ? ['warn unfit-error-schema'] : [], status])
  }
})

t.test("a sibling scope's error handler does not count", async (t) => {
  const { found } = await check((app) => app.register(async (scope) => scope.setErrorHandler(() => {})).post('/', validated({ 400: needs('title') }), handler))
  t.strictSame(found, ['warn unfit-error-schema'])
})
