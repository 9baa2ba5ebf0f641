'use strict'

// Runs the tests in Fastify's npm package with the plugins on each new app. A test that fails with them and passes
// without is a difference, and the differences must be exactly those of intended-differences.js.

const { spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const { availableParallelism } = require('node:os')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')
const { testFilesIn } = require('./fastify-files')
const { folderOf, inTemporaryFolder, linkLibraries } = require('./folders')
const INTENDED = require('./intended-differences')

const PLUGINS = ['compact-schema', 'route-check', 'allow-header', 'response-validation', 'accepts-serializer']
const LIBRARIES = [
  '@fastify/error', 'ajv', 'ajv-errors', 'ajv-formats', 'ajv-i18n', 'ajv-merge-patch', 'fast-json-body', 'fastify-plugin', 'fluent-json-schema',
  'http-errors', 'joi', 'JSONStream', 'proxyquire', 'split2', 'undici', 'vary', 'yup'
]
const UNFINISHED = '(the file did not run to its end)'
const FILE_TIMEOUT = 120_000

/** Copies the package, since its tests load libraries that it does not depend on. */
function layOut (folder) {
  const source = folderOf('fastify')
  for (const part of ['fastify.js', 'package.json', 'lib', 'test']) fs.cpSync(join(source, part), join(folder, part), { recursive: true })
  const { dependencies, version } = require(join(source, 'package.json'))
  const own = Object.keys(dependencies).map((name) => [name, folderOf(name, join(source, 'fastify.js'))])
  linkLibraries(folder, [...own, ...LIBRARIES.filter((name) => !(name in dependencies)).map((name) => [name, folderOf(name)])])
  return version
}

/** Resolves to the number of tests, and a map from the name of each that failed to its error. */
async function runFile (folder, file, plugins, name) {
  const results = join(folder, 'test', `${file}.results`)
  fs.writeFileSync(results, '')
  const child = spawn(process.execPath, [
    '--require', join(__dirname, 'add-plugins.js'),
    `--test-reporter=${pathToFileURL(join(__dirname, 'reporter.js'))}`, `--test-reporter-destination=${results}`,
    ...name === undefined ? [] : [`--test-name-pattern=${name}`],
    join('test', file)
  ], { cwd: folder, env: { ...process.env, COMPAT_PLUGINS: plugins.join() }, stdio: ['ignore', 'ignore', 'pipe'], timeout: FILE_TIMEOUT })
  let stderr = ''
  child.stderr.on('data', (chunk) => { stderr += chunk })
  const [status] = await once(child, 'close')

  const lines = fs.readFileSync(results, 'utf8').split('\n').slice(0, -1).map((line) => JSON.parse(line))
  const tests = lines.filter(({ end }) => !end)
  const failures = new Map(tests.filter(({ failure }) => failure).map(({ name, failure }) => [name, failure]))
  if (tests.length === lines.length || (status !== 0 && failures.size === 0)) failures.set(UNFINISHED, stderr.slice(-2000))
  return { count: tests.length, failures }
}

async function compareFile (folder, file, plugins, name) {
  const intended = new Map(INTENDED.flatMap(({ tests, shows }) => (tests[file] ?? []).map((test) => [test, shows])))
  const unlisted = ({ failures }) => [...failures].filter(([test, failure]) => !intended.get(test)?.test(failure))

  const run = await runFile(folder, file, plugins, name)
  const stale = [...intended.keys()].filter((test) => !run.failures.has(test))
  let unintended = unlisted(run)
  let unusable = []
  if (unintended.length > 0) {
    // Some tests race a timer, and some need what a machine may lack, such as IPv6. Neither makes a difference.
    const again = new Map(unlisted(await runFile(folder, file, plugins, name)))
    unintended = unintended.filter(([test]) => again.has(test))
  }
  if (unintended.length > 0) {
    const plain = await runFile(folder, file, [], name)
    unusable = unintended.map(([test]) => test).filter((test) => test !== UNFINISHED && plain.failures.has(test))
    unintended = unintended.filter(([test]) => !unusable.includes(test))
  }
  return { file, count: run.count, intended: intended.size - stale.length, stale, unintended, unusable }
}

async function inParallel (items, work) {
  const results = []
  const queue = items.entries()
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, async () => {
    for (const [index, item] of queue) results[index] = await work(item)
  }))
  return results
}

/** Resolves to whether the differences are the intended ones. With `name` or `plugins`, not all of those can show. */
async function runFastifySuite ({ files, name, plugins }) {
  return inTemporaryFolder(async (folder) => {
    const version = layOut(folder)
    const known = testFilesIn(join(folder, 'test'))
    const stray = [...files, ...INTENDED.flatMap(({ tests }) => Object.keys(tests))].find((file) => !known.includes(file))
    if (stray !== undefined) throw new Error(`${stray} is not among the files in bench/compat/fastify-files.js`)

    const results = await inParallel(files.length > 0 ? files : known, (file) => compareFile(folder, file, plugins ?? PLUGINS, name))
    const total = (key) => results.reduce((sum, result) => sum + result[key], 0)
    console.log(`fastify ${version}: ${total('count')} tests in ${results.length} files, of which ${total('intended')} differ by design`)

    const problems = []
    for (const { file, stale, unintended, unusable } of results) {
      for (const test of unusable) console.log(`  fails on plain Fastify too: ${file}: ${test}`)
      for (const [test, failure] of unintended) problems.push(`  DIFFERS: ${file}: ${test}\n${failure.split('\n').slice(0, 20).join('\n').replace(/^/gm, '      ')}`)
      if (name === undefined && plugins === undefined) problems.push(...stale.map((test) => `  LISTED, BUT DOES NOT DIFFER: ${file}: ${test}`))
    }
    for (const problem of problems) console.log(problem)
    return problems.length === 0
  })
}

module.exports = { layOut, runFastifySuite }
