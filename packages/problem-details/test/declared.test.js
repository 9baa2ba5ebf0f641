'use strict'

const t = require('tap')
const Fastify = require('fastify')
const S = require('fluent-json-schema')
const { serializerCompiler } = require('fastify-type-provider-zod')
const { type } = require('arktype')
const v = require('valibot')
const { z } = require('zod')
const { defineProblem } = require('..')
const { build, captureLogs, OutOfStock, problemOf, throwing } = require('./app')

const OUT_OF_STOCK = { type: 'https://shop.example/out-of-stock', title: 'Out of stock', status: 409 }
const define = (definition) => defineProblem({ ...OUT_OF_STOCK, ...definition })
const sent = async (t, error, prepare = () => {}) => {
  const app = await build()
  prepare(app)
  return problemOf(t, app.get('/', throwing(error)), '/')
}

t.test('a declared problem is an Error that plain Fastify can answer too', async (t) => {
  const cause = new Error('row locked')
  const error = new OutOfStock({ left: 2 }, { cause })
  t.ok(error instanceof Error && error instanceof OutOfStock)
  t.has(error, { name: 'OutOfStock', message: 'Out of stock', statusCode: 409, fields: { left: 2 } })
  t.equal(error.cause, cause)
  t.match(error.stack, /^OutOfStock: Out of stock\n/)
  t.equal((await Fastify().get('/', throwing(error)).inject('/')).statusCode, 409)
})

t.test('its fields stand at the top level, filtered by its schema at any depth', async (t) => {
  const item = { type: 'object', properties: { id: { type: 'integer' }, due: { type: 'string', format: 'date-time' } } }
  const fields = { item: { id: 1, due: new Date(0), cost: 7 }, supplier: 'Acme' }
  const schemas = {
    plain: { type: 'object', properties: { item } },
    'without a type': { properties: { item } },
    'with a $ref inside': { type: 'object', properties: { item: { $ref: 'Item#' } } },
    'a $ref': { $ref: 'Stock#' },
    allOf: { allOf: [{ $ref: 'Stock#' }] },
    fluent: S.object().prop('item', S.ref('Item#')),
    Zod: z.object({ item: z.object({ id: z.int(), due: z.date() }) }),
    Valibot: v.object({ item: v.object({ id: v.pipe(v.number(), v.integer()), due: v.date() }) }),
    ArkType: type({ item: { id: 'number.integer', due: 'Date' } })
  }
  for (const [name, schema] of Object.entries(schemas)) {
    const problem = await sent(t, new (define({ schema }))(fields), (app) => {
      app.addSchema({ $id: 'Item', ...item }).addSchema({ $id: 'Stock', ...schemas.plain })
      app.setSerializerCompiler(serializerCompiler)
    })
    t.strictSame(problem, { ...OUT_OF_STOCK, item: { id: 1, due: '1970-01-01T00:00:00.000Z' } }, name)
  }
  t.strictSame(await sent(t, new (define({}))(fields)), OUT_OF_STOCK, 'without a schema')
  t.strictSame(await sent(t, new OutOfStock()), OUT_OF_STOCK, 'without fields')
})

t.test('a $ref means what it means in the scope of each route', async (t) => {
  const Shared = define({ schema: { $ref: 'Stock#' } })
  const app = await build()
  for (const name of ['a', 'b']) {
    app.register(async (scope) => {
      scope.addSchema({ $id: 'Stock', type: 'object', properties: { [name]: { type: 'integer' } } }).get(`/${name}`, throwing(new Shared({ a: 1, b: 1 })))
    })
  }
  for (const name of ['a', 'b']) t.strictSame(await problemOf(t, app, `/${name}`), { ...OUT_OF_STOCK, [name]: 1 })
})

t.test("a library's schema runs, so that what it would hide stays hidden, and what it refuses is not sent", async (t) => {
  const masked = z.codec(z.string(), z.string(), { decode: String, encode: (card) => card.slice(-4) })
  const Declined = define({ schema: z.object({ card: masked }) })
  t.strictSame(await sent(t, new Declined({ card: '4111111111111234' })), { ...OUT_OF_STOCK, card: '1234' })
  t.equal((await sent(t, new Declined({ card: 4111 }))).status, 500)
})

t.test('a big integer keeps its digits', async (t) => {
  const app = (await build()).get('/', throwing(new OutOfStock({ left: 2n ** 60n + 1n })))
  t.match((await app.inject('/')).body, '"left":1152921504606846977}')
})

t.test('detail, instance, headers and cause are given among the fields or behind them', async (t) => {
  const Open = define({ schema: { type: 'object', additionalProperties: true } })
  const occurrence = { detail: 'Two are left', instance: '/orders/7', headers: { 'retry-after': '60' }, cause: new Error('row locked') }
  for (const error of [new Open({ left: 2, ...occurrence }), new Open({ left: 2 }, occurrence)]) {
    const { logs, logger } = captureLogs()
    const response = await (await build({ logger })).get('/', throwing(error)).inject('/')
    t.strictSame(response.json(), { ...OUT_OF_STOCK, detail: 'Two are left', instance: '/orders/7', left: 2 })
    t.equal(response.headers['retry-after'], '60')
    t.match(JSON.stringify(logs), 'row locked')
  }
})

t.test('no field takes the place of a standard member', async (t) => {
  const Open = define({ schema: { type: 'object', additionalProperties: true } })
  t.strictSame(await sent(t, new Open({ type: 'x', title: 'x', status: 200 })), OUT_OF_STOCK)
  const fromDriver = Object.assign(new Error('duplicate key'), { detail: 'Key (email)=(ada@example.com) exists', left: 0 })
  t.strictSame(await sent(t, new Open(fromDriver)), { ...OUT_OF_STOCK, left: 0 })
})

t.test('one with a 5xx status is sent as declared, and logged as an error', async (t) => {
  const Closed = define({ status: 503, schema: OutOfStock.schema })
  const { logs, logger } = captureLogs('error')
  const app = (await build({ logger })).get('/', throwing(new Closed({ left: 0, detail: 'Stocktaking', headers: { 'x-until': 'noon' } })))
  const response = await app.inject('/')
  t.strictSame([response.json(), response.headers['x-until']], [{ ...OUT_OF_STOCK, status: 503, detail: 'Stocktaking', left: 0 }, 'noon'])
  t.match(logs, [{ msg: 'Stocktaking' }])
})

t.test('a subclass is the same kind', async (t) => {
  class SoldOut extends OutOfStock {
    constructor () { super({ left: 0 }) }
  }
  t.strictSame(await sent(t, new SoldOut()), { ...OUT_OF_STOCK, left: 0 })
})

t.test('fields that the schema cannot write give a 500, and the log has both errors', async (t) => {
  const Counted = define({ schema: { ...OutOfStock.schema, required: ['left'] } })
  const { logs, logger } = captureLogs('error')
  const app = (await build({ logger })).get('/', throwing(new Counted({})))
  t.strictSame(await problemOf(t, app, '/'), { type: 'about:blank', title: 'Internal Server Error', status: 500, requestId: 'req-1' })
  t.match(logs, [{ err: { code: 'RW_PROBLEM_UNFIT_FIELDS', message: /out-of-stock.*"left" is required/ } }, { msg: 'Out of stock' }])
})

t.test('a wrong definition is refused at once', async (t) => {
  const wrong = [
    [{ type: undefined }, /type must be a URI/],
    [{ type: 'Out of stock' }, /type must be a URI/],
    [{ title: '' }, /title of/],
    [{ status: 200 }, /400 to 599/],
    [{ status: '409' }, /400 to 599/],
    [{ statusCode: 409 }, /received 'statusCode'/],
    [{ schema: { left: { type: 'integer' } } }, /schema of an object/],
    [{ schema: { type: 'array' } }, /schema of an object/],
    [{ schema: true }, /schema of an object/],
    [{ schema: { type: 'object', properties: { status: { type: 'string' } } } }, /received 'status'/]
  ]
  for (const [definition, message] of wrong) t.throws(() => define(definition), { code: 'RW_PROBLEM_INVALID_OPTION', message })
  t.throws(() => defineProblem(), { code: 'RW_PROBLEM_INVALID_OPTION' })
})

t.test('a wrong config.problems, or a broken schema in it, stops start-up', async (t) => {
  for (const problems of [OutOfStock, [Error], [new OutOfStock()], [undefined]]) {
    const app = await build()
    t.throws(() => app.get('/a', { config: { problems } }, async () => 'ok'), { code: 'RW_PROBLEM_INVALID_OPTION', message: /config.problems of GET \/a/ })
  }
  const app = (await build()).get('/', { config: { problems: [define({ schema: { $ref: 'Missing#' } })] } }, async () => 'ok')
  await t.rejects(app.ready(), { code: 'RW_PROBLEM_INVALID_SCHEMA', message: /out-of-stock.*Missing/ })
})
