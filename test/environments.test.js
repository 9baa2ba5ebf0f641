'use strict'

// Runs the files and commands of docs/environments.md with the real tools.

const fs = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { unpack } = require('msgpackr')
const t = require('tap')
const { run } = require('../scripts/lib/run')
const { ROOT } = require('../scripts/lib/workspace')
const { blocksOf } = require('./markdown')

// Inside the checkout, where the page's imports resolve.
const cwd = fs.mkdtempSync(join(__dirname, '.readmes-'))
t.teardown(() => fs.rmSync(cwd, { recursive: true }))
fs.writeFileSync(join(cwd, 'package.json'), '{ "private": true }')

const blocks = blocksOf(join(ROOT, 'docs', 'environments.md'))
for (const { content } of blocks) {
  const name = /^\/\/ (\S+\.js)\n/.exec(content)?.[1]
  if (name !== undefined) fs.writeFileSync(join(cwd, name), content)
}

/** Runs the page's command for a tool. Without tap's loaders, which would change how the tool loads modules. */
function npx (tool, ...more) {
  const line = blocks.flatMap(({ content }) => content.split('\n')).find((text) => text.startsWith(`npx ${tool}`))
  return run(join(ROOT, 'node_modules', '.bin', tool), [...line.split(' ').slice(2), ...more], { cwd, env: { NODE_OPTIONS: '' } })
}

const msgpackEvent = (path, accept) => ({ version: '2.0', rawPath: path, requestContext: { http: { method: 'GET' } }, headers: { accept } })

for (const [tool, asJson] of [['vitest', '--reporter=json'], ['jest', '--json']]) {
  t.test(`the page's test passes under ${tool}`, async (t) => {
    t.match(JSON.parse(await npx(tool, asJson)), { numPassedTests: 1, numFailedTests: 0 })
  })
}

t.test('a minified bundle needs no other file, and sends whole binary bodies from Lambda', async (t) => {
  await npx('esbuild')
  const elsewhere = fs.mkdtempSync(join(tmpdir(), 'routewright-'))
  t.teardown(() => fs.rmSync(elsewhere, { recursive: true }))
  fs.copyFileSync(join(cwd, 'out', 'lambda.js'), join(elsewhere, 'lambda.js'))
  const { handler } = require(join(elsewhere, 'lambda.js'))

  for (const type of ['application/vnd.msgpack', 'application/msgpack', 'application/x-msgpack']) {
    const { body, isBase64Encoded } = await handler(msgpackEvent('/stock/200', type), {})
    t.strictSame([isBase64Encoded, unpack(Buffer.from(body, 'base64'))], [true, { left: 200, at: '1970-01-01T00:00:00.000Z' }], type)
  }
  t.match(await handler(msgpackEvent('/stock/-1', 'application/json'), {}), { statusCode: 500 })
})

t.test('Sentry gets each kind of violation, reported or enforced', async (t) => {
  const program = `
    const Sentry = require('@sentry/node')
    const send = async ([, items]) => {
      for (const [{ type }, event] of items) if (type === 'event') console.log(event.message ?? event.exception.values.at(-1).value)
      return {}
    }
    Sentry.init({ dsn: 'http://key@127.0.0.1/1', transport: () => ({ send, flush: async () => true }) })
    const enforcing = require('./app').buildApp()
    require('./monitored').app.inject('/stock/-1')
      .then(() => enforcing.inject('/stock/-1'))
      .then(() => enforcing.inject('/stock/1.5'))
      .then(() => Sentry.close(10000))`
  const lines = (await run(process.execPath, ['-e', program], { cwd, env: { NODE_OPTIONS: '' } })).trim().split('\n')
  t.strictSame(lines.toSorted(), ['GET /stock/:left: /left must be >= 0', ...Array(2).fill('The response does not match its schema')])
})
