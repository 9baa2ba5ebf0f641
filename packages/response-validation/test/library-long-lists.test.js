'use strict'

// A library keeps every issue, and a bad column of a long list has enough of them to end the process.

const t = require('tap')
const v = require('valibot')
const { z } = require('zod')
const z3 = require('zod/v3')
const { type } = require('arktype')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { respond, FAILED } = require('./helpers')
const { LIBRARIES, SECRET } = require('./library-cases')

t.setTimeout(120_000)

const send = (schema, payload, options) => respond({ schema, payload, options, setUp: (app) => app.setSerializerCompiler(serializerCompiler) })
const faultsOf = ({ logs }) => logs.flatMap(({ violation }) => violation?.errors.map(({ instancePath }) => instancePath) ?? [])
const REPORT = { mode: 'report' }
const ROWS = 15_000
const listOf = (length, item) => Array.from({ length }, () => ({ ...item }))

/** A number schema that calls `count` for each issue that it makes. */
const COUNTING = {
  Zod: (count) => z.number().refine(() => count()),
  'Zod 3': (count) => z3.number().refine(() => count()),
  Valibot: (count) => v.pipe(v.number(), v.check(() => count())),
  'ArkType 3': (count) => type('number').narrow(() => count())
}

for (const [name, counting] of Object.entries(COUNTING)) {
  const { array, object, record, string, boolean, hiding, converting, both, union, nullable } = LIBRARIES[name]

  t.test(`${name}: few issues are collected, wherever the long list is`, async (t) => {
    let issues = 0
    const row = object({ n: counting(() => ++issues < 0) })
    const page = object({ rows: array(row) })
    const rows = listOf(ROWS, { n: 1 })
    const cases = {
      'at the top': [nullable(array(row)), rows, '/0/n'],
      'in a list': [array(page), listOf(ROWS / 100, { rows: rows.slice(0, 100) }), '/0/rows/0/n'],
      'as a map': [record(row), Object.fromEntries(rows.map((each, i) => [`k${i}`, each])), '/k0/n'],
      'in a conversion': [converting(page, page), { rows }, '/rows/0/n'],
      'in a union': [union([page, object({ rows: array(row), last: boolean() })]), { rows }, '/rows/0/n']
    }
    for (const [title, [schema, payload, path]] of Object.entries(cases)) {
      issues = 0
      t.equal(faultsOf(await send(schema, payload, {}))[0], path, title)
      t.ok(issues < 1000, `${issues} issues`)
    }
    for (const schema of [hiding(page), both(page, object({ s: string() }))]) {
      issues = 0
      await send(schema, { rows: Array(150_000).fill({ n: 1 }), s: '' }, REPORT)
      t.ok(issues < 5000, `${issues} issues in a part that only the library can filter`)
    }
  })
}

for (const [name, library] of Object.entries(LIBRARIES)) {
  const { array, object, positive, string, union, recovering } = library

  t.test(`${name}: a bad column hides no other fault`, async (t) => {
    const rows = listOf(ROWS, { n: -1, s: 'a', hidden: SECRET }).with(ROWS - 1, { n: -1, s: 1 })
    const response = await send(object({ rows: array(object({ n: positive(), s: string() })), total: positive() }), { rows, total: 0 }, REPORT)
    t.strictSame(faultsOf(response), ['/rows/0/n', `/rows/${ROWS - 1}/s`, '/total'])
    t.strictSame([response.json().rows.length, response.json().rows[0]], [ROWS, { n: -1, s: 'a' }])
  })

  t.test(`${name}: a long list is valid if a later branch or a fallback takes its items`, async (t) => {
    const [numbered, named] = [object({ n: positive() }), object({ s: string() })]
    const schemas = [array(union([numbered, named])), union([array(numbered), array(named)]), ...recovering ? [array(object({ s: recovering() }))] : []]
    for (const schema of schemas) t.equal((await send(schema, listOf(ROWS, { s: 'too long' }), {})).statusCode, 200)
  })
}

t.test("a row's refinement runs once on a valid list, and may mend its row before Zod encodes it", async (t) => {
  let calls = 0
  const schema = z.array(z.object({ n: z.number().positive() }).superRefine((row) => { calls++; row.n = Math.abs(row.n) }))
  t.strictSame([(await send(schema, listOf(ROWS, { n: 1 }), {})).statusCode, calls], [200, ROWS])
  t.equal((await send(schema, listOf(ROWS, { n: -1 }), {})).statusCode, 200)
})

t.test('report mode sends one bad column within a refinement, and refuses far more', async (t) => {
  const schema = z.array(z.number().positive()).refine(() => true)
  t.equal((await send(schema, Array(ROWS).fill(-1), REPORT)).json().length, ROWS)
  t.equal((await send(schema, Array(200_000).fill(-1), REPORT)).json().code, FAILED)
})

t.test('few issues are collected under a part that recovers, edits or is unknown, and from the refinements of rows', async (t) => {
  let issues = 0
  const fail = () => ++issues < 0
  const z40 = require('zod-4.0').z
  const zodRow = (z) => z.object({ n: z.number().refine(fail) })
  const valibotList = v.array(v.object({ n: v.pipe(v.number(), v.check(fail)) }))
  const cases = {
    'v.fallback()': [v.fallback(valibotList, []), '[]'],
    "Zod 3's catch()": [z3.array(zodRow(z3)).catch([]), '[]'],
    "Zod 4.0's catch()": [z40.array(zodRow(z40)).catch([]), '[]'],
    'overwrite() of a list': [z.array(zodRow(z)).overwrite((rows) => rows)],
    'overwrite() of a row': [z.array(zodRow(z).overwrite((row) => row))],
    'v.lazy()': [v.lazy(() => valibotList)],
    'v.message()': [v.message(valibotList, 'no list')],
    "Zod 3's preprocess()": [z3.preprocess((rows) => rows, z3.array(zodRow(z3)))],
    "a row's refinement in Zod": [z.array(z.object({}).refine(fail))],
    "a row's refinement in Zod 3": [z3.array(z3.object({}).refine(fail))],
    "a row's refinement in Valibot": [v.array(v.pipe(v.object({}), v.check(fail)))],
    "a row's refinement in ArkType": [type({ n: 'number' }).narrow(fail).array()],
    'a morph that fails': [type({ n: type('number').pipe((_n, context) => fail() || context.error('even')) }).array()],
    "a morph's output": [type({ n: type('number').pipe((n) => n, type('number').narrow(fail)) }).array()]
  }
  for (const [title, [schema, body]] of Object.entries(cases)) {
    issues = 0
    const response = await send(schema, Array(50_000).fill({ n: 1 }), {})
    t.equal(body === undefined ? response.json().code : response.body, body ?? FAILED, title)
    t.ok(issues < 11_000, `${issues} issues`)
  }
})

t.test("a list's refinement may mend any number of values before Zod encodes them", async (t) => {
  const mend = (rows) => { for (const row of rows) row.n = Math.abs(row.n) }
  const rows = z.array(z.object({ n: z.number().positive() }))
  t.strictSame((await send(rows.superRefine(mend), listOf(ROWS, { n: -1 }), {})).json(), listOf(ROWS, { n: 1 }))
  const stripped = z.array(z.strictObject({ n: z.number() })).overwrite((list) => list.map(({ n }) => ({ n })))
  t.equal((await send(stripped, listOf(ROWS, { n: 1, hidden: SECRET }), {})).body, JSON.stringify(stripped.encode(listOf(ROWS, { n: 1, hidden: SECRET }))))
})

t.test('an ArkType narrow changes each row once', async (t) => {
  const schema = type({ pin: /^\d+$/ }).narrow((row) => Boolean(row.pin = '***')).array()
  for (const length of [1, 1000]) t.strictSame((await send(schema, listOf(length, { pin: '1' }), {})).json(), listOf(length, { pin: '***' }))
})

t.test("a fallback's function is shown the whole of a long list", async (t) => {
  const z40 = require('zod-4.0').z
  const schemas = [
    v.fallback(v.array(v.number()), ({ value }) => value),
    ...[z3, z40].map((z) => z.array(z.number()).catch(({ input }) => input))
  ]
  for (const schema of schemas) t.strictSame((await send(schema, Array(500).fill('1'), {})).json(), Array(500).fill('1'))
})

t.test("Valibot's global settings apply to the issues of a list", async (t) => {
  v.setGlobalMessage('falsch', 'de')
  v.setGlobalConfig({ lang: 'de' })
  t.teardown(() => v.deleteGlobalConfig())
  for (const length of [1, ROWS]) t.equal((await send(v.array(v.number()), Array(length).fill('1'), { exposeDetails: true })).json().message, 'response/0 falsch')
})
