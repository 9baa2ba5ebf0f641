'use strict'

const t = require('tap')
const Fastify = require('fastify')
const { encode } = require('@msgpack/msgpack')
const plugin = require('..')
const { csv } = require('@routewright/accepts-serializer/csv')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const { describeFormats } = require('@routewright/accepts-serializer/openapi')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const { build, object } = require('./app')
const { integer, MSGPACK, post, YAML_TYPE } = require('./formats')

const serializers = [msgpack(), yaml()]
const options = { serializers, parseBodies: true }
const echo = async ({ body }) => [body]
const addOwn = (scope, type) => scope.addContentTypeParser(type, { parseAs: 'string' }, async () => 'own')

t.test('only the configured formats are parsed, and only with parseBodies', async (t) => {
  t.equal((await post(await build({ serializers }), YAML_TYPE, 'a: 1', '/user')).statusCode, 415)
  const app = await build({ serializers: [yaml(), csv()], parseBodies: true })
  for (const [type, status] of [[YAML_TYPE, 200], [MSGPACK, 415], ['text/csv', 415]]) t.equal((await post(app, type, '1', '/user')).statusCode, status)
})

t.test("the app's own parser for a type is kept, and await is not needed", async (t) => {
  const app = Fastify()
  app.addContentTypeParser('text/yaml', { parseAs: 'string' }, async () => 'own')
  app.register(plugin, { serializers, parseBodies: true }).post('/', async ({ body }) => [body])
  t.strictSame([(await post(app, 'text/yaml', '1')).json(), (await post(app, YAML_TYPE, '1')).json()], [['own'], [1]])
})

t.test('parseBodies without a format to parse is named in a warning', async (t) => {
  const lines = []
  await build({ serializers: [csv()], parseBodies: true }, undefined, { logger: { level: 'warn', stream: { write: (line) => lines.push(line) } } })
  t.match(lines, [/parseBodies has no effect/])
})

for (const type of ['text/yaml', ['text/yaml', 'text/html'], /^text\/yaml/, /^text\/(x-)?yaml$/g, /^text\/.*/]) {
  for (const when of ['earlier', 'later', 'in a child scope']) {
    t.test(`the app's parser for ${type} wins, added ${when}`, async (t) => {
      const app = Fastify()
      if (when === 'earlier') addOwn(app, type)
      await app.register(plugin, options)
      if (when === 'later') addOwn(app, type)
      app.register(async (child) => {
        if (when === 'in a child scope') addOwn(child, type)
        child.post('/', echo)
      })
      t.strictSame([(await post(app, 'text/yaml', '1')).json(), (await post(app, YAML_TYPE, '1')).json()], [['own'], [1]])
    })
  }
}

t.test('a catch-all parser takes our types only in a child scope that adds it', async (t) => {
  const app = await build(options, (app) => {
    addOwn(app, '*').post('/', echo)
    app.register(async (child) => child.post('/inherits', echo))
    app.register(async (child) => addOwn(child, '*').register(async (grandchild) => grandchild.post('/own', echo)))
  })
  for (const [url, body] of [['/', 1], ['/inherits', 1], ['/own', 'own']]) t.strictSame((await post(app, YAML_TYPE, '1', url)).json(), [body])
  t.strictSame((await post(app, 'application/pdf', '1')).json(), ['own'])
})

t.test('a scope can remove one of our types by name, and a look-alike type is not parsed', async (t) => {
  const app = await build(options, (app) => {
    app.post('/', echo).register(async (child) => {
      child.removeContentTypeParser(YAML_TYPE)
      child.post('/child', echo)
    })
  })
  const cases = [[YAML_TYPE, '/child', 415], ['text/yaml', '/child', 200], ['Application/YAML ; a=b', '/', 200], ['application/yaml-ish', '/', 415], ['application/vndxmsgpack', '/', 415]]
  for (const [type, url, status] of cases) t.equal((await post(app, type, '1', url)).statusCode, status, `${type} at ${url}`)
})

t.test('an unknown URL keeps its 404', async (t) => {
  t.equal((await post(await build(options), YAML_TYPE, 'a: 1.10', '/unknown')).statusCode, 404)
})

const withId = { schema: object({ id: integer }, { required: ['id'] }) }
const withContent = (content) => build(options, (app) => app.post('/', { schema: { body: { content } } }, echo))

t.test('a format that a content map lacks gets the 415 of plain Fastify', async (t) => {
  const app = await withContent({ 'application/json': withId, [MSGPACK]: withId })
  const { statusCode, code } = (await post(Fastify().post('/', echo), YAML_TYPE, 'admin: true')).json()
  for (const type of [YAML_TYPE, 'text/yaml']) t.match((await post(app, type, 'admin: true')).json(), { statusCode, code })
})

for (const key of [YAML_TYPE, 'text/x-yaml', 'Application/YAML; charset=utf-8']) {
  t.test(`the entry ${key} validates a body under each alias and spelling`, async (t) => {
    const app = await withContent({ 'application/json': { schema: {} }, [key]: withId, [MSGPACK]: { schema: { type: 'array' } } })
    for (const type of [YAML_TYPE, 'text/yaml', 'TEXT/Yaml', 'application/x-yaml ;charset=utf-8', 'text/yaml\t; a=b']) {
      t.ok([400, 415].includes((await post(app, type, 'admin: true')).statusCode), type)
    }
    t.match((await post(app, 'Text/YAML; charset=utf-8', 'admin: true')).json(), { code: 'FST_ERR_VALIDATION' })
    t.strictSame((await post(app, 'text/yaml', 'id: "1"')).json(), [{ id: 1 }])
    t.match((await post(app, 'application/x-msgpack', encode({ id: 1 }))).json(), { message: 'body must be array' })
  })
}

t.test('an alias with an entry of its own is read and validated by it', async (t) => {
  const app = await withContent({ [YAML_TYPE]: { schema: { type: 'number' } }, 'text/yaml': { schema: { type: 'string' } } })
  for (const [type, body] of [['text/yaml', '1.10'], [YAML_TYPE, 1.1], ['text/x-yaml', 1.1]]) t.strictSame((await post(app, type, '1.10')).json(), [body])
})

t.test('our errors have status and expose, for frameworks on top of Fastify', async (t) => {
  const app = await build(options, (app) => {
    app.setErrorHandler(({ status, expose }, _request, reply) => reply.send([status, expose]))
    app.post('/', { schema: { body: { content: { [YAML_TYPE]: withId } } } }, echo)
  })
  t.strictSame([(await post(app, YAML_TYPE, '[')).json(), (await post(app, MSGPACK, '1')).json()], [[400, true], [415, true]])
})

t.test("the API document lists the types that we parse, and not those that the app's parser has taken", async (t) => {
  const app = Fastify()
  await app.register(require('@fastify/swagger'), { openapi: {}, transform: describeFormats() })
  await app.register(plugin, options)
  addOwn(app, /^application\/vnd\./)
  app.post('/plain', { schema: { body: object({}) } }, echo)
  app.post('/map', { schema: { body: { content: { 'application/json': withId, 'text/yaml': withId } } } }, echo)
  await app.ready()
  const typesAt = (url) => Object.keys(app.swagger().paths[url].post.requestBody.content)
  t.strictSame(typesAt('/plain'), ['application/json', MSGPACK, YAML_TYPE])
  t.strictSame(typesAt('/map'), ['application/json', 'text/yaml'])
})
