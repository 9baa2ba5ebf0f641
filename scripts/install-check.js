'use strict'

// Runs the two ways of docs/installing.md on a copy of the repository: `pnpm install:check`.

const { readdirSync } = require('node:fs')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')
const { createConsumer, npmInstall, tryPackages } = require('./lib/consumer')
const { run, runScript } = require('./lib/run')
const { copyRepository, listPackages } = require('./lib/workspace')

const products = listPackages().map(({ folder }) => folder).filter((folder) => folder !== 'route-schema')

runScript(async (folder) => {
  const repository = join(folder, 'repository')
  const commit = await copyRepository(repository)
  console.log('From tarballs, with npm:')
  await installTarballs(repository, folder)
  console.log('From a git URL, with pnpm:')
  await installFromGit(`git+${pathToFileURL(repository).href}#${commit}`, folder)
})

async function installTarballs (repository, folder) {
  const tarballs = join(folder, 'tarballs')
  await run('pnpm', ['install', '--frozen-lockfile', '--prefer-offline'], { cwd: repository })
  await run('pnpm', ['--filter', './packages/*', '--workspace-concurrency=1', 'pack', '--pack-destination', tarballs], { cwd: repository })
  const cwd = createConsumer(join(folder, 'from-tarballs'))
  await npmInstall(cwd, ['fastify@5', ...readdirSync(tarballs).map((file) => join(tarballs, file))])
  await tryPackages(cwd, products)
}

async function installFromGit (source, folder) {
  const spec = (name) => `${source}&path:packages/${name}`
  const cwd = createConsumer(join(folder, 'from-git'), {
    'pnpm-workspace.yaml': JSON.stringify({
      onlyBuiltDependencies: [...products, 'route-schema'].map((name) => `@routewright/${name}@${spec(name)}`),
      overrides: { '@routewright/route-schema': spec('route-schema') }
    })
  })
  await run('pnpm', ['add', '--prefer-offline', 'fastify@5', ...products.map(spec)], { cwd })
  await tryPackages(cwd, products)
}
