'use strict'

// fastify-type-provider-zod's own compiler is the oracle.

const { inspect } = require('node:util')
const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const provider = require('fastify-type-provider-zod')
const { z } = require('zod')
const plugin = require('..')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { respond } = require('./helpers')
const { SECRET, zodCases } = require('./zod-cases')

t.setTimeout(120_000)

const seed = Number(process.env.SEED ?? 20261221)
const cases = fc.sample(zodCases, { seed, numRuns: Number(process.env.RUNS ?? 150) })
  .map(({ schema, values }, i) => ({ schema, payloads: fc.sample(values, { seed: seed + i, numRuns: 5 }) }))

/** The body for each payload of each case, or `undefined` for an error. */
async function bodiesUnder (compiler, options) {
  const app = Fastify({ exposeHeadRoutes: false }).setSerializerCompiler(compiler)
  if (options !== undefined) await app.register(plugin, options)
  cases.forEach(({ schema, payloads }, i) => app.get(`/${i}/:n`, { schema: { response: { 200: schema } } }, async ({ params }) => payloads[params.n]))
  const bodies = []
  for (const [i, { schema, payloads }] of cases.entries()) {
    for (const [n, payload] of payloads.entries()) {
      const { statusCode, body } = await app.inject(`/${i}/${n}`)
      bodies.push({ body: statusCode === 200 ? body : undefined, describe: () => inspect({ body, payload, type: schema.shape.data.def.type, i }, { depth: 9 }) })
    }
  }
  return bodies
}

t.test('random Zod schemas', async (t) => {
  const expected = (await bodiesUnder(provider.serializerCompiler)).map(({ body }) => body)
  const conforming = expected.filter((body) => body !== undefined).length
  t.ok(conforming > expected.length / 3 && conforming < expected.length * 0.9, `${conforming} of ${expected.length} payloads conform`)
  const wrong = (bodies, isRight) => bodies.flatMap(({ body, describe }, i) => isRight(body, expected[i]) ? [] : `${expected[i]} ${describe()}`).slice(0, 3)

  t.strictSame(wrong(await bodiesUnder(serializerCompiler, {}), (body, theirs) => body === theirs), [], 'the same bytes, and the same refusals')
  for (const options of [{ sampleRate: 1e-12 }, { mode: 'report' }]) {
    const bodies = await bodiesUnder(serializerCompiler, options)
    const isRight = (body, theirs) => theirs === undefined ? !body?.includes(SECRET) : body === theirs
    t.strictSame(wrong(bodies, isRight), [], `the same bytes, and never a secret, with ${inspect(options)}`)
    t.ok(bodies.filter(({ body }) => body !== undefined).length > conforming, 'some that the provider refuses are sent')
  }
})

t.test("the provider's validator and swagger transform keep working", async (t) => {
  const app = Fastify().setValidatorCompiler(provider.validatorCompiler).setSerializerCompiler(serializerCompiler)
  await app.register(plugin)
  await app.register(require('@fastify/swagger'), { openapi: {}, transform: provider.jsonSchemaTransform })
  const user = z.object({ id: z.int() })
  app.post('/', { schema: { body: user, response: { 200: user, 201: { description: 'Made', properties: user } } } }, async ({ body }, reply) => {
    return reply.code(200 + body.id).send({ ...body, hidden: SECRET })
  })
  const post = async (id) => (await app.inject({ method: 'POST', url: '/', body: { id } })).json()
  t.match([await post(0), await post(1), await post('x')], [{ id: 0, hidden: undefined }, { id: 1, hidden: undefined }, { statusCode: 400 }])
  t.match(app.swagger().paths['/'].post.responses[200].content['application/json'].schema, { properties: { id: { type: 'integer' } } })
})

/** Gives the text that a route's serializer writes for a value, or `undefined` if it refuses it. */
function serializerOf (schema) {
  const serialize = serializerCompiler({ schema, method: 'GET', url: '/' })
  return (value) => {
    try {
      return JSON.parse(serialize(value))
    } catch (error) {
      if (error.validationContext !== 'response') throw error
    }
  }
}

t.test('a URL has the verdict and the text that Zod gives it', async (t) => {
  const pieces = fc.constantFrom('a', '1', '0x', '.', '.com', '-', 'xn--', ':', ':80', '99999', '/', '?', '#', '@', '%', '[', '\\', ' ', '\n', 'é', '\u00a0', 'A')
  const start = fc.constantFrom('https://', 'https://example.com', 'http://a.b/', ' https://a.io', 'ftp://a.io', '')
  const urls = fc.sample(fc.tuple(start, fc.array(pieces, { maxLength: 4 })).map((parts) => parts.flat().join('')), { seed, numRuns: 10000 })
  urls.push('https://xn--a.com', 'https://a.1', 'https://a.io:65536')
  for (let length = 0; length < 20; length++) urls.push(...[' ', '\tb', `\n${'b'.repeat(20)}`].map((end) => `https://a.io/${'a'.repeat(length)}${end}`))
  for (const schema of [z.url(), z.string().url('no URL'), z.url({ normalize: true }), z.url({ hostname: /^a/ }), z.url({ protocol: /^ftp$/ }), z.url().max(12)]) {
    const sent = serializerOf(schema)
    t.strictSame(urls.filter((url) => sent(url) !== schema.safeEncode(url).data).slice(0, 3), [])

    const valid = urls.filter((url) => schema.safeEncode(url).success)
    const unsampled = await respond({ schema: z.array(schema), payload: valid, options: { sampleRate: 1e-12 }, setUp: (app) => app.setSerializerCompiler(serializerCompiler) })
    t.equal(unsampled.body, JSON.stringify(z.array(schema).encode(valid)))
  }
})

t.test("an email address has Zod's verdict, whatever the schema's pattern", async (t) => {
  const word = fc.array(fc.constantFrom(..."abcdZ019_+-'. é\n@"), { maxLength: 3 }).map((characters) => characters.join(''))
  const part = fc.oneof(word, fc.constantFrom('a', 'io', 'a-b', 'a.b', 'a+b', '_', 'x1'))
  const addresses = fc.sample(fc.tuple(part, part, part).map(([name, host, top]) => `${name}@${host}.${top}`), { seed, numRuns: 5000 })
  const withFlag = new RegExp(z.regexes.email.source, 'm')
  const patterns = [/^a@/, withFlag, z.regexes.html5Email, z.regexes.unicodeEmail]
  for (const schema of [z.email(), z.string().email('no address'), z.email().max(7), z.string().regex(z.regexes.email), ...patterns.map((pattern) => z.email({ pattern }))]) {
    const sent = serializerOf(schema)
    const expected = addresses.map((address) => schema.safeEncode(address).data)
    t.ok(expected.includes(undefined) && expected.some(Boolean), 'some pass and some fail')
    t.strictSame(addresses.filter((address, i) => sent(address) !== expected[i]).slice(0, 3), [])
  }
})
