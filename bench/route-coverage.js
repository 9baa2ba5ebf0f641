'use strict'

// How much longer a test suite takes under route-coverage: `node bench/route-coverage.js [rounds] [suite]`.
// Each round runs the suite without the command and with it, and a figure is the median of the rounds' ratios. Run with a
// suite's name in SUITE, this file is one of that suite's test files.

const { execFileSync } = require('node:child_process')
const { join } = require('node:path')

const COMMAND = join(__dirname, '../packages/route-coverage/bin/route-coverage.js')
const ROUTES = 30

/** Each test file is a process, as under node:test and tap. */
const SUITES = {
  'an app for each test': { files: 6, apps: 10, requests: 3, rows: 10 },
  'an app for each file': { files: 12, apps: 1, requests: 20, rows: 10 },
  'many requests': { files: 2, apps: 1, requests: 10_000, rows: 10 },
  'long lists': { files: 2, apps: 1, requests: 500, rows: 1000 }
}

/** A third of its routes have no schema, and the others drop a field of each row. */
function buildApp (rows) {
  const app = require('fastify')()
  const users = Array.from({ length: rows }, (_, id) => ({ id, name: `User ${id}`, email: `user${id}@example.com`, joined: new Date(0), tags: ['a', 'b'], hash: 'x' }))
  for (let i = 0; i < ROUTES; i++) {
    const text = { type: 'string' }
    const properties = { id: { type: 'integer' }, name: text, email: { ...text, format: 'email' }, joined: { ...text, format: 'date-time' }, tags: { type: 'array', items: text } }
    const response = { 200: { type: 'array', items: { type: 'object', required: ['id'], properties } }, 404: { type: 'object', properties: { message: text } } }
    const querystring = { type: 'object', properties: { limit: { type: 'integer' } } }
    app.get(`/users-${i}`, { schema: i % 3 === 2 ? { querystring } : { querystring, response } }, async () => users)
  }
  return app
}

function runTestFile ({ apps, requests, rows }) {
  const assert = require('node:assert')
  const { test } = require('node:test')
  for (let i = 0; i < apps; i++) {
    test(`app ${i}`, async () => {
      const app = buildApp(rows)
      for (let n = 0; n < requests; n++) assert.equal((await app.inject(`/users-${(i * requests + n) % ROUTES}`)).json().length, rows)
      await app.close()
    })
  }
}

/** The seconds that a command takes by the clock, and in CPU time over all its processes, from the shell's `times`. */
function timesOf (command, suite) {
  const start = performance.now()
  const output = execFileSync('sh', ['-c', '"$@" >/dev/null && times', 'sh', ...command], { encoding: 'utf8', env: { ...process.env, SUITE: suite } })
  const cpu = [...output.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0)
  return { clock: (performance.now() - start) / 1000, cpu }
}

function median (numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return ((sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2).toFixed(2)
}

function compare (rounds, wanted) {
  for (const [suite, { files }] of Object.entries(SUITES).filter(([name]) => name.includes(wanted))) {
    const tests = ['sh', '-c', `for i in $(seq ${files}); do "$0" "$1" || exit; done`, process.execPath, __filename]
    const pairs = Array.from({ length: rounds }, () => [timesOf(tests, suite), timesOf([process.execPath, COMMAND, '--', ...tests], suite)])
    const ratio = (kind) => median(pairs.map(([plain, covered]) => covered[kind] / plain[kind]))
    console.log(`${suite.padEnd(22)} ${median(pairs.map(([plain]) => plain.clock))} s alone. Under route-coverage: ${ratio('clock')} by the clock, ${ratio('cpu')} in CPU time`)
  }
}

if (process.env.SUITE === undefined) compare(Number(process.argv[2] ?? 5), process.argv[3] ?? '')
else runTestFile(SUITES[process.env.SUITE])
