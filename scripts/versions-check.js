'use strict'

// Runs the packages' tests on other Fastify versions than the lockfile's. Build first.
// `pnpm versions:check [--fastify 5.0.0]... [--node 26] [test file]...`

const { spawnSync } = require('node:child_process')
const { existsSync } = require('node:fs')
const { delimiter, dirname, join, relative, resolve } = require('node:path')
const { parseArgs } = require('node:util')
const { FASTIFY, nodeFor, workspaceOn } = require('./lib/fastify-versions')
const { findNode } = require('./lib/node-versions')
const { runScript } = require('./lib/run')
const { runTests, testsIn } = require('./lib/run-tests')
const { listPackages, ROOT } = require('./lib/workspace')

runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { fastify: { type: 'string', multiple: true, default: Object.values(FASTIFY) }, node: { type: 'string' } }
  })
  const files = positionals.length > 0 ? positionals.map(testFile) : listPackages().flatMap(testsOf)

  const failures = []
  for (const version of values.fastify) {
    const cwd = await workspaceOn(version)
    const node = await (values.node === undefined ? nodeFor(version) : findNode(values.node))
    console.log(`Fastify ${version} on Node ${spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout.trim()}, in ${relative(ROOT, cwd)}`)
    const failed = await runTests(files, { node, cwd, env: { PATH: dirname(node) + delimiter + process.env.PATH } })
    failures.push(...failed.map((file) => `  Fastify ${version}: ${file}`))
  }
  if (failures.length > 0) throw new Error(`These test files failed:\n${failures.join('\n')}`)
})

function testFile (path) {
  if (!existsSync(path)) throw new Error(`There is no test file ${path}`)
  return relative(ROOT, resolve(path))
}

function testsOf ({ directory }) {
  return testsIn(directory).map((file) => relative(ROOT, join(directory, file)))
}
