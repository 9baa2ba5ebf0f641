'use strict'

const { execFileSync } = require('node:child_process')
const t = require('tap')
const { SCAN_CODE } = require('../dist/urls/scan-code')
const { assemble } = require('../scripts/assemble')

const APP = `
  const plugin = require('..')
  const app = require('fastify')().register(plugin)
  const schema = { response: { 200: { type: 'array', items: { type: 'string', format: 'uri' } } } }
  app.get('/', { schema }, async ({ query }) => [...Array(8).fill('https://example.com/a'), query.url])
  const statusOf = async (url) => (await app.inject({ url: '/', query: { url } })).statusCode
  app.ready(async () => console.log(JSON.stringify({
    statuses: [await statusOf('https://a.io/b'), await statusOf('https://a.io/b'), await statusOf('https://a.io/b c')],
    hasScanner: require('../dist/urls/scanner').loadScanner() !== undefined
  })))`

const run = (command, ...args) => JSON.parse(execFileSync(command, [...args, '-e', APP], { cwd: __dirname, encoding: 'utf8', env: {}, stdio: 'pipe' }))
const statuses = [200, 200, 500]

t.test('the WebAssembly that is published is what scan.wat assembles to', async (t) => {
  t.equal(SCAN_CODE, await assemble())
})

t.test('an ordinary process has the scanner', async (t) => {
  t.strictSame(run(process.execPath), { statuses, hasScanner: true })
})

t.test('URLs are still checked in a process without WebAssembly', async (t) => {
  t.strictSame(run(process.execPath, '--jitless'), { statuses, hasScanner: false })
})

t.test('a process with a limit on its addresses keeps them for the app', { skip: process.platform !== 'linux' }, async (t) => {
  // 64 GiB, in which the scanner would fit.
  t.strictSame(run('/bin/sh', '-c', `ulimit -v ${64 * 2 ** 20} && exec "$0" "$@"`, process.execPath), { statuses, hasScanner: false })
})
