'use strict'

const { createRequire } = require('node:module')
const t = require('tap')
const Fastify = require('fastify')
const { hasDefaultCompiler } = require('@routewright/route-schema')
const { defaultValidatorDialect } = require('@routewright/route-schema/internal')

const { SerializerSelector } = createRequire(require.resolve('fastify'))('@fastify/fast-json-stringify-compiler')

const builtIn = () => SerializerSelector()({}, {})
const renamed = (compile, value) => Object.defineProperty(compile, 'name', { value })
const building = (buildSerializer) => ({ schemaController: { compilersFactory: { buildSerializer } } })

async function ready (options, setUp) {
  const app = Fastify(options)
  setUp?.(app)
  await app.post('/', { schema: { body: {}, response: { 200: {} } } }, () => {}).ready()
  return app
}

t.test("Fastify's serializer compiler is recognised under any name", async (t) => {
  t.ok(hasDefaultCompiler(await ready()))
  t.ok(hasDefaultCompiler(await ready(building(() => renamed(builtIn(), 'bound e')))))
})

t.test("an app's own compiler is not taken for it under any name", async (t) => {
  const hidesWriteOnly = ({ schema }) => builtIn()({ schema: JSON.parse(JSON.stringify(schema), (_, value) => value.writeOnly ? undefined : value) })
  const refusesObjects = ({ schema }) => schema.type === 'object' ? schema.parse() : JSON.stringify
  for (const compile of [() => JSON.stringify, hidesWriteOnly, refusesObjects]) {
    t.notOk(hasDefaultCompiler(await ready(building(() => renamed(compile.bind(null), 'bound responseSchemaCompiler')))))
  }
})

t.test('a compiler that is no bound function is never called', async (t) => {
  const urls = []
  const spy = ({ url }) => urls.push(url) && (() => true)
  const app = await ready({}, (app) => app.setSerializerCompiler(spy).setValidatorCompiler(spy))
  t.strictSame([hasDefaultCompiler(app), defaultValidatorDialect(app), urls.length], [false, undefined, 2])
})

t.test("Fastify's validator is recognised, with its dialect", async (t) => {
  t.equal(defaultValidatorDialect(await ready()), 'json-schema')
  t.equal(defaultValidatorDialect(await ready({ ajv: { mode: 'JTD' } })), 'jtd')
  const compile = () => () => true
  const own = renamed(compile.bind(null), 'bound buildValidatorFunction')
  t.equal(defaultValidatorDialect(await ready({}, (app) => app.setValidatorCompiler(own))), undefined)
})
