'use strict'

// A node can look like one of its library's, and run code that the app has put in its place.

const t = require('tap')
const v = require('valibot')
const { z } = require('zod')
const z3 = require('zod/v3')
const { readLibrarySchema } = require('@routewright/route-schema/internal')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { respond } = require('./helpers')
const { LIBRARIES, SECRET } = require('./library-cases')

const send = (schema, payload, options) => respond({ schema, payload, options, setUp: (app) => app.setSerializerCompiler(serializerCompiler) })
const REPORT = { mode: 'report' }
const MODES = [{}, REPORT, { sampleRate: 1e-12 }]
const hide = (holder) => Object.assign(holder, { value: '***' })

function withInternal (node, key) {
  node._zod[key] = key === 'check' ? (payload) => { hide(payload) } : hide
  return node
}

const zodPins = (name, z) => ({
  [`${name}: run`]: [LIBRARIES[name], withInternal(z.string(), 'run')],
  [`${name}: parse`]: [LIBRARIES[name], withInternal(z.string().check(z.minLength(1)), 'parse')],
  [`${name}: a check`]: [LIBRARIES[name], z.string().check(withInternal(z.minLength(1), 'check'))]
})
const ZodMasked = z.core.$constructor('ZodMasked', (schema, def) => {
  z.ZodString.init(schema, def)
  schema._zod.parse = hide
})
const withRun = (node) => ({ ...node, '~run': (dataset) => hide(Object.assign(dataset, { typed: true })) })

/** Each takes a string, and gives `***`. */
const pins = {
  ...zodPins('Zod', z),
  ...zodPins('Zod Mini', require('zod/mini')),
  ...zodPins('Zod 4.0', require('zod-4.0').z),
  "Zod: a class that is named like Zod's": [LIBRARIES.Zod, new ZodMasked({ type: 'string' })],
  'Zod: a node without a class': [LIBRARIES.Zod, { _zod: { def: { type: 'string' }, traits: new Set(['$ZodType']), version: z.core.version, run: hide }, '~standard': { validate: () => hide({}) } }],
  'Zod 3: _parse': [LIBRARIES['Zod 3'], Object.assign(z3.string(), { _parse: () => hide({ status: 'valid' }) })],
  'Valibot: a schema': [v, withRun(v.string())],
  'Valibot: a schema with its own reference': [v, (function masked () { return { ...v.string(), reference: masked, '~run': (dataset) => hide(Object.assign(dataset, { typed: true })) } })()],
  'Valibot: a pipe': [v, withRun(v.pipe(v.string(), v.minLength(1)))],
  'Valibot: the start of a pipe': [v, v.pipe(v.pipe(withRun(v.string())), v.minLength(1))],
  'Valibot: an action': [v, v.pipe(v.string(), withRun(v.minLength(1)))],
  'Valibot: a fallback': [v, withRun(v.fallback(v.string(), ''))],
  'Valibot: within v.message()': [v, v.message(withRun(v.string()), 'no pin')]
}

for (const [name, [library, pin]] of Object.entries(pins)) {
  t.test(`${name} is run as the app has replaced it`, async (t) => {
    const schema = library.object({ pins: library.array(pin), n: library.boolean() })
    for (const options of MODES) t.equal((await send(schema, { pins: [SECRET], n: true }, options)).body, '{"pins":["***"],"n":true}')
    t.equal((await send(schema, { pins: [SECRET], n: 1 }, REPORT)).body, '{"pins":["***"],"n":1}', 'beside an invalid field too')
  })
}

t.test('a replaced Valibot object hides a field, or sends nothing', async (t) => {
  const user = v.object({ id: v.pipe(v.number(), v.minValue(1)), pin: v.string() })
  const schema = {
    ...user,
    '~run' (dataset, config) {
      const result = user['~run'](dataset, config)
      if (result.issues === undefined) delete result.value.pin
      return result
    }
  }
  for (const options of MODES) t.equal((await send(schema, { id: 1, pin: SECRET }, options)).body, '{"id":1}')
  t.equal((await send(schema, { id: 0, pin: SECRET }, REPORT)).statusCode, 500)
})

for (const [name, { object, array, string }] of Object.entries(LIBRARIES)) {
  t.test(`${name}: a replaced validate() is what runs`, async (t) => {
    const schema = object({ pins: array(string()) })
    Object.defineProperty(schema, '~standard', { value: { ...schema['~standard'], validate: () => ({ value: { pins: [] } }) } })
    for (const options of MODES) t.equal((await send(schema, { pins: [SECRET] }, options)).body, '{"pins":[]}')
  })
}

t.test('a schema from z.compile() is encoded, like any other', async (t) => {
  for (const library of [z, require('zod/mini')]) {
    const pin = library.codec(library.string(), library.string(), { decode: (text) => text, encode: () => '***' })
    t.equal((await send(z.compile(library.object({ pin })), { pin: SECRET }, {})).body, '{"pin":"***"}')
  }
})

t.test("the app's schema keeps its place in Zod's registry", async (t) => {
  const schema = z.array(z.string()).check(z.meta({ id: 'Pins' }))
  await send(schema, [1], {})
  t.equal(z.globalRegistry._idmap.get('Pins'), schema)
})

t.test("the libraries' own nodes are not taken for replaced ones, before or after they have run", async (t) => {
  const zod = (z) => z.strictObject({
    formats: z.tuple([z.email(), z.url(), z.uuid(), z.iso.datetime(), z.iso.date(), z.ipv4(), z.int(), z.int64(), z.templateLiteral(['v', z.int()])]),
    rules: z.array(z.string().check(z.minLength(1), z.regex(/a/), z.startsWith('a'))).check(z.maxLength(2)),
    tagged: z.discriminatedUnion('t', [z.object({ t: z.literal(1) }), z.object({ t: z.enum(['a']) })]),
    wrapped: z.readonly(z.nonoptional(z.nullish(z.lazy(() => z.record(z.string(), z.union([z.number().check(z.gt(0)), z.null()]))))))
  })
  const makers = [
    ...[z, require('zod/mini'), require('zod-4.0').z].map((library) => () => zod(library)),
    () => z.compile(z.object({ a: z.array(z.string().check(z.describe('a'), z.meta({ title: 'a' }))) })),
    () => z3.object({ a: z3.array(z3.string().email()).optional() }),
    () => v.partial(v.object({ a: v.array(v.pipe(v.pipe(v.string(), v.email()), v.description('a'), v.brand('a'))), b: v.picklist(['b']) })),
    ...['arktype', 'arktype-2'].map((name) => () => require(name).type({ a: 'string[] > 0' }))
  ]
  for (const make of makers) {
    const used = make()
    used['~standard'].validate({ a: [], rules: [], wrapped: {} })
    for (const schema of [make(), used]) t.strictSame(readLibrarySchema(schema).parts.filter(({ effect }) => effect !== 'none').map(({ kind }) => kind), [])
  }
})

t.test('a broken rule under v.message() is still reported and sent', async (t) => {
  const schema = v.message(v.object({ mail: v.message(v.pipe(v.string(), v.email()), 'no address') }), 'no user')
  t.equal((await send(schema, { mail: 'none', hidden: SECRET }, REPORT)).body, '{"mail":"none"}')
})

t.test("the function of Zod 3's catch() is shown every issue", async (t) => {
  const schema = z3.array(z3.number()).catch(({ error }) => [error.issues.length])
  t.equal((await send(schema, Array(500).fill('x'))).body, '[500]')
})
