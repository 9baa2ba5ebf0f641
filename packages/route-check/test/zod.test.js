'use strict'

const t = require('tap')
const { check, findingsOf, handler, testRule } = require('./helpers')

const ZODS = { 'Zod 4.0': require('zod-4.0'), 'Zod 4.0 mini': require('zod-4.0/mini'), Zod: require('zod'), 'zod/mini': require('zod/mini') }

/** Compilers as an app without a type provider writes them. They take a schema of any of these. */
function useZod (app) {
  app.setValidatorCompiler(({ schema }) => (data) => {
    const { error, data: value } = schema.safeParse(data)
    return error ? { error: new Error(error.message) } : { value }
  })
  app.setSerializerCompiler(({ schema }) => (data) => JSON.stringify(schema.parse(data)))
}

const giving = (schema) => ({ schema: { response: { 200: schema } } })

t.test('an optional param that a preprocess() may fill in is only a warning', async (t) => {
  const { Zod: z } = ZODS
  const { found } = await check((app) => {
    useZod(app)
    app.get('/:id?', { schema: { params: z.object({ id: z.preprocess((given) => given ?? 'a', z.string()) }) } }, handler)
  })
  t.strictSame(found, ['warn optional-param-required'])
})

for (const [name, z] of Object.entries(ZODS)) {
  const text = z.string()

  t.test(`the params of ${name} are read`, async (t) => {
    const id = z.object({ id: text })
    const cases = [
      ['/:id', id],
      ['/:id?', z.object({ id: z.optional(text) })],
      ['/:id', z.object({ id: z.pipe(z.transform(JSON.parse), id) })],
      ['/:id', z.union([z.object({ key: text }), z.lazy(() => id)])],
      ['/:id/:key', z.intersection(id, z.object({ key: z.coerce.number() }))],
      ['/:id?', z.object({ id: z._default(text, 'a') })],
      ['/:any', z.record(text, text)],
      ['/:itemId', id, 'param-not-in-url', 'param-not-in-schema'],
      ['/:itemId', z.pipe(id, z.transform((params) => params)), 'param-not-in-url', 'param-not-in-schema'],
      ['/:id?', id, 'optional-param-required'],
      ['/:id', z.object({ id }), 'impossible-param-type']
    ]
    // What offers no Standard JSON Schema can only warn.
    const severity = name === 'Zod' ? 'error' : 'warn'
    for (const [url, params, ...rules] of cases) {
      const { found, logs } = await check((app) => {
        useZod(app)
        app.get(url, { schema: { params } }, handler)
      })
      t.strictSame([found, logs.filter(({ skipped }) => skipped)], [rules.map((rule) => `${severity} ${rule}`), []], url)
    }
  })

  testRule(t, 'unsatisfiable-schema', {
    [`a header in capitals, in ${name}`]: {
      setUp: useZod,
      faulty: { schema: { headers: z.object({ 'X-Tenant': text }) } },
      sound: { schema: { headers: z.object({ 'x-tenant': text }) } },
      request: { headers: { 'X-Tenant': 'a' } },
      message: /every request is rejected with 400\. Write "x-tenant"/,
      harm: /^400/,
      right: /^200/
    }
  })

  const [short, long] = [z.object({ id: z.int() }), z.object({ id: z.int(), name: text })]
  testRule(t, 'response-loses-data', {
    [`a shadowed member, in ${name}`]: {
      setUp: useZod,
      faulty: giving(z.union([short, long])),
      sound: giving(z.union([long, short])),
      reply: { id: 1, name: 'a' },
      message: /"name" is never sent/,
      harm: /^200 {"id":1}/,
      right: /"name":"a"/
    }
  })

  t.test(`sound unions and recursive schemas of ${name} give no finding`, async (t) => {
    const tree = z.object({ get children () { return z.array(tree) } })
    const endless = () => z.object({ a: z.lazy(endless), b: z.lazy(endless) })
    t.strictSame(await findingsOf([
      z.union([z.strictObject({ id: z.int() }), long]),
      z.union([z.looseObject({ id: z.int() }), long]),
      z.union([short.check(z.refine(({ id }) => id < 0)), long]),
      z.union([z.object({ id: z.email() }), z.object({ id: z.uuid(), name: text })]),
      z.union([z.object({ id: z.date() }), z.object({ id: z.bigint(), name: text })]),
      z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b'), name: text })]),
      z.object({}),
      tree,
      endless()
    ].map(giving), useZod), [])
  })
}

for (const name of ['Zod 4.0', 'Zod']) {
  const z = ZODS[name]
  testRule(t, 'response-reveals-data', {
    [`a writeOnly field, in ${name}`]: {
      setUp: useZod,
      faulty: giving(z.object({ password: z.string().meta({ writeOnly: true }).optional() })),
      sound: giving(z.object({})),
      reply: { password: 'secret' },
      message: /"password"/,
      harm: /secret/,
      right: /^200 {}/
    }
  })
}
