'use strict'

// Jest runs an app, and the libraries that it loads, in a realm of their own, where `instanceof Date` is false for us.

const { readFileSync } = require('node:fs')
const { createRequire, isBuiltin } = require('node:module')
const { dirname } = require('node:path')
const vm = require('node:vm')
const t = require('tap')
const { fastifyWith } = require('../../route-schema/test/serializer-versions')
const plugin = require('..')
const { object, integer, string } = require('./helpers')

const realm = vm.createContext({ process, Buffer, URL })
const inRealm = (code) => vm.runInContext(`(${code})`, realm)
const modules = new Map()

function requireInRealm (from, name) {
  const path = createRequire(from).resolve(name)
  if (isBuiltin(path) || path.endsWith('.json')) return require(path)
  if (!modules.has(path)) {
    const module = inRealm('{ exports: {} }')
    modules.set(path, module)
    const load = vm.compileFunction(readFileSync(path, 'utf8'), ['module', 'exports', 'require', '__dirname'], { parsingContext: realm })
    load(module, module.exports, (next) => requireInRealm(path, next), dirname(path))
  }
  return modules.get(path).exports
}

const build = requireInRealm(createRequire(require.resolve('fastify')).resolve('@fastify/fast-json-stringify-compiler'), 'fast-json-stringify')

/** Two answers to a payload of the other realm, and the warnings. */
async function answers (schema, code, options) {
  const logs = []
  const app = fastifyWith(build)({ logger: { level: 'warn', stream: { write: (line) => logs.push(JSON.parse(line).msg) } } })
  if (options !== false) await app.register(plugin, options)
  app.get('/', { schema: { response: { 200: inRealm(JSON.stringify(object({ v: schema }))) } } }, async () => inRealm(`{ v: ${code} }`))
  return { bodies: [(await app.inject('/')).body, (await app.inject('/')).body], logs }
}

const DATE = 'new Date(1e12)'
const valid = {
  'a Date as date-time': [{ ...string, format: 'date-time' }, DATE],
  'a Date as date': [{ ...string, format: 'date' }, DATE],
  'a Date as a string': [{ ...string, pattern: '^2001-' }, DATE],
  'a Date as an integer': [integer, DATE],
  'a Date where null is allowed': [{ type: ['string', 'null'], format: 'date-time' }, DATE],
  'a Date in a union': [{ anyOf: [{ type: 'null' }, { ...string, format: 'date-time' }] }, DATE],
  'a Date without a schema': [{}, DATE],
  'a RegExp': [{ ...string, pattern: '^a$' }, '/a/'],
  'a list of records': [{ type: 'array', items: object({ id: integer }) }, '[{ id: 1, hidden: 1 }, {}]'],
  'an object in an enum': [{ enum: [{ a: [1] }] }, '{ a: [1] }']
}
for (const [name, [schema, code]] of Object.entries(valid)) {
  t.test(`${name} from another realm is no violation`, async (t) => {
    const plain = await answers(schema, code, false)
    t.match(plain.bodies[0], /^{"v":/)
    for (const options of [{}, { extraProperties: name.includes('records') ? 'ignore' : 'violation' }]) t.strictSame(await answers(schema, code, options), plain)
  })
}

t.test('bad values from another realm are still caught', async (t) => {
  const cases = [[object({}), 'new Map([[1, 2]])'], [string, '{ a: 1 }'], [string, "new Error('x')"], [{ ...string, pattern: '^1999' }, DATE]]
  for (const [schema, code] of cases) t.match((await answers(schema, code, {})).bodies, ['FAILED_VALIDATION', 'FAILED_VALIDATION'], code)
})
