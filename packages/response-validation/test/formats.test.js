'use strict'

const t = require('tap')
const Ajv = require('ajv')
const addFormats = require('ajv-formats')
const fc = require('fast-check')
const { UNCOMMON_FORMS } = require('@routewright/route-schema/internal')
const { createApp } = require('./helpers')

const parameters = { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 4000) }
const theirs = addFormats(new Ajv())

/** The plugin's verdict on each text, in the fast path (`options` is `{}`) or in the full check. */
async function verdictsOn (samples, schema, options) {
  const verdicts = samples.map(() => true)
  const app = await createApp({ ...options, mode: 'report', onViolation: ({ request }) => { verdicts[request.params.i] = false } })
  app.get('/:i', { schema: { response: { 200: { type: 'array', items: schema } } } }, async ({ params }) => [samples[params.i]])
  for (const i of samples.keys()) await app.inject(`/${i}`)
  return verdicts
}

const joined = (...parts) => fc.tuple(...parts.map((part) => Array.isArray(part) ? fc.constantFrom(...part) : part)).map((texts) => texts.join(''))
const upTo = (max) => fc.integer({ min: 0, max }).map((n) => String(n).padStart(2, '0'))
const some = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((texts) => texts.join(''))

const date = joined(['0000', '1900', '2000', '2023', '2024'], ['-'], upTo(13), ['-'], fc.oneof(upTo(32), fc.constantFrom('29', '30', '31')))
const time = joined(upTo(24), [':'], upTo(60), [':'], upTo(61), ['', '', '.1', '.999999999', '.99999999999999999999'], ['Z', 'Z', '', 'z', '+01:00', '-23:59', '+24:00', '+0100'])
const host = fc.oneof(fc.constantFrom('example.com', 'a-b.example.org', 'localhost', '10.0.0.1', '[::1]', 'u:p@a.io', 'a..io', '-a.io', 'a_b.io'), some(...'ab1-._'))
const rest = some('/', '/a', '/repositories', '?', '#', 'q=1&', '%20', '%2', '{/id}', '{?a,b}', '{', "'", ':', '@', '~', '//')
const url = joined(['https://', 'https://', 'http://', 'git+ssh://', 'mailto:', '//', ''], host, ['', '', ':8080', ':1', ':'], rest)
const email = joined(some('ada', 'Ada', '7', '.', '_', '+', '-', "'"), ['@', '@', '@', ''], host)

/** Now and then, one character is put in, taken out or replaced. */
const damaged = (texts) => fc.oneof(texts, fc.tuple(texts, fc.nat(60), fc.nat(1), fc.oneof(fc.string({ unit: 'binary-ascii', maxLength: 1 }), fc.constantFrom(...'é\u00a0\u2028')))
  .map(([text, at, length, insert]) => text.slice(0, at % (text.length + 1)) + insert + text.slice(at % (text.length + 1) + length)))

const dateTime = joined(date, ['T', 'T', 'T', 't', ' '], time)
const texts = { date, time, 'iso-time': time, 'date-time': dateTime, 'iso-date-time': dateTime, email, uri: url, 'uri-reference': url, 'uri-template': url, url }

for (const [format, uncommon] of Object.entries(UNCOMMON_FORMS)) {
  t.test(`${format} has the verdicts of ajv-formats`, async (t) => {
    const schema = { type: 'string', format }
    const expected = theirs.compile(schema)
    // The serializer writes a time without its zone, so that passes as well.
    const verdictOf = (text) => expected(text) || (format === 'time' && expected(`${text}Z`))
    const samples = fc.sample(damaged(texts[format]), parameters)
    const quick = samples.filter((text) => !uncommon.test(text))
    t.strictSame(quick.filter((text) => !verdictOf(text)), [], 'the common form takes only valid texts')
    const few = samples.slice(0, 150)
    for (const options of [{}, { ajv: {} }]) t.strictSame(await verdictsOn(few, schema, options), few.map(verdictOf))
    t.ok(quick.length > samples.length / 500 && quick.length < samples.length, `${quick.length} take the quick test`)
  })
}

// A pattern that is quadratic or worse would not get through these in the time that tap allows a test.
t.test('the quick tests turn down long near misses', async (t) => {
  const repeated = ['a', 'a.', 'a-', '/', '/a', '%41', '{a}', 'a,', '1', ':', '?'].map((piece) => piece.repeat(2 ** 18))
  const misses = ['', 'a@', 'https://', 'https://a.io/', 'https://a.io/{', '2020-01-01T00:00:00.'].flatMap((start) => repeated.map((middle) => `${start}${middle} `))
  t.strictSame(Object.keys(UNCOMMON_FORMS).filter((format) => misses.some((text) => !UNCOMMON_FORMS[format].test(text))), [])
})
