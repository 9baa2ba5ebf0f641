'use strict'

const t = require('tap')
const { createProject, lines } = require('./project')

/** Every value and every key of a map has `hush` or `90210` in it. It ends by printing the temporary records. */
async function script (Fastify) {
  const fs = require('node:fs')
  const { z } = require('zod')
  const v = require('valibot')
  const { type } = require('arktype')
  const keyword = {
    keyword: 'secret',
    validate: function validate (_schema, data) {
      validate.errors = [{ keyword: 'secret', message: `cannot be ${data}` }]
      return false
    }
  }
  const app = Fastify({ ajv: { customOptions: { keywords: [keyword] } } })
  const urls = []
  function add (url, schema, payload, options) {
    urls.push(url)
    app.get(url, { ...options, schema: schema && { response: { 200: schema } } }, async () => typeof payload === 'function' ? payload() : payload)
  }
  const object = (properties) => ({ type: 'object', properties })
  const unchecked = { serializerCompiler: () => JSON.stringify }

  add('/map', { type: 'object', additionalProperties: object({ n: { type: 'integer' } }) }, { hush: { n: 'hush', extra: 'hush' }, 'hush/~90210': { n: 90210.5 } })
  add('/rules', object({ e: { enum: ['a'] }, u: { type: 'array', uniqueItems: true }, k: { secret: true } }), { e: 'hush', u: ['hush', 'hush'], k: 'hush' })
  add('/names', { type: 'object', additionalProperties: true, propertyNames: { maxLength: 2 } }, { hush: 1 })
  add('/dropped', object({ byMail: { type: 'object' }, byId: { type: 'object' } }), { byMail: { 'hush@example.com': 1, hush: 2 }, byId: { 90210: {} } })
  add('/thrown', object({ a: { type: 'string' } }), { get a () { throw new Error('hush') } })
  add('/error', undefined, () => { throw new Error('hush') })
  add('/zod', z.object({ map: z.record(z.string(), z.number()), own: z.string().refine(() => false, { error: ({ input }) => input }), strict: z.strictObject({}) }),
    { map: { hush: 'hush' }, own: 'hush', strict: { hush: 1 } }, unchecked)
  add('/valibot', v.object({ map: v.record(v.string(), v.number()), mail: v.pipe(v.string(), v.email()), gone: v.string(), strict: v.strictObject({}) }),
    { map: { hush: 'hush' }, mail: 'hush', strict: { hush: 1 } }, unchecked)
  add('/arktype', type({ map: { '[string]': 'number' }, small: 'number < 5', one: "'a' | 'b'" }), { map: { hush: 'hush' }, small: 90210, one: 'hush' }, unchecked)
  add('/draft', undefined, {
    mails: { 'hush@example.com': 1 },
    ids: { 90210: 'hush', hush_90210: 'hush' },
    uuids: { 'hush0000-0000-4000-8000-000000090210': true },
    tokens: { hushXkQzRwPbTn: 1 },
    codes: { HUSH: 1 },
    logins: { hush: { login: 'hush' } },
    rows: { hush: { age: 1 }, hushed: { age: 2 }, hushing: { age: 3 } },
    titles: { 'hush now': 1 },
    hosts: { 'hush.example.com': 1 }
  })

  for (const url of urls) await app.inject(`${url}?q=hush`)
  const folder = process.env.ROUTE_COVERAGE_FOLDER
  for (const name of fs.readdirSync(folder).filter((name) => name !== 'bin')) console.log(fs.readFileSync(`${folder}/${name}`, 'utf8'))
}

t.test('no value from a payload is written anywhere', async (t) => {
  const project = createProject(t, { 'test.js': script })
  const { stdout, stderr, report } = await project.cover(['node', 'test.js'], ['--html', 'page.html', '--baseline', 'known.json', '--update-baseline'])
  t.match(stdout, '"kind":"violation"', 'the temporary records are among what is searched')
  for (const text of [stdout, stderr, ...['report.json', 'page.html', 'known.json'].map(project.read)]) t.notMatch(text, /hush|90210/i)

  t.strictSame(lines(report.violations, 'path', 'message'), [
    'GET /arktype 200 /map/* must be number',
    'GET /arktype 200 /one must match a branch of its union',
    'GET /arktype 200 /small must NOT be above its maximum',
    'GET /map 200 /*/n must be integer',
    'GET /names 200 must NOT have more than 2 characters',
    'GET /names 200 property name must be valid',
    'GET /rules 200 /e must be equal to one of the allowed values',
    'GET /rules 200 /k must pass the rule "secret"',
    'GET /rules 200 /u must NOT have duplicate items',
    'GET /thrown 200 must be data that the serializer can write',
    'GET /valibot 200 /gone must be present',
    'GET /valibot 200 /mail must pass the rule "email"',
    'GET /valibot 200 /map/* must be number',
    'GET /valibot 200 /strict/* must NOT be present',
    'GET /zod 200 /map/* must be number',
    "GET /zod 200 /own must pass the schema's own check",
    'GET /zod 200 /strict must NOT have additional properties'
  ])
  t.strictSame(lines(report.dropped, 'path'), ['GET /dropped 200 /byId/*', 'GET /dropped 200 /byMail/*'])
  t.strictSame(lines(report.drafts), ['GET /draft 200'])
})

t.test('a key that is a plain word is hidden where anything shows that it is data', async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      const response = { 200: { type: 'object', properties: { data: { type: 'object' } } } }
      const bodies = {
        param: [{ hushparam: 3 }],
        posted: [{ hushposted: 3 }],
        value: [{ owner: 'Hushvalue', scores: { hushvalue: 3 } }],
        changing: [{ hushone: 1 }, { hushtwo: 2 }],
        siblings: [{ husha: 1, hushb: 2, hushc: 3 }],
        names: [{ Max: 1, Husha: 2, Hushb: 3, Hushc: 4 }],
        slugs: [{ 'first-hush': 1, 'hush-holdings': 2, hushex: 3 }],
        initials: [{ hush_jo: 1, hush_al: 2, hush_ed: 3 }],
        book: [{ title: 'a1', isbn: 'b1', publisher: 'c1', genre: 'd1', language: 'e1' }],
        stored: [{ password: 'x', s3Key: 'y' }],
        holder: [{ postsByAuthor: { hushauthor: [] } }],
        sorted: [{ surname: 'Lee', nickname: 'Al' }],
        tagged: [{ type: 'card', card: 'visa', result: 'ok', flags: { ok: true } }],
        ordinary: [{ width: 1, height: 2, girth: 3 }, { error: 'none' }]
      }
      const app = Fastify().post('/users', async () => '')
      for (const [name, list] of Object.entries(bodies)) {
        app.get(`/drafted/${name}/:who`, async ({ query }) => list[query.n])
        app.get(`/dropped/${name}/:who`, { schema: { response } }, async ({ query }) => ({ data: list[query.n] }))
      }
      await app.inject({ method: 'POST', url: '/users', body: { users: [{ login: 'hushposted' }] } })
      for (const [name, list] of Object.entries(bodies)) {
        for (const n of list.keys()) for (const use of ['dropped', 'drafted']) await app.inject(`/${use}/${name}/hushparam?n=${n}&sortBy=surname`)
      }
    }
  })
  const { stdout, report } = await project.cover(['node', 'test.js'], ['--html', 'page.html'])
  for (const text of [stdout, ...['report.json', 'page.html'].map(project.read)]) t.notMatch(text, /hush/i)
  for (const [name, fields] of Object.entries({
    value: ['owner', 'scores'],
    book: ['genre', 'isbn', 'language', 'publisher', 'title'],
    stored: ['password', 's3Key'],
    sorted: ['nickname', 'surname'],
    tagged: ['card', 'flags', 'result', 'type'],
    ordinary: ['error', 'girth', 'height', 'width']
  })) {
    t.strictSame(report.dropped.filter(({ url }) => url.includes(name)).map(({ path }) => path), fields.map((field) => `/data/${field}`))
    t.strictSame(Object.keys(report.drafts.find(({ url }) => url.includes(name)).schema.properties).sort(), fields)
  }
})
