'use strict'

// What is sent holds nothing that the library's own output lacks. The library is the oracle.

const { inspect } = require('node:util')
const t = require('tap')
const fc = require('fast-check')
const { unpack } = require('msgpackr')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { readLibrarySchema } = require('@routewright/route-schema/internal')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { createApp } = require('./helpers')
const { LIBRARIES, SECRET, libraryCases } = require('./library-cases')

t.setTimeout(120_000)

const seed = Number(process.env.SEED ?? 20261225)
const cases = fc.sample(libraryCases, { seed, numRuns: Number(process.env.RUNS ?? 25) })
  .map(({ build, values }, i) => ({ build, rows: fc.sample(values, { seed: seed + i, numRuns: 4 }) }))

const MODES = { enforce: {}, report: { mode: 'report' }, unsampled: { sampleRate: 1e-12 }, off: { responseValidation: false } }
const serializers = ['json', 'msgpack', 'ndjson'].map((name) => require(`@routewright/accepts-serializer/${name}`)[name]())

/** Each response takes the next of these. */
const FORMS = [
  { accept: 'application/json', decode: (response) => response.json() },
  { accept: 'application/msgpack', decode: (response) => unpack(response.rawPayload) },
  { accept: 'application/x-ndjson', isStreamed: true, decode: (response) => [response.json()] }
]

/** JSON's view of data, in which a BigInt is the nearest number. ArkType's own output still has the undeclared keys. */
const asJson = (data, omitted) => JSON.parse(JSON.stringify(data, (key, value) => key === omitted ? undefined : typeof value === 'bigint' ? Number(value) : value))

/** Refinements change their row in place, so each run gets its own, and no two of its fields share an object. */
function copyOf (value) {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  return Array.isArray(value) ? value.map(copyOf) : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOf(each)]))
}

/** ArkType refuses to build some unions of morphs. */
function schemaOf (build, library) {
  try {
    return library.array(build(library))
  } catch (error) {
    if (!library.keepsUndeclared) throw error
  }
}

for (const [name, library] of Object.entries(LIBRARIES)) {
  const built = cases.map(({ build, rows }, i) => ({ schema: schemaOf(build, library), rows, url: `/${i}/` })).filter(({ schema }) => schema !== undefined)

  t.test(`random schemas of ${name} keep their verdict and output under the tightest brake`, async (t) => {
    const wrong = built.flatMap(({ schema, rows }) => [rows, ...rows.map((row) => [row, row])].filter((list) => {
      const { value, issues } = readLibrarySchema(schema).outline.run(copyOf(list), { most: 0 })
      const [ours, theirs] = [issues === undefined ? value : undefined, library.output(schema, copyOf(list))]
      return inspect(asJson([ours]), { depth: 20, sorted: true }) !== inspect(asJson([theirs], 'undeclared'), { depth: 20, sorted: true })
    }))
    t.strictSame(wrong.slice(0, 2), [])
  })

  for (const [mode, options] of Object.entries(MODES)) {
    t.test(`random schemas of ${name}, ${mode}`, async (t) => {
      const app = (await createApp(options)).setSerializerCompiler(serializerCompiler)
      await app.register(acceptsSerializer, { serializers })
      let payload
      for (const { schema, url } of built) app.get(url, { schema: { response: { 200: schema } }, exposeHeadRoute: false }, async () => payload)
      await app.ready()
      const warned = app.logs.flatMap(({ routes = [] }) => routes.map(({ url }) => url))

      const wrong = []
      const counts = { valid: 0, sentInvalid: 0, all: 0 }
      for (const { schema, rows, url } of built) {
        for (const row of rows) {
          const { accept, isStreamed, decode } = FORMS[counts.all++ % FORMS.length]
          const expected = library.output(schema, [copyOf(row)])
          payload = isStreamed ? (async function * () { yield copyOf(row) })() : [copyOf(row)]
          const response = await app.inject({ url, headers: { accept } })
          const sent = response.statusCode === 200 ? asJson(decode(response)) : undefined
          const fail = (why) => wrong.push(`${why}: ${inspect({ url, accept, row, expected, body: response.body }, { depth: 9 })}`)

          if (response.body.includes(SECRET)) fail('a secret is sent')
          if (expected !== undefined) {
            counts.valid++
            if (inspect(sent, { depth: 20, sorted: true }) !== inspect(asJson(expected, 'undeclared'), { depth: 20, sorted: true })) fail("not the library's output")
          } else if (sent !== undefined) {
            counts.sentInvalid++
            if (mode === 'enforce') fail('an invalid response is sent')
          } else if (mode === 'report' && !warned.includes(url)) {
            fail('refused without a warning')
          }
        }
      }
      t.strictSame(wrong.slice(0, 2), [])
      t.ok(counts.valid > counts.all / 4 && counts.valid < counts.all * 0.9, `${counts.valid} of ${counts.all} are valid`)
      t.equal(counts.sentInvalid > 0, mode !== 'enforce', `${counts.sentInvalid} invalid ones are sent`)
    })
  }
}
