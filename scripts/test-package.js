'use strict'

// Bundles the packages, and runs the tests of the one in the current folder: `pnpm --filter allow-header test [file]...`.

const { bundle } = require('./lib/bundle')
const { runScript } = require('./lib/run')
const { runTests, testsIn } = require('./lib/run-tests')
const { listPackages } = require('./lib/workspace')

runScript(async () => {
  await Promise.all(listPackages().map(bundle))
  const cwd = process.cwd()
  const named = process.argv.slice(2)
  const failed = await runTests(named.length > 0 ? named : testsIn(cwd), { node: process.execPath, cwd })
  if (failed.length > 0) throw new Error(`These test files failed:\n${failed.join('\n')}`)
})
