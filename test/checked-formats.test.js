'use strict'

// With both plugins on, a format encodes the payload as the app's code leaves it, and nothing that the check did to its copy.

const t = require('tap')
const Fastify = require('fastify')
const { unpack } = require('msgpackr')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const responseValidation = require('@routewright/response-validation')

/** An ORM's row. Only the full check can read it, and it counts how often it is read. */
class Row {
  reads = 0
  fields = { id: 1, note: 'private' }
  toJSON () {
    this.reads++
    return { ...this.fields }
  }
}

/** The third answer, by which time everything has been proven, and how often its row was read. */
async function thirdAnswer ({ options, setUp, validationFirst = true, createRow = () => new Row(), properties }) {
  const app = Fastify()
  const plugins = [[responseValidation, options], [acceptsSerializer, { serializers: [msgpack()] }]]
  for (const [plugin, pluginOptions] of validationFirst ? plugins : plugins.reverse()) await app.register(plugin, pluginOptions)
  setUp?.(app)
  let row, response
  const schema = { type: 'object', properties: { id: { type: 'integer' }, note: { type: 'string' }, ...properties } }
  app.get('/', { schema: { response: { 200: schema } } }, async () => (row = createRow()))
  for (let i = 0; i < 3; i++) response = await app.inject({ url: '/', headers: { accept: 'application/msgpack' } })
  return { data: unpack(response.rawPayload), reads: row.reads }
}

for (const validationFirst of [true, false]) {
  t.test(`a row is read once to check it and once to encode it, with validation ${validationFirst ? 'first' : 'last'}`, async (t) => {
    t.strictSame(await thirdAnswer({ validationFirst }), { data: { id: 1, note: 'private' }, reads: 2 })
  })
}

t.test('a field that a later hook deletes is not sent', async (t) => {
  const redact = (_request, _reply, row, done) => {
    delete row.fields.note
    done(null, row)
  }
  const setUp = (app) => app.addHook('onRoute', (route) => {
    app.after(() => { route.preSerialization = [...route.preSerialization, redact] })
  })
  t.strictSame((await thirdAnswer({ setUp })).data, { id: 1 })
})

t.test('a field that onViolation deletes is not sent', async (t) => {
  const rows = []
  const options = { mode: 'report', onViolation: () => { delete rows.at(-1).fields.note } }
  const createRow = () => rows[rows.push(new Row()) - 1]
  t.strictSame((await thirdAnswer({ options, createRow, properties: { id: { type: 'integer', minimum: 2 } } })).data, { id: 1 })
})

t.test("what the app's Ajv does to the data is not sent", async (t) => {
  const shout = (ajv) => ajv.addKeyword({ keyword: 'shout', modifying: true, validate: (_schema, text, _parent, at) => Boolean(at.parentData.note = text.toUpperCase()) })
  const { data } = await thirdAnswer({ options: { ajv: { plugins: [shout] } }, properties: { note: { type: 'string', shout: true } } })
  t.strictSame(data, { id: 1, note: 'private' })
})

t.test('a payload that changes between requests is projected anew', async (t) => {
  const row = new Row()
  const createRow = () => Object.assign(row, { fields: { id: row.fields.id + 1 } })
  t.strictSame((await thirdAnswer({ createRow })).data, { id: 4 })
})
