'use strict'

const fc = require('fast-check')
const Fastify = require('fastify')
const t = require('tap')
const { splitPattern } = require('@routewright/route-schema/internal')

t.test("a pattern's params are those that Fastify's router gives to a handler", async (t) => {
  const text = fc.constantFrom('', 'a', 'v1', 'a::b')
  const param = fc.constantFrom([':id', '7'], [':n(^\\d+)', '7'], [':n(^(?:a|b):\\))', 'a:)'], [':from-:to', '7-8'], [':file.png', '7.png'])
  const segment = fc.oneof(text.filter(Boolean).map((each) => [each, each]), fc.tuple(text, param).map(([before, pair]) => pair.map((each) => before + each)))
  for (const segments of fc.sample(fc.array(segment, { minLength: 1, maxLength: 4 }), { seed: 31, numRuns: 40 })) {
    const url = segments.map(([written], i) => `/${written.replace(/(?<![:?]):([a-z]+)/g, `:$1${i}`)}`).join('')
    const path = segments.map(([, sent]) => `/${sent.replace('::', ':')}`).join('')
    const app = Fastify().get(url, async ({ params }) => Object.keys(params))
    const { start, params } = splitPattern(url)
    t.strictSame(params.map(({ name }) => name), (await app.inject(path)).json(), url)
    t.equal(start + params.map(({ name, regex, after }) => `:${name}${regex}${after}`).join(''), url)
  }
})
