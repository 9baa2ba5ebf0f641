'use strict'

const t = require('tap')
const { z } = require('zod')
const { acceptAnySchema, check, handler, object, string } = require('./helpers')

const user = () => ({ type: 'object', properties: { id: string, meta: { type: 'object' } } })
const giving = (schema, status = 200) => ({ schema: { response: { [status]: schema } } })

/** Declares 60 routes, each with the options that `optionsOf` gives for its number. */
const many = (optionsOf, setUp) => (app) => {
  setUp?.(app)
  for (let index = 0; index < 60; index++) app.post(`/${index}`, optionsOf(index), handler)
}

t.test('a fault in a shared schema is logged once, and onFindings gets it for each route', async (t) => {
  const wrap = (schema, index) => [giving(schema), giving({ type: 'array', items: schema }, 201), giving({ type: 'object', properties: { [`a${index}`]: schema } })][index % 3]
  const [shared, bare, misspelt] = [user(), { type: 'object' }, { responses: { 200: string } }]
  const union = z.union([z.object({ id: z.string() }), z.object({ id: z.string(), name: z.string() })])
  const cases = {
    'by $ref, at any path': many((index) => wrap({ $ref: 'user#' }, index), (app) => app.addSchema({ $id: 'user', ...user() })),
    'as one object': many((index) => wrap(shared, index)),
    'as copies': many(() => giving(user())),
    'with no fields, by $ref': many(() => giving({ $ref: 'bare#' }), (app) => app.addSchema({ $id: 'bare', ...bare })),
    'with no fields, as one object': many(() => giving(bare)),
    'with no fields, by $ref under other names': many((index) => wrap({ $ref: 'bare#' }, index), (app) => app.addSchema({ $id: 'bare', ...bare })),
    'with fields outside "properties"': many((index) => wrap({ id: string }, index)),
    'of a whole route': many(() => ({ schema: misspelt })),
    'of Zod': many((index) => giving(index % 2 === 0 ? union : z.array(union)), acceptAnySchema)
  }
  for (const [name, declare] of Object.entries(cases)) {
    const { findings, logs } = await check(declare)
    t.strictSame([findings.length, logs.length, logs[0].routes?.length], [60, 1, 60], name)
    t.match(logs[0].msg, /60 routes have this fault: POST \/0, POST \/1, POST \/2 and 57 more\.$/)
  }
})

t.test('faults that are only alike are each logged', async (t) => {
  const cases = {
    'in fields of other names': many((index) => giving({ type: 'object', properties: { [`a${index}`]: { type: 'object' } } })),
    'in schemas of their own': many(() => giving({ type: 'object' })),
    'in hooks of their own': many(() => ({ schema: { preHandler: async () => {} } }))
  }
  for (const [name, declare] of Object.entries(cases)) t.equal((await check(declare)).logs.length, 60, name)
})

t.test('the error of ready() tells a shared fault once, and holds every finding', async (t) => {
  const params = object(['id'])
  const { error } = await check(many(() => ({ schema: { params } })))
  t.strictSame([error.findings.length, error.message.trimEnd().split('\n').length], [60, 5])
  t.match(error.message, /found 60 errors[^]*60 routes have this fault/)
})
