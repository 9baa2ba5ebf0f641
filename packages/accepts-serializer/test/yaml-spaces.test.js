'use strict'

const t = require('tap')
const fc = require('fast-check')
const YAML = require('yaml')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const { build } = require('./app')
const { post, YAML_TYPE } = require('./formats')

const SETTINGS = { seed: Number(process.env.SEED ?? 20261225), numRuns: Number(process.env.RUNS ?? 200) }

/** In the bodies below, `~` stands for a no-break space. */
const spaced = (text, space = '\u00a0') => text.replaceAll('~', space)
const withParser = () => build({ serializers: [yaml()], parseBodies: true }, (app) => app.post('/', async ({ body }) => [body]))

const misplaced = [
  ['author:\n~~name: Ada\n', 2, 1],
  ['author:\r\n ~name: Ada\r\n', 2, 2],
  ['title: Emma\nauthor:~Jane\nyear: 1815\n', 2, 8],
  ['author:\n  name:~Ada\n', 2, 8],
  ['author:~\n  name: Ada\n', 1, 8],
  ['"author":~Jane\n', 1, 10],
  ['tags:\n-~a\n', 2, 2],
  ['tags:\n  - a\n  -~b\n', 3, 4],
  ['- name:~Ada\n', 1, 8],
  ['- ~name: Ada\n', 1, 3],
  ['- name: Ada\n~ age: 36\n', 2, 1],
  ['a: 1\n~\nb: 2\n', 2, 1],
  ['a: 1\n~~# a comment\n', 2, 1],
  ['text: |\n~~a line\n', 2, 1],
  ['text: |\n  a:~b\n\n  ~c\nnext:~1\n', 5, 6],
  ['a: "x\n  ~y"\nb:~1\n', 3, 3],
  ["a: it's\nb:~1\nc: it's\n", 2, 3],
  ['{ "a":~1 }', 1, 7],
  ['a: { b:~1 }', 1, 8],
  ['a: [1,~2]', 1, 7],
  ['{\n~~"a": 1\n}', 2, 1],
  ['a: &x~1', 1, 6]
]

t.test('a no-break space in place of a space gets a 400 that names it and its line', async (t) => {
  const app = await withParser()
  for (const [body, line, column] of misplaced) {
    const message = `Body is not valid YAML: a no-break space (U+00A0) stands in place of a space at line ${line}, column ${column}.`
    t.match((await post(app, YAML_TYPE, spaced(body))).json(), { statusCode: 400, code: 'RW_ACCEPTS_INVALID_BODY', message }, JSON.stringify(body))
  }
  for (const [space, name] of [['\u202f', 'no-break space (U+202F)'], ['\u2003', 'special space (U+2003)'], ['\u3000', 'special space (U+3000)']]) {
    t.match((await post(app, YAML_TYPE, spaced('a:\n~b: 1', space))).json().message, name)
  }
})

t.test('so does a Markdown fence that was pasted with the text', async (t) => {
  t.match((await post(await withParser(), YAML_TYPE, '```yaml\na: 1\n```\n')).json(), { statusCode: 400, message: 'Markdown code fence' })
})

const text = [
  'price: 5~€', 'first~name: Ada', 'note: Attention:~chaud', 'cold: -~5', 'pad: ~x~', '- ~x', '- Il dit~:~oui', 'a: "~b:~c"', "a: 'it''s\n  ~b:~c'",
  'a: "\\"\n  ~b"', 'poem: |\n  ~~indented\n  -~item\n\n  key:~x\nb: 1', '- >-\n  ~x\n- a: |\n    ~y', '- a: &k !!str |\n   ~y', 'a: one\n  ~two\n  three:~four',
  'a: 1 # b:~c\n#~d', 'a: [x~y, { b: ~c }]', '--- |\n ~x', 'url: http://example.com/a:~b'
]

t.test('inside a value it stays text', async (t) => {
  const app = await withParser()
  for (const body of text.map((each) => spaced(each))) t.strictSame((await post(app, YAML_TYPE, body)).json(), [YAML.parse(body)], JSON.stringify(body))
})

t.test('a value is never refused for the spaces that it holds, in any style', async (t) => {
  const app = await withParser()
  const word = fc.string({ unit: fc.constantFrom(...'ab \u00a0\u00a0:-#"\'\n[{|'), maxLength: 12 }).map((rest) => `x${rest}x`)
  const { data } = fc.letrec((tie) => ({ data: fc.oneof({ maxDepth: 3 }, word, fc.array(tie('data'), { maxLength: 3 }), fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('data'))) }))
  const style = fc.constantFrom('QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL')
  for (const [value, defaultStringType, collectionStyle] of fc.sample(fc.tuple(data, style, fc.constantFrom('block', 'flow')), SETTINGS)) {
    const body = YAML.stringify({ value }, { defaultStringType, defaultKeyType: 'PLAIN', collectionStyle })
    t.notMatch((await post(app, YAML_TYPE, body)).json().message ?? '', 'in place of a space', JSON.stringify(body))
  }
})
