'use strict'

// When msgpackr is loaded. Each case is a process of its own, since a module is loaded once.

const { spawnSync } = require('node:child_process')
const t = require('tap')

/** Sends each payload as MessagePack. Prints whether msgpackr is loaded, at first and after each response. */
async function sendAll (createEntry, payloads) {
  const isLoaded = () => Object.keys(require.cache).some((file) => /node_modules.msgpackr/.test(file))
  const entry = createEntry(require('@routewright/accepts-serializer/msgpack').msgpack)
  const app = require('fastify')()
  await app.register(require('@routewright/accepts-serializer'), { serializers: [entry] })
  await app.get('/:index', async ({ params }) => payloads[params.index]).ready()
  const steps = [isLoaded()]
  for (const index of payloads.keys()) {
    const { rawPayload } = await app.inject({ url: `/${index}`, headers: { accept: 'application/msgpack' } })
    steps.push(rawPayload.toString('hex'), isLoaded())
  }
  console.log(JSON.stringify(steps))
}

function run (createEntry, payloads, prelude = '') {
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', `${prelude};(${sendAll})(${createEntry}, ${payloads})`], { cwd: __dirname, encoding: 'utf8', env: {} })
  return stdout === '' ? stderr : JSON.parse(stdout)
}

const EPOCH_IN_A_LIST = '91d6ff00000000'

t.test('filtered data is written without msgpackr', async (t) => {
  t.strictSame(run((msgpack) => msgpack(), '[[1, { toJSON: () => 2 }]]'), [false, '920102', false])
})

t.test('with raw, msgpackr is loaded before the first response', async (t) => {
  t.strictSame(run((msgpack) => msgpack({ raw: true }), '[[new Date(0)]]'), [true, EPOCH_IN_A_LIST, true])
})

t.test('an entry that is made raw afterwards loads msgpackr for the first value that needs it', async (t) => {
  t.strictSame(run((msgpack) => ({ ...msgpack(), raw: true }), '[[1], [new Date(0)]]'), [false, '9101', false, EPOCH_IN_A_LIST, true])
})

t.test('where msgpackr can be required but has no file, as in a bundle, it does not count as missing', async (t) => {
  const bundle = `
    const Module = require('node:module')
    const bundled = { msgpackr: require('msgpackr'), 'msgpackr/index-no-eval': require('msgpackr/index-no-eval') }
    const [load, resolve] = [Module.prototype.require, Module._resolveFilename]
    Module.prototype.require = function (id) { return bundled[id] ?? load.call(this, id) }
    Module._resolveFilename = (id, ...rest) => resolve.call(Module, id in bundled ? id.replace('msgpackr', 'msgpackr-is-absent') : id, ...rest)`
  t.strictSame(run((msgpack) => ({ ...msgpack(), raw: true }), '[[new Date(0)]]', bundle), [true, EPOCH_IN_A_LIST, true])
})
