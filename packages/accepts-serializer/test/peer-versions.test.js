'use strict'

// The formats' own tests again, on the lowest version of each major that a peer range allows.

const { spawnSync } = require('node:child_process')
const t = require('tap')
const { peerDependencies: { fastify, ...ranges } } = require('../package.json')

const TESTS = {
  'cbor-x': ['formats', 'exact-responses'],
  'csv-stringify': ['formats', 'csv'],
  'fast-xml-builder': ['formats'],
  'js-yaml': ['formats', 'exact-responses', 'exact-bodies', 'bodies', 'yaml-spaces'],
  msgpackr: ['formats'],
  protobufjs: ['protobuf']
}

/** The first round has each library's oldest major, the second the next of those that have one, and so on. */
const rounds = []
for (const [name, range] of Object.entries(ranges)) {
  for (const [i, version] of range.match(/\d+\.\d+\.\d+/g).entries()) rounds[i] = { ...rounds[i], [name]: version }
}

for (const versions of rounds) {
  t.test(Object.entries(versions).map((entry) => entry.join(' ')).join(', '), async (t) => {
    const files = new Set(Object.keys(versions).flatMap((name) => TESTS[name].map((file) => `${file}.test.js`)))
    const { status, stdout, stderr } = spawnSync(process.execPath, [require.resolve('./use-libraries'), JSON.stringify(versions), ...files], {
      encoding: 'utf8',
      env: { RUNS: '30', TAP_TIMEOUT: '120' }
    })
    t.strictSame({ status, failures: stdout.match(/^\s*not ok.*/gm) ?? [], stderr: status === 0 ? '' : stderr }, { status: 0, failures: [], stderr: '' })
  })
}
