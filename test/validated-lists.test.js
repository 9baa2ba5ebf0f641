'use strict'

// response-validation checks each item of an async iterable while accepts-serializer writes it.

const { setImmediate: nextTurn } = require('node:timers/promises')
const t = require('tap')
const Fastify = require('fastify')
const { unpack } = require('msgpackr')
const YAML = require('yaml')
const { z } = require('zod')
const acceptsSerializer = require('@routewright/accepts-serializer')
const responseValidation = require('@routewright/response-validation')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')

const serializers = ['csv', 'msgpack', 'ndjson', 'sse', 'yaml'].map((name) => require(`@routewright/accepts-serializer/${name}`)[name]())
const FAILED = 'FST_RESPONSE_VALIDATION_FAILED_VALIDATION'
const book = { type: 'object', properties: { id: { type: 'integer', minimum: 0 }, pin: { type: 'string', writeOnly: true } }, required: ['id'] }
const listOf = (rest) => ({ type: 'array', items: { $ref: 'book' }, ...rest })
const zodBook = z.object({ id: z.int().min(0), pin: z.string().meta({ writeOnly: true }).optional() })
const rows = (...ids) => ids.map((id) => ({ id, hidden: 'secret' }))

/** Sends `items` one by one over a real connection. `text` is `undefined` if that is cut. */
async function stream ({ schema = listOf(), items, options, accept = '*/*', plugins = ['check', 'write'], answer = (_reply, list) => list }) {
  const result = { violations: [], logs: [], isEnded: false }
  const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => result.logs.push(JSON.parse(line)) } }, forceCloseConnections: true })
  for (const name of plugins) {
    if (name === 'write') await app.register(acceptsSerializer, { serializers })
    else await app.register(responseValidation, { exposeDetails: true, onViolation: ({ errors }) => result.violations.push(errors), ...options })
  }
  if (schema instanceof z.ZodType) app.setSerializerCompiler(serializerCompiler)
  app.addSchema({ $id: 'book', ...book }).addSchema({ $id: 'books', ...listOf({ minItems: 2 }) })

  const rest = items.values()
  const list = { [Symbol.asyncIterator]: () => ({ next: async () => rest.next(), return: async () => { result.isEnded = true } }) }
  app.get('/', { schema: { response: { 200: schema } } }, async (_request, reply) => answer(reply, list))
  const response = await fetch(await app.listen({ port: 0, host: '127.0.0.1' }), { headers: { accept } })
  const bytes = await response.arrayBuffer().then(Buffer.from, () => undefined)
  await nextTurn()
  await app.close()
  const found = result.violations.flat().map(({ instancePath, keyword }) => instancePath || keyword)
  return { ...result, found, status: response.status, bytes, text: bytes?.toString() }
}

const schemas = { 'JSON Schema': listOf(), Zod: z.array(zodBook) }
const decoders = {
  'application/json': JSON.parse,
  'application/yaml': (bytes) => YAML.parse(String(bytes)),
  'application/msgpack': unpack,
  'application/x-ndjson': (bytes) => String(bytes).trim().split('\n').map((line) => JSON.parse(line)),
  'text/event-stream': (bytes) => String(bytes).match(/(?<=^data: ?).*/gm).map((data) => JSON.parse(data)),
  'text/csv': (bytes) => String(bytes).match(/^-?\d+/gm).map((id) => ({ id: Number(id) }))
}

for (const [kind, schema] of Object.entries(schemas)) {
  for (const plugins of [['check', 'write'], ['write', 'check']]) {
    t.test(`${kind}, registered as ${plugins.join(' and ')}`, async (t) => {
      const example = { schema, plugins }
      t.match(await stream({ ...example, items: rows(1, 2) }), { text: /^\[\{"id":1\},\{"id":2\}\]$/, found: { length: 0 } })

      const first = await stream({ ...example, items: rows(-1, 2) })
      t.strictSame([first.status, JSON.parse(first.text).code, first.found, first.isEnded], [500, FAILED, ['/0/id'], true], 'the first item')
      const later = await stream({ ...example, items: rows(0, 1, 2, -1, 4) })
      t.strictSame([later.status, later.text, later.found, later.isEnded], [200, undefined, ['/3/id'], true], 'a later item')
    })
  }

  t.test(`${kind} gives each format the same data, for a list and for an array`, async (t) => {
    for (const [accept, decode] of Object.entries(decoders)) {
      for (const answer of [undefined, () => rows(1, -1, 3)]) {
        const { bytes, found, text } = await stream({ schema, accept, answer, items: rows(1, -1, 3), options: { mode: 'report' } })
        t.strictSame([decode(bytes), found, text.includes('secret')], [[{ id: 1 }, { id: -1 }, { id: 3 }], ['/1/id'], false], accept)
      }
    }
  })

  t.test(`${kind} in a format that collects the list is refused as an array is`, async (t) => {
    t.match(await stream({ schema, accept: 'application/msgpack', items: rows(1, -1) }), { status: 500, found: ['/1/id'] })
  })

  t.test(`${kind} in report mode carries on, and says no more after ten items`, async (t) => {
    const { text, found, logs } = await stream({ schema, items: rows(...Array(3000).fill(-1)), options: { mode: 'report' } })
    t.strictSame([JSON.parse(text), found.length, found[9], logs.length], [Array(3000).fill({ id: -1 }), 10, '/9/id', 10])
  })

  t.test(`${kind} in report mode still reports another kind of fault after those`, async (t) => {
    const { found } = await stream({ schema, items: [...rows(...Array(50).fill(-1)), { id: 1, pin: 7 }, { id: 1, pin: 7 }], options: { mode: 'report' } })
    t.strictSame(found.slice(9), ['/9/id', '/50/pin'])
  })

  t.test(`${kind} is sampled by the response, and still filtered`, async (t) => {
    const counts = new Set()
    for (let i = 0; i < 200 && (i < 6 || counts.size < 2); i++) {
      const { text, found } = await stream({ schema, items: rows(-1, -1, -1, -1), options: { mode: 'report', sampleRate: 0.5 } })
      counts.add(`${found.length} of ${text}`)
    }
    t.strictSame([...counts].sort(), [0, 4].map((count) => `${count} of ${JSON.stringify(Array(4).fill({ id: -1 }))}`))
  })

  t.test(`${kind} keeps strict and extraProperties`, async (t) => {
    const options = { strict: true }
    t.strictSame((await stream({ schema, options, items: [{ id: 1 }, { id: 2, pin: '1' }] })).found, ['/1/pin'])
    t.match(await stream({ schema, options, items: rows(1), answer: (reply, list) => reply.code(201).send(list) }), { status: 500, isEnded: true })
    t.match(await stream({ schema, options, items: [], accept: 'application/x-ndjson' }), { status: 200, text: /^$/ }, 'an empty list is no missing body')
    t.strictSame((await stream({ schema, options: { extraProperties: 'violation' }, items: [{ id: 1 }, ...rows(2)] })).found, ['/1'])
  })

  t.test(`${kind} without accepts-serializer names the cure, and ends the source`, async (t) => {
    const { status, text, isEnded } = await stream({ schema, plugins: ['check'], items: rows(1) })
    t.match([status, isEnded, JSON.parse(text)], [500, true, { code: FAILED, message: 'register @routewright/accepts-serializer' }])
  })
}

const large = { contains: { properties: { id: { minimum: 5 } } } }
const wholes = [
  ['minItems', listOf({ minItems: 3 }), [1, 2, 3], [1, 2]],
  ['minItems', listOf({ minItems: 1 }), [1], []],
  ['minItems', { $ref: 'books' }, [1, 2], [1]],
  ['maxItems', { $ref: 'books', maxItems: 2 }, [1, 2], [1, 2, 3, 4]],
  ['contains', listOf(large), [1, 5], [1, 2]],
  ['contains', listOf({ ...large, minContains: 2 }), [5, 1, 6], [5, 1]],
  ['contains', listOf({ ...large, minContains: 0, maxContains: 1 }), [1, 2], [5, 6, 7]],
  ['/1/id', { type: 'array', items: [{ $ref: 'book' }, { $ref: 'book' }] }, [1, 2], [1, -1]],
  ['too_small', z.array(zodBook).min(2), [1, 2], [1]]
]
for (const [keyword, schema, good, bad] of wholes) {
  t.test(`${JSON.stringify(bad)} breaks ${keyword} where ${JSON.stringify(good)} does not`, async (t) => {
    const passed = await stream({ schema, items: rows(...good) })
    t.strictSame([JSON.parse(passed.text).length, passed.found], [good.length, []])
    const caught = await stream({ schema, items: rows(...bad) })
    t.strictSame([caught.status === 500 || caught.text === undefined, caught.found], [true, [keyword]])
    t.strictSame((await stream({ schema, items: rows(...bad), options: { mode: 'report' } })).found, [keyword], 'and is reported once')
  })
}

t.test('uniqueItems is said to be unchecked', async (t) => {
  t.match(await stream({ schema: listOf({ uniqueItems: true }), items: rows(1, 1) }), { text: '[{"id":1},{"id":1}]', logs: [{ msg: 'uniqueItems is not checked' }] })
})

t.test('an item that only Zod can write ends the response in any mode', async (t) => {
  const schema = z.array(z.object({ id: z.codec(z.string(), z.int(), { decode: Number, encode: String }) }))
  for (const options of [{ mode: 'report' }, { sampleRate: 0 }]) {
    t.equal((await stream({ schema, options, items: rows(1, 2) })).text, '[{"id":"1"},{"id":"2"}]')
    t.match(await stream({ schema, options, items: rows(1, 1.5) }), { text: undefined, found: ['/1/id'] })
  }
})

t.test("a generator in an object's place is a violation", async (t) => {
  const answer = () => (async function * () {})()
  t.equal((await stream({ schema: { type: 'object', properties: {} }, items: [], answer })).status, 500)
})

t.test("a Zod list in the provider's form with a description is written like the bare one", async (t) => {
  const app = Fastify().setSerializerCompiler(serializerCompiler).register(acceptsSerializer, { serializers }).register(responseValidation)
  const list = z.array(zodBook)
  for (const [url, schema] of Object.entries({ '/bare': list, '/described': { description: 'Books', properties: list } })) {
    app.get(url, { schema: { response: { 200: schema } } }, async function * () { yield * rows(1, 2) })
  }
  for (const accept of ['application/json', 'text/csv', 'application/x-ndjson']) {
    const { body } = await app.inject({ url: '/bare', headers: { accept } })
    t.strictSame(await app.inject({ url: '/described', headers: { accept } }).then((response) => [response.statusCode, response.body]), [200, body], accept)
  }
})

t.test('a document may give NDJSON the schema of one line, or of the list', async (t) => {
  const line = { $ref: '#/components/schemas/Book' }
  const list = { type: 'array', items: line }
  const tuple = { type: 'array', prefixItems: [line], items: false }
  const forms = { array: (row) => [row], cursor: async function * (row) { yield row }, one: (row) => row }
  for (const schema of [line, { allOf: [list] }, { anyOf: [list, { type: 'null' }] }, { oneOf: [list, { type: 'array', items: { type: 'string' } }] }, tuple]) {
    const content = { 'application/x-ndjson': { schema } }
    const document = { openapi: '3.1.0', paths: { '/{form}': { get: { responses: { 200: { content } } } } }, components: { schemas: { Book: book } } }
    const app = Fastify().register(acceptsSerializer, { serializers }).register(responseValidation, { document })
    app.get('/:form', async ({ params, query }) => forms[params.form]({ id: Number(query.id) }))
    for (const form of schema === line ? Object.keys(forms) : ['array', 'cursor']) {
      const statusOf = async (id) => (await app.inject({ url: `/${form}?id=${id}`, headers: { accept: 'application/x-ndjson' } })).statusCode
      t.strictSame([await statusOf(1), await statusOf(-1)], [200, 500], `${form} under ${Object.keys(schema)}`)
    }
  }
})
