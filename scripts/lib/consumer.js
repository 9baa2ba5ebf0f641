'use strict'

const { cpSync, mkdirSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const { run } = require('./run')

/** An empty project outside the workspace, holding only the programs in scripts/consumer. */
function createConsumer (directory, files = {}) {
  mkdirSync(directory, { recursive: true })
  cpSync(join(__dirname, '..', 'consumer'), directory, { recursive: true })
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }\n', ...files })) {
    writeFileSync(join(directory, name), text)
  }
  return directory
}

function npmInstall (cwd, specs, env) {
  return run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs], { cwd, env })
}

/** Loads the named packages by `require` and `import`, and sends a request through them. */
async function tryPackages (cwd, folders) {
  process.stdout.write(await run(process.execPath, ['try.mjs', ...folders], { cwd }))
}

/** Needs all the packages, and `@types/node`. Their own declaration files are checked too. */
async function checkTypes (cwd) {
  for (const extension of ['cts', 'mts']) cpSync(join(cwd, 'types.ts'), join(cwd, `types.${extension}`))
  const tsc = (...args) => run(process.execPath, [require.resolve('typescript/bin/tsc'), '--noEmit', '--strict', '--target', 'es2022', ...args], { cwd })
  await Promise.all([
    tsc('--module', 'nodenext', 'types.cts', 'types.mts'),
    tsc('--module', 'preserve', '--moduleResolution', 'bundler', 'types.ts')
  ])
  console.log('types: right under nodenext and bundler')
}

module.exports = { checkTypes, createConsumer, npmInstall, tryPackages }
