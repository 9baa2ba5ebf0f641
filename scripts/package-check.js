'use strict'

// Packs each package, and checks the tarball with publint and attw: `pnpm package:check`.

const { join } = require('node:path')
const { run, runScript } = require('./lib/run')
const { listPackages } = require('./lib/workspace')

runScript(async (folder) => {
  for (const { folder: name, directory } of listPackages()) {
    const tarball = join(folder, `${name}.tgz`)
    await run('pnpm', ['pack', '--out', tarball], { cwd: directory })
    await Promise.all([run('publint', ['run', tarball, '--strict']), run('attw', [tarball])])
    console.log(`${name}: publint and attw pass`)
  }
})
