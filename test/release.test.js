'use strict'

const { spawnSync } = require('node:child_process')
const t = require('tap')
const { assertLoopback } = require('../scripts/lib/registry')

t.test('a rehearsal takes loopback registries only', async (t) => {
  for (const address of ['http://127.0.0.1:4873', 'http://localhost:4873/', 'http://[::1]:4873']) t.ok(assertLoopback(address), address)
  for (const address of ['https://registry.example', 'http://127.0.0.1.example', 'http://localhost@registry.example', 'http://0.0.0.0:4873', 'localhost', '']) {
    t.throws(() => assertLoopback(address), /Refusing the registry/, address)
  }
})

t.test('release:check refuses another registry before it does anything', async (t) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [require.resolve('../scripts/release-check'), '--registry', 'https://registry.example'], { encoding: 'utf8' })
  t.strictSame([status, stdout], [1, ''])
  t.match(stderr, 'Refusing the registry "https://registry.example"')
})
