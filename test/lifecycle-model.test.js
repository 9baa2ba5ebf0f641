'use strict'

// Generated apps, each compared with plain Fastify: the steps that ran, the status, the headers and whose body was sent.
// SEED and RUNS in the environment give a longer search.

const { isDeepStrictEqual } = require('node:util')
const fc = require('fast-check')
const t = require('tap')
const Fastify = require('fastify')
const { appModel, requestModel, build } = require('./lifecycle-model')

const seed = Number(process.env.SEED ?? 1)
const runs = Number(process.env.RUNS ?? 60)

async function compare (t, count, adapt, handlerTimeout) {
  const cases = fc.sample(fc.tuple(appModel, fc.array(requestModel, { minLength: 30, maxLength: 30 })), { seed, numRuns: count })
  const statuses = new Set()
  for (const [index, [model, scripts]] of cases.entries()) {
    const requests = scripts.map((script) => adapt(script, model))
    const expected = await (await build(model, { withPlugins: false, handlerTimeout })).run(requests)
    const actual = await (await build(model, { withPlugins: true, handlerTimeout })).run(requests)
    for (const { status } of actual) statuses.add(status)
    const at = requests.findIndex((_, at) => !isDeepStrictEqual(actual[at], expected[at]))
    if (!t.strictSame(actual[at], expected[at], `app ${index}`)) {
      t.comment(JSON.stringify({ model, request: requests[at] }))
      break
    }
  }
  return [...statuses].sort()
}

t.test('an answered request goes no further, and the first answer is the answer', async (t) => {
  // A POST that accepts nothing on offer is refused before its handler, which is a difference by design.
  const adapt = (script) => script.accept === 'x/stuck' || (script.accept === 'image/png' && script.method === 'POST') ? { ...script, accept: 'x/bytes' } : script
  t.strictSame(await compare(t, runs, adapt), [201, 400, 401, 403, 404, 406, 500])
})

t.test('an answer that never gets its body times out', { skip: Fastify().initialConfig.handlerTimeout === undefined }, async (t) => {
  const adapt = (script, model) => {
    model.plugins = [...new Set([...model.plugins, 'accepts'])]
    model.responseHooks = model.responseHooks.map((hook) => hook.stage === 'preSerialization' ? { ...hook, delay: 'tick' } : hook)
    const style = script.style === 'only throws' ? 'only returns' : script.style
    // Fastify sets no timeout for the not-found handler's own work, and ends it once a request's body has been read.
    return { ...script, style, method: 'GET', url: '/', accept: 'x/stuck', answer: script.answer === 'data' ? 'data' : 'refusal', count: 1 }
  }
  t.strictSame(await compare(t, runs / 3, adapt, 5), [404, 503])
})
