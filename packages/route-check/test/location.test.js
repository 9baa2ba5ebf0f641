'use strict'

const { execFileSync } = require('node:child_process')
const { readdirSync, readFileSync } = require('node:fs')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')
const t = require('tap')
const autoload = require('@fastify/autoload')
const { check, handler } = require('./helpers')

const locations = ({ findings }) => findings.map(({ location }) => location)
const lineOf = (text) => `${__filename}:${readFileSync(__filename, 'utf8').split('\n').findIndex((line) => line.includes(text)) + 1}`

t.test('location is the line that declared the route', async (t) => {
  const result = await check((app) => {
    app.get('/shorthand/:a/:a', handler)
    app.route({ method: 'PUT', url: '/full/:a/:a', handler })
    app.all('/all/:a/:a', handler)
    for (const url of ['/loop/:a/:a']) app.post(url, handler)
    app.register((scope, options, done) => {
      scope.get('/nested/:a/:a', handler)
      done()
    })
  })
  t.strictSame(locations(result), ['/shorthand/', '/full/', '/all/', '/loop/', '/nested/'].map(lineOf))
})

t.test('location holds through autoload, for CommonJS, ES modules and route objects', async (t) => {
  const dir = join(__dirname, 'fixtures/autoload')
  const result = await check((app) => app.register(autoload, { dir, routeParams: true }))
  t.strictSame(locations(result).sort(), ['module.mjs:3', 'object.js:6', 'users/_userId/index.js:4'].map((file) => join(dir, file)))
})

t.test("location is the app's call of a library that declares for it, in any folder", async (t) => {
  const dir = t.testdir({
    'my app (ü)': {
      'routes.mjs': 'import crud from "crud"\nexport default async (app) => {\n  crud(app)\n  app.get("/own/:a/:a", () => {})\n}',
      node_modules: { crud: { 'index.js': 'module.exports = (app) => app.get("/crud/:a/:a", () => {})' } }
    }
  })
  const file = join(dir, 'my app (ü)/routes.mjs')
  const result = await check((app) => app.register(import(pathToFileURL(file))))
  t.strictSame(locations(result), [`${file}:3`, `${file}:4`])
})

t.test('location follows source maps when Node has them enabled', async (t) => {
  // Maps line 1 of the output to line 11 of the source.
  const map = (source) => JSON.stringify({ version: 3, sources: [source], names: [], mappings: 'AAUA' })
  const dir = t.testdir({
    routes: {
      'a.js': 'module.exports = async (app) => app.get("/a/:x/:x", () => {})\n//# sourceMappingURL=a.js.map',
      'a.js.map': map('../src/a.ts'),
      'b.mjs': 'export default { method: "GET", url: "/b/:x/:x", handler () {} }\n//# sourceMappingURL=b.mjs.map',
      'b.mjs.map': map('../src/b.ts')
    }
  })
  const script = `require('./helpers').check((app) => app.register(require('@fastify/autoload'), { dir: process.argv[1] }))
    .then(({ findings }) => console.log(findings.map(({ location }) => location).sort().join()))`
  const output = execFileSync(process.execPath, ['--enable-source-maps', '-e', script, join(dir, 'routes')], {
    cwd: __dirname, encoding: 'utf8', env: { PATH: process.env.PATH }
  })
  t.equal(output.trim(), [join(dir, 'src/a.ts:11'), join(dir, 'src/b.ts:11')].join())
})

t.test('finding a handler leaves the block coverage of a test run intact', async (t) => {
  const dir = t.testdir({ routes: { 'a.js': 'module.exports = { method: "GET", url: "/:x/:x", handler: (request) => request ? 1 : 2 }' }, coverage: {} })
  const script = `const { handler } = require(process.argv[1] + '/a.js')
    handler(1)
    require('./helpers').check((app) => app.register(require('@fastify/autoload'), { dir: process.argv[1] }))
      .then(({ findings }) => console.log(findings[0].location))`
  const env = { PATH: process.env.PATH, NODE_V8_COVERAGE: join(dir, 'coverage') }
  const output = execFileSync('env', ['-i', ...Object.entries(env).map((pair) => pair.join('=')), process.execPath, '-e', script, join(dir, 'routes')], { cwd: __dirname, encoding: 'utf8' })
  t.equal(output.trim(), join(dir, 'routes/a.js:1'))
  const { result } = require(join(dir, 'coverage', readdirSync(join(dir, 'coverage'))[0]))
  t.match(result.find(({ url }) => url.endsWith('routes/a.js')).functions.at(-1), { functionName: 'handler', isBlockCoverage: true })
})

t.test("the app's stack settings are kept, and do no harm", async (t) => {
  const { stackTraceLimit, prepareStackTrace } = Error
  t.teardown(() => Object.assign(Error, { stackTraceLimit, prepareStackTrace }))
  Error.stackTraceLimit = 0
  const limited = await check((app) => app.get('/limit/:a/:a', handler))
  const limit = Error.stackTraceLimit
  Error.prepareStackTrace = (_, frames) => frames
  const replaced = await check((app) => app.get('/:a/:a', handler))
  Object.assign(Error, { stackTraceLimit, prepareStackTrace })

  t.strictSame([locations(limited), limit], [[lineOf('/limit/')], 0])
  t.strictSame(locations(replaced), [null])
})
