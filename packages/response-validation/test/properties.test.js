'use strict'

const assert = require('node:assert/strict')
const { inspect } = require('node:util')
const t = require('tap')
const fc = require('fast-check')
const Ajv = require('ajv')
const { conformingCases, mixedCases } = require('../../route-schema/test/arbitraries')
const { tangledCases } = require('../../route-schema/test/tangled-cases')
const { createApp } = require('./helpers')

const parameters = { seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? 80) }
const snapshot = (value) => inspect(value, { depth: null, showHidden: true, maxArrayLength: null })

async function responsesTo ({ schema, shared, payloads }, options) {
  const app = await createApp(options)
  for (const entry of shared) app.addSchema(entry)
  app.get('/:i', { schema: { response: { 200: structuredClone(schema) } } }, async ({ params }) => payloads[params.i])
  const responses = await Promise.all(payloads.map((_, i) => app.inject(`/${i}`)))
  return responses.map(({ statusCode, headers: { date, ...headers }, body }) => withoutCounter({ statusCode, headers, body }))
}

/** In its errors, fast-json-stringify numbers the schemas that it has merged anywhere in the process. */
function withoutCounter ({ statusCode, headers, body }) {
  const text = body.replace(/(?<=__fjs_merged_)\d+/g, '')
  return { statusCode, headers: { ...headers, 'content-length': headers['content-length'] - (body.length - text.length) }, body: text }
}

t.test('a conforming response is byte-identical, and its payload is not changed', (t) => t.resolves(
  fc.assert(fc.asyncProperty(conformingCases, async (example) => {
    const before = snapshot(example.payloads)
    const checked = await responsesTo(example, {})
    assert.equal(snapshot(example.payloads), before)
    assert.deepEqual(checked, await responsesTo(example, false))
    assert.ok(checked.every(({ statusCode }) => statusCode === 200))
  }), parameters)
))

t.test('whatever gets through is unchanged and valid, and no payload is changed by an Ajv that edits data', (t) => t.resolves(
  fc.assert(fc.asyncProperty(mixedCases, async (example) => {
    const before = snapshot(example.payloads)
    await responsesTo(example, { ajv: { coerceTypes: 'array', useDefaults: true, removeAdditional: 'all' } })
    assert.equal(snapshot(example.payloads), before)

    const [checked, plain] = [await responsesTo(example, {}), await responsesTo(example, false)]
    const validate = new Ajv({ strict: false, validateFormats: false, validateSchema: false, schemas: example.shared }).compile(example.schema)
    checked.forEach((response, i) => {
      if (response.statusCode !== 200) return
      assert.deepEqual(response, plain[i])
      assert.ok(validate(JSON.parse(response.body)), response.body)
    })
  }), parameters)
))

t.test('the quick check of the default Ajv gives the same responses as the full check', (t) => t.resolves(
  fc.assert(fc.asyncProperty(mixedCases, async (example) => {
    assert.deepEqual(await responsesTo(example, { exposeDetails: true }), await responsesTo(example, { exposeDetails: true, ajv: {} }))
  }), parameters)
))

t.test('where keywords are thrown together, the quick check passes only what the full one does', async (t) => {
  let passed = 0
  await fc.assert(fc.asyncProperty(tangledCases, async ({ schema, shared, payloads }) => {
    // The second round meets a quick check that the first has proven.
    const ask = (options) => responsesTo({ schema, shared: structuredClone(shared), payloads: [...payloads, ...payloads] }, options)
    const quick = await ask({}).catch((error) => fc.pre(error.code !== 'FST_ERR_SCH_SERIALIZATION_BUILD') ?? Promise.reject(error))
    const outline = (responses) => responses.map(({ statusCode, body }) => statusCode === 200 ? body : statusCode)
    assert.deepEqual(outline(quick), outline(await ask({ ajv: {} })))
    passed += quick.filter(({ statusCode }) => statusCode === 200).length
  }), { ...parameters, numRuns: Math.ceil(parameters.numRuns / 2), endOnFailure: true })
  t.ok(passed > parameters.numRuns * 3, `${passed} responses passed`)
})
