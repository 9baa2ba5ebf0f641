'use strict'

const t = require('tap')
const fc = require('fast-check')
const { ask, BROWSER, build, JSON_TYPE, object, summary, tagged, user, userSchema } = require('./app')

const YAML = 'application/yaml'
const XML = 'application/xml'
const CSV = 'text/csv; header=present'
const byType = [YAML, XML, CSV].map((type) => ({ type, serializer: tagged(type) }))
const byRegex = [/^application\/yaml$/, /^application\/xml$/, /^text\/csv$/].map((regex) => ({ regex, serializer: tagged(regex) }))

const outcome = (response) => response.statusCode === 200 ? response.headers['content-type'] : response.statusCode

// Accept, the result without a default, and the result with YAML as the default.
const choices = [
  [undefined, JSON_TYPE, YAML],
  ['', JSON_TYPE, YAML],
  ['*/*', JSON_TYPE, YAML],
  ['application/*', JSON_TYPE, YAML],
  ['application/json', JSON_TYPE, JSON_TYPE],
  ['application/yaml', YAML, YAML],
  ['application/json, application/yaml;q=0.1', JSON_TYPE, JSON_TYPE],
  ['*/*, application/yaml;q=0.1', JSON_TYPE, JSON_TYPE],
  ['application/json;q=0.5, application/yaml', YAML, YAML],
  ['application/yaml, application/json', YAML, YAML],
  ['application/json, application/yaml', JSON_TYPE, JSON_TYPE],
  ['application/json, text/plain, */*', JSON_TYPE, JSON_TYPE],
  ['*/*, application/xml', XML, XML],
  ['application/json;q=0, */*', YAML, YAML],
  ['application/yaml;q=0, */*', JSON_TYPE, JSON_TYPE],
  ['application/*;q=0, application/xml;q=0.1, */*;q=0.05', XML, XML],
  ['APPLICATION/YAML', YAML, YAML],
  ['Application/JSON;Q=0.9, application/xml;Q=0.1', JSON_TYPE, JSON_TYPE],
  ['application/json; charset=utf-8', JSON_TYPE, JSON_TYPE],
  ['application/json;charset="UTF-8"', JSON_TYPE, JSON_TYPE],
  ['application/xml; charset=utf-8', XML, XML],
  ['application/json;version=2', JSON_TYPE, JSON_TYPE],
  ['application/json;version=2;q=0, */*;q=0.5, application/yaml;q=0.1', JSON_TYPE, JSON_TYPE],
  ['application/xml;note="a,application/json;q=0";q=0.5', XML, XML],
  ['*; q=.2', JSON_TYPE, YAML],
  ['*; q=.2, application/xml', XML, XML],
  ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', JSON_TYPE, YAML],
  ['application/yaml;q=high, ;;, /, "x, application/xml ; q=0.3', XML, XML],
  ['application/yaml;q=2, application/xml;q=0.3', XML, XML],
  [BROWSER, JSON_TYPE, YAML],
  ['application/xml,application/xhtml+xml,text/html;q=0.9,text/plain;q=0.8,image/png,*/*;q=0.5', JSON_TYPE, YAML],
  ['application/xml, text/html;q=0.5, */*;q=0.1', XML, XML],
  ['text/html, application/xml;q=0.9', XML, XML],
  ['application/graphql-response+json', JSON_TYPE, JSON_TYPE],
  ['application/graphql-response+json, application/json;q=0', 406, YAML],
  ['application/hal+json', 406, YAML],
  ['image/png', 406, YAML],
  ['application/json;q=0', 406, YAML],
  ['*/*;q=0', 406, YAML]
]
for (const [kind, serializers] of Object.entries({ type: byType, regex: byRegex })) {
  t.test(`entries with a ${kind} are chosen as RFC 9110 says`, async (t) => {
    const [plain, withDefault] = [await build({ serializers }), await build({ serializers, default: YAML })]
    for (const [accept, ...expected] of choices) {
      t.strictSame([outcome(await ask(plain, accept)), outcome(await ask(withDefault, accept))], expected, `Accept: ${accept}`)
    }
  })
}

t.test("a type's parameters are sent, and a range that contradicts them does not match", async (t) => {
  const app = await build({ serializers: byType })
  t.equal(outcome(await ask(app, 'text/*')), CSV)
  t.equal(outcome(await ask(app, 'text/csv;header=present')), CSV)
  t.equal(outcome(await ask(app, 'text/csv;header=absent')), 406)
  t.equal(outcome(await ask(app, 'text/csv, text/csv;header=present;q=0')), 406)
})

t.test('an entry with a list of types answers with the one that was asked for', async (t) => {
  const app = await build({ serializers: [{ type: ['text/a', 'text/b'], serializer: tagged('list') }] })
  t.strictSame(summary(await ask(app, 'text/b')), [200, 'text/b', 'list:{"id":1,"name":"Ada"}'])
  t.equal(outcome(await ask(app, 'text/*')), 'text/a')
})

const regexes = [
  [/^application\/(x-)?yaml$/, 'application/x-yaml', 'application/x-yaml'],
  [/^text\/(?:one|two)s?$/, 'text/*, text/ones;q=0', 'text/one'],
  [/^text\/a$|^text\/b$/, 'text/*, text/a;q=0', 'text/b'],
  [/^application\/vnd\.Shop\+yaml$/, 'application/vnd.Shop+yaml', 'application/vnd.shop+yaml'],
  [/^application\/vnd\.shop\.v\d+$/, 'application/vnd.shop.v12', 'application/vnd.shop.v12'],
  [/\+yaml$/, 'application/openapi+yaml', 'application/openapi+yaml'],
  [/^application\/vnd\.shop\.v\d+$/, 'application/json;q=0, */*', 406],
  [/yaml/, 'text/yaml', 'text/yaml'],
  [/yaml/, 'application/json;q=0, */*', YAML],
  [/yaml/, 'application/yaml-of-my-choosing', YAML],
  [/yaml/, 'text/html;x=yaml', 406],
  [/yaml/, 'application/yaml<script>, image/png', 406],
  [/yaml/, 'application/yaml; charset=utf-7', YAML],
  [/^text\//, 'text/*', 'text/yaml'],
  [/^text\/.*$/, 'text/html', 406],
  [/./, 'image/svg+xml', 406],
  [/^text\/html$/, 'text/html', 'text/html']
]
for (const [regex, accept, expected] of regexes) {
  t.test(`${regex} answers ${accept} with ${expected}`, async (t) => {
    t.equal(outcome(await ask(await build({ serializers: [{ regex, serializer: tagged('') }] }), accept)), expected)
  })
}

t.test('a regex with g or y matches every time, and is left as it was', async (t) => {
  for (const regex of [/^text\/v\d$/g, /^text\/v\d$/y]) {
    const app = await build({ serializers: [{ regex: Object.freeze(regex), serializer: tagged('') }], cacheSize: 0 })
    for (const type of ['text/v1', 'text/v1', 'text/v2']) t.equal(outcome(await ask(app, type)), type)
  }
})

t.test('whatever the header, the answer is a 406 or has a plain media type', async (t) => {
  const app = await build({ serializers: [{ regex: /.*/, serializer: tagged('') }] })
  const piece = fc.constantFrom('*', '/', '*/*', ',', ';', '"', '\\', '=', ' ', 'q=0', 'q=.5', 'text', 'text/', 'html', 'yaml', '<b>', 'é', '__proto__')
  await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
    const result = outcome(await ask(app, pieces.join('')))
    return result === 406 || (/^[\w.+-]+\/[\w.+-]+$/.test(result) && result !== 'text/html')
  }), { seed: 4, numRuns: 400 })
  t.pass()
})

t.test('choices are remembered for cacheSize headers of bounded length', async (t) => {
  const app = await build({ serializers: [{ regex: /^text\/v\d$/, serializer: tagged('') }], cacheSize: 2 })
  await ask(app, 'text/v0')
  const { exec } = RegExp.prototype
  let negotiations = 0
  // eslint-disable-next-line no-extend-native
  RegExp.prototype.exec = function (text) {
    if (this.source === '^text\\/v\\d$') negotiations++
    return exec.call(this, text)
  }
  t.teardown(() => Object.assign(RegExp.prototype, { exec }))

  const long = `text/v4;x=${'x'.repeat(600)}`
  const counts = []
  for (const accept of ['text/v1', 'text/v2', 'text/v1', 'text/v2', 'text/v3', 'text/v1', long, long]) {
    await ask(app, accept)
    counts.push(negotiations)
  }
  t.strictSame(counts, [1, 2, 2, 2, 3, 4, 5, 6])
})

t.test("a route's serializers come first, and stay on that route", async (t) => {
  const serializers = [{ regex: /yaml$/, serializer: tagged('route') }, { type: 'text/own', serializer: tagged('own') }]
  const app = await build({ serializers: byType, default: YAML }, (app) => app.get('/own', { config: { serializers } }, async () => [1]))
  t.equal((await ask(app, YAML, '/own')).body, 'route:[1]')
  t.equal((await ask(app, '*/*', '/own')).body, 'route:[1]')
  t.equal((await ask(app, 'text/own', '/own')).body, 'own:[1]')
  t.equal((await ask(app, XML, '/own')).body, 'application/xml:[1]')
  t.match((await ask(app, 'text/own')).body, /^application\/yaml:/)
})

t.test('an entry can take JSON over, and gets no charset', async (t) => {
  const app = await build({ serializers: [{ regex: /^application\/json$/, serializer: tagged('mine') }] })
  t.strictSame(summary(await ask(app, '*/*')), [200, 'application/json', 'mine:{"id":1,"name":"Ada"}'])
})

t.test('content maps', async (t) => {
  const only = (name) => ({ schema: object({ [name]: userSchema.properties[name] }) })
  const text = { schema: { type: 'string' } }
  const maps = {
    json: { 'application/json': only('id') },
    both: { 'application/json': only('id'), [YAML]: only('name') },
    versions: { 'application/vnd.v1+json': only('id'), 'application/vnd.v2+json': only('name') },
    yaml: { [YAML]: only('name') },
    any: { '*/*': only('id') },
    page: { 'application/json': only('id'), 'text/html': text, [YAML]: text },
    html: { 'text/html': text }
  }
  const app = await build({ serializers: byType }, (app) => {
    for (const [name, content] of Object.entries(maps)) app.get(`/${name}`, { schema: { response: { 200: { content } } } }, async () => user)
  })
  const cases = [
    ['json', YAML, [200, YAML, `${YAML}:{"id":1}`]],
    ['json', '*/*', [200, JSON_TYPE, '{"id":1}']],
    ['both', YAML, [200, YAML, `${YAML}:{"name":"Ada"}`]],
    ['both', XML, [200, XML, `${XML}:{"id":1}`]],
    ['versions', 'application/vnd.v2+json', [200, 'application/vnd.v2+json; charset=utf-8', '{"name":"Ada"}']],
    ['versions', '*/*', [200, 'application/vnd.v1+json; charset=utf-8', '{"id":1}']],
    ['versions', 'application/json', [200, 'application/vnd.v1+json; charset=utf-8', '{"id":1}']],
    ['versions', YAML, [200, YAML, `${YAML}:{"id":1}`]],
    ['versions', 'application/vnd.v3+json', [406]],
    ['yaml', '*/*', [200, YAML, `${YAML}:{"name":"Ada"}`]],
    ['yaml', 'application/json', [406, JSON_TYPE, '{"statusCode":406,"error":"Not Acceptable","message":"Allowed: application/yaml"}']],
    ['yaml', XML, [406]],
    ['any', YAML, [200, YAML, `${YAML}:{"id":1}`]],
    ['any', 'image/png', [406]],
    ['page', 'text/html', [200, JSON_TYPE, '{"id":1}']],
    ['page', YAML, [200, YAML, `${YAML}:{"id":1}`]],
    ['html', YAML, [406]]
  ]
  for (const [name, accept, expected] of cases) {
    t.strictSame(summary(await ask(app, accept, `/${name}`)).slice(0, expected.length), expected, `${accept} from ${name}`)
  }
  t.match((await ask(app, '*/*', '/html')).json(), { statusCode: 500, code: 'RW_ACCEPTS_NO_SCHEMA_FOR_TYPE' })
})
