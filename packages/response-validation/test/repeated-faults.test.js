'use strict'

// One fault repeated down a list counts once, and costs little memory and time.

const assert = require('node:assert/strict')
const { execFileSync } = require('node:child_process')
const t = require('tap')
const fc = require('fast-check')
const Ajv = require('ajv')
const { VERSIONS, fastifyWith } = require('../../route-schema/test/serializer-versions')
const plugin = require('..')
const { createApp, object, integer, string } = require('./helpers')

const listOf = (items) => ({ type: 'array', items })
const times = (length, make) => Array.from({ length }, (_, i) => make(i))
const row = object({ note: string, mail: { ...string, format: 'email' } })
const rows = (length) => times(length, (i) => ({ note: null, mail: i === length - 3 ? 'nobody' : 'a@example.com' }))

/** The errors of each of two responses in `report` mode. The second meets what the first has verified. */
async function errorsOf (schema, payload, { options, type } = {}) {
  const seen = []
  const app = await createApp({ mode: 'report', onViolation: ({ errors }) => seen.push(errors), ...options })
  app.addSchema({ $id: 'row', ...row }).addSchema({ $id: 'tree', ...object({ id: integer, left: { $ref: 'tree' }, right: { $ref: 'tree' } }) })
  app.get('/', { schema: { response: { 200: schema } } }, (_request, reply) => { (type ? reply.type(type) : reply).send(payload) })
  for (let i = 0; i < 2; i++) await app.inject('/')
  assert.deepEqual(seen[1], seen[0])
  return seen[0] ?? []
}
const pathsOf = async (...args) => (await errorsOf(...args)).map(({ instancePath }) => instancePath)

for (const length of [50, 5000]) {
  const last = length - 3
  const cases = {
    'a list': [listOf(row), rows(length), ['/0/note', `/${last}/mail`]],
    'a list of a shared schema': [listOf({ $ref: 'row' }), rows(length), ['/0/note', `/${last}/mail`]],
    'a list of lists': [listOf(listOf(row)), rows(length).map((item) => [item]), ['/0/0/note', `/${last}/0/mail`]],
    'a map keyed by ids': [{ type: 'object', additionalProperties: row }, { ...rows(length) }, ['/0/note', `/${last}/mail`]],
    'JSON text': [listOf(row), JSON.stringify(rows(length)), ['/0/note', `/${last}/mail`], { type: 'application/json' }],
    "the app's own Ajv": [listOf(row), rows(length), ['/0/note', `/${last}/mail`], { options: { ajv: new Ajv({ allErrors: true }) } }],
    'rows with toJSON': [listOf(row), rows(length).map((item) => ({ toJSON: () => item })), ['/0/note', `/${last}/mail`]],
    'values that only describe themselves': [listOf(row), rows(length).map((item) => ({ ...item, note: new Error('x') })), ['/0/note', `/${last}/mail`]],
    'undeclared fields': [
      listOf(object({})), times(length, (i) => i === last ? { a: 1, b: 1 } : { a: 1 }), ['/0', `/${last}`], { options: { extraProperties: 'violation' } }
    ]
  }
  for (const [name, [schema, payload, paths, setup]] of Object.entries(cases)) {
    t.test(`${length} alike faults do not hide another in ${name}`, async (t) => {
      t.strictSame(await pathsOf(schema, payload, setup), paths)
    })
  }
}

t.test('fields that share a schema, and different missing fields, are different faults', async (t) => {
  const pair = object({ from: { $ref: 'row' }, to: { $ref: 'row' } })
  t.strictSame(await pathsOf(listOf(pair), times(900, () => ({ from: { note: 1 }, to: { note: 1 } }))), ['/0/from/note', '/0/to/note'])
  const errors = await errorsOf(listOf(object({}, { required: ['a', 'b'] })), JSON.stringify(times(900, () => ({}))), { type: 'application/json' })
  t.strictSame(errors.map(({ params }) => params.missingProperty), ['a', 'b'])
})

t.test('a column of values that only describe themselves does not hide a bad format in that column', async (t) => {
  const payload = times(50, (i) => ({ mail: i === 40 ? 'nobody' : new Error('x') }))
  t.match(await errorsOf(listOf(row), payload), { length: 2, 0: { instancePath: '/0/mail', message: 'describes' }, 1: { instancePath: '/40/mail', keyword: 'format' } })
})

t.test("a fault under each of a map's keys leaves room for another rule", async (t) => {
  const map = Object.fromEntries(rows(3000).map((item, i) => [`key${i}`, item]))
  const paths = await pathsOf({ type: 'object', additionalProperties: row }, map)
  t.equal(paths.length, 20)
  t.ok(paths.includes('/key2997/mail'))
})

t.test('a fault in each node of a tree gives 20 errors', async (t) => {
  const grow = (depth) => depth === 0 ? undefined : { id: 'x', left: grow(depth - 1), right: grow(depth - 1) }
  t.equal((await pathsOf({ $ref: 'tree' }, grow(12))).length, 20)
})

t.test("dropping repeats changes no verdict, and no kind of Ajv's own errors is lost", async (t) => {
  const leaf = fc.constantFrom(integer, string, { ...integer, minimum: 1 }, { enum: [1, 'x'] }, {})
  const { schema } = fc.letrec((tie) => ({
    item: fc.oneof(leaf, fc.tuple(leaf, leaf).map(([a, b]) => object({ a, b }, { required: ['a'] })), fc.tuple(leaf, leaf).map((anyOf) => ({ anyOf }))),
    schema: fc.oneof(
      { maxDepth: 2 },
      tie('item').map(listOf),
      tie('item').map((contains) => ({ contains })),
      fc.tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), tie('schema'), tie('schema')).map(([keyword, ...parts]) => ({ [keyword]: parts })),
      tie('schema').map((not) => ({ not })),
      fc.tuple(tie('schema'), tie('schema')).map(([condition, otherwise]) => ({ if: condition, else: otherwise }))
    )
  }))
  const value = fc.constantFrom(0, 1, 'x', 'y', { a: 1 }, { a: 'x', b: 0 }, {})
  const kinds = (errors) => [...new Set(errors.map(({ instancePath, keyword }) => `${instancePath.replace(/\d+/g, '*')} ${keyword}`))].sort()
  let broken = 0
  await fc.assert(fc.asyncProperty(schema, value, value, fc.nat(699), async (drawn, usual, odd, at) => {
    const list = times(700, (i) => i === at ? odd : usual)
    const oracle = new Ajv({ allErrors: true, strict: false }).compile(structuredClone(drawn))
    if (!oracle(list)) broken++
    const seen = []
    const app = await createApp({ mode: 'report', onViolation: ({ errors }) => seen.push(...errors) })
    app.setSerializerCompiler(() => JSON.stringify)
    await app.get('/', { schema: { response: { 200: drawn } } }, async () => list).inject('/')
    assert.deepEqual(kinds(seen), kinds(oracle.errors ?? []))
  }), { seed: Number(process.env.SEED ?? 20261225), numRuns: Number(process.env.RUNS ?? 80) })
  t.ok(broken > 20, `${broken} lists were invalid`)
})

t.test('in report mode, a fault that has been confirmed costs no second run of the serializer, and a new one does', async (t) => {
  let calls = 0
  const Fastify = fastifyWith((schema, options) => {
    // This serializer drops `hidden`, although the schema declares it.
    const serialize = VERSIONS.installed(listOf(row), options)
    return (data) => ++calls && serialize(data)
  })
  const seen = []
  const app = Fastify()
  let payload
  await app.register(plugin, { mode: 'report', onViolation: ({ errors }) => seen.push(errors.map(({ instancePath }) => instancePath).join()) })
  app.get('/', { schema: { response: { 200: listOf(object({ ...row.properties, hidden: string })) } } }, async () => payload)
  const send = async (item) => {
    [payload, calls, seen.length] = [[item], 0, 0]
    await app.inject('/')
    return [calls, ...seen]
  }
  t.strictSame([await send({ note: null }), await send({ note: 1 })], [[2, '/0/note'], [1, '/0/note']])
  t.strictSame(await send({ note: null, hidden: null }), [2, '/0/note'])
  t.strictSame(await send({ hidden: null }), [2])
})

t.test('in report mode, the later rows under a known bad column are read once to check them and once to send them', async (t) => {
  let reads = 0
  const counted = { note: null, get mail () { return ++reads && 'a@example.com' } }
  const app = await createApp({ mode: 'report' })
  app.get('/', { schema: { response: { 200: listOf(row) } } }, async () => [...Array(20).fill({ note: null }), counted])
  await app.inject('/')
  reads = 0
  await app.inject('/')
  t.strictSame([reads, app.logs.length], [2, 2])
})

t.test('whatever faults came before, report mode finds the errors that enforce mode does', async (t) => {
  const person = object({ name: { ...string, minLength: 2, pattern: '^a' }, age: { ...integer, minimum: 0 } })
  const item = object({ from: { $ref: 'person' }, to: { $ref: 'person' }, tags: { ...listOf({ ...string, enum: ['x'] }), minItems: 5 }, 7: string })
  const edits = [
    ...['from', 'to'].flatMap((key) => [null, { name: null }, { name: 'a' }, { name: 'bb' }, { age: 1.5 }, { age: -1 }, { age: '3' }].map((value) => ({ [key]: value }))),
    { tags: ['x'] }, { tags: ['x', 'x', 'x', 'x', 'x', 'y'] }, { tags: Array(6).fill('y') }, { 7: null }
  ]
  const sound = { from: { name: 'ab' }, to: { name: 'ab' }, tags: Array(6).fill('x') }
  const edit = fc.option(fc.constantFrom(...edits), { nil: {} })
  const oddRows = fc.array(fc.tuple(fc.nat(11), edit), { minLength: 6, maxLength: 6 })
  await t.resolves(fc.assert(fc.asyncProperty(edit, oddRows, async (column, odd) => {
    const payloads = odd.flatMap(([at, change]) => Array(2).fill(times(10, (i) => ({ ...sound, ...column, ...i === at ? change : {} }))))
    const errorsIn = async (mode) => {
      const seen = []
      const app = await createApp({ mode, onViolation: ({ errors, request }) => seen.push([request.url, errors]) })
      app.addSchema({ $id: 'person', ...person }).get('/:i', { schema: { response: { 200: listOf(item) } } }, async ({ params }) => payloads[params.i])
      for (const i of payloads.keys()) await app.inject(`/${i}`)
      return seen
    }
    assert.deepEqual(await errorsIn('report'), await errorsIn('enforce'))
  }), { seed: Number(process.env.SEED ?? 20261225), numRuns: Number(process.env.RUNS ?? 40) }))
})

t.test('two million bad values are reported in a heap that plain Fastify needs most of', async (t) => {
  const script = `
    const plugin = require('..')
    const app = require('fastify')()
    const names = Array.from({ length: 20 }, (_, i) => 'c' + i)
    const properties = Object.fromEntries(names.map((name) => [name, { type: 'number' }]))
    const rows = Array.from({ length: 100000 }, (_, row) => Object.fromEntries(names.map((name, i) => [name, (row + i) + '.5'])))
    app.register(plugin, { mode: 'report', onViolation: ({ errors }) => console.log(errors.length) })
    app.get('/', { schema: { response: { 200: { type: 'array', items: { type: 'object', properties } } } } }, async () => rows)
    app.inject('/').then(({ statusCode }) => console.log(statusCode))`
  t.equal(execFileSync(process.execPath, ['--max-old-space-size=256', '-e', script], { cwd: __dirname, encoding: 'utf8', env: {} }), '20\n200\n')
})

t.test('so are those of short tuples and of unions, which plain Fastify refuses at the first', async (t) => {
  const number = { type: 'number', maximum: 1 }
  const cases = [
    [{ type: 'array', items: [number, number] }, "Array.from({ length: 1500000 }, () => ['1', '2'])"],
    [{ type: 'array', items: { anyOf: [number, { type: 'null' }] } }, 'Array.from({ length: 300000 }, () => Array(20).fill(2))']
  ]
  for (const [items, rows] of cases) {
    const script = `
      const plugin = require('..')
      const app = require('fastify')().register(plugin, { mode: 'report', onViolation: () => console.log('reported') })
      app.get('/', { schema: { response: { 200: ${JSON.stringify({ type: 'array', items })} } } }, async () => ${rows})
      app.inject('/').then(({ statusCode }) => console.log(statusCode))`
    t.equal(execFileSync(process.execPath, ['--max-old-space-size=256', '-e', script], { cwd: __dirname, encoding: 'utf8', env: {} }), 'reported\n500\n')
  }
})
