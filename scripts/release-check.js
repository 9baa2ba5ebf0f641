'use strict'

// Rehearses a release on a copy of the repository: `pnpm release:check [--registry http://127.0.0.1:4873]`.

const assert = require('node:assert/strict')
const { readdirSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const { parseArgs } = require('node:util')
const { becomeCleanMachine } = require('./lib/clean-machine')
const { assertOnlyFastify, checkTypes, createConsumer, npmInstall, tryPackages } = require('./lib/consumer')
const { FASTIFY, nodeFor } = require('./lib/fastify-versions')
const { assertLoopback, startRegistry } = require('./lib/registry')
const { run, runScript } = require('./lib/run')
const { copyRepository, listPackages } = require('./lib/workspace')

/** What an app has installed before it adds the plugins, and the Fastify that it must keep. */
const APPS = [
  ...[FASTIFY.oldest, '5.5.0', require('fastify/package.json').version, FASTIFY.next].map((fastify) => ({ fastify, has: [`fastify@${fastify}`] })),
  // NestJS pins its Fastify, and its swagger module pins js-yaml, which is an optional peer of ours.
  { fastify: FASTIFY.nest, has: ['@nestjs/platform-fastify@12.6.3', '@nestjs/swagger@12.1.3'] }
]

runScript(async (folder) => {
  const { values } = parseArgs({ options: { registry: { type: 'string', default: 'http://127.0.0.1:0' } } })
  const registry = await startRegistry(values.registry, folder)
  try {
    becomeCleanMachine(folder)
    const packages = await publishCopy(join(folder, 'repository'), registry.url, folder)
    const products = packages.filter(({ folder }) => folder !== 'route-schema')
    const newApp = (name) => createConsumer(join(folder, name), { '.npmrc': `@routewright:registry=${registry.url.href}\n` })
    for (const product of products) await tryAlone(newApp(product.folder), product)
    for (const app of APPS) await tryTogether(newApp(`beside-${app.fastify}`), products, app)
    console.log('The release rehearsal passed.')
  } finally {
    await registry.stop()
  }
})

async function publishCopy (cwd, url, folder) {
  await copyRepository(cwd)
  await run('pnpm', ['install', '--frozen-lockfile'], { cwd })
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
  // The workflow runs again after a failure, and on every later push.
  assert.equal((await run(process.execPath, ['scripts/release-publish.js'], { cwd, env })).trim(), 'Every version is already published.')
  for (const { manifest } of packages) console.log(`published ${manifest.name}@${manifest.version} to ${url.href}`)
  return packages
}

const specOf = ({ manifest }) => `${manifest.name}@${manifest.version}`

async function tryAlone (cwd, product) {
  await npmInstall(cwd, ['fastify@5', specOf(product)])
  const siblings = readdirSync(join(cwd, 'node_modules', '@routewright')).filter((name) => name !== 'route-schema')
  const expected = product.folder === 'route-coverage' ? ['response-validation', product.folder] : [product.folder]
  assert.deepEqual(siblings, expected, `${product.folder} must not install another plugin`)
  await tryPackages(cwd, [product.folder])
}

async function tryTogether (cwd, products, { fastify, has }) {
  console.log(`Beside ${has.join(' and ')}:`)
  await npmInstall(cwd, [...has, '@types/node@20'])
  await npmInstall(cwd, products.map(specOf))
  await assertOnlyFastify(cwd, fastify)
  await tryPackages(cwd, [...products.map(({ folder }) => folder), 'route-schema'], await nodeFor(fastify))
  await checkTypes(cwd)
}
