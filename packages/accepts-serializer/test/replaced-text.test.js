'use strict'

const t = require('tap')
const protobufjs = require('protobufjs')
const { cbor } = require('@routewright/accepts-serializer/cbor')
const { csv } = require('@routewright/accepts-serializer/csv')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { protobuf } = require('@routewright/accepts-serializer/protobuf')
const { xml } = require('@routewright/accepts-serializer/xml')
const { ask, build, userSchema } = require('./app')

const HALF = 'cut 😀'.slice(0, -1)
const cases = [...['application/msgpack', 'application/cbor', 'application/protobuf', 'text/csv', 'application/xml'].map((type) => [type, HALF]), ['application/xml', 'bell \x07']]
const Users = protobufjs.parse('syntax = "proto3"; message User { string name = 1; } message Users { repeated User users = 1; }').root.lookupType('Users')

/** The fields that the log names, once a list whose last name is `name` has been sent twice. */
async function warnedFields (type, name, toPayload) {
  const log = []
  const rows = [{ name: 'Ada', password: HALF }, { name: 'sound 😀 \ufffd' }, { name }]
  const app = await build({ serializers: [msgpack(), cbor(), protobuf(Users), csv(), xml()] }, (app) => {
    app.get('/', { schema: { response: { 200: { type: 'array', items: userSchema } } } }, async () => toPayload(rows))
  }, { logger: { level: 'warn', stream: { write: (line) => log.push(JSON.parse(line)) } } })
  for (let i = 0; i < 2; i++) log.push({ field: (await ask(app, type, '/')).statusCode })
  return log.map(({ field }) => field)
}

for (const [kind, toPayload] of Object.entries({ 'an array': (rows) => rows, 'a stream': async function * (rows) { yield * rows } })) {
  t.test(`the log names the field of ${kind} whose text a format cannot hold, once`, async (t) => {
    for (const [type, name] of cases) {
      t.strictSame(await warnedFields(type, name, toPayload), ['response/2/name', 200, 200], type)
      t.strictSame(await warnedFields(type, 'Grace', toPayload), [200, 200], `${type}, with sound text`)
    }
  })
}
