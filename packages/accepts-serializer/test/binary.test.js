'use strict'

const assert = require('node:assert/strict')
const v8 = require('node:v8')
const vm = require('node:vm')
const t = require('tap')
const fc = require('fast-check')
const { encode } = require('@msgpack/msgpack')
const { Encoder } = require('cbor-x')
const { Packr } = require('msgpackr')
const { cbor } = require('@routewright/accepts-serializer/cbor')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { ask, build, object } = require('./app')
const { decodeCbor, decodeMsgpack, wellFormed } = require('./decoders')

const [MSGPACK, CBOR] = ['application/msgpack', 'application/cbor']
const decoders = { [MSGPACK]: decodeMsgpack, [CBOR]: decodeCbor }
const around = (...limits) => limits.flatMap((limit) => [limit - 1, limit, limit + 1])

t.test('integers past 32 bits are exact floats, or with int64 integers', async (t) => {
  for (const [int64, tag] of [[false, 0xcb], [true, 0xd3]]) {
    const { serializer } = msgpack({ int64 })
    for (const value of [2 ** 32, -(2 ** 31) - 1, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER]) {
      t.strictSame([serializer(value)[0], decodeMsgpack(serializer(value))], [tag, value])
    }
  }
})

t.test('text is right at every length boundary, for characters of every width', async (t) => {
  const lengths = [0, ...around(8, 11, 16, 24, 32, 64, 85, 128, 256, 21845, 65536)]
  const texts = ['a', 'é', '€', '😀', '\ud800', '\udc00'].flatMap((character) => lengths.flatMap((length) => [character.repeat(length), 'a'.repeat(length) + character]))
  t.ok(msgpack().serializer(texts).equals(encode(wellFormed(texts))))
  t.ok(cbor().serializer(texts).equals((await import('cborg')).encode(wellFormed(texts))))
})

t.test('short text is right for every UTF-16 code unit', async (t) => {
  const texts = Array.from({ length: 0x10000 }, (_, code) => `a${String.fromCharCode(code)}é`)
  t.ok(msgpack().serializer(texts).equals(encode(wellFormed(texts))))
})

t.test('numbers, arrays and maps take their shortest form at every boundary', async (t) => {
  const numbers = [...around(0, 2 ** 7, 2 ** 8, 2 ** 16, 2 ** 31, -32, -(2 ** 7), -(2 ** 15)), 2 ** 32 - 1, -(2 ** 31), 0.5, -1e-300, 2 ** 53]
  const mapOf = (size) => Object.fromEntries(Array.from({ length: size }, (_, i) => [`k${i}`, i]))
  const collections = [0, ...around(16), 65535, 65536].flatMap((size) => [Array(size).fill(300), mapOf(size)])
  for (const data of [numbers, collections]) t.ok(msgpack().serializer(data).equals(encode(data)))
})

t.test("MessagePack's buffer can run out at any byte", async (t) => {
  const { serializer } = msgpack()
  const map = Object.fromEntries([...'abcdefghijklmnop'].map((key) => [key, 1]))
  const row = { key: 70000, price: 1.5, map, text: '€'.repeat(11), url: 'u'.repeat(255), ['é'.repeat(40)]: 'é'.repeat(300), list: Array(16).fill(null) }
  const size = encode(row).length
  const wrong = []
  for (let shift = 0; shift < size; shift++) {
    const data = ['x'.repeat(shift), Array(Math.ceil(140000 / size)).fill(row)]
    if (!serializer(data).equals(encode(data))) wrong.push(shift)
  }
  t.strictSame(wrong, [])
})

t.test("the longest text that waits for its bytes fits behind any position in MessagePack's buffer", async (t) => {
  const { serializer } = msgpack()
  const wrong = []
  for (let filled = 128 * 1024 - 600; filled < 128 * 1024 - 100; filled++) {
    // Numbers fill the buffer to the byte. The keys are new each time, since text under a key that has had wide text does not wait.
    const texts = { [`wide${filled}`]: 'é'.repeat(8), [`long${filled}`]: 'u'.repeat(255) }
    const data = [Array(Math.floor(filled / 9)).fill(0.5), Array(filled % 9).fill(0), texts]
    if (!serializer(data).equals(encode(data))) wrong.push(filled)
  }
  t.strictSame(wrong, [])
})

t.test('text is right when a field that has held only ASCII gets other characters', async (t) => {
  const { serializer } = msgpack()
  const character = fc.constantFrom('', '', '', '', 'é', '€', '😀', '\ud83d', '\ude00')
  const text = fc.tuple(character, fc.oneof(fc.nat(40), fc.nat(270)), character).map(([first, length, last]) => first + 'abcdefghijk'.repeat(25).slice(0, length) + last)
  let fields = 0
  fc.assert(fc.property(fc.array(text, { maxLength: 40, size: 'max' }), fc.constantFrom(0, 100, 127, 600), (texts, plainRows) => {
    const data = [Array(plainRows).fill({ plain: 'p'.repeat(255) }), texts.map((value) => ({ [`field ${fields++}`]: value }))]
    // The second time, each field is known for what it holds.
    for (let i = 0; i < 2; i++) assert.deepEqual(serializer(data), Buffer.from(encode(wellFormed(data))))
  }), { seed: 20261221, numRuns: 200 })
  t.ok(fields > 3000, `${fields} fields`)
})

t.test('a payload that fails halfway leaves nothing in the next body', async (t) => {
  const { serializer } = msgpack()
  t.throws(() => serializer([Array(1000).fill({ secret: 'private text '.repeat(19) }), 2n ** 64n]), /64 bits/)
  const numbers = Array(140000).fill(1)
  t.ok(serializer(numbers).equals(encode(numbers)))
})

t.test('a getter that deletes a field leaves a well-formed map', async (t) => {
  const data = { get first () { return delete this.second }, second: 2 }
  t.strictSame(decodeMsgpack(msgpack().serializer(data)), { first: true })
})

t.test("a getter that sends another route's MessagePack spoils neither body", async (t) => {
  const schema = { response: { 200: object({ before: { type: 'string' }, text: { type: 'string' } }) } }
  let waiting, payload
  const app = await build({ serializers: [msgpack()] }, (app) => {
    app.get('/inner', { schema }, (_request, reply) => { waiting(() => reply) })
    app.get('/outer', { schema: { response: { 200: { type: 'array', items: schema.response[200] } } } }, async () => payload)
  })
  for (let i = 0; i < 3; i++) {
    const held = new Promise((resolve) => { waiting = resolve })
    const inner = ask(app, MSGPACK, '/inner')
    const reply = (await held)()
    payload = [{ before: 'written before the getter' }, {
      get text () {
        if (!reply.sent) reply.send({ text: 'the inner body' })
        return 'the outer body'
      }
    }]
    t.strictSame(decodeMsgpack((await ask(app, MSGPACK, '/outer')).rawPayload), [{ before: 'written before the getter' }, { text: 'the outer body' }])
    t.strictSame(decodeMsgpack((await inner).rawPayload), { text: 'the inner body' })
  }
})

t.test('one encoding may run inside another, and inherited keys are not sent', async (t) => {
  const { serializer } = msgpack()
  t.strictSame(decodeMsgpack(serializer(['outer', { get text () { return decodeMsgpack(serializer(['inner']))[0] } }])), ['outer', { text: 'inner' }])
  Reflect.set(Object.prototype, 'inherited', 1)
  const bytes = serializer({})
  Reflect.deleteProperty(Object.prototype, 'inherited')
  t.equal(bytes.toString('hex'), '80')
})

t.test("the app's own use of msgpackr and cbor-x overwrites no body, and ours none of the app's bytes", async (t) => {
  for (const [format, encoder] of [[msgpack({ raw: true }), new Packr()], [cbor({ raw: true }), new Encoder()]]) {
    for (const data of [{ text: 'ours' }, { at: new Date(0) }, { set: new Set([1]) }]) {
      const scratch = Buffer.alloc(20000)
      encoder.useBuffer(scratch)
      const theirs = encoder.encode('theirs')
      const body = format.serializer(data)
      const copy = Buffer.from(body)
      t.strictSame([theirs.includes('theirs'), format.serializer(data)], [true, copy])
      encoder.useBuffer(scratch)
      encoder.encode('x'.repeat(5000))
      t.strictSame(body, copy)
    }
  }
})

for (const [type, decode] of Object.entries(decoders)) {
  const withText = (route) => build({ serializers: [msgpack(), cbor()] }, (app) => {
    const schema = { response: { 200: object({ text: { type: 'string' } }) } }
    app.get('/:text/:count', { schema, ...route }, async ({ params }) => ({ text: params.text.repeat(params.count) }))
  })

  t.test(`${type}: no later response overwrites an earlier one`, async (t) => {
    const held = []
    const app = await withText({ onSend: async (_request, _reply, body) => { held.push(body) } })
    const counts = [...Array(20).fill([5, 9000, 3000]).flat(), ...Array(2).fill([20000, 5, 300000, 5000, 1200000]).flat()]
    for (const [i, count] of counts.entries()) await ask(app, type, `/${i % 10}/${count}`)
    const decoded = await Promise.all(held.map((body) => decode(body)))
    t.strictSame(decoded.map(({ text }, i) => text === String(i % 10).repeat(counts[i])), counts.map(() => true))
  })

  t.test(`${type}: a huge response pins no memory`, async (t) => {
    v8.setFlagsFromString('--expose-gc')
    const collect = vm.runInNewContext('gc')
    async function buffersInUse () {
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setImmediate(() => resolve(collect())))
      return process.memoryUsage().arrayBuffers
    }
    const app = await withText({ onSend: async (_request, _reply, body) => String(body.length) })
    const before = await buffersInUse()
    t.ok(Number((await ask(app, type, '/x/20000000')).body) > 20e6)
    t.ok(await buffersInUse() - before < 5e6)
  })
}

t.test('two MessagePack formats on one route each keep their fast path', async (t) => {
  const serializers = [msgpack({ type: 'application/x-floats' }), msgpack({ type: 'application/x-integers', int64: true })]
  let reads = 0
  const schema = { response: { 200: { type: 'object', properties: { n: { type: 'integer' } } } } }
  const app = await build({ serializers }, (app) => app.get('/', { schema }, async () => ({ get n () { reads++; return 2 ** 40 } })))
  const askBoth = async () => [await ask(app, 'application/x-floats', '/'), await ask(app, 'application/x-integers', '/')]
  await askBoth()
  reads = 0
  t.strictSame((await askBoth()).map(({ rawPayload }) => rawPayload.toString('hex', 3, 4)), ['cb', 'd3'])
  t.equal(reads, 2, "the route's serializer is no longer asked")
})
