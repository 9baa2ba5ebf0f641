'use strict'

const t = require('tap')
const { type } = require('arktype')
const { validatorCompiler } = require('fastify-type-provider-zod')
const v = require('valibot')
const { z } = require('zod')
const { build, problemOf } = require('./app')

const SECRET = 'hunter2'

async function refusal (t, route, request, serverOptions) {
  const app = (await build(serverOptions)).post('/:id', route, async () => 'ok')
  const problem = await problemOf(t, app, { method: 'POST', url: '/1', ...request })
  t.equal(problem.status, 400)
  return problem
}

const withoutRemoval = { ajv: { customOptions: { removeAdditional: false } } }
const placesOf = ({ errors }) => errors.map((error) => `${error.in} ${error.pointer}`)

t.test('Ajv and the Zod provider give the same in and pointer', async (t) => {
  const items = z.object({ items: z.array(z.object({ qty: z.int().min(1) })) })
  const odd = z.object({ 'a/b': z.object({ 'c~d': z.int(), 'e/f': z.int() }) })
  const cases = [
    ['body #/items/1/qty', { body: items }, { payload: { items: [{ qty: 1 }, { qty: 0 }] } }],
    ['body #/items/0/qty', { body: items }, { payload: { items: [{}] } }],
    ['body #/items', { body: items }, { payload: {} }],
    ['body #', { body: items }, { payload: [] }],
    ['body #', { body: items }, {}],
    ['body #/a~1b/c~0d', { body: odd }, { payload: { 'a/b': { 'c~d': 'x', 'e/f': 1 } } }],
    ['body #/a~1b/e~1f', { body: odd }, { payload: { 'a/b': { 'c~d': 1 } } }],
    ['body #/first%20name%23%25%C3%A9', { body: z.object({ 'first name#%é': z.string() }) }, { payload: {} }],
    ['body #/user', { body: z.object({ user: z.strictObject({}) }) }, { payload: { user: { [SECRET]: 1 } } }],
    ['querystring #/sort', { querystring: z.object({ sort: z.enum(['asc']) }) }, { url: `/1?sort=${SECRET}` }],
    ['params #/id', { params: z.object({ id: z.uuid() }) }, { url: `/${SECRET}` }],
    ['headers #/x-key', { headers: z.object({ 'x-key': z.string() }) }, {}]
  ]
  for (const [place, schema, request] of cases) {
    const json = Object.fromEntries(Object.entries(schema).map(([part, each]) => [part, { ...z.toJSONSchema(each, { io: 'input', target: 'draft-7' }) }]))
    for (const problem of [await refusal(t, { schema: json }, request, withoutRemoval), await refusal(t, { schema, validatorCompiler }, request)]) {
      t.strictSame(placesOf(problem), [place])
      t.notMatch(JSON.stringify(problem), SECRET)
      t.not(problem.errors[0].detail, 'is not valid', "the validator's message is kept")
    }
  }
})

t.test("the detail is the error's message, a schemaErrorFormatter's too", async (t) => {
  const schema = { body: { type: 'object', properties: { qty: { type: 'integer', exclusiveMinimum: 0 } } } }
  const errors = [{ in: 'body', pointer: '#/qty', detail: 'must be > 0' }]
  t.has(await refusal(t, { schema }, { payload: { qty: 0 } }), { detail: 'body/qty must be > 0', errors })
  t.has(await refusal(t, { schema, schemaErrorFormatter: () => new Error('Try again') }, { payload: { qty: 0 } }), { detail: 'Try again', errors })
})

t.test('no value comes back, whichever validator repeats it', async (t) => {
  const asError = (issuesOf) => () => (data) => ({ error: Object.assign(new Error(JSON.stringify(data)), issuesOf(data)) })
  const routes = {
    "a Zod message of the app's": ['#/pin', { validatorCompiler, schema: { body: z.object({ pin: z.any().refine(() => false, { error: ({ input }) => `${input} is taken` }) }) } }],
    'one about a value in another case': ['#/pin', { validatorCompiler, schema: { body: z.object({ pin: z.coerce.string().toUpperCase().refine(() => false, { error: ({ input }) => `${input} is taken` }) }) } }],
    'one for the whole object': ['#', { validatorCompiler, schema: { body: z.any().refine(() => false, { error: ({ input }) => JSON.stringify(input) }) } }],
    Valibot: ['#/pin', { validatorCompiler: asError((data) => ({ issues: v.safeParse(v.object({ pin: v.boolean() }), data).issues })) }],
    ArkType: ['#/pin', { validatorCompiler: asError((data) => ({ issues: type({ pin: "'a'" })['~standard'].validate(data).issues })) }],
    'an Error without a list': ['#', { validatorCompiler: asError(() => ({})) }],
    'a formatter': ['#/pin', { schema: { body: { type: 'object', properties: { pin: { const: 1 } } } }, schemaErrorFormatter: ([{ data }]) => new Error(`Got ${data}`) }]
  }
  for (const [name, [pointer, route]] of Object.entries(routes)) {
    for (const pin of [SECRET, `"${SECRET}"\n`, `${SECRET} `.repeat(100), 4711]) {
      const problem = await refusal(t, { schema: { body: {} }, ...route }, { payload: { pin } }, { ajv: { customOptions: { verbose: true } } })
      t.notMatch(JSON.stringify(problem), /hunter2|4711/i, name)
      t.strictSame(placesOf(problem), [`body ${pointer}`])
    }
  }
})

t.test('a message may list the allowed values, even if the client sent one of them in another case', async (t) => {
  const { errors } = await refusal(t, { validatorCompiler, schema: { body: z.object({ order: z.enum(['asc', 'desc']) }) } }, { payload: { order: 'ASC' } })
  t.match(errors, [{ detail: /"asc"\|"desc"/ }])
})

t.test('an $async schema and a discriminator name their field', async (t) => {
  const asynchronous = { $async: true, type: 'object', required: ['qty'] }
  t.strictSame(placesOf(await refusal(t, { schema: { body: asynchronous } }, { payload: {} })), ['body #/qty'])

  const tagged = { type: 'object', required: ['kind'], discriminator: { propertyName: 'kind' }, oneOf: [{ properties: { kind: { const: 'a' } } }] }
  const request = { payload: { kind: SECRET } }
  t.strictSame(placesOf(await refusal(t, { schema: { body: tagged } }, request, { ajv: { customOptions: { discriminator: true } } })), ['body #/kind'])
  t.strictSame(placesOf(await refusal(t, { validatorCompiler, schema: { body: z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') })]) } }, request)), ['body #/kind'])
})

t.test('the answer stays small, however many errors and long keys the request has', async (t) => {
  const routes = [
    { validatorCompiler, schema: { body: z.record(z.string(), z.array(z.int())) } },
    { schema: { body: { type: 'object', additionalProperties: { type: 'array', items: { type: 'integer' } } } } }
  ]
  for (const route of routes) {
    for (const key of ['list', 'k/'.repeat(2000), '\ud800']) {
      const problem = await refusal(t, route, { payload: { [key]: Array(500).fill('x') } }, { ajv: { customOptions: { allErrors: true } } })
      t.equal(problem.errors.length, 20)
      t.match(problem.detail, /, and 499 more$/)
      t.ok(JSON.stringify(problem).length < 3000)
    }
  }
})

t.test('a message about a value that is too large to search is withheld', async (t) => {
  const body = z.array(z.number()).refine(() => false, { error: ({ input }) => `${input.at(-1)} is repeated` })
  const { errors } = await refusal(t, { validatorCompiler, schema: { body } }, { payload: [...Array(20_000).fill(0), 4711] })
  t.strictSame(errors, [{ in: 'body', pointer: '#', detail: 'is not valid' }])
})
