'use strict'

const { spawnSync } = require('node:child_process')
const { readFileSync } = require('node:fs')
const { join } = require('node:path')
const t = require('tap')
const { FileError, compareWithBaseline, describeStale, readBaseline, writeBaseline } = require('@routewright/route-schema/internal')

const TOOL = 'route-check'
const A = { url: '/a', status: 200, path: null }
const B = { url: '/b', status: 200, path: '/id' }
const C = { url: '/c', status: 404, path: '' }

const fileWith = (t, text) => join(t.testdir(text === undefined ? {} : { 'known.json': text }), 'known.json')

t.test('the same findings give the same bytes, sorted and one a line', async (t) => {
  const file = join(t.testdir(), 'new-folder/known.json')
  t.equal(writeBaseline(file, TOOL, [B, A, B]), 2)
  const text = readFileSync(file, 'utf8')
  t.strictSame(JSON.parse(text), { tool: TOOL, version: 1, entries: [A, B] })
  t.match(text, `\n    ${JSON.stringify(A)},\n`)
  writeBaseline(file, TOOL, [A, B])
  t.equal(readFileSync(file, 'utf8'), text)
  t.strictSame(readBaseline(file, TOOL), [A, B])
  writeBaseline(file, TOOL, [])
  t.strictSame(readBaseline(file, TOOL), [])
})

t.test('findings are known or added, and entries that no longer occur are named', async (t) => {
  const findings = [{ entry: B, line: 1 }, { entry: C, line: 2 }, { entry: B, line: 3 }]
  const reordered = { path: B.path, status: B.status, url: B.url }
  const { added, known, stale } = compareWithBaseline([A, reordered], findings, ({ entry }) => entry)
  t.strictSame({ added, known, stale }, { added: [findings[1]], known: [findings[0], findings[2]], stale: [A] })
  t.strictSame(describeStale('known.json', stale, ({ url }) => url), ['1 entry of known.json no longer occurs. --update-baseline removes it:', '  /a'])
  t.strictSame(describeStale('known.json', [], String), [])
})

t.test('a file that was saved on Windows is read', async (t) => {
  const text = `\uFEFF${JSON.stringify({ tool: TOOL, version: 1, entries: [A] }, null, 2).replaceAll('\n', '\r\n')}`
  t.strictSame(readBaseline(fileWith(t, text), TOOL), [A])
})

const UNUSABLE = [
  ['a missing file', undefined, /does not exist. Add --update-baseline/, true],
  ['an empty file', '', /not valid JSON/, true],
  ['a merge conflict', `{\n  "tool": "${TOOL}",\n<<<<<<< ours\n`, /not valid JSON/, true],
  ['entries that are no list', `{"tool":"${TOOL}","version":1,"entries":{}}`, /a list of "entries"/, true],
  ['an entry that is no object', `{"tool":"${TOOL}","version":1,"entries":[null]}`, /a list of "entries"/, true],
  ['a newer format', `{"tool":"${TOOL}","version":2}`, /format version 2.*Upgrade @routewright\/route-check/, false],
  ["another tool's baseline", '{"tool":"route-coverage","version":1,"entries":[]}', /not a baseline of route-check/, false],
  ['a package.json', '{"name":"app","version":"1.0.0"}', /not a baseline of route-check/, false],
  ['source code', 'module.exports = 1', /not a baseline of route-check/, false]
]

for (const [name, text, message, isReplaced] of UNUSABLE) {
  t.test(`${name} is refused, and an update ${isReplaced ? 'writes over it' : 'leaves it alone'}`, async (t) => {
    const file = fileWith(t, text)
    t.throws(() => readBaseline(file, TOOL), FileError)
    t.throws(() => readBaseline(file, TOOL), message)
    if (isReplaced) return t.equal(writeBaseline(file, TOOL, [A]), 1)
    t.throws(() => writeBaseline(file, TOOL, [A]), message)
    t.equal(readFileSync(file, 'utf8'), text)
  })
}

// In a process of its own, so that a hang fails the test.
t.test('a file system that takes no new folders gives an error', { skip: process.platform !== 'linux' }, async (t) => {
  const script = `require('@routewright/route-schema/internal').writeBaseline('/proc/no-such-folder/known.json', '${TOOL}', [])`
  const { stderr } = spawnSync(process.execPath, ['-e', script], { cwd: __dirname, encoding: 'utf8', env: {}, timeout: 10_000, killSignal: 'SIGKILL' })
  t.match(stderr, /cannot write the baseline \/proc\/no-such-folder\/known\.json: E/)
})

t.test('a folder is refused', async (t) => {
  t.throws(() => readBaseline(t.testdir(), TOOL), /cannot read the baseline/)
})
