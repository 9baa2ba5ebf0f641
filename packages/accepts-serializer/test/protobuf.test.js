'use strict'

const t = require('tap')
const protobufjs = require('protobufjs')
const parseProto = require('protocol-buffers-schema')
const { protobuf } = require('@routewright/accepts-serializer/protobuf')
const { JSON_TYPE, object, publicUser, summary, user, userSchema } = require('./app')
const { arrayOf, integer, respond, string } = require('./formats')

const PROTO = `syntax = "proto3";
  enum Role { GUEST = 0; ADMIN = 1; }
  message User { int32 id = 1; string name = 2; string password = 3; Role role = 4; repeated string tags = 5; int64 visits = 6; }
  message Users { repeated User users = 1; }`
const { root } = protobufjs.parse(PROTO)

t.test('another library reads the message', async (t) => {
  const [{ PbfReader }, { compile }] = await Promise.all([import('pbf'), import('pbf/compile')])
  const { readUser, readUsers } = compile(parseProto(PROTO))
  const read = (reader, response) => reader(new PbfReader(response.rawPayload))
  const [User, Users] = [protobuf(root.lookupType('User')), protobuf(root.lookupType('Users'))]
  const blank = { password: '', role: 0, tags: [], visits: 0 }

  const schema = object({ ...userSchema.properties, role: string, tags: arrayOf(string), visits: integer })
  const admin = { ...user, role: 'ADMIN', tags: ['é'], visits: 2 ** 40 }
  t.strictSame(read(readUser, await respond(User, admin, schema)), { ...admin, password: '', role: 1 }, 'the schema filters a field that the message has')
  t.strictSame(read(readUsers, await respond(Users, [user], arrayOf(userSchema))), { users: [{ ...publicUser, ...blank }] }, 'an array fills a list message')
  t.match((await respond(User, [user])).json(), { statusCode: 500, message: /User needs an object/ })
  t.strictSame(summary(await respond(User, { reason: 'gone' }, undefined, { status: 410 })), [410, JSON_TYPE, '{"reason":"gone"}'], 'an error is not forced into the message')

  const withTime = protobufjs.Root.fromJSON(protobufjs.common.get('google/protobuf/timestamp.proto'))
  protobufjs.parse('syntax = "proto3"; message Event { google.protobuf.Timestamp at = 1; }', withTime)
  const { readEvent } = compile(parseProto('syntax = "proto3"; message Time { int64 seconds = 1; int32 nanos = 2; } message Event { Time at = 1; }'))
  const response = await respond(protobuf(withTime.lookupType('Event')), { at: new Date(1500), other: 1 })
  t.strictSame(read(readEvent, response), { at: { seconds: 1, nanos: 5e8 } }, 'a date fills a Timestamp')
})

const ITEM = `syntax = "proto3";
  enum Role { GUEST = 0; ADMIN = 1; }
  message Part { string part_name = 1; int32 count = 2; }
  message Item {
    string user_name = 1; bytes photo = 2; int32 small = 3; uint32 count = 4; int64 id = 5; uint64 large = 6; float ratio = 7; double price = 8;
    bool sold = 9; Role role = 10; repeated string tags = 11; Part part = 12; repeated Part parts = 13; map<int32, string> names = 14; repeated bytes blobs = 15;
    oneof contact { string email = 16; string phone = 17; }
  }`
const BYTES = Buffer.from([0xff, 0, 0x80, 1])

/** Has what a class from `pbjs` has, and no reflection. */
function asGenerated (type) {
  const bound = Object.fromEntries(['fromObject', 'toObject', 'encode', 'decode'].map((name) => [name, (...given) => type[name](...given)]))
  return { ...bound, prototype: type.ctor.prototype }
}

/** The fields as the `.proto` spells them. */
function readItem ({ rawPayload }) {
  const type = protobufjs.parse(ITEM, { keepCase: true }).root.lookupType('Item')
  return type.toObject(type.decode(rawPayload), { longs: String, enums: String })
}

const exact = [
  [{ user_name: 'Ada' }], [{ userName: 'Ada' }, { user_name: 'Ada' }],
  [{ part: { part_name: 'a' }, parts: [{ partName: 'b' }] }, { part: { part_name: 'a' }, parts: [{ part_name: 'b' }] }],
  [{ photo: BYTES, blobs: [BYTES] }], [{ photo: BYTES }, undefined, object({ photo: string })], [{ photo: new Uint8Array(BYTES) }, { photo: BYTES }],
  [{ photo: BYTES.toString('base64') }, { photo: BYTES }],
  [{ id: -9007199254740993n, large: 2n ** 64n - 1n }, { id: '-9007199254740993', large: '18446744073709551615' }, object({ id: integer, large: integer })],
  [{ id: '9007199254740993', small: -(2 ** 31), count: 2 ** 32 - 1, ratio: 0.5, price: 0.1, sold: true, role: 'ADMIN', names: { 7: 'a' } }],
  [{ user_name: null, part: null, unknown: 1, email: 'a', phone: null }, { email: 'a' }]
]
const unfit = [
  [{ tags: ['a', null] }, 'tags/1'], [{ small: 2 ** 31 }, 'small'], [{ small: 1.5 }, 'small'], [{ small: 'many' }, 'small'], [{ count: -1 }, 'count'],
  [{ id: '9223372036854775808' }, 'id'], [{ large: -1 }, 'large'], [{ ratio: 1e39 }, 'ratio'], [{ ratio: 16777217 }, 'ratio'], [{ price: '9007199254740993' }, 'price'],
  [{ sold: 'false' }, 'sold'], [{ role: 'OWNER' }, 'role'], [{ photo: 'not base64!' }, 'photo'], [{ user_name: { first: 'Ada' } }, 'user_?name'],
  [{ parts: [{ count: 2 ** 40 }] }, 'parts/0/count'], [{ names: { seven: 'a' } }, 'names/seven'], [{ tags: 'a' }, 'tags'], [{ part: 'a' }, 'part'],
  [{ parts: [null] }, 'parts(/0)?'], [{ email: 'a', phone: 'b' }, '(phone|email)']
]

const camel = protobufjs.parse(ITEM).root.lookupType('Item')
const types = { 'a reflected type': camel, 'a type with keepCase': protobufjs.parse(ITEM, { keepCase: true }).root.lookupType('Item'), 'a generated class': asGenerated(camel) }
for (const [name, type] of Object.entries(types)) {
  t.test(`${name} carries each value exactly, under either spelling`, async (t) => {
    for (const [payload, expected = payload, schema] of exact) t.strictSame(readItem(await respond(protobuf(type), payload, schema)), expected)
  })

  t.test(`${name} names the field that cannot hold its value`, async (t) => {
    for (const [payload, field] of unfit) {
      const { statusCode, body } = await respond(protobuf(type), payload)
      t.match([statusCode, body], [500, new RegExp(`RW_ACCEPTS_UNFIT_VALUE.*response/${field} as Protobuf`, 'i')], JSON.stringify(payload))
    }
  })
}

t.test('well-known types take their JSON form', async (t) => {
  const known = new protobufjs.Root()
  for (const file of ['timestamp', 'duration', 'struct', 'wrappers', 'any']) protobufjs.Root.fromJSON(protobufjs.common.get(`google/protobuf/${file}.proto`), known)
  protobufjs.parse(`syntax = "proto3"; package google.protobuf;
    message Note { string text = 1; }
    message Event { Timestamp at = 1; Duration took = 2; Struct more = 3; Int64Value id = 4; Any detail = 5; }`, known)
  const type = known.lookupType('Event')
  const payload = { at: '1969-12-31T23:59:59.123456789Z', took: '-1.5s', more: { a: [true] }, id: '9007199254740993', detail: { '@type': 'x/google.protobuf.Note', text: 'a' } }
  t.match(type.toObject(type.decode((await respond(protobuf(type), payload)).rawPayload), { longs: String, bytes: String }), {
    at: { seconds: '-1', nanos: 123456789 },
    took: { seconds: '-1', nanos: -5e8 },
    more: { fields: { a: { listValue: { values: [{ boolValue: true }] } } } },
    id: { value: '9007199254740993' },
    detail: { value: 'CgFh' }
  })
  t.match((await respond(protobuf(type), { at: 'yesterday' })).json(), { statusCode: 500, message: /response\/at as Protobuf/ })
})

t.test('half of a surrogate pair becomes U+FFFD, and is refused in the key of a map', async (t) => {
  const half = 'cut 😀'.slice(0, -1)
  const Note = protobufjs.parse('syntax = "proto3"; message Note { string text = 1; repeated string tags = 2; map<string, string> more = 3; }').root.lookupType('Note')
  const noteWith = (text) => ({ text, tags: [text], more: { key: text } })
  for (const type of [Note, asGenerated(Note)]) {
    const response = await respond(protobuf(type), noteWith(half))
    t.strictSame(Note.toObject(Note.decode(response.rawPayload)), noteWith('cut \ufffd'))
    t.match((await respond(protobuf(type), { more: { [half]: '' } })).json(), { statusCode: 500, message: /the key is no string/ })
  }
})
