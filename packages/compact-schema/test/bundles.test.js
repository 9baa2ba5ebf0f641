'use strict'

// A bundle has no function names to go by, and brings a second copy of the package into the process.

const { join } = require('node:path')
const swagger = require('@fastify/swagger')
const { buildSync } = require('esbuild')
const t = require('tap')
const compactSchema = require('..')
const { bare } = require('./helper')

const outfile = join(t.testdir(), 'bundle.js')
const contents = "module.exports = { Fastify: require('fastify'), compactSchema: require('..') }"
buildSync({ stdin: { contents, resolveDir: __dirname }, outfile, bundle: true, minify: true, platform: 'node', logLevel: 'error' })
const bundled = require(outfile)

/** Declares a route before the plugin has loaded, and its shared schema after that. */
function declare (app, plugin, url) {
  app.register(plugin, { defaults: { headers: { 'x-key': 'string' } } })
  app.get(url, { schema: { response: { 200: { 'boss??': plugin.ref('User') } } } }, async () => ({ boss: { id: 1n, pin: 2 } }))
  if (app.getSchema('User') === undefined) app.addSchema(plugin.shared('User', { id: 'integer' }))
}

async function assertServed (t, app, url) {
  t.equal((await app.inject(url)).statusCode, 400)
  t.equal((await app.inject({ url, headers: { 'x-key': 'a' } })).body, '{"boss":{"id":1}}')
}

t.test('shorthand, defaults and references work in a minified bundle', async (t) => {
  const app = bundled.Fastify()
  declare(app, bundled.compactSchema, '/')
  await assertServed(t, app, '/')
})

t.test('two copies serve one app, and each wraps swagger() once', async (t) => {
  const app = bare(t)
  await app.register(swagger, { openapi: {} })
  const wrappers = new Set()
  for (let index = 0; index < 6; index++) {
    await app.register(async (scope) => declare(scope, index % 2 === 0 ? compactSchema : bundled.compactSchema, `/${index}`))
    wrappers.add(app.swagger)
  }
  for (const url of ['/4', '/5']) {
    await assertServed(t, app, url)
    t.ok(app.swagger().paths[url].get.responses[200].content['application/json'].schema.properties.boss.anyOf[1].$ref)
  }
  t.strictSame([wrappers.size, app.warnings], [2, []])
})

t.test('a tracer that wraps register() sees each call once, and the defaults still apply', async (t) => {
  const app = bare(t)
  const { register } = app
  const traced = []
  app.register = function (plugin, options) {
    traced.push(plugin)
    return register.call(this, plugin, options)
  }
  declare(app, compactSchema, '/')
  await assertServed(t, app, '/')
  t.strictSame(traced, [compactSchema])
})
