'use strict'

// Node spends more time on finding and opening many small files than on running them, and a serverless app pays that
// on every start. So each package ships as one file per entry point, plus chunks for the code that entries share.

const { readdirSync, rmSync, existsSync } = require('node:fs')
const { isAbsolute, join } = require('node:path')

/**
 * A plugin's entry assigns `module.exports` itself, and has `export =` only to give that a type. With the line in, the
 * bundler would wrap the entry in a function, and Node would no longer find its named exports for `import`.
 */
const keepModuleExports = {
  name: 'keep-module-exports',
  transform: {
    filter: { code: /^export = /m },
    // Every other line stays where it is, so the source map still holds.
    handler: (code) => ({ code: code.replace(/^export = .*$/m, 'export {}'), map: null })
  }
}

/** By default each set of entries gets a chunk of its own. For many entries that are used together, that is many tiny files. */
const ONE_CHUNK = { groups: [{ name: 'shared', minShareCount: 2 }] }

/** Writes a package's JavaScript and source maps to its dist/. `tsc` writes the types beside them. */
async function bundle ({ directory, manifest }) {
  const { build } = await import('rolldown')
  const dist = join(directory, 'dist')
  removeScripts(dist)
  const codeSplitting = manifest.bundleOneChunk ? ONE_CHUNK : true
  await build({
    cwd: directory,
    input: Object.fromEntries(entriesOf(manifest).map((name) => [name, `src/${name}.ts`])),
    platform: 'node',
    // Every other package stays a `require()`, so that an app has one copy of route-schema.
    external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
    plugins: [keepModuleExports],
    checks: { commonJsVariableInEsm: false },
    output: { dir: dist, format: 'cjs', strict: true, esModule: true, exports: 'named', chunkFileNames: 'chunks/[name].js', sourcemap: true, comments: false, codeSplitting }
  })
}

/** The files under dist/ that `exports` names, and those that a command loads or forks, from `bundleEntries`. */
function entriesOf ({ exports, bundleEntries = [] }) {
  const exported = Object.values(exports).flatMap((target) => /^\.\/dist\/(.+)\.js$/.exec(target.default)?.[1] ?? [])
  return [...exported, ...bundleEntries]
}

/** A chunk of an earlier build would otherwise be packed with this one. */
function removeScripts (dist) {
  if (!existsSync(dist)) return
  for (const file of readdirSync(dist, { recursive: true })) {
    if (/\.js(?:\.map)?$/.test(file)) rmSync(join(dist, file))
  }
}

module.exports = { bundle }
