'use strict'

// Runs the commands of docs/installing.md as they are written, on a copy of the repository: `pnpm install:check`.

const assert = require('node:assert/strict')
const { readFileSync, rmSync } = require('node:fs')
const { join } = require('node:path')
const { becomeCleanMachine, emptyStores } = require('./lib/clean-machine')
const { createConsumer, tryPackages } = require('./lib/consumer')
const { run, runScript } = require('./lib/run')
const { copyRepository, listPackages, ROOT } = require('./lib/workspace')

/** The package that the page takes as its example. */
const EXAMPLE = 'allow-header'
const PRODUCTS = listPackages().map(({ folder }) => folder).filter((folder) => folder !== 'route-schema')

const shell = (script, cwd) => run('sh', ['-ec', script], { cwd })

runScript(async (folder) => {
  becomeCleanMachine(folder)
  const repository = join(folder, 'routewright')
  const commit = await copyRepository(repository)
  const page = readFileSync(join(ROOT, 'docs', 'installing.md'), 'utf8').replaceAll('/path/to/routewright', repository).replaceAll('<commit>', commit)

  console.log('From tarballs, with npm:')
  const [pack, install] = stepsOf(page, 'Tarballs, with npm', PRODUCTS)
  const fromTarballs = createConsumer(join(folder, 'from-tarballs'))
  await shell(pack, repository)
  await shell(install, fromTarballs)
  await tryPackages(fromTarballs, PRODUCTS)

  console.log('From a git URL, with pnpm:')
  await installFromGit(page, PRODUCTS, join(folder, 'from-git'))

  console.log('The same, then deployed without development dependencies:')
  const deployed = await installFromGit(page, [EXAMPLE], join(folder, 'deployed'))
  rmSync(join(deployed, 'node_modules'), { recursive: true })
  emptyStores(join(folder, 'server-stores'))
  await run('pnpm', ['install', '--prod', '--frozen-lockfile'], { cwd: deployed, env: { NODE_ENV: 'production' } })
  await tryPackages(deployed, [EXAMPLE])
})

async function installFromGit (page, products, folder) {
  const [written, add] = stepsOf(page, 'A git URL, with pnpm 10', products)
  // The page says to name response-validation wherever route-schema is named, if route-coverage is wanted.
  const override = written.trimEnd().split('\n').at(-1).replaceAll('route-schema', 'response-validation')
  const settings = products.includes('route-coverage') ? `${written}${override}\n` : written
  emptyStores(`${folder}-stores`)
  const cwd = createConsumer(folder, { 'pnpm-workspace.yaml': settings })
  await shell(add, cwd)
  await tryPackages(cwd, products)
  return cwd
}

/** The two `sh` or `yaml` blocks under a heading. Each list item or argument that names the example is repeated for every product. */
function stepsOf (page, heading, products) {
  const section = page.split(/^## /m).find((text) => text.startsWith(heading)) ?? ''
  const blocks = [...section.matchAll(/^```(?:sh|yaml)\n([^]*?)^```$/gm)].map(([, block]) => block)
  assert.equal(blocks.length, 2, `docs/installing.md must have two steps under "${heading}"`)
  const mention = new RegExp(`^ *- .*${EXAMPLE}.*\\n| \\S*${EXAMPLE}\\S*`, 'gm')
  return blocks.map((block) => block.replace(mention, (text) => products.map((name) => text.replaceAll(EXAMPLE, name)).join('')))
}
