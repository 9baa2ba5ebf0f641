'use strict'

const { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } = require('node:fs')
const { createRequire } = require('node:module')
const { join } = require('node:path')
const t = require('tap')
const { createProject, lines } = require('./project')

const fixture = (name) => readFileSync(join(__dirname, 'fixtures/runners', name), 'utf8')
const FILES = { 'app.cjs': fixture('app.cjs'), 'requests.cjs': fixture('requests.cjs') }

const CJS = "const build = require('./app.cjs'); const getNotes = require('./requests.cjs')\n"
const ESM = "import build from './app.cjs'; import getNotes from './requests.cjs'\n"
const TEST = "test('notes', () => getNotes(build()))\n"
const twoFiles = (extension, source) => ({ [`a.test.${extension}`]: source, [`b.test.${extension}`]: source })

/** With other plugins than it was last built with, tap would rebuild itself under the running tests. */
function tapPlugins () {
  const { signature } = createRequire(require.resolve('tap'))('@tapjs/test')
  return ['@tapjs/typescript', '@tapjs/mock'].filter((name) => !signature.includes(name)).map((name) => `--plugin=!${name}`)
}

const VITEST = twoFiles('mjs', `${ESM}import { test } from 'vitest'\n${TEST}`)
// `inject()` may require an ES module, which Jest cannot load as it is.
const JEST_CONFIG = JSON.stringify({
  transform: { 'node_modules.cookie.+js$': [createRequire(require.resolve('jest')).resolve('babel-jest'), { plugins: [require.resolve('@babel/plugin-transform-modules-commonjs')] }] },
  transformIgnorePatterns: []
})
const WORKER = `${CJS}const { isMainThread, Worker } = require('node:worker_threads')
if (isMainThread) { new Worker(__filename); new Worker(__filename) } else getNotes(build()).then(() => process.exit())`

const RUNNERS = [
  ['node:test, in CommonJS and ESM', ['node', '--test', 'a.test.cjs', 'b.test.mjs'], {
    'a.test.cjs': `${CJS}const { test } = require('node:test')\n${TEST}`,
    'b.test.mjs': `${ESM}import { test } from 'node:test'\n${TEST}`
  }],
  ['tap', ['node', 'node_modules/tap/dist/esm/run.mjs', ...tapPlugins(), '--disable-coverage', '--timeout=300'], twoFiles('cjs', `${CJS}const { test } = require('tap')\n${TEST}`)],
  ['Vitest with forks', ['node', 'node_modules/vitest/vitest.mjs', 'run', '--pool=forks', '--testTimeout=60000'], VITEST],
  ['Vitest with threads', ['node', 'node_modules/vitest/vitest.mjs', 'run', '--pool=threads', '--testTimeout=60000'], VITEST],
  ['Jest', ['node', 'node_modules/jest/bin/jest.js', '--runInBand', '--testTimeout=60000'], { ...twoFiles('js', CJS + TEST), 'jest.config.json': JEST_CONFIG }],
  ['worker threads', ['node', 'workers.cjs'], { 'workers.cjs': WORKER }]
]

for (const [name, command, files] of RUNNERS) {
  t.test(`${name}: two test files give one report`, async (t) => {
    const { status, stdout, stderr, report } = await createProject(t, { ...FILES, ...files }).cover(command)
    t.match(stdout, /report\.json\.\nFailed: 1 violation/, 'the tests pass', { stderr })
    t.equal(status, 1)
    t.strictSame(report.coverage, { declared: 2, exercised: 1 })
    t.strictSame(lines(report.violations, 'path', 'message', 'count', 'location'), ['GET /notes 200 /*/note must be string 4 app.cjs:20'])
    t.strictSame([report.dropped, report.unchecked], [[], []])
  })
}

const TYPESCRIPT = `import Fastify from 'fastify'

interface Note {
  id: number
}

export function build () {
  const app = Fastify()
  app.get('/note', { schema: { response: { 200: { properties: { id: { type: 'integer' } } } } } }, async (): Promise<Note> => ({ id: 1.5 }))
  return app
}
`

for (const [name, command, source] of [
  ['tsx', ['node', 'node_modules/tsx/dist/cli.mjs', '--test', 'a.test.ts'], 'node:test'],
  ['Vitest', ['node', 'node_modules/vitest/vitest.mjs', 'run', '--testTimeout=60000'], 'vitest']
]) {
  t.test(`${name}: a route in TypeScript has the line of its source`, async (t) => {
    const test = `import { test } from '${source}'\nimport { build } from './app'\ntest('note', async () => { await build().inject('/note') })`
    const { report } = await createProject(t, { 'app.ts': TYPESCRIPT, 'a.test.ts': test }).cover(command)
    t.strictSame(lines(report.violations, 'path', 'location'), ['GET /note 200 /id app.ts:9'])
  })
}

t.test('as under npx, the command works from copies of its own, with no Fastify beside them', async (t) => {
  const project = createProject(t, { ...FILES, 'test.cjs': `${CJS}getNotes(build())` })
  const npx = createProject(t)
  rmSync(npx.path('node_modules'), { recursive: true })
  for (const name of ['route-coverage', 'response-validation', 'route-schema']) {
    const [source, target] = [join(__dirname, '../..', name), npx.path(`node_modules/@routewright/${name}`)]
    const { bin, dependencies } = require(join(source, 'package.json'))
    for (const entry of ['package.json', 'dist', ...bin ? ['bin'] : []]) cpSync(join(source, entry), join(target, entry), { recursive: true })
    mkdirSync(join(target, 'node_modules/@fastify'), { recursive: true })
    for (const dependency of Object.keys(dependencies).filter((name) => !name.startsWith('@routewright/'))) {
      symlinkSync(realpathSync(join(source, 'node_modules', dependency)), join(target, 'node_modules', dependency), 'junction')
    }
  }
  const { stdout } = await project.node([npx.path('node_modules/@routewright/route-coverage/bin/route-coverage.js'), '--', 'node', 'test.cjs'])
  t.match(stdout, /GET \/notes {2}200 {2}app\.cjs:20\n +response\/\*\/note must be string {2}2 responses/)
})

t.test('NODE_OPTIONS is kept, and a script that overwrites it is still reached', async (t) => {
  const project = createProject(t, { ...FILES, 'test.cjs': `${CJS}console.log('title', process.title); getNotes(build())` })
  const kept = await project.cover(['node', 'test.cjs'], [], { NODE_OPTIONS: '--title=kept' })
  t.match(kept.stdout, 'title kept')
  t.equal(kept.report.coverage.exercised, 1)

  const overwritten = await project.cover(['sh', '-c', 'NODE_OPTIONS=--title=own node test.cjs'])
  t.match(overwritten.stdout, 'title own')
  t.equal(overwritten.report.violations[0].count, 2)
})

t.test('a variable whose name no shell allows reaches the tests', async (t) => {
  const project = createProject(t, { 'test.js': (Fastify) => Fastify().get('/', async () => '').ready(() => console.log(process.env['app.mode'], process.env['INPUT_API-URL'])) })
  t.match((await project.cover(['node', 'test.js'], [], { 'app.mode': 'one', 'INPUT_API-URL': 'two' })).stdout, /^one two$/m)
})

t.test('a test may mock the file system before it builds its app', async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      Object.assign(require('node:fs'), { existsSync: () => true, writeFileSync: () => console.log('a mock was called') })
      await Fastify().get('/', { schema: { response: { 200: {} } } }, async () => ({})).inject('/')
    }
  })
  const { status, stdout, report } = await project.cover(['node', 'test.js'])
  t.strictSame([status, report.coverage], [0, { declared: 1, exercised: 1 }])
  t.notMatch(stdout, 'a mock was called')
})

t.test('a process that is killed right after its response loses nothing, and repeats take no room', async (t) => {
  const project = createProject(t, {
    ...FILES,
    'test.cjs': async function () {
      const { readdirSync, statSync, writeSync } = require('node:fs')
      const folder = process.env.ROUTE_COVERAGE_FOLDER
      for (let round = 0; round < 3; round++) {
        const app = require('./app.cjs')()
        for (let i = 0; i < 100; i++) await app.inject('/notes')
        writeSync(1, `size ${readdirSync(folder).reduce((sum, name) => sum + statSync(`${folder}/${name}`).size, 0)}\n`)
      }
      process.kill(process.pid, 'SIGKILL')
    }
  })
  const { status, stdout, report } = await project.cover(['node', 'test.cjs'])
  t.equal(status, 137)
  t.equal(report.violations[0].count, 300)
  t.equal(new Set(stdout.match(/^size \d+/gm)).size, 1)
  t.strictSame(readdirSync(project.path('tmp')), [])
})
