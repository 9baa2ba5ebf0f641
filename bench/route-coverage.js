'use strict'

// How much longer a test suite takes under route-coverage: `node bench/route-coverage.js [rounds] [suite]`.
// Each round runs the suite without the command and with it, and a figure is the median of the rounds' ratios. The real
// suites are parts of Fastify's own. Run with a made-up suite's name in SUITE, this file is one of that suite's test files.

const { execFileSync } = require('node:child_process')
const { join } = require('node:path')

const COMMAND = join(__dirname, '../packages/route-coverage/bin/route-coverage.js')
const ROUTES = 30

const FASTIFY_TOPICS = ['schemas', 'routing']

/** Made up, with handlers and tests that do nothing else. Each test file is a process, as under node:test and tap. */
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
function timesOf (command, options) {
  const start = performance.now()
  const output = execFileSync('sh', ['-c', '"$@" >/dev/null && times', 'sh', ...command], { encoding: 'utf8', stdio: 'pipe', ...options })
  const cpu = [...output.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0)
  return { clock: (performance.now() - start) / 1000, cpu }
}

function median (numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return ((sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2).toFixed(2)
}

/** Throws if a test fails. Violations do not count, since the command is told to accept them. */
function compare (name, files, rounds, options) {
  const tests = ['sh', '-c', 'for file; do "$0" "$file" || exit; done', process.execPath, ...files]
  const covered = [process.execPath, COMMAND, '--baseline', 'known.json', '--update-baseline', '--', ...tests]
  const pairs = Array.from({ length: rounds }, () => [timesOf(tests, options), timesOf(covered, options)])
  const ratio = (kind) => median(pairs.map(([plain, covered]) => covered[kind] / plain[kind]))
  console.log(`${name.padEnd(22)} ${median(pairs.map(([plain]) => plain.clock))} s alone. Under route-coverage: ${ratio('clock')} by the clock, ${ratio('cpu')} in CPU time`)
}

function compareAll (rounds, wanted) {
  const { testFilesIn } = require('./compat/fastify-files')
  return require('./compat/folders').inTemporaryFolder((cwd) => {
    require('./compat/fastify-suite').layOut(cwd)
    const suites = [
      ...FASTIFY_TOPICS.map((topic) => [`Fastify: ${topic}`, testFilesIn(join(cwd, 'test'), [topic]).map((file) => join('test', file)), process.env]),
      ...Object.entries(SUITES).map(([name, { files }]) => [name, Array(files).fill(__filename), { ...process.env, SUITE: name }])
    ]
    for (const [name, files, env] of suites) if (name.includes(wanted)) compare(name, files, rounds, { cwd, env })
  })
}

if (process.env.SUITE === undefined) compareAll(Number(process.argv[2] ?? 5), process.argv[3] ?? '')
else runTestFile(SUITES[process.env.SUITE])
