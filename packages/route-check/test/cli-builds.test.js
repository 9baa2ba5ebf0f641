'use strict'

// Apps that Node does not run as they are written: bundles and TypeScript.

const { join } = require('node:path')
const t = require('tap')
const { build } = require('esbuild')
const { runIn } = require('./command')

const cwd = t.testdir({
  'app.js': `const routeCheck = require('@routewright/route-check')
  const app = require('fastify')()
  app.register(routeCheck, { onFindings: (findings) => { app.findings = findings } })
  const object = (properties) => ({ type: 'object', properties })
  app.get('/open', { schema: { response: { 200: { id: { type: 'integer' } } } } }, () => {})
  app.get('/loses', { schema: { response: { 200: object({ meta: { type: 'object' } }) } } }, () => {})
  app.get('/reveals', { schema: { response: { 200: object({ password: { type: 'string', writeOnly: true } }) } } }, () => {})
  app.get('/big/:id', { schema: { params: object({ id: { type: 'integer', format: 'int64' } }), headers: object({ 'X-Key': { type: 'string' } }) } }, () => {})
  app.register(async (scope) => {
    scope.setSerializerCompiler(() => JSON.stringify)
    scope.get('/own', { schema: { response: { 200: { type: 'object' } } } }, () => {})
  })
  module.exports = app`,
  // Node's own type stripping cannot compile an enum.
  'typed.ts': "import { Path } from './paths.ts'\nexport default async (app: any) => { app.get(Path.Home, () => {}) }",
  'untyped.ts': "import { Path } from './paths.ts'\nexport default async (app) => { app.get(Path.Home, () => {}) }",
  'imports.mjs': "export { default } from './typed.ts'",
  'paths.ts': "export enum Path { Home = '/:a/:a' }",
  'loader.js': `require.extensions['.ts'] = (module, file) =>
    module._compile(require('esbuild').transformSync(require('node:fs').readFileSync(file, 'utf8'), { loader: 'ts', format: 'cjs' }).code, file)`
})

const run = runIn(cwd)
const EXPECTED = ['response-not-filtered GET /open', 'response-loses-data GET /loses', 'response-reveals-data GET /reveals', 'unsafe-integer-param GET /big/:id']
const summarize = (findings) => findings.map(({ rule, method, url }) => `${rule} ${method} ${url}`)

t.jobs = 2

t.test('a minified bundle gives the findings of its source', async (t) => {
  const outfile = join(cwd, 'bundle.js')
  await build({ entryPoints: [join(cwd, 'app.js')], outfile, bundle: true, minify: true, sourcemap: true, platform: 'node', logLevel: 'error' })
  for (const file of ['app.js', 'bundle.js']) {
    const findings = JSON.parse((await run([file, '--format', 'json'])).stdout)
    t.strictSame(summarize(findings), EXPECTED, file)
    t.equal(findings[0].location, join(cwd, 'app.js:5'))
  }

  const app = require(outfile)
  await app.ready()
  t.strictSame(summarize(app.findings), EXPECTED, 'so does the plugin inside it')
})

t.test('TypeScript that Node cannot load asks for a loader', async (t) => {
  for (const file of ['typed.ts', 'untyped.ts', 'imports.mjs']) {
    const { status, stderr } = await run([file])
    t.equal(status, 2)
    t.match(stderr, new RegExp(`needs a loader[^]*NODE_OPTIONS='--import tsx' npx route-check ${file}`))
    t.notMatch(stderr, /ERR_INTERNAL_ASSERTION/)
  }
})

t.test('a loader that teaches only require() is enough', { skip: Boolean(process.features.typescript) && 'Node strips the types itself' }, async (t) => {
  t.match(await run(['typed.ts'], { NODE_OPTIONS: '--require=./loader.js' }), { status: 1, stdout: /duplicate-param/ })
})
