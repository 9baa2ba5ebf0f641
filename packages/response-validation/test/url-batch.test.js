'use strict'

// A payload's URLs are tested together. ajv-formats, which sees them one at a time, is the oracle.

const t = require('tap')
const Ajv = require('ajv')
const addFormats = require('ajv-formats')
const { batchTest } = require('../dist/urls/batch')
const { createApp, object } = require('./helpers')

const ajv = addFormats(new Ajv())
const GOOD = 'https://example.com/a'
const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code))

/** Those of the texts that the automaton leaves to the format's own test. */
function leftOver (texts, format) {
  const left = []
  batchTest(format, (text) => left.push(text) > 0)(texts)
  return left
}

function wordsOf (alphabet, length) {
  return length === 0 ? [''] : ['', ...wordsOf(alphabet, length - 1).flatMap((word) => [...alphabet].map((letter) => letter + word))]
}

const samples = {
  uri: { alphabet: 'az8/?:@#% [', usual: ['https://a-b.io', 'https://a.io:8443/b', 'http://a.io?q=1', "https://a.io/b;c=d/'e'%2F%c3?f/g?"], unfinished: [':', ':8'] },
  'uri-template': { alphabet: "a/,{}%' ", usual: ['https://a.io:80/b', 'http://a.io/{b}', 'https://a.io{/b}/c{?d_1,e}#f'] }
}

for (const [format, { alphabet, usual, unfinished = [] }] of Object.entries(samples)) {
  const isValid = ajv.compile({ type: 'string', format })
  const wronglyAccepted = (texts) => {
    const left = new Set(leftOver(texts, format))
    return texts.filter((text) => !left.has(text) && !isValid(text))
  }

  t.test(`the usual forms of ${format} need no other test`, async (t) => {
    const texts = usual.flatMap((text) => Array.from({ length: 1000 }, (_, i) => text.replace('//', `//${'a'.repeat(i % 9)}`)))
    t.strictSame(leftOver(texts, format), [])
  })

  t.test(`no short ending is wrongly taken for a ${format}`, async (t) => {
    const endings = wordsOf(alphabet, 5)
    for (const start of ['https://', 'http://a.io/']) t.strictSame(wronglyAccepted(endings.map((ending) => start + ending)), [])
  })

  t.test(`no ${format} is wrongly accepted with any one character put in, replaced or cut off`, async (t) => {
    const texts = usual.flatMap((text) => [...text].flatMap((_, at) => [
      text.slice(0, at), text.slice(at), ...ASCII.flatMap((character) => [0, 1].map((cut) => text.slice(0, at) + character + text.slice(at + cut)))
    ]))
    t.strictSame(wronglyAccepted(texts), [])
  })

  t.test(`a bad character is found at any place in a ${format}, wherever that starts`, async (t) => {
    const missed = []
    for (let shift = 0; shift < 16; shift++) {
      for (let at = 0; at <= 48; at++) {
        for (const character of [' ', '\0', '\n', '\x7f', '%', '{']) {
          const bad = `https://${'z'.repeat(at)}${character}${'z'.repeat(48 - at)}`
          if (leftOver([GOOD + 'a'.repeat(shift), bad, GOOD, GOOD], format).join() !== bad) missed.push([shift, bad])
        }
      }
    }
    t.strictSame(missed, [])
  })

  t.test(`the verdict on a ${format} does not depend on its neighbours`, async (t) => {
    const accepted = [GOOD, 'http://ab', ...usual]
    const refused = ['', '}', '41', '/a', 'a}', 'https://', 'https~//a', 'git://a.io/bcd', 'https://a}', ...['%', '%4', '{', '{/', '{a', '{a,', ...unfinished].map((open) => GOOD + open)]
    const texts = [...accepted, ...refused]
    const runs = texts.flatMap((first) => texts.flatMap((second) => texts.map((third) => [first, second, third])))
    const batches = runs.flatMap((run) => [[...run, GOOD], [GOOD, ...run]])
    t.strictSame(batches.filter((batch) => JSON.stringify(leftOver(batch, format)) !== JSON.stringify(batch.filter((text) => refused.includes(text)))), [])
  })
}

t.test('a bad URL is found at any place in more URLs than are scanned at once', async (t) => {
  const texts = Array(2100).fill('http://ab')
  const missed = texts.map((_, at) => at).filter((at) => leftOver(texts.with(at, 'http://a b'), 'uri').join() !== 'http://a b')
  t.strictSame(missed, [])
})

t.test('a text is never judged by the bytes of another', async (t) => {
  const around = (...texts) => leftOver([GOOD, GOOD, GOOD, ...texts, GOOD], 'uri')
  const cases = [
    ['https://a.io/%', '41'],
    ['https:', '//a.io/abcdefgh'],
    ['', 'http', '://'],
    [`${GOOD}\u0080`],
    [`${GOOD}š`],
    [`${GOOD}${'a'.repeat(40000)} `],
    // In UTF-8 the good URL lies where the spaces would in ASCII.
    ['é'.repeat(GOOD.length), GOOD, ' '.repeat(GOOD.length)]
  ]
  const isBad = (text) => text !== GOOD
  for (const texts of cases) t.strictSame(around(...texts).filter(isBad), texts.filter(isBad))
})

t.test('the buffer can run out at any byte', async (t) => {
  const missed = []
  for (let length = 32 * 1024 - 5 * GOOD.length - 12; length < 32 * 1024 - 3 * GOOD.length; length++) {
    for (const bad of [`${GOOD} `, `${GOOD}é`, `${GOOD}€`, `${GOOD}😀`]) {
      if (!leftOver([GOOD + 'a'.repeat(length), GOOD, GOOD, bad, GOOD], 'uri').includes(bad)) missed.push([length, bad])
    }
  }
  t.strictSame(missed, [])
})

const link = object({ url: { type: 'string', format: 'uri' }, template: { type: ['string', 'null'], format: 'uri-template' } })
const schema = { response: { 200: { type: 'array', items: { anyOf: [link, { type: 'null' }] } } } }
const links = () => Array.from({ length: 12 }, (_, i) => ({ url: i === 5 ? 'git://a.io/b' : GOOD, template: i === 6 ? null : `${GOOD}{/id}` }))

t.test('one bad URL among many fails the response, and is named', async (t) => {
  let payload = links()
  const app = await createApp()
  app.get('/', { schema }, async () => payload)
  for (let i = 0; i < 2; i++) t.equal((await app.inject('/')).statusCode, 200)
  for (const index of [0, 5, 11]) {
    for (const [field, value] of [['url', `${GOOD}{/id}`], ['template', `${GOOD}{/id`]]) {
      payload = links()
      payload[index][field] = value
      app.logs.length = 0
      t.equal((await app.inject('/')).statusCode, 500)
      t.match(JSON.stringify(app.logs), `/${index}/${field}`)
    }
  }
})

t.test("a getter that sends another response does not lose the first one's URLs", async (t) => {
  let payload = links()
  let waiting
  const app = await createApp()
  app.get('/', { schema }, (request, reply) => { if (request.query.wait === undefined) reply.send(payload); else waiting(() => reply) })
  await app.inject('/')
  const held = new Promise((resolve) => { waiting = resolve })
  const inner = app.inject('/?wait').then(({ statusCode }) => statusCode)
  const reply = (await held)()
  payload = [{ url: 'no URL' }, ...links(), {
    get url () {
      if (!reply.sent) reply.send(links())
      return GOOD
    }
  }]
  t.strictSame([(await app.inject('/')).statusCode, await inner], [500, 200])
  t.match(JSON.stringify(app.logs), '/0/url')
})

t.test('URLs that the scan keeps leaving over are mostly not scanned, until they change', async (t) => {
  const tested = []
  const areValid = batchTest('uri', (text) => tested.push(text) > 0 && !text.includes(' '))
  const unusual = [GOOD, `${GOOD}#b`, 's3://bucket/key', `${GOOD}/@c`]
  /** The share of the calls in which the scan spared the usual URL its test. */
  const scanned = (texts) => {
    tested.length = 0
    t.ok(Array.from({ length: 100 }, () => areValid(texts)).every(Boolean))
    return 1 - tested.filter((text) => text === GOOD).length / 100
  }
  t.ok(scanned(unusual) < 0.2)
  t.notOk(Array.from({ length: 100 }, () => areValid([...unusual, `${GOOD} `])).some(Boolean), 'a bad URL is still found')
  const usual = [GOOD, ...Array(8).fill(`${GOOD}/b`), `${GOOD}#b`]
  t.ok(scanned(usual) > 0.5)
  for (let i = 0; i < 20; i++) areValid([GOOD])
  t.equal(scanned(usual), 1, 'a few unusual URLs, or payloads with few URLs, do not stop it')
})
