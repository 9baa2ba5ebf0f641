'use strict'

// Each version of fast-json-stringify calls other methods of a Date, so only it can say what a Date with its own becomes.

const { runInNewContext } = require('node:vm')
const t = require('tap')
const { VERSIONS, fastifyWith } = require('../packages/route-schema/test/serializer-versions')
const acceptsSerializer = require('@routewright/accepts-serializer')
const responseValidation = require('@routewright/response-validation')

const FORMATS = ['msgpack', 'cbor', 'yaml', 'xml', 'csv'].map((name) => require(`@routewright/accepts-serializer/${name}`)[name]())
const TYPES = ['application/msgpack', 'application/cbor', 'application/yaml', 'application/xml', 'text/csv']
const TIME = Date.UTC(2026, 0, 2, 3, 4, 5)

function subclassWith (methods) {
  class Odd extends Date {}
  Object.assign(Odd.prototype, methods)
  return new Odd(TIME)
}

const DATES = {
  'a plain subclass': subclassWith({}),
  'a subclass with toISOString': subclassWith({ toISOString: () => '2026-01-02T04:04:05+01:00' }),
  'an own toISOString': Object.defineProperty(new Date(TIME), 'toISOString', { value: () => '2020-02-02T02:02:02Z' }),
  toJSON: subclassWith({ toJSON: () => '2021-01-01T00:00:00Z' }),
  getTime: subclassWith({ getTime: () => 0 }),
  valueOf: subclassWith({ valueOf: () => 7 }),
  toPrimitive: Object.defineProperty(new Date(TIME), Symbol.toPrimitive, { value: () => 8 }),
  'a zone of its own': subclassWith({ getTimezoneOffset: () => 600 }),
  'local getters': subclassWith({ getHours: () => 23, getDate: () => 9 }),
  'UTC getters': subclassWith({ getUTCFullYear: () => 1999, getUTCMilliseconds: () => 5 }),
  'another realm': runInNewContext(`new Date(${TIME})`)
}

const FIELDS = [
  ...[undefined, 'date-time', 'date', 'time'].map((format) => ({ type: 'string', ...format && { format } })),
  { type: ['string', 'null'] },
  { anyOf: [{ type: 'null' }, { type: 'string', format: 'date-time' }] },
  { type: 'integer' },
  {}
]

async function build (version, plugins) {
  const app = fastifyWith(VERSIONS[version])()
  for (const [plugin, options] of plugins) await app.register(plugin, options)
  // One disagreement retires a route's fast path, which would hide the next.
  for (const [index, at] of FIELDS.entries()) {
    for (const [row, odd] of Object.values(DATES).entries()) {
      const schema = { response: { 200: { type: 'object', properties: { at: structuredClone(at) } } } }
      app.get(`/${index}/${row}`, { schema, exposeHeadRoute: false }, async ({ query }) => ({ at: 'odd' in query ? odd : new Date(TIME) }))
    }
  }
  return app
}

for (const version of Object.keys(VERSIONS)) {
  t.test(`every format carries what JSON does, once ordinary dates are verified: serializer ${version}`, async (t) => {
    const app = await build(version, [[acceptsSerializer, { serializers: FORMATS }]])
    const differing = []
    for (const [index, field] of FIELDS.entries()) {
      for (const [row, name] of Object.keys(DATES).entries()) {
        const ask = (query, accept) => app.inject({ url: `/${index}/${row}${query}`, headers: { accept } })
        for (const type of TYPES) await ask('', type)
        const json = await ask('?odd', 'application/json')
        for (const [i, type] of TYPES.entries()) {
          const { statusCode, rawPayload } = await ask('?odd', type)
          const isSame = statusCode === json.statusCode && (statusCode !== 200 || rawPayload.equals(Buffer.from(FORMATS[i].serializer(json.json()))))
          if (!isSame) differing.push(`${name} in ${JSON.stringify(field)} as ${type}`)
        }
      }
    }
    t.strictSame(differing, [])
  })

  t.test(`validation judges such a date by the text that is sent: serializer ${version}`, async (t) => {
    const answers = async (plugins) => {
      const app = fastifyWith(VERSIONS[version])()
      for (const plugin of plugins) await app.register(plugin)
      const dates = [new Date(TIME), DATES['a subclass with toISOString'], subclassWith({ toISOString: () => 'soon', getUTCFullYear: () => NaN })]
      const schema = { response: { 200: { type: 'object', properties: { at: { type: 'string', format: 'date-time' } } } } }
      app.get('/:n', { schema }, async ({ params }) => ({ at: dates[params.n] }))
      return [await app.inject('/0'), await app.inject('/1'), await app.inject('/2')]
    }
    const [plain, checked] = [await answers([]), await answers([responseValidation])]
    t.equal(checked[1].body, plain[1].body)
    t.equal(plain[2].json().at, 'soon')
    t.equal(checked[2].statusCode, 500)
  })
}
