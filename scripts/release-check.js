'use strict'

// Rehearses a release on a copy of the repository: `pnpm release:check [--registry http://127.0.0.1:4873]`.

const assert = require('node:assert/strict')
const { readdirSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const { parseArgs } = require('node:util')
const { checkTypes, createConsumer, npmInstall, tryPackages } = require('./lib/consumer')
const { assertLoopback, startRegistry } = require('./lib/registry')
const { run, runScript } = require('./lib/run')
const { copyRepository, listPackages } = require('./lib/workspace')

runScript(async (folder) => {
  const { values } = parseArgs({ options: { registry: { type: 'string', default: 'http://127.0.0.1:0' } } })
  const registry = await startRegistry(values.registry, folder)
  try {
    const packages = await publishCopy(join(folder, 'repository'), registry.url, folder)
    await tryPublished(packages, registry.url, folder)
    console.log('The release rehearsal passed.')
  } finally {
    await registry.stop()
  }
})

async function publishCopy (cwd, url, folder) {
  await copyRepository(cwd)
  await run('pnpm', ['install', '--frozen-lockfile', '--prefer-offline'], { cwd })
  // Right after a release there is no changeset, and the versions as they stand are published.
  if (readdirSync(join(cwd, '.changeset')).some((file) => file.endsWith('.md'))) await run('pnpm', ['run', 'release:version'], { cwd })

  // An empty user config keeps the contributor's own registries and tokens out of it.
  const userconfig = join(folder, 'npmrc')
  writeFileSync(userconfig, `//${url.host}/:_authToken=rehearsal\n`)
  const env = {
    npm_config_registry: url.href,
    'npm_config_@routewright:registry': url.href,
    npm_config_userconfig: userconfig,
    npm_config_cache: join(folder, 'publish-cache'),
    npm_config_provenance: 'false'
  }
  const packages = listPackages(cwd)
  for (const { manifest } of packages) {
    for (const [key, value] of Object.entries(manifest.publishConfig ?? {})) {
      if (key.endsWith('registry')) assertLoopback(value)
    }
  }
  for (const key of ['registry', '@routewright:registry']) {
    assertLoopback((await run('pnpm', ['config', 'get', key], { cwd, env })).trim())
  }

  await run('pnpm', ['run', 'release:publish'], { cwd, env })
  for (const { manifest } of packages) console.log(`published ${manifest.name}@${manifest.version} to ${url.href}`)
  return packages
}

async function tryPublished (packages, url, folder) {
  const env = { npm_config_cache: join(folder, 'install-cache') }
  const install = async (name, chosen, others = []) => {
    const cwd = createConsumer(join(folder, name), { '.npmrc': `@routewright:registry=${url.href}\n` })
    await npmInstall(cwd, ['fastify@5', ...others, ...chosen.map(({ manifest }) => `${manifest.name}@${manifest.version}`)], env)
    return cwd
  }

  const products = packages.filter(({ folder }) => folder !== 'route-schema')
  for (const product of products) {
    const cwd = await install(product.folder, [product])
    const siblings = readdirSync(join(cwd, 'node_modules', '@routewright')).filter((name) => name !== 'route-schema')
    assert.deepEqual(siblings, [product.folder], `${product.folder} must not install another plugin`)
    await tryPackages(cwd, [product.folder])
  }
  const together = await install('together', products, ['@types/node@20'])
  await tryPackages(together, products.map(({ folder }) => folder))
  await checkTypes(together)
}
