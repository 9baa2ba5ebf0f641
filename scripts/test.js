'use strict'

// Runs every test file of the built workspace: the last step of `npm test`.

const { readdirSync } = require('node:fs')
const { join, relative } = require('node:path')
const { runScript } = require('./lib/run')
const { runTests, testsIn } = require('./lib/run-tests')
const { listPackages, ROOT } = require('./lib/workspace')

runScript(async () => {
  const examples = readdirSync(join(ROOT, 'examples')).map((folder) => join(ROOT, 'examples', folder))
  const folders = [ROOT, ...examples, ...listPackages().map(({ directory }) => directory)]
  const files = folders.flatMap((folder) => testsIn(folder).map((file) => relative(ROOT, join(folder, file))))
  const failed = await runTests(files, { node: process.execPath, cwd: ROOT })
  if (failed.length > 0) throw new Error(`These test files failed:\n${failed.join('\n')}`)
})
