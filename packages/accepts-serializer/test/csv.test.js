'use strict'

const t = require('tap')
const { stringify } = require('csv-stringify/sync')
const fc = require('fast-check')
const v = require('valibot')
const { z } = require('zod')
const { csv } = require('@routewright/accepts-serializer/csv')
const { object, user, userSchema } = require('./app')
const { decodeCsv } = require('./decoders')
const { arrayOf, integer, respond, streamOf, string } = require('./formats')

const book = object({ title: string, 2: integer, id: integer, note: string }, { required: ['id'] })
const tables = {
  'columns are in schema order, whichever are required or present': [[{ id: 1, secret: 1 }, { note: 'n', id: 2, title: 'T' }], arrayOf(book), '2,title,id,note\r\n,,1,\r\n,T,2,n\r\n'],
  'an empty list has its header': [[], arrayOf(userSchema), 'id,name\r\n'],
  'an object is one row': [user, userSchema, 'id,name\r\n1,Ada\r\n'],
  'without a schema, columns come as they appear': [[{ b: 1 }, { a: true, b: null }, { constructor: false }], undefined, 'b,a,constructor\r\n1,,\r\n,true,\r\n,,false\r\n'],
  'a union has the columns of every option': [[{ b: 1 }], arrayOf({ anyOf: ['a', 'b'].map((name) => object({ [name]: integer }, { required: [name] })) }), 'a,b\r\n,1\r\n'],
  'undeclared columns follow the declared': [[{ z: 1, id: 2 }], arrayOf({ ...userSchema, nullable: true, additionalProperties: true }), 'id,name,z\r\n2,,1\r\n'],
  'a nested value is JSON': [[{ author: user, tags: ['a'] }], arrayOf(object({ author: userSchema, tags: arrayOf(string) })), 'author,tags\r\n"{""id"":1,""name"":""Ada""}","[""a""]"\r\n'],
  'other values get the column "value"': [[1, '', null, [2]], undefined, 'value\r\n1\r\n""\r\n\r\n[2]\r\n'],
  'empty text has quotes, and null and an absent field have none': [[{ a: '', b: null, c: 'x' }, { a: null, b: '', c: 'x,y' }, { c: '' }], undefined, 'a,b,c\r\n"",,x\r\n,"","x,y"\r\n,,""\r\n'],
  'nothing is an empty file': [[], undefined, ''],
  'separators, quotes and line breaks are quoted': [{ a: 'x,y', b: 'say "hi"', c: 'x\ny', d: 'x;=1' }, undefined, 'a,b,c,d\r\n"x,y","say ""hi""","x\ny","x;=1"\r\n'],
  'rows reaches into an envelope': [{ total: 1, items: [{ name: 'Ada' }] }, object({ total: integer, items: arrayOf(userSchema) }), 'id,name\r\n,Ada\r\n', { rows: 'items' }],
  'rows leaves other objects alone': [user, userSchema, 'id,name\r\n1,Ada\r\n', { rows: 'items' }],
  'rows takes the first of its keys that holds an array': [{ users: 1, books: [{ id: 1 }], more: [] }, undefined, 'id\r\n1\r\n', { rows: ['users', 'books', 'more'] }],
  "rows: true takes an object's only array": [{ total: 0, users: [] }, object({ total: integer, users: arrayOf(userSchema) }), 'id,name\r\n', { rows: true }],
  'rows: true leaves an object with two arrays as one row': [{ a: [1], b: [2] }, undefined, 'a,b\r\n[1],[2]\r\n', { rows: true }],
  'delimiter separates the cells, and is quoted in them': [{ a: 'x|y', b: '1,5', c: 'x,=1' }, undefined, 'a|b|c\r\n"x|y"|1,5|"x,=1"\r\n', { delimiter: '|' }],
  'a tab can be the delimiter': [[{ a: 1, b: 'x\ty' }], undefined, 'a\tb\r\n1\t"x\ty"\r\n', { delimiter: '\t' }],
  'bom adds a byte-order mark': [{ é: 1 }, undefined, '\ufeffé\r\n1\r\n', { bom: true }]
}
for (const [name, [payload, schema, expected, options]] of Object.entries(tables)) {
  t.test(name, async (t) => t.equal((await respond(csv(options), payload, schema)).body, expected))
}

t.test('rows with and without quotes, in any order, are written as csv-stringify writes them', async (t) => {
  const cell = fc.oneof({ arbitrary: fc.constantFrom(null, 'a', ' a b ', 'é'), weight: 5 }, fc.string({ unit: fc.constantFrom(...'",;|\\^]\' \t\r\na'), maxLength: 3 }).map((text) => `a${text}`))
  const samples = fc.sample(fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 8 }), { seed: 20261224, numRuns: 300 })
  for (const delimiter of ',;|\\^]\t ') {
    const { serializer } = csv({ delimiter })
    t.strictSame(
      samples.map((rows) => serializer(rows.map(([x, y]) => ({ x, y })))),
      samples.map((rows) => stringify([['x', 'y'], ...rows], { delimiter, record_delimiter: '\r\n', quoted_match: /[\t\r\n;]/ }))
    )
  }
})

t.test('text that looks like a formula stays text, and numbers stay numbers', async (t) => {
  const formulas = ['=1+1', '+A1', '-1+1', '@SUM(A1)', '\t=1', '\r=1', '\n=1', '  =1', '＝1']
  const [header, ...rows] = decodeCsv(csv().serializer([...formulas, -1, 'a=1'].map((cell) => ({ '=key': cell }))))
  t.strictSame([header, rows.flat()], [["'=key"], [...formulas.map((formula) => `'${formula}`), '-1', 'a=1']])
})

t.test('a number in text is no formula', async (t) => {
  const numbers = ['-12.50', '+1', '-0', '-.5', '-1e-7', '-1.234,50', '+15551234567']
  t.strictSame(decodeCsv(csv().serializer(numbers)).flat(), ['value', ...numbers])
  const formulas = ['-1-1', '-1+cmd|x', '-e1', '-1\n=1', '+1 (555)', '-']
  t.strictSame(decodeCsv(csv().serializer(formulas)).flat(), ['value', ...formulas.map((formula) => `'${formula}`)])
})

t.test('a bad delimiter or rows fails at the call', async (t) => {
  for (const delimiter of ['', ';;', '"', '\n', '.', 'a', 1]) t.throws(() => csv({ delimiter }), /delimiter option of csv\(\) must be/)
  for (const rows of [1, null, ['items', 2]]) t.throws(() => csv({ rows }), /rows option of csv\(\) must be/)
})

const account = { $id: 'account', ...object({ id: integer, password: string, role: { anyOf: [{ const: 'admin' }, { const: 'guest' }] } }, { required: ['id'] }) }
const accounts = [{ id: 1, password: 'secret' }, { id: 2, role: 'admin' }]
const withoutPassword = (rows) => JSON.stringify(rows, ['id', 'role'])

/** Fastify's own compiler, given other shared schemas. */
function buildSerializer (shared, options) {
  const { SerializerSelector } = require(require.resolve('@fastify/fast-json-stringify-compiler', { paths: [require.resolve('fastify')] }))
  const { password, ...properties } = shared.account?.properties ?? {}
  return SerializerSelector()({ account: { ...account, properties } }, options)
}

const hiders = {
  "a wrapper round Fastify's compiler": { serverOptions: { schemaController: { compilersFactory: { buildSerializer } } } },
  'its own compiler': { hide: (app) => app.setSerializerCompiler(() => withoutPassword) },
  'setReplySerializer()': { hide: (app) => app.setReplySerializer(withoutPassword) }
}
for (const [name, { hide, serverOptions }] of Object.entries(hiders)) {
  t.test(`a field that the app hides by ${name} has no column, and an optional one has`, async (t) => {
    const setUp = (app) => { app.addSchema(account); hide?.(app) }
    const table = async (payload) => (await respond(csv(), payload, arrayOf({ $ref: 'account#' }), { setUp, serverOptions })).body
    t.equal(await table(accounts), 'id,role\r\n1,\r\n2,admin\r\n')
    t.equal(await table(streamOf(accounts)), 'id,role\r\n1,\r\n2,admin\r\n')
    t.equal(await table([]), 'id,role\r\n')
  })
}

t.test("a stream's columns come from a Zod schema too", async (t) => {
  const setUp = (app) => app.setSerializerCompiler(({ schema }) => (data) => JSON.stringify(schema.parse(data)))
  const schema = z.array(z.object({ id: z.number(), role: z.string().optional() }))
  t.equal((await respond(csv(), streamOf(accounts), schema, { setUp })).body, 'id,role\r\n1,\r\n2,admin\r\n')
})

t.test('a stream is cut rather than lose a value that has no column', async (t) => {
  await t.rejects(respond(csv(), streamOf(accounts)))
})

t.test('the columns of a Zod codec are those of the side that is sent', async (t) => {
  const [shown, stored] = [z.object({ id: z.number(), name: z.string().optional() }), z.object({ id: z.number(), passwordHash: z.string() })]
  const rows = [{ id: 1, passwordHash: 'secret' }]
  const encoding = (app) => app.setSerializerCompiler(({ schema }) => (data) => JSON.stringify(z.encode(schema, data)))
  const codec = z.array(z.codec(shown, stored, { decode: ({ id }) => ({ id, passwordHash: '' }), encode: ({ id }) => ({ id }) }))
  for (const [payload, body] of [[rows, '1,\r\n'], [streamOf(rows), '1,\r\n'], [[], '']]) {
    t.equal((await respond(csv(), payload, codec, { setUp: encoding })).body, `id,name\r\n${body}`)
  }

  const parsing = (app) => app.setSerializerCompiler(({ schema }) => (data) => JSON.stringify(schema.parse(data)))
  const oneWay = z.array(stored.transform(({ id }) => ({ id })).pipe(shown))
  t.equal((await respond(csv(), [], oneWay, { setUp: parsing })).body, 'id,name\r\n', "an app's own compiler may parse")
  const reversed = z.array(z.codec(stored, shown, { decode: ({ id }) => ({ id, name: 'Ada' }), encode: () => rows[0] }))
  t.equal((await respond(csv(), rows, reversed, { setUp: parsing })).body, 'id,name\r\n1,Ada\r\n')
})

t.test('a library that offers no JSON Schema gives columns too', async (t) => {
  const setUp = (app) => app.setSerializerCompiler(({ schema }) => (data) => JSON.stringify(v.parse(schema, data)))
  const schema = v.array(v.object({ id: v.number(), role: v.optional(v.string()) }))
  t.equal((await respond(csv(), streamOf(accounts), schema, { setUp })).body, 'id,role\r\n1,\r\n2,admin\r\n')
})

t.test('the serializer is called no more often for 800 columns than for 200', async (t) => {
  async function callsFor (count, refusesNull) {
    const names = Array.from({ length: count }, (_, i) => `c${i}`)
    let calls = 0
    const setUp = (app) => app.setSerializerCompiler(() => (rows) => {
      calls++
      if (refusesNull(rows[0])) throw new TypeError('null')
      return JSON.stringify(rows, names)
    })
    const schema = arrayOf(object(Object.fromEntries([...names, 'password'].map((name) => [name, string]))))
    const [header] = decodeCsv((await respond(csv(), [{ c0: 'a' }], schema, { setUp })).body)
    t.notOk(header.includes('password'))
    return { calls, isComplete: header.length === count }
  }
  t.strictSame([await callsFor(200, () => false), await callsFor(800, () => false)], Array(2).fill({ calls: 3, isComplete: true }))
  t.has(await callsFor(800, ({ c7 }) => c7 === null), { isComplete: true }, 'a column that refuses the sample does not affect the others')
  const refusesAll = (row) => Object.entries(row).some(([name, value]) => name !== 'password' && value === null)
  t.equal((await callsFor(800, refusesAll)).calls, (await callsFor(200, refusesAll)).calls)
})
