// Runs in an empty project that has installed the packages named as arguments, and uses them in one app.

import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import Fastify from 'fastify'
import { entryPoints } from './entry-points.cjs'

const require = createRequire(import.meta.url)
const names = process.argv.slice(2)

const user = { type: 'object', properties: { mail: { type: 'string', format: 'email' } } }
const route = (payload, response = user) => ({ schema: { response: { 200: response } }, handler: async () => payload })

const plugins = {
  'accepts-serializer': {
    namedExport: 'fastifyAcceptsSerializer',
    options: { serializers: [{ type: 'text/x-keys', serializer: (data) => Object.keys(data).join() }] },
    declare: (app) => app.get('/keys', route({ mail: 'a@example.com', password: 'x' })),
    async check (app) {
      assert.equal((await app.inject({ url: '/keys', headers: { accept: 'text/x-keys' } })).body, 'mail')
      const { msgpack } = await import('@routewright/accepts-serializer/msgpack')
      assert.throws(() => msgpack(), /npm install msgpackr/, 'a format library is not installed unasked')
    }
  },
  'allow-header': {
    namedExport: 'FastifyAllowPlugin',
    declare: (app) => app.get('/read-only', route({})),
    async check (app) {
      const { statusCode, headers } = await app.inject({ method: 'DELETE', url: '/read-only' })
      assert.deepEqual([statusCode, headers.allow], [405, 'GET, HEAD'])
    }
  },
  'compact-schema': {
    namedExport: 'compactSchema',
    declare: (app) => app.get('/short', route({ id: 1, password: 'x' }, { id: 'integer' })),
    async check (app) {
      assert.equal((await app.inject('/short')).body, '{"id":1}')
    }
  },
  'problem-details': {
    namedExport: 'problemDetails',
    declare: (app) => app.get('/failing', async () => { throw new Error('secret') }),
    async check (app) {
      const { headers, body } = await app.inject('/failing')
      assert.match(headers['content-type'], /^application\/problem\+json/)
      assert.doesNotMatch(body, /secret/)
    }
  },
  'response-validation': {
    namedExport: 'fastifyResponseValidation',
    declare: (app) => app.get('/broken', route({ mail: 'nobody' })),
    async check (app) {
      const { statusCode, json } = await app.inject('/broken')
      // A problem does not tell the cause of a 500.
      assert.deepEqual([statusCode, json().code], [500, names.includes('problem-details') ? undefined : 'FST_RESPONSE_VALIDATION_FAILED_VALIDATION'])
    }
  },
  'route-check': {
    namedExport: 'routeCheck',
    declare: (app) => app.get('/sound/:mail', { schema: { params: user } }, async () => 'fine'),
    async check (app, plugin) {
      assert.equal((await app.inject('/sound/a@example.com')).body, 'fine')
      const broken = await Fastify().register(plugin)
      broken.get('/users/:userId', { schema: { params: user } }, async () => 'never')
      await assert.rejects(broken.ready(), { code: 'RW_ROUTE_CHECK_FAILED' })
      assert.match(execFileSync('node_modules/.bin/route-check', ['--version'], { encoding: 'utf8' }), /^\d+\.\d+\.\d+/)
    }
  }
}

for (const entry of names.flatMap((name) => entryPoints(require(`@routewright/${name}/package.json`)))) {
  const [imported, required] = [await import(entry), require(entry)]
  assert.notDeepEqual(Object.keys(required), [], `${entry} exports nothing`)
  // fastify-plugin gives a plugin aliases of itself, which are no exports of ours.
  for (const key of Object.keys(required).filter((key) => key !== 'default' && required[key] !== required)) {
    assert.equal(imported[key], required[key], `import { ${key} } from '${entry}' must give what require gives`)
  }
}

const app = Fastify()
const chosen = Object.entries(plugins).filter(([name]) => names.includes(name))
for (const [name, { namedExport, options }] of chosen) {
  const imported = await import(`@routewright/${name}`)
  assert.equal(imported.default, require(`@routewright/${name}`))
  assert.equal(imported[namedExport], imported.default)
  await app.register(imported.default, options)
}
for (const [, { declare }] of chosen) declare(app)
for (const [name, { check }] of chosen) await check(app, require(`@routewright/${name}`))

if (names.includes('swagger-prune')) {
  const { pruneSchemas } = await import('@routewright/swagger-prune')
  const pruned = pruneSchemas()({ openapiObject: { openapi: '3.0.3', paths: {}, components: { schemas: { unused: user } } } })
  assert.equal(pruned.components?.schemas?.unused, undefined)
}

if (names.includes('route-coverage')) {
  const command = ['node_modules/@routewright/route-coverage/bin/route-coverage.js', '--json', 'coverage.json', '--', process.execPath, 'plain-app.cjs']
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  assert.equal(status, 1, stderr)
  const { coverage, violations } = JSON.parse(readFileSync('coverage.json', 'utf8'))
  assert.deepEqual([coverage, violations.map(({ path }) => path)], [{ declared: 2, exercised: 1 }, ['/note']])
  assert.match(execFileSync('node_modules/.bin/route-coverage', ['--version'], { encoding: 'utf8' }), /^\d+\.\d+\.\d+/)
}

console.log(`works on Fastify ${app.version}: ${names.join(', ')}`)
