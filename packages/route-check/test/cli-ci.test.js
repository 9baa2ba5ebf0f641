'use strict'

// What a team with a grown app needs in CI: a baseline, a short report, and its OpenAPI document.

const { existsSync, readFileSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const t = require('tap')
const YAML = require('yaml')
const { runIn } = require('./command')

const cwd = t.testdir({
  'grown.js': `const { EXTRA = '', REVERSED, FIXED } = process.env
  const giving = (...names) => ({ schema: { response: { 200: { type: 'object', properties: Object.fromEntries(names.map((name) => [name, { type: 'object' }])) } } } })
  const routes = [
    ['/books', giving('meta', ...EXTRA === 'field' ? ['extra'] : [])],
    ['/a', { schema: { operationId: 'same' } }],
    ['/b', { schema: { operationId: 'same' } }],
    ['/versioned', { ...giving('old'), constraints: { version: '1.0.0' } }],
    ...EXTRA === 'version' ? [['/versioned', { ...giving('old'), constraints: { version: '2.0.0' } }]] : [],
    ...FIXED ? [] : [['/:id/:id', {}]]
  ]
  module.exports = async (app) => {
    if (!REVERSED) for (const [url, options] of routes) app.get(url, options, () => {})
    else for (const [url, options] of routes.reverse()) app.get(url, options, () => {})
  }`,
  'shared.js': `module.exports = async (app) => {
    app.addSchema({ $id: 'user', type: 'object', properties: { meta: { type: 'object' } } })
    for (let index = 0; index < 60; index++) app.get('/' + index, { schema: { response: { 200: { $ref: 'user#' } } } }, () => {})
    app.get('/own', { schema: { response: { 200: { type: 'object' } } } }, () => {})
  }`,
  'twice.js': `const { z } = require('zod')
  const holding = (field) => Object.fromEntries((process.env.REVERSED ? ['to', 'from'] : ['from', 'to']).map((name) => [name, field]))
  const giving = (field) => ({ schema: { response: { 200: { type: 'object', properties: holding(field) } } } })
  module.exports = async (app) => {
    app.addSchema({ $id: 'user', type: 'object', properties: { meta: { type: 'object' }, boss: { $ref: 'user#' } } })
    app.get('/ref', giving({ $ref: 'user#' }), () => {})
    app.get('/object', giving({ type: 'array', items: { type: 'object' } }), () => {})
    app.get('/map', giving({ id: { type: 'integer' } }), () => {})
    const user = z.object({ password: z.string().meta({ writeOnly: true }) })
    app.get('/zod', { schema: { response: { 200: z.object(holding(user)) } }, serializerCompiler: () => JSON.stringify }, () => {})
  }`,
  'documented.js': `const { CHANGED, REVERSED } = process.env
  module.exports = async (app) => {
    await app.register(require('@fastify/swagger'), { openapi: { info: { title: 'yes', version: '1' } }, refResolver: { buildLocalReference: ({ $id }) => $id } })
    app.addSchema({ $id: 'name', type: CHANGED ? 'number' : 'string' })
    app.addSchema({ $id: 'user', type: 'object', properties: { name: { $ref: 'name#' } } })
    const routes = [['GET', '/users/:id', { $ref: 'user#' }], ['GET', '/same', { type: 'string' }], ['PUT', '/same', { type: 'string' }], ['GET', CHANGED ? '/new' : '/old', { type: 'string' }]]
    for (const [method, url, schema] of REVERSED ? routes.reverse() : routes) app.route({ method, url, schema: { response: { 200: schema } }, handler () {} })
    app.addHook('onListen', () => console.log('listening'))
  }`,
  'other.json': '{ "dependencies": { "swagger": "1" }, "name": "precious" }'
})

const run = runIn(cwd)
const read = (file) => readFileSync(join(cwd, file), 'utf8')

t.jobs = 2

t.test('the order of fields that have the same faulty schema does not change a baseline', async (t) => {
  await run(['twice.js', '--baseline', 'twice.json', '--update-baseline'])
  await run(['twice.js', '--baseline', 'reversed.json', '--update-baseline'], { REVERSED: 1 })
  t.equal(read('reversed.json'), read('twice.json'))
  t.strictSame([...new Set(JSON.parse(read('twice.json')).entries.map(({ url }) => url))], ['/map', '/object', '/ref', '/zod'])
})

t.test('a baseline passes known findings and fails on new ones', async (t) => {
  const flags = ['grown.js', '--baseline', 'ci/known.json']
  t.match(await run(flags), { status: 2, stderr: /does not exist.*--update-baseline/ })
  t.match(await run([...flags, '--update-baseline']), { status: 0, stdout: /now holds 4 known findings/ })
  const written = read('ci/known.json')
  t.strictSame(JSON.parse(written).entries.find(({ url }) => url === '/books'), { url: '/books', method: 'GET', rule: 'response-loses-data', place: 'response 200 meta' })

  t.test('moving code changes nothing', async (t) => {
    t.match(await run(flags, { REVERSED: 1 }), { status: 0, stdout: /^No new problems in 5 routes[^]*lets 4 known findings pass.\n$/, stderr: /^$/ })
  })
  t.test('a new warning of a known rule on a known route fails, and it alone is printed', async (t) => {
    const { status, stdout } = await run(flags, { EXTRA: 'field' })
    t.strictSame([status, stdout.match(/"(?:extra|meta)"|duplicate-/g)], [1, ['"extra"']])
    t.equal((await run([...flags, '--max-warnings', '1'], { EXTRA: 'field' })).status, 0)
  })
  t.test('so does the same fault in another version of a route, and JSON stays JSON', async (t) => {
    const { status, stdout } = await run([...flags, '--format', 'json'], { EXTRA: 'version' })
    t.strictSame([status, JSON.parse(stdout).map(({ url }) => url)], [1, ['/versioned']])
  })
  t.test('an entry that no longer occurs is named', async (t) => {
    t.match(await run(flags, { FIXED: 1 }), { status: 0, stdout: /no longer occurs.*\n {2}GET \/:id\/:id {2}duplicate-param/ })
    t.equal(read('ci/known.json'), written)
  })
})

t.test('a fault in a shared schema is printed once, and JSON has it for each route', async (t) => {
  const { stdout } = await run(['shared.js'])
  t.ok(stdout.split('\n').length < 12, stdout)
  t.match(stdout, /60 routes have this fault: GET \/0, GET \/1, GET \/2 and 57 more[^]*GET \/own[^]*61 warnings in 61 routes/)
  t.equal((await run(['shared.js', '--format', 'github'])).stdout.trimEnd().split('\n').length, 2)
  t.equal(JSON.parse((await run(['shared.js', '--format', 'json'])).stdout).length, 61)
})

t.test('--openapi writes the same bytes in any order of declaration, and --check-openapi names what differs', async (t) => {
  t.match(await run(['documented.js', '--openapi', 'api/a.json']), { status: 0, stderr: /^$/ })
  t.strictSame(Object.keys(JSON.parse(read('api/a.json')).paths), ['/old', '/same', '/users/{id}'])
  await run(['documented.js', '--openapi', 'api/b.json'], { REVERSED: 1 })
  t.equal(read('api/b.json'), read('api/a.json'))

  writeFileSync(join(cwd, 'api/b.json'), `\uFEFF${JSON.stringify(JSON.parse(read('api/a.json')))}\r\n`)
  t.equal((await run(['documented.js', '--check-openapi', 'api/b.json'])).status, 0, 'the layout does not count')

  const { status, stdout } = await run(['documented.js', '--check-openapi', 'api/a.json'], { CHANGED: 1 })
  t.strictSame([status, stdout.split('\n').filter((line) => line.startsWith('  '))], [1, [
    '  added    GET /new', '  removed  GET /old', '  changed  GET /users/{id}', '  changed  #/components/schemas/name', '  changed  #/components/schemas/user'
  ]])
})

t.test('a document is YAML if its name says so', async (t) => {
  await run(['documented.js', '--openapi', 'api.yaml'])
  t.match(read('api.yaml'), /^openapi: 3/)
  t.equal(YAML.parse(read('api.yaml'), { version: '1.1' }).info.title, 'yes')
  t.equal((await run(['documented.js', '--check-openapi', 'api.yaml'])).status, 0)
})

t.test('what cannot be done is said, and no file is lost', async (t) => {
  const before = read('other.json')
  const cases = [
    [['grown.js', '--openapi', 'none.json'], 2, /no OpenAPI document\. Register @fastify\/swagger/],
    [['documented.js', '--check-openapi', 'none.json'], 1, /none\.json does not exist/],
    [['documented.js', '--openapi', 'other.json'], 2, /not an OpenAPI document/],
    [['grown.js', '--baseline', 'other.json', '--update-baseline'], 2, /not a baseline of route-check/],
    [['grown.js', '--update-baseline'], 2, /needs --baseline/],
    [['documented.js', '--openapi', 'none.json', '--check-openapi', './none.json'], 2, /different files/]
  ]
  for (const [args, expected, message] of cases) {
    const { status, stdout, stderr } = await run(args)
    t.match([status, stdout + stderr], [expected, message], args.join(' '))
  }
  t.strictSame([read('other.json'), existsSync(join(cwd, 'none.json'))], [before, false])
})
